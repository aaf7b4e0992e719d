# Text sorts as in desktop R, by ICU's rules: control, Treatment, zinc. webR has no ICU, and would put capitals
# first. So there JavaScript orders the texts, and R sorts their ranks.

default_collation <- "en-US"

# `locale` is what Sys.setlocale() takes. Sorting must not depend on the machine's own language.
use_collation <- function(locale = "") {
  is_named <- grepl("^[a-z]{2}_[A-Z]{2}", locale)
  collation <- if (is_named) chartr("_", "-", substr(locale, 1L, 5L)) else default_collation
  if (grepl("^(C|POSIX)($|\\.)", locale)) collation <- "ASCII"
  if (!is_wasm) icuSetCollate(locale = collation)
  current$collation <- collation
  current$collated <- NULL
}

set_locale <- function(category = "LC_ALL", locale = "") {
  result <- base::Sys.setlocale(category, locale)
  if (category %in% c("LC_ALL", "LC_COLLATE")) use_collation(locale)
  result
}

# The different texts, in order. The last ones are kept, since a model sorts the same levels many times.
collated <- function(texts) {
  texts <- unique.default(texts[!is.na(texts)])
  if (length(texts) < 2L || current$collation == "ASCII") return(.Internal(sort(texts, FALSE)))
  if (anyNA(match(texts, current$collated))) current$collated <- texts[ask_worker("order", current$collation, texts)]
  current$collated[match(current$collated, texts, 0L) > 0L]
}

# Numbers in the shape of `x` that sort as its texts do.
ranks_among <- function(x, levels) `attributes<-`(match(as.character(x), levels), attributes(unclass(x)))
ranked <- function(x) if (is.character(x)) ranks_among(x, collated(as.character(x))) else x

has_text <- function(items) {
  for (item in items) if (is.character(item)) return(TRUE)
  FALSE
}

on_ranks <- function(internal) {
  function(na_rm, ...) {
    if (!has_text(list(...))) return(internal(na_rm, ...))
    levels <- collated(unlist(lapply(list(...), as.character)))
    levels[do.call(internal, c(list(na_rm), lapply(list(...), ranks_among, levels)))]
  }
}

# What takes the place of each .Internal() that compares texts.
collating_internals <- list(
  order = function(na_last, decreasing, ...) {
    internal <- function(...) .Internal(order(na_last, decreasing, ...))
    if (has_text(list(...))) do.call(internal, lapply(list(...), ranked)) else internal(...)
  },
  sort = function(x, decreasing) {
    if (!is.character(x)) return(.Internal(sort(x, decreasing)))
    as.character(x)[.Internal(order(TRUE, decreasing, ranked(x)))]
  },
  rank = function(x, count, ties) .Internal(rank(ranked(x), count, ties)),
  is.unsorted = function(x, ...) .Internal(is.unsorted(ranked(x), ...)),
  pmin = on_ranks(function(...) .Internal(pmin(...))),
  pmax = on_ranks(function(...) .Internal(pmax(...)))
)

with_collating_internals <- function(code) {
  if (identical(code[[1L]], quote(.Internal))) {
    own <- collating_internals[[as.character(code[[2L]][[1L]])]]
    return(if (is.null(own)) code else as.call(c(own, as.list(code[[2L]])[-1L])))
  }
  for (index in seq_along(code)) {
    if (is.call(code[[index]]) && any(all.names(code[[index]]) == ".Internal")) {
      code[[index]] <- with_collating_internals(code[[index]])
    }
  }
  code
}

# factor(), table(), split(), merge() and every package sort through these.
collate_in_base <- function() {
  for (name in c("order", "sort.int", "sort.list", "rank", "is.unsorted", "pmin", "pmax")) {
    changed <- baseenv()[[name]]
    body(changed) <- with_collating_internals(body(changed))
    unlockBinding(name, baseenv())
    assign(name, changed, baseenv())
    lockBinding(name, baseenv())
  }
}

# A primitive looks for methods from where it is called, and an author's are in the global environment.
calling_from_global <- function(wrapper, ...) `environment<-`(wrapper, list2env(list(...), parent = globalenv()))

collating_comparison <- function(name) {
  primitive <- baseenv()[[name]]
  compare <- function(e1, e2) {
    levels <- collated(c(as.character(e1), as.character(e2)))
    primitive(ranks_among(e1, levels), ranks_among(e2, levels))
  }
  calling_from_global(primitive = primitive, compare = compare, function(e1, e2) {
    if (!is.character(e1) && !is.character(e2)) return(primitive(e1, e2))
    is_plain <- is.atomic(e1) && is.atomic(e2) && !is.object(e1) && !is.object(e2)
    if (is_plain) compare(e1, e2) else primitive(e1, e2)
  })
}

collating_extreme <- function(name) {
  among <- function(value, ..., na.rm, finite) {
    if (!has_text(list(...))) return(value)
    levels <- collated(as.character(unlist(list(...))))
    levels[baseenv()[[name]](seq_along(levels))]
  }
  calling_from_global(primitive = baseenv()[[name]], among = among, function(...) {
    value <- primitive(...)
    if (is.character(value) && !is.object(value) && !anyNA(value)) among(value = value, ...) else value
  })
}

# Primitives cannot be changed, so an author's code finds these ahead of them.
collating_primitives <- function() {
  c(
    sapply(c("<", ">", "<=", ">="), collating_comparison),
    sapply(c("min", "max", "range"), collating_extreme)
  )
}

start_collation <- function() {
  use_collation()
  if (!is_wasm) return()
  collate_in_base()
  attach(collating_primitives(), name = "psetgen:collation", warn.conflicts = FALSE)
}

# knitr's hooks, with which an author rewrites what a chunk shows.

# These would change text that R never sees here.
refused_hooks <- c("document", "text", "evaluate", "evaluate.inline")

fenced_text <- function(x, language = "") {
  fences <- if (current$is_latex) c("\\begin{verbatim}", "\\end{verbatim}") else c(paste0("```", language), "```")
  paste0("\n", fences[1L], "\n", sub("\n+$", "", paste(x, collapse = "\n")), "\n", fences[2L], "\n")
}

default_hooks <- function() {
  printed <- function(x, options) fenced_text(x)
  unchanged <- function(x, options) x
  list(
    inline = inline_text, source = function(x, options) fenced_text(x, "r"),
    output = printed, message = printed, warning = printed, error = printed, plot = unchanged, chunk = unchanged
  )
}

supported_hooks <- function(hooks) {
  refused <- intersect(names(hooks), refused_hooks)
  if (length(refused)) stop_as("error", paste0('knitr\'s hook "', refused[1L], '" is not supported'))
  hooks
}

# What `work` reports and prints, as one text.
captured <- function(work) {
  outer <- current$output
  inner <- current$output <- rawConnection(raw(), "w")
  sink(inner)
  on.exit({
    sink()
    close(inner)
    current$output <- outer
  })
  force(work)
  `Encoding<-`(rawToChar(rawConnectionValue(inner)), "UTF-8")
}

# A hook under the name of a chunk option runs before and after each chunk that has the option.
run_option_hooks <- function(before, settings, envir) {
  hooks <- current$knitr$hooks
  for (name in setdiff(intersect(names(hooks), names(settings)), names(default_hooks()))) {
    if (is.null(settings[[name]]) || is.null(hooks[[name]])) next
    offered <- list(before = before, options = settings, envir = envir, name = name)
    wanted <- names(formals(hooks[[name]]))
    text <- do.call(hooks[[name]], if ("..." %in% wanted) offered else offered[names(offered) %in% wanted])
    if (is.character(text)) report("r", paste(text, collapse = ""))
  }
}

commented <- function(text, comment = NULL) {
  if (is.null(comment)) comment <- "##"
  if (is.na(comment) || !nzchar(comment)) text else gsub("(?m)^", paste0(comment, " "), text, perl = TRUE)
}

run_with_hooks <- function(piece, settings, envir) {
  run_option_hooks(TRUE, settings, envir)
  events <- strsplit(captured(run_statements(piece, settings, envir)), event_mark, fixed = TRUE)[[1L]]
  events <- events[nzchar(events) & events != "o"]
  kinds <- substr(events, 1L, 1L)
  hooks <- current$knitr$hooks
  is_printed <- is.null(settings[["results"]]) || settings[["results"]] %in% c("markup", "hold")
  source <- strsplit(piece$code, "\n", fixed = TRUE)[[1L]]
  echoed <- 0L
  for (index in seq_along(events)) {
    kind <- kinds[index]
    text <- substring(events[index], 2L, nchar(events[index]))
    if (kind %in% c("s", "h") && !is.null(hooks[["source"]])) {
      # Statements with no output between them are one piece of source.
      if (identical(kinds[index + 1L], kind)) next
      end <- if (nzchar(text)) as.integer(text) else length(source)
      lines <- source[setdiff(seq_len(end), seq_len(echoed))]
      if (kind == "s") report("r", paste(hooks[["source"]](lines, settings), collapse = ""))
      echoed <- end
    } else if (kind == "o" && is_printed && !is.null(hooks[["output"]])) {
      report("r", paste(hooks[["output"]](commented(text, settings[["comment"]]), settings), collapse = ""))
    } else {
      report(kind, text)
    }
  }
  run_option_hooks(FALSE, settings, envir)
}

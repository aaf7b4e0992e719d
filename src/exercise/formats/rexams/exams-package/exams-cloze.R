# The helpers of the exams package that collect a cloze's items while its text is written.

initialize_exercise <- function() {
  state <- .glue$current
  state$cloze <- NULL
  invisible()
}

.add_items <- function(type, solution, tolerance = 0, options = NULL) {
  state <- .glue$current
  count <- length(solution)
  added <- list(
    type = rep_len(type, count), solution = solution, tolerance = rep_len(tolerance, count), answerlist = options
  )
  for (field in names(added)) state$cloze[[field]] <- c(state$cloze[[field]], unname(added[[field]]))
  paste0("##ANSWER", utils::tail(seq_along(state$cloze$type), count), "##")
}

.add_choice <- function(is_right, type) {
  if (is.null(names(is_right))) stop("add_cloze(): each option needs a name, or give them as 'choices'", call. = FALSE)
  if (is.null(type)) type <- if (sum(is_right) == 1L) "schoice" else "mchoice"
  .add_items(type, mchoice2string(is_right, single = type == "schoice"), options = names(is_right))
}

add_cloze <- function(solution, choices = NULL, type = NULL, tolerance = NULL, answertag = TRUE, ...) {
  if (!is.null(type)) type <- match.arg(type[1L], c("num", "schoice", "mchoice", "string", "essay", "file", "verbatim"))
  if (isTRUE(type %in% c("essay", "file"))) solution <- "nil"
  if (!is.null(choices)) {
    if (!all(solution %in% choices)) stop("add_cloze(): the solution is not among the 'choices'", call. = FALSE)
    solution <- structure(choices %in% solution, names = choices)
  }
  grid <- if (length(dim(solution)) == 2L) as.matrix(solution)
  values <- if (is.null(grid)) solution else c(t(grid))
  tags <- if (is.logical(values)) {
    .add_choice(values, type)
  } else if (is.numeric(values) && !isTRUE(type %in% c("string", "verbatim"))) {
    texts <- if (...length() > 0L) vapply(values, fmt, "", ...) else as.character(values)
    .add_items("num", texts, if (is.null(tolerance)) num_to_tol(values) else tolerance)
  } else {
    .add_items(if (is.null(type)) "string" else type, as.character(values))
  }
  if (!answertag) return("")
  if (is.null(grid)) return(paste(tags, collapse = " "))
  .glue$exports_of("knitr")$kable(matrix(tags, nrow(grid), byrow = TRUE, dimnames = dimnames(grid)), escape = FALSE)
}

format_metainfo <- function(field) {
  field <- match.arg(field, c("type", "solution", "tolerance", "answerlist"))
  values <- .glue$current$cloze[[field]]
  if (field != "answerlist") return(paste(values, collapse = "|"))
  if (length(values) == 0L) return(character())
  .for_sexpr(paste(answerlist(values, write = FALSE), collapse = "\n"))
}

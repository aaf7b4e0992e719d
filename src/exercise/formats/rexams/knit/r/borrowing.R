# Code and text that a chunk takes from elsewhere: from other chunks, from files, and from child documents.

aside_mark <- "\ue016"
most_nested <- 20L

labelled_code <- function(label) {
  own <- Filter(function(piece) identical(piece$label, label) && nzchar(trimws(piece$code)), current$program$pieces)
  c(current$knitr$codes[[label]], if (length(own)) own[[1L]]$code)[1L]
}

# A line such as <<setup>> stands for that chunk's code.
with_references <- function(code, depth = 0L) {
  if (depth > most_nested) stop_as("error", "chunks include each other without end")
  lines <- strsplit(paste(code, collapse = "\n"), "\n", fixed = TRUE)[[1L]]
  for (at in grep("^\\s*<<.+>>\\s*$", lines)) {
    lines[at] <- with_references(labelled_code(trimws(gsub("^\\s*<<|>>\\s*$", "", lines[at]))), depth + 1L)
  }
  paste(lines, collapse = "\n")
}

names_in <- function(option) if (length(option) == 1L) trimws(strsplit(option, "[;,]")[[1L]]) else option

lines_of <- function(path) sub("^\ufeff", "", readLines(path, warn = FALSE, encoding = "UTF-8"))

borrowed_code <- function(piece, settings) {
  labels <- names_in(settings[["ref.label"]])
  if (is.null(labels) && !nzchar(trimws(piece$code))) labels <- piece$label
  code <- if (!is.null(settings[["file"]])) {
    unlist(lapply(settings[["file"]], lines_of))
  } else if (!is.null(settings[["code"]])) {
    settings[["code"]]
  } else if (length(labels)) {
    unlist(lapply(labels, labelled_code))
  } else {
    piece$code
  }
  with_references(code)
}

# A child's chunk is reported after the whole document. Until then, its number holds its place.
knit_aside <- function(header, code, envir) {
  header <- gsub("^[ ,]+|[ ,]+$", "", header)
  label <- if (grepl("^[^=,]+(,|$)", header)) gsub("[\"']", "", trimws(sub(",.*", "", header)))
  options <- parse(text = paste0("list(", if (is.null(label)) header else sub("^[^,]*,?", "", header), ")"))
  number <- length(current$knitr$asides) + 1L
  current$knitr$asides[number] <- ""
  if (!is.null(label) && nzchar(trimws(code))) current$knitr$codes[[label]] <- code
  piece <- list(name = paste0("child-", number), label = label, options = options, code = code, borrows = TRUE)
  events <- captured(knit_chunk(piece, envir))
  current$knitr$asides[number] <- events
  paste0(aside_mark, number, aside_mark)
}

with_inline_results <- function(text, envir) {
  pattern <- if (current$is_latex) "\\\\Sexpr\\{([^}]*)\\}" else "`r[ #]([^`]+)`"
  places <- gregexpr(pattern, text, perl = TRUE)
  codes <- sub(pattern, "\\1", regmatches(text, places)[[1L]], perl = TRUE)
  result_of <- function(code) inline_result(withVisible(eval(parse(text = code, encoding = "UTF-8"), envir)))
  regmatches(text, places) <- list(vapply(codes, result_of, ""))
  text
}

knit_text <- function(text, options = NULL, envir = globalenv()) {
  outer <- current$knitr
  if (sum(outer$depth) > most_nested) stop_as("error", "child documents include each other without end")
  current$knitr$depth <- sum(outer$depth) + 1L
  current$knitr$chunk[names(options)] <- options
  on.exit({
    current$knitr$depth <- outer$depth
    current$knitr$chunk[names(options)] <- NULL
    kept <- intersect(names(options), names(outer$chunk))
    current$knitr$chunk[kept] <- outer$chunk[kept]
  })
  lines <- strsplit(paste(text, collapse = "\n"), "\r?\n")[[1L]]
  if (identical(lines[1L], "---") && "---" %in% lines[-1L]) lines <- lines[-(0:match("---", lines[-1L]) + 1L)]
  opening <- if (current$is_latex) "^\\s*<<(.*)>>=.*" else "^\\s*```+\\s*\\{[rR]([ ,].*)?\\}\\s*$"
  is_opening <- grepl(opening, lines)
  is_closing <- grepl(if (current$is_latex) "^\\s*@\\s*(%.*)?$" else "^\\s*```+\\s*$", lines)
  woven <- vapply(split(seq_along(lines), cumsum(is_opening)), function(rows) {
    if (!is_opening[rows[1L]]) return(with_inline_results(paste(lines[rows], collapse = "\n"), envir))
    end <- c(rows[is_closing[rows]], max(rows) + 1L)[1L]
    code <- paste(lines[rows[rows > rows[1L] & rows < end]], collapse = "\n")
    aside <- knit_aside(sub(opening, "\\1", lines[rows[1L]]), code, envir)
    with_inline_results(paste(c(aside, lines[rows[rows > end]]), collapse = "\n"), envir)
  }, "")
  paste(c("", woven), collapse = "\n")
}

knit_children <- function(piece, settings, envir) {
  if (isFALSE(settings$eval)) return()
  passed <- settings[setdiff(intersect(names(piece$options[[1L]]), names(settings)), c("child", "label"))]
  texts <- vapply(names_in(settings[["child"]]), function(path) knit_text(lines_of(path), passed, envir), "")
  report("r", paste0(texts, "\n", collapse = ""))
}

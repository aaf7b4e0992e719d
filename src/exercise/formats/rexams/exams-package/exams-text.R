# The formatting helpers that the exams package documents.

round2 <- function(x, digits = 0) round(x + sign(x) * 1e-10 / 10^digits, digits)

fmt <- function(x, digits = 2L, zeros = digits < 4L, ...) {
  format(round2(x, digits), nsmall = if (zeros) max(digits, 0L) else 0L, scientific = FALSE, digits = 12L, ...)
}

char_with_braces <- function(x) ifelse(x < 0, paste0("(", x, ")"), as.character(x))

num_to_tol <- num2tol <- function(x, reltol = 0.0002, min = 0.01, digits = 2) {
  pmax(min, round2(abs(x) * reltol, digits))
}

.require_single <- function(x) {
  if (sum(x) != 1L) stop("a single-choice question needs exactly one right option, but has ", sum(x), call. = FALSE)
}

mchoice2string <- function(x, single = FALSE) {
  if (single) .require_single(as.numeric(x))
  paste(as.numeric(x), collapse = "")
}

string2mchoice <- function(x, single = FALSE) {
  is_right <- strsplit(x, "")[[1L]] == "1"
  if (single) .require_single(is_right)
  is_right
}

# Sweave's \Sexpr halves backslashes.
.for_sexpr <- function(text) if (isTRUE(.glue$current$is_sweave)) gsub("\\", "\\\\", text, fixed = TRUE) else text

# The exercise's own markup is the only one that can be right, so these pass over their `markup`.
mchoice2text <- function(x, markup = NULL) {
  texts <- if (match_exams_markup() == "latex") .for_sexpr("\\textbf{%s}") else "**%s**"
  ifelse(x, sprintf(texts, "True"), sprintf(texts, "False"))
}

answerlist <- function(..., sep = ". ", markup = NULL, write = TRUE) {
  entries <- paste(..., sep = sep)
  lines <- if (match_exams_markup() == "latex") {
    c("\\begin{answerlist}", paste("\\item", entries), "\\end{answerlist}")
  } else {
    c("Answerlist", "----------", paste("*", entries))
  }
  if (write) writeLines(lines) else lines
}

toLatex.matrix <- function(object, skip = FALSE, fix = NULL, escape = TRUE, ...) {
  cells <- if (is.numeric(object)) fmt(object, 6L) else object
  rows <- paste(apply(cells, 1L, paste, collapse = " & "), collapse = if (skip) " \\\\[6pt] " else " \\\\ ")
  tex <- paste0("\\left( \\begin{array}{", strrep("r", ncol(object)), "} ", rows, " \\end{array} \\right)")
  if (escape) .for_sexpr(tex) else tex
}

toLatex.data.frame <- function(object, rotate = FALSE, pad = " ~ ", align = NULL, row.names = FALSE, ...) {
  cells <- rbind(names(object), as.matrix(format(object, ...)))
  sides <- ifelse(vapply(object, is.numeric, NA), "r", "l")
  if (row.names) {
    cells <- cbind(c("", rownames(object)), cells)
    sides <- c("l", sides)
  }
  if (rotate) {
    cells <- t(cells)
    sides <- rep("l", ncol(cells))
  }
  rows <- paste(apply(cells, 1L, paste, collapse = " & "), "\\\\")
  opening <- paste0("\\begin{tabular}{", paste(if (is.null(align)) sides else align, collapse = ""), "}")
  c(opening, "\\hline", rows[1L], "\\hline", rows[-1L], "\\hline", "\\end{tabular}")
}

.SHIPPED <- paste(
  'the supplement "%s" ships with R/exams, and psetgen has no copy of it. In R, this finds it:',
  'list.files(find.package("exams"), "%s", recursive = TRUE, full.names = TRUE)'
)

# The files that an exercise names are in its folder already, wherever they were found.
include_supplement <- function(file, dir = NULL, recursive = FALSE, target = NULL) {
  if (is.null(target)) target <- basename(file)
  is_shipped <- any(grepl('(find.package|system.file)\\(.*"exams"', deparse(substitute(dir))))
  for (index in seq_along(file)) {
    known <- list.files(.glue$current$exercise_folder, recursive = TRUE, full.names = TRUE)
    found <- c(known[endsWith(known, paste0("exercise/", file[index]))], known[basename(known) == basename(file[index])])
    if (length(found) == 0L && is_shipped) .glue$stop_as("file", sprintf(.SHIPPED, file[index], file[index]))
    # As in R/exams, a missing file matters only where it is read or shown.
    if (length(found) == 0L) next
    if (normalizePath(found[1L]) != normalizePath(target[index], mustWork = FALSE)) {
      file.copy(found[1L], target[index], overwrite = TRUE)
    }
  }
  invisible(target)
}

match_exams_markup <- function() if (isTRUE(.glue$current$is_latex)) "latex" else "markdown"
match_exams_device <- function() "svg"
match_exams_call <- function(which = 1L, deparse = TRUE) if (deparse) "exams2html" else quote(exams2html())
match_exams_iteration <- function() 1L

# The text that inline code and \Sexpr leave.

# The digits that knitr shows. Its powers of ten, which start at 10000 and break formulas, are kept for extremes.
inline_number <- function(x) {
  if (!is.finite(x) || (x == trunc(x) && abs(x) < 1e5)) return(as.character(x))
  digits <- getOption("digits")
  power <- floor(log10(abs(x)))
  is_scientific <- abs(power) >= getOption("scipen") + 4L
  if (is_scientific && (power < -7 || power > 14)) {
    return(paste0(field_mark, round(x / 10^power, digits), "e", power, field_mark))
  }
  x <- round(x, if (is_scientific && power < 0) digits - power else digits)
  text <- as.character(x)
  if (grepl("e", text, fixed = TRUE)) text <- format(x, digits = 15L, scientific = FALSE)
  if (getOption("OutDec") == ".") text else chartr(".", getOption("OutDec"), text)
}

# Methods that an author defines are found only from the global environment.
as_the_author <- function(call, x) eval(call, list(x = x), globalenv())

inline_text <- function(x) {
  # In wasm every call counts, and most inline code gives one bare number or text.
  if (length(x) == 1L && is.null(attributes(x))) {
    if (is.double(x) && !is.na(x)) return(inline_number(x))
    if (is.character(x) && !is.na(x)) return(x)
  }
  if (inherits(x, "knitr_kable")) return(paste(c("", x, ""), collapse = "\n"))
  if (inherits(x, "knit_asis") && isTRUE(all(startsWith(x, field_mark)))) {
    image <- if (current$is_latex) "\\includegraphics{%s}" else "![](%s)"
    return(paste(sprintf(image, substring(x, 2L)), collapse = " "))
  }
  # Fractions and Roman numerals have their own text.
  has_text <- is.object(x) && !is.null(utils::getS3method("as.character", class(x)[1L], TRUE, globalenv()))
  if (has_text) x <- as_the_author(quote(as.character(x)), x)
  else if (is.numeric(x) && is.double(x)) x <- vapply(x, inline_number, "", USE.NAMES = FALSE)
  else if (is.list(x)) x <- vapply(x, inline_text, "")
  paste(as.character(x), collapse = ", ")
}

# Sweave shows 15 digits of the first element, and passes it through sub(), which halves backslashes.
sweave_text <- function(x) {
  if (length(x) == 0L) return("")
  text <- as.character(x)[1L]
  if (is.numeric(x) && grepl("e", text, fixed = TRUE)) {
    is_extreme <- abs(x[1L]) < 1e-7 || abs(x[1L]) >= 1e15
    return(if (is_extreme) inline_number(x[1L]) else format(x[1L], digits = 15L, scientific = FALSE, decimal.mark = "."))
  }
  # A lone backslash would vanish there. Where there are only such, the text is meant as it is.
  is_literal <- grepl("(?<!\\\\)\\\\[a-zA-Z]", text, perl = TRUE) && !grepl("\\\\\\\\[a-zA-Z]", text)
  if (is.na(text)) "NA" else if (is_literal) text else gsub("\\\\([\\\\a-zA-Z])", "\\1", text, perl = TRUE)
}

inline_result <- function(result) {
  if (current$is_sweave) return(sweave_text(result$value))
  hook <- current$knitr$hooks[["inline"]]
  if (!result$visible) return("")
  if (is.null(hook) || inherits(result$value, c("knit_asis", "knitr_kable"))) return(inline_text(result$value))
  if (length(result$value)) paste(hook(result$value), collapse = "") else ""
}

knit_inline <- function(statements) {
  result <- list(visible = FALSE)
  for (index in seq_along(statements)) result <- run_statement(statements, index)
  # The code may print, and that must come before the value's mark.
  text <- inline_result(result)
  report("v", text)
}

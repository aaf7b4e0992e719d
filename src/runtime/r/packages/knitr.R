# The part of knitr that exercises call. Every table is a pipe table, which serves page and paper alike.

kable <- function(x, format = "pipe", digits = getOption("digits"), row.names = NA, col.names = NA, align = NULL,
                  caption = NULL, label = NULL, format.args = list(), escape = TRUE, ...) {
  if (is.table(x) && length(dim(x)) == 2L) x <- unclass(x)
  if (!is.matrix(x)) x <- as.data.frame(x)
  if (identical(col.names, NA)) col.names <- colnames(x)
  if (is.na(row.names)) row.names <- !is.null(rownames(x)) && !identical(rownames(x), paste(seq_len(nrow(x))))
  columns <- lapply(seq_len(ncol(x)), function(index) if (is.matrix(x)) x[, index] else x[[index]])
  is_number <- vapply(columns, is.numeric, NA)
  cells <- Map(.cell_texts, columns, rep_len(digits, ncol(x)), list(format.args))
  align <- rep_len(if (is.null(align)) ifelse(is_number, "r", "l") else unlist(strsplit(align, "")), ncol(x))
  if (row.names) {
    cells <- c(list(if (is.null(rownames(x))) character(nrow(x)) else rownames(x)), cells)
    align <- c("l", align)
  }
  row <- function(texts) paste0("| ", do.call(paste, c(lapply(texts, .escape_bars), sep = " | ")), " |")
  header <- c(character(length(cells) - length(col.names)), col.names)
  rule <- c(l = ":--", c = ":-:", r = "--:")[align]
  lines <- c(if (length(caption)) c(paste("Table:", caption), ""), row(header), row(unname(rule)), row(cells))
  if (format %in% c("html", "latex")) lines <- paste(c("", lines, ""), collapse = "\n")
  structure(lines, format = "pipe", class = "knitr_kable")
}

.cell_texts <- function(values, digits, arguments) {
  texts <- as.character(values)
  if (is.numeric(values)) texts <- trimws(do.call(format, c(list(round(values, digits)), arguments)))
  replace(texts, is.na(values), getOption("knitr.kable.NA", "NA"))
}

# A bar inside a formula is left alone.
.escape_bars <- function(texts) gsub("\\$[^$]*\\$(*SKIP)(*FAIL)|\\|", "&#124;", texts, perl = TRUE)

print.knitr_kable <- function(x, ...) writeLines(c("", "", x, ""))

asis_output <- function(x, ...) structure(x, class = "knit_asis")

include_graphics <- function(path, ...) structure(paste0(.glue$field_mark, path), class = "knit_asis")

is_latex_output <- function() FALSE
is_html_output <- function(...) TRUE

opts_chunk <- list(
  set = function(...) {
    values <- list(...)
    if (length(values) == 1L && is.null(names(values))) values <- values[[1L]]
    state <- .glue$current
    state$chunk_options[names(values)] <- values
    invisible()
  },
  get = function(name, ...) c(.glue$current$chunk_options, .glue$chunk_defaults, dev = "svg")[[name]]
)

opts_knit <- list(set = function(...) invisible(), get = function(...) NULL)

# The part of jsonlite that TestBank exercises use: toJSON() and unbox(), with jsonlite's defaults.

unbox <- function(x) {
  if (is.null(x)) return(x)
  if (!is.atomic(x) || length(x) != 1L) stop("Only atomic vectors of length 1 can be unboxed.")
  structure(x, class = c("scalar", oldClass(x)))
}

print.json <- function(x, ...) cat(x, "\n")

format_numbers <- function(x, digits) {
  if (is.integer(x)) return(as.character(x))
  if (is.null(digits) || is.na(digits)) return(sprintf("%.15g", x))
  if (inherits(digits, "AsIs")) return(sprintf("%.*g", as.integer(digits), x))
  digits <- as.integer(digits)
  size <- abs(x)
  fixed <- sub("\\.$", "", sub("(\\.\\d*?)0+$", "\\1", sprintf("%.*f", digits, x), perl = TRUE))
  figures <- ceiling(pmin(17, pmax(1, log10(size), na.rm = TRUE) + digits))
  ifelse(digits < 10L & size > 1e-5 & size < 2147483647, fixed, sprintf("%.*g", as.integer(figures), x))
}

cells <- function(x, settings) {
  if (is.numeric(x) && !is.factor(x)) {
    x <- as.vector(x)
    missing <- if (identical(settings$na, "null")) "null" else paste0("\"", x, "\"")
    return(ifelse(is.finite(x), format_numbers(x, settings$digits), missing))
  }
  missing <- if (identical(settings$na, "string")) "\"NA\"" else "null"
  ifelse(is.na(x), missing, if (is.logical(x)) ifelse(x, "true", "false") else json_strings(x))
}

frame_json <- function(x, settings) {
  labels <- attr(x, "row.names")
  columns <- c(as.list(x), if (is.character(labels) && !all(grepl("^\\d+$", labels))) list("_row" = labels))
  json_array(vapply(seq_len(nrow(x)), function(row) {
    values <- lapply(columns, `[[`, row)
    if (is.null(settings$na)) values <- Filter(function(value) !identical(is.na(value), TRUE), values)
    json_object(vapply(values, function(value) {
      if (is.atomic(value) && length(value) == 1L) cells(value, settings) else any_json(value, settings)
    }, ""))
  }, ""))
}

any_json <- function(x, settings) {
  if (is.null(x)) return(if (settings$null == "null") "null" else "{}")
  if (is.data.frame(x)) return(frame_json(x, settings))
  if (is.matrix(x)) {
    return(json_array(vapply(seq_len(nrow(x)), function(row) json_array(cells(x[row, ], settings)), "")))
  }
  if (is.list(x)) {
    items <- vapply(x, any_json, "", settings)
    if (is.null(names(x))) return(json_array(items))
    return(json_object(items, make.unique(ifelse(nzchar(names(x)), names(x), seq_along(x)))))
  }
  if (!is.atomic(x)) stop("No method asJSON S3 class: ", class(x)[1L])
  bare <- inherits(x, "scalar") || (settings$auto_unbox && length(x) == 1L && !inherits(x, "AsIs"))
  oldClass(x) <- setdiff(oldClass(x), c("scalar", "AsIs"))
  if (bare) cells(x, settings) else json_array(cells(x, settings))
}

toJSON <- function(x, auto_unbox = FALSE, digits = 4, null = "list", na = NULL, ...) {
  structure(any_json(x, list(auto_unbox = auto_unbox, digits = digits, null = null, na = na)), class = "json")
}

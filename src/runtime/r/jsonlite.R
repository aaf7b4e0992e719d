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
  # jsonlite scales the fraction before it rounds, which decides the last digit of a number such as 0.34035.
  rounded <- if (digits == 0L) round(size) else floor(size) + round((size - floor(size)) * 10^digits) / 10^digits
  fixed <- paste0(ifelse(x < 0, "-", ""), sprintf("%.*f", digits, rounded))
  fixed <- sub("\\.$", "", sub("(\\.\\d*?)0+$", "\\1", fixed, perl = TRUE))
  figures <- ceiling(pmin(15, pmax(1, log10(size), na.rm = TRUE) + digits))
  ifelse(digits < 10L & size > 1e-5 & size < 2147483647, fixed, sprintf("%.*g", as.integer(figures), x))
}

cells <- function(x, settings) {
  if (is.factor(x) && settings$factor == "integer") x <- as.integer(x)
  if (is.numeric(x) && !is.factor(x)) {
    x <- as.vector(x)
    missing <- if (identical(settings$na, "null")) "null" else paste0("\"", x, "\"")
    return(ifelse(is.finite(x), format_numbers(x, settings$digits), missing))
  }
  missing <- if (identical(settings$na, "string")) "\"NA\"" else "null"
  ifelse(is.na(x), missing, if (is.logical(x)) ifelse(x, "true", "false") else json_strings(x))
}

is_missing <- function(value) {
  is.atomic(value) && length(value) == 1L && (is.na(value) || is.infinite(value))
}

frame_json <- function(x, settings) {
  labels <- attr(x, "row.names")
  columns <- c(as.list(x), if (is.character(labels) && !all(grepl("^\\d+$", labels))) list("_row" = labels))
  if (settings$dataframe == "columns") return(any_json(lapply(columns, I), settings))
  json_array(vapply(seq_len(nrow(x)), function(row) {
    values <- lapply(columns, `[[`, row)
    if (is.null(settings$na) && settings$dataframe == "rows") values <- Filter(Negate(is_missing), values)
    items <- vapply(values, function(value) {
      if (is.atomic(value) && length(value) == 1L) cells(value, settings) else any_json(value, settings)
    }, "")
    if (settings$dataframe == "rows") json_object(items) else json_array(items)
  }, ""))
}

array_json <- function(x, settings) {
  if (length(dim(x)) < 2L) return(json_array(cells(c(x), settings)))
  slices <- asplit(x, if (settings$matrix == "columnmajor") length(dim(x)) else 1L)
  json_array(vapply(slices, array_json, "", settings))
}

any_json <- function(x, settings) {
  if (is.null(x)) return(if (settings$null == "null") "null" else "{}")
  if (is.data.frame(x)) return(frame_json(x, settings))
  if (is.atomic(x) && length(dim(x)) > 1L) return(array_json(x, settings))
  if (is.list(x)) {
    items <- vapply(x, any_json, "", settings)
    if (is.null(names(x))) return(json_array(items))
    return(json_object(items, make.unique(as.character(ifelse(nzchar(names(x)), names(x), seq_along(x))))))
  }
  if (!is.atomic(x)) stop("No method asJSON S3 class: ", class(x)[1L])
  bare <- inherits(x, "scalar") || (settings$auto_unbox && length(x) == 1L && !inherits(x, "AsIs"))
  oldClass(x) <- setdiff(oldClass(x), c("scalar", "AsIs"))
  if (bare) cells(x, settings) else json_array(cells(x, settings))
}

# Options that only change the layout, such as `pretty`, are taken and ignored.
toJSON <- function(x, dataframe = "rows", matrix = "rowmajor", factor = "string", null = "list", na = NULL,
                   auto_unbox = FALSE, digits = 4, ...) {
  settings <- mget(c("dataframe", "matrix", "factor", "null", "na", "auto_unbox", "digits"))
  structure(any_json(x, settings), class = "json")
}

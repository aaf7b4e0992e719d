# Turns a generator's variables into the JSON of exercise/value.ts.

tagged <- function(type, ...) json_object(c(type = json_strings(type), ...))

encode_cells <- function(x) {
  if (is.logical(x)) return(ifelse(is.na(x), "null", ifelse(x, "true", "false")))
  if (is.numeric(x) && !is.factor(x)) {
    x <- as.double(x)
    return(ifelse(is.finite(x), sprintf("%.17g", x), sprintf('{"type":"nonfinite","text":"%s"}', x)))
  }
  if (is.list(x)) return(vapply(x, encode, "", USE.NAMES = FALSE))
  ifelse(is.na(x), "null", json_strings(x))
}

encode_rows <- function(cells, count) {
  cells <- matrix(cells, nrow = count)
  json_array(vapply(seq_len(count), function(row) json_array(cells[row, ]), ""))
}

encode_table <- function(frame) {
  labels <- attr(frame, "row.names")
  columns <- c(if (is.character(labels)) list(" " = labels), as.list(frame))
  cells <- unlist(lapply(columns, encode_cells), use.names = FALSE)
  tagged("table", columns = json_array(json_strings(names(columns))), rows = encode_rows(cells, nrow(frame)))
}

# R prints an integer as 43L, and may print (-3)^2 as -3^2.
spelt_out <- function(x, is_base = FALSE) {
  if (is.numeric(x) && length(x) == 1L) return(if (is_base && isTRUE(x < 0)) call("(", as.double(x)) else as.double(x))
  if (!is.call(x)) return(x)
  for (at in seq_along(x)[-1L]) {
    if (is.call(x[[at]]) || is.numeric(x[[at]])) x[[at]] <- spelt_out(x[[at]], at == 2L && identical(x[[1L]], quote(`^`)))
  }
  x
}

encode <- function(x) {
  if (is.null(x)) return("null")
  if (is.function(x)) return(tagged("function"))
  if (is.expression(x) && length(x) == 1L) x <- x[[1L]]
  if (is.language(x)) return(tagged("formula", text = json_strings(paste(deparse(spelt_out(x), 500L), collapse = " "))))
  if (!is.atomic(x) && !is.list(x)) return(tagged("other", text = json_strings(class(x)[1L])))
  if (length(x) > 1e5) return(tagged("other", text = json_strings("list of more than 100000 items")))
  if (is.data.frame(x)) return(encode_table(x))
  if (is.table(x) && length(dim(x)) == 2L) return(encode_table(as.data.frame.matrix(x)))
  if (is.matrix(x)) return(encode_rows(encode_cells(x), nrow(x)))
  if (is.list(x) && !is.null(names(x))) {
    return(tagged("record", fields = json_object(encode_cells(unclass(x)), names(x))))
  }
  if (is.atomic(x) && length(x) == 1L) encode_cells(x) else json_array(encode_cells(x))
}

# What `encode` drops and printed code needs: the `Kind` of exercise/value.ts.
encode_kind <- function(x) {
  if (is.null(x)) return('{"name":"NULL"}')
  is_named <- is.atomic(x) && is.vector(x) && !is.null(names(x)) && length(x) <= 1e5
  if (is_named) json_object(c(names = json_array(json_strings(names(x))))) else "{}"
}

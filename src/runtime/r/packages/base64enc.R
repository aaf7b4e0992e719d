# The part of base64enc that exercises use to carry small images in their code.

base64decode <- function(what) {
  text <- gsub("[^A-Za-z0-9+/]", "", paste(what, collapse = ""), perl = TRUE)
  .glue$from_base64(paste0(text, strrep("=", -nchar(text) %% 4L)))
}

base64encode <- function(what, ...) .glue$to_base64(if (is.character(what)) .glue$read_bytes(what) else as.raw(what))

dataURI <- function(data, mime = "", encoding = "base64", file) {
  if (missing(file) && is.character(data)) data <- charToRaw(paste(data, collapse = "\n"))
  paste0("data:", mime, ";base64,", base64encode(if (missing(file)) data else file))
}

# Pieces of JSON and base64, which base R lacks. All take and give character vectors.

json_escapes <- sprintf("\\u%04x", 1:92)
json_escapes[c(8:10, 12:13, 34L, 92L)] <- paste0("\\", c("b", "t", "n", "f", "r", "\"", "\\"))

json_strings <- function(x) {
  x <- enc2utf8(as.character(x))
  if (!all(validUTF8(x))) x[!validUTF8(x)] <- iconv(x[!validUTF8(x)], "latin1", "UTF-8")
  # Each gsub() is dear in wasm, so only the characters that occur get one.
  codes <- as.integer(charToRaw(paste(x, collapse = "")))
  for (code in c(92L, 34L, 1:31)[c(92L, 34L, 1:31) %in% codes]) {
    x <- gsub(intToUtf8(code), json_escapes[code], x, fixed = TRUE)
  }
  paste0("\"", x, "\"", recycle0 = TRUE)
}

json_array <- function(items) paste0("[", paste(items, collapse = ","), "]")

json_object <- function(items, keys = names(items)) {
  if (length(items) == 0L) return("{}")
  paste0("{", paste0(json_strings(keys), ":", items, collapse = ","), "}")
}

base64_alphabet <- charToRaw(paste(c(LETTERS, letters, 0:9, "+", "/"), collapse = ""))

to_base64 <- function(bytes) {
  padding <- (3L - length(bytes) %% 3L) %% 3L
  triples <- matrix(c(as.integer(bytes), integer(padding)), 3L)
  words <- triples[1L, ] * 65536L + triples[2L, ] * 256L + triples[3L, ]
  sextets <- rbind(words %/% 262144L, words %/% 4096L %% 64L, words %/% 64L %% 64L, words %% 64L)
  text <- base64_alphabet[sextets + 1L]
  text[length(text) + 1L - seq_len(padding)] <- charToRaw("=")
  rawToChar(text)
}

from_base64 <- function(text) {
  sextets <- match(as.integer(charToRaw(text)), as.integer(base64_alphabet)) - 1L
  padding <- sum(is.na(sextets))
  sextets[is.na(sextets)] <- 0L
  words <- colSums(matrix(sextets, 4L) * c(262144L, 4096L, 64L, 1L))
  bytes <- as.raw(rbind(words %/% 65536, words %/% 256 %% 256, words %% 256))
  bytes[seq_len(length(bytes) - padding)]
}

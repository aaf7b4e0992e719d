# Runs the chunks and inline code of an exercise, without knitr or Sweave.
# It only reports what happens, as marked events in the output. knit.ts makes text of them.

event_mark <- "\ue010"

# Straight to the connection, so that an author's sink() cannot swallow it.
report <- function(kind, text = "") {
  .Internal(writeLines(c(event_mark, kind, enc2utf8(text)), current$output, "", TRUE))
}

note_message <- function(message) {
  if (!inherits(message, "packageStartupMessage")) report("m", conditionMessage(message))
  report("o")
}

statements_of <- function(piece) {
  if (is.null(piece$statements)) piece$statements <- parse_lines(piece$code, piece$line + !is.null(piece$name))
  piece$statements
}

# Pieces are environments, so that each keeps its parsed code for the next seed.
prepared <- function(pieces) {
  lapply(pieces, function(piece) {
    if (!is.null(piece$name)) piece$options <- parse_lines(paste0("list(", piece$options, ")"), piece$line)
    list2env(piece, parent = emptyenv())
  })
}

# LaTeX's figures are PDF files, which no page can show. The text finds NAME.svg under the name NAME.pdf.
svg_for_pdf <- function(file = "Rplots.pdf", width = 7, height = 7, ...) {
  if (is.null(file)) grDevices::pdf(NULL) else grDevices::svg(sub("\\.pdf$", ".svg", file), width, height)
}

# Each piece has `code` and `line`. A chunk also has `name` and `options`, and may have `label` and `borrows`.
# `packages` are stand-ins, attached the quick way: library() and detach() cost more than most exercises.
# `weaver` is "markdown", or "sweave" or "knitr" for LaTeX.
knit <- function(pieces, packages, weaver) {
  program <- current$program
  if (is.null(program$pieces)) program$pieces <- prepared(pieces)
  for (name in packages) list2env(exports_of(name), .Internal(attach(NULL, 2L, paste0("package:", name))))
  current$knitr <- list()
  current$cloze <- NULL
  current$is_latex <- weaver != "markdown"
  current$is_sweave <- weaver == "sweave"
  if (current$is_latex) assign("pdf", svg_for_pdf, "package:exams")
  setHook("before.plot.new", note_plot)
  setHook("grid.newpage", note_page)
  on.exit({
    for (hook in c("before.plot.new", "grid.newpage")) setHook(hook, NULL, "replace")
    for (name in paste0("package:", packages)) if (name %in% search()) .Internal(detach(match(name, search())))
    current$device <- current$knitr <- current$cloze <- current$is_latex <- current$is_sweave <- NULL
  })
  options(useFancyQuotes = FALSE)
  withCallingHandlers(
    for (piece in program$pieces) {
      current$line <- piece$line
      report("n")
      if (is.null(piece$name)) knit_inline(statements_of(piece)) else knit_chunk(piece)
    },
    message = note_message
  )
  for (events in current$knitr$asides) report("n", events)
  invisible()
}

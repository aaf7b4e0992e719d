# The helpers of the exams package that draw with LaTeX. They only write NAME.tikz, which psetgen draws
# wherever the text shows NAME.png, NAME.svg or NAME.pdf.

.picture_lines <- function(tex, settings, width) {
  start <- grep("\\begin{document}", tex, fixed = TRUE)[1L]
  if (!is.na(start)) return(append(tex, settings, max(0L, grep("\\documentclass", tex, fixed = TRUE)[1L], na.rm = TRUE)))
  is_long_text <- !any(grepl("\\begin{", tex, fixed = TRUE)) && sum(nchar(tex)) > 100L
  if (isTRUE(width >= 1) || is_long_text) {
    tex <- c(sprintf("\\begin{minipage}{%gin}", if (isTRUE(width > 1)) width else 6), tex, "\\end{minipage}")
  }
  # With the settings on its first line, an error's line is that of the author's text.
  c(paste0(settings, "\\begin{document}", tex[1L]), tex[-1L], "\\end{document}")
}

tex2image <- function(tex, format = "png", width = NULL, pt = 12, density = NULL, dir = NULL, tdir = NULL, idir = NULL,
                      width.border = NULL, col.border = NULL, resize = NULL, packages = NULL, header = NULL,
                      header2 = NULL, tikz = NULL, Sweave = TRUE, show = FALSE, name = "tex2image") {
  if (is.character(tex) && length(tex) == 1L && grepl("^[^\\\\\n]{1,200}$", tex) && file.exists(tex)) {
    name <- paste0("tex2image-", sub("\\.\\w+$", "", basename(tex)))
    tex <- readLines(tex, warn = FALSE, encoding = "UTF-8")
  }
  if (!is.list(tex)) tex <- list(tex)
  if (!is.null(names(tex))) name <- paste(name, names(tex), sep = "_")
  else if (length(tex) > 1L) name <- paste(name, seq_along(tex), sep = "_")
  settings <- c(
    paste0("\\usepackage", sub("^([^{]*)$", "{\\1}", packages), recycle0 = TRUE),
    if (is.character(tikz)) paste0("\\usetikzlibrary{", paste(tikz, collapse = ","), "}"),
    sprintf("\\tikzset{font={\\fontsize{%gpt}{12}\\selectfont}}", pt),
    gsub("(?<!\\\\)%.*", "", c(header, header2), perl = TRUE)
  )
  widths <- rep_len(if (is.null(width)) 0 else width, length(tex))
  for (index in seq_along(tex)) {
    lines <- .picture_lines(as.character(tex[[index]]), paste(settings, collapse = ""), widths[index])
    path <- file.path(.glue$current$exercise_folder, paste0(basename(name[index]), ".tikz"))
    writeLines(enc2utf8(lines), path, useBytes = TRUE)
  }
  invisible(paste(name, tolower(format), sep = "."))
}

include_tikz <- function(tikz, name = "tikzpicture", format = NULL, library = NULL, width = NULL, markup = "tex", ...) {
  markup <- match.arg(markup, c("tex", "markdown", "none"))
  if (!any(grepl("\\\\begin\\{(tikzpicture|circuitikz|tikzcd)\\}", tikz))) {
    tikz <- c(paste0("\\begin{tikzpicture}\\relax ", tikz[1L]), tikz[-1L], "\\end{tikzpicture}")
  }
  is_inlined <- identical(format, "tex") && markup == "tex"
  ending <- if (is.null(format) || format == "tex") "png" else format
  file <- tex2image(tikz, format = ending, name = name, tikz = library, ...)
  if (markup == "none") return(file)
  size <- if (is_inlined || !isTRUE(nchar(width) > 1L)) "" else sub("^[[{](.*)[]}]$|^(.*)$", "\\1\\2", width)
  if (nzchar(size) && !grepl("=", size, fixed = TRUE)) size <- paste0("width=", size)
  writeLines(sprintf(if (markup == "tex") "\\includegraphics[%2$s]{%1$s}" else "![](%s){%s}", file, size))
  invisible(file)
}

# Runs one chunk, and reports its source, output and plots.

reported_options <- c(
  "include", "results", "comment", "message", "collapse", "prompt",
  "fig.cap", "fig.alt", "fig.show", "fig.keep", "fig.width", "out.width", "out.height"
)
# These may use what the chunk computes.
late_options <- c("fig.cap", "fig.alt")

chunk_options <- function(piece, envir) {
  options <- chunk_defaults
  state <- current$knitr
  options[names(state$chunk)] <- state$chunk
  own <- as.list(piece$options[[1L]])[-1L]
  if (!is.null(own[["opts.label"]])) {
    for (template in state$templates[eval(own[["opts.label"]], envir)]) options[names(template)] <- template
  }
  for (name in names(own)) {
    if (!nzchar(name) || name == "label") next
    options[name] <- list(if (name %in% late_options) own[[name]] else eval(own[[name]], envir))
  }
  options$label <- piece$label
  for (name in names(state$option_hooks)) if (!is.null(options[[name]])) options <- state$option_hooks[[name]](options)
  if (!is.null(options[["fig.asp"]])) options$fig.height <- options$fig.width * options$fig.asp
  if (!is.null(options[["fig.dim"]])) options[c("fig.width", "fig.height")] <- options$fig.dim
  options
}

report_options <- function(settings) {
  shown <- settings[names(settings) %in% reported_options]
  values <- vapply(shown, function(value) if (is.language(value)) "" else paste(value, collapse = "\n"), "")
  report("c", paste(names(shown), values, sep = "=", collapse = field_mark))
}

print_value <- function(value) {
  if (!inherits(value, c("knitr_kable", "knit_asis", "html"))) {
    return(if (isS4(value)) methods::show(value) else as_the_author(quote(print(x)), value))
  }
  report("a", paste(if (inherits(value, "knitr_kable")) c("", "", value, "", "") else value, collapse = "\n"))
}

note_page <- function() {
  if (identical(unname(grDevices::dev.cur()), current$device)) report("p")
}

note_plot <- function() {
  if (grDevices::dev.cur() == 1L) grDevices::dev.new()
  if (graphics::par("page")) note_page()
}

# A device that par() opened leaves a file with nothing drawn in it.
close_plots <- function(stem) {
  if (current$device %in% grDevices::dev.list()) grDevices::dev.off(current$device)
  current$device <- NULL
  page <- 1L
  while (file.exists(path <- sprintf("%s-%d.svg", stem, page))) {
    is_drawn <- file.size(path) > 1000 || any(grepl("<path|<use|<image", readLines(path)))
    if (is_drawn) report("f", basename(path)) else unlink(path)
    page <- page + 1L
  }
}

# `eval` and `echo` are switches, or the numbers of statements.
chosen <- function(option, count) {
  if (is.numeric(option)) seq_len(count) %in% seq_len(count)[option] else rep(isTRUE(as.logical(option)), count)
}

run_statements <- function(piece, settings, envir) {
  if (isFALSE(settings$eval) && (isFALSE(settings$echo) || !isTRUE(settings[["prompt"]]))) {
    return(if (!isFALSE(settings$echo)) report("s"))
  }
  stem <- file.path(current$exercise_folder, piece$name)
  options(device = function(...) {
    grDevices::svg(paste0(stem, "-%d.svg"), settings$fig.width, settings$fig.height, onefile = FALSE)
    current$device <- unname(grDevices::dev.cur())
  })
  # Borrowed code has no lines in this file, so its faults name the line of the chunk that borrows it.
  is_borrowed <- is.null(piece$line)
  statements <- if (is_borrowed) parse(text = piece$code, keep.source = TRUE, encoding = "UTF-8") else statements_of(piece)
  is_run <- chosen(settings$eval, length(statements))
  is_echoed <- chosen(settings$echo, length(statements))
  last_lines <- vapply(attr(statements, "srcref"), `[`, 0L, 3L) - sum(piece$line)
  run <- function(index) {
    result <- if (is_borrowed) withVisible(eval(statements[[index]], envir)) else run_statement(statements, index)
    if (result$visible) print_value(result$value)
  }
  report("o")
  if (length(statements) == 0L && isTRUE(settings$echo)) report("s")
  for (index in seq_along(statements)) {
    if (any(is_echoed)) {
      report(if (is_echoed[index]) "s" else "h", if (index < length(statements)) paste(last_lines[index]) else "")
      report("o")
    }
    if (!is_run[index]) next
    if (!isTRUE(settings$error)) run(index)
    else tryCatch(run(index), error = function(error) report("e", conditionMessage(error)))
  }
  if (!is.null(current$device)) close_plots(stem)
}

knit_chunk <- function(piece, envir = globalenv()) {
  settings <- current$knitr$current <- chunk_options(piece, envir)
  report_options(settings)
  if (!is.null(settings[["child"]])) return(knit_children(piece, settings, envir))
  if (!is.null(piece$borrows)) {
    piece <- list(name = piece$name, code = borrowed_code(piece, settings))
    report("t", piece$code)
  }
  if (is.list(settings[["R.options"]])) {
    before <- options(settings[["R.options"]])
    on.exit(options(before))
  }
  if (is.null(current$knitr$hooks)) run_statements(piece, settings, envir) else run_with_hooks(piece, settings, envir)
  if (is.language(settings[["fig.cap"]]) || is.language(settings[["fig.alt"]])) {
    for (name in late_options) settings[name] <- list(eval(settings[[name]], envir))
    report_options(settings[lengths(settings) > 0L])
  }
}

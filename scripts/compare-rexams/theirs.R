# Weaves and reads exercises with the real R/exams, at seed 1.
# Usage: Rscript theirs.R LIST, where each line of LIST is an exercise's path, a tab, and the JSON file to write.

suppressMessages(library(exams))
here <- dirname(normalizePath(sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE))))
icuSetCollate(locale = "en_US")

replace_in_exams <- function(name, value) {
  for (home in list(asNamespace("exams"), as.environment("package:exams"))) {
    unlockBinding(name, home)
    assign(name, value, home)
  }
}

# psetgen's helpers that make options draw in their own way. With the same ones on both sides, the rest can be compared.
ours <- new.env(parent = asNamespace("exams"))
sys.source(file.path(here, "../../src/exercise/formats/rexams/exams-package/exams-choices.R"), ours)
for (name in ls(ours)) replace_in_exams(name, ours[[name]])

replace_in_exams("match_exams_call", function(...) "exams2html")

# Pictures are only counted, so LaTeX need not draw them.
replace_in_exams("tex2image", function(tex, format = "png", dir = ".", name = "tex2image", ...) {
  if (is.list(tex) && length(tex) > 1L) name <- paste(name, if (is.null(names(tex))) seq_along(tex) else names(tex), sep = "_")
  path <- file.path(dir, paste0(name, ".", format))
  file.create(path)
  invisible(normalizePath(path))
})

# As in psetgen, the seed decides what follows set.seed(NULL).
own_set_seed <- set.seed
unlockBinding("set.seed", baseenv())
assign("set.seed", envir = baseenv(), function(seed, ...) {
  own_set_seed(if (is.null(seed)) sample.int(.Machine$integer.max, 1L) else seed, ...)
})

# A comparison must not depend on the web, nor change this R.
download.file <- install.packages <- function(...) stop("it reads from the web")

folder <- function() {
  dir.create(path <- tempfile())
  path
}

result_of <- function(path) {
  if (any(grepl("(\\(|<-)\\s*[\"'](https?|ftp)://", readLines(path, warn = FALSE), useBytes = TRUE))) download.file()
  setwd(dirname(path))
  driver <- list(sweave = list(pdf = FALSE, svg = TRUE), read = list(exshuffle = FALSE))
  exam <- xexams(basename(path), driver = driver, dir = folder(), tdir = folder(), sdir = folder(), seed = 1L)
  exercise <- exam[[1L]][[1L]]
  meta <- exercise$metainfo
  is_cloze <- meta$type == "cloze"
  list(
    markup = meta$markup,
    question = paste(exercise$question, collapse = "\n"),
    solution = paste(exercise$solution, collapse = "\n"),
    questionList = as.list(unlist(exercise$questionlist)),
    solutionList = as.list(unlist(exercise$solutionlist)),
    types = as.list(if (is_cloze) meta$clozetype else meta$type),
    keys = lapply(if (is_cloze) meta$solution else list(meta$solution), as.list),
    tolerances = as.list(meta$tolerance),
    files = as.list(names(exercise$supplements))
  )
}

jobs <- strsplit(readLines(commandArgs(TRUE)[1L], encoding = "UTF-8"), "\t")

# What many exercises need is loaded once.
text <- unlist(lapply(jobs, function(job) readLines(job[1L], warn = FALSE)))
named <- unlist(regmatches(text, gregexpr("(?<=library\\()[\\w.]+", text, perl = TRUE, useBytes = TRUE)))
for (name in unique(named)) suppressWarnings(requireNamespace(name, quietly = TRUE))
invisible(capture.output(knitr::knit(text = "```{r}\n1\n```", quiet = TRUE)))

# Each runs in a fork, so that none leaves anything behind for the next.
for (job in jobs) {
  fork <- parallel::mcparallel(silent = TRUE, {
    setTimeLimit(cpu = 30)
    tryCatch(
      suppressMessages(suppressWarnings(result_of(job[1L]))),
      error = function(error) list(error = conditionMessage(error))
    )
  })
  result <- parallel::mccollect(fork)[[1L]]
  if (!is.list(result)) result <- list(error = "R stopped")
  jsonlite::write_json(result, job[2L], auto_unbox = TRUE, digits = NA)
}

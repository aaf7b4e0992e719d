# Functions that authors' code finds ahead of R's own, and packages that stand in for ones that webR lacks.

# What the stand-in for knitr shares with code that runs chunks.
field_mark <- "\ue011"
chunk_defaults <- list(eval = TRUE, echo = TRUE, error = FALSE, fig.width = 6, fig.height = 6)

stop_as <- function(kind, message) {
  stop(structure(class = c(kind, "psetgen_stop", "condition"), list(message = message, call = NULL)))
}

# A link's value in place of the default. It must be data of the default's kind.
given <- function(name, default) {
  force(default)
  text <- current$job$given[[name]]
  if (is.null(text)) return(default)
  if (is.character(default)) return(text)
  items <- trimws(strsplit(gsub("[][]", "", text), ",", fixed = TRUE)[[1L]])
  value <- suppressWarnings(if (is.logical(default)) as.logical(items) else as.numeric(items))
  if (length(value) == 0L || anyNA(value)) stop("the given value ", name, "=", text, " is not a number")
  value
}

shifted_time <- function() base::Sys.time() + sum(current$job$clockShift)

stand_ins <- function(glue) {
  refuse_input <- function(...) stop_as("input", "input")
  refuse_quit <- function(...) stop("a generator cannot quit R", call. = FALSE)
  list(
    .glue = glue, given = given, `::` = qualified,
    readline = refuse_input, menu = refuse_input, stdin = refuse_input, browser = refuse_input,
    quit = refuse_quit, q = refuse_quit,
    # set.seed(NULL) would read the clock.
    set.seed = function(seed, ...) {
      base::set.seed(if (is.null(seed)) sample.int(.Machine$integer.max, 1L) else seed, ...)
    },
    Sys.setlocale = set_locale,
    Sys.time = shifted_time,
    Sys.Date = function() as.Date(shifted_time()),
    date = function() format(shifted_time(), "%a %b %d %H:%M:%S %Y")
  )
}

# Lays out source files as an installed package, so that library() and :: find it like any other.
install_stand_in <- function(name, sources, namespace, library) {
  folder <- file.path(library, name)
  for (part in c("R", "Meta")) dir.create(file.path(folder, part), recursive = TRUE)
  writeLines(unlist(lapply(sources, readLines, encoding = "UTF-8")), file.path(folder, "R", name))
  writeLines(namespace, file.path(folder, "NAMESPACE"))
  description <- c(Package = name, Version = "1.0", Built = paste0("R ", getRversion(), "; ; ; unix"))
  writeLines(paste0(names(description), ": ", description), file.path(folder, "DESCRIPTION"))
  built <- list(R = getRversion(), Platform = "", Date = "", OStype = "unix")
  record <- list(DESCRIPTION = description, Built = built, Depends = list(), Imports = list())
  saveRDS(structure(record, class = "packageDescription2"), file.path(folder, "Meta", "package.rds"))
}

# Every name that does not start with a dot is exported.
install_stand_ins <- function(glue_folder) {
  library <- file.path(glue_folder, "stand-ins")
  install <- function(name, files, namespace = NULL, exports = 'exportPattern("^[^.]")') {
    install_stand_in(name, file.path(glue_folder, files), c(exports, namespace), library)
  }
  install("jsonlite", c("json.R", "jsonlite.R"), "S3method(print, json)", "export(toJSON, unbox)")
  install("base64enc", "base64enc.R")
  install("knitr", "knitr.R", "S3method(print, knitr_kable)")
  install(
    "exams", c("exams-text.R", "exams-choices.R", "exams-cloze.R", "exams-pictures.R"),
    c("importFrom(utils, toLatex)", "S3method(toLatex, matrix)", "S3method(toLatex, data.frame)")
  )
  library
}

# A stand-in's functions without its namespace, which is left free for the real package, should another need that.
exports_of <- function(name) {
  if (is.null(current$exports[[name]])) {
    home <- list2env(list(.glue = environment(exports_of)), parent = baseenv())
    sys.source(file.path(current$folder, "stand-ins", name, "R", name), home)
    for (method in ls(home, pattern = "^(print|toLatex)\\.")) {
      registerS3method(sub("\\..*", "", method), sub("^\\w+\\.", "", method), home[[method]], asNamespace("utils"))
    }
    current$exports[[name]] <- as.list(home)
  }
  current$exports[[name]]
}

# A real exams or knitr would draw other numbers and keep other state, so one seed would give two instances.
qualified <- function(pkg, name) {
  package <- as.character(substitute(pkg))
  name <- as.character(substitute(name))
  own <- if (package %in% c("exams", "knitr", "base64enc")) exports_of(package)[[name]]
  if (is.null(own)) getExportedValue(package, name) else own
}

# Undoes what a run changed, so that the next run gives what it would give alone.

# In wasm nothing but runs writes to these. On a real machine they are the user's, and are left alone.
scratch_folders <- function() {
  c(tempdir(), if (R.version$os == "emscripten") c("/", "/tmp", path.expand("~")))
}

list_scratch <- function() list.files(scratch_folders(), all.files = TRUE, full.names = TRUE, no.. = TRUE)

save_state <- function() {
  list(
    options = options(), search = search(), namespaces = loadedNamespaces(), environment = Sys.getenv(),
    folder = getwd(), files = list_scratch(), connections = getAllConnections(),
    collation = Sys.getlocale("LC_COLLATE")
  )
}

restore_options <- function(saved) {
  added <- setdiff(names(.Options), names(saved$options))
  # A namespace stays loaded, and needs the options that it set while loading.
  if (length(setdiff(loadedNamespaces(), saved$namespaces)) > 0L) {
    added <- added[!sub("[._].*", "", added) %in% loadedNamespaces()]
  }
  options(c(saved$options, structure(vector("list", length(added)), names = added)))
}

restore_state <- function(saved) {
  grDevices::graphics.off()
  while (sink.number() > 0L) sink()
  for (number in setdiff(getAllConnections(), saved$connections)) try(close(getConnection(number)), silent = TRUE)
  for (name in setdiff(search(), saved$search)) detach(name, character.only = TRUE, force = TRUE)
  restore_options(saved)
  environment <- Sys.getenv()
  if (!identical(environment, saved$environment)) {
    Sys.unsetenv(setdiff(names(environment), names(saved$environment)))
    do.call(Sys.setenv, as.list(saved$environment))
  }
  if (Sys.getlocale("LC_COLLATE") != saved$collation) Sys.setlocale("LC_COLLATE", saved$collation)
  RNGkind("default", "default", "default")
  rm(list = ls(globalenv(), all.names = TRUE), envir = globalenv())
  setwd(saved$folder)
  unlink(setdiff(list_scratch(), saved$files), recursive = TRUE)
}

# Changes inside packages cannot be undone. After these calls R is started anew.
lasting_calls <- paste0(
  "\\b(unlockBinding|assignInNamespace|registerS3method|\\.S3method|trace|setHook|setClass|setGeneric|",
  "setMethod|palette|pdf\\.options|Sys\\.setLanguage|\\.libPaths)\\s*\\("
)

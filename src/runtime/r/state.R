# Undoes what a run changed, so that the next run gives what it would give alone.

# In wasm nothing but runs writes to these. On a real machine they are the user's, and are left alone.
scratch_folders <- function() {
  c(tempdir(), if (is_wasm) c("/", "/tmp", path.expand("~")))
}

list_scratch <- function() list.files(scratch_folders(), all.files = TRUE, full.names = TRUE, no.. = TRUE)

# In wasm every call of an R function counts, and this runs for each seed. So most steps first ask whether
# anything has changed, and options() and Sys.getenv(), which sort and split, are left for when something has.
added_to <- function(before, now) now[match(now, before, 0L) == 0L]
environment_lines <- function() .Internal(Sys.getenv(character(), ""))

save_state <- function() {
  list(
    options = as.vector(.Options, "list"), search = search(), namespaces = loadedNamespaces(),
    environment = environment_lines(), folder = getwd(), files = list_scratch(), connections = getAllConnections()
  )
}

restore_options <- function(saved) {
  added <- added_to(names(saved$options), names(.Options))
  # A namespace stays loaded, and needs the options that it set while loading.
  if (length(added_to(saved$namespaces, loadedNamespaces())) > 0L) {
    added <- added[!sub("[._].*", "", added) %in% loadedNamespaces()]
  }
  removals <- vector("list", length(added))
  names(removals) <- added
  options(c(saved$options, removals))
}

restore_environment <- function(lines) {
  names <- sub("=.*", "", lines)
  Sys.unsetenv(added_to(names, names(Sys.getenv())))
  do.call(Sys.setenv, structure(as.list(sub("^[^=]*=", "", lines)), names = names)[nzchar(names)])
}

restore_state <- function(saved) {
  grDevices::graphics.off()
  while (sink.number() > 0L) sink()
  for (number in added_to(saved$connections, getAllConnections())) try(close(getConnection(number)), silent = TRUE)
  for (name in added_to(saved$search, search())) detach(name, character.only = TRUE, force = TRUE)
  restore_options(saved)
  if (!identical(environment_lines(), saved$environment)) restore_environment(saved$environment)
  if (!is_wasm || current$collation != default_collation) use_collation()
  if (!identical(RNGkind(), c("Mersenne-Twister", "Inversion", "Rejection"))) RNGkind("default", "default", "default")
  if (current$program$sets_palette) grDevices::palette("default")
  rm(list = names(globalenv()), envir = globalenv())
  setwd(saved$folder)
  unlink(added_to(saved$files, list_scratch()), recursive = TRUE)
}

# Changes inside packages cannot be undone. After these calls R is started anew.
lasting_calls <- paste0(
  "\\b(unlockBinding|assignInNamespace|registerS3method|\\.S3method|trace|setHook|setClass|setGeneric|",
  "setMethod|pdf\\.options|Sys\\.setLanguage|\\.libPaths)\\s*\\("
)

# Loading the methods package is a fifth of webR's start, and few generators use it. So a list of its names holds
# its place on the search path, and the first use of any of them brings in the package itself.

attach_methods <- function() {
  place <- match("package:methods", search())
  if (is.na(place) || !isTRUE(attr(as.environment(place), "is_placeholder"))) return()
  .Internal(detach(place))
  attachNamespace(loadNamespace("methods"), pos = place)
}

hold_place_of_methods <- function() {
  if ("package:methods" %in% search()) return()
  holder <- attach(NULL, pos = match("Autoloads", search()), name = "package:methods")
  attr(holder, "is_placeholder") <- TRUE
  attr(holder, "path") <- file.path(.Library, "methods")
  for (export in readRDS(file.path(.Library, "methods", "Meta", "nsInfo.rds"))$exports) {
    use <- call("{", quote(attach_methods()), call("getExportedValue", "methods", export))
    .Internal(delayedAssign(export, use, environment(), holder))
  }
}

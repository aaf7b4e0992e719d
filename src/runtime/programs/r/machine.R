# Makes a webR behave like a newly started `Rscript`. `browser/r.ts` calls it.
local({
  replace_in_base <- function(name, value) {
    unlockBinding(name, baseenv())
    assign(name, value, envir = baseenv())
  }
  read_request <- function() eval(parse("/run/request.R", encoding = "UTF-8"), baseenv())

  sleep <- function(time) {
    clock <- file("/dev/clock", "w", raw = TRUE)
    cat(format(time), file = clock)
    invisible(close(clock))
  }

  # R warns that it cannot start a shell to remove its temporary folder.
  leave <- function(save = "no", status = 0, runLast = TRUE) {
    closeAllConnections()
    suppressWarnings(.Internal(quit("no", status, FALSE)))
  }

  report <- function(kind, condition) {
    call <- deparse(conditionCall(condition))[1]
    is_ours <- call %in% c("NULL", "eval(statement, globalenv())") || startsWith(call, "parse(arguments")
    place <- if (is_ours) ":" else paste(" in", call, ":")
    cat(kind, place, " ", conditionMessage(condition), "\n", sep = "", file = stderr())
  }

  on_warning <- function(condition) {
    if (getOption("warn") >= 2) return()
    if (getOption("warn") >= 0) report("Warning", condition)
    tryInvokeRestart("muffleWarning")
  }

  on_error <- function(condition) {
    report("Error", condition)
    cat("Execution halted\n", file = stderr())
    leave(status = 1)
  }

  prepare <- function() {
    request <- read_request()
    for (name in unlist(request$imports)) try(suppressMessages(loadNamespace(name)), silent = TRUE)
    replace_in_base("Sys.sleep", sleep)
    replace_in_base("quit", leave)
    replace_in_base("q", leave)
    options(device = function(...) grDevices::pdf(NULL))
  }

  expressions_of <- function(arguments) {
    if (identical(arguments[1], "-e")) return(parse(text = arguments[2]))
    if (!file.exists(arguments[1])) {
      cat(sprintf("Fatal error: cannot open file '%s': No such file or directory\n", arguments[1]))
      leave(status = 2)
    }
    parse(arguments[1], keep.source = FALSE, encoding = "UTF-8")
  }

  run_statements <- function(arguments) {
    for (statement in expressions_of(arguments)) {
      result <- withVisible(eval(statement, globalenv()))
      # Printing looks for the program's own methods from where it is called.
      if (result$visible) eval(quote(base::print(value)), list(value = result$value), globalenv())
    }
  }

  run_program <- function() {
    request <- read_request()
    setwd(request$folder)
    set.seed(request$seed)
    if (length(request$env) > 0) do.call(Sys.setenv, request$env)
    if (!is.null(request$outputFile)) sink(request$outputFile)
    arguments <- as.character(unlist(request$arguments))
    arguments <- arguments[cumsum(!startsWith(arguments, "--")) > 0]
    own <- arguments[-seq_len(if (identical(arguments[1], "-e")) 2 else 1)]
    replace_in_base("commandArgs", function(trailingOnly = FALSE) {
      if (trailingOnly) own else c("R", "--no-echo", paste0("--file=", arguments[1]), "--args", own)
    })
    tryCatch(withCallingHandlers(run_statements(arguments), warning = on_warning), error = on_error)
    leave()
  }

  options(psetgen.machine = list(prepare = prepare, run_program = run_program))
}, envir = new.env(parent = baseenv()))

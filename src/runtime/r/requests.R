# The two ways in for jobs, which come as R literals in a file.

read_literal <- function(path) eval(parse(path, keep.source = FALSE, encoding = "UTF-8")[[1L]], baseenv())

# The loop of hosts/node/runtime/native.ts.
serve <- function() {
  input <- file("stdin", "r")
  reply <- ""
  repeat {
    writeLines(c("", paste0("psetgen-reply:", reply)), useBytes = TRUE)
    flush(stdout())
    path <- readLines(input, 1L)
    if (length(path) == 0L) break
    reply <- handle(read_literal(path))
  }
}

# Runs a command of internals.ts.
ask_worker <- function(...) webr::eval_js(json_array(json_strings(c(...))))

# To calls.ts, without waiting for it. The file with no name is a job's reply, and comes last.
post_file <- function(name, path) ask_worker("post", name, path)

# The way in for webr.ts.
inbox <- function() {
  inbox <- new.env()
  reply_path <- file.path(current$folder, "reply.json")
  jobs_path <- file.path(current$folder, "jobs.R")
  makeActiveBinding("run", function() {
    jobs <- read_literal(jobs_path)
    # It has other exercises' files in it.
    unlink(jobs_path)
    for (job in jobs) {
      reply <- handle(job)
      writeBin(charToRaw(reply), reply_path)
      post_file("", reply_path)
      unlink(reply_path)
    }
  }, inbox)
  inbox
}

scores <- scan(file("stdin"), nlines = 1, quiet = TRUE)

if (length(scores) < 3) {
  cat("too few\n")
  quit(status = 1)
}
cat(sprintf("%.2f\n", mean(sort(scores)[-c(1, length(scores))])))

scores <- scan(file("stdin"), nlines = 1, quiet = TRUE)

cat(sprintf("%.2f\n", mean(scores)))

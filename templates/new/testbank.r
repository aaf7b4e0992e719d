library(jsonlite)

seed <- #< SEED >#
set.seed(seed)
a <- sample(12:99, 1)
b <- sample(3:9, 1)
common <- list(id = "#< ID >#", seed = seed, random = list(a = a, b = b))

#< #exercise >#
cat(toJSON(c(common, list(context = sprintf("Compute $%d \\times %d$.", a, b), questions = list()))))
#< /exercise >#

#< #solution >#
cat(toJSON(c(common, list(solutions = a * b))))
#< /solution >#

library(jsonlite)

seed <- #< SEED >#
set.seed(seed)

mu <- sample(seq(160, 180, 2), 1)
sigma <- sample(5:9, 1)
x <- mu + sample(c(-12:-3, 3:12), 1)
drawn <- list(mu = mu, sigma = sigma, x = x)

#< #exercise >#
cat(toJSON(list(
  id = "#< ID >#",
  seed = seed,
  context = sprintf("Heights in a population are normal, with $\\mu = %d$ cm and $\\sigma = %d$ cm.", mu, sigma),
  questions = c(
    sprintf("Find the $z$-score of a height of %d cm.", x),
    sprintf("What is the probability that a person is taller than %d cm?", x),
    "Explain how the two results are related."
  ),
  random = drawn
)))
#< /exercise >#

#< #solution >#
z <- (x - mu) / sigma
cat(toJSON(list(
  id = "#< ID >#",
  seed = seed,
  solutions = c(
    sprintf("%.2f", z + sign(z) * 1e-9),
    sprintf("%.2f", 1 - pnorm(z)),
    sprintf("With $z = (%d - %d) / %d$, the probability is the area $1 - \\Phi(z)$ to the right of $z$.", x, mu, sigma)
  ),
  random = drawn
)))
#< /solution >#

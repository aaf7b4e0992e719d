# The helpers of the exams package that make options. They follow its documentation, and draw in their own way.

.shuffle <- function(x) x[sample.int(length(x))]

.is_apart <- function(values, others, gap) {
  is_apart <- rep(TRUE, length(values))
  for (other in others) is_apart <- is_apart & abs(values - other) >= gap * (1 - 1e-9)
  is_apart
}

# Fills `taken` up to five values. The key's rank is drawn first, so that it gives nothing away.
.fill_options <- function(taken, pool, gap) {
  below <- sample.int(5L, 1L) - 1L
  pool <- pool[.is_apart(pool, taken, gap)]
  while (length(taken) < 5L && length(pool) > 0L) {
    is_wanted <- (pool < taken[1L]) == (sum(taken < taken[1L]) < below)
    value <- c(pool[is_wanted], pool)[1L]
    taken <- c(taken, value)
    pool <- pool[.is_apart(pool, value, gap)]
  }
  taken
}

.number_pool <- function(correct, range, delta, method) {
  if (method == "runif") return(stats::runif(40L, range[1L], range[2L]))
  steps <- c(ceiling((range[1L] - correct) / delta - 1e-9), floor((range[2L] - correct) / delta + 1e-9))
  count <- max(steps[2L] - steps[1L] + 1, 0)
  correct + delta * (steps[1L] - 1 + sample.int(count, min(count, 40L)))
}

.as_schoice <- function(values, digits, format = TRUE, order = FALSE) {
  places <- if (order) order(values) else sample.int(length(values))
  questions <- values[places]
  if (!isFALSE(format) && format != "numeric") questions <- fmt(questions, digits, zeros = TRUE, trim = TRUE)
  if (isTRUE(format) || format == "latex") questions <- paste0("$", questions, "$")
  list(solutions = places == 1L, questions = questions)
}

num_to_schoice <- num2schoice <- function(correct, wrong = NULL, range = c(0.5, 1.5) * correct, delta = 1, digits = 2,
                                          method = c("runif", "delta"), sign = FALSE, format = TRUE,
                                          order = getOption("num_to_schoice_order", FALSE),
                                          maxit = getOption("num_to_schoice_maxit", Inf), verbose = TRUE) {
  method <- match.arg(method, c("runif", "delta"))
  give_up <- function(cause) {
    if (maxit < 0) stop("num_to_schoice(): ", cause, call. = FALSE)
    NULL
  }
  wrong <- utils::head(.shuffle(wrong[is.finite(wrong)]), 2L)
  taken <- as.vector(c(correct, wrong))
  is_close <- function(values, gap) any(diff(sort.int(values)) < gap * (1 - 1e-9))
  if (is_close(taken, delta) || anyDuplicated(round2(taken, digits))) return(give_up("'wrong' is too close"))
  taken <- round2(taken, digits)
  for (attempt in seq_len(min(abs(maxit), 50L))) {
    pool <- .number_pool(as.vector(correct), base::range(range), delta, method)
    if (sign) pool <- pool * sample(c(-1, 1), length(pool), replace = TRUE)
    values <- .fill_options(taken, round2(pool, digits), max(delta, 10^-digits))
    if (length(values) == 5L) return(.as_schoice(values, digits, format, order))
  }
  give_up("'range' is too small for 'delta'")
}

# Whole numbers over the range of the values, and beyond it where that is narrow.
.whole_pool <- function(values, least) {
  reach <- max(ceiling(abs(values)), least)
  sample.int(2 * reach + 1, min(2 * reach + 1, 40L)) - reach - 1
}

.cells <- function(x, lower) if (lower && is.matrix(x)) which(row(x) >= col(x)) else seq_along(x)

.cell_name <- function(x, cell, name) {
  paste0(name, "_{", if (is.matrix(x)) paste0(row(x)[cell], col(x)[cell]) else cell, "}")
}

.with_wrong_values <- function(correct, preferred, pool, delta, digits) {
  gap <- max(delta, 10^-digits)
  values <- .fill_options(round2(correct, digits), round2(.shuffle(as.numeric(preferred)), digits), gap)
  .as_schoice(.fill_options(values, pool, gap), digits)
}

matrix_to_schoice <- matrix2schoice <- function(x, y = NULL, lower = FALSE, name = "a", delta = 0.5, digits = 0) {
  cell <- .shuffle(.cells(x, lower))[1L]
  label <- .cell_name(x, cell, name)
  c(
    list(
      index = c(row = row(as.matrix(x))[cell], col = col(as.matrix(x))[cell]),
      name = paste0("$", label, c("", paste0("= ", x[cell])), "$")
    ),
    .with_wrong_values(x[cell], y, .whole_pool(x, 5 * max(delta, 1)), delta, digits)
  )
}

det_to_schoice <- det2schoice <- function(x, y = NULL, range = NULL, delta = 0.5, digits = 0) {
  correct <- x[1L, 1L] * x[2L, 2L] - x[1L, 2L] * x[2L, 1L]
  slips <- c(-correct, x[1L, 1L] * x[2L, 2L] + x[1L, 2L] * x[2L, 1L])
  pool <- c(
    if (!is.null(range)) round2(.number_pool(correct, base::range(range), delta, "runif"), digits),
    .whole_pool(c(slips, max(abs(x))^2), 5 * max(delta, 1))
  )
  .with_wrong_values(correct, if (is.null(y)) slips else y, pool, delta, digits)
}

matrix_to_mchoice <- matrix2mchoice <- function(x, y = NULL, lower = FALSE, name = "a",
                                                comparisons = c("==", "<", ">", "<=", ">="), restricted = FALSE) {
  signs <- c("==" = "=", "<" = "<", ">" = ">", "<=" = "\\le", ">=" = "\\ge", "!=" = "\\ne")
  five <- function(values) rep_len(.shuffle(values), 5L)
  for (attempt in 1:1000) {
    cells <- five(.cells(x, lower))
    operators <- five(comparisons)
    # The comparison uses the digits that are shown, and none of a float's noise.
    values <- round2(x[cells], 6L)
    others <- round2(five(if (is.null(y)) .whole_pool(x, 2) else y), 6L)
    is_hit <- operators == "==" & stats::runif(5L) < 0.5
    others[is_hit] <- values[is_hit]
    solutions <- vapply(1:5, function(index) get(operators[index], baseenv())(values[index], others[index]), NA)
    labels <- .cell_name(x, cells, name)
    claims <- paste(signs[operators], others)
    questions <- paste0("$", labels, " ", claims, "$")
    if (!anyDuplicated(questions) && (!restricted || (any(solutions) && !all(solutions)))) break
  }
  denials <- ifelse(solutions, "", paste0(" \\not", claims))
  list(questions = questions, solutions = solutions, explanations = paste0("$", labels, " = ", values, denials, "$"))
}

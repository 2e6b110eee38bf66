# Writes subsets.json: correlated data, its best subsets from leaps, and the models that step() finds.
# Run from this folder: Rscript subsets.R
library(leaps)
library(jsonlite)
set.seed(3)
n <- 70
x <- round(matrix(rnorm(n * 20), n) + 1.5 * rnorm(n), 2)
colnames(x) <- paste0("x", 0:19)
eta <- drop(x %*% (rnorm(20, sd = 0.3) * rbinom(20, 1, 0.6)))
y <- round(eta + rnorm(n), 2)
counts <- rpois(n, exp(eta / 2))
weights <- sample(1:3, n, TRUE)

best <- function(...) {
  found <- summary(regsubsets(x, y, nvmax = 20, ...))
  list(which = unname(found$which[, colnames(x)]), rss = found$rss, cp = found$cp, adjr2 = found$adjr2)
}
stepped <- function(response, family) {
  d <- data.frame(x, response)
  full <- glm(response ~ ., family, d)
  run <- function(direction) {
    start <- if (direction == "backward") full else glm(response ~ 1, family, d)
    I(names(coef(step(start, formula(full), direction = direction, trace = 0)))[-1])
  }
  sapply(c("forward", "backward", "both"), run, simplify = FALSE)
}
write_json(
  list(
    leaps = format(packageVersion("leaps")), X = unname(x), gaussian = y, poisson = counts, weights = weights,
    plain = best(), weighted = best(weights = weights),
    step = list(gaussian = stepped(y, gaussian), poisson = stepped(counts, poisson))
  ),
  "subsets.json", digits = 12, auto_unbox = TRUE
)

# Writes glmnet.json: small data sets, and their paths from glmnet at a very tight tolerance.
# Run from this folder: Rscript glmnet.R
library(glmnet)
library(jsonlite)
set.seed(1)
options(warn = 2)  # a reference that did not converge is no reference
glmnet.control(fdev = 0, devmax = 1)

make_x <- function(n, p) {
  x <- matrix(rnorm(n * p), n) + 0.7 * rnorm(n)
  round(sweep(x, 2, runif(p, 0.5, 3), "*") + 1, 2)
}
tall <- make_x(80, 6)
wide <- make_x(25, 50)
eta <- function(x) drop(scale(x[, 1:3]) %*% c(1, -0.7, 0.4))
weights <- sample(1:3, 80, replace = TRUE)
offset <- round(rnorm(80, sd = 0.3), 2)

case <- function(design, y, family, ratio = 0.01, alpha = 1, weights = NULL, offset = NULL,
                 factor = NULL, standardize = TRUE) {
  x <- get(design)
  fit <- function(...) glmnet(
    x, y, family = family, alpha = alpha,
    weights = weights, offset = offset, standardize = standardize,
    penalty.factor = if (is.null(factor)) rep(1, ncol(x)) else factor,
    thresh = 1e-22, maxit = 1e8, ...
  )
  lambdas <- fit(nlambda = 8, lambda.min.ratio = ratio)$lambda
  path <- fit(lambda = lambdas)
  # glmnet rescales the factors to sum to p; these already do.
  stopifnot(is.null(factor) || sum(factor) == ncol(x))
  options <- list(family = family, l1_ratio = alpha, sample_weight = weights, offset = offset,
                  penalty_factor = factor, standardize = standardize)
  list(design = design, y = y, options = Filter(Negate(is.null), options), lambdas = lambdas,
       intercepts = unname(path$a0), coefs = unname(t(as.matrix(path$beta))))
}

normal <- round(eta(tall) + rnorm(80), 2)
binary <- rbinom(80, 1, plogis(eta(tall)))
counts <- rpois(80, exp(eta(tall) + offset))
cases <- list(
  gaussian = case("tall", normal, "gaussian"),
  wide = case("wide", round(eta(wide) + rnorm(25), 2), "gaussian", ratio = 0.05),
  weighted = case("tall", normal, "gaussian", weights = weights, offset = offset),
  factors = case("tall", normal, "gaussian", factor = c(0, 2, 1, 0.5, 1.5, 1)),
  unstandardized = case("tall", normal, "gaussian", standardize = FALSE),
  binomial = case("tall", binary, "binomial"),
  elastic = case("tall", binary, "binomial", alpha = 0.4, weights = weights),
  poisson = case("tall", counts, "poisson", weights = weights, offset = offset)
)
write_json(list(glmnet = format(packageVersion("glmnet")), tall = tall, wide = wide, cases = cases),
           "glmnet.json", digits = 12, auto_unbox = TRUE)

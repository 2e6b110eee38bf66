# Writes survival.json: a small clustered data set with tied times, and its fits in R.
# Run from this folder: Rscript survival.R
library(survival)
library(glmnet)
library(jsonlite)
set.seed(2)
glmnet.control(fdev = 0, devmax = 1)

n <- 120
x <- round(matrix(rnorm(n * 4), n) + 0.5 * rnorm(n) + 1, 2)
cluster <- rep(1:30, each = 4)
event_time <- 10 * rexp(n, rgamma(30, 1.5, 1.5)[cluster] * exp(x %*% c(0.7, -0.5, 0.2, 0)))^0.8
censoring <- 25 * rexp(n)
exact <- round(pmin(event_time, censoring), 5)
d <- data.frame(
  exact, time = ceiling(exact), event = 1 * (event_time <= censoring), cluster,
  stratum = rep(1:2, n / 2), weight = sample(1:3, n, TRUE), shift = round(rnorm(n, sd = 0.3), 2)
)
d$entry <- floor(runif(n) * d$time) * rbinom(n, 1, 0.5)
times <- c(2, 5.5, 12)
tight <- coxph.control(eps = 1e-11, toler.chol = 1e-13, iter.max = 200, outer.max = 200)

cox <- function(ties) {
  fit <- function(formula, ...) coxph(formula, d, ties = ties, control = tight, model = TRUE, ...)
  report <- function(f) list(coef = unname(coef(f)), se = sqrt(diag(f$var)))
  plain <- fit(Surv(time, event) ~ x)
  late <- fit(Surv(entry, time, event) ~ x + strata(stratum))
  everything <- coxph(Surv(entry, time, event) ~ x + strata(stratum) + offset(shift), d,
                      weights = weight, ties = ties, control = tight)
  clustered <- coxph(Surv(entry, time, event) ~ x + strata(stratum), d, weights = weight,
                     cluster = cluster, ties = ties, control = tight)
  curve <- function(f, row) summary(survfit(f, list(x = x[row, , drop = FALSE], stratum = d$stratum[row])), times)$surv
  list(
    plain = c(report(plain), survival = list(curve(plain, 2)), concordance = plain$concordance[[6]]),
    robust = report(fit(Surv(time, event) ~ x, robust = TRUE)),
    late = c(report(late), survival = list(curve(late, 2)), concordance = late$concordance[[6]]),
    everything = report(everything),
    clustered = report(clustered)
  )
}

shared <- function(ties) {
  fit <- coxph(Surv(time, event) ~ x + frailty(cluster, method = "em", eps = 1e-12, sparse = FALSE), d,
               ties = ties, control = tight)
  history <- fit$history[[1]]
  null <- coxph(Surv(time, event) ~ x, d, ties = ties)$loglik[2]
  list(coef = unname(coef(fit)[1:4]), se = sqrt(diag(fit$var))[1:4], variance = history$theta,
       frailties = unname(exp(coef(fit)[-(1:4)])), statistic = 2 * (history$c.loglik - null))
}

# survreg models log time; these are the same fits as log hazard ratios, by the delta method.
parametric <- function(dist, robust) {
  fit <- survreg(Surv(time, event) ~ x, d, dist = dist, robust = robust,
                 control = survreg.control(rel.tolerance = 1e-13))
  beta <- -coef(fit)[-1] / fit$scale
  J <- cbind(0, -diag(4) / fit$scale, if (dist == "weibull") -beta)
  list(coef = unname(beta), se = unname(sqrt(diag(J %*% fit$var %*% t(J)))), shape = 1 / fit$scale,
       survival = 1 - psurvreg(times, fit$linear.predictors[2], fit$scale, dist))
}

lasso <- function(time, ...) {
  y <- Surv(time, d$event)
  lambdas <- glmnet(x, y, "cox", nlambda = 8, lambda.min.ratio = 0.01, ...)$lambda
  path <- glmnet(x, y, "cox", lambda = lambdas, thresh = 1e-22, maxit = 1e8, ...)
  list(lambdas = lambdas, coefs = unname(t(as.matrix(path$beta))))
}

both <- function(f) list(efron = f("efron"), breslow = f("breslow"))
kinds <- function(dist) list(model = parametric(dist, FALSE), robust = parametric(dist, TRUE))
write_json(
  list(
    survival = format(packageVersion("survival")), glmnet = format(packageVersion("glmnet")),
    X = x, data = as.list(d), times = times, cox = both(cox), frailty = both(shared),
    weibull = kinds("weibull"), exponential = kinds("exponential"),
    lasso = list(exact = lasso(d$exact), time = lasso(d$time, weights = d$weight, offset = d$shift))
  ),
  "survival.json", digits = 12, auto_unbox = TRUE
)

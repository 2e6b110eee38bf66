# Residuals, cox.zph, survfit and likelihoods from the survival package, with ties, strata,
# weights and delayed entry. Run in this folder: Rscript checks.R
library(survival)
set.seed(2)
n <- 60
d <- data.frame(a = round(rnorm(n), 2), b = round(50 + 10 * rnorm(n)), g = sample(c("p", "q", "r"), n, TRUE),
                s = rep(1:2, n / 2), w = 1.0 * sample(1:3, n, TRUE), site = rep(1:12, each = 5))
d$time <- ceiling(10 * rexp(n, exp(0.7 * d$a + rnorm(12)[d$site]))) + 1
d$event <- rbinom(n, 1, 0.8)
d$entry <- floor(d$time * runif(n) * rbinom(n, 1, 0.4))
numbers <- function(x) paste0("[", paste(ifelse(is.na(x), "NaN", format(as.numeric(x), digits = 9, trim = TRUE)), collapse = ", "), "]")
object <- function(x) paste0("{", paste0('"', names(x), '": ', x, collapse = ",\n"), "}")
out <- c(data = object(sapply(transform(d, g = as.integer(factor(g))), numbers)))
new <- data.frame(a = c(0, 1), b = c(50, 40), g = c("p", "r"), s = 1:2)
times <- c(3, 6, 12)
for (ties in c("efron", "breslow")) for (design in c("plain", "hard")) {
  fit <- if (design == "plain") coxph(Surv(time, event) ~ a + b + g, d, ties = ties) else
    coxph(Surv(entry, time, event) ~ a + b + g + strata(s), d, w, ties = ties, robust = FALSE)
  found <- c(loglik = fit$loglik[2], aic = AIC(fit))
  for (kind in c("martingale", "deviance", "score", "dfbeta")) found[kind] <- numbers(t(residuals(fit, kind)))
  found["schoenfeld"] <- numbers(apply(residuals(fit, "schoenfeld", weighted = FALSE), 2, sort))
  for (transform in c("km", "rank", "identity", "log")) found[transform] <- numbers(cox.zph(fit, transform)$table[, 1])
  curves <- lapply(1:2, function(i) survfit(fit, new[i, ]))
  for (part in c("surv", "lower", "upper")) found[part] <- numbers(sapply(curves, function(curve) summary(curve, times)[[part]]))
  found["median"] <- numbers(sapply(curves, function(curve) quantile(curve, 0.5)$quantile))
  out[paste(design, ties)] <- object(found)
}
km <- summary(survfit(Surv(entry, time, event) ~ 1, d, w, robust = FALSE))
out["kaplan_meier"] <- object(c(estimate = numbers(km$surv), lower = numbers(km$lower)))
fit <- survreg(Surv(time, event) ~ a + b, d)
median <- predict(fit, new, type = "quantile", p = 0.5)
# The delta method for log H(6) = (log 6 - x'coef) / scale, in the coefficients and log scale.
x <- cbind(1, new$a, new$b)
slope <- cbind(-x, -(log(6) - x %*% coef(fit))) / fit$scale
out["weibull"] <- object(c(loglik = fit$loglik[2], aic = AIC(fit), shape_stderr = sqrt(fit$var[4, 4]) / fit$scale,
                           median = numbers(median), log_hazard_stderr = numbers(sqrt(rowSums(slope %*% fit$var * slope)))))
profile <- function(theta) coxph(Surv(time, event) ~ a + b + frailty(site, theta = theta), d, ties = "breslow", eps = 1e-11, toler.chol = 1e-13)$history[[1]]$c.loglik
best <- optimize(profile, c(0.01, 5), maximum = TRUE, tol = 1e-7)
edge <- function(range) uniroot(function(theta) 2 * (best$objective - profile(theta)) - qchisq(0.8, 1), range, tol = 1e-8)$root
out["frailty"] <- object(c(loglik = best$objective, interval = numbers(c(edge(c(1e-3, best$maximum)), edge(c(best$maximum, 8))))))
writeLines(object(out), "checks.json")

# CR2 and CR3 standard errors and Satterthwaite's df from clubSandwich, and coxph with sampling weights.
# Run in this folder: Rscript clusters.R
library(clubSandwich)
library(survival)
set.seed(1)
sizes <- c(2, 3, 3, 4, 5, 5, 6, 8, 9, 12, 15, 18)
d <- data.frame(cluster = rep(seq_along(sizes), sizes))
d$between <- round(rnorm(12)[d$cluster], 3)
d$within <- round(rnorm(nrow(d)), 3)
eta <- 0.4 * d$between + 0.5 * d$within + 0.5 * rnorm(12)[d$cluster]
d$gaussian <- round(eta + rnorm(nrow(d)), 3)
d$binomial <- rbinom(nrow(d), 1, plogis(eta))
d$poisson <- rpois(nrow(d), exp(eta))
d$time <- round(rexp(nrow(d), exp(eta)), 4) + 0.01
d$event <- rbinom(nrow(d), 1, 0.8)
d$weight <- round(runif(nrow(d), 1, 9), 2)
numbers <- function(x) paste0("[", paste(format(x, digits = 12, trim = TRUE), collapse = ", "), "]")
object <- function(x) paste0("{", paste0('"', names(x), '": ', x, collapse = ",\n"), "}")
out <- list(data = object(sapply(d, numbers)))
for (family in c("gaussian", "binomial", "poisson")) {
  fit <- glm(d[[family]] ~ between + within, family, d, control = list(epsilon = 1e-14))
  # The last step of the fit as a plain regression, so that CR2 acts on Pearson residuals.
  root <- sqrt(fit$weights)
  working <- lm(I(root * (fit$linear.predictors + fit$residuals)) ~ 0 + I(root * model.matrix(fit)))
  test <- coef_test(working, if (family == "poisson") "CR3" else "CR2", cluster = d$cluster)
  out[[family]] <- object(c(stderr = numbers(test$SE), df = numbers(test$df_Satt)))
}
fit <- coxph(Surv(time, event) ~ between + within, d, weights = weight, robust = TRUE)
out$sampled_cox <- numbers(sqrt(diag(vcov(fit))))
writeLines(object(unlist(out)), "clusters.json")

# REML fits of mgcv, and its AR(1) fit through nlme, on a small simulated sample.
# Run in this folder: Rscript mgcv.R
suppressMessages(library(mgcv))
set.seed(1)
n <- 120
x <- round(sort(runif(n)), 4)
knots <- x[round(seq(0, n - 1, length = 12)) + 1]
f <- sin(2 * pi * x)
d <- data.frame(x, z = round(rnorm(n), 3), gaussian = round(f + rnorm(n, 0, 0.4), 3), binomial = rbinom(n, 1, plogis(2 * f)),
                poisson = rpois(n, exp(1 + f)), negative_binomial = rnbinom(n, 3, mu = exp(2 + f)))
d$series <- round(sin(2 * pi * seq_len(n) / n) + as.numeric(arima.sim(list(ar = 0.6), n, sd = 0.3)), 3)
d$counts <- rpois(n, exp(1 + f + 0.3 * d$z))
numbers <- function(x) paste0("[", paste(format(as.numeric(x), digits = 7, trim = TRUE), collapse = ", "), "]")
object <- function(x) paste0("{", paste0('"', names(x), '": ', x, collapse = ",\n"), "}")
described <- function(fit) object(c(fitted = numbers(fitted(fit)), df = sum(fit$edf)))
out <- c(data = object(sapply(d, numbers)))
families <- list(gaussian = gaussian(), binomial = binomial(), poisson = poisson(), negative_binomial = nb())
for (name in names(families)) {
  out[name] <- described(gam(d[[name]] ~ s(x, bs = "cr", k = 12), families[[name]], d, method = "REML", knots = list(x = knots)))
}
out["cyclic"] <- described(gam(gaussian ~ s(x, bs = "cc", k = 30), data = d, method = "REML", knots = list(x = c(0, 1))))
t <- seq_len(n)
fit <- gamm(d$series ~ s(t, bs = "cr", k = 30), correlation = nlme::corAR1(), method = "REML")
out["ar1"] <- object(c(fitted = numbers(fitted(fit$gam)), rho = unname(coef(fit$lme$modelStruct$corStruct, FALSE))))
fit <- gam(counts ~ z + s(x), poisson, d, method = "REML")
out["partially_linear"] <- numbers(summary(fit)$p.table["z", 1:2])
out["additive"] <- described(gam(counts ~ s(z) + s(x), poisson, d, method = "REML", select = TRUE))
writeLines(object(out), "mgcv.json")

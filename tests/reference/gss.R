# A Poisson smoothing spline with exposure, by gss. Run from this folder: Rscript gss.R
library(gss)
set.seed(1)
x <- (1:120 - 0.5) / 120
offset <- round(runif(120), 3)
y <- rpois(120, exp(1 + sin(2 * pi * x) + offset))
fit <- gssanova(y ~ x, "poisson", type = list(x = list("cubic", c(0, 1))), offset = offset, id.basis = 1:120)
at <- predict(fit, data.frame(x = x, offset = 0), se.fit = TRUE)
stored <- list(x = x, y = y, offset = offset, eta = at$fit, stderr = at$se.fit, lam = 10^(fit$nlambda - fit$theta))
jsonlite::write_json(stored, "gss.json", digits = 10, auto_unbox = TRUE)

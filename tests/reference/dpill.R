# Writes dpill.json: a few curves with noise, and KernSmooth's plug-in bandwidth for each.
# Run from this folder: Rscript dpill.R
library(KernSmooth)
library(jsonlite)
set.seed(4)
case <- function(x, y) {
  x <- round(x, 5)
  y <- round(y, 3)
  list(x = x, y = y, bandwidth = dpill(x, y))
}
u <- runif(400)
v <- rbeta(150, 2, 2)
cases <- list(
  sine = case(u, sin(4 * pi * u) + rnorm(400, sd = 0.4)),
  bump = case(v, 2 * v + exp(-50 * (v - 0.5)^2) + rnorm(150, sd = 0.2)),
  parabola = case(100 * u, 50 * u^2 + rnorm(400, sd = 5))
)
write_json(list(KernSmooth = format(packageVersion("KernSmooth")), cases = cases), "dpill.json",
           digits = 10, auto_unbox = TRUE)

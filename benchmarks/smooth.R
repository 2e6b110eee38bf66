# Time one smoothing job on a saved table. Run by smoothing.py.
suppressMessages({library(locfit); library(mgcv)})
args <- commandArgs(trailingOnly = TRUE)
d <- read.csv(args[1])
jobs <- list(
  locfit = function() locfit(y ~ lp(u, deg = 1, nn = 0, h = 0.1), d, family = "poisson", kern = "epan", ev = lfgrid(200)),
  varying = function() gam(y ~ s(u) + s(u, by = a) + s(u, by = b), binomial, d),
  poisson = function() gam(y ~ s(u, k = 40), poisson, d),
  gaulss = function() gam(list(y ~ s(u, k = 20), ~ s(u, k = 20)), gaulss(), d)
)
cat(min(replicate(3, system.time(jobs[[args[2]]]())[["elapsed"]])))

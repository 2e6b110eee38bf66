# Time a gamma frailty fit on a saved table. Run by frailty.py.
library(survival)
d <- read.csv(commandArgs(trailingOnly = TRUE)[1])
x <- as.matrix(d[grep("^x", names(d))])
seconds <- system.time(fit <- coxph(Surv(time, event) ~ x + frailty(cluster), d, ties = "breslow"))
cat(seconds[["elapsed"]], fit$history[[1]]$theta)

# Seconds for each check of a fitted Cox model. Run by checks.py.
library(survival)
d <- read.csv(commandArgs(TRUE)[1])
fit <- coxph(Surv(time, event) ~ ., d, x = TRUE)
seconds <- function(job) system.time(job)[["elapsed"]]
cat(sapply(c("martingale", "score", "schoenfeld", "dfbeta"), function(kind) seconds(residuals(fit, kind))),
    seconds(cox.zph(fit)), seconds(summary(survfit(fit, d[1:10, ]), 1:10)))

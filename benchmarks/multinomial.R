# Seconds for glmnet's grouped multinomial path, and its last deviance. Run by multinomial.py.
arguments <- commandArgs(TRUE)
suppressMessages(library(glmnet))
table <- read.csv(arguments[1])
X <- as.matrix(table[, -1])
lambdas <- as.numeric(arguments[-1])
run <- function() glmnet(X, table$y, "multinomial", lambda = lambdas, type.multinomial = "grouped", maxit = 1e7)
seconds <- min(replicate(2, system.time(fit <<- run())[["elapsed"]]))
cat(seconds, tail(deviance(fit), 1))

# Time glmnet on a saved problem. Run by paths.py.
suppressMessages(library(glmnet))
args <- commandArgs(trailingOnly = TRUE)
family <- args[1]
tight <- as.numeric(args[3])
load_doubles <- function(name) {
  file <- file.path(args[2], name)
  readBin(file, "double", file.size(file) / 8)
}
y <- load_doubles("y")
if (family == "cox") y <- matrix(y, ncol = 2, dimnames = list(NULL, c("time", "status")))
x <- matrix(load_doubles("X"), NROW(y))
lambdas <- load_doubles("lambdas")

times <- c()
while (!length(times) || (min(times) < 5 && (length(times) < 3 || sum(times) < 2) && length(times) < 200)) {
  start <- Sys.time()
  fit <- if (tight > 0) glmnet(x, y, family, lambda = lambdas, thresh = tight, maxit = 1e8)
         else glmnet(x, y, family, lambda = lambdas)
  times <- c(times, as.numeric(Sys.time() - start, units = "secs"))
}
intercepts <- if (family == "cox") 0 * fit$lambda else fit$a0
writeBin(c(min(times), rbind(intercepts, as.matrix(fit$beta))), file.path(args[2], "result"))

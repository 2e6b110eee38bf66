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
x <- if (file.exists(file.path(args[2], "rows"))) {
  starts <- load_doubles("starts")
  Matrix::sparseMatrix(i = load_doubles("rows"), p = starts, x = load_doubles("X"),
                       dims = c(NROW(y), length(starts) - 1), index1 = FALSE)
} else matrix(load_doubles("X"), NROW(y))
lambdas <- load_doubles("lambdas")
path <- function(...) {
  glmnet(x, y, family, alpha = load_doubles("penalty")[1], lambda = lambdas, standardize = is.matrix(x), ...)
}

times <- c()
again <- function() !tight && min(times) < 5 && (length(times) < 2 || sum(times) < 2) && length(times) < 200
while (!length(times) || again()) {
  start <- Sys.time()
  fit <- if (tight > 0) path(thresh = tight, maxit = 1e8) else path()
  times <- c(times, as.numeric(Sys.time() - start, units = "secs"))
}
intercepts <- if (family == "cox") 0 * fit$lambda else fit$a0
writeBin(c(min(times), rbind(intercepts, as.matrix(fit$beta))), file.path(args[2], "result"))

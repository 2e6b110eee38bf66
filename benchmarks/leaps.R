# Time an exhaustive search for the best subset of every size. Run by selection.py.
library(leaps)
d <- read.csv(commandArgs(trailingOnly = TRUE)[1])
x <- as.matrix(d[names(d) != "y"])
once <- function(i) {
  start <- Sys.time()
  regsubsets(x, d$y, nvmax = ncol(x))
  as.numeric(Sys.time() - start, units = "secs")
}
cat(min(sapply(1:20, once)))

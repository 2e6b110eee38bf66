# mgcv's held-out predictions for each table in a folder, with the time of each fit.
# Run by curves.py and additive.py. A table has y, a fold number, and covariates; fold 0 is never tested.
suppressMessages(library(mgcv))
arguments <- commandArgs(TRUE)
for (file in list.files(arguments[1], "csv$", full.names = TRUE)) {
  d <- read.csv(file, stringsAsFactors = TRUE)
  out <- data.frame(predicted = rep(NA, nrow(d)), seconds = 0)
  for (k in setdiff(unique(d$fold), 0)) {
    train <- d[d$fold != k, ]
    terms <- sapply(setdiff(names(d), c("y", "fold")), function(name) {
      distinct <- length(unique(train[[name]]))
      if (is.numeric(d[[name]]) && distinct >= 5) sprintf("s(%s, k = %d)", name, min(10, distinct - 1)) else name
    })
    out$seconds <- system.time(try(silent = TRUE, {
      fit <- gam(reformulate(terms, "y"), data = train, method = "REML", select = arguments[2] == "select")
      out$predicted[d$fold == k] <- predict(fit, d[d$fold == k, ])
    }), FALSE)[["elapsed"]]
  }
  write.csv(out, paste0(file, ".out"), row.names = FALSE)
}

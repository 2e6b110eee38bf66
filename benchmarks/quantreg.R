# Seconds for one median regression by the Frisch-Newton method, without and with preprocessing.
suppressMessages(library(quantreg))
table <- read.csv(commandArgs(trailingOnly = TRUE)[1])
x <- cbind(1, as.matrix(table[names(table) != "y"]))
for (method in c("fn", "pfn")) {
  times <- replicate(3, system.time(suppressWarnings(rq.fit(x, table$y, method = method)))[[3]])
  cat(min(times), "\n")
}

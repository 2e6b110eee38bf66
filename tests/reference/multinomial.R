# glmnet's grouped multinomial lasso and elastic net on iris, with weights.
# Run in this folder: Rscript multinomial.R
library(glmnet)
X <- as.matrix(iris[, 1:4])
w <- 1 + seq_len(150) %% 3
lambdas <- c(0.4, 0.2, 0.1, 0.03, 0.01, 0.003)
numbers <- function(x) paste0("[", paste(format(x, digits = 10, trim = TRUE), collapse = ", "), "]")
object <- function(x) paste0("{", paste0('"', names(x), '": ', x, collapse = ",\n"), "}")
out <- c(X = numbers(X), y = numbers(as.integer(iris$Species)), w = numbers(w), lambdas = numbers(lambdas))
for (alpha in c(1, 0.5)) {
  fit <- glmnet(X, iris$Species, "multinomial", w, alpha = alpha, lambda = lambdas,
                type.multinomial = "grouped", thresh = 1e-16, maxit = 1e8)
  out[paste0("coefs_", alpha)] <- numbers(sapply(fit$beta, as.matrix)) # by class, lambda and column
}
writeLines(object(out), "multinomial.json")

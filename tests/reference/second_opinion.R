# A second implementation of the published designs that penvar does not reproduce. It shares no
# code and no random numbers with penvar.
#
#     Rscript tests/reference/second_opinion.R [li yuan nadarajah liu]
#
# Each work's figures are written to second_opinion_<work>.csv beside this script. `study`, `row` and
# `column` name a cell of penvar's table. A row with a `variant` departs from our design, to test
# an explanation. `noise` is the standard error that the figure would have from 100 replicates.
suppressMessages({library(survival); library(glmnet)})
REPLICATES <- 400
cells <- NULL

record <- function(study, row, column, values, summary = mean, variant = "") {
  noise <- sd(replicate(400, summary(sample(values, 100, replace = TRUE))))
  cells <<- rbind(cells, data.frame(study, row, column, variant, value = signif(summary(values), 4),
                                    noise = signif(noise, 2), replicates = length(values)))
}
percent <- function(x) 100 * median(x)
simulate <- function(one) t(replicate(REPLICATES, one()))
decay <- function(p, rho) rho^abs(outer(1:p, 1:p, "-"))
columns <- function(n, p, rho) {
  X <- matrix(rnorm(n * p), n)
  for (j in 2:p) X[, j] <- rho * X[, j - 1] + sqrt(1 - rho^2) * X[, j]
  X
}
spread <- function(beta, kept) replace(0 * kept, kept, beta)

# The thesis's algorithm: ridge steps from the full fit, deleting what falls below a cutoff.
# `parts(beta)` gives the summed loss, its gradient and its Hessian.
scad <- function(t, lam) pmin(lam, pmax(3.7 * lam - t, 0) / 2.7)
lasso <- function(t, lam) lam + 0 * t
lqa_by_gcv <- function(parts, start, n, slope, cutoff, top) {
  best <- list(score = Inf)
  for (lam in top * 0.001^seq(0, 1, length = 30)) {
    beta <- start
    for (step in 1:200) {
      on <- beta != 0
      if (!any(on)) break
      at <- parts(beta)
      ridge <- n * slope(abs(beta[on]), lam) / abs(beta[on])
      A <- at$hessian[on, on, drop = FALSE] + diag(ridge, sum(on))
      move <- solve(A, at$gradient[on] + ridge * beta[on])
      beta[on] <- beta[on] - move
      beta[abs(beta) < cutoff] <- 0
      if (max(abs(move)) < 2e-5) break
    }
    df <- if (any(on)) sum(diag(solve(A, at$hessian[on, on, drop = FALSE]))) else 0
    score <- parts(beta)$loss / (1 - df / n)^2
    if (score < best$score) best <- list(score = score, beta = beta)
  }
  best$beta
}
partial_likelihood <- function(X, y) {
  late <- order(-y[, 1]); X <- X[late, ]; d <- y[late, 2]
  upto <- 1 * lower.tri(diag(nrow(X)), TRUE)
  function(beta) {
    eta <- drop(X %*% beta); risk <- exp(eta); total <- cumsum(risk)
    means <- upto %*% (risk * X) / total
    expected <- risk * rev(cumsum(rev(d / total)))
    list(loss = -sum(d * (eta - log(total))), gradient = -drop(crossprod(X, d - expected)),
         hessian = crossprod(X, expected * X) - crossprod(means, d * means))
  }
}

BETA <- c(0.8, 0, 0, 1, 0, 0, 0.6, 0)
TRUE_TERMS <- BETA != 0
times <- function(X, sign = -1, frailty = 1) {
  eta <- drop(X %*% BETA)
  failure <- rexp(nrow(X), frailty * exp(eta))
  end <- rexp(nrow(X), 1 / (runif(1, 1, 3) * exp(sign * eta)))
  Surv(pmin(failure, end), failure <= end)
}
cox <- function(X, y) coxph.fit(X, y, NULL, NULL, NULL, coxph.control(), NULL, "breslow", NULL)$coefficients
time_errors <- function(estimates) {
  fresh <- columns(1000, 8, 0.5)
  colMeans((exp(-fresh %*% estimates) - drop(exp(-fresh %*% BETA)))^2)
}
linear_errors <- function(estimates, truth, V) colSums((estimates - truth) * (V %*% (estimates - truth)))

li <- function() {
  runs <- simulate(function() {
    X <- columns(60, 8, 0.5); y <- drop(X %*% c(3, 1.5, 0, 0, 2, 0, 0, 0)) + rnorm(60)
    G <- crossprod(X); full <- summary(lm(y ~ X - 1))$coefficients
    parts <- function(beta) {
      r <- drop(y - X %*% beta)
      list(loss = sum(r^2) / 2, gradient = -drop(crossprod(X, r)), hessian = G)
    }
    zeros <- function(slope, cutoff) sum(lqa_by_gcv(parts, full[, 1], 60, slope, cutoff, 3)[-c(1, 2, 5)] == 0)
    c(zeros(scad, 1e-3), zeros(lasso, 1e-3), zeros(scad, full[, 2] / 2), zeros(lasso, full[, 2] / 2))
  })
  for (k in 1:4) record("li-2.3", paste("n = 60, σ = 1;", c("lasso, GCV", "SCAD, GCV")[1 + k %% 2]), "right 0s",
                        runs[, k], variant = if (k > 2) "deleting below half a standard error" else "")

  runs <- simulate(function() {
    X <- columns(100, 8, 0.5); y <- times(X); full <- cox(X, y); parts <- partial_likelihood(X, y)
    fits <- cbind(lqa_by_gcv(parts, full, 100, scad, 1e-3, 0.6), lqa_by_gcv(parts, full, 100, lasso, 1e-3, 0.6),
                  spread(cox(X[, TRUE_TERMS], y), TRUE_TERMS), full)
    errors <- time_errors(fits); linear <- linear_errors(fits, BETA, decay(8, 0.5))
    c(errors[1:3] / errors[4], linear[1:3] / linear[4], colSums(fits[!TRUE_TERMS, 1:2] == 0))
  })
  rows <- paste("n = 100;", c("SCAD, GCV", "lasso, GCV", "oracle"))
  for (k in 1:3) record("li-4.1", rows[k], "MRME", runs[, k], percent)
  for (k in 1:2) record("li-4.1", rows[k], "MRME", runs[, 3 + k], percent, "error of the linear predictor")
  for (k in 1:2) record("li-4.1", rows[k], "right 0s", runs[, 6 + k])

  for (design in list(c(100, 2), c(20, 20))) {
    pairs <- design[2] == 2
    runs <- simulate(function() {
      id <- rep(1:design[1], each = design[2]); X <- columns(length(id), 8, 0.5)
      y <- times(X, frailty = rexp(design[1])[id])
      shared <- function(Z) suppressWarnings(coxph(y ~ Z + frailty(id, sparse = TRUE), ties = "breslow"))
      full <- shared(X); pseudo <- cox(X, y); oracle <- if (pairs) shared(X[, TRUE_TERMS]) else full
      errors <- time_errors(cbind(coef(full), pseudo, spread(coef(oracle)[1:3], TRUE_TERMS)))
      c(coef(full)[1], sqrt(full$var[1, 1]), pseudo[1], errors[2:3] / errors[1], coef(oracle)[2:3], sqrt(diag(oracle$var))[2:3])
    })
    row <- paste0(design[1], " of ", design[2], "; ", c("frailty", "pseudo-likelihood"))
    record("li-4.3", row[1], "SD", runs[, 1], mad); record("li-4.3", row[1], "SE", runs[, 2], median)
    record("li-4.3", row[2], "SD", runs[, 3], mad); record("li-4.3", row[2], "error ratio", runs[, 4], median)
    if (pairs) {
      record("li-4.4", "100 pairs; oracle", "MRME", runs[, 5], percent)
      for (k in 1:2) for (column in c("SD", "SE"))
        record("li-4.5", paste0("best subset; β", c(4, 7)[k]), column, runs[, k + if (column == "SD") 5 else 7],
               if (column == "SD") mad else median, "the true terms given")
    }
  }
}

# The knots of the lasso are found on a fine grid. GCV is tried at them and halfway between them.
yuan <- function() {
  models <- list("yuan-4.1" = list(c(3, 1.5, 0, 0, 2, 0, 0, 0), 3), "yuan-4.3" = list(c(5, rep(0, 7)), 2))
  for (study in names(models)) {
    beta <- models[[study]][[1]]
    runs <- simulate(function() {
      X <- columns(20, 8, 0.5); y <- drop(X %*% beta) + rnorm(20, sd = models[[study]][[2]])
      Z <- scale(X); y <- y - mean(y); G <- crossprod(Z)
      grid <- max(abs(crossprod(Z, y))) / 20 * c(0.0005^seq(0, 1, length = 600), 0)
      B <- as.matrix(glmnet(Z, y, lambda = grid, standardize = FALSE, intercept = FALSE, thresh = 1e-12)$beta)
      size <- colSums(B != 0); rss <- colSums((y - Z %*% B)^2); least <- rss[length(rss)]
      knots <- which(c(diff(size) != 0, TRUE))
      middles <- sapply((grid[knots[-1]] + head(grid[knots], -1)) / 2, function(lam) which.min(abs(grid - lam)))
      ridge <- function(k) diag(ifelse(B[, k] == 0, 0, 20 * grid[k] / abs(B[, k])))
      gcv <- rss / (1 - sapply(seq_along(grid), function(k) sum(diag(solve(G + ridge(k), G, tol = 0)))) / 20)^2
      best <- function(scores, among) among[which.min(scores[among])]
      picks <- c(best(rss / (least / 11) + 2 * size, knots), best(gcv, c(knots, middles)),
                 best(rss / (least / 20) + 2 * size, knots), best(gcv, knots), best(gcv, seq_along(grid)))
      c(size[picks], linear_errors(B[, picks] / attr(Z, "scaled:scale"), beta, decay(8, 0.5)))
    })
    variants <- c("", "", "variance estimated as RSS / n", "searching the knots only", "searching a fine grid")
    for (k in 1:5) for (m in 1:2)
      record(study, c("Cp", "GCV", "Cp", "GCV", "GCV")[k], c("size", "mean ME")[m], runs[, k + 5 * (m - 1)],
             variant = variants[k])
  }
}

# No selector can be expected to beat the fit that is given the true terms.
nadarajah <- function() {
  for (omega in c(0, 1 / 4)) {
    runs <- replicate(REPLICATES, {
      X <- cbind(1, columns(100, 4, 0.5)); beta <- c(0.5, 0.5, 0.6, 0, 0); kept <- beta != 0
      y <- rpois(100, exp(drop(X %*% beta)) * if (omega) rgamma(100, 1 / omega, 1 / omega) else 1)
      fit <- function(Z) glm.fit(Z, y, family = poisson())$coefficients
      V <- diag(5); V[-1, -1] <- decay(4, 0.5)
      errors <- linear_errors(cbind(spread(fit(X[, kept]), kept), fit(X)), beta, V)
      errors[1] / errors[2]
    })
    record("nadarajah-5.3", paste0("ω = ", if (omega) "1/4" else "0", "; PEL"), "MRME", runs, percent, "the true terms given")
  }
  for (rho in c(0.3, 0.5)) {
    runs <- simulate(function() {
      X <- columns(100, 8, rho); y <- times(X, sign = 1); full <- cox(X, y)
      fits <- cbind(lqa_by_gcv(partial_likelihood(X, y), full, 100, scad, 1e-3, 0.6),
                    spread(cox(X[, TRUE_TERMS], y), TRUE_TERMS), full)
      errors <- linear_errors(fits, BETA, decay(8, rho))
      errors[1:2] / errors[3]
    })
    study <- if (rho == 0.3) "nadarajah-6.1" else "nadarajah-6.3"
    record(study, "n = 100; SCAD, GCV", "MRME", runs[, 1], percent)
    record(study, "n = 100; PEL", "MRME", runs[, 2], percent, "the true terms given")
  }
}

sis_ranks <- function(X, y) rank(-abs(drop(cor(X, y))))
liu <- function() {
  runs <- simulate(function() {
    id <- rep(1:50, sample(2:10, 50, TRUE)); t <- unlist(lapply(split(runif(length(id)), id), sort))
    X <- columns(50, 1000, 0.4)[id, ]; noise <- columns(50, 10, 0.5)[cbind(id, sequence(tabulate(id)))]
    for (i in which(duplicated(id))) X[i, ] <- X[i - 1, ] + (t[i] - t[i - 1]) * rnorm(1000)
    curves <- cbind(5 * (t > 0.4), 3 + t, 3 * (2 - 3 * t)^2, 6 * sin(2 * pi * t), 3 * exp(t / (t + 1)))
    ranks <- sis_ranks(X, rowSums(curves * X[, 1:5]) + sqrt(0.5) * noise)[1:5]
    cuts <- length(id)^c(1, 0.8)
    c(ranks[4] <= cuts / log(cuts), ranks[4], max(ranks))
  })
  record("liu-5.7", "ρ = 0.4; sis, 1d", "p4", runs[, 1])
  record("liu-5.7", "ρ = 0.4; sis, 1d", "p4", runs[, 2], variant = "the cut-off as printed")
  record("liu-5.8", "ρ = 0.4; sis", "rank 4", runs[, 3]); record("liu-5.9", "ρ = 0.4; sis", "M 50%", runs[, 4], median)

  runs <- simulate(function() {
    id <- rep(1:100, sample(2:10, 100, TRUE)); t <- sample(1:10, length(id), TRUE) / 10; X <- columns(100, 7, 0.5)
    snps <- apply(X, 2, function(x) (x <= quantile(x, 0.25)) + (x <= quantile(x, 0.75)))
    share <- function(Z, variance) {
      genetic <- drop(Z[id, c(1, 4, 7)] %*% c(3, 1.5, 2))
      100 * var(genetic) / var(genetic + exp(3 * t) + rnorm(length(id), sd = sqrt(variance)))
    }
    c(share(snps, 5.77), share(snps, 0), share(X, 5.77))
  })
  variants <- c("the true coefficients", "the true coefficients, and no noise", "the true coefficients, of normal columns")
  for (k in 1:3) record("liu-6.4", "p = 1000; scad, bic", "heritability %", runs[, k], variant = variants[k])

  true <- c(2, 100, 400, 600, 1000)
  runs <- simulate(function() {
    Z <- columns(400, 1001, 0.8); X <- 2 * pnorm(Z[, -1]) - 1
    ranks <- function(u, scale) {
      curves <- cbind(u > 0.4, (1 + u) / 2, scale * (2 - 3 * u)^2, sin(2 * pi * u), exp(u / (u + 1)) / 2)
      sis_ranks(X, rpois(400, exp(rowSums(curves * X[, true]))))[true]
    }
    c(ranks(pnorm(Z[, 1]), 0.5), ranks(pnorm(Z[, 1]), 1), ranks(runif(400), 1))
  })
  variants <- c("", "β₄₀₀ as printed", "β₄₀₀ as printed, and u independent of X")
  for (k in 1:3) {
    own <- runs[, 5 * k - 4:0]
    record("liu-7.13", "sis, 1d", "p2", own[, 1] <= 66, variant = variants[k])
    for (j in c(1, 3)) record("liu-7.14", "sis", paste("rank", true[j]), own[, j], variant = variants[k])
    record("liu-7.15", "sis", "M 50%", apply(own, 1, max), median, variants[k])
  }
}

folder <- dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE)))
works <- commandArgs(TRUE)
for (work in if (length(works)) works else c("li", "yuan", "nadarajah", "liu")) {
  set.seed(1); cells <- NULL
  get(work)()
  write.csv(cells, file.path(folder, paste0("second_opinion_", work, ".csv")), row.names = FALSE)
}

# A causal forest, or BART with a propensity, at the package's defaults on one thread.
# Usage: Rscript effect.R DATA.csv grf|dbarts all|treated SEED
# The columns are y, d, perhaps cluster, and the covariates.
args <- commandArgs(trailingOnly = TRUE)
data <- read.csv(args[1], stringsAsFactors = TRUE)
target <- args[3]
seed <- as.integer(args[4])
covariates <- data[setdiff(names(data), c("y", "d", "cluster"))]
x <- do.call(cbind, lapply(covariates, function(column) {
  if (is.factor(column)) diag(nlevels(column))[column, , drop = FALSE] else column
}))
colnames(x) <- paste0("x", seq_len(ncol(x)))

causal_forest <- function() {
  forest <- grf::causal_forest(x, data$y, data$d,
    clusters = data[["cluster"]], num.threads = 1, seed = seed
  )
  average <- grf::average_treatment_effect(forest, target.sample = target)
  list(estimate = average[[1]], se = average[[2]], effects = forest$predictions[, 1])
}

# The estimate and its error are the posterior's mean and standard deviation.
bart <- function() {
  chance <- colMeans(pnorm(dbarts::bart(x, data$d, verbose = FALSE)$yhat.train))
  inputs <- function(d) cbind(x, chance, d)
  fit <- dbarts::bart(inputs(data$d), data$y, inputs(1 - data$d), verbose = FALSE)
  link <- if (all(data$y %in% 0:1)) pnorm else identity
  draws <- sweep(link(fit$yhat.train) - link(fit$yhat.test), 2, 2 * data$d - 1, "*")
  averages <- rowMeans(draws[, target == "all" | data$d == 1])
  list(estimate = mean(averages), se = sd(averages), effects = colMeans(draws))
}

set.seed(seed)
invisible(loadNamespace(args[2]))
time <- system.time(answer <- list(grf = causal_forest, dbarts = bart)[[args[2]]]())
cat(sprintf(
  '{"estimate": %.9g, "se": %.9g, "cpu": %f, "effects": [%s]}\n',
  answer$estimate, answer$se, time[["user.self"]] + time[["sys.self"]],
  paste(signif(answer$effects, 6), collapse = ",")
))

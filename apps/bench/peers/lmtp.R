# lmtp's sequentially doubly robust estimator on one of its own data sets, with its default learners.
# Usage: Rscript lmtp.R DATA.csv
suppressMessages(library(lmtp))
path <- commandArgs(trailingOnly = TRUE)[1]
data <- read.csv(path)

lowered <- function() {
  lower <- function(data, name) data[[name]] - (data[[name]] >= 2)
  lmtp_sdr(data, paste0("A_", 1:4), "Y", time_vary = as.list(paste0("L_", 1:4)),
           shift = lower, mtp = TRUE, folds = 5)
}
treated <- function() {
  lmtp_sdr(data, "A", paste0("Y", 1:5), baseline = paste0("W", 1:5), cens = paste0("C", 1:5),
           compete = paste0("D", 1:5), shift = static_binary_on, mtp = FALSE,
           outcome_type = "survival", folds = 5)
}

is_survival <- "D1" %in% names(data)
set.seed(1)
time <- system.time(fit <- suppressWarnings(if (is_survival) treated() else lowered()))
# For an event, lmtp reports one minus the risk.
answer <- if (is_survival) 1 - fit$estimate@x else fit$estimate@x
cat(sprintf('{"cpu": %f, "answer": %f, "se": %f}\n',
            time[["user.self"]] + time[["sys.self"]], answer, fit$estimate@std_error))

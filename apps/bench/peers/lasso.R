# glmnet's cross-validated lasso. Usage: Rscript lasso.R DATA.csv RUNS TRAINING_ROWS FOLDS
suppressMessages(library(glmnet))
args <- commandArgs(trailingOnly = TRUE)
data <- read.csv(args[1], colClasses = "numeric")
runs <- as.integer(args[2])
training <- seq_len(as.integer(args[3]))
folds <- as.integer(args[4])

x <- as.matrix(data[names(data) != "y"])
x_training <- x[training, ]
y_training <- data$y[training]

set.seed(1)
invisible(cv.glmnet(x_training[1:200, 1:20], y_training[1:200], nfolds = folds))
seconds <- numeric(runs)
for (run in seq_len(runs)) {
  time <- system.time(fit <- cv.glmnet(x_training, y_training, nfolds = folds))
  seconds[run] <- time[["user.self"]] + time[["sys.self"]]
}
errors <- predict(fit, x[-training, ], s = "lambda.min") - data$y[-training]
cat(sprintf('{"cpu": %f, "answer": %f}\n', median(seconds), sqrt(mean(errors^2))))

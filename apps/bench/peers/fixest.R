# Least squares with firm and year effects, clustered by firm.
# Usage: Rscript fixest.R DATA.csv RUNS
suppressMessages(library(fixest))
setFixest_nthreads(1)
args <- commandArgs(trailingOnly = TRUE)
data <- read.csv(args[1], colClasses = "numeric")

study <- function() coeftable(feols(y ~ d + x1 + x2 + x3 | firm + year, data, cluster = ~firm))[1, 1]

answer <- study()
seconds <- replicate(as.integer(args[2]), sum(system.time(study())[c("user.self", "sys.self")]))
cat(sprintf('{"cpu": %f, "answer": %f}\n', median(seconds), answer))

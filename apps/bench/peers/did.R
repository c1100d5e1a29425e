# The did package's cells and averages, with its defaults but analytic errors.
# Usage: Rscript did.R DATA.csv RUNS
suppressMessages(library(did))
data.table::setDTthreads(1)
args <- commandArgs(trailingOnly = TRUE)
data <- read.csv(args[1], colClasses = "numeric")
runs <- as.integer(args[2])

study <- function(data) {
  cells <- att_gt(
    yname = "y", tname = "time", idname = "id", gname = "cohort", xformla = ~ x1 + x2 + x3,
    data = data, control_group = "notyettreated", base_period = "universal",
    bstrap = FALSE, cband = FALSE
  )
  aggte(cells, type = "dynamic")
  aggte(cells, type = "simple")$overall.att
}

invisible(study(data[data$id < 1000, ]))
seconds <- numeric(runs)
for (run in seq_len(runs)) {
  time <- system.time(answer <- study(data))
  seconds[run] <- time[["user.self"]] + time[["sys.self"]]
}
cat(sprintf('{"cpu": %f, "answer": %f}\n', median(seconds), answer))

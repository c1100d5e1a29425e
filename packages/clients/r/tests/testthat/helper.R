set.seed(1)
trial <- data.frame(x = rnorm(300), d = rbinom(300, 1, 0.5))
trial$y <- trial$x + 2 * trial$d + rnorm(300)
study <- list(model = "effect", outcome = "y", treatment = "d", covariates = list("x"), learner = "ols")

# What `riesz run` prints for a study on a file.
command_line <- function(study, data, ...) {
  path <- tempfile(fileext = ".json")
  on.exit(unlink(path))
  writeBin(charToRaw(enc2utf8(jsonlite::toJSON(study, auto_unbox = TRUE))), path)
  arguments <- c(engine_path(), "run", path, "--data", data, ...)
  processx::run("node", arguments, encoding = "UTF-8")$stdout
}

expect_numbers_of_file <- function(fit, study, data) {
  expected <- jsonlite::fromJSON(command_line(study, data, "--json"))
  expect_identical(fit$estimates, expected$estimates)
  expect_identical(unname(fit$covariance), expected$covariance)
}

in_checkout <- function(path) {
  skip_if(Sys.getenv("RIESZ_CHECKOUT") == "", "RIESZ_CHECKOUT is not set")
  file.path(Sys.getenv("RIESZ_CHECKOUT"), path)
}

leftovers <- function(folder = tempdir()) list.files(folder, "^riesz-")

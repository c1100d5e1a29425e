test_that("errors and warnings are conditions with their codes", {
  error <- expect_error(riesz_run(study, trial, outcome = "Y_"), class = "riesz_unknown_column")
  expect_s3_class(error, "riesz_error")
  expect_equal(error$code, "unknown-column")
  expect_error(riesz_run(study, trial, trim = NA), class = "riesz_invalid_option")
  expect_error(riesz_run(study, trial, covariates = y ~ x), class = "riesz_invalid_option")
  waiting <- transform(trial, x = as.difftime(x, units = "days"))
  expect_warning(riesz_run(study, waiting), class = "riesz_durations")
  expect_length(leftovers(), 0)
})

test_that("a number in a study keeps all its digits", {
  expect_identical(riesz_run(study, trial, level = 1 - 1 / 30)$level, 1 - 1 / 30)
})

test_that("the names of a vector count only where a key takes an object", {
  named <- riesz_run(
    study, trial,
    covariates = c(age = "x"), outcome = c(main = "y"), level = c(usual = 0.9), derived = c(twice = "2 * effect")
  )
  plain <- riesz_run(study, trial, level = 0.9, derived = list(twice = "2 * effect"))
  expect_identical(named$estimates, plain$estimates)
})

test_that("without Node, the message says how to get it", {
  Sys.setenv(RIESZ_NODE = tempfile())
  on.exit(Sys.unsetenv("RIESZ_NODE"))
  expect_error(riesz_run(study, trial), "nodejs.org", class = "riesz_no_node")
})

test_that("an interrupt stops the engine and leaves no file", {
  skip_on_os("windows")
  call <- 'tryCatch(
    riesz::riesz_effect("design:effect?n=5000", "y", "d", covariates = "x_1", learner = "forest",
      repeats = 5000, threads = 1, progress = TRUE),
    interrupt = function(...) invisible())
    cat(length(dir(tempdir(), "^riesz-")), length(ps::ps_children(ps::ps_handle())))'
  rscript <- file.path(R.home("bin"), "Rscript")
  r <- processx::process$new(rscript, c("-e", call), stdout = "|", stderr = "|", cleanup_tree = TRUE)
  while (r$is_alive() && !grepl("\r[", r$read_error(), fixed = TRUE)) r$poll_io(100)
  expect_true(r$is_alive())
  r$interrupt()
  expect_equal(r$read_all_output(), "0 0")
})

test_that("when R is killed, the engine ends and leaves no file", {
  skip_on_os("windows")
  call <- 'riesz::riesz_effect(data.frame(x = rnorm(5000), y = rnorm(5000), d = 0:1), "y", "d",
    covariates = "x", learner = "forest", repeats = 5000, threads = 1, progress = TRUE)'
  dir.create(folder <- tempfile())
  rscript <- file.path(R.home("bin"), "Rscript")
  r <- processx::process$new(rscript, c("-e", call), stderr = "|", env = c("current", TMPDIR = folder))
  while (r$is_alive() && !grepl("\r[", r$read_error(), fixed = TRUE)) r$poll_io(100)
  engine <- ps::ps_children(r$as_ps_handle())[[1]]
  is_running <- function() tryCatch(ps::ps_status(engine) != "zombie", error = function(...) FALSE)
  files <- function() dir(folder, "^riesz-", recursive = TRUE, include.dirs = TRUE)
  expect_length(files(), 1)
  r$kill()
  for (attempt in 1:600) if (is_running()) Sys.sleep(0.05)
  expect_false(is_running())
  expect_length(files(), 0)
})

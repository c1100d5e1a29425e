draw <- function(values) values[sample(length(values), 300, replace = TRUE)]

test_that("every column type gives the numbers of the same columns in a CSV file", {
  set.seed(2)
  times <- as.POSIXct("2021-03-13 23:30:15", "America/New_York") + 3600 * 29 * 0:30
  frame <- tibble::tibble(
    y = trial$y, d = trial$d == 1, count = draw(c(1:20, NA)), flag = draw(c(TRUE, FALSE, NA)),
    text = draw(c("\u5317\u4eac", "a,b", 'say "x"', NA)), grade = factor(draw(c("lo", "mid", "hi"))),
    day = draw(as.Date(c("2020-02-29", "1950-01-01", "2001-05-05", NA))), zoned = draw(times),
    wait = as.difftime(draw(c(6, 12, 36)), units = "hours"), tiny = trial$x * 1e-7,
    id = bit64::as.integer64("4611686018427387904") + draw(1:40), unused = list(1:2)
  )
  names(frame)[names(frame) == "tiny"] <- "gr\u00f6\u00dfe in $(cm), 50%\\"
  study$covariates <- setdiff(names(frame), c("y", "d", "id", "unused"))
  study[c("cluster", "missing", "learner")] <- list("id", "indicator", "ridge")

  written <- lapply(frame[names(frame) != "unused"], function(column) {
    if (inherits(column, "difftime")) column <- as.double(column, units = "days")
    text <- if (identical(class(column), "numeric")) sprintf("%.17g", column) else as.character(column)
    ifelse(is.na(text), "", paste0('"', gsub('"', '""', text), '"'))
  })
  lines <- c(paste0('"', names(written), '"', collapse = ","), do.call(paste, c(unname(written), sep = ",")))
  path <- tempfile(fileext = ".csv")
  writeLines(enc2utf8(lines), path, useBytes = TRUE)

  fit <- suppressWarnings(riesz_run(study, frame))
  expect_numbers_of_file(fit, study, path)
  expect_equal(fit$clusters, 40)
})

test_that("labelled columns give the numbers of their Stata file", {
  set.seed(3)
  frame <- trial
  frame$d <- haven::labelled(trial$d, c(control = 0, treated = 1))
  frame$region <- haven::labelled(draw(c(1, 2, 7)), c(north = 1, south = 2, east = 7))
  frame$age <- haven::labelled(draw(c(20:60, haven::tagged_na("a"))), c(refused = haven::tagged_na("a")))
  study[c("covariates", "missing", "where")] <- list(c("x", "region", "age"), "drop", "region != 'east'")
  path <- tempfile(fileext = ".dta")
  haven::write_dta(frame, path)
  expect_numbers_of_file(suppressWarnings(riesz_run(study, frame)), study, path)
})

test_that("the codes that SPSS declares missing are missing", {
  frame <- trial
  frame$x <- haven::labelled_spss(c(-9, 98, trial$x[-(1:2)]), na_values = -9, na_range = c(90, 99))
  expect_equal(nobs(suppressWarnings(riesz_run(study, frame, missing = "drop"))), 298)
})

test_that("mpdta gives the numbers of the command line", {
  skip_if(Sys.getenv("RIESZ_DATA") == "", "RIESZ_DATA is not set")
  path <- file.path(Sys.getenv("RIESZ_DATA"), "mpdta.csv")
  keys <- list(
    unit = "countyreal", time = "year", cohort = "first.treat", outcome = "lemp",
    covariates = list("lpop"), learner = "ols"
  )
  # read.csv can miss the nearest double by one step, and the JSON parser does not.
  frame <- read.csv(path, colClasses = "character")
  frame[] <- lapply(frame, function(text) jsonlite::fromJSON(paste0("[", toString(text), "]")))
  fit <- suppressWarnings(do.call(riesz_did, c(list(frame), keys)))
  expect_numbers_of_file(fit, c(model = "did", keys), path)
})

test_that("unusable data is refused", {
  nested <- trial
  nested$x <- matrix(0, 300, 2)
  expect_error(riesz_run(study, nested), class = "riesz_nested_column")
  expect_error(riesz_run(study, trial[0, ]), class = "riesz_invalid_data")
  expect_error(riesz_run(study, as.matrix(trial)), class = "riesz_invalid_data")
})

test_that("labels that are not valid UTF-8 stay apart, and a study can name them", {
  towns <- c("M\xfcnster", "M\xf6nster", iconv("M\u00e4nster", "UTF-8", "latin1"))
  frame <- transform(trial, town = rep(towns, 100))
  expect_length(riesz_run(study, frame, by = "town")$groups$levels$label, 3)
  frame$d <- factor(frame$town, towns)
  named <- riesz_run(study, frame, treated = towns[3], control = towns[2])
  expect_equal(named$options[c("treated", "control")], list(treated = "M\u00e4nster", control = "M<f6>nster"))
})

test_that("a factor is a category as it is, and its first level is the reference", {
  frame <- transform(trial, site = factor(rep(101:130, 10)))
  frame$d <- factor(rep(c("high", "low", "none"), each = 100), c("unused", "none", "low", "high"))
  frame <- frame[order(sin(1:300)), ]
  fit <- suppressWarnings(riesz_run(study, frame, covariates = c("x", "site")))
  expect_setequal(fit$estimates$name[1:2], c("low - none", "high - none"))
  expect_false("numbers-as-text" %in% fit$warnings$code)
})

test_that("a factor of ids gives the fixed effects of lm, and is never told to become numbers", {
  frame <- transform(trial, id = factor(c(rep(1:75, each = 2), 76:225)))
  fit <- suppressWarnings(riesz_partially_linear(frame, "y", "d", covariates = "id", learner = "ols", folds = 1))
  expect_equal(coef(fit)[[1]], coef(lm(y ~ d + id, frame))[["d"]], tolerance = 1e-6)
  frame$x <- factor(1:300)
  expect_error(riesz_run(study, frame), "Leave it out.", fixed = TRUE, class = "riesz_suspected_id")
})

test_that("a float from Stata is the decimal that was typed", {
  floats <- readBin(writeBin(c(0.1, 0.2, 0.3), raw(), size = 4), "double", 3, size = 4)
  frame <- trial
  frame$dose <- structure(rep(floats, 100), format.stata = "%9.0g")
  expect_equal(nobs(riesz_run(study, frame, where = "dose <= 0.2")), 200)
})

test_that("each model has the arguments of the study schema", {
  snake <- function(key) gsub("([A-Z])", "_\\L\\1", key, perl = TRUE)
  for (branch in jsonlite::read_json(in_checkout("packages/study/study.schema.json"))$allOf) {
    own <- getExportedValue("riesz", paste0("riesz_", snake(branch$`if`$properties$model$const)))
    keys <- setdiff(names(branch$then$properties), c("model", "$schema", "version"))
    expect_setequal(names(formals(own)), c(snake(keys), "progress"))
  }
})

r_blocks <- function(path) {
  page <- paste(readLines(in_checkout(path), encoding = "UTF-8"), collapse = "\n")
  regmatches(page, gregexpr("(?s)(?<=```r\n).*?(?=```)", page, perl = TRUE))[[1]]
}

test_that("the calls beside those of did and lmtp run", {
  set.seed(4)
  mpdta <- expand.grid(countyreal = 1:90, year = 2003:2005)
  mpdta <- transform(mpdta, first.treat = c(0, 2004, 2005), lpop = rnorm(90), lemp = rnorm(270))
  visits <- transform(trial, x1 = x, x2 = rnorm(300), a1 = d, a2 = rbinom(300, 1, 0.5))
  ours <- sub("(?s).*# Riesz\n", "", r_blocks("docs/coming-from.md"), perl = TRUE)
  fits <- lapply(ours, function(text) suppressWarnings(eval(parse(text = text))))
  expect_equal(vapply(fits, `[[`, "", "model"), c("did", "sequence"))
  events <- generics::tidy(fits[[1]])
  expect_equal(events$event.time[match(c("overall", "event=-2", "event=1"), events$term)], c(NA, -2, 1))
  pdf(NULL)
  on.exit(dev.off())
  plot(fits[[1]])
  expect_equal(findInterval(c(-2, 1), par("usr")[1:2]), c(1, 1))
})

test_that("the examples of the manual run", {
  blocks <- r_blocks("docs/r.md")
  before <- setwd(tempdir())
  on.exit(setwd(before))
  pdf(NULL)
  on.exit(dev.off(), add = TRUE)
  suppressWarnings(eval(parse(text = blocks), new.env(parent = globalenv())))
  expect_true(file.exists("effect.html"))
})

test_that("the panel paper has the numbers that it quotes, and ends in its files", {
  skip_if(Sys.getenv("RIESZ_DATA") == "", "RIESZ_DATA is not set")
  blocks <- r_blocks("docs/tutorials/panel.md")
  file.copy(file.path(Sys.getenv("RIESZ_DATA"), "mpdta.csv"), tempdir())
  before <- setwd(tempdir())
  on.exit(setwd(before))
  paper <- new.env(parent = globalenv())
  eval(parse(text = blocks), paper)
  expect_output(print(paper$fit), "is -0.0323 (95% CI -0.0558 to -0.0087)", fixed = TRUE)
  expect_equal(round(paper$trends$breakdown[["relative_magnitudes"]], 1), 0.4)
  expect_match(readLines("table.tex"), "Baseline.*No covariates.*Never treated", all = FALSE)
  expect_match(readLines("trends.svg"), "relative", all = FALSE, ignore.case = TRUE)
  expect_true(all(file.size(c("event-study.pdf", "appendix.html", "results.json")) > 1000))
})

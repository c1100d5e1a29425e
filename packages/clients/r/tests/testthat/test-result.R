grouped <- transform(trial, side = ifelse(x > 0, "<b>", "low"))
fit <- riesz_run(study, grouped, by = "side")

test_that("it prints and weighs as the command line does", {
  paths <- tempfile(fileext = c(".dta", ".csv"))
  haven::write_dta(grouped, paths[1])
  flags <- c("--by", "side", "--export-weights", paths[2], "--weights-of", "effect")
  printed <- command_line(study, paths[1], flags)
  expect_identical(paste0(capture.output(fit), "\n", collapse = ""), enc2native(printed))
  expect_equal(weights(fit), read.csv(paths[2])[-1], tolerance = 1e-14)
})

test_that("influence values are those of a mean, on the rows that were kept", {
  mean <- riesz_custom(trial, means = list(mean = list(of = "y")), where = "d == 1")
  kept <- which(trial$d == 1)
  expect_equal(influence(mean), data.frame(row = kept, influence = trial$y[kept] - coef(mean)[[1]]))
  expect_error(influence(mean, "men"), 'nearest names are "mean"', class = "riesz_unknown_estimate")
})

test_that("values that were too many to keep are fetched by name", {
  frame <- data.frame(y = sin(1:1e5))
  means <- lapply(setNames(1:24, paste0("m", 1:24)), function(k) list(of = paste(k, "* y")))
  many <- riesz_custom(frame, means = means, folds = 1)
  expect_equal(influence(many, "m24")$influence, 24 * (frame$y - mean(frame$y)))
})

test_that("the usual methods agree with the estimates", {
  own <- fit$estimates
  expect_equal(coef(fit), setNames(own$estimate, own$name))
  expect_equal(sqrt(diag(vcov(fit))), setNames(own$adjustedSe, own$name))
  expect_equal(confint(fit, "effect")[1, ], c(`2.5 %` = own$lower[1], `97.5 %` = own$upper[1]))
  expect_equal(coef(summary(fit))[, "p"], setNames(own$p, own$name))
  expect_equal(generics::glance(fit)$nobs, 300)
})

test_that("intervals at another level are those of a study at that level", {
  own <- riesz_run(study, grouped, by = "side", level = 0.8)$estimates
  expected <- data.frame(
    term = own$name, estimate = own$estimate, std.error = own$adjustedSe,
    statistic = own$estimate / own$adjustedSe, p.value = own$p,
    conf.low = own$lower, conf.high = own$upper, df = own$degrees
  )
  expect_equal(generics::tidy(fit, conf.level = 0.8), expected)
  expect_error(confint(fit, level = 95), class = "riesz_invalid_option")
})

test_that("the plot holds each effect's interval, and the report keeps text as text", {
  pdf(NULL)
  on.exit(dev.off())
  plot(fit, main = "Effects")
  expect_true(all(findInterval(confint(fit, grep("^effect", names(coef(fit)))), par("usr")[1:2]) == 1))
  page <- readLines(riesz_report(fit, tempfile("a b; $(c)", fileext = ".html")))
  expect_match(page, "side=&#60;b&#62;", all = FALSE)
})

test_that("a study that learned no effects has none to predict or to save", {
  expect_error(predict(fit, trial), class = "riesz_no_heterogeneity")
  expect_error(riesz_save_model(fit), class = "riesz_no_heterogeneity")
})

test_that("with few treated units, every method has Welch's error and the study's p-value", {
  few <- data.frame(d = rep(1:0, c(4, 60)), y = c(5.1, 3.9, 6.3, 4.4, 3 + sin(1:60)))
  own <- suppressWarnings(
    riesz_effect(few, "y", "d", learner = "ols", folds = 1, derived = c(r = "treated / control"))
  )
  welch <- t.test(y ~ d, few)$stderr
  tested <- lmtest::coeftest(own)
  errors <- c(sqrt(vcov(own)[1, 1]), generics::tidy(own)$std.error[1], coef(summary(own))[1, 2])
  expect_equal(c(errors, tested[1, 2]), rep(welch, 4))
  expect_equal(unname(tested[, 4]), own$estimates$p)
  expect_equal(2 * pt(-abs(tested[, 3]), df.residual(own)), tested[, 4])
  expect_equal(lmtest::coefci(own), confint(own))

  plain <- generics::tidy(own)[c("estimate", "conf.low", "conf.high")]
  raised <- generics::tidy(own, exponentiate = TRUE)[names(plain)]
  is_ratio <- own$estimates$name == "r"
  expect_equal(raised[1, ], exp(plain[1, ]))
  expect_equal(raised[is_ratio, ], plain[is_ratio, ])
})

test_that("an inverted interval is the study's own at any level, with or without ends", {
  frame <- transform(trial, y = exp(y), z = cos(1:300))
  studies <- list(
    list(model = "quantile", outcome = "y", treatment = "d", at = 0.9, learner = "ols"),
    list(model = "iv", outcome = "y", regressors = "x", instruments = "z", learner = "ols")
  )
  for (keys in studies) {
    own <- suppressWarnings(riesz_run(keys, frame))
    other <- suppressWarnings(riesz_run(keys, frame, level = 0.99))
    expect_true(own$estimates$inverted[1])
    expect_equal(confint(own, level = 0.99), confint(other))
    tested <- lmtest::coeftest(own)
    expect_equal(unname(2 * pt(-abs(tested[, 3]), df.residual(own))), generics::tidy(own)$p.value)
  }
  expect_equal(unname(confint(other)[1, ]), c(-Inf, Inf))
})

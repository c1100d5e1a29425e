test_that("one-sided formulas name columns, and nothing else", {
  frame <- cbind(trial, `x 2` = trial$x^2, site = rep(1:30, 10))
  own <- riesz_effect(frame, ~y, ~d, covariates = ~ x + `x 2`, cluster = ~site, learner = "ols")
  quoted <- riesz_run(study, frame, covariates = c("x", "x 2"), cluster = "site")
  expect_identical(own$estimates, quoted$estimates)
  for (covariates in c(~ log(x), ~ x * site, ~ x - site, ~., y ~ x)) {
    expect_error(riesz_run(study, frame, covariates = covariates), class = "riesz_invalid_option")
  }
})

test_that("a loaded result derives, tests and tabulates", {
  paths <- tempfile(fileext = c(".csv", ".json"))
  write.csv(trial, paths[1])
  printed <- command_line(study, paths[1], "--save", paths[2], "--table", "latex")
  loaded <- riesz_load(paths[2])
  expect_identical(unclass(riesz_table(loaded, "latex")), printed)
  effect <- loaded$estimates[1, ]
  expect_equal(riesz_derive(loaded, c(twice = "2 * effect"))$se, 2 * effect$se)
  expect_equal(riesz_test(loaded, "effect")$f, (effect$estimate / effect$adjustedSe)^2)
  expect_lt(riesz_band(loaded, c("effect", "control"))$lower[1], effect$lower)
  expect_error(influence(loaded), class = "riesz_not_saved")
})

test_that("each outcome and specification is its own run", {
  frame <- transform(trial, z = y^2, w = exp(x))
  whole <- riesz_effect(frame,
    treatment = ~d, covariates = ~x, learner = "ols",
    outcomes = list("z", rate = list(of = ~z, per = ~w)),
    specifications = list(long = list(), short = list(covariates = NULL))
  )
  alone <- riesz_effect(frame, ~z, ~d)
  expect_equal(riesz_select(whole, "z", "short")$estimates, alone$estimates)
  expect_equal(unique(whole$scorecard$outcome), c("z", "rate"))
  expect_match(riesz_table(list(`A & B` = alone, C = alone), "latex"), "A \\& B", fixed = TRUE)
})

test_that("imputations pool by Rubin's rules, from a list or from mice's long format", {
  sets <- lapply(1:3, function(k) transform(trial, y = y + sin(k * x)))
  means <- list(mean = list(of = ~y))
  pooled <- riesz_custom(sets, means = means)
  each <- sapply(sets, function(own) c(mean(own$y), var(own$y) / 300))
  expect_equal(coef(pooled)[[1]], mean(each[1, ]))
  expect_equal(vcov(pooled)[[1]], mean(each[2, ]) + 4 / 3 * var(each[1, ]))
  stacked <- do.call(rbind, c(list(transform(trial, y = NA)), sets))
  long <- cbind(.imp = rep(0:3, each = 300), .id = 1:300, stacked)
  expect_equal(riesz_custom(long, means = means, imputations = ~.imp)$estimates, pooled$estimates)
})

test_that("a saved model predicts without the data", {
  paths <- tempfile(fileext = c(".csv", ".json"))
  write.csv(transform(trial, y = y + 3 * d * x), paths[1])
  learned <- riesz_run(study, paths[1], heterogeneity = TRUE)
  unlink(paths[1])
  new <- data.frame(x = c(-1, 1))
  predicted <- predict(learned, new)
  expect_equal(predicted, c(-1, 5), tolerance = 0.2)
  expect_gt(cor(effects(learned)$effect, trial$x[effects(learned)$row]), 0.99)
  riesz_save_model(learned, paths[2])
  expect_identical(predict(riesz_load_model(paths[2]), new), predicted)
})

test_that("a saved index serves a new experiment", {
  history <- transform(trial, later = 3 * y + sin(1:300))
  index <- riesz_save_model(riesz_surrogate(history, ~later, surrogates = ~y, learner = "ols"))
  own <- suppressWarnings(riesz_surrogate(trial, treatment = ~d, index = index, learner = "ols"))
  expect_equal(coef(own)[["effect"]], coef(lm(later ~ y, history))[[2]] * coef(lm(y ~ d, trial))[[2]])
})

test_that("modelsummary prints the study's own errors, tests and intervals", {
  few <- data.frame(d = rep(1:0, c(4, 60)), y = c(5.1, 3.9, 6.3, 4.4, 3 + sin(1:60)))
  own <- suppressWarnings(riesz_effect(few, ~y, ~d, derived = c(r = "treated / control")))
  shown <- c("std.error", "p.value", "conf.low")
  table <- modelsummary::modelsummary(own, output = "data.frame", fmt = 8, statistic = shown)
  cells <- as.double(gsub("[()]", "", table[table$term %in% c("effect", "r"), "(1)"]))
  rows <- subset(own$estimates, name %in% c("effect", "r"), c(estimate, adjustedSe, p, lower))
  expect_equal(cells, c(t(rows)), tolerance = 1e-6)
  expect_equal(table[table$term == "Num.Obs.", "(1)"], "64")
})

new_result <- function(answer, call) {
  result <- jsonlite::parse_json(answer$saved, simplifyVector = TRUE)
  result$estimates <- open_ends(result$estimates)
  dimnames(result$covariance) <- rep(list(result$estimates$name), 2)
  # The data is kept only if a second run may be needed.
  engine <- c(answer, if (answer$keepData || inverts_rows(result)) call)
  structure(result, engine = engine, class = "riesz_result")
}

# Whether an interval at another level needs the rows, as a quantile's does.
inverts_rows <- function(result) {
  inverted <- result$estimates$name[optional(result$estimates, "inverted", FALSE)]
  !all(inverted %in% result[["weakMoments"]]$name)
}

intervals_at <- function(fit, level) {
  if (!inverts_rows(fit)) {
    return(open_ends(ask_about(fit, "intervals", level = level)$intervals))
  }
  engine <- attr(fit, "engine")
  if (!identical(engine$request$action, "fit")) {
    fail("not-saved", "Intervals at another level need the rows. Run the study with that level.")
  }
  engine$request$keys$level <- level
  again <- ask(engine$request, engine$frames, engine$progress)
  estimates <- jsonlite::parse_json(again$saved, simplifyVector = TRUE)$estimates
  if (!identical(estimates$estimate, fit$estimates$estimate)) data_changed()
  open_ends(estimates)
}

data_changed <- function() {
  fail("data-changed", "The data has changed since this result was fitted. Fit it again.")
}

# JSON has no infinity, so the ends of an unbounded interval arrive as null.
open_ends <- function(rows) {
  rows$lower <- ifelse(is.na(rows$lower), -Inf, rows$lower)
  rows$upper <- ifelse(is.na(rows$upper), Inf, rows$upper)
  rows
}

bind_rows <- function(records) {
  filled <- lapply(records, lapply, function(value) if (is.null(value)) NA else value)
  do.call(rbind, lapply(filled, data.frame))
}

run_again <- function(engine, name = names(engine$rows)[1], new = NULL, ...) {
  request <- c(engine$request, only = unname(name), list(...))
  if (!is.null(new)) request$predict <- describe_table(new)
  again <- ask(request, c(engine$frames, list(predict = new)), engine$progress)
  if (again$saved != engine$saved) data_changed()
  again
}

# An estimate's influence values, its weights for each regression, or the rows' effects.
by_row <- function(fit, kind, name = fit$estimates$name[1], new = NULL) {
  engine <- attr(fit, "engine")
  check_names(name, names(engine$rows))
  if (length(engine$rows[[name]]) == 0 || !is.null(new)) engine <- run_again(engine, name, new)
  found <- engine$rows[[name]][[kind]]
  fail_with(found)
  found$parts
}

effects.riesz_result <- function(object, ...) {
  part <- by_row(object, "effects")[[1]]
  data.frame(row = part$rows, effect = part$values)
}

predict.riesz_result <- function(object, newdata, ...) {
  effects(object) # This fails at once if the study learned none.
  model <- attr(object, "engine")$model
  if (!is.null(model)) {
    return(predict(new_model(model), newdata))
  }
  # A learner that cannot be saved is fitted again.
  describe_table(newdata)
  by_row(object, "predictions", new = newdata)[[1]]$values
}

influence.riesz_result <- function(model, name = model$estimates$name[1], ...) {
  part <- by_row(model, "influence", name)[[1]]
  data.frame(row = part$rows, influence = part$values)
}

weights.riesz_result <- function(object, name = object$estimates$name[1], ...) {
  parts <- by_row(object, "weights", name)
  gather <- function(field) lapply(parts, `[[`, field)
  data.frame(
    regression = rep(as.character(gather("regression")), lengths(gather("rows"))),
    row = as.integer(unlist(gather("rows"))),
    weight = as.double(unlist(gather("values")))
  )
}

# What predicts for new rows without the data: the text of a saved model.

new_model <- function(text) structure(list(text = text), class = "riesz_model")

riesz_save_model <- function(fit, path = NULL) {
  saved_text(fit)
  engine <- attr(fit, "engine")
  if (is.null(engine$model) && engine$keepData) engine <- run_again(engine, saveModel = TRUE)
  if (is.null(engine$model)) effects(fit) # This says why there is none.
  if (!is.null(path)) ask(list(action = "saveModel", model = engine$model, path = path.expand(path)))
  invisible(new_model(engine$model))
}

riesz_load_model <- function(path) {
  new_model(ask(list(action = "loadModel", path = path.expand(path)))$model)
}

predict.riesz_model <- function(object, newdata, ...) {
  request <- list(action = "predict", model = object$text, predict = describe_table(newdata))
  answer <- ask(request, list(predict = newdata))
  raise_warnings(answer)
  answer$predictions$parts[[1]]$values
}

print.riesz_model <- function(x, ...) {
  held <- c(effects = "effects for single rows", index = "a surrogate index")
  held <- held[names(held) %in% names(jsonlite::parse_json(x$text))]
  cat("A saved model of ", paste(held, collapse = " and "), ".\n", sep = "")
  invisible(x)
}

# A study's value in JSON's terms: a named list is an object, and a date is its text. Whether the
# names of a vector are keys is for the engine to say, which knows what each key takes.
plain <- function(value) {
  if (is.language(value) || is.function(value) || is.environment(value)) {
    fail("invalid-option", "A value is R code. Give a column's name or a formula as text, in quotes.")
  }
  keys <- names(value)
  if (is.factor(value) || inherits(value, c("Date", "POSIXt"))) value <- as.character(value)
  if (is.list(value)) {
    stats::setNames(lapply(value, plain), as_utf8(keys))
  } else if (is.null(keys)) {
    value
  } else {
    list(`$names` = I(keys), `$values` = unname(as.list(value)))
  }
}

describe_table <- function(table) {
  if (is.data.frame(table)) {
    return(list(names = I(paste0(names(table))), rows = nrow(table)))
  }
  if (!is.character(table) || length(table) != 1) {
    fail("invalid-data", "The data is of class ", class(table)[1], ". Pass a data frame or a path.")
  }
  path.expand(table)
}

fit_study <- function(study, keys, data, progress) {
  two <- !is.data.frame(data) && setequal(names(data), c("experimental", "observational"))
  frames <- if (two) as.list(data) else list(data = data)
  tables <- if (!is.null(data)) lapply(frames, describe_table)
  request <- list(action = "fit", study = plain(study), keys = plain(keys), tables = tables)
  answer <- ask(request, frames, progress)
  result <- new_result(answer, list(request = request, frames = frames, progress = progress))
  for (own in answer$warnings) warning(new_condition(own$code, own$message, "warning"))
  result
}

riesz_run <- function(study, data = NULL, ..., progress = interactive()) {
  if (is.character(study) && length(study) == 1) {
    study <- normalizePath(study, mustWork = FALSE)
  } else if (!is.list(study) || is.data.frame(study)) {
    fix <- "Pass a named list or a path, then the data."
    fail("invalid-study", "The study is of class ", class(study)[1], ". ", fix)
  }
  fit_study(study, list(...), data, progress)
}

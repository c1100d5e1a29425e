# The columns in the right side of `~ a + b`. `~ 1` has none.
column_names <- function(terms) {
  if (is.call(terms) && identical(terms[[1]], quote(`+`))) {
    return(unique(unlist(lapply(as.list(terms)[-1], column_names))))
  }
  if (identical(terms, 1)) {
    return(character())
  }
  if (!is.name(terms) || identical(terms, quote(.))) {
    fail(
      "invalid-option", "A one-sided formula only names columns, and ", deparse1(terms), " is not ",
      "one. Compute it under columns, or list a category under categorical. Give a condition as text."
    )
  }
  as.character(terms)
}

# A study's value in JSON's terms: a named list is an object, and a date is its text. Whether the
# names of a vector are keys is for the engine to say, which knows what each key takes.
plain <- function(value) {
  if (inherits(value, "formula") && length(value) == 2) {
    return(list(`$columns` = I(column_names(value[[2]]))))
  }
  if (inherits(value, "riesz_model")) {
    return(structure(value$text, class = "json"))
  }
  if (is.language(value) || is.function(value) || is.environment(value)) {
    fail("invalid-option", "A value is R code. Name columns as ~ a + b, or give text in quotes.")
  }
  keys <- names(value)
  if (is.factor(value) || inherits(value, c("Date", "POSIXt"))) value <- as.character(value)
  if (is.list(value)) {
    # In list("clicks", rate = ...), the text stands for its own name.
    bare <- which(keys == "" & vapply(value, is_text, NA))
    if (length(bare) > 0) keys[bare] <- unlist(value[bare])
    stats::setNames(lapply(value, plain), as_utf8(keys))
  } else if (is.null(keys)) {
    value
  } else {
    list(`$names` = I(keys), `$values` = unname(as.list(value)))
  }
}

is_text <- function(value) is.character(value) && length(value) == 1

is_table <- function(table) is.data.frame(table) || is_text(table)

describe_table <- function(table) {
  if (!is_table(table)) {
    fail("invalid-data", "The data is of class ", class(table)[1], ". Pass a data frame or a path.")
  }
  if (is.character(table)) {
    return(path.expand(table))
  }
  list(names = I(paste0(names(table))), rows = nrow(table))
}

# One table, two samples, or imputed data sets in a list.
name_tables <- function(data) {
  if (is.data.frame(data)) {
    list(data = data)
  } else if (setequal(names(data), c("experimental", "observational"))) {
    as.list(data)
  } else if (is.list(data) && length(data) > 0 && all(vapply(data, is_table, NA))) {
    stats::setNames(unclass(data), seq_along(data))
  } else {
    list(data = data)
  }
}

fit_study <- function(study, keys, data, progress) {
  frames <- name_tables(data)
  tables <- if (!is.null(data)) lapply(frames, describe_table)
  request <- list(action = "fit", study = plain(study), keys = plain(keys), tables = tables)
  ask_for_result(request, frames, progress)
}

ask_for_result <- function(request, frames = list(), progress = FALSE) {
  answer <- ask(request, frames, progress)
  result <- new_result(answer, list(request = request, frames = frames, progress = progress))
  raise_warnings(answer)
  result
}

riesz_load <- function(path) ask_for_result(list(action = "load", path = path.expand(path)))

riesz_select <- function(fit, outcome = NULL, specification = NULL) {
  variant <- list(outcome = outcome, specification = specification)
  request <- list(action = "select", saved = saved_text(fit), variant = variant)
  new_result(ask(request), list())
}

riesz_run <- function(study, data = NULL, ..., progress = interactive()) {
  if (is_text(study)) {
    study <- normalizePath(study, mustWork = FALSE)
  } else if (!is.list(study) || is.data.frame(study)) {
    fix <- "Pass a named list or a path, then the data."
    fail("invalid-study", "The study is of class ", class(study)[1], ". ", fix)
  }
  fit_study(study, list(...), data, progress)
}

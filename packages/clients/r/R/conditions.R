# The code "unknown-column" gives the classes riesz_unknown_column and riesz_error.
new_condition <- function(code, message, kind) {
  classes <- paste0("riesz_", c(chartr("-", "_", code), kind))
  structure(
    list(message = paste0(message, " [", code, "]"), call = NULL, code = code),
    class = c(classes, kind, "condition")
  )
}

fail <- function(code, ...) stop(new_condition(code, paste0(...), "error"))

fail_with <- function(answer) {
  if (!is.null(answer[["error"]])) fail(answer$error$code, answer$error$message)
}

raise_warnings <- function(answer) {
  for (own in answer$warnings) warning(new_condition(own$code, own$message, "warning"))
}

check_names <- function(wanted, names) {
  for (name in setdiff(wanted, names)) {
    nearest <- utils::head(names[order(utils::adist(name, names))], 5)
    fail(
      "unknown-estimate", 'The result has no "', name, '". The nearest names are ',
      paste0('"', nearest, '"', collapse = ", "), "."
    )
  }
}

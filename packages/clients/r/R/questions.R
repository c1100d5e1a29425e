# What the engine can say of a result without its rows.

saved_text <- function(fit) {
  if (!inherits(fit, "riesz_result")) {
    fail("invalid-result", "A result is needed, not a ", class(fit)[1], ". Fit or load one first.")
  }
  attr(fit, "engine")$saved
}

ask_about <- function(fit, action, ...) {
  ask(list(action = action, saved = saved_text(fit), ...), simplify = TRUE)
}

riesz_derive <- function(fit, formulas) {
  open_ends(ask_about(fit, "derive", family = plain(formulas))$estimates)
}

riesz_test <- function(fit, family) data.frame(ask_about(fit, "test", family = plain(family))$test)

riesz_band <- function(fit, family) {
  open_ends(ask_about(fit, "band", family = plain(family))$intervals)
}

riesz_trends <- function(fit, estimate = NULL, smoothness = NULL, relative_magnitudes = NULL) {
  bounds <- list(smoothness = smoothness, relative_magnitudes = relative_magnitudes)
  answer <- ask_about(fit, "trends", options = plain(c(list(estimate = estimate), bounds)))
  trends <- list(
    intervals = open_ends(answer$intervals),
    breakdown = vapply(answer$breakdown, function(own) c(own, NA_real_)[1], 0),
    plots = stats::setNames(answer$plots$svg, answer$plots$name)
  )
  structure(trends, summary = answer$summary, class = "riesz_trends")
}

print.riesz_trends <- function(x, ...) {
  writeLines(attr(x, "summary"))
  invisible(x)
}

riesz_table <- function(fits, format = "markdown", part = NULL, rows = NULL, stars = NULL, path = NULL) {
  several <- is.list(fits) && !is.object(fits)
  answer <- ask(list(
    action = "table",
    saved = if (several) unname(lapply(fits, saved_text)) else saved_text(fits),
    titles = if (several && !is.null(names(fits))) I(names(fits)),
    format = format,
    options = plain(list(part = part, rows = rows, stars = stars)),
    path = if (!is.null(path)) path.expand(path)
  ))
  table <- structure(answer$text, class = "riesz_table")
  if (is.null(path)) table else invisible(table)
}

print.riesz_table <- function(x, ...) {
  cat(x)
  invisible(x)
}

riesz_plots <- function(fit) {
  plots <- ask_about(fit, "plots")$plots
  stats::setNames(plots$svg, plots$name)
}

riesz_report <- function(fit, path) {
  ask_about(fit, "report", path = path.expand(path))
  invisible(path)
}

riesz_save <- function(fit, path) {
  ask_about(fit, "save", path = path.expand(path))
  invisible(path)
}

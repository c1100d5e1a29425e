# Methods for broom, modelsummary and lmtest.

# The t statistic behind each p-value. A ratio is tested on the log scale, and an inverted interval
# by a test of its own.
statistics <- function(own) {
  is_ratio <- optional(own, "scale", "") == "ratio"
  ratios <- own[is_ratio, ]
  distance <- own$estimate - optional(own, "null", 0)
  distance[is_ratio] <- ratios$estimate * log(ratios$estimate / optional(ratios, "null", 1))
  inverted <- sign(distance) * stats::qt(own$p / 2, own$degrees, lower.tail = FALSE)
  ifelse(optional(own, "inverted", FALSE), inverted, distance / own$adjustedSe)
}

tidy.riesz_result <- function(x, conf.int = TRUE, conf.level = x$level, exponentiate = FALSE, ...) {
  own <- x$estimates
  terms <- data.frame(
    term = own$name, estimate = own$estimate, std.error = own$adjustedSe,
    statistic = statistics(own), p.value = own$p
  )
  if (conf.int) terms[c("conf.low", "conf.high")] <- unname(confint(x, level = conf.level))
  terms$df <- own$degrees
  events <- utils::strcapture("^event=(-?[0-9.]+)(?:$|\\[)", own$name, data.frame(at = 0), perl = TRUE)
  if (!all(is.na(events$at))) terms$event.time <- events$at
  if (exponentiate) {
    # A ratio is reported as one already.
    rows <- optional(own, "scale", "") != "ratio"
    columns <- intersect(c("estimate", "conf.low", "conf.high"), names(terms))
    terms[rows, columns] <- exp(terms[rows, columns])
  }
  terms
}

glance.riesz_result <- function(x, ...) {
  data.frame(
    nobs = x$n,
    clusters = if (is.null(x[["clusters"]])) NA_integer_ else x$clusters,
    x$settings[c("method", "folds", "repeats")]
  )
}

# lmtest's own method would test every estimate against zero by its error, even a ratio or a quantile.
coeftest.riesz_result <- function(x, vcov. = NULL, df = NULL, ...) {
  table <- NextMethod()
  if (is.null(vcov.) && is.null(df)) table[, 3:4] <- cbind(statistics(x$estimates), x$estimates$p)
  table
}

coefci.riesz_result <- function(x, parm = NULL, level = x$level, vcov. = NULL, df = NULL, ...) {
  if (!is.null(vcov.) || !is.null(df)) {
    return(NextMethod())
  }
  confint(x, if (is.null(parm)) x$estimates$name else parm, level)
}

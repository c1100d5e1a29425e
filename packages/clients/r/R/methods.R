print.riesz_result <- function(x, ...) {
  cat(attr(x, "engine")$summary)
  invisible(x)
}

summary.riesz_result <- function(object, ...) {
  columns <- c("estimate", "adjustedSe", "lower", "upper", "p", "degrees", "se")
  coefficients <- as.matrix(object$estimates[columns])
  rownames(coefficients) <- object$estimates$name
  structure(list(fit = object, coefficients = coefficients), class = "summary.riesz_result")
}

print.summary.riesz_result <- function(x, ...) {
  print(x$fit)
  for (own in attr(x$fit, "engine")$warnings) {
    cat("\nwarning (", own$code, "): ", encodeString(own$message), "\n", sep = "")
  }
  invisible(x)
}

coef.riesz_result <- function(object, ...) {
  stats::setNames(object$estimates$estimate, object$estimates$name)
}

vcov.riesz_result <- function(object, ...) {
  covariance <- object$covariance
  covariance[] <- unlist(attr(object, "engine")$vcov)
  covariance
}

df.residual.riesz_result <- function(object, ...) {
  stats::setNames(object$estimates$degrees, object$estimates$name)
}

# A key of the estimates that only some of them have.
optional <- function(estimates, key, otherwise) {
  values <- estimates[[key]]
  if (is.null(values)) rep(otherwise, nrow(estimates)) else replace(values, is.na(values), otherwise)
}

# lmtest's own method would test every estimate against zero by its error, even a ratio or a quantile.
coeftest.riesz_result <- function(x, vcov. = NULL, df = NULL, ...) {
  table <- NextMethod()
  if (is.null(vcov.) && is.null(df)) {
    own <- x$estimates
    is_ratio <- optional(own, "scale", "") == "ratio"
    ratios <- own[is_ratio, ]
    distance <- own$estimate - optional(own, "null", 0)
    distance[is_ratio] <- ratios$estimate * log(ratios$estimate / optional(ratios, "null", 1))
    inverted <- sign(distance) * stats::qt(own$p / 2, own$degrees, lower.tail = FALSE)
    statistic <- ifelse(optional(own, "inverted", FALSE), inverted, distance / own$adjustedSe)
    table[, 3:4] <- cbind(statistic, own$p)
  }
  table
}

coefci.riesz_result <- function(x, parm = NULL, level = x$level, vcov. = NULL, df = NULL, ...) {
  if (!is.null(vcov.) || !is.null(df)) {
    return(NextMethod())
  }
  confint(x, if (is.null(parm)) x$estimates$name else parm, level)
}

nobs.riesz_result <- function(object, ...) object$n

confint.riesz_result <- function(object, parm, level = object$level, ...) {
  estimates <- object$estimates
  if (!identical(level, object$level)) estimates <- intervals_at(object, level)
  ends <- cbind(estimates$lower, estimates$upper)
  dimnames(ends) <- list(estimates$name, paste(signif(50 + c(-50, 50) * level, 6), "%"))
  if (missing(parm)) {
    return(ends)
  }
  if (is.character(parm)) check_names(parm, estimates$name)
  ends[parm, , drop = FALSE]
}

tidy.riesz_result <- function(x, conf.int = TRUE, conf.level = x$level, exponentiate = FALSE, ...) {
  own <- x$estimates
  terms <- data.frame(
    term = own$name, estimate = own$estimate, std.error = own$adjustedSe, p.value = own$p
  )
  if (conf.int) terms[c("conf.low", "conf.high")] <- unname(confint(x, level = conf.level))
  terms$df <- own$degrees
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

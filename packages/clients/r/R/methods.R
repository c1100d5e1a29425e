print.riesz_result <- function(x, ...) {
  cat(attr(x, "engine")$summary)
  invisible(x)
}

summary.riesz_result <- function(object, ...) {
  coefficients <- as.matrix(object$estimates[c("estimate", "se", "lower", "upper", "p")])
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

vcov.riesz_result <- function(object, ...) object$covariance

nobs.riesz_result <- function(object, ...) object$n

confint.riesz_result <- function(object, parm, level = object$level, ...) {
  estimates <- object$estimates
  if (!identical(level, object$level)) {
    estimates <- bind_rows(ask_about(object, "intervals", level = level)$intervals)
  }
  ends <- cbind(estimates$lower, estimates$upper)
  dimnames(ends) <- list(estimates$name, paste(signif(50 + c(-50, 50) * level, 6), "%"))
  if (missing(parm)) {
    return(ends)
  }
  if (is.character(parm)) check_names(parm, estimates$name)
  ends[parm, , drop = FALSE]
}

tidy.riesz_result <- function(x, conf.int = TRUE, conf.level = x$level, ...) {
  own <- x$estimates
  terms <- data.frame(term = own$name, estimate = own$estimate, std.error = own$se, p.value = own$p)
  if (conf.int) terms[c("conf.low", "conf.high")] <- unname(confint(x, level = conf.level))
  terms
}

glance.riesz_result <- function(x, ...) {
  data.frame(
    nobs = x$n,
    clusters = if (is.null(x[["clusters"]])) NA_integer_ else x$clusters,
    x$settings[c("method", "folds", "repeats")]
  )
}

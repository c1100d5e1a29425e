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

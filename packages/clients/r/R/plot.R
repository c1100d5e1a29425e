# R's devices cannot show the engine's SVG, so the main plot is drawn again from the result.

draw <- function(defaults, ...) do.call(plot, utils::modifyList(defaults, list(...)))

plot_estimates <- function(estimates, ...) {
  # The arms' means and ratios are on other scales than the effect.
  if (!is.null(estimates$supplementary)) estimates <- estimates[is.na(estimates$supplementary), ]
  height <- rev(seq_len(nrow(estimates)))
  margins <- graphics::par("mai")
  widest <- max(graphics::strwidth(estimates$name, "inches"))
  margins[2] <- min(widest + 0.4, graphics::par("fin")[1] / 2)
  before <- graphics::par(mai = margins)
  on.exit(graphics::par(before))
  draw(list(
    x = estimates$estimate, y = height,
    xlim = range(estimates$estimate, estimates$lower, estimates$upper, finite = TRUE),
    ylim = range(height) + c(-0.5, 0.5), xlab = "Estimate", ylab = "", yaxt = "n", pch = 19
  ), ...)
  graphics::axis(2, height, estimates$name, las = 1, tick = FALSE)
  graphics::abline(v = 0, lty = 2, col = "grey50")
  edges <- graphics::par("usr")
  graphics::segments(pmax(estimates$lower, edges[1]), height, pmin(estimates$upper, edges[2]))
}

# The points of one curve, each with its interval and, where there is one, its band.
curve_points <- function(curve, estimates, series) {
  points <- bind_rows(curve$points)
  pick <- function(table) table[match(points$estimate, table$name), ]
  band <- pick(if (is.null(curve$band)) estimates else bind_rows(curve$band$intervals))
  data.frame(at = points$at, pick(estimates), band = band[c("lower", "upper")], series = series)
}

plot_curves <- function(curves, estimates, ...) {
  points <- do.call(rbind, Map(curve_points, curves, list(estimates), seq_along(curves)))
  labels <- vapply(curves, `[[`, "", "label")
  axes <- switch(curves[[1]]$kind,
    "event-study" = ,
    "dose-response" = c(labels[1], "Estimate"),
    "quantile-effect" = c(paste("Quantile of", labels[1]), "Effect"),
    difference = c("Time", "Difference in risk"),
    c("Time", "Risk")
  )
  draw(list(
    x = points$at, y = points$estimate, ylim = range(points$band.lower, points$band.upper),
    xlab = axes[1], ylab = axes[2], pch = 19, col = points$series
  ), ...)
  graphics::abline(h = 0, lty = 2, col = "grey50")
  graphics::segments(points$at, points$band.lower, y1 = points$band.upper, col = points$series)
  graphics::segments(points$at, points$lower, y1 = points$upper, col = points$series, lwd = 3)
  if (length(curves) > 1) {
    graphics::legend("topleft", labels, col = seq_along(curves), pch = 19, bty = "n")
  }
}

plot.riesz_result <- function(x, ...) {
  curves <- jsonlite::parse_json(attr(x, "engine")$saved)$curves
  curves <- Filter(function(curve) length(curve$points) > 0 && curve$kind == curves[[1]]$kind, curves)
  if (length(curves) == 0) plot_estimates(x$estimates, ...) else plot_curves(curves, x$estimates, ...)
  invisible(x)
}

\name{riesz_derive}
\alias{riesz_derive}
\alias{riesz_test}
\alias{riesz_band}
\alias{riesz_trends}
\title{Further inference from a result}
\description{None of these fits anything again, and all take a loaded result.}
\usage{
riesz_derive(fit, formulas)
riesz_test(fit, family)
riesz_band(fit, family)
riesz_trends(fit, estimate = NULL, smoothness = NULL, relative_magnitudes = NULL)
}
\arguments{
  \item{fit}{A \link{riesz_result}.}
  \item{formulas}{Named functions of the estimates, as text: \code{c(gap = "a - b")}. Put backticks
    round a name such as \code{event=1}.}
  \item{family}{The names of some estimates, or named formulas in them.}
  \item{estimate}{An effect such as \code{"event=1"}, several to average, or
    \code{"event average"}; by default the first.}
  \item{smoothness}{Bounds on the change in the trend's slope from period to period.}
  \item{relative_magnitudes}{Bounds on the trend's later steps, as multiples of the largest before
    treatment.}
}
\value{
  \code{riesz_derive} gives further rows of \code{estimates}, with errors by the delta method.
  \code{riesz_test} gives one row: the Wald test that the whole family is at its nulls.
  \code{riesz_band} gives its simultaneous intervals and adjusted p-values.

  \code{riesz_trends} takes a result of \code{\link{riesz_did}}. It gives the effect's
  \code{intervals} under each \code{kind} and \code{bound} of departure from parallel trends, the
  least bound at which they hold zero as \code{breakdown}, and \code{plots} as SVG text.
}

\name{riesz_result}
\alias{riesz_result}
\alias{confint.riesz_result}
\alias{influence.riesz_result}
\alias{weights.riesz_result}
\alias{effects.riesz_result}
\alias{predict.riesz_result}
\alias{plot.riesz_result}
\alias{riesz_plots}
\alias{riesz_report}
\alias{riesz_save}
\alias{riesz_load}
\alias{riesz_select}
\title{A fitted study}
\description{
  A list with the fields of the engine's result. \code{estimates} is a data frame with
  \code{name}, \code{estimate}, \code{se}, \code{lower}, \code{upper} and \code{p}. It has the
  methods \code{print}, \code{summary}, \code{coef}, \code{vcov}, \code{df.residual} and
  \code{nobs}, \code{tidy} and \code{glance} for broom and modelsummary, \code{coeftest} and
  \code{coefci} for lmtest, and those below.

  All of them use the error and the degrees of freedom behind each estimate's interval:
  \code{adjustedSe}, which corrects \code{se} for a small sample, and \code{degrees}. With
  \code{exponentiate = TRUE}, \code{tidy} exponentiates each estimate that is not a ratio already,
  and its interval. For an event study, \code{tidy} has each estimate's \code{event.time}.
}
\usage{
\method{confint}{riesz_result}(object, parm, level = object$level, ...)
\method{influence}{riesz_result}(model, name = model$estimates$name[1], ...)
\method{weights}{riesz_result}(object, name = object$estimates$name[1], ...)
\method{effects}{riesz_result}(object, ...)
\method{predict}{riesz_result}(object, newdata, ...)
\method{plot}{riesz_result}(x, ...)
riesz_plots(fit)
riesz_report(fit, path)
riesz_save(fit, path)
riesz_load(path)
riesz_select(fit, outcome = NULL, specification = NULL)
}
\arguments{
  \item{object, model, x, fit}{A result.}
  \item{parm}{The names or positions of some estimates; all by default.}
  \item{level}{The coverage of the intervals.}
  \item{name}{The name of one estimate.}
  \item{newdata}{A data frame of new rows, or the path of a file.}
  \item{path}{The file to write or to read.}
  \item{outcome, specification}{In a study that has several, the name of one.}
  \item{...}{For \code{plot}, graphical parameters such as \code{main}.}
}
\value{
  With \code{heterogeneity}, \code{effects} gives each row's held-out effect, and \code{predict}
  that of each new row.

  \code{influence} and \code{weights} give a data frame whose \code{row} is a position in the data;
  a unit of a panel stands at its first row. \code{plot} draws the event study or other curves, and
  otherwise the estimates. \code{riesz_plots} gives each plot of the report as SVG text.
  \code{riesz_report} writes one self-contained HTML page, and \code{riesz_save} the result as JSON.

  \code{riesz_load} opens that JSON, and \code{riesz_select} gives the result of one outcome or
  specification. Those results have no values by row.
}

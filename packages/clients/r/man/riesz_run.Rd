\name{riesz_run}
\alias{riesz_run}
\title{Run a whole study}
\description{Runs a study of any model. Each model also has a function of its own, such as
  \code{\link{riesz_effect}} and \code{\link{riesz_did}}.}
\usage{
riesz_run(study, data = NULL, ..., progress = interactive())
}
\arguments{
  \item{study}{The study's keys as a named list, or the path of a study file.}
  \item{data}{A data frame, the path or URL of a file, or a list of imputed data sets; by default the study's own.}
  \item{...}{Keys that take the place of the study's, such as \code{learner = "lasso"}.}
  \item{progress}{Whether a long run draws a bar.}
}
\value{A \link{riesz_result}.}
\section{Conditions}{
  An error has the class \code{riesz_error} and a warning \code{riesz_warning}. Each has a
  \code{code}, which is also a class: \code{"unknown-column"} gives \code{riesz_unknown_column}.
}
\section{Node.js}{
  The engine needs Node.js 20 or later, on the \env{PATH} or at the path in \env{RIESZ_NODE}.
}
\examples{
study <- list(model = "effect", outcome = "len", treatment = "supp", treated = "OJ")
riesz_run(study, ToothGrowth, covariates = "dose", learner = "ols")
}

\name{riesz_save_model}
\alias{riesz_save_model}
\alias{riesz_load_model}
\alias{predict.riesz_model}
\title{Predict without the data}
\description{A saved model holds the effects that \code{heterogeneity} learned, or a surrogate index,
  and no row of the data. It can be the \code{index} of \code{\link{riesz_surrogate}}.}
\usage{
riesz_save_model(fit, path = NULL)
riesz_load_model(path)
\method{predict}{riesz_model}(object, newdata, ...)
}
\arguments{
  \item{fit}{A \link{riesz_result}.}
  \item{path}{The JSON file to write or to read.}
  \item{object}{A saved model.}
  \item{newdata}{A data frame of new rows, or the path of a file.}
  \item{...}{Not used.}
}
\value{The first two give a saved model. \code{predict} gives the effect, or else the index, for each
  new row, and fits nothing again.}

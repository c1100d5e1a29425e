\name{riesz_table}
\alias{riesz_table}
\title{A table for a paper}
\description{A table of one result, or of several side by side.}
\usage{
riesz_table(fits, format = "markdown", part = NULL, rows = NULL, stars = NULL, path = NULL)
}
\arguments{
  \item{fits}{A \link{riesz_result}, or a list of them whose names head the columns.}
  \item{format}{\code{"markdown"}, \code{"latex"} or \code{"csv"}.}
  \item{part}{Which table of a single result, such as \code{"main"}, \code{"tests"} or
    \code{"scorecard"}.}
  \item{rows}{The rows to keep, in order: names, or patterns such as \code{"event=*"}.}
  \item{stars}{Side by side, whether small p-values are marked, as they are by default.}
  \item{path}{A file to write the table to.}
}
\value{The table's text.}

# Data frames as the engine takes them: each column is doubles, with a note of what they mean.

coded <- function(column, kind = "coded", levels = unique(column)) {
  levels <- levels[!is.na(levels)]
  list(values = match(column, levels) - 1, kind = kind, levels = I(levels))
}

# haven gives Stata's floats as doubles, which then all have no more than single precision.
was_single <- function(column) {
  if (is.null(attr(column, "format.stata"))) {
    return(FALSE)
  }
  values <- as.double(unclass(column))
  values <- values[is.finite(values)]
  all(values == readBin(writeBin(values, raw(), size = 4), "double", length(values), size = 4))
}

# The codes that SPSS declares missing are missing, as they are to haven's is.na().
labelled <- function(column) {
  values <- as.vector(unclass(column))
  range <- attr(column, "na_range")
  values[values %in% attr(column, "na_values")] <- NA
  if (!is.null(range)) values[which(values >= range[1] & values <= range[2])] <- NA
  if (is.character(values)) {
    return(coded(values))
  }
  labels <- attr(column, "labels", exact = TRUE)
  labels <- labels[is.finite(labels)]
  labels <- unname(Map(list, unname(labels), names(labels)))
  list(values = values, kind = "number", labels = labels, single = was_single(column))
}

# The zone "" is the session's, to R and to the engine.
times <- function(column) {
  zone <- c(attr(column, "tzone"), "")[[1]]
  list(values = floor(round(1000 * as.double(as.POSIXct(column)), 3)), kind = "time", zone = zone)
}

periods <- function(column, frequency, in_a_year) {
  counts <- round(in_a_year * (as.double(unclass(column)) - 1970))
  list(values = counts, kind = "period", frequency = frequency)
}

encode_column <- function(column, rows) {
  is <- function(class) inherits(column, class)
  if (is("POSIXt")) {
    times(column)
  } else if (is.list(column) || is.complex(column) || length(column) != rows) {
    list(values = rep(NA, rows), kind = "nested")
  } else if (is.factor(column)) {
    coded(as.character(column), "category", levels(column))
  } else if (is("haven_labelled")) {
    labelled(column)
  } else if (is("Date")) {
    list(values = 864e5 * floor(as.double(column)), kind = "time")
  } else if (is("difftime")) {
    list(values = 1000 * as.double(column, units = "secs"), kind = "duration")
  } else if (is("yearmon")) {
    periods(column, "M", 12)
  } else if (is("yearqtr")) {
    periods(column, "Q", 4)
  } else if (is("integer64")) {
    coded(bit64::as.character.integer64(column))
  } else if (is.numeric(column)) {
    list(values = column, kind = "number", single = was_single(column))
  } else {
    coded(if (is.logical(column)) as.vector(column) else as.character(column))
  }
}

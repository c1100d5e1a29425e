library(testthat)
library(riesz)

test_check("riesz")

# What `check` needs, beside Node.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.14
  - mypy
  - pandas
  - pandas-stubs
  - pip
  - polars
  - pyarrow-core
  - pytest
  - python-build
  - ruff
  - setuptools
  - r-base=4.5
  - r-bit64
  - r-broom
  - r-generics
  - r-haven
  - r-jsonlite
  - r-lmtest
  - r-modelsummary
  - r-processx
  - r-testthat
  - r-tibble

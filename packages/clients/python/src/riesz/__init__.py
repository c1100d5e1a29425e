"""Debiased estimates with confidence intervals, for any estimand written as nested regressions.

Each model is a function, such as `effect` or `did`, and `run` takes a whole study.
"""

from ._answers import Plot as Plot
from ._answers import Trends as Trends
from ._errors import RieszError as RieszError
from ._errors import RieszWarning as RieszWarning
from ._models import *  # noqa: F403
from ._models import VERSION
from ._result import Result as Result
from ._saved_model import Model as Model
from ._saved_model import load_model as load_model
from ._study import load as load
from ._study import run as run
from ._tables import table as table

__version__ = VERSION

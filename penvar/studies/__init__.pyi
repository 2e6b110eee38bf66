# Generated from nbs/studies/api.ipynb.
from .catalog import available as available
from .catalog import run as run
from .designs import Design as Design
from .record import recorded as recorded
from .runner import StudyResult as StudyResult

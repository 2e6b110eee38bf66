# Generated from nbs/widgets/api.ipynb.
from .additive import AdditiveExplorer as AdditiveExplorer
from .bench import Workbench as Workbench
from .curves import LocalExplorer as LocalExplorer
from .curves import SiZerExplorer as SiZerExplorer
from .dispatch import explore as explore
from .dispatch import workbench as workbench
from .inference import DiscoveriesExplorer as DiscoveriesExplorer
from .inference import IntervalsExplorer as IntervalsExplorer
from .paths import PathExplorer as PathExplorer
from .penalties import PenaltyExplorer as PenaltyExplorer
from .posterior import PosteriorExplorer as PosteriorExplorer
from .screening import ScreeningExplorer as ScreeningExplorer
from .splines import SplineExplorer as SplineExplorer
from .studies import StudyExplorer as StudyExplorer
from .weights import WeightsExplorer as WeightsExplorer

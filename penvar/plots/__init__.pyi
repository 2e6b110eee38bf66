# Generated from nbs/plots/api.ipynb.
from .additive import plot_partial_effect as plot_partial_effect
from .curves import plot_coefficient as plot_coefficient
from .curves import plot_curve as plot_curve
from .empirical import plot_weights as plot_weights
from .penalties import plot_penalty as plot_penalty
from .screening import plot_manhattan as plot_manhattan
from .screening import plot_qq as plot_qq
from .screening import plot_scores as plot_scores
from .selection import plot_frequencies as plot_frequencies
from .selection import plot_intervals as plot_intervals
from .selection import plot_path as plot_path
from .selection import plot_tuning as plot_tuning
from .sizer import plot_sizer as plot_sizer
from .style import panels as panels
from .survival import plot_hazard_ratios as plot_hazard_ratios
from .survival import plot_kaplan_meier as plot_kaplan_meier
from .survival import plot_survival as plot_survival

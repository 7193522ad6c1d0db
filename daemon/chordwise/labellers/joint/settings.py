"""The decoder's few numbers, which are stored with the weights.

`chordwise train` chooses on validation those that its tuning names. The rest were set by trial.
"""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Settings:
    # How the decoder weighs its evidence; see `chordwise.labellers.joint.lattice`.
    # With some networks, evidence this heavy cuts a slow Alberti bass in two; 1.5 mends that.
    evidence_weight: float = 3.0
    evidence_power: float = 0.25
    length_power: float = 0.5
    distance_weight: float = 0.1
    modulation_cost: float = 2.0  # at which keys change about as often as the analysts'
    duration_weight: float = 1.0
    boundary_bias: float = -1.0
    # From the network's probability of a label to the chance that an analyst agrees, in log odds.
    confidence_slope: float = 1.0
    confidence_offset: float = 0.0
    cadence_threshold: float = 0.4

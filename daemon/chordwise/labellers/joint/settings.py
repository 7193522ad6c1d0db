"""The few numbers that are chosen on the validation split. They are stored with the weights."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Settings:
    # How the decoder weighs its evidence; see `chordwise.labellers.joint.lattice`.
    evidence_weight: float = 3.0
    evidence_power: float = 0.25
    length_power: float = 0.7
    distance_weight: float = 0.3
    duration_weight: float = 0.5
    boundary_bias: float = 0.0
    # From the network's probability of a label to the chance that an analyst agrees, in log odds.
    confidence_slope: float = 1.0
    confidence_offset: float = 0.0
    cadence_threshold: float = 0.4

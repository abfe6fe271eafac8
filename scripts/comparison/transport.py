"""Prints how far each added fluid's viscosity and conductivity lie from outside values."""

from contextlib import suppress

import numpy as np

from .library import added_fluids, props
from .sources import GAS_RANGE, Source, handbook_liquid, has_reference, in_coolprop, sample, sample_gas

COUNT = 2000
PIPELINE_GASES = ["methane", "nitrogen", "carbon-dioxide"]


def deviations(fluid: str, output: str, source: Source) -> str:
    per_cent = []
    for t, rho, theirs in source:
        # The last digits of a density can put a saturated liquid inside the dome.
        with suppress(ValueError):
            per_cent.append(100 * abs(props(fluid, output, t, "D", rho * (1 + 1e-8)) / theirs - 1))
    if len(per_cent) < 0.99 * len(source):
        raise ValueError(f"{fluid} has a value at only {len(per_cent)} of {len(source)} states")
    median, most, worst = np.percentile(per_cent, [50, 95, 100])
    return f"{median:.1f} / {most:.1f} / {worst:.1f}"


def cell(fluid: str, output: str) -> str:
    """The seed is not the fit's, so CoolProp's states are new to the estimate; the handbooks' are not."""
    parts = []
    if in_coolprop(fluid, output):
        parts.append(deviations(fluid, output, sample(fluid, output, COUNT, seed=2)))
    if not has_reference(fluid, output):
        parts.append(f"handbook {deviations(fluid, output, handbook_liquid(fluid, output))}")
    return "; ".join(parts)


def report() -> None:
    heading = "| Fluid | Viscosity | Conductivity |\n|---|---|---|"
    print(f"\nPer cent from CoolProp in {COUNT} states: the median, the 95th percentile and the largest\n")
    print(heading)
    for fluid in added_fluids():
        print(f"| {fluid} | {cell(fluid, 'V')} | {cell(fluid, 'L')} |")
    coldest, hottest, highest = GAS_RANGE
    print(
        f"\nThe same as a gas, from {coldest:g} to {hottest:g} K and up to {highest / 1e6:g} MPa\n\n{heading}"
    )
    for fluid in PIPELINE_GASES:
        cells = (deviations(fluid, output, sample_gas(fluid, output, COUNT, seed=2)) for output in "VL")
        print(f"| {fluid} | {' | '.join(cells)} |")

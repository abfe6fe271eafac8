"""Prints how far GERG-2008's short equations lie from the reference equations that CoolProp has."""

from contextlib import suppress

import CoolProp.CoolProp as coolprop
import numpy as np

from .library import added_fluids, constants, props
from .sources import coolprop_name

COUNT = 2000
OUTPUTS = ("Dmass", "Cpmass", "speed_of_sound")


def cells(fluid: str, is_critical: bool) -> str:
    """Over the range, with p log-uniform from 0.1 MPa; or up to 3 % above Tc and 30 % above pc."""
    of, name, random = constants(fluid), coolprop_name(fluid), np.random.default_rng(1)
    ratios: list[list[float]] = []
    while len(ratios) < COUNT:
        a, b = random.random(2)
        t = of.tc * (1.001 + 0.029 * a) if is_critical else of.coldest + a * (of.hottest - of.coldest)
        state = (t, "P", of.pc * (1 + 0.3 * b) if is_critical else 1e5 * (of.highest / 1e5) ** b)
        # Either may refuse a solid.
        with suppress(ValueError):
            ratios.append(
                [props(fluid, key, *state) / coolprop.PropsSI(key, "T", *state, name) for key in OUTPUTS]
            )
    percentiles = np.percentile(100 * np.abs(np.array(ratios) - 1), [50, 99], axis=0).T
    return " | ".join(f"{median:.2f} / {most:.1f}" for median, most in percentiles)


def report() -> None:
    print(f"\nPer cent from CoolProp in {COUNT} states of each set: the median and the 99th percentile\n")
    print("| Fluid | Range: ρ | cp | w | Critical region: ρ | cp | w |\n|" + "---|" * 7)
    for fluid, source in added_fluids().items():
        if source.startswith("GERG"):
            print(f"| {fluid} | {cells(fluid, False)} | {cells(fluid, True)} |")

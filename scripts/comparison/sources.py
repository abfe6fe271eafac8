"""Outside values of viscosity ("V") and conductivity ("L"), in SI units, by our fluids' names."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import CoolProp.CoolProp as coolprop
import numpy as np
from chemicals import CAS_from_any, thermal_conductivity, viscosity
from chemicals.dippr import EQ100, EQ101, EQ102

from .library import EXTRAPOLATE, constants, props

# Rows of T, our density and the value.
Source = list[tuple[float, float, float]]
# T, then another input and its value.
Draw = tuple[float, str, float]

# These have an amplitude and a packing of their own,
SCALED = [
    *("ethylene", "propylene", "1-butene", "isobutene", "cis-2-butene", "trans-2-butene"),
    *("neopentane", "isopentane", "n-pentane", "n-hexane", "hydrogen-sulfide", "carbon-monoxide"),
    *("n-heptane", "n-octane", "n-nonane", "n-decane", "1,3-butadiene", "dimethyl-ether"),
]
# and these a refinement too. Their references reach far above Tc, as a blend's corresponding states do.
REFINED = ["methane", "nitrogen", "carbon-dioxide", "oxygen", "argon", "hydrogen", "helium"]
# A pipeline's: the lowest and the highest T, and the highest p.
GAS_RANGE = (250.0, 400.0, 30e6)
SPELLINGS = {
    **{"ethane-2006": "Ethane", "isobutane": "IsoButane", "isobutene": "IsoButene"},
    **{"carbon-dioxide": "CO2", "hydrogen-sulfide": "H2S", "carbon-monoxide": "CO", "dimethyl-ether": "DME"},
}


def coolprop_name(fluid: str) -> str:
    """Empty if CoolProp lacks the fluid."""
    prefix, dash, stem = fluid.rpartition("-")
    with suppress(ValueError, RuntimeError):
        name = SPELLINGS.get(fluid, prefix + dash + stem.capitalize())
        return str(coolprop.get_fluid_param_string(name, "name"))
    return ""


def in_coolprop(fluid: str, output: str) -> bool:
    name = coolprop_name(fluid)
    return bool(name and coolprop.get_BibTeXKey(name, {"V": "VISCOSITY", "L": "CONDUCTIVITY"}[output]))


def has_reference(fluid: str, output: str) -> bool:
    """CoolProp's viscosity of isopentane is a generic estimate, and that of cold n-pentane turns negative."""
    return in_coolprop(fluid, output) and not (output == "V" and fluid in ("isopentane", "n-pentane"))


def shared_range(fluid: str) -> tuple[float, float, float]:
    """The lowest and the highest T, and the highest p, that both libraries have."""
    of, name = constants(fluid), coolprop_name(fluid)
    if not name:
        return of.coldest, of.hottest, of.highest
    coldest, hottest, highest = (coolprop.PropsSI(key, name) for key in ("Tmin", "Tmax", "pmax"))
    return max(coldest, of.coldest_extrapolated), min(hottest, of.hottest), min(highest, of.highest)


def reference(fluid: str, output: str, draw: Callable[[int], Draw], count: int) -> Source:
    """CoolProp's values. `draw` is told how many there are so far."""
    rows: Source = []
    name = coolprop_name(fluid)
    while len(rows) < count:
        state = draw(len(rows))
        # Either may refuse a solid, and within a hair of saturation two equations may differ on the phase.
        with suppress(ValueError):
            rho, value = (coolprop.PropsSI(key, "T", *state, name) for key in ("D", output))
            ours = props(fluid, "D", *state, EXTRAPOLATE)
            if 2 / 3 < ours / rho < 3 / 2:
                rows.append((state[0], ours, value))
    return rows


def sample(fluid: str, output: str, count: int = 400, seed: int = 1) -> Source:
    """With T uniform over the range: a fifth saturated liquid, the rest log-uniform in p."""
    (coldest, hottest, highest), random = shared_range(fluid), np.random.default_rng(seed)

    def draw(index: int) -> Draw:
        if index % 5:
            return random.uniform(coldest, hottest), "P", 1e5 * (highest / 1e5) ** random.random()
        return random.uniform(coldest, constants(fluid).tc), "Q", 0.0

    return reference(fluid, output, draw, count)


def sample_gas(fluid: str, output: str, count: int = 400, seed: int = 1) -> Source:
    """With T and p uniform over `GAS_RANGE`, and p under the saturation pressure where there is one."""
    (coldest, hottest, highest), random = GAS_RANGE, np.random.default_rng(seed)

    def draw(_: int) -> Draw:
        t = random.uniform(coldest, hottest)
        top = props(fluid, "P", t, "Q", 1.0) if t < constants(fluid).tc else highest
        return t, "P", top * (1 - random.random())

    return reference(fluid, output, draw, count)


def handbook_value(fluid: str, output: str, phase: str, t: float) -> float:
    """From the VDI Heat Atlas or else Perry's Handbook (8th edition), as the `chemicals` package has it."""
    v, k = viscosity, thermal_conductivity
    tables: dict[tuple[str, str], Any] = {
        ("V", "liquid"): (v.mu_data_VDI_PPDS_7, v.PPDS9, v.mu_data_Perrys_8E_2_313, EQ101, 5),
        ("V", "gas"): (v.mu_data_VDI_PPDS_8, EQ100, v.mu_data_Perrys_8E_2_312, EQ102, 4),
        ("L", "liquid"): (k.k_data_VDI_PPDS_9, EQ100, k.k_data_Perrys_8E_2_315, EQ100, 5),
        ("L", "gas"): (k.k_data_VDI_PPDS_10, EQ100, k.k_data_Perrys_8E_2_314, EQ102, 4),
    }
    atlas, atlas_form, perry, perry_form, count = tables[output, phase]
    cas = CAS_from_any(fluid)
    if cas in atlas.index:
        return float(atlas_form(t, *atlas.loc[cas][list("ABCDE")]))
    return float(perry_form(t, *perry.loc[cas][[f"C{n + 1}" for n in range(count)]]))


def handbook_gas(fluid: str, output: str, t: float) -> float:
    return handbook_value(fluid, output, "gas", t)


def handbook_liquid(fluid: str, output: str) -> Source:
    """The saturated liquid up to its normal boiling point, where the data lie; from 150 K if possible."""
    boiling = props(fluid, "T", 101325, "Q", 0.0, first="P")
    coldest = max(constants(fluid).coldest, 150 if boiling > 150 else 0)
    return [
        (t, props(fluid, "D", t, "Q", 0.0), handbook_value(fluid, output, "liquid", t))
        for t in np.linspace(coldest, boiling, 20)
    ]

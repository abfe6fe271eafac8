"""The parts of a transport estimate beside its excess: the dilute gas and the critical enhancement."""

from contextlib import suppress

import CoolProp.CoolProp as coolprop
import numpy as np
from numpy.typing import NDArray

from .library import EXTRAPOLATE, constants, props
from .sources import coolprop_name, handbook_gas, has_reference, shared_range

Array = NDArray[np.float64]
GAS_CONSTANT = 8.314472
# µPa·s and mW/(m·K)
UNITS = {"V": 1e6, "L": 1e3}


def cutoff_length(fluid: str) -> float:
    """In nm, from the volume of a molecule at the critical point."""
    volume = 1e27 * constants(fluid).molar_mass / (6.02214076e23 * constants(fluid).rhoc)
    return float(0.87 * volume ** (1 / 3))


class Fluctuations:
    """GOST R 8.938, eq. (33) to (38), with the estimate's constants, at some states of one phase."""

    def __init__(self, fluid: str, t: Array, rho: Array) -> None:
        of = constants(fluid)
        self.t, self.rho, self.omega = t, rho, rho / of.rhoc
        states = [self.at(fluid, *state) for state in zip(t, rho, strict=True)]
        self.cp, self.cv, self.viscosity, excess = np.array(states).T
        susceptibility = np.maximum(of.pc * rho / of.rhoc**2 * excess, 1e-12)
        self.length = 0.194 * (susceptibility / 0.0496) ** (0.63 / 1.239)

    @staticmethod
    def at(fluid: str, t: float, rho: float) -> tuple[float, float, float, float]:
        # The last digits of a density can put a saturated liquid inside the dome.
        cp, cv, slope = (
            props(fluid, key, t, "D", rho * (1 + 1e-8), EXTRAPOLATE) for key in ("cp", "cv", "dp_drho_t")
        )
        warm, excess = 1.5 * constants(fluid).tc, 0.0
        # A liquid so dense that it leaves the range on warming has no enhancement.
        with suppress(ValueError):
            excess = 1 / slope - warm / t / props(fluid, "dp_drho_t", warm, "D", rho, EXTRAPOLATE)
        return cp, cv, 1e6 * abs(coolprop.PropsSI("V", "T|gas", t, "D", rho, coolprop_name(fluid))), excess

    def enhancement(self, cutoff: float) -> Array:
        y, ratio = self.length / cutoff, self.cv / self.cp
        crossover = (
            np.arctan(y) * (1 - ratio) + y * ratio + np.expm1(-1 / (1 / y + (y / self.omega) ** 2 / 3))
        )
        scale = (
            1.380658e-5 * 1.03 * self.rho * self.cp * self.t / (3 * np.pi**2 * self.viscosity * self.length)
        )
        return np.asarray(scale * crossover)


def dilute_gas(fluid: str, output: str) -> Array:
    """The logarithm as a cubic in ln θ. Past its source's range it follows kinetic theory."""
    (molar_mass, tc, *_), (coldest, hottest, _), name = (
        constants(fluid),
        shared_range(fluid),
        coolprop_name(fluid),
    )
    known = np.linspace(max(coldest, 0.7 * tc), hottest, 20)
    if has_reference(fluid, output):
        values = np.array([coolprop.PropsSI(output, "T", t, "D", 1e-6, name) for t in known])
    else:
        values = np.array([handbook_gas(fluid, output, t) for t in known])

    def ideal_cp(t: float) -> float:
        """CoolProp's goes on below the triple point."""
        if name:
            return float(coolprop.PropsSI("Cp0molar", "T|gas", t, "D", 1e-9, name))
        return props(fluid, "Cp0molar", max(t, coldest), "D", 1e-9, EXTRAPOLATE)

    def kinetic(t: Array) -> Array:
        # Neufeld's collision integral with Chung's well depth, and the modified Eucken factor.
        hot = 1.2593 * t / tc
        collision = (
            1.16145 * hot**-0.14874 + 0.52487 * np.exp(-0.7732 * hot) + 2.16178 * np.exp(-2.43787 * hot)
        )
        cp = np.array([ideal_cp(each) for each in t])
        eucken = (3.75 * GAS_CONSTANT + 1.32 * (cp - 2.5 * GAS_CONSTANT)) / molar_mass
        return np.asarray(np.sqrt(t) / collision * (eucken if output == "L" else 1))

    colder, hotter = np.geomspace(min(coldest, 150), known[0], 6), np.geomspace(hottest, 1000, 6)
    joined = [
        kinetic(colder) * values[0] / kinetic(known[:1]),
        values,
        kinetic(hotter) * values[-1] / kinetic(known[-1:]),
    ]
    x, y = (
        np.log(tc / np.concatenate([colder, known, hotter])),
        np.log(np.concatenate(joined) * UNITS[output]),
    )
    return np.asarray(np.polyfit(x, y, 3, w=[0.3] * 6 + [1] * 20 + [0.3] * 6)[::-1])

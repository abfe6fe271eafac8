"""Fits the transport estimate (docs/equations.md) and prints its constants as Rust.

The surfaces that all fluids share are fitted to those with a reference correlation in CoolProp. Then each
estimated fluid gets its own dilute gas, amplitude and packing, and some a refinement.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyval, polyval2d
from scipy.optimize import least_squares

from .library import constants
from .sources import REFINED, SCALED, Source, handbook_liquid, has_reference, sample, sample_gas
from .transport_parts import GAS_CONSTANT, UNITS, Array, Fluctuations, cutoff_length, dilute_gas

# In K. CoolProp extrapolates this correlation far below its paper's range.
VALID_FROM = {("propylene", "L"): 180}
TEACHERS = ["methane", "ethane-2006", "ethylene", "propane", "n-butane", "isobutane", "n-hexane"]
REFINEMENT = (4, 3)
# In a refined fit: the weight of a pipeline's state, and that of each constant's distance from its start.
GAS_WEIGHT = 5.0
RESTRAINT = 0.04


def viscosity_shape(c: Array, omega: Array, theta: Array) -> Array:
    crowding = omega**3 * (c[2] + c[3] * theta + omega**2 * (c[4] + c[5] * theta))
    return np.asarray(omega * (c[0] + c[1] * omega) * np.exp(np.minimum(crowding, 100)))


def conductivity_shape(c: Array, omega: Array, theta: Array) -> Array:
    return np.asarray(omega * (c[0] + c[1] * omega + omega**3 * (c[2] + c[3] / np.sqrt(theta))))


SHAPES = {
    "V": (viscosity_shape, [4.5, 8, 0.06, -0.01, -0.003, 0.003]),
    "L": (conductivity_shape, [13.0, 2.6, 1, 0.4]),
}


@dataclass
class Target:
    """One property of one fluid."""

    omega: Array
    theta: Array
    values: Array
    dilute: Array
    # The critical enhancement, given the cutoff length.
    enhancement: Callable[[float], Array | float]
    cutoff: float

    def excess(self, output: str, shared: Array, own: Array) -> Array:
        return np.asarray(own[0] * SHAPES[output][0](shared, own[1] * self.omega, self.theta))

    def misfit(self, excess: Array, dilute: Array, cutoff: float) -> Array:
        estimate = np.exp(polyval(np.log(self.theta), dilute)) + excess + self.enhancement(cutoff)
        return np.asarray(np.log(np.maximum(estimate, 1e-3) / self.values))

    def scaled_misfit(self, output: str, shared: Array, own: Array) -> Array:
        return self.misfit(self.excess(output, shared, own), self.dilute, self.cutoff)


def target(fluid: str, output: str, more: Source | None = None) -> Target:
    source = sample(fluid, output) if has_reference(fluid, output) else handbook_liquid(fluid, output)
    rows = [row for row in source + (more or []) if row[0] >= VALID_FROM.get((fluid, output), 0)]
    (t, rho, values), of = np.array(rows).T, constants(fluid)
    is_enhanced = output == "L" and has_reference(fluid, output)
    enhancement = Fluctuations(fluid, t, rho).enhancement if is_enhanced else lambda _: 0.0
    dilute = dilute_gas(fluid, output)
    return Target(rho / of.rhoc, of.tc / t, values * UNITS[output], dilute, enhancement, cutoff_length(fluid))


def corresponding_amplitude(fluid: str, output: str) -> float:
    """√(M Tc) ρc^⅔ for viscosity, and that over M for conductivity; about 1 for propane."""
    of = constants(fluid)
    mass = (of.molar_mass / 0.0441) ** (0.5 if output == "V" else -0.5)
    return float(mass * (of.tc / 370) ** 0.5 * (of.rhoc / of.molar_mass / 5000) ** (2 / 3))


def fit(misfit: Callable[[Array], Array], start: list[float]) -> Array:
    """Least squares in which a misfit past 3 % counts only linearly."""
    return np.asarray(least_squares(misfit, start, loss="soft_l1", f_scale=0.03, x_scale="jac").x)


def shared_surface(output: str) -> Array:
    """On average over the teachers, amplitude is that of corresponding states and packing is 1."""
    targets, start = [target(fluid, output) for fluid in TEACHERS], SHAPES[output][1]
    expected = np.array([[corresponding_amplitude(fluid, output), 1] for fluid in TEACHERS])

    def misfit(x: Array) -> Array:
        shared, shifts = x[: len(start)], x[len(start) :].reshape(-1, 2)
        pairs = zip(targets, expected * np.exp(shifts - shifts.mean(axis=0)), strict=True)
        return np.concatenate(
            [shifts.mean(axis=0), *(each.scaled_misfit(output, shared, own) for each, own in pairs)]
        )

    return fit(misfit, [*start, *[0.0] * expected.size])[: len(start)]


def scaling(fluid: str, output: str, data: Target, shared: Array) -> Array:
    """A handbook's saturated liquid cannot tell amplitude from packing, so there only packing is fitted."""
    expected, stiffness = corresponding_amplitude(fluid, output), 0.3 if has_reference(fluid, output) else 1e3

    def misfit(own: Array) -> Array:
        return np.append(data.scaled_misfit(output, shared, own), stiffness * (own[0] / expected - 1))

    return fit(misfit, [expected, 1])


def as_rust(dilute: Array, own: Array, refinement: Array) -> str:
    def listed(numbers: Array) -> str:
        return f"[{', '.join(f'{number:.4f}' for number in numbers)}]"

    scales = f"amplitude: {own[0]:.4f}, packing: {own[1]:.4f}"
    rows = ", ".join(map(listed, refinement))
    return f"Estimate {{ dilute: {listed(dilute)}, {scales}, refinement: &[{rows}] }}"


def scaled_estimate(fluid: str, output: str, shared: Array) -> tuple[str, float]:
    """Its constants as Rust, and the cutoff length; as is the next."""
    data = target(fluid, output)
    return as_rust(data.dilute, scaling(fluid, output, data, shared), np.empty(0)), data.cutoff


def refined_estimate(fluid: str, output: str, shared: Array) -> tuple[str, float]:
    """The dilute gas and the cutoff length are fitted again, together with the refinement."""
    gas = sample_gas(fluid, output)
    data = target(fluid, output, gas)
    own, weights = scaling(fluid, output, data, shared), np.ones_like(data.values)
    weights[-len(gas) :] = GAS_WEIGHT
    excess = data.excess(output, shared, own)
    dense, cold = ((variable - 1) / (variable + 1) for variable in (data.omega, data.theta))

    def unpacked(changes: Array) -> tuple[Array, Array, float]:
        return changes[5:].reshape(REFINEMENT), data.dilute + changes[:4], data.cutoff * np.exp(changes[4])

    def misfit(changes: Array) -> Array:
        refinement, dilute, cutoff = unpacked(changes)
        refined = excess * np.exp(polyval2d(dense, cold, refinement))
        return np.append(weights * data.misfit(refined, dilute, cutoff), RESTRAINT * changes)

    refinement, dilute, cutoff = unpacked(fit(misfit, [0.0] * (5 + int(np.prod(REFINEMENT)))))
    return as_rust(dilute, own, refinement), cutoff


def report() -> None:
    surfaces = {output: shared_surface(output) for output in SHAPES}
    for output, name in (("V", "VISCOSITY"), ("L", "CONDUCTIVITY")):
        numbers = [f"{number:.5g}" for number in surfaces[output]]
        print(f"const {name}: [f64; {len(numbers)}] = [{', '.join(numbers)}];")
    for fluid in SCALED + REFINED:
        print(f"\n// {fluid}\n    transport: Some(Transport::estimated(")
        for output, shared in surfaces.items():
            estimate, cutoff = (refined_estimate if fluid in REFINED else scaled_estimate)(
                fluid, output, shared
            )
            print(f"        {estimate},")
        of = constants(fluid)
        zc = of.pc * of.molar_mass / (of.rhoc * GAS_CONSTANT * of.tc)
        print(f"        Enhancement::typical({zc:.4f}, {cutoff:.3f}, {1.5 * of.tc:.1f}),\n    )),")

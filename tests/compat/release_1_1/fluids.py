"""Questions on the pure fluids, properties and pairs that release 1.1 added."""

from collections.abc import Iterator
from math import nan
from typing import Any

from library import Library
from release_1_0.questions import (
    ASHRAE,
    EXTRAPOLATE,
    IIR,
    LIQUID,
    NBP,
    PAIRS,
    RHO,
    VAPOR,
    H,
    P,
    Q,
    S,
    T,
    U,
    through_pairs,
)

Q_MOLAR, LATENT_HEAT, SURFACE_TENSION, PRANDTL = range(121, 125)
MOLAR_MASS, PHASE, NOTES = 134, 140, 141
ADDITIONAL, CONSTANTS = range(Q_MOLAR, NOTES + 1), range(MOLAR_MASS, PHASE)
ALL_PAIRS = [*PAIRS, (P, U)]
OLD_FLUIDS, NEW_FLUIDS = (1, 2, 3), range(4, 17)


def fluid_calls(library: Library, fluid: int) -> Iterator[list[Any]]:
    info = library.ask("fluid_info", fluid)[1:]
    tc, pc, rhoc = info[4:7]
    coldest, hottest, _, highest = info[10:14]
    cool = round(0.75 * tc, 0)
    liquid, gas, wet = (T, cool, P, 5e6), (T, round(1.05 * tc, 0), P, 2e5), (T, cool, Q, 0.3)
    yield from ([name, fluid] for name in ("fluid_name", "fluid_source"))
    is_new = fluid in NEW_FLUIDS
    for place, state in enumerate((liquid, gas, wet)):
        # Each fluid takes a third of the pairs at each state, and so every pair.
        pairs = ALL_PAIRS[(fluid + place) % 3 :: 3] if is_new else [(P, U)]
        yield from through_pairs(library, fluid, state, 0, pairs)
    for state in (liquid, wet) if fluid <= 6 else ((T, cool, Q, 0.0),):
        yield from (["property", fluid, *state, 0, name] for name in ADDITIONAL)
    for quality in (0.0, 1.0):
        density = float(f"{library.ask('state', fluid, T, cool, Q, quality, 0)[3]:.6g}")
        yield ["state", fluid, RHO, density, Q, quality, 0]
        yield ["derivative", fluid, T, cool, Q, quality, 0, H, P, Q]
    yield ["derivative", fluid, *wet, 0, P, T, Q]
    outputs = [P, LATENT_HEAT, PRANDTL, PHASE, NOTES]
    yield ["batch", fluid, Q_MOLAR, [0.0, 0.4, nan], T, [cool] * 3, 0, outputs]
    if not is_new:
        return
    yield ["fluid_info", fluid]
    yield from ([name, fluid, *liquid, 0] for name in ("uncertainty", "explain"))
    yield ["saturation", fluid, P, 5e5, 0]
    yield from (["state", fluid, *liquid, flags] for flags in (IIR, ASHRAE, NBP))
    edges = [(T, coldest, Q, 0.0), (T, hottest, P, highest), (T, round(1.01 * tc, 0), RHO, round(rhoc, 0))]
    edges += [(T, coldest - 5, P, 1e5), (P, 2 * pc, Q, 0.0)]
    yield from (["state", fluid, *state, 0] for state in edges)
    yield from (["state", fluid, T, hottest + 20, P, 1e6, flags] for flags in (0, EXTRAPOLATE))
    ps = library.ask("state", fluid, *wet, 0)[2]
    yield ["state", fluid, T, cool, P, round(0.9 * ps, 0), LIQUID]
    yield ["state", fluid, T, cool, P, round(1.1 * ps, 0), VAPOR]


def calls(library: Library) -> Iterator[list[Any]]:
    yield ["fluid_count"]
    for fluid in (*OLD_FLUIDS, *NEW_FLUIDS):
        yield from fluid_calls(library, fluid)
    yield from (["property", 5, 0, nan, 0, nan, -1, name] for name in CONSTANTS)
    yield from ([name, fluid] for name in ("fluid_name", "fluid_source") for fluid in (0, 1000))
    yield from ([name, 5, {"size": 4}] for name in ("fluid_name", "fluid_source"))
    yield ["fluid_count", {"null": True}]
    yield ["state", 1, RHO, 100.0, Q, 0.5, 0]
    yield ["derivative", 1, T, 300.0, P, 2e6, 0, S, T, Q]
    yield ["property", 1, T, 300.0, P, 2e6, 0, SURFACE_TENSION]

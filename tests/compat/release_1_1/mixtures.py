"""Questions on mixtures. None lies where the model has a third phase, or where 1.1 does not converge."""

from collections.abc import Iterator
from math import inf, nan
from typing import Any

from library import Library
from release_1_0.questions import (
    ASHRAE,
    CP,
    EXTRAPOLATE,
    IIR,
    LIQUID,
    NBP,
    NO_TRANSPORT,
    RHO,
    VAPOR,
    H,
    P,
    Q,
    S,
    T,
    U,
)

from .fluids import ALL_PAIRS, CONSTANTS, LATENT_HEAT, MOLAR_MASS, NOTES, PHASE, Q_MOLAR

Call = list[Any]
Blend = tuple[list[int], list[float], int]
Inputs = tuple[int, float, int, float]

MOLE, MASS = 1, 2
PROPANE, BUTANE, ETHANE, ETHANE_2006, ISOBUTANE, METHANE, ETHYLENE, PROPYLENE = range(1, 9)
BUTENE_1, ISOBUTENE, PENTANE, HEXANE = 9, 10, 15, 16

LPG = ([PROPANE, BUTANE], [60, 40], MASS)
REFINERY_LPG = ([ETHANE, PROPANE, PROPYLENE, ISOBUTANE, BUTANE], [3.22, 32.91, 26.43, 16.64, 20.8], MOLE)
CONDENSATE = ([METHANE, PROPANE], [50, 50], MOLE)
WIDE_BOILING = ([METHANE, HEXANE], [50, 50], MOLE)
LEAN_GAS = ([METHANE, ETHANE_2006], [85, 15], MOLE)
RICH_GAS = ([METHANE, ETHANE, PROPANE, BUTANE, PENTANE], [75, 12, 8, 4, 1], MOLE)
OLEFINS = ([ETHYLENE, PROPYLENE, BUTENE_1], [20, 50, 30], MASS)
CLOSE_BOILING = ([BUTENE_1, ISOBUTENE], [1, 1], MOLE)
NEARLY_PURE = ([PROPANE, HEXANE], [0.9999, 0.0001], MOLE)
EVERYTHING = ([fluid for fluid in range(1, 17) if fluid != ETHANE], [1] * 15, MOLE)
REPEATS_AND_ZEROS = ([BUTANE, PROPANE, HEXANE, PROPANE], [40, 45, 0, 15], MASS)
ALONE = ([ETHANE, HEXANE], [2, 0], MOLE)

# Each with a temperature at which it boils.
BOILING = [
    (LPG, 293.15),
    (REFINERY_LPG, 318.15),
    (CONDENSATE, 250.0),
    (WIDE_BOILING, 320.0),
    (LEAN_GAS, 205.0),
    (RICH_GAS, 230.0),
    (OLEFINS, 270.0),
    (CLOSE_BOILING, 300.0),
    (NEARLY_PURE, 280.0),
    (EVERYTHING, 330.0),
]
WITH_CLEAR_LANDMARKS = [LPG, REFINERY_LPG, CONDENSATE, WIDE_BOILING, LEAN_GAS, RICH_GAS, OLEFINS, EVERYTHING]


def rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def through_pairs(
    library: Library, blend: Blend, inputs: Inputs, flags: int, pairs: list[Any]
) -> Iterator[Call]:
    """The state again through each pair that identifies it."""
    status, *fields = library.ask("mixture_state", *blend, *inputs, flags)
    assert status == 0, (blend, inputs)
    values = dict(zip(range(T, Q + 1), fields, strict=False))
    for first, second in pairs:
        if values[Q] >= 0 or Q not in (first, second):
            again = (first, rounded(values[first], 10), second, rounded(values[second], 10))
            yield ["mixture_state", *blend, *again, flags]


def blend_calls(library: Library, blend: Blend, t: float) -> Iterator[Call]:
    bubble, dew = (library.ask("mixture_state", *blend, T, t, Q, quality, 0)[2] for quality in (0.0, 1.0))
    liquid, gas = (T, t, P, rounded(1.5 * bubble + 1e6, 3)), (T, t, P, rounded(0.5 * dew, 3))
    wet, hot = (T, t, Q, 0.4), (T, 560.0, P, 25e6)
    for inputs in (liquid, gas, wet):
        yield from through_pairs(library, blend, inputs, 0, ALL_PAIRS)
    yield from through_pairs(library, blend, hot, 0, [(P, T), (P, H), (RHO, U), (H, S)])
    for inputs in (wet, (T, t, Q, 0.0), (P, rounded(dew, 3), Q, 1.0), (T, t, Q_MOLAR, 0.7), liquid, gas):
        yield ["mixture_phases", *blend, *inputs, 0]
    yield ["mixture_state", *blend, Q_MOLAR, 0.2, P, rounded(dew, 3), 0]
    for pressure in (bubble * 1.00001, bubble * 0.99999, dew * 1.00001, dew * 0.99999):
        yield ["mixture_state", *blend, P, rounded(pressure, 8), T, t, 0]
    yield ["mixture_explain", *blend, *wet, 0]
    yield ["mixture_derivative", *blend, *wet, 0, P, T, Q]
    yield ["mixture_derivative", *blend, *wet, 0, RHO, H, P]
    yield from (["mixture_fugacity", *blend, t, inputs[3], 0] for inputs in (liquid, gas))
    yield ["mixture_batch", *blend, 1, T, [t] * 3, Q, [0.0, 0.5, 1.0], 0, [P, RHO, Q_MOLAR, PHASE, NOTES]]


def critical_calls(library: Library, blend: Blend) -> Iterator[Call]:
    """Around the critical point, and in the retrograde regions, where Q has two answers or none."""
    yield from (["mixture_envelope", *blend, flags, room] for flags, room in ((0, 40), (EXTRAPOLATE, 0)))
    tc, pc, rhoc, warmest, _, _, highest = library.ask("mixture_envelope", *blend, 0, 0)[1:8]
    for quality in (0.0, 0.5, 1.0):
        yield ["mixture_state", *blend, T, round(tc - 1, 1), Q, quality, 0]
        yield ["mixture_state", *blend, P, rounded(0.98 * pc, 4), Q, quality, 0]
        yield ["mixture_state", *blend, T, round((tc + warmest) / 2, 3), Q, quality, 0]
    yield ["mixture_phases", *blend, T, round((tc + warmest) / 2, 3), Q, 0.99, 0]
    if highest > 1.001 * pc:
        between = rounded((pc + highest) / 2, 6)
        yield from (["mixture_state", *blend, P, between, Q, quality, 0] for quality in (0.0, 1.0))
    for t in (round(tc - 0.5, 1), round(warmest + 0.5, 1)):
        yield from through_pairs(
            library, blend, (T, t, RHO, round(rhoc, 0)), 0, [(RHO, T), (P, T), (P, H), (H, S)]
        )
    yield ["mixture_state", *blend, T, round(warmest + 1, 0), Q, 1.0, 0]
    yield ["mixture_state", *blend, P, rounded(1.05 * highest, 3), Q, 0.5, 0]


def flag_calls(library: Library) -> Iterator[Call]:
    for flags in (NO_TRANSPORT, IIR, ASHRAE, NBP):
        for inputs in ((T, 293.15, P, 2e6), (T, 293.15, Q, 0.4)):
            yield from through_pairs(library, LPG, inputs, flags, [(P, H), (T, S), (RHO, U)])
        yield ["mixture_phases", *REPEATS_AND_ZEROS, T, 293.15, P, 5e5, flags]
        yield ["mixture_state", *CONDENSATE, T, 400.0, P, 1e6, flags]
    for flags in (LIQUID, VAPOR):
        for t, p in ((293.15, 5e5), (293.15, 1e5), (293.15, 1e7), (500.0, 1e6)):
            yield ["mixture_state", *LPG, T, t, P, p, flags]
            yield ["mixture_fugacity", *LPG, t, p, flags]
    yield ["mixture_state", *LPG, T, 293.15, RHO, 11.0, VAPOR]
    yield ["mixture_state", *LPG, T, 293.15, RHO, 531.2, LIQUID]
    edges = [(T, t, P, p) for t in (200.0, 600.0) for p in (1e-3, 70e6)]
    yield from (["mixture_state", *LPG, *inputs, 0] for inputs in edges)
    outside = [(T, t, P, 1e6) for t in (170.0, 650.0, 750.0)]
    for inputs in (*outside, (T, 170.0, Q, 0.5), (P, 100.0, Q, 1.0)):
        yield from (["mixture_state", *LPG, *inputs, flags] for flags in (0, EXTRAPOLATE))


def output_calls() -> Iterator[Call]:
    for inputs in ((T, 293.15, P, 2e6), (T, 293.15, P, 5e5), (T, 293.15, Q, 1.0)):
        yield from (["mixture_property", *LPG, *inputs, 0, name] for name in range(T, NOTES + 1))
        for names in ((H, T, P), (P, RHO, S), (U, S, RHO), (T, P, H), (H, P, Q), (H, T, T), (CP, T, P)):
            yield ["mixture_derivative", *LPG, *inputs, 0, *names]
    yield from (["mixture_property", *CONDENSATE, T, nan, P, nan, 0, name] for name in CONSTANTS)
    yield ["mixture_property", *CONDENSATE, T, 250.0, Q, 0.5, 0, LATENT_HEAT]
    for blend in (REPEATS_AND_ZEROS, ALONE):
        yield from (
            ["mixture_phases", *blend, *inputs, 0] for inputs in ((T, 280.0, Q, 0.5), (T, 280.0, P, 5e6))
        )
        yield from (["mixture_fugacity", *blend, 280.0, p, 0] for p in (1e5, 5e6))
        yield ["mixture_property", *blend, T, 280.0, P, 5e6, 0, MOLAR_MASS]
        yield ["mixture_envelope", *blend, 0, 8]
    yield ["mixture_state", *ALONE, T, 120.0, P, 90e6, 0]


def batch_calls() -> Iterator[Call]:
    mixed = [T, [293.15, 20.0, 293.15, nan], P, [2e6, 1e5, 5e5, 1e5], 0, [RHO, CP, MOLAR_MASS]]
    yield ["mixture_batch", *LPG, 1, *mixed]
    yield ["mixture_batch", *LPG, 1, T, [], P, [], 0, [RHO]]
    for count in (3, 2):
        amounts = [60, 40, -1, 2, 1, 0]
        yield ["mixture_batch", LPG[0], amounts, MASS, count, T, [293.15] * 3, Q, [0.0] * 3, 0, [P, RHO]]
    # Enough states for the SIMD lanes, from the liquid through both phases to the gas.
    steps = range(260)
    yield ["mixture_batch", *LPG, 1, P, [1e6] * 260, H, [4.5e5 + 2.5e3 * k for k in steps], 0, [T]]
    yield ["mixture_batch", *CONDENSATE, 1, T, [220.0 + k / 2 for k in steps], P, [4e6] * 260, 0, [RHO]]
    yield ["mixture_batch", *REFINERY_LPG, 1, P, [1e6] * 33, Q, [k / 32 for k in range(33)], IIR, [T, H]]


def refused_calls() -> Iterator[Call]:
    warm, pair = (T, 300.0, P, 2e6, 0), [PROPANE, BUTANE]
    blends = [([PROPANE, fluid], [1, 1], MOLE) for fluid in (0, 1000)]
    blends += [(pair, amounts, MOLE) for amounts in ([1, -1], [0, 0], [1, nan], [inf, 1], [1, -1e-12])]
    blends += [(pair, [1, 1], 0), ([], [], MOLE)]
    for blend in blends:
        yield from ([f"mixture_{name}", *blend, *warm] for name in ("state", "phases", "explain"))
        yield ["mixture_fugacity", *blend, 300.0, 2e6, 0]
        yield ["mixture_envelope", *blend, 0, 8]
    yield from (["mixture_state", (pair * 33)[:count], [1] * count, MOLE, *warm] for count in (64, 65))
    inputs = [
        (T, 300.0, H, 5e5),
        (RHO, 500.0, Q, 0.0),
        (0, 300.0, P, 1e5),
        (T, nan, P, 1e5),
        (T, 300.0, P, 0.0),
    ]
    inputs += [
        (T, 300.0, P, 80e6),
        (T, 300.0, Q, 1.1),
        (T, 300.0, RHO, 900.0),
        (P, 1e6, H, 1e7),
        (P, 1e6, S, 0.0),
    ]
    yield from (["mixture_state", *LPG, *each, 0] for each in inputs)
    yield from (["mixture_state", *LPG, *warm[:4], flags] for flags in (1 << 30, LIQUID | VAPOR, IIR | NBP))
    yield ["mixture_state", *LPG, P, 1e6, H, 5e5, LIQUID]
    yield ["mixture_property", *LPG, *warm, 0]
    yield from (["mixture_fugacity", *LPG, t, p, 0] for t, p in ((100.0, 1e5), (300.0, 0.0), (nan, 1e5)))
    yield from (["mixture_envelope", *LPG, 0, capacity] for capacity in (-1, 7))
    yield from ([f"mixture_{name}", *LPG, *warm, {"null": True}] for name in ("state", "phases", "explain"))
    yield ["mixture_fugacity", *LPG, 300.0, 2e6, 0, {"null": True}]
    yield ["mixture_explain", *LPG, *warm, {"size": 8}]


def calls(library: Library) -> Iterator[Call]:
    for blend, t in BOILING:
        yield from blend_calls(library, blend, t)
    for blend in WITH_CLEAR_LANDMARKS:
        yield from critical_calls(library, blend)
    yield from flag_calls(library)
    yield from output_calls()
    yield from batch_calls()
    yield from refused_calls()

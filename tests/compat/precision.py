"""How much of an answer a record holds: no digit, and no label, that a sound solver is free to change."""

import math
from typing import Any

from library import Library

PURE_DIGITS, MIXTURE_DIGITS = 11, 9
# The last bits differ between SIMD levels; a mixture's solvers stop long before those.
PURE_NUDGE, MIXTURE_NUDGE = 1e-12, 1e-9
# Release 1.1 interpolates the critical point on its envelope.
CRITICAL_DIGITS = [7, 7, 6]
# The cricondentherm is flat in p, and the cricondenbar in T.
LANDMARK_DIGITS = [*CRITICAL_DIGITS, 8, 6, 6, 8]
# The fundamental derivative is made by differences.
PROPERTY_DIGITS = {126: 6}
MIXTURE_PROPERTY_DIGITS = PROPERTY_DIGITS | dict(zip((135, 136, 137), CRITICAL_DIGITS, strict=True))
EXTRAPOLATE, BY_MASS = 2, 2
LIQUID, GAS, SUPERCRITICAL = 1, 2, 4
STATE_LENGTH, QUALITY_PLACE, PHASE_PLACE = 22, 6, 20


def is_of_mixture(call: list[Any]) -> bool:
    is_composition = call[0] == "props" and any(mark in (call[1] or "") for mark in ":[")
    return call[0].startswith("mixture_") or is_composition


def nudge_for(call: list[Any]) -> float:
    return MIXTURE_NUDGE if is_of_mixture(call) else PURE_NUDGE


def allowances(library: Library, call: list[Any], answer: list[Any]) -> list[float | None]:
    """The least error that each item of the answer may have, or None if it is not recorded."""
    name = call[0]
    digits = [MIXTURE_DIGITS if is_of_mixture(call) else PURE_DIGITS] * len(answer)
    sizes = [abs(value) if isinstance(value, float) else 0.0 for value in answer]
    if name == "mixture_envelope":
        digits[1:8] = LANDMARK_DIGITS
    elif name.endswith("property"):
        exceptions = MIXTURE_PROPERTY_DIGITS if is_of_mixture(call) else PROPERTY_DIGITS
        digits[1] = exceptions.get(call[-1], digits[1])
    elif name == "mixture_fugacity":
        # A slope by moles is a difference of terms near 1.
        first_slope = 1 + 3 * len(call[1])
        sizes[first_slope:] = [max(size, 1.0) for size in sizes[first_slope:]]
    result: list[float | None] = [size * 10.0**-count for size, count in zip(sizes, digits, strict=True)]
    if name in ("mixture_state", "mixture_phases") and has_doubtful_label(library, call[1:4], answer):
        starts = [1, 1 + STATE_LENGTH, 1 + 2 * STATE_LENGTH + len(call[1])]
        for start in starts if name == "mixture_phases" else starts[:1]:
            if answer[start + PHASE_PLACE]:
                result[start + PHASE_PLACE] = None
    return result


def has_doubtful_label(library: Library, blend: list[Any], answer: list[Any]) -> bool:
    """Release 1.1 labels one phase by the blend's reducing point, and not by its true critical point."""
    status, t, p, rho = answer[:4]
    fluids, amounts, basis = blend
    present = {fluid for fluid, amount in zip(fluids, amounts, strict=True) if amount > 0}
    if status != 0 or answer[1 + QUALITY_PLACE] >= 0 or len(present) == 1:
        return False
    infos = [library.ask("fluid_info", fluid)[1:] for fluid in fluids]
    moles = [
        amount / (info[0] if basis == BY_MASS else 1) for amount, info in zip(amounts, infos, strict=True)
    ]
    mean_tc, mean_pc = (
        sum(n * info[place] for n, info in zip(moles, infos, strict=True)) / sum(moles) for place in (7, 8)
    )
    tc, _, rhoc = library.ask("mixture_envelope", *blend, EXTRAPOLATE, 0)[1:4]
    if math.isnan(tc) or min(mean_tc, tc) * 0.99 < t < max(mean_tc, tc) * 1.01:
        return True
    true_label = (LIQUID if rho > rhoc else GAS) if t < tc else (SUPERCRITICAL if p >= mean_pc else GAS)
    return answer[1 + PHASE_PLACE] != true_label

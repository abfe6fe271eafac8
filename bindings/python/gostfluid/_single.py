"""Calls for one state."""

from __future__ import annotations

import ctypes
from typing import Mapping, NamedTuple, TypeVar

import numpy as np

from ._constants import Fluid, Property
from ._library import (
    Error,
    GostfluidEnvelope,
    GostfluidState,
    GostfluidUncertainty,
    int32,
    status_text,
    text_from,
)
from ._names import INPUTS, fluid_of, property_of
from ._results import (
    Envelope,
    Floats,
    Fugacity,
    MixturePhase,
    PartialMolar,
    Phases,
    State,
    Uncertainty,
    fields_of,
)
from ._substances import Mixture, Substance, bind

Value = TypeVar("Value")


class Request(NamedTuple):
    input1: int
    value1: float
    input2: int
    value2: float
    flags: int


def pair(inputs: Mapping[str, Value]) -> tuple[Property, Value, Property, Value]:
    if len(inputs) != 2 or not inputs.keys() <= INPUTS.keys():
        raise TypeError(f"a state takes two of {', '.join(INPUTS)}; got {', '.join(inputs) or 'none'}")
    (name1, value1), (name2, value2) = inputs.items()
    return INPUTS[name1], value1, INPUTS[name2], value2


def request_of(inputs: Mapping[str, float], flags: int) -> Request:
    for name, value in inputs.items():
        if not is_number(value):
            raise TypeError(f"{name} must be one real number, not {type(value).__name__}")
    input1, value1, input2, value2 = pair(inputs)
    return Request(input1, float(value1), input2, float(value2), int32(flags, "flags"))


def is_number(value: object) -> bool:
    return isinstance(value, (float, int, np.floating, np.integer)) and not isinstance(value, bool)


def error_of(status: int, substance: Substance, request: Request) -> Error:
    function, leading = bind(substance, "state")
    of_state = function(*leading, *request, ctypes.byref(GostfluidState()))
    if of_state == status:
        return Error(_sentence(substance, request), status)
    return Error(status_text(status) + ("" if of_state else f" ({_sentence(substance, request)})"), status)


def _sentence(substance: Substance, request: Request) -> str:
    function, leading = bind(substance, "explain")
    return text_from(function, *leading, *request)


def _call(name: str, substance: Substance, request: Request, *rest: object) -> None:
    function, leading = bind(substance, name)
    if status := function(*leading, *request, *rest):
        raise error_of(status, substance, request)


def state(substance: Substance, request: Request) -> State:
    out = GostfluidState()
    _call("state", substance, request, ctypes.byref(out))
    return State(**fields_of(out))


def value(substance: Substance, output: Property, request: Request) -> float:
    out = ctypes.c_double()
    _call("property", substance, request, output, ctypes.byref(out))
    return out.value


def explain(fluid: Substance, *, flags: int = 0, **inputs: float) -> str:
    """Why the state fails, or else its phase and notes."""
    return _sentence(fluid, request_of(inputs, flags))


def derivative(
    fluid: Substance,
    of: str | Property,
    by: str | Property,
    constant: str | Property,
    *,
    flags: int = 0,
    **inputs: float,
) -> float:
    """`derivative("propane", "h", "T", "p", T=300, p=2e6)` is dh/dT at constant p."""
    out = ctypes.c_double()
    properties = [property_of(name) for name in (of, by, constant)]
    _call("derivative", fluid, request_of(inputs, flags), *properties, ctypes.byref(out))
    return out.value


def uncertainty(fluid: str | Fluid, *, flags: int = 0, **inputs: float) -> Uncertainty:
    """The figures of the fluid's standard; NaN where it gives none."""
    out = GostfluidUncertainty()
    _call("uncertainty", fluid_of(fluid), request_of(inputs, flags), ctypes.byref(out))
    return Uncertainty(**fields_of(out))


def _component_count(mixture: Mixture) -> int:
    if not isinstance(mixture, Mixture):
        raise TypeError(f"expected a Mixture, which may hold one fluid, not {mixture!r}")
    return len(mixture.fluids)


def phases(mixture: Mixture, *, flags: int = 0, **inputs: float) -> Phases:
    """The whole and each phase that is present. At Q = 0 or 1 the other phase is the first bubble or drop."""
    whole, liquid, vapor = GostfluidState(), GostfluidState(), GostfluidState()
    x, y = np.empty((2, _component_count(mixture)))
    outputs = ctypes.byref(whole), ctypes.byref(liquid), x.ctypes, ctypes.byref(vapor), y.ctypes
    _call("phases", mixture, request_of(inputs, flags), *outputs)
    return Phases(
        State(**fields_of(whole)),
        MixturePhase(State(**fields_of(liquid)), x) if liquid.phase else None,
        MixturePhase(State(**fields_of(vapor)), y) if vapor.phase else None,
    )


def _fill_for_one_phase(name: str, mixture: Mixture, request: Request, arrays: list[Floats]) -> None:
    function, leading = bind(mixture, name)
    outputs = (each.ctypes for each in arrays)
    if status := function(*leading, request.value1, request.value2, request.flags, *outputs):
        raise error_of(status, mixture, request)


def fugacity(mixture: Mixture, *, T: float, p: float, flags: int = 0) -> Fugacity:
    """Of one phase, chosen by Flags.LIQUID or Flags.VAPOR, with no stability test."""
    count = _component_count(mixture)
    arrays = [*np.empty((3, count)), np.empty((count, count))]
    _fill_for_one_phase("fugacity", mixture, request_of({"T": T, "p": p}, flags), arrays)
    return Fugacity(*arrays)


def partial_molar(mixture: Mixture, *, T: float, p: float, flags: int = 0) -> PartialMolar:
    """Of the phase that fugacity takes. An absent fluid's entropy leaves out the term -R ln x."""
    arrays = [*np.empty((3, _component_count(mixture)))]
    _fill_for_one_phase("partial_molar", mixture, request_of({"T": T, "p": p}, flags), arrays)
    return PartialMolar(*arrays)


def envelope(mixture: Mixture, *, max_points: int = 200, flags: int = 0) -> Envelope:
    """The dew and bubble lines, from the cold dew end over the top, with the critical point."""
    _component_count(mixture)
    if int32(max_points, "max_points") < 8:
        raise Error(f"max_points must be at least 8, not {max_points}")
    # A state that every composition has, for the sentence on one that is bad.
    probe = request_of({"T": 500, "p": 1e5}, flags)
    temperatures, pressures = np.empty((2, max_points))
    count, landmarks = ctypes.c_int32(), GostfluidEnvelope()
    function, leading = bind(mixture, "envelope")
    outputs = temperatures.ctypes, pressures.ctypes, ctypes.byref(count), ctypes.byref(landmarks)
    if status := function(*leading, flags, max_points, *outputs):
        state(mixture, probe)
        raise Error(status_text(status), status)
    return Envelope(temperatures[: count.value], pressures[: count.value], **fields_of(landmarks))

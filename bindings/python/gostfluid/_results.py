"""What the functions return: the structs of gostfluid.h, in mass-based SI, with NaN for a missing value."""

from __future__ import annotations

import ctypes
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._constants import Fluid, Note, Phase, UncertaintyKind

Floats = NDArray[np.float64]
Integers = NDArray[np.int32]
Number = TypeVar("Number", float, Floats)


def fields_of(struct: ctypes.Structure) -> dict[str, Any]:
    return {field[0]: getattr(struct, field[0]) for field in struct._fields_}


@dataclass
class Properties(Generic[Number]):
    temperature: Number
    pressure: Number
    density: Number
    enthalpy: Number
    entropy: Number
    internal_energy: Number
    quality: Number
    cv: Number
    cp: Number
    speed_of_sound: Number
    viscosity: Number
    conductivity: Number
    compressibility_factor: Number
    isentropic_exponent: Number
    joule_thomson: Number
    fugacity_coefficient: Number
    dp_drho_t: Number
    dp_dt_rho: Number
    drho_dp_h: Number
    drho_dh_p: Number


@dataclass
class State(Properties[float]):
    phase: Phase
    notes: Note

    def __post_init__(self) -> None:
        self.phase, self.notes = Phase(self.phase), Note(self.notes)


@dataclass(eq=False)
class States(Properties[Floats]):
    """Arrays of the inputs' broadcast shape. A failed state has NaN, phase 0 and its StatusCode."""

    phase: Integers
    notes: Integers
    status: Integers


@dataclass
class MixturePhase:
    state: State
    #: In the mixture's order and basis.
    fractions: Floats


@dataclass
class Phases:
    whole: State
    liquid: MixturePhase | None
    vapor: MixturePhase | None


@dataclass
class Fugacity:
    """The logarithms of the fugacity coefficients, and their derivatives; by_moles is n × n."""

    ln_phi: Floats
    by_temperature: Floats
    by_pressure: Floats
    by_moles: Floats


@dataclass
class PartialMolar:
    """Of each entry, in J/mol, J/(mol K) and m3/mol."""

    enthalpies: Floats
    entropies: Floats
    volumes: Floats


@dataclass
class Envelope:
    """The first dew_count points are dew points, and the rest bubble points."""

    temperatures: Floats
    pressures: Floats
    critical_temperature: float
    critical_pressure: float
    critical_density: float
    cricondentherm_temperature: float
    cricondentherm_pressure: float
    cricondenbar_temperature: float
    cricondenbar_pressure: float
    dew_count: int
    is_closed: bool

    def __post_init__(self) -> None:
        self.is_closed = bool(self.is_closed)


@dataclass
class Uncertainty:
    """Absolute, in each property's unit."""

    saturation_pressure: float
    density: float
    enthalpy: float
    entropy: float
    cv: float
    cp: float
    speed_of_sound: float
    viscosity: float
    conductivity: float
    kind: UncertaintyKind
    notes: Note

    def __post_init__(self) -> None:
        self.kind, self.notes = UncertaintyKind(self.kind), Note(self.notes)


@dataclass
class Info:
    fluid: Fluid
    name: str
    #: The standard, or the paper for a fluid that has none.
    source: str
    molar_mass: float
    gas_constant: float
    triple_temperature: float
    triple_pressure: float
    printed_critical_temperature: float
    printed_critical_pressure: float
    printed_critical_density: float
    critical_temperature: float
    critical_pressure: float
    critical_density: float
    min_temperature: float
    max_temperature: float
    min_pressure: float
    max_pressure: float
    extrapolation_min_temperature: float
    extrapolation_max_temperature: float
    extrapolation_max_pressure: float
    has_transport: bool
    uncertainty_kind: UncertaintyKind

    def __post_init__(self) -> None:
        self.has_transport = bool(self.has_transport)
        self.uncertainty_kind = UncertaintyKind(self.uncertainty_kind)

"""Propane, n-butane and ethane by their GOST standards; LPG and natural gas, and their components.

    >>> round(state("propane", T=300, p=2e6).density, 2)
    492.62

Units are mass-based SI, and pressure is absolute. gostfluid.h describes the behaviour.
"""

from ._constants import Basis, Flags, Fluid, Note, Phase, Property, StatusCode, UncertaintyKind
from ._library import Error
from ._library import version as _version
from ._names import info, props
from ._results import Envelope, Fugacity, Info, MixturePhase, PartialMolar, Phases, State, States, Uncertainty
from ._single import derivative, envelope, explain, fugacity, partial_molar, phases, uncertainty
from ._states import state, value
from ._substances import Mixture, Mixtures

__version__ = _version()
__all__ = [
    "Basis",
    "Envelope",
    "Error",
    "Flags",
    "Fluid",
    "Fugacity",
    "Info",
    "Mixture",
    "MixturePhase",
    "Mixtures",
    "Note",
    "PartialMolar",
    "Phase",
    "Phases",
    "Property",
    "State",
    "States",
    "StatusCode",
    "Uncertainty",
    "UncertaintyKind",
    "derivative",
    "envelope",
    "explain",
    "fugacity",
    "info",
    "partial_molar",
    "phases",
    "props",
    "state",
    "uncertainty",
    "value",
]

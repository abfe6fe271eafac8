"""A program that uses all of release 1.1's Python API. It must pass unchanged; a later release may add."""

import dataclasses
import inspect
from collections.abc import Callable
from enum import IntEnum, IntFlag
from typing import Any

import gostfluid
import numpy as np
import pytest
from gostfluid import Basis, Error, Flags, Fluid, Mixture, Mixtures, Note, Phase, Property, StatusCode
from gostfluid.tespy import GostfluidWrapper
from pytest import approx

STATE = """temperature pressure density enthalpy entropy internal_energy quality cv cp speed_of_sound
    viscosity conductivity compressibility_factor isentropic_exponent joule_thomson fugacity_coefficient
    dp_drho_t dp_dt_rho drho_dp_h drho_dh_p phase notes"""
FIELDS = {
    "State": STATE,
    "States": f"{STATE} status",
    "MixturePhase": "state fractions",
    "Phases": "whole liquid vapor",
    "Fugacity": "ln_phi by_temperature by_pressure by_moles",
    "Envelope": """temperatures pressures critical_temperature critical_pressure critical_density
        cricondentherm_temperature cricondentherm_pressure cricondenbar_temperature cricondenbar_pressure
        dew_count is_closed""",
    "Uncertainty": """saturation_pressure density enthalpy entropy cv cp speed_of_sound viscosity
        conductivity kind notes""",
    "Info": """fluid name source molar_mass gas_constant triple_temperature triple_pressure
        printed_critical_temperature printed_critical_pressure printed_critical_density critical_temperature
        critical_pressure critical_density min_temperature max_temperature min_pressure max_pressure
        extrapolation_min_temperature extrapolation_max_temperature extrapolation_max_pressure has_transport
        uncertainty_kind""",
}
# Name: (the first member's number, the members in the order of their numbers)
NUMBERED = {
    "Fluid": (
        1,
        """PROPANE BUTANE ETHANE ETHANE_2006 ISOBUTANE METHANE ETHYLENE PROPYLENE BUTENE_1 ISOBUTENE
        CIS_2_BUTENE TRANS_2_BUTENE NEOPENTANE ISOPENTANE PENTANE HEXANE""",
    ),
    "Property": (
        101,
        """T P RHO H S U Q CV CP W VISCOSITY CONDUCTIVITY Z ISENTROPIC_EXPONENT JOULE_THOMSON
        FUGACITY_COEFFICIENT DP_DRHO_T DP_DT_RHO DRHO_DP_H DRHO_DH_P Q_MOLAR LATENT_HEAT SURFACE_TENSION
        PRANDTL SPECIFIC_VOLUME FUNDAMENTAL_DERIVATIVE KINEMATIC_VISCOSITY THERMAL_DIFFUSIVITY GIBBS_ENERGY
        HEAT_CAPACITY_RATIO EXPANSIVITY ISOTHERMAL_COMPRESSIBILITY IDEAL_GAS_CP MOLAR_MASS
        CRITICAL_TEMPERATURE CRITICAL_PRESSURE CRITICAL_DENSITY TRIPLE_TEMPERATURE ACENTRIC_FACTOR PHASE
        NOTES""",
    ),
    "Phase": (1, "LIQUID GAS TWO_PHASE SUPERCRITICAL"),
    "UncertaintyKind": (1, "EXPANDED_95 RANDOM_RMS NONE"),
    "Basis": (1, "MOLE MASS"),
    "StatusCode": (
        0,
        """OK NULL_POINTER UNKNOWN_FLUID UNKNOWN_PROPERTY UNSUPPORTED_INPUTS INVALID_ARGUMENT NOT_FINITE
        OUT_OF_RANGE SOLID NO_SUCH_PHASE UNDEFINED NO_CONVERGENCE INTERNAL BUFFER_TOO_SMALL""",
    ),
}
BITS = {
    "Flags": "NO_TRANSPORT EXTRAPOLATE LIQUID VAPOR REF_IIR REF_ASHRAE REF_NBP",
    "Note": """EXTRAPOLATED VISCOSITY_EXTRAPOLATED CONDUCTIVITY_EXTRAPOLATED NEAR_CRITICAL METASTABLE
        ON_SATURATION ESTIMATED_TRANSPORT BORROWED_PAIR""",
}
SIGNATURES: dict[str, Callable[..., None]] = {
    "state": lambda fluid, *, flags=0, errors="raise", **inputs: None,
    "value": lambda fluid, output, *, flags=0, errors="raise", **inputs: None,
    "derivative": lambda fluid, of, by, constant, *, flags=0, **inputs: None,
    "explain": lambda fluid, *, flags=0, **inputs: None,
    "uncertainty": lambda fluid, *, flags=0, **inputs: None,
    "info": lambda fluid: None,
    "phases": lambda mixture, *, flags=0, **inputs: None,
    "fugacity": lambda mixture, *, T, p, flags=0: None,
    "envelope": lambda mixture, *, max_points=200, flags=0: None,
    "props": lambda fluid, output, input1, value1, input2, value2, units="SI", flags=0: None,
    "Mixture": lambda amounts, *, basis: None,
    "Mixtures": lambda amounts, *, basis: None,
    "Error": lambda message, status=StatusCode.INVALID_ARGUMENT: None,
}
ENGINE_FLUIDS = ("propane", "propane[0.6]&isobutane[0.4]|mass", "propane[0.6]&isobutane[0.4]|molar")
ENGINE_INPUTS = {
    "p": 5e5,
    "T": 300.0,
    "Q": 1.0,
    "h": 650e3,
    "s": 2500.0,
    "p_1": 5e5,
    "h_1": 650e3,
    "p_2": 1e6,
}
# Method: (its parameters, its answer for each of ENGINE_FLUIDS)
ENGINE_METHODS = {
    "_is_below_T_critical": ("T", [True, True, True]),
    "get_T_max": ("p", [1000, 600, 600]),
    "isentropic": ("p_1 h_1 p_2", [689193.7, 685660, 685037.9]),
    "phase_ph": ("p h", ["g", "g", "g"]),
    "Q_ph": ("p h", [1, 1, 1]),
    "h_pT": ("p T", [621298.7, 607205.3, 604755.8]),
    "s_pT": ("p T", [2525.535, 2526.676, 2512.134]),
    "d_pT": ("p T", [9.642945, 10.87642, 11.12137]),
    "T_ph": ("p h", [315.7667, 323.1389, 324.3883]),
    "T_ps": ("p s", [295.7584, 295.6256, 298.0103]),
    "h_ps": ("p s", [613692.4, 599260.8, 601127.7]),
    "h_pQ": ("p Q", [576766.3, 591193.8, 592958]),
    "h_QT": ("Q T", [602603.3, 601680, 600784.8]),
    "s_ph": ("p h", [2618.767, 2664.063, 2657.098]),
    "s_QT": ("Q T", [2349.389, 2470.637, 2471.775]),
    "d_ph": ("p h", [9.028322, 9.842918, 10.00255]),
    "d_QT": ("Q T", [21.62953, 14.49689, 13.73023]),
    "viscosity_ph": ("p h", [8.695558e-06, 8.594729e-06, 8.572227e-06]),
    "viscosity_pT": ("p T", [8.246713e-06, 7.951825e-06, 7.89783e-06]),
    "viscosity_pQ": ("p Q", [7.491916e-06, 7.696363e-06, 7.711582e-06]),
    "conductivity_ph": ("p h", [0.0205002, 0.02073048, 0.02076095]),
    "conductivity_pT": ("p T", [0.01868178, 0.01808106, 0.01797308]),
    "T_sat": ("p", [274.8787, 284.1391, 286.1587]),
    "T_dew": ("p", [274.8787, 291.1645, 293.5161]),
    "p_sat": ("T", [997682.6, 707781.1, 663203.2]),
    "p_bubble": ("T", [997682.6, 766649.1, 725415]),
    "p_dew": ("T", [997682.6, 641921.3, 600622.4]),
    "p_sat_TQ": ("T Q", [997682.6, 641921.3, 600622.4]),
}
# TESPy reads these.
ENGINE_ATTRIBUTES = {
    "_T_crit": [369.89, 387.4665, 390.1077],
    "_p_crit": [4251165, 4291291, 4257983],
    "_T_min": [86, 200, 200],
    "_T_max": [1000, 600, 600],
    "_p_min": [0.0001720462, 61.31666, 53.28807],
    "_p_max": [1e08, 7e07, 7e07],
    "_molar_mass": [0.04409562, 0.04880704, 0.04970625],
}
LPG = Mixture({"propane": 60, Fluid.BUTANE: 40}, basis="mass")


def assert_takes_the_calls_of(function: Callable[..., Any], released: Callable[..., None]) -> None:
    old, new = inspect.signature(released).parameters, inspect.signature(function).parameters
    for place, (name, parameter) in enumerate(old.items()):
        assert (new[name].kind, new[name].default) == (parameter.kind, parameter.default)
        assert parameter.kind != parameter.POSITIONAL_OR_KEYWORD or list(new)[place] == name
    assert all(new[name].default is not inspect.Parameter.empty for name in new.keys() - old.keys())


def test_the_names_stay_exported() -> None:
    assert {*FIELDS, *NUMBERED, *BITS, *SIGNATURES} <= set(gostfluid.__all__)
    assert gostfluid.__version__.startswith("1.")


@pytest.mark.parametrize("name", SIGNATURES)
def test_signatures(name: str) -> None:
    assert_takes_the_calls_of(getattr(gostfluid, name), SIGNATURES[name])


@pytest.mark.parametrize("name", FIELDS)
def test_results_keep_their_fields(name: str) -> None:
    released = FIELDS[name].split()
    assert [field.name for field in dataclasses.fields(getattr(gostfluid, name))][: len(released)] == released


def test_enumerations_keep_their_numbers() -> None:
    for name, (first, members) in NUMBERED.items():
        kind = getattr(gostfluid, name)
        assert issubclass(kind, IntEnum)
        assert all(kind[member] == number for number, member in enumerate(members.split(), first))
    for name, members in BITS.items():
        kind = getattr(gostfluid, name)
        assert issubclass(kind, IntFlag)
        assert all(kind[member] == 1 << bit for bit, member in enumerate(members.split()))


def test_calls_on_a_fluid() -> None:
    state = gostfluid.state("propane", T=300, p=2e6)
    assert (
        isinstance(state, gostfluid.State) and state.phase is Phase.LIQUID and isinstance(state.notes, Note)
    )
    assert state.density == approx(492.62051)
    for name, field in {"rho": "density", "h": "enthalpy", "s": "entropy", "u": "internal_energy"}.items():
        assert gostfluid.value(Fluid.PROPANE, Property.T, p=2e6, **{name: getattr(state, field)}) == approx(
            300
        )
    assert gostfluid.value("propane", "h", T=273.15, Q_molar=0, flags=Flags.REF_IIR) == approx(2e5)
    assert gostfluid.derivative("propane", "h", Property.T, "p", T=300, p=2e6) == approx(state.cp)
    assert "liquid" in gostfluid.explain("propane", T=300, p=2e6)
    assert gostfluid.uncertainty("propane", T=300, p=2e6).kind is gostfluid.UncertaintyKind.EXPANDED_95
    facts = gostfluid.info("R600a")
    assert facts.fluid is Fluid.ISOBUTANE and facts.name == "isobutane" and facts.has_transport is True
    assert gostfluid.props("propane", "rho", "T", 26.85, "p", 20, "C-BAR") == approx(state.density)


def test_every_property_keeps_its_names() -> None:
    saturated = gostfluid.state("propane", T=300, Q=0)
    for name in STATE.split():
        assert gostfluid.value("propane", name, T=300, Q=0) == approx(float(getattr(saturated, name)))
    for name in NUMBERED["Property"][1].split():
        by_name, by_member = (
            gostfluid.value("propane", each, T=300, Q=0) for each in (name.lower(), Property[name])
        )
        assert by_name == by_member


def test_arrays_and_refusals() -> None:
    states = gostfluid.state("propane", T=[[300], [27]], p=[2e6, 2e6, 2e6], errors="nan")
    assert isinstance(states, gostfluid.States) and states.density.shape == (2, 3)
    assert states.density[:, 0] == approx([492.62051, np.nan], nan_ok=True)
    assert states.status[:, 0].tolist() == [StatusCode.OK, StatusCode.OUT_OF_RANGE]
    assert states.phase[:, 0].tolist() == [Phase.LIQUID, 0]
    for temperature in (27, [300, 27]):
        with pytest.raises(Error) as raised:
            gostfluid.value("propane", "rho", T=temperature, p=2e6)
        assert isinstance(raised.value, ValueError) and raised.value.status is StatusCode.OUT_OF_RANGE
    with pytest.raises(TypeError):
        gostfluid.state("propane", T=300)


def test_calls_on_a_mixture() -> None:
    assert (LPG.fluids, LPG.amounts.tolist(), LPG.basis) == (
        (Fluid.PROPANE, Fluid.BUTANE),
        [60, 40],
        Basis.MASS,
    )
    assert gostfluid.state(LPG, T=293.15, Q=0).pressure == approx(610137.7)
    assert gostfluid.derivative(LPG, "h", "s", "p", T=293.15, Q=0.5) == approx(293.15)
    assert "two-phase" in gostfluid.explain(LPG, T=293.15, Q=0.5)
    split = gostfluid.phases(LPG, T=293.15, p=5e5)
    assert [split.whole.density, split.liquid.state.density] == approx([17.583, 545.31], rel=1e-4)
    assert split.vapor.fractions == approx([0.71271, 0.28729], rel=1e-4)
    assert gostfluid.phases(LPG, T=293.15, p=2e6).vapor is None
    blends = Mixtures({"propane": [60, 1], "n-butane": [40, 0]}, basis=Basis.MASS)
    pure = gostfluid.value("propane", "p", T=293.15, Q=0)
    assert gostfluid.value(blends, "p", T=293.15, Q=0) == approx([610137.7, pure])


def test_fugacity_and_envelope() -> None:
    molar = Mixture({"propane": 60, "n-butane": 40}, basis="mole")
    of = gostfluid.fugacity(molar, T=300, p=2e6, flags=Flags.LIQUID)
    values = [of.ln_phi[1], of.by_temperature[1], of.by_pressure[1], of.by_moles[0, 1]]
    assert values == approx([-2.0513e0, 2.8823e-2, -4.5966e-7, 1.0193e-2], rel=1e-4)
    line = gostfluid.envelope(molar, max_points=30)
    assert line.critical_temperature == approx(397.025, abs=1e-3) and line.is_closed is True
    assert 0 < line.dew_count < len(line.temperatures) == len(line.pressures) <= 30


@pytest.mark.parametrize("place", range(len(ENGINE_FLUIDS)), ids=ENGINE_FLUIDS)
def test_the_tespy_engine(place: int) -> None:
    assert_takes_the_calls_of(GostfluidWrapper, lambda fluid, back_end=None, **kwargs: None)
    engine = GostfluidWrapper(ENGINE_FLUIDS[place])
    for name, (parameters, answers) in ENGINE_METHODS.items():
        method, inputs = getattr(engine, name), {each: ENGINE_INPUTS[each] for each in parameters.split()}
        answer = answers[place]
        expected = answer if isinstance(answer, (str, bool)) else approx(answer, rel=1e-5)
        assert method(**inputs) == method(*inputs.values()) == expected, name
    for name, values in ENGINE_ATTRIBUTES.items():
        assert getattr(engine, name) == approx(values[place], rel=1e-5), name

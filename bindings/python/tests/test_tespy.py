"""The heat pump of examples/python, solved by unmodified TESPy on our engine."""

import inspect
import runpy
from pathlib import Path

import gostfluid
import pytest
from gostfluid.tespy import GostfluidWrapper
from pytest import approx
from tespy.tools.fluid_properties.wrappers import CoolPropWrapper, FluidPropertyWrapper

solve = runpy.run_path(Path(__file__).resolve().parents[3] / "examples/python/heat_pump.py")["solve"]


def test_the_propane_heat_pump_matches_coolprop():
    assert solve("propane") == approx(solve("propane", CoolPropWrapper), rel=1e-6)


def test_the_blend_heat_pump_matches_the_cycle_worked_by_hand():
    blend = gostfluid.Mixture({"propane": 0.6, "isobutane": 0.4}, basis="mass")
    suction = gostfluid.state(blend, T=278.15, p=gostfluid.value(blend, "p", T=273.15, Q=1))
    liquid = gostfluid.state(blend, T=318.15, p=gostfluid.value(blend, "p", T=321.15, Q=0))
    ideal = gostfluid.value(blend, "h", p=liquid.pressure / 0.98, s=suction.entropy)
    work = (ideal - suction.enthalpy) / 0.75

    solved = solve("propane[0.6]&isobutane[0.4]|mass")
    assert solved["COP"] == approx((suction.enthalpy + work - liquid.enthalpy) / work, rel=1e-6)
    throttled = gostfluid.state(blend, p=suction.pressure / 0.98, h=liquid.enthalpy)
    assert solved["after the valve, K"] == approx(throttled.temperature, rel=1e-7)


def test_every_method_matches_coolprop():
    ours, theirs = GostfluidWrapper("propane"), CoolPropWrapper("propane")
    inputs = {"p": 5e5, "T": 300.0, "Q": 1.0, "h": 650e3, "s": 2500.0, "p_1": 5e5, "h_1": 650e3, "p_2": 1e6}
    for name, method in vars(FluidPropertyWrapper).items():
        if name.startswith("_"):
            continue
        arguments = [inputs[each] for each in list(inspect.signature(method).parameters)[1:]]
        expected = getattr(theirs, name)(*arguments)
        # The standard has its own correlations for transport.
        tolerance = 0.03 if name.startswith(("viscosity", "conductivity")) else 1e-6
        close = expected if isinstance(expected, str) else approx(expected, rel=tolerance)
        assert getattr(ours, name)(*arguments) == close, name


def test_p_and_t_fail_on_the_saturation_line():
    engine = GostfluidWrapper("propane")
    with pytest.raises(ValueError, match="saturation"):
        engine.h_pT(engine.p_sat(300), 300)


@pytest.mark.parametrize(
    "fluid", [*(gostfluid.info(each).name for each in gostfluid.Fluid), "C1[0.5]&C3[0.5]|molar"]
)
def test_the_limits_that_tespy_probes_have_states(fluid):
    engine = GostfluidWrapper(fluid)
    # A liquid beside the cold end, even of CO2 and of helium.
    cold = engine._T_min + min(1, (engine._T_crit - engine._T_min) / 100)
    assert (
        engine.h_pT(max(2e5, 2 * engine._p_min), cold)
        < engine.h_pQ(0.9 * engine._p_crit, 1)
        < engine.h_pT(2e5, engine._T_max)
    )


@pytest.mark.parametrize("fluid", ["propane&isobutane", "C3[0.6]&iC4[0.4]|volume", "C3[0.6]&iC4|mass"])
def test_a_blend_without_amounts_or_basis_is_refused(fluid):
    with pytest.raises(ValueError, match="write a blend"):
        GostfluidWrapper(fluid)

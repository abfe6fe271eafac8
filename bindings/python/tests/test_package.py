"""The installed package, as a user calls it."""

import doctest
import math
import pickle
from importlib.metadata import version
from pathlib import Path

import gostfluid
import numpy as np
import pytest
from gostfluid import Error, Flags, Fluid, Mixture, Mixtures, Note, Phase, Property, StatusCode, state, value
from pytest import approx

LPG = Mixture({"propane": 60, "n-butane": 40}, basis="mass")
MOLAR_LPG = Mixture({Fluid.PROPANE: 0.6, Fluid.BUTANE: 0.4}, basis="mole")
NEGATIVE = Mixture({"propane": 60, "n-butane": -40}, basis="mass")
# From separate implementations: propane at 300 K and 0.99 or 1 MPa, and LPG at 293.15 K.
GAS, LIQUID = 21.41616144, 489.4549628
BUBBLE, DEW = 610137.7, 422545.1


def test_the_docstring_and_the_version():
    assert doctest.testmod(gostfluid) == (0, 1)
    assert gostfluid.__version__ == version("gostfluid")


def test_one_state():
    found = state("пропан", p=990000, T=np.float32(300))
    assert type(found.density) is float and found.density == approx(GAS, rel=1e-8)
    assert found.phase is Phase.GAS and found.notes == Note(0)
    assert state(Fluid.PROPANE, T=273.15, Q=0, flags=Flags.REF_IIR).enthalpy == approx(200e3)
    assert value("R290", "latent_heat", T=300, Q=0.5) == approx(332449.4, abs=0.05)
    assert gostfluid.derivative("propane", "h", "T", Property.P, T=300, p=990000) == approx(found.cp)
    assert gostfluid.uncertainty("propane", T=300, p=2e6).density == approx(0.049262, rel=1e-4)
    assert gostfluid.props("mass: C3 60; nC4 40", "p", "T", 20, "Q", 0, "C-BAR") == approx(BUBBLE / 1e5)
    assert "liquid" in gostfluid.explain("propane", T=300, p=2e6)


@pytest.mark.parametrize("fluid", [*Fluid, LPG], ids=str)
def test_every_field_agrees_between_the_calls(fluid):
    one, many = state(fluid, T=420, p=1e5), state(fluid, T=[420], p=1e5)
    for name, number in vars(one).items():
        assert getattr(many, name) == approx([float(number)], rel=1e-10, nan_ok=True)
        assert value(fluid, name, T=[420], p=1e5) == approx([float(number)], rel=1e-10, nan_ok=True)


def test_info():
    assert [gostfluid.info(gostfluid.info(fluid).name).fluid for fluid in Fluid] == list(Fluid)
    ethane = gostfluid.info("ethane")
    assert "48-83" in ethane.source and ethane.max_temperature == 500 and ethane.has_transport is False


def test_arrays_are_broadcast_whatever_their_layout():
    pressures = np.array([1e6, 0, 0.99e6], ">f8")[::-2]
    found = state("propane", T=[[300], [300]], p=pressures)
    assert found.density == approx(np.array([[GAS, LIQUID]] * 2), rel=1e-8)
    assert found.phase.tolist() == [[Phase.GAS, Phase.LIQUID]] * 2
    assert value("propane", "rho", T=300, p=np.asfortranarray([[1e6, 0.99e6], [1e6, 1e6]]))[0, 1] == approx(
        GAS
    )
    assert state("propane", T=np.empty((0, 3)), p=1e5).density.shape == (0, 3)
    assert value("propane", "rho", T=np.array(300), p=1e6) == approx(LIQUID)


def test_a_failed_state_in_an_array_raises_or_is_nan():
    with pytest.raises(Error, match=r"at index \[1\]: .*86 K"):
        state("propane", T=[300, 27], p=1e6)
    found = state("propane", T=[300, 27], p=1e6, errors="nan")
    assert found.density == approx([LIQUID, math.nan], nan_ok=True)
    assert found.status.tolist() == [StatusCode.OK, StatusCode.OUT_OF_RANGE] and found.phase[1] == 0
    masked = np.ma.masked_array([300, 310], [False, True])
    assert np.isnan(value("propane", "rho", T=masked, p=1e6, errors="nan")).tolist() == [False, True]
    assert np.isnan(value("propane", "rho", T=27, p=1e6, errors="nan"))


def test_mixtures():
    assert state(LPG, T=293.15, Q=[0, 1]).pressure == approx([BUBBLE, DEW], abs=0.05)
    split = gostfluid.phases(MOLAR_LPG, T=293.15, Q_molar=0.25)
    assert 0.75 * split.liquid.fractions + 0.25 * split.vapor.fractions == approx([0.6, 0.4])
    assert gostfluid.phases(LPG, T=293.15, p=2e6).vapor is None

    def ln_fugacities(phase, flags):
        blend = Mixture(dict(zip(MOLAR_LPG.fluids, phase.fractions)), basis="mole")
        found = gostfluid.fugacity(blend, T=293.15, p=split.whole.pressure, flags=flags)
        assert found.by_moles @ phase.fractions == approx([0, 0], abs=1e-10)
        return found.ln_phi + np.log(phase.fractions)

    assert ln_fugacities(split.liquid, Flags.LIQUID) == approx(ln_fugacities(split.vapor, Flags.VAPOR))
    line = gostfluid.envelope(MOLAR_LPG, max_points=30)
    assert line.critical_temperature == approx(397.025, abs=5e-4) and line.is_closed
    assert 0 < line.dew_count < len(line.pressures) <= 30
    assert value(pickle.loads(pickle.dumps(LPG)), "p", T=293.15, Q=0) == approx(BUBBLE)


def test_partial_molar_values():
    partial = gostfluid.partial_molar(MOLAR_LPG, T=300, p=2e6)
    assert partial.enthalpies == approx([26197.20, 34199.43])
    assert partial.entropies == approx([203.8020, 238.2490])
    assert partial.volumes == approx([89.05178e-6, 100.6222e-6])
    assert gostfluid.partial_molar(MOLAR_LPG, T=300, p=6e5, flags=Flags.VAPOR).volumes.min() > 1e-3


def test_a_constant_ignores_the_inputs():
    for substance in ("propane", LPG):
        expected = value(substance, "molar_mass", T=300, p=2e6)
        assert value(substance, "molar_mass", T=math.nan, h=0, flags=-1) == expected


def test_a_composition_for_each_state():
    share = np.array([[0.6], [1.0]])
    blends = Mixtures({"propane": share, "n-butane": 1 - share}, basis="mass")
    pure = value("propane", "p", T=293.15, Q=0)
    assert value(blends, "p", T=293.15, Q=[0, 1]) == approx(np.array([[BUBBLE, DEW], [pure, pure]]))
    one_bad = Mixtures({"propane": [-7, 60], "n-butane": 40}, basis="mass")
    assert value(one_bad, "p", T=293.15, Q=0, errors="nan") == approx([math.nan, BUBBLE], nan_ok=True)
    with pytest.raises(Error, match=r"at index \[0\]: .*-7"):
        state(one_bad, T=293.15, Q=0)


@pytest.mark.parametrize(
    ("call", "status", "part"),
    [
        (lambda: state("propane", T=27, p=1e6), StatusCode.OUT_OF_RANGE, "86 K"),
        (lambda: state("propan3", T=300, p=1e6), StatusCode.UNKNOWN_FLUID, "propane"),
        (lambda: state("mass: C3 60; nC4 40", T=300, p=1e6), StatusCode.UNKNOWN_FLUID, "Mixture"),
        (lambda: state("propane\0x", T=300, p=1e6), StatusCode.INVALID_ARGUMENT, "NUL"),
        (lambda: state("propane", T=300, p=1e6, flags=2**32), StatusCode.INVALID_ARGUMENT, "32 bits"),
        (lambda: state("propane", T=300, p=1e6, errors="skip"), StatusCode.INVALID_ARGUMENT, "nan"),
        (lambda: state("propane", T=[300], h=5e5, errors="nan"), StatusCode.UNSUPPORTED_INPUTS, ""),
        (lambda: value("propane", "cp", T=300, Q=0.5), StatusCode.UNDEFINED, "two-phase"),
        (lambda: value("propane", "densty", T=300, Q=0), StatusCode.UNKNOWN_PROPERTY, "density"),
        (lambda: state(NEGATIVE, T=300, p=1e6), StatusCode.INVALID_ARGUMENT, "-40"),
        (lambda: state(NEGATIVE, T=[300], p=1e6, errors="nan"), StatusCode.INVALID_ARGUMENT, "-40"),
        (lambda: gostfluid.fugacity(NEGATIVE, T=300, p=1e6), StatusCode.INVALID_ARGUMENT, "-40"),
        (lambda: gostfluid.partial_molar(NEGATIVE, T=300, p=1e6), StatusCode.INVALID_ARGUMENT, "-40"),
        (lambda: gostfluid.envelope(NEGATIVE), StatusCode.INVALID_ARGUMENT, "-40"),
        (lambda: gostfluid.envelope(LPG, max_points=-1), StatusCode.INVALID_ARGUMENT, "at least 8"),
        (lambda: Mixture({"propane": 1}, basis="volume"), StatusCode.INVALID_ARGUMENT, "mass"),
        (lambda: Mixture({}, basis="mass"), StatusCode.INVALID_ARGUMENT, "one fluid"),
    ],
)
def test_a_refusal_carries_the_sentence(call, status, part):
    with pytest.raises(Error, match=part or None) as raised:
        call()
    assert pickle.loads(pickle.dumps(raised.value)).status is status


@pytest.mark.parametrize(
    "call",
    [
        lambda: state("propane", T=300),
        lambda: state("propane", T=300, P=1e6),
        lambda: state("propane", T="300", p=1e6),
        lambda: state("propane", T=[300, None], p=1e6),
        lambda: state("propane", T=300, Q=True),
        lambda: state(1, T=300, p=1e6),
        lambda: gostfluid.uncertainty("propane", T=[300], p=1e6),
        lambda: gostfluid.uncertainty(LPG, T=300, p=1e6),
        lambda: gostfluid.phases("propane", T=300, Q=0.5),
        lambda: Mixture({"propane": [1, 2]}, basis="mass"),
    ],
)
def test_wrong_types_are_not_coerced(call):
    with pytest.raises(TypeError):
        call()


def test_the_examples_in_the_manual():
    page = Path(__file__).resolve().parents[3] / "docs/python.md"
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8") == (0, 5)

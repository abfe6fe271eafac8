//! Inputs of the kinds that break other property libraries. The expected values come from a separate
//! implementation of the standards, good to 1e-8. Trapping hosts and racing threads are in `c_tests/`.

use crate::support::*;
use gostfluid::Fluid::{Butane, Ethane, Propane};
use gostfluid::Property::*;
use gostfluid::{ErrorKind, Flags, Fluid, Notes, Phase, State};

fn pt(fluid: Fluid, t: f64, megapascals: f64) -> State {
    state(fluid, (Temperature, t), (Pressure, megapascals * 1e6), NONE)
}

#[track_caller]
fn matches(got: f64, expected: f64) {
    assert_close(got, expected, 1e-8);
}

#[test]
fn either_side_of_saturation() {
    let sides = [
        (Propane, 300.0, [(0.99, 21.41616144), (1.0, 489.4549628)]),
        (Butane, 293.15, [(0.20, 5.102093222), (0.21, 578.5950314)]),
        // Between ethane's printed critical temperature and its equation's own.
        (Ethane, 306.0, [(4.92, 159.1951462), (4.95, 245.8999323)]),
    ];
    for (fluid, t, states) in sides {
        for ((p, density), phase) in states.into_iter().zip([Phase::Gas, Phase::Liquid]) {
            matches(pt(fluid, t, p).density, density);
            assert_eq!(pt(fluid, t, p).phase, phase);
        }
    }
    matches(Ethane.saturation((Temperature, 306.0), NONE).unwrap().vapor.pressure, 4.939704749e6);
}

#[test]
fn pressure_and_temperature_exactly_on_the_line() {
    let p = Propane.saturation((Temperature, 300.0), NONE).unwrap().liquid.pressure;
    matches(p, 0.9976825814e6);
    for (flags, density, phase) in [(NONE, 489.4473753, Phase::Liquid), (Flags::VAPOR, 21.62953202, Phase::Gas)] {
        let found = state(Propane, (Temperature, 300.0), (Pressure, p), flags);
        matches(found.density, density);
        assert_eq!((found.phase, found.notes), (phase, Notes::ON_SATURATION));
    }
}

#[test]
fn just_above_the_critical_temperature_at_low_pressure() {
    matches(pt(Propane, 369.9, 0.2).density, 2.914599667);
    assert_eq!(pt(Propane, 369.9, 0.2).phase, Phase::Gas);
}

#[test]
fn pressure_and_enthalpy_just_under_the_critical_pressure() {
    let found = state(Propane, (Pressure, 4.2257e6), (Enthalpy, 1135.714406e3), NONE);
    matches(found.temperature, 425.0);
    matches(found.density, 69.70769226);
}

#[test]
fn saturation_a_hundredth_of_a_kelvin_under_the_critical_point() {
    let phases = Propane.saturation((Temperature, 369.88), NONE).unwrap();
    matches(phases.liquid.pressure, 4.250389453e6);
    assert_eq!(format!("{:.5} {:.5}", phases.liquid.density, phases.vapor.density), "228.66334 212.32127");
}

#[test]
fn the_critical_point_itself() {
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        let printed =
            (info.printed_critical_temperature, info.printed_critical_pressure, info.printed_critical_density);
        for (t, p, rho) in [printed, (info.critical_temperature, info.critical_pressure, info.critical_density)] {
            for other in [(Density, rho), (Pressure, p)] {
                let found = state(fluid, (Temperature, t), other, NONE);
                // Ethane's printed point is a kelvin inside its dome, or by p-T a liquid outside the zone. Some of
                // GERG-2008's lie inside too.
                let displaced = t < info.critical_temperature * (1.0 - 1e-5);
                assert!(found.notes.contains(Notes::NEAR_CRITICAL) || displaced && other.0 == Pressure, "{found:?}");
                if !(displaced && other.0 == Density) {
                    assert!(found.cp > 0.0 && found.speed_of_sound > 0.0, "{found:?}");
                    assert!(found.conductivity > 0.0 || !info.has_transport, "{found:?}");
                }
            }
        }
    }
}

#[test]
fn the_lowest_saturation_point() {
    let vapor = state(Propane, (Temperature, 86.0), (Quality, 1.0), NONE);
    matches(vapor.pressure, 2.086114242e-4);
    matches(vapor.density, 1.286472279e-8);
    assert_close(state(Propane, (Pressure, vapor.pressure), (Quality, 1.0), NONE).temperature, 86.0, 1e-14);
}

#[test]
fn liquid_at_almost_no_pressure() {
    matches(pt(Propane, 86.0, 1e-9).density, 732.6292048);
    matches(pt(Propane, 86.0, 1e-9).speed_of_sound, 2133.194864);
}

#[test]
fn enthalpy_and_entropy_hot_and_dense() {
    let found = state(Butane, (Enthalpy, 1455.873289e3), (Entropy, 5.691075782e3), NONE);
    matches(found.temperature, 590.0);
    matches(found.pressure, 60e6);
}

#[test]
fn an_isotherm_that_turns_over() {
    matches(pt(Ethane, 180.0, 70.0).density, 597.5473724);
    for density in [660.0, 680.0, 690.0, 700.0] {
        assert_eq!(kind(Ethane, (Temperature, 180.0), (Density, density), NONE), ErrorKind::OutOfRange);
    }
}

#[test]
fn reference_state() {
    for (flags, h, s) in [(NONE, 524.7939861e3, 4.294824930e3), (Flags::REF_IIR, 200e3, 1e3)] {
        let liquid = state(Propane, (Temperature, 273.15), (Quality, 0.0), flags);
        matches(liquid.enthalpy, h);
        matches(liquid.entropy, s);
    }
}

#[test]
fn enthalpy_entropy_and_density_energy_through_the_dome() {
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        for step in 0..200 {
            let t = info.min_temperature
                + (info.critical_temperature - 0.01 - info.min_temperature) * f64::from(step) / 199.0;
            for quality in [1e-6, 1e-3, 0.1, 0.5, 0.9, 1.0 - 1e-3, 1.0 - 1e-6] {
                let source = state(fluid, (Temperature, t), (Quality, quality), NONE);
                for [first, second] in
                    [[Enthalpy, Entropy], [Density, InternalEnergy]].map(|pair| inputs(&source, pair))
                {
                    let found = state(fluid, first, second, NONE);
                    matches(found.temperature, t);
                    assert!((found.quality - quality).abs() < 1e-8, "{source:?} {found:?}");
                }
            }
        }
    }
}

#[test]
fn heat_capacity_and_transport_in_the_dome() {
    for &fluid in Fluid::ALL {
        let (t, quality) = ((Temperature, 0.97 * fluid.info().critical_temperature), (Quality, 0.4));
        for property in [Cp, Viscosity, Conductivity] {
            assert!(state(fluid, t, quality, NONE).get(property).is_nan());
            assert_eq!(fluid.property(t, quality, NONE, property).unwrap_err().kind(), ErrorKind::Undefined);
        }
    }
}

#[test]
fn conductivity_along_an_isobar_through_the_critical_region() {
    for fluid in [Propane, Butane] {
        let info = fluid.info();
        for ratio in [0.99, 1.0, 1.0 + 1e-6, 1.01, 1.2] {
            for step in -2000..=2000 {
                let t = info.critical_temperature * (1.0 + 0.2 * (f64::from(step) / 2000.0).powi(5));
                let conductivity = pt(fluid, t, 1e-6 * ratio * info.critical_pressure).conductivity;
                assert!(conductivity > 0.0 && conductivity.is_finite(), "{fluid:?} {t} {ratio}");
            }
        }
    }
}

#[test]
fn refusals() {
    assert_eq!(kind(Butane, (Temperature, 135.0), (Pressure, 10e6), NONE), ErrorKind::Solid);
    let celsius = Propane.state((Temperature, 27.0), (Pressure, 1e5), NONE).unwrap_err();
    assert_eq!(celsius.kind(), ErrorKind::OutOfRange);
    assert_eq!(celsius.to_string(), "propane: T = 27 K is below the 86 K limit of GOST R 8.938-2017");
    for &fluid in Fluid::ALL {
        assert_eq!(kind(fluid, (Temperature, 300.0), (Pressure, -1e4), NONE), ErrorKind::OutOfRange);
    }
    assert_eq!(kind(Propane, (Enthalpy, 3000e3), (Entropy, 2e3), NONE), ErrorKind::OutOfRange);
}

//! The properties that are not fields, the pairs p-u and ρ-Q, and derivatives along saturation.

use crate::sampling::{Region, Sampler};
use crate::support::*;
use gostfluid::Fluid::Propane;
use gostfluid::Property::*;
use gostfluid::{ErrorKind, Flags, Fluid, Input, Property};

/// `expected` is text, so that its last digit gives the tolerance.
#[track_caller]
fn assert_digits(got: f64, expected: &str) {
    let decimals = expected.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    assert_eq!(format!("{got:.decimals$}"), expected);
}

/// The expected values come from a separate implementation.
#[test]
fn propane_has_the_values_of_a_separate_implementation() {
    let values = [
        (LatentHeat, (Temperature, 300.0), (Quality, 0.0), "332449.4"),
        (LatentHeat, (Temperature, 300.0), (Quality, 0.4), "332449.4"),
        (SurfaceTension, (Temperature, 273.15), (Quality, 1.0), "0.010131"),
        (Prandtl, (Temperature, 273.15), (Quality, 0.0), "2.9610"),
        (SpecificVolume, (Pressure, 695875.8), (Quality, 1.0), "0.0664525"),
        (FundamentalDerivative, (Temperature, 298.15), (Pressure, 101325.0), "1.048664"),
        (Temperature, (Pressure, 1e6), (InternalEnergy, 969243.4), "350.0000"),
        (Temperature, (Density, 221.0), (Quality, 0.0), "369.88997"),
    ];
    for (property, first, second, expected) in values {
        assert_digits(Propane.property(first, second, NONE, property).unwrap(), expected);
    }
    let slope = Propane.derivative((Pressure, 1e6), (Quality, 0.0), NONE, Enthalpy, Pressure, Quality);
    assert_digits(slope.unwrap(), "0.1090535");
}

#[test]
fn constants_come_whatever_the_inputs() {
    let constant = |fluid: Fluid, property| fluid.property((Cp, f64::NAN), (Cp, 0.0), Flags::all(), property).unwrap();
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        let expected = [
            (MolarMass, info.molar_mass),
            (CriticalTemperature, info.critical_temperature),
            (CriticalPressure, info.critical_pressure),
            (CriticalDensity, info.critical_density),
            (TripleTemperature, info.triple_temperature),
        ];
        for (property, value) in expected {
            assert_close(constant(fluid, property), value, 1e-13);
        }
        // The acentric factor has a test of its own.
        assert_eq!(Property::ADDITIONAL.iter().filter(|property| property.is_constant()).count(), expected.len() + 1);
    }
    assert_digits(constant(Propane, MolarMass), "0.04409562");
    assert_digits(constant(Propane, CriticalTemperature), "369.8900");
    assert_digits(constant(Propane, AcentricFactor), "0.1521");
}

#[test]
fn each_obeys_its_definition_and_is_undefined_where_its_parts_are() {
    for &fluid in Fluid::ALL {
        let (flags, mut sampler) = (shifted_reference(fluid), Sampler::new(fluid, NONE, 11));
        for region in [Region::Anywhere, Region::Dome, Region::DomeEdge].into_iter().cycle().take(300) {
            let source = sampler.state(region);
            let t = (Temperature, source.temperature);
            let other = if source.quality < 0.0 { (Pressure, source.pressure) } else { (MolarQuality, source.quality) };
            let at = state(fluid, t, other, flags);
            let slope = |by, constant| fluid.derivative(t, other, flags, Density, by, constant).unwrap_or(f64::NAN);
            let latent = match fluid.saturation(t, NONE) {
                Ok(line) if at.quality >= 0.0 => line.vapor.enthalpy - line.liquid.enthalpy,
                _ => f64::NAN,
            };
            let definitions = [
                (MolarQuality, source.quality),
                (LatentHeat, latent),
                (Prandtl, at.cp * at.viscosity / at.conductivity),
                (SpecificVolume, 1.0 / at.density),
                (KinematicViscosity, at.viscosity / at.density),
                (ThermalDiffusivity, at.conductivity / at.density / at.cp),
                (GibbsEnergy, at.enthalpy - at.temperature * at.entropy),
                (HeatCapacityRatio, at.cp / at.cv),
                (Expansivity, -slope(Temperature, Pressure) / at.density),
                (IsothermalCompressibility, slope(Pressure, Temperature) / at.density),
                (IdealGasCp, state(fluid, t, (Pressure, 1e-30), NONE).cp),
                (Phase, f64::from(at.phase as i32 + 1)),
                (Notes, f64::from(at.notes.bits())),
            ];
            for (property, expected) in definitions {
                match fluid.property(t, other, flags, property) {
                    Ok(got) => assert!(relative(got, expected) < 1e-10, "{property:?} {got} at {at:?}"),
                    Err(error) => {
                        assert!(expected.is_nan() && error.kind() == ErrorKind::Undefined, "{error} at {at:?}")
                    }
                }
            }
        }
    }
}

#[test]
fn the_acentric_factor_is_that_of_the_saturation_line() {
    for &fluid in Fluid::ALL {
        let (info, factor) = (fluid.info(), fluid.property((Cp, 0.0), (Cp, 0.0), NONE, AcentricFactor).unwrap());
        match fluid {
            // Their ranges start above 0.7 Tc. These are the reference equations' factors.
            Fluid::CarbonDioxide => assert_close(factor, 0.22394, 0.01),
            Fluid::Helium => assert_close(factor, -0.3836, 0.01),
            _ => {
                let line = state(fluid, (Temperature, 0.7 * info.critical_temperature), (Quality, 0.0), NONE);
                assert!((factor - (info.critical_pressure / line.pressure).log10() + 1.0).abs() < 1e-13, "{fluid:?}");
            }
        }
    }
}

#[test]
fn surface_tension_falls_to_zero_along_the_line_and_has_no_value_off_it() {
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        let tension = |t: f64, other: Input| fluid.property((Temperature, t), other, NONE, SurfaceTension);
        let line: Vec<_> = (0..=1000)
            .map(|k| {
                info.critical_temperature
                    - (info.critical_temperature - info.min_temperature) * f64::from(k).powi(2) * 0.999e-6
            })
            .map(|t| tension(t, (Quality, 0.5)).unwrap())
            .collect();
        let coldest = match fluid {
            Fluid::Helium => 1e-5..2e-5,
            Fluid::Hydrogen => 2e-3..4e-3,
            _ => 0.01..0.05,
        };
        assert!(line.is_sorted() && (0.0..1e-4).contains(&line[0]) && coldest.contains(&line[1000]), "{fluid:?}");
        assert_eq!(tension(300.0, (Pressure, 1e7)).unwrap_err().kind(), ErrorKind::Undefined);
    }
}

#[test]
fn derivatives_along_saturation_match_differences() {
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        for (share, quality) in [0.01, 0.3, 0.7, 0.97].into_iter().flat_map(|x| [(x, 0.0), (x, 0.3), (x, 1.0)]) {
            let t = info.min_temperature + share * (info.critical_temperature - info.min_temperature);
            let step = 3e-6 * (info.critical_temperature - info.min_temperature);
            let [low, high] = [t - step, t + step].map(|t| state(fluid, (Temperature, t), (Quality, quality), NONE));
            for (of, by) in [Pressure, Density, Enthalpy, Entropy, InternalEnergy]
                .map(|of| [(of, Temperature), (of, Pressure)])
                .concat()
            {
                let got = fluid.derivative((Temperature, t), (Quality, quality), NONE, of, by, Quality).unwrap();
                assert_close(got, (high.get(of) - low.get(of)) / (high.get(by) - low.get(by)), 1e-6);
            }
        }
    }
    let refusal =
        |first, second| Propane.derivative(first, second, NONE, Density, Pressure, Quality).unwrap_err().kind();
    assert_eq!(refusal((Temperature, 300.0), (Pressure, 2e6)), ErrorKind::InvalidArgument);
    assert_eq!(refusal((Temperature, Propane.info().critical_temperature), (Quality, 0.0)), ErrorKind::Undefined);
}

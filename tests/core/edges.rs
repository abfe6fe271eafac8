//! Saturated phases, metastable states, flags, notes and the extrapolation range.

use crate::sampling::{Region, Sampler};
use crate::support::*;
use gostfluid::Fluid::{Butane, Ethane, Propane};
use gostfluid::Property::*;
use gostfluid::{ErrorKind, Flags, Fluid, Input, Notes, Phase};

fn grid(low: f64, high: f64, steps: u32) -> impl Iterator<Item = f64> + Clone {
    (0..=steps).map(move |step| (low + (high - low) * f64::from(step) / f64::from(steps)).min(high))
}

#[test]
fn a_saturated_phase_comes_back_saturated_through_every_pair() {
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        let zeroed = if info.triple_pressure < 1e5 { Flags::REF_NBP } else { Flags::REF_ASHRAE };
        for t in grid(info.min_temperature, info.critical_temperature - 0.001, 700) {
            for (quality, flags) in [(0.0, NONE), (1.0, NONE), (0.0, zeroed), (1.0, shifted_reference(fluid))] {
                let source = state(fluid, (Temperature, t), (Quality, quality), flags);
                for [first, second] in PAIRS[1..].iter().map(|&pair| inputs(&source, pair)) {
                    let found = state(fluid, first, second, flags);
                    assert_eq!(
                        (found.quality, found.phase),
                        (quality, source.phase),
                        "{fluid:?} {t} {first:?} {second:?}"
                    );
                    assert!(found.notes.contains(Notes::ON_SATURATION));
                    assert_close(found.cp, source.cp, 1e-7);
                }
            }
        }
    }
}

#[test]
fn saturation_ends_at_the_equations_own_critical_point() {
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        for (property, critical) in [(Temperature, info.critical_temperature), (Pressure, info.critical_pressure)] {
            let phases = fluid.saturation((property, critical), NONE).unwrap();
            for phase in [phases.liquid, phases.vapor] {
                assert_close(phase.density, info.critical_density, 1e-12);
                assert_eq!((phase.temperature, phase.pressure), (info.critical_temperature, info.critical_pressure));
                assert!(phase.cp > 1e9);
                for [first, second] in PAIRS.map(|pair| inputs(&phase, pair)) {
                    assert_close(state(fluid, first, second, NONE).temperature, info.critical_temperature, 1e-12);
                }
            }
            assert_eq!(
                fluid.saturation((property, critical.next_up()), NONE).unwrap_err().kind(),
                ErrorKind::NoSuchPhase
            );
        }
    }
    assert_close(Ethane.info().critical_temperature, 306.505, 1e-6);
    assert_close(Propane.info().critical_temperature, 369.890009, 1e-9);
}

#[test]
fn given_limits_hold_to_the_bit() {
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        let outside = [
            (info.min_temperature.next_down(), 1e3),
            (info.max_temperature.next_up(), 1e3),
            (300.0, info.max_pressure.next_up()),
            (300.0, 0.0),
        ];
        for (t, p) in outside {
            assert_eq!(kind(fluid, (Temperature, t), (Pressure, p), NONE), ErrorKind::OutOfRange);
        }
        for (t, p) in
            [(info.min_temperature - 1e-7, 1e5), (info.max_temperature + 1e-7, 1e5), (300.0, info.max_pressure + 0.1)]
        {
            if t < info.extrapolation_min_temperature || p > info.extrapolation_max_pressure {
                assert_eq!(kind(fluid, (Temperature, t), (Pressure, p), Flags::EXTRAPOLATE), ErrorKind::OutOfRange);
                continue;
            }
            assert!(
                state(fluid, (Temperature, t), (Pressure, p), Flags::EXTRAPOLATE).notes.contains(Notes::EXTRAPOLATED)
            );
        }
    }
}

#[test]
fn the_melting_lines_are_as_their_authors_publish_them() {
    let published = [
        (Propane, (|x| 1.72e-4 + 718e6 * (x.powf(1.283) - 1.0)) as fn(f64) -> f64),
        (Butane, |x| 0.653 * (1.0 + 5.585582364e8 * (x.powf(2.206) - 1.0))),
        (Ethane, |x| 1.14 * (1.0 + 2.23626315e8 * (x - 1.0) + 1.05262374e8 * (x.powf(2.55) - 1.0))),
    ];
    for (fluid, line) in published {
        let t = (Temperature, 1.05 * fluid.info().triple_temperature);
        state(fluid, t, (Pressure, line(1.05) * (1.0 - 1e-7)), Flags::EXTRAPOLATE);
        assert_eq!(kind(fluid, t, (Pressure, line(1.05) * (1.0 + 1e-7)), Flags::EXTRAPOLATE), ErrorKind::Solid);
    }
}

#[test]
fn the_thinnest_gas_is_ideal() {
    for &fluid in Fluid::ALL {
        let thin = state(fluid, (Temperature, 300.0), (Pressure, 1e-30), NONE);
        for p in [1e-149, 1e-151, 1e-300, f64::MIN_POSITIVE, 5e-324] {
            let found = state(fluid, (Temperature, 300.0), (Pressure, p), NONE);
            assert_close(found.entropy, thin.entropy - fluid.info().gas_constant * (p.ln() - 1e-30_f64.ln()), 1e-13);
            for property in [Enthalpy, Cp, SpeedOfSound, JouleThomson, CompressibilityFactor, FugacityCoefficient] {
                assert_close(found.get(property), thin.get(property), 1e-11);
            }
            assert_close(state(fluid, (Pressure, p), (Entropy, found.entropy), NONE).temperature, 300.0, 1e-11);
        }
    }
}

#[test]
fn derivatives_in_the_thinnest_gas_are_ideal_or_refused() {
    let derivative = |p, of, by| Propane.derivative((Temperature, 300.0), (Pressure, p), NONE, of, by, Temperature);
    let r = Propane.info().gas_constant;
    for p in [1e-200, 1e-290, 1e-300] {
        assert_close(derivative(p, Entropy, Pressure).unwrap(), -r / p, 1e-12);
        assert_close(derivative(p, Pressure, Entropy).unwrap(), -p / r, 1e-12);
        let usual = derivative(1e-30, Enthalpy, Pressure).unwrap();
        assert_close(derivative(p, Enthalpy, Pressure).unwrap(), usual, 1e-12);
    }
    assert_eq!(derivative(5e-324, Entropy, Pressure).unwrap_err().kind(), ErrorKind::Undefined);
}

#[test]
fn a_limit_in_a_sentence_is_accepted_when_passed_back() {
    let check = |fluid: Fluid, first: Input, (property, value): Input, marker: &str| {
        let sentence = fluid.state(first, (property, value), NONE).unwrap_err().to_string();
        let (limit, _) = quantity_after(&sentence, marker).unwrap();
        state(fluid, first, (property, limit), NONE);
    };
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        for t in grid(info.triple_temperature + 70.0, info.max_temperature, 100) {
            check(fluid, (Temperature, t), (Density, 2000.0), " is above ");
            check(fluid, (Temperature, t), (Entropy, -1e6), " is below ");
            check(fluid, (Pressure, t * 1e4), (Enthalpy, 1e8), " is above ");
        }
        check(fluid, (Quality, 0.5), (Pressure, 1e-9), " is below ");
        check(fluid, (Quality, 0.5), (Pressure, 1e7), "point's ");
        check(fluid, (Quality, 0.5), (Temperature, info.max_temperature - 0.5), "point's ");
    }
}

#[test]
fn the_triple_point_is_on_the_extrapolated_saturation_line() {
    for &fluid in Fluid::ALL.iter().filter(|&&fluid| fluid != Fluid::Helium) {
        let info = fluid.info();
        let line = fluid.saturation((Pressure, info.triple_pressure), Flags::EXTRAPOLATE).unwrap();
        assert_close(line.liquid.temperature, info.triple_temperature, 1e-13);
    }
}

#[test]
fn each_branch_is_metastable_up_to_its_spinodal_and_absent_beyond() {
    for &fluid in Fluid::ALL {
        let info = fluid.info();
        for t in grid(info.min_temperature, info.critical_temperature - 0.01, 30) {
            let line = fluid.saturation((Temperature, t), NONE).unwrap();
            for (flag, from, to) in [(Flags::LIQUID, line.liquid, line.vapor), (Flags::VAPOR, line.vapor, line.liquid)]
            {
                let (mut last_pressure, mut found_count, mut ended) = (from.pressure, 0, false);
                // Crowded at the start: a cold liquid's pressure reaches zero within 1e-12 of its density.
                for share in grid(0.03, 1.0, 150).map(|x| x.powi(8)) {
                    let density = from.density * (to.density / from.density).powf(share);
                    match fluid.state((Temperature, t), (Density, density), flag) {
                        Ok(found) => {
                            assert!(!ended, "a false loop at {t} K, {density} kg/m3");
                            assert_eq!((found.phase, found.quality), (from.phase, -1.0));
                            assert!(found.notes.contains(Notes::METASTABLE) && found.dp_drho_t > 0.0 && found.cp > 0.0);
                            let rise = (found.pressure - last_pressure) * (to.density - from.density).signum();
                            assert!(rise > -1e-12 * scale(fluid, &found, Pressure));
                            let back = state(fluid, (Temperature, t), (Pressure, found.pressure), flag);
                            assert_close(back.density, density, 1e-7);
                            (last_pressure, found_count) = (found.pressure, found_count + 1);
                        }
                        Err(error) => {
                            ended |= error.kind() == ErrorKind::NoSuchPhase;
                            let tension = flag == Flags::LIQUID && !ended && error.kind() == ErrorKind::OutOfRange;
                            assert!(error.kind() == ErrorKind::NoSuchPhase || tension, "{error}");
                        }
                    }
                }
                assert!(ended && (found_count > 0 || from.pressure < 1e3), "{fluid:?} {t} {flag:?}");
            }
        }
    }
}

#[test]
fn phase_flags_on_stable_and_supercritical_states() {
    let at =
        |t: f64, p: f64, flags| Propane.state((Temperature, t), (Pressure, p), flags).map_err(|error| error.kind());
    assert_eq!(at(300.0, 2e6, Flags::LIQUID), at(300.0, 2e6, NONE));
    assert_eq!(at(300.0, 1e5, Flags::VAPOR), at(300.0, 1e5, NONE));
    assert_eq!(at(300.0, 1e5, Flags::LIQUID).unwrap().notes, Notes::METASTABLE);
    assert_eq!(at(300.0, 1.2e6, Flags::VAPOR).unwrap().phase, Phase::Gas);
    assert_eq!(at(300.0, 2e6, Flags::VAPOR), Err(ErrorKind::NoSuchPhase));
    assert_eq!(at(365.0, 1e6, Flags::LIQUID), Err(ErrorKind::NoSuchPhase));
    for flag in [Flags::LIQUID, Flags::VAPOR] {
        assert_eq!(at(400.0, 1e7, flag).unwrap().phase, Phase::Supercritical);
    }
    assert_eq!(at(400.0, 1e5, Flags::LIQUID), Err(ErrorKind::NoSuchPhase));
}

#[test]
fn contradictory_requests_are_refused() {
    let (t, p) = ((Temperature, 300.0), (Pressure, 1e6));
    for flags in [Flags::LIQUID | Flags::VAPOR, Flags::REF_IIR | Flags::REF_NBP, Flags::from_bits_retain(128)] {
        assert_eq!(kind(Propane, t, p, flags), ErrorKind::InvalidArgument);
    }
    assert_eq!(kind(Propane, p, (Enthalpy, 5e5), Flags::LIQUID), ErrorKind::InvalidArgument);
    assert_eq!(kind(Propane, t, (Pressure, f64::NAN), NONE), ErrorKind::NotFinite);
    for other in [t, (Enthalpy, 5e5), (Cp, 2e3)] {
        assert_eq!(kind(Propane, t, other, NONE), ErrorKind::UnsupportedInputs);
    }
}

#[test]
fn refusals_name_their_cause_and_the_way_out() {
    let sentences = [
        (Propane, (Temperature, 300.0), (Enthalpy, 5e5), "can have several solutions; give p-h or rho-h"),
        (Propane, (Entropy, 4e3), (Quality, 1.0), "can have several solutions; give p-s or rho-s"),
        (Propane, (Density, 300.0), (Quality, 0.3), "can have several solutions unless Q is 0 or 1"),
        (Propane, (Temperature, 300.0), (Cp, 2e3), "T and cp do not fix a state; give p-T,"),
        (Propane, (Temperature, 85.525), (Quality, 0.0), "GOST R 8.938-2017; extrapolation reaches 85.525 K"),
        (Propane, (Pressure, Propane.info().triple_pressure), (Quality, 0.0), "extrapolation reaches 85.525 K"),
        (Propane, (Density, 200.0), (Quality, 0.0), "rho = 200 kg/m3 is below the critical point's 220.4782 kg/m3"),
        (Ethane, (Temperature, 307.0), (Quality, 0.0), "saturation and transport use ethane-2006"),
        (Fluid::Isobutane, (Temperature, 300.0), (Pressure, 4e7), "35 MPa limit of its equation's range; extrap"),
    ];
    for (fluid, first, second, expected) in sentences {
        let sentence = fluid.state(first, second, NONE).unwrap_err().to_string();
        assert!(sentence.contains(expected), "{sentence}");
    }
    let viscosity = Ethane.property((Temperature, 300.0), (Pressure, 1e6), NONE, Prandtl).unwrap_err();
    assert!(viscosity.to_string().ends_with("use ethane-2006"), "{viscosity}");
}

#[test]
fn reference_states_meet_their_definitions_and_shift_nothing_else() {
    let definitions = [
        (Flags::REF_IIR, (Temperature, 273.15), 200e3, 1e3),
        (Flags::REF_ASHRAE, (Temperature, 233.15), 0.0, 0.0),
        (Flags::REF_NBP, (Pressure, 101325.0), 0.0, 0.0),
    ];
    let mut refused = Vec::new();
    for &fluid in Fluid::ALL {
        for (flags, at, h, s) in definitions {
            // Helium has this reference state, but under its range.
            if (fluid, flags) == (Fluid::Helium, Flags::REF_NBP) {
                assert!(fluid.state((Temperature, 300.0), (Pressure, 1e5), flags).is_ok());
                continue;
            }
            if fluid.saturation(at, Flags::EXTRAPOLATE).is_err() {
                let refusal = fluid.state((Temperature, 300.0), (Pressure, 1e5), flags).unwrap_err();
                assert_eq!(refusal.kind(), ErrorKind::InvalidArgument);
                assert!(refusal.to_string().contains("reference state is the saturated liquid at"), "{refusal}");
                refused.push((fluid, flags));
                continue;
            }
            let [shifted, standard] = [flags, NONE].map(|flags| fluid.saturation(at, flags).unwrap().liquid);
            assert!((shifted.enthalpy - h).abs() < 1e-8 && (shifted.entropy - s).abs() < 1e-10, "{shifted:?}");
            assert!((shifted.enthalpy - shifted.internal_energy - standard.pressure / standard.density).abs() < 1e-8);
            assert_eq!((shifted.cp, shifted.fugacity_coefficient), (standard.cp, standard.fugacity_coefficient));
        }
    }
    assert!(
        refused.contains(&(Fluid::Methane, Flags::REF_IIR))
            && refused.contains(&(Fluid::Neopentane, Flags::REF_ASHRAE))
    );
}

#[test]
fn notes_mark_what_the_standards_do_not_print() {
    let (viscosity, conductivity) = (Notes::VISCOSITY_EXTRAPOLATED, Notes::CONDUCTIVITY_EXTRAPOLATED);
    let expected = [
        (Propane, 89.0, 1.0, viscosity | conductivity),
        (Propane, 90.0, 35.0, Notes::empty()),
        (Propane, 125.0, 55.0, viscosity),
        (Propane, 200.0, 100.0, conductivity),
        (Propane, 370.0, 4.26, Notes::NEAR_CRITICAL),
        (Butane, 600.0, 70.0, Notes::empty()),
        (Ethane, 300.0, 0.1, Notes::empty()),
        (Ethane, 300.0, 0.099, Notes::EXTRAPOLATED),
    ];
    for (fluid, t, p, notes) in expected {
        assert_eq!(state(fluid, (Temperature, t), (Pressure, p * 1e6), NONE).notes, notes, "{fluid:?} {t} {p}");
    }
    let without = state(Propane, (Temperature, 89.0), (Pressure, 1e6), Flags::NO_TRANSPORT);
    assert!(without.notes.is_empty() && without.viscosity.is_nan() && without.conductivity.is_nan());
    assert_eq!(
        Ethane.property((Temperature, 300.0), (Pressure, 1e6), NONE, Viscosity).unwrap_err().kind(),
        ErrorKind::Undefined
    );
}

/// Positive ∂p/∂ρ and cv are stability; with ∂p/∂T positive too, every pair has one solution.
#[test]
fn the_equations_are_stable_over_the_extrapolation_range() {
    for &fluid in Fluid::ALL {
        let (info, flags) = (fluid.info(), Flags::EXTRAPOLATE);
        let sampler = Sampler::new(fluid, flags, 0);
        for t in grid(0.0, 1.0, 400).map(|x| sampler.t_min + (sampler.t_max - sampler.t_min) * x * x) {
            let densest =
                state(fluid, (Temperature, t), (Pressure, melting_pressure(fluid, t).min(sampler.p_max)), flags)
                    .density;
            let stretches = match fluid.saturation((Temperature, t), flags) {
                Ok(line) => vec![
                    (1e-3 * line.vapor.density, line.vapor.density),
                    (line.liquid.density, densest.max(line.liquid.density)),
                ],
                Err(_) => {
                    vec![(1e-3, info.critical_density.min(densest)), (info.critical_density.min(densest), densest)]
                }
            };
            for density in stretches.into_iter().flat_map(|(low, high)| grid(low, high, 100)) {
                let found = state(fluid, (Temperature, t), (Density, density), flags);
                assert!(found.dp_drho_t > 1e-3 && found.cv > 0.0 && found.dp_dt_rho > 0.0, "{found:?}");
                assert!(!info.has_transport || found.viscosity > 0.0 && found.conductivity > 0.0, "{found:?}");
            }
        }
    }
}

#[test]
fn the_order_of_the_inputs_does_not_matter() {
    let mut sampler = Sampler::new(Propane, NONE, 3);
    for region in [Region::Anywhere, Region::Dome] {
        let source = sampler.state(region);
        for [first, second] in
            PAIRS.into_iter().filter(|&pair| identifies(pair, &source)).map(|pair| inputs(&source, pair))
        {
            assert_eq!(
                format!("{:?}", state(Propane, first, second, NONE)),
                format!("{:?}", state(Propane, second, first, NONE))
            );
        }
    }
}

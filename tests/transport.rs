//! Viscosity and conductivity that are no standard's: the published correlations and the estimates.

use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Basis, ErrorKind, Flags, Fluid, Mixture, Notes, Phase, State};

/// In µPa·s and mW/(m·K).
fn transport(state: &State) -> [f64; 2] {
    [state.viscosity * 1e6, state.conductivity * 1e3]
}

fn assert_near(values: [f64; 2], expected: [f64; 2], tolerance: f64, context: impl std::fmt::Debug) {
    for (value, expected) in values.into_iter().zip(expected) {
        assert!((value / expected - 1.0).abs() <= tolerance, "{value} is not {expected}: {context:?}");
    }
}

/// To half a unit of the last printed digit.
fn assert_rounds_to(value: f64, printed: &str) {
    let decimals = printed.split_once('.').unwrap().1.len();
    assert_eq!(format!("{value:.decimals$}"), printed);
}

fn at_density(fluid: Fluid, t: f64, rho: f64) -> [f64; 2] {
    transport(&fluid.state((Temperature, t), (Density, rho), Flags::EXTRAPOLATE).unwrap())
}

/// Herrmann, Hellmann and Vogel (2018) for ethane; Herrmann and Vogel (2018) for isobutane.
#[test]
fn viscosity_gives_the_papers_check_values() {
    for (fluid, t, rho, printed) in [
        (Ethane2006, 100.0, 650.0, "1050.774"),
        (Ethane2006, 300.0, 1e-12, "9.285785"),
        (Ethane2006, 305.3220001, 206.18, "22.63285"),
        (Ethane2006, 310.0, 100.0, "12.88843"),
        (Ethane2006, 675.0, 300.0, "45.90524"),
        (Isobutane, 300.0, 625.0, "310.3424"),
        (Isobutane, 300.0, 9.0, "7.454569"),
        (Isobutane, 407.81, 225.5, "23.45602"),
        (Isobutane, 650.0, 420.0, "63.72888"),
    ] {
        assert_rounds_to(at_density(fluid, t, rho)[0], printed);
    }
}

/// Friend, Ingham and Ely (1991) for ethane; Perkins (2002) for isobutane.
#[test]
fn conductivity_gives_the_papers_check_values() {
    for (fluid, t, rho, printed) in [
        (Ethane2006, 100.0, 1e-12, "3.46"),
        (Ethane2006, 500.0, 1e-12, "53.78"),
        (Ethane2006, 230.0, 16.02 * 30.07, "126.2"),
        (Ethane2006, 440.0, 1.52 * 30.07, "45.9"),
    ] {
        assert_rounds_to(at_density(fluid, t, rho)[1], printed);
    }
    // The critical enhancement counts here. It follows the equation of state and the viscosity, and ours are later
    // than the papers', so these differ by 0.2 to 1 %.
    for (fluid, t, rho, printed, per_cent) in [
        (Ethane2006, 310.0, 4.13 * 30.07, 45.4, "1.0"),
        (Isobutane, 390.0, 387.0952015865, 63.039, "0.2"),
        (Isobutane, 390.0, 85.76703973869, 36.603, "1.0"),
    ] {
        assert_rounds_to(100.0 * (at_density(fluid, t, rho)[1] / printed - 1.0), per_cent);
    }
}

/// The saturated liquid at the given T, then the gas at 400 K, from the sources that docs/fluids.md names. The
/// farthest is cis-2-butene's liquid, whose viscosity is 9.4 % below the handbook's.
#[test]
fn estimates_stay_near_their_sources() {
    for (fluid, t, liquid, gas) in [
        (Methane, 114.0, [111.1, 180.5], [14.16, 49.96]),
        (Ethylene, 169.0, [166.9, 179.7], [13.55, 36.37]),
        (Propylene, 219.0, [210.7, 140.5], [11.46, 29.19]),
        (Butene1, 252.0, [215.6, 125.3], [10.35, 25.3]),
        (Isobutene, 251.0, [261.0, 124.0], [10.57, 27.51]),
        (Cis2Butene, 261.0, [222.5, 121.3], [10.22, 25.2]),
        (Trans2Butene, 257.0, [229.5, 121.4], [10.22, 25.96]),
        (Neopentane, 265.0, [377.2, 108.2], [9.606, 27.42]),
        (Isopentane, 276.0, [268.4, 108.6], [9.456, 26.93]),
        (Pentane, 282.0, [258.5, 118.0], [9.206, 25.93]),
        (Hexane, 305.0, [278.6, 117.9], [8.408, 23.65]),
    ] {
        for (t, second, expected, tolerance) in [(t, (Quality, 0.0), liquid, 0.1), (400.0, (Pressure, 1e4), gas, 0.015)]
        {
            let state = fluid.state((Temperature, t), second, Flags::empty()).unwrap();
            assert_near(transport(&state), expected, tolerance, (fluid, t));
            assert!(state.notes.contains(Notes::ESTIMATED_TRANSPORT));
        }
    }
}

/// From CoolProp 8.1.0: the corners and the middle of a pipeline's range, and for CO2 a vapour near saturation.
#[test]
fn pipeline_gases_are_close_to_their_reference_correlations() {
    for (fluid, t, megapascals, expected) in [
        (Methane, 250.0, 0.1, [9.46, 27.80]),
        (Methane, 250.0, 30.0, [31.63, 90.62]),
        (Methane, 320.0, 15.0, [15.99, 52.78]),
        (Methane, 400.0, 0.1, [14.17, 50.00]),
        (Methane, 400.0, 30.0, [20.86, 72.78]),
        (Nitrogen, 250.0, 0.1, [15.46, 22.31]),
        (Nitrogen, 250.0, 30.0, [28.50, 47.48]),
        (Nitrogen, 320.0, 15.0, [22.00, 35.09]),
        (Nitrogen, 400.0, 0.1, [22.13, 32.66]),
        (Nitrogen, 400.0, 30.0, [27.61, 44.71]),
        (CarbonDioxide, 250.0, 0.1, [12.58, 13.05]),
        (CarbonDioxide, 280.0, 4.0, [15.20, 22.21]),
        (CarbonDioxide, 320.0, 15.0, [60.40, 78.61]),
        (CarbonDioxide, 400.0, 0.1, [19.64, 24.72]),
        (CarbonDioxide, 400.0, 30.0, [44.75, 63.24]),
    ] {
        let state = fluid.state((Temperature, t), (Pressure, megapascals * 1e6), Flags::empty()).unwrap();
        assert_near(transport(&state), expected, 0.015, (fluid, t, megapascals));
    }
}

#[test]
fn only_an_estimate_that_was_computed_carries_the_note() {
    let is_noted = |fluid: Fluid, second, flags| {
        fluid.state((Temperature, 280.0), second, flags).unwrap().notes.contains(Notes::ESTIMATED_TRANSPORT)
    };
    for fluid in [Propane, Butane, Ethane, Ethane2006, Isobutane] {
        assert!(!is_noted(fluid, (Pressure, 1e6), Flags::empty()));
    }
    assert!(is_noted(Propylene, (Pressure, 1e6), Flags::empty()));
    assert!(!is_noted(Propylene, (Pressure, 1e6), Flags::NO_TRANSPORT));
    assert!(!is_noted(Propylene, (Quality, 0.5), Flags::empty()));
}

/// Away from the critical point, 0.01 % in T or p moves neither property by 1 %, and a liquid thickens as it cools.
#[test]
fn positive_and_smooth_over_each_extrapolation_range() {
    for &fluid in Fluid::ALL.iter().filter(|fluid| !fluid.is_standard()) {
        let info = fluid.info();
        let (coldest, hottest) = (info.extrapolation_min_temperature, info.extrapolation_max_temperature / 1.0002);
        for (i, j) in (0..=60).flat_map(|i| (0..=60).map(move |j| (f64::from(i) / 60.0, f64::from(j) / 60.0))) {
            let (t, p) =
                (coldest * (hottest / coldest).powf(i), info.extrapolation_max_pressure * 1e-12f64.powf(j * j));
            let at = |t, p| fluid.state((Temperature, t), (Pressure, p), Flags::EXTRAPOLATE);
            let state = match at(t, p) {
                Err(error) if error.kind() == ErrorKind::Solid => continue,
                state => state.unwrap(),
            };
            assert!(transport(&state).iter().all(|value| (0.1..1e7).contains(value)), "{fluid:?} {state:?}");
            let (warmer, thinner) = (at(t * 1.0001, p).unwrap(), at(t, p / 1.0001).unwrap());
            for other in [warmer, thinner] {
                if other.phase == state.phase && !state.notes.contains(Notes::NEAR_CRITICAL) {
                    assert_near(transport(&other), transport(&state), 0.01, (fluid, t, p));
                }
            }
            // Far above Tc, even dense hydrogen and helium thicken on warming, as a gas does.
            if state.density > 2.0 * info.critical_density && t < 4.0 * info.critical_temperature {
                assert!(
                    warmer.viscosity < state.viscosity && thinner.viscosity <= state.viscosity * (1.0 + 1e-12),
                    "{fluid:?} {t} {p}"
                );
            }
        }
    }
}

fn blend(entries: &[(Fluid, f64)]) -> Mixture {
    Mixture::new(entries, Basis::Mole).unwrap()
}

/// A gas, a liquid, and a state whose conductivity is largely critical enhancement.
#[test]
fn a_trace_leaves_each_fluid_its_own_values() {
    for &fluid in Fluid::ALL.iter().filter(|&&fluid| fluid != Ethane) {
        let (info, flags) = (fluid.info(), Flags::EXTRAPOLATE);
        let mixture = blend(&[(fluid, 1.0), (if fluid == Methane { Hexane } else { Methane }, 1e-12)]);
        // A mixture has one gas constant, which differs from some fluids' own in the sixth digit.
        let tolerance = if fluid.is_standard() { 1e-6 } else { 1e-4 };
        for (tau, omega) in [(1.2, 0.01), (0.8, 2.5), (1.02, 1.0)] {
            // The lightest fluids are gases all through a mixture's range, and as dense as a liquid only above it.
            let t = tau * info.critical_temperature;
            let omega = if t < 150.0 { f64::min(omega, 1.5) } else { omega };
            let (t, rho) =
                ((Temperature, if t < 150.0 { 160.0 } else { t.min(700.0) }), (Density, omega * info.critical_density));
            let [mixed, pure] = [mixture.state(t, rho, flags), fluid.state(t, rho, flags)].map(Result::unwrap);
            assert_near(transport(&mixed), transport(&pure), tolerance, (fluid, tau));
        }
        let boiling = (Temperature, 0.85 * info.critical_temperature);
        if boiling.1 < 150.0 {
            continue;
        }
        let mixed = mixture.property(boiling, (Quality, 0.0), flags, SurfaceTension).unwrap();
        let pure = fluid.property(boiling, (Quality, 0.0), flags, SurfaceTension).unwrap();
        assert!((mixed / pure - 1.0).abs() < tolerance, "{fluid:?}: {mixed} is not {pure}");
    }
}

/// By the principle of congruence, a blend of n-alkanes is much like the one of its mean chain length. The liquid's
/// viscosity is 7 % lower, and the surface tension 5 %.
#[test]
fn propane_with_pentane_is_much_like_butane() {
    let (mixture, flags) = (blend(&[(Propane, 1.0), (Pentane, 1.0)]), Flags::empty());
    for (t, p) in [(220.0, 1e6), (300.0, 2e6), (400.0, 1e5), (400.0, 20e6), (550.0, 10e6)] {
        let (t, p) = ((Temperature, t), (Pressure, p));
        let [mixed, pure] = [mixture.state(t, p, flags), Butane.state(t, p, flags)].map(Result::unwrap);
        assert_near(transport(&mixed), transport(&pure), 0.08, (t, p));
    }
    let boiling = ((Temperature, 280.0), (Quality, 0.0));
    let mixed = mixture.property(boiling.0, boiling.1, flags, SurfaceTension).unwrap();
    assert!((mixed / Butane.property(boiling.0, boiling.1, flags, SurfaceTension).unwrap() - 1.0).abs() < 0.08);
}

#[test]
fn every_blend_has_plausible_values_in_each_phase() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut fluids: Vec<Fluid> = Fluid::ALL.iter().copied().filter(|&fluid| fluid != Ethane).collect();
    for _ in 0..20_000 {
        rng.shuffle(&mut fluids);
        let count = rng.usize(2..6);
        let entries: Vec<_> = fluids[..count].iter().map(|&fluid| (fluid, 1e-3f64.powf(rng.f64()))).collect();
        let (t, p) = ((Temperature, 150.0 + 550.0 * rng.f64()), (Pressure, 70e6 * 1e-6f64.powf(rng.f64().powi(2))));
        let mixture = blend(&entries);
        let phases = mixture.phases(t, p, Flags::EXTRAPOLATE).unwrap_or_else(|error| panic!("{entries:?}: {error}"));
        for phase in [phases.liquid, phases.vapor].into_iter().flatten() {
            let [viscosity, conductivity] = transport(&phase.state);
            let most = if entries.iter().any(|entry| matches!(entry.0, Hydrogen | Helium)) { 500.0 } else { 400.0 };
            assert!(
                (2.0..1e6).contains(&viscosity) && (3.0..most).contains(&conductivity),
                "{entries:?} {t:?} {p:?}: {viscosity} {conductivity}"
            );
        }
        if phases.whole.phase == Phase::TwoPhase {
            let tension = mixture.property(t, p, Flags::EXTRAPOLATE, SurfaceTension).unwrap();
            // CO2 and H2S, carried far under their triple points, have more than any hydrocarbon.
            let is_sour = entries.iter().any(|entry| matches!(entry.0, CarbonDioxide | HydrogenSulfide));
            assert!(tension > 0.0 && tension < if is_sour { 0.08 } else { 0.05 }, "{entries:?} {t:?} {p:?}: {tension}");
        }
    }
}

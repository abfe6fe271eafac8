//! Partial molar values, against check values, their sums and finite differences.

use crate::support::*;
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Basis, ErrorKind, Flags, Fluid, Mixture};

const R: f64 = 8.314472;

fn partial(mixture: &Mixture, [t, p]: [f64; 2], flags: Flags) -> Vec<[f64; 3]> {
    let of = mixture.partial_molar(t, p, flags).unwrap_or_else(|error| panic!("{mixture:?} {t} K, {p} Pa: {error}"));
    (0..mixture.fluids().len()).map(|entry| [of.enthalpy(entry), of.entropy(entry), of.volume(entry)]).collect()
}

/// The enthalpy, entropy and volume of so many moles.
fn totals(moles: &[(Fluid, f64)], [t, p]: [f64; 2], flags: Flags) -> [f64; 3] {
    let mixture = by_mole(moles);
    let state = mixture.state((Temperature, t), (Pressure, p), flags).unwrap();
    let mass = mixture.molar_mass() * moles.iter().map(|entry| entry.1).sum::<f64>();
    [mass * state.enthalpy, mass * state.entropy, mass / state.density]
}

/// h and s pass through zero, so their errors are measured against RT and R at least.
#[track_caller]
fn assert_same(got: [f64; 3], expected: [f64; 3], tolerance: f64) {
    for ((got, expected), least) in got.into_iter().zip(expected).zip([300.0 * R, R, 0.0]) {
        assert!((got - expected).abs() <= tolerance * expected.abs().max(least), "{got:e} is not {expected:e}");
    }
}

#[track_caller]
fn assert_sums(moles: &[(Fluid, f64)], at: [f64; 2], flags: Flags, tolerance: f64) {
    let values = partial(&by_mole(moles), at, flags);
    let sums = [0, 1, 2].map(|kind| moles.iter().zip(&values).map(|(entry, values)| entry.1 * values[kind]).sum());
    assert_same(sums, totals(moles, at, flags), tolerance);
}

#[test]
fn they_meet_the_check_values() {
    let values = partial(&by_mole(&[(Propane, 60.0), (Butane, 40.0)]), [300.0, 2e6], NONE);
    let expected = [["26197.20", "203.8020", "89.05178"], ["34199.43", "238.2490", "100.6222"]];
    for ([h, s, v], digits) in values.into_iter().zip(expected) {
        [h, s, v * 1e6].into_iter().zip(digits).for_each(|(value, digits)| assert_digits(value, digits));
    }
}

#[test]
fn they_add_up_to_the_state_under_every_flag() {
    // 0.6 MPa lies between the dew point and the bubble point, so there the flag decides.
    let phases = [(2e6, NONE), (1e5, NONE), (70e6, NONE), (6e5, Flags::LIQUID), (6e5, Flags::VAPOR)];
    for reference in [NONE, Flags::REF_IIR, Flags::REF_ASHRAE, Flags::REF_NBP] {
        phases.into_iter().for_each(|(p, phase)| assert_sums(&LPG, [293.15, p], phase | reference, 1e-10));
    }
    assert_sums(&LPG, [650.0, 1e7], Flags::EXTRAPOLATE, 1e-10);
}

#[test]
fn they_are_the_slopes_of_the_totals() {
    let mut random = fastrand::Rng::with_seed(17);
    for _ in 0..40 {
        let mut fluids = components();
        random.shuffle(&mut fluids);
        let moles: Vec<_> = fluids[..random.usize(2..8)].iter().map(|&fluid| (fluid, 0.1 + random.f64())).collect();
        for (at, phase) in
            [([300.0, 60e6], Flags::LIQUID), ([580.0, 20e6], Flags::LIQUID), ([500.0, 1e5], Flags::VAPOR)]
        {
            assert_sums(&moles, at, phase, 1e-10);
            for (entry, values) in partial(&by_mole(&moles), at, phase).into_iter().enumerate() {
                let step = 1e-4;
                let [more, less] = [step, -step].map(|change| {
                    let mut moles = moles.clone();
                    moles[entry].1 += change;
                    totals(&moles, at, phase)
                });
                assert_same(values, [0, 1, 2].map(|kind| (more[kind] - less[kind]) / (2.0 * step)), 1e-6);
            }
        }
    }
}

#[test]
fn the_lowest_pressures_lose_no_digits() {
    for p in [100.0, 2.0, 1.0, 1e-3, 1e-9, 1e-200] {
        assert_sums(&LPG, [250.0, p], Flags::LIQUID, 2e-8);
        assert_sums(&LPG, [250.0, p], NONE, 1e-10);
    }
    for mixture in [by_mole(&LPG), by_mole(&[(Propane, 1.0)])] {
        assert_eq!(mixture.partial_molar(250.0, 1e-310, NONE).unwrap_err().kind(), ErrorKind::Undefined);
    }
}

#[test]
fn one_component_alone_is_that_pure_fluid() {
    for &fluid in Fluid::ALL {
        let solute = if fluid == Propane { Butane } else { Propane };
        let info = fluid.info();
        for at in [[info.min_temperature.max(0.8 * info.critical_temperature), 1e7], [info.max_temperature, 1e5]] {
            assert_sums(
                &[(fluid, 2.0)],
                at,
                if info.triple_pressure < 1e5 { Flags::REF_NBP } else { Flags::REF_IIR },
                1e-13,
            );
            assert_sums(&[(solute, 0.0), (fluid, 2.0), (fluid, 1.0)], at, NONE, 1e-13);
        }
    }
    assert_sums(&[(Propane, 1.0)], [86.0, 1e-3], NONE, 1e-13);
}

#[test]
fn entries_of_one_fluid_share_its_values_in_either_basis() {
    let at = [300.0, 5e6];
    let plain = by_mole(&[(Ethane2006, 1.0), (Propane, 3.0)]);
    let [ethane, propane] = partial(&plain, at, NONE)[..] else { panic!("two entries") };
    let [light, heavy] = [Ethane2006, Propane].map(|fluid| fluid.info().molar_mass);
    let entries = [(Propane, 2.0 * heavy), (Ethane, light), (Propane, 0.0), (Propane, heavy)];
    let values = partial(&Mixture::new(&entries, Basis::Mass).unwrap(), at, NONE);
    values
        .into_iter()
        .zip([propane, ethane, propane, propane])
        .for_each(|(got, expected)| assert_same(got, expected, 1e-10));
}

#[test]
fn an_absent_fluid_is_a_trace_without_its_entropy_of_mixing() {
    let (at, trace) = ([300.0, 2e6], 1e-12);
    for solvent in [&[(Propane, 0.6), (Butane, 0.4)][..], &[(Propane, 1.0)]] {
        let with = |amount| partial(&by_mole(&[&[(Hexane, amount)], solvent].concat()), at, Flags::REF_IIR)[0];
        let [h, s, v] = with(trace);
        assert_same(with(0.0), [h, s + R * trace.ln(), v], 1e-9);
    }
}

#[test]
fn refusals_say_why() {
    let refusal = |entries: &[(Fluid, f64)], t, p, flags| by_mole(entries).partial_molar(t, p, flags).unwrap_err();
    assert_eq!(refusal(&LPG, 80.0, 1e6, NONE).kind(), ErrorKind::OutOfRange);
    assert_eq!(refusal(&LPG, 300.0, f64::NAN, NONE).kind(), ErrorKind::NotFinite);
    assert_eq!(refusal(&LPG, 293.15, 1e7, Flags::VAPOR).kind(), ErrorKind::NoSuchPhase);
    let no_reference = refusal(&[(Propane, 1.0), (Butane, 1.0), (Methane, 0.0)], 300.0, 2e6, Flags::REF_IIR);
    assert!(no_reference.kind() == ErrorKind::InvalidArgument && no_reference.to_string().starts_with("methane"));
}

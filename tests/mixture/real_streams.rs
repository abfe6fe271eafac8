//! Gases, LNG and azeotropes. The figures are from a separate implementation of the model.

use crate::support::*;
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{ErrorKind, Flags, Fluid, Mixture, Notes};

const GAS: [(Fluid, f64); 10] = [
    (Methane, 90.0),
    (Nitrogen, 1.5),
    (CarbonDioxide, 1.0),
    (Ethane2006, 4.5),
    (Propane, 1.8),
    (Isobutane, 0.4),
    (Butane, 0.5),
    (Isopentane, 0.1),
    (Pentane, 0.1),
    (Hexane, 0.1),
];

#[track_caller]
fn assert_saturated(mixture: &Mixture, [t, quality]: [f64; 2], [megapascals, density]: [&str; 2]) {
    let saturated = state(mixture, (Temperature, t), (Quality, quality));
    assert_digits(saturated.pressure / 1e6, megapascals);
    assert_digits(saturated.density, density);
}

fn notes(entries: &[(Fluid, f64)], t: f64, p: f64) -> Notes {
    state(&by_mole(entries), (Temperature, t), (Pressure, p)).notes
}

#[test]
fn a_nitrogen_blanket_lifts_the_bubble_pressure() {
    let lpg = by_mole(&[(Nitrogen, 0.5), (Propane, 60.0), (Butane, 39.5)]);
    assert_saturated(&lpg, [293.15, 0.0], ["0.8352296", "536.0756"]);
}

#[test]
fn a_pipeline_gas_and_its_condensate() {
    let gas = state(&by_mole(&GAS), (Temperature, 288.15), (Pressure, 7e6));
    assert_digits(gas.density, "63.78091");
    assert_digits(gas.speed_of_sound, "388.6185");
    let wet = state(&by_mole(&GAS), (Temperature, 235.0), (Pressure, 3e6));
    assert_digits(wet.quality, "0.9646076");
    assert_digits(wet.density, "33.16087");
}

#[test]
fn lng_at_its_bubble_pressure() {
    let heavier = [(Ethane2006, 5.5), (Propane, 1.6), (Isobutane, 0.3), (Butane, 0.4), (Isopentane, 0.05)];
    let lng = by_mole(&[&[(Methane, 91.5), (Nitrogen, 0.65)], &heavier[..]].concat());
    assert_digits(lng.state((Temperature, 111.15), (Pressure, 108854.9), Flags::LIQUID).unwrap().density, "454.0550");
}

#[test]
fn air() {
    let air = by_mole(&[(Nitrogen, 78.12), (Argon, 0.92), (Oxygen, 20.96)]);
    let room = state(&air, (Temperature, 293.15), (Pressure, 101325.0));
    assert_digits(room.density, "1.204265");
    assert_digits(room.speed_of_sound, "343.397");
}

#[test]
fn beside_an_azeotrope() {
    let blend = by_mole(&[(CarbonDioxide, 70.0), (Ethane2006, 30.0)]);
    assert_saturated(&blend, [260.0, 0.0], ["2.798710", "716.4166"]);
    assert_saturated(&blend, [260.0, 1.0], ["2.797905", "73.93201"]);
}

#[test]
fn a_gas_stays_the_vapor_when_it_grows_heavier_than_its_liquid() {
    let blend = by_mole(&[(Argon, 85.0), (Decane, 15.0)]);
    let densities = [5e6, 60e6].map(|p| {
        let phases = blend.phases((Temperature, 280.0), (Pressure, p), NONE).unwrap();
        let [liquid, vapor] = [phases.liquid.unwrap(), phases.vapor.unwrap()];
        assert!(vapor.fractions()[0] > 0.95 && !phases.whole.notes.contains(Notes::NEAR_CRITICAL));
        (vapor.state.density, liquid.state.density)
    });
    assert_eq!(densities.map(|(vapor, liquid)| vapor > liquid), [false, true], "{densities:?}");
}

#[test]
fn a_gas_that_cannot_condense_in_range_has_no_envelope() {
    for entries in
        [[(Hydrogen, 71.0), (Oxygen, 29.0)], [(Hydrogen, 1.0), (Propylene, 1e-8)], [(Helium, 1.0), (Argon, 1.0)]]
    {
        let gas = by_mole(&entries);
        assert_eq!(gas.envelope(NONE, &mut [], &mut []).unwrap_err().kind(), ErrorKind::NoSuchPhase);
        assert_eq!(gas.state((Temperature, 200.0), (Quality, 0.5), NONE).unwrap_err().kind(), ErrorKind::NoSuchPhase);
    }
}

#[test]
fn an_envelope_ends_where_it_leaves_the_range() {
    let (mut t, mut p) = ([0.0; 20], [0.0; 20]);
    let envelope = by_mole(&[(Decane, 99.0), (Isobutene, 1.0)]).envelope(NONE, &mut t, &mut p).unwrap();
    assert_close(t[envelope.count - 1], 600.0, 1e-11);
    assert!(envelope.critical_temperature.is_nan() && envelope.cricondentherm_temperature.is_nan());
}

#[test]
fn nitrogen_keeps_octane_in_two_phases_above_its_critical_point() {
    let blend = by_mole(&[(Octane, 53.486), (Nitrogen, 46.514)]);
    assert!(state(&blend, (Temperature, 588.34), (Pressure, 11.9e6)).quality > 0.0);
}

#[test]
fn freezing_is_noted() {
    let is_noted = |entries: &[(Fluid, f64)], t, p, flags| {
        by_mole(entries).state((Temperature, t), (Pressure, p), flags).unwrap().notes.contains(Notes::MAY_FREEZE)
    };
    let in_methane = |ppm: f64| is_noted(&[(Methane, 1e6 - ppm), (CarbonDioxide, ppm)], 112.0, 3e6, Flags::LIQUID);
    assert_eq!([355.0, 356.0].map(in_methane), [false, true]);
    // Dry ice sublimes at 194.7 K under one atmosphere.
    let as_gas = |t| is_noted(&[(CarbonDioxide, 1.0), (Nitrogen, 1e-9)], t, 101325.0, Flags::VAPOR);
    assert_eq!([194.8, 194.4].map(as_gas), [false, true]);
    assert!(notes(&[(Neopentane, 1.0), (Propane, 1e-6)], 200.0, 1e6).contains(Notes::MAY_FREEZE));
    // Pressure lifts a liquid's fugacity, and would the solid's too.
    assert!(!notes(&[(CarbonDioxide, 1.0), (Methane, 1e-6)], 250.0, 70e6).contains(Notes::MAY_FREEZE));
    // So thin a gas is solved denser.
    assert!(!notes(&[(Methane, 1.0), (Decane, 0.01)], 200.0, 1e-151).contains(Notes::MAY_FREEZE));
}

#[test]
fn a_pair_that_nobody_fitted_is_noted() {
    let is_noted = |a, b| notes(&[(a, 1.0), (b, 1.0)], 400.0, 1e3).contains(Notes::BORROWED_PAIR);
    assert!(is_noted(Isobutane, Decane) && is_noted(Helium, Hydrogen) && is_noted(Propylene, Hexane));
    assert!(!is_noted(Methane, Nitrogen) && !is_noted(Butane, Decane));
}

#[test]
fn a_phase_with_a_negative_cv_is_refused() {
    let blend = by_mole(&[(CarbonDioxide, 15.0), (Methane, 85.0)]);
    let error = blend.state((Temperature, 100.0), (Pressure, 1e6), Flags::LIQUID).unwrap_err();
    assert!(error.kind() == ErrorKind::OutOfRange && error.to_string().contains("negative cv"), "{error}");
}

#[test]
fn one_phase_is_answered_from_90_k() {
    let (lpg, p) = (by_mole(&LPG), (Pressure, 1e6));
    assert!(lpg.state((Temperature, 90.0), p, Flags::LIQUID).unwrap().notes.contains(Notes::EXTRAPOLATED));
    let error = lpg.state((Temperature, 89.9), p, Flags::LIQUID).unwrap_err();
    assert!(error.kind() == ErrorKind::OutOfRange && error.to_string().contains("the 90 K limit"), "{error}");
    assert!(lpg.fugacity(90.0, p.1, NONE).is_ok() && lpg.fugacity(89.9, p.1, NONE).is_err());
}

//! Compositions, flags, refusals and envelopes.

use crate::allocations::ALLOCATIONS;
use crate::sampling::{KINDS, Sampler, every_pair_with_every_kind};
use crate::support::*;
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Basis, ErrorKind, Flags, Fluid, Input, Mixture, Notes, Phase, Property};

const BOILING: [Input; 2] = [(Temperature, 300.0), (Quality, 0.4)];

#[test]
fn order_scale_repeats_and_basis_do_not_change_the_state() {
    let expected = by_mole(&LPG).phases(BOILING[0], BOILING[1], NONE).unwrap();
    let shuffled = [(Butane, 0.22), (Hexane, 0.0), (Propane, 0.2), (Ethane, 0.03), (Isobutane, 0.15), (Propane, 0.4)];
    let masses = shuffled.map(|(fluid, moles)| {
        (fluid, 1e300 * moles * if fluid == Ethane { Ethane2006 } else { fluid }.info().molar_mass)
    });
    for (entries, basis) in [(shuffled, Basis::Mole), (masses, Basis::Mass)] {
        let mixture = Mixture::new(&entries, basis).unwrap();
        let found = mixture.phases(BOILING[0], BOILING[1], NONE).unwrap();
        assert_close(found.whole.pressure, expected.whole.pressure, 1e-13);
        let (liquid, vapor) = (found.liquid.unwrap(), found.vapor.unwrap());
        assert_eq!(liquid.fractions()[1], 0.0);
        assert_close(vapor.fractions()[5], 2.0 * vapor.fractions()[2], 1e-14);
        let share = if basis == Basis::Mass {
            0.4
        } else {
            mixture.property(BOILING[0], BOILING[1], NONE, MolarQuality).unwrap()
        };
        for (entry, &whole) in mixture.fractions().iter().enumerate() {
            assert_close((1.0 - share) * liquid.fractions()[entry] + share * vapor.fractions()[entry], whole, 1e-12);
        }
    }
}

#[test]
fn a_bad_composition_is_refused_with_its_entry_and_cause() {
    let refusal = |entries: &[(Fluid, f64)]| {
        Mixture::new(entries, Basis::Mass).map(drop).map_err(|error| (error.kind(), error.to_string()))
    };
    let invalid = |sentence: &str| Err((ErrorKind::InvalidArgument, sentence.to_owned()));
    assert_eq!(
        refusal(&[(Propane, 1.0), (Butane, -1e-6)]),
        invalid("entry 2 of the composition, n-butane, has the amount -1e-6, which is negative")
    );
    assert_eq!(
        refusal(&[(Propane, -1.0)]),
        invalid("entry 1 of the composition, propane, has the amount -1.0, which is negative")
    );
    assert_eq!(refusal(&[(Propane, 0.0), (Butane, 0.0)]), invalid("the amounts of the composition add up to zero"));
    assert_eq!(refusal(&[(Propane, 1.0); 65]), invalid("a composition has from 1 to 64 entries"));
    assert_eq!(refusal(&[]), invalid("a composition has from 1 to 64 entries"));
    assert_eq!(refusal(&[(Propane, 1.0), (Butane, f64::NAN)]).unwrap_err().0, ErrorKind::NotFinite);
    assert_eq!(refusal(&[(Propane, f64::MAX); 64]), Ok(()));
    assert_eq!(refusal(&[(Propane, 5e-324), (Butane, 5e-324)]), Ok(()));
}

#[test]
fn a_refusal_names_the_value_and_the_limit() {
    for (first, second, kind, words) in [
        (
            (Temperature, 190.0),
            (Pressure, 1e6),
            ErrorKind::OutOfRange,
            "200 K limit of the mixture model; extrapolation reaches 150 K",
        ),
        ((Temperature, 300.0), (Pressure, 71e6), ErrorKind::OutOfRange, "70 MPa limit"),
        ((Pressure, 1e6), (Enthalpy, 1e7), ErrorKind::OutOfRange, "its value at the 600 K limit"),
        ((Density, 900.0), (InternalEnergy, 5e5), ErrorKind::OutOfRange, "its value at the 70 MPa limit"),
        ((Pressure, 10.0), (Quality, 0.5), ErrorKind::OutOfRange, "its value at the 200 K limit"),
        ((Temperature, 450.0), (Quality, 0.5), ErrorKind::NoSuchPhase, "outside the phase envelope"),
        ((Temperature, 300.0), (Enthalpy, 5e5), ErrorKind::UnsupportedInputs, "do not fix a state"),
    ] {
        let error = by_mole(&LPG).state(first, second, NONE).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{error}");
    }
}

#[test]
fn inputs_from_a_far_larger_box_give_their_state_or_a_refusal() {
    let (mut sampler, mut answered) = (Sampler::new(NONE, 12), 0);
    for (pair, kind) in every_pair_with_every_kind().cycle().take(6048) {
        let mixture = sampler.blend(kind);
        let [first, second] = pair.map(|property| match property {
            Temperature => (property, sampler.uniform(100.0, 800.0)),
            Pressure => (property, sampler.logarithmic(1e-3, 1e9)),
            Density if sampler.rng.bool() => (property, sampler.uniform(-10.0, 1200.0)),
            Density => (property, sampler.logarithmic(1e-9, 1e4)),
            Entropy => (property, sampler.uniform(-4e3, 1.2e4)),
            Quality | MolarQuality => (property, sampler.uniform(-0.2, 1.2).clamp(0.0, 1.1)),
            _ => (property, sampler.uniform(-1e6, 3e6)),
        });
        match mixture.state(first, second, NONE) {
            Ok(found) => {
                answered += 1;
                let again = state(&mixture, (Temperature, found.temperature), (Density, found.density));
                assert!(
                    (again.enthalpy - found.enthalpy).abs() < 1e-2 && (again.entropy - found.entropy).abs() < 1e-4,
                    "{mixture:?} {found:?}"
                );
            }
            Err(error) => assert_ne!(error.kind(), ErrorKind::NoConvergence, "{mixture:?} {first:?} {second:?}"),
        }
    }
    assert!(answered > 1000, "{answered}");
}

#[test]
fn a_chosen_phase_is_metastable_as_far_as_its_branch_goes() {
    let (lpg, t) = (by_mole(&LPG), (Temperature, 300.0));
    let p = (Pressure, state(&lpg, BOILING[0], BOILING[1]).pressure);
    for (flag, phase) in [(Flags::LIQUID, Phase::Liquid), (Flags::VAPOR, Phase::Gas)] {
        let found = lpg.state(t, p, flag).unwrap();
        assert_eq!((found.phase, found.quality), (phase, -1.0));
        assert_close(lpg.state(t, (Density, found.density), flag).unwrap().pressure, p.1, 1e-10);
        assert_eq!(lpg.state(t, (Density, 220.0), flag).unwrap_err().kind(), ErrorKind::NoSuchPhase);
    }
    assert_eq!(lpg.state(t, (Pressure, 5e6), Flags::VAPOR).unwrap_err().kind(), ErrorKind::NoSuchPhase);
    assert_eq!(lpg.fugacity(380.0, 1e5, Flags::LIQUID).unwrap_err().kind(), ErrorKind::NoSuchPhase);
}

#[test]
fn a_reference_state_moves_each_components_zero() {
    let (t, p) = ((Temperature, 400.0), (Pressure, 1e-3));
    let blend = Mixture::new(&[(Propane, 0.6), (Pentane, 0.4)], Basis::Mass).unwrap();
    let [mixed, propane, pentane] =
        [blend.state(t, p, Flags::REF_IIR), Propane.state(t, p, Flags::REF_IIR), Pentane.state(t, p, Flags::REF_IIR)];
    assert_close(mixed.unwrap().enthalpy, 0.6 * propane.unwrap().enthalpy + 0.4 * pentane.unwrap().enthalpy, 1e-6);

    let phases = blend.phases(BOILING[0], BOILING[1], Flags::REF_IIR).unwrap();
    assert_close(
        phases.whole.enthalpy,
        0.6 * phases.liquid.unwrap().state.enthalpy + 0.4 * phases.vapor.unwrap().state.enthalpy,
        1e-12,
    );
    let back = blend.state((Pressure, phases.whole.pressure), (Entropy, phases.whole.entropy), Flags::REF_IIR);
    assert_close(back.unwrap().quality, 0.4, 1e-11);
    let error = by_mole(&[(Propane, 1.0), (Methane, 1.0)]).state(t, p, Flags::REF_IIR).unwrap_err();
    assert!(error.to_string().starts_with("methane: the IIR reference state"), "{error}");
}

#[test]
fn notes_tell_what_is_estimated_or_borrowed() {
    let notes = |other: Fluid, t: f64, flags| {
        by_mole(&[(Propane, 1.0), (other, 1.0)]).state((Temperature, t), (Pressure, 5e6), flags).unwrap().notes
    };
    assert_eq!(notes(Butane, 300.0, NONE), Notes::ESTIMATED_TRANSPORT);
    assert_eq!(notes(Butene1, 300.0, Flags::NO_TRANSPORT), Notes::BORROWED_PAIR);
    assert_eq!(notes(Butane, 190.0, Flags::NO_TRANSPORT | Flags::EXTRAPOLATE), Notes::EXTRAPOLATED);
}

#[test]
fn an_envelopes_points_are_saturated_and_hold_its_landmarks() {
    let mut sampler = Sampler::new(NONE, 14);
    let open = by_mole(&[(Methane, 1.0), (Hexane, 0.02)]);
    let blends: Vec<_> = KINDS
        .into_iter()
        .cycle()
        .take(60)
        .map(|kind| sampler.blend(kind))
        .chain([by_mole(&[(Propane, 1.0)]), open])
        .collect();
    for (mixture, capacity) in blends.iter().zip([8, 41, 100].into_iter().cycle()) {
        let (mut t, mut p) = (vec![0.0; capacity], vec![0.0; capacity]);
        let Ok(envelope) = mixture.envelope(NONE, &mut t, &mut p) else {
            assert!(mixture.molar_mass() < 0.0163, "only methane has no dew point in range: {mixture:?}");
            continue;
        };
        let (t, p) = (&t[..envelope.count], &p[..envelope.count]);
        assert!(envelope.count + 1 >= capacity, "{mixture:?} {envelope:?}");
        assert_close(t.iter().copied().fold(0.0, f64::max), envelope.cricondentherm_temperature, 1e-11);
        assert!(
            p.iter().all(|&p| p <= envelope.cricondenbar_pressure * (1.0 + 1e-11))
                || envelope.cricondenbar_pressure.is_nan()
        );
        assert!(t[envelope.dew_count - 1] == envelope.critical_temperature || envelope.critical_temperature.is_nan());
        for index in
            (0..envelope.count).filter(|&index| relative(t[index], envelope.critical_temperature.max(0.0)) > 1e-3)
        {
            // One of the two pairs gives this point; the other may give its retrograde twin.
            let quality = (Quality, f64::from(index < envelope.dew_count));
            let by = |anchor: Input, of: Property, expected: f64| {
                mixture.property(anchor, quality, NONE, of).is_ok_and(|got| relative(got, expected) < 1e-5)
            };
            let is_on_line =
                by((Temperature, t[index]), Pressure, p[index]) || by((Pressure, p[index]), Temperature, t[index]);
            let phases_at = |factor: f64| {
                state(mixture, (Temperature, t[index]), (Pressure, (p[index] * factor).min(70e6))).phase
                    == Phase::TwoPhase
            };
            assert!(
                is_on_line || phases_at(1.0 - 1e-6) != phases_at(1.0 + 1e-6) || p[index] > 69.9e6,
                "{mixture:?} {index}"
            );
        }
    }
    assert!(!blends[61].envelope(NONE, &mut [], &mut []).unwrap().is_closed);
    assert_eq!(blends[0].envelope(NONE, &mut [0.0; 7], &mut [0.0; 7]).unwrap_err().kind(), ErrorKind::InvalidArgument);
}

/// `scripts/test` runs this unoptimised too.
#[test]
fn calls_allocate_nothing_and_fit_a_small_stack() {
    if cfg!(debug_assertions) {
        // Unoptimised code has no lanes, and would take minutes over the larger blends.
        return call_everything(&light_hydrocarbons(), &[], 1024);
    }
    call_everything(&light_hydrocarbons(), &[Viscosity, LatentHeat], 128);
    call_everything(&[light_hydrocarbons(), vec![Nitrogen]].concat(), &[], 128);
    // So many components never use the lanes.
    call_everything(&components(), &[], 256);
}

fn call_everything(fluids: &[Fluid], in_long_batches: &'static [Property], kilobytes: usize) {
    // Mere traces of the gases leave the envelope its critical point.
    let amount = |fluid: Fluid| if fluid.info().critical_temperature < 160.0 { 0.01 } else { 1.0 };
    let all = by_mole(&fluids.iter().map(|&fluid| (fluid, amount(fluid))).collect::<Vec<_>>());
    let calls = move || {
        let before = ALLOCATIONS.get();
        let envelope = all.envelope(NONE, &mut [0.0; 20], &mut [0.0; 20]).unwrap();
        let near_critical = (Temperature, envelope.critical_temperature - 0.01);
        let boiling = all.phases(near_critical, (Quality, 0.3), NONE).unwrap().whole;
        all.phases((Enthalpy, boiling.enthalpy), (Entropy, boiling.entropy), NONE).unwrap();
        all.phases((Density, 1e3), (InternalEnergy, 0.0), NONE).unwrap_err();
        all.fugacity(300.0, 1e6, NONE).unwrap();
        all.batch(
            (Temperature, &[near_critical.1]),
            (Quality, &[0.3]),
            NONE,
            &[LatentHeat, CriticalDensity],
            &mut [0.0; 2],
            |_, _| (),
        )
        .unwrap();
        // Enough states for the SIMD lanes.
        let (pressures, enthalpies) =
            ([1e6; 300], [all.state((Pressure, 1e6), (Quality, 0.5), NONE).unwrap().enthalpy; 300]);
        for &property in in_long_batches {
            all.batch((Pressure, &pressures), (Enthalpy, &enthalpies), NONE, &[property], &mut [0.0; 300], |_, _| ())
                .unwrap();
        }
        assert_eq!(ALLOCATIONS.get(), before);
    };
    std::thread::Builder::new().stack_size(kilobytes << 10).spawn(calls).unwrap().join().unwrap();
}

/// The envelope starts its search for the critical point beside it, and the property starts from the reducing point.
#[test]
fn the_critical_constants_are_the_envelopes() {
    let (mut sampler, mut compared) = (Sampler::new(NONE, 18), 0);
    for kind in KINDS.into_iter().cycle().take(3000) {
        let mixture = sampler.blend(kind);
        let Ok(envelope) = mixture.envelope(Flags::EXTRAPOLATE, &mut [], &mut []) else { continue };
        if envelope.critical_temperature > 0.0 {
            let direct = mixture.property((Temperature, 0.0), (Pressure, 0.0), NONE, CriticalTemperature);
            assert!(
                direct.is_ok_and(|t| relative(t, envelope.critical_temperature) < 1e-8),
                "{mixture:?}: {direct:?} {envelope:?}"
            );
            compared += 1;
        }
    }
    assert!(compared > 2800, "{compared}");
}

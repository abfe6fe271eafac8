//! Inputs that once had no answer, or a wrong one. Each stands for a kind.

use crate::sampling::{KINDS, Sampler, ends_of_isotherm, temperature_range};
use crate::support::*;
use crate::sweep::{replay, replay_envelope, replay_roots};
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Flags, Fluid, Phase};

/// Its lines of constant Q do not all come from the cold end of the range.
const CONDENSATE: [(Fluid, f64); 2] = [(Methane, 87.0), (Hexane, 13.0)];

#[test]
fn a_gas_condensate_has_every_quality_of_its_band() {
    let (mixture, t) = (by_mole(&CONDENSATE), (Temperature, 250.0));
    let found = state(&mixture, t, (Quality, 0.35));
    assert_digits(found.pressure / 1e6, "18.07005");
    assert_digits(found.density, "378.348");
    for thousandths in 345..=385 {
        let quality = (Quality, f64::from(thousandths) / 1000.0);
        assert_eq!(state(&mixture, t, quality).phase, Phase::TwoPhase);
        replay(&CONDENSATE, t, quality, NONE);
    }
}

/// The band moves with T, so this takes every Q. A refusal needs the audit's evidence.
#[test]
fn a_gas_condensate_has_that_band_on_no_isotherm() {
    for t in (200..=300).step_by(5) {
        for hundredths in 0..=100 {
            replay(&CONDENSATE, (Temperature, t.into()), (Quality, f64::from(hundredths) / 100.0), NONE);
        }
    }
}

#[test]
fn the_only_root_may_lie_between_two_loops() {
    let entries = [(Methane, 80.0), (Propane, 20.0)];
    assert!(by_mole(&entries).fugacity(221.0, 3.65e6, NONE).is_ok());
    replay_roots(&entries, 221.0, (Pressure, 3.65e6), NONE);
}

/// A caller's own solver passes through the loops of a feed that would have split.
#[test]
fn every_methane_binary_has_its_roots_inside_the_envelope() {
    for other in components().into_iter().filter(|&other| other != Methane) {
        for percent in [70.0, 80.0, 90.0] {
            for (t, tenths) in (200..260).step_by(3).flat_map(|t| (20..50).map(move |tenths| (t, tenths))) {
                let p = (Pressure, 1e5 * f64::from(tenths));
                replay_roots(&[(Methane, percent), (other, 100.0 - percent)], t.into(), p, Flags::NO_TRANSPORT);
            }
        }
    }
}

#[test]
fn a_live_oil_above_its_bubble_point_is_liquid() {
    let oil = by_mole(&[(Methane, 50.0), (Hexane, 50.0)]);
    assert_eq!(state(&oil, (Temperature, 385.0), (Pressure, 16e6)).phase, Phase::Liquid);
}

#[test]
fn one_phase_is_liquid_beside_its_bubble_line_and_never_beside_its_dew_line() {
    let (mut sampler, mut checked) = (Sampler::new(NONE, 17), [0; 2]);
    for kind in KINDS.into_iter().cycle().take(300) {
        let mixture = sampler.blend(kind);
        let Ok(envelope) = mixture.envelope(NONE, &mut [], &mut []) else { continue };
        for _ in 0..8 {
            let t = sampler.uniform(temperature_range(NONE)[0], envelope.cricondentherm_temperature);
            let ends = ends_of_isotherm(&mixture, t, NONE).map(|end| end.map(|end| end.whole.pressure).ok());
            // The phase is liquid above its bubble point, and is not below its dew point.
            for (end, sign) in [(0, 1.0), (1, -1.0)] {
                let Some(edge) = ends[end] else { continue };
                for offset in [1e-6, 1e-2, 5e-2] {
                    let p = (edge * (1.0 + sign * offset)).min(MAX_PRESSURE);
                    let phase = state(&mixture, (Temperature, t), (Pressure, p)).phase;
                    if phase != Phase::TwoPhase {
                        assert_eq!(phase == Phase::Liquid, end == 0, "{mixture:?} at {t} K, {p} Pa is {phase:?}");
                        checked[end] += 1;
                    }
                }
            }
        }
    }
    assert!(checked.iter().all(|&count| count > 5000), "{checked:?}");
}

/// Above the critical temperature the envelope's top is a dew line too, however dense the gas over it.
#[test]
fn one_phase_is_not_liquid_above_a_retrograde_dew_line() {
    for entries in [CONDENSATE, [(Methane, 50.0), (Hexane, 50.0)], [(Methane, 50.0), (Propane, 50.0)]] {
        let (mixture, mut t, mut p) = (by_mole(&entries), [0.0; 200], [0.0; 200]);
        let envelope = mixture.envelope(NONE, &mut t, &mut p).unwrap();
        let mut checked = 0;
        // The last dew point is the critical point.
        for (&t, &p) in t.iter().zip(&p).take(envelope.dew_count - 1) {
            for factor in [1.0001, 1.01, 1.05].into_iter().filter(|_| t > envelope.critical_temperature) {
                let phase = state(&mixture, (Temperature, t), (Pressure, p * factor)).phase;
                assert_ne!(phase, Phase::Liquid, "{entries:?} at {t} K, {p} Pa times {factor}");
                checked += usize::from(phase != Phase::TwoPhase);
            }
        }
        assert!(checked >= 10, "{entries:?}: {checked}");
    }
}

/// With a trace of vapour, at a temperature where methane grows less volatile as it warms.
#[test]
fn the_first_bubbles_of_a_very_cold_liquid_come_back() {
    let entries = [(Cis2Butene, 0.9522471671230546), (Methane, 0.04775283287694543)];
    for (first, second) in [
        ((Temperature, 150.0), (Quality, 4.655e-7)),
        ((Temperature, 150.0), (Entropy, -1128.1133186650857)),
        ((Pressure, 216991.5679320595), (Density, 765.2710119245113)),
    ] {
        replay(&entries, first, second, Flags::EXTRAPOLATE);
    }
}

#[test]
fn a_rich_gas_has_true_phases_by_its_critical_point() {
    #[rustfmt::skip]
    let entries = [
        (Methane, 0.9160113491655039), (Butene1, 0.007617855417950029), (Neopentane, 0.0015584437288192498),
        (Ethylene, 0.012278896716360453), (Isopentane, 0.005036218919904673), (Hexane, 0.011965387098698977),
        (Propylene, 0.006275503073231737), (Propane, 0.004332690489722241), (Cis2Butene, 0.024183326231982123),
        (Pentane, 0.002932797691631616), (Isobutane, 0.007807531466195043),
    ];
    replay(&entries, (Temperature, 217.62619399724105), (Quality, 0.500673070216924), Flags::EXTRAPOLATE);
}

#[test]
fn a_gas_condensate_has_an_envelope() {
    replay_envelope(&CONDENSATE, NONE);
}

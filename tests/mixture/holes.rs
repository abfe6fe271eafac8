//! Inputs that once had no answer, or a wrong one. Each stands for a kind.

use crate::sampling::{KINDS, Sampler, ends_of_isotherm};
use crate::support::*;
use crate::sweep::{replay, replay_envelope, replay_roots};
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{ErrorKind, Flags, Fluid, Phase};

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
fn a_gas_condensate_has_no_gap_in_quality_on_any_isotherm() {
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
    for other in light_hydrocarbons().into_iter().filter(|&other| other != Methane) {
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
            let t = sampler.uniform(sampler.coldest, envelope.cricondentherm_temperature);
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

/// This cold, the equations make methane less volatile as it warms. So T-s and p-ρ each have two stable states: one
/// with the first bubbles, and a liquid close by. Either passes, with the audit's evidence.
#[test]
fn the_first_bubbles_of_a_very_cold_liquid_come_back_as_a_stable_state() {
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
fn a_gas_of_six_fluids_has_true_phases_by_its_critical_point() {
    #[rustfmt::skip]
    let entries = [
        (Methane, 0.9183247961923839), (Trans2Butene, 0.01676751356399599), (Hexane, 0.00936899099932463),
        (Isobutane, 0.0349866488370517), (Cis2Butene, 0.0014435739445135603), (Neopentane, 0.01910847646273012),
    ];
    replay(&entries, (Temperature, 224.14103567785068), (Quality, 0.5024113992882512), NONE);
}

#[test]
fn a_gas_of_fifteen_fluids_has_true_phases_by_its_critical_point() {
    #[rustfmt::skip]
    let entries = [
        (Methane, 0.9126247712279324), (Hexane, 0.012688194898383177), (Cis2Butene, 0.013051302173263177),
        (Butane, 0.0037982351459256106), (Isobutene, 0.005715804668826397), (Propane, 0.00741421745267558),
        (Pentane, 0.003811469434164378), (Butene1, 0.001287534125186217), (Propylene, 0.005990962318250127),
        (Isopentane, 0.012294357496252685), (Ethane2006, 0.0020548793657637877), (Isobutane, 0.004282929591928855),
        (Neopentane, 0.002529810298346918), (Ethylene, 0.003020522613159311), (Trans2Butene, 0.009435009189941562),
    ];
    replay(&entries, (Temperature, 222.31544821024622), (Quality, 0.5015987844155188), NONE);
}

#[test]
fn a_molar_quality_inside_the_envelope_is_not_refused() {
    let entries = [(Hexane, 0.10960011751927907), (Methane, 0.890399882480721)];
    replay(&entries, (Pressure, 13656343.972571252), (MolarQuality, 0.6636581568745141), NONE);
    replay(&entries, (Temperature, 233.39329501673228), (Pressure, 13656343.972571252), NONE);
}

#[test]
fn a_molar_quality_near_the_top_of_the_envelope_converges() {
    #[rustfmt::skip]
    let entries = [
        (Methane, 0.867852259516456), (Pentane, 0.002259705637198583), (Butane, 0.007927050776230746),
        (Hexane, 0.12196098407011494),
    ];
    replay(&entries, (Pressure, 19537964.513434317), (MolarQuality, 0.595926545557562), NONE);
    replay(&entries, (Temperature, 277.30663350382474), (Pressure, 19537964.513434317), NONE);
}

#[test]
fn nearly_pure_ethane_is_stable_by_its_critical_point() {
    let entries =
        [(Ethane2006, 0.9962702954574087), (Isobutane, 0.00017288932605896712), (Butane, 0.003556815216532354)];
    replay(&entries, (Temperature, 306.39987920652146), (Pressure, 4926374.969360003), NONE);
}

#[test]
fn a_cold_condensate_is_on_the_right_side_of_its_envelope() {
    #[rustfmt::skip]
    let entries = [
        (Methane, 0.8552193613006961), (Butene1, 0.0852867110902159), (Hexane, 0.056937206008249766),
        (Cis2Butene, 0.0025567216008382052),
    ];
    replay(&entries, (Temperature, 203.70858669365927), (Pressure, 6101122.232021472), NONE);
}

#[test]
fn a_binary_condensate_has_an_envelope() {
    let entries = [(Methane, 0.8808455642570426), (Hexane, 0.11915443574295738)];
    replay_envelope(&entries, NONE);
}

#[test]
fn a_condensate_of_five_fluids_has_an_envelope() {
    #[rustfmt::skip]
    let entries = [
        (Methane, 0.8748227322323548), (Hexane, 0.06452070126620708), (Propane, 0.015252253602798927),
        (Butene1, 0.03624536410102307), (Ethylene, 0.009158948797616093),
    ];
    replay_envelope(&entries, NONE);
}

#[test]
fn a_quality_at_a_subnormal_pressure_or_density_is_refused_for_what_it_is() {
    for anchor in [(Pressure, 1e-320), (Density, 1e-320), (Pressure, 1e-249)] {
        for quality in [0.0, 1.0] {
            let kind = by_mole(&CONDENSATE).state(anchor, (Quality, quality), NONE).unwrap_err().kind();
            assert!(matches!(kind, ErrorKind::NoSuchPhase | ErrorKind::OutOfRange), "{anchor:?}: {kind:?}");
        }
    }
}

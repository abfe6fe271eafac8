//! The sweep must be able to fail: wrong answers, made on purpose, that its checks have to reject.

use super::case::{Case, Failure, Stability};
use super::round_trip::Source;
use crate::audit::{Answer, Plane, UNSTABLE};
use crate::sampling::Sampler;
use crate::support::*;
use crate::tally::Tally;
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Flags, Fluid, Input};

/// At 320 K it is retrograde, with a least Q of about 0.8.
const GAS: [(Fluid, f64); 2] = [(Methane, 50.0), (Propane, 50.0)];

fn with_case(entries: &[(Fluid, f64)], test: impl FnOnce(&mut Case)) {
    test(&mut Case::new(entries.to_vec(), Flags::EXTRAPOLATE, &mut Tally::default()));
}

fn kind<T>(outcome: Result<T, Failure>) -> Result<T, &'static str> {
    outcome.map_err(|failure| failure.kind)
}

fn stable(case: &Case, given: [Input; 2]) -> Source {
    let answer = case.flash(given).unwrap();
    assert_eq!(kind(case.audit(&answer, given)), Ok(Stability::Stable));
    Source { answer, stability: Stability::Stable }
}

#[test]
fn a_phase_a_hair_inside_the_envelope_is_unstable() {
    let everything: Vec<_> = light_hydrocarbons().into_iter().map(|fluid| (fluid, 1.0)).collect();
    for entries in [&LPG[..], &GAS, &everything] {
        with_case(entries, |case| {
            for (quality, flag, factor) in [(0.0, Flags::LIQUID, 1.0 - 1e-6), (1.0, Flags::VAPOR, 1.0 + 1e-6)] {
                let t = (Temperature, 250.0);
                let p = (Pressure, factor * state(&case.mixture, t, (Quality, quality)).pressure);
                let metastable = Answer::new(&case.model, case.mixture.phases(t, p, flag).unwrap());
                assert_eq!(kind(case.audit(&metastable, [t, p])), Err("one phase is unstable"));
            }
        });
    }
}

/// Cold blends of three fluids, where a second liquid is likeliest, each as one phase whether it is stable or not.
#[test]
fn the_search_finds_whatever_a_fine_grid_of_compositions_does() {
    let (mut sampler, mut unstable) = (Sampler::new(Flags::EXTRAPOLATE, 18), 0);
    let coldest = sampler.coldest;
    for _ in 0..300 {
        let mut fluids = light_hydrocarbons();
        sampler.rng.shuffle(&mut fluids);
        fluids.sort_by_key(|&fluid| fluid != Methane);
        let entries =
            [(0, 30.0), (1, 3.0), (2, 3.0)].map(|(k, most)| (fluids[k], sampler.logarithmic(1e-3, 1.0) * most));
        let (t, p) = (sampler.uniform(coldest, 1.5 * coldest), sampler.logarithmic(1e5, MAX_PRESSURE));
        with_case(&entries, |case| {
            let phase = |flag| case.mixture.phases((Temperature, t), (Pressure, p), case.flags | flag).ok();
            for phases in [Flags::LIQUID, Flags::VAPOR].into_iter().filter_map(phase) {
                let plane = Plane::new(&case.model, &Answer::new(&case.model, phases));
                let steps = || (-24..=12).map(|step| 0.4 * f64::from(step));
                let grid = steps().flat_map(|a| steps().map(move |b| [0.0, a, b]));
                if grid.flat_map(|ln_amounts| plane.trials(&ln_amounts)).any(|trial| trial.distance < -UNSTABLE) {
                    assert!(plane.lowest(&[]).is_some_and(|trial| trial.distance < -UNSTABLE), "{entries:?} {t} {p}");
                    unstable += 1;
                }
            }
        });
    }
    assert!(unstable > 50, "{unstable}");
}

#[test]
fn an_error_in_the_eighth_digit_breaks_the_equations() {
    with_case(&LPG, |case| {
        let given = [(Temperature, 300.0), (Quality, 0.4)];
        let mut phases = stable(case, given).answer.phases;
        phases.liquid.as_mut().unwrap().state.density *= 1.0 + 1e-8;
        assert_eq!(kind(case.audit(&Answer::new(&case.model, phases), given)), Err("equations"));
    });
}

#[test]
fn a_note_of_a_third_phase_needs_the_phase() {
    with_case(&LPG, |case| {
        let given = [(Temperature, 300.0), (Quality, 0.4)];
        let mut answer = stable(case, given).answer;
        answer.phases.whole.notes |= THIRD_PHASE;
        assert_eq!(kind(case.audit(&answer, given)), Err("a note of a third phase, with none found"));
    });
}

#[test]
fn a_third_phase_needs_the_note() {
    with_case(&[(Methane, 90.0), (Ethane2006, 2.0), (Hexane, 8.0)], |case| {
        let given = [(Temperature, 180.0), (Pressure, 3.01e6)];
        let mut answer = case.flash(given).unwrap();
        answer.phases.whole.notes -= THIRD_PHASE;
        assert_eq!(kind(case.audit(&answer, given)), Err("two phases are unstable"));
        answer.phases.whole.notes |= THIRD_PHASE;
        assert!(matches!(kind(case.audit(&answer, given)), Ok(Stability::ThirdPhase { .. })));
    });
}

#[test]
fn of_two_retrograde_answers_only_the_preferred_one_passes() {
    with_case(&GAS, |case| {
        let upper = stable(case, [(Temperature, 320.0), (Pressure, 8e6)]);
        let given = [(Temperature, 320.0), (Quality, upper.answer.whole().quality)];
        let lower = stable(case, given);
        assert_eq!(kind(case.compare(&upper, &lower.answer, given)), Ok(()));
        assert_eq!(kind(case.compare(&lower, &upper.answer, given)), Err("not the preferred answer"));
    });
}

#[test]
fn an_error_that_no_condition_number_explains_is_inexact() {
    with_case(&LPG, |case| {
        let source = stable(case, [(Temperature, 350.0), (Pressure, 1e5)]);
        // Near enough to pass the check of the equations, with the source's entropy.
        let mut found = stable(case, [(Temperature, 350.0), (Pressure, 1e5 * (1.0 + 3e-8))]).answer;
        found.phases.whole.entropy = source.answer.whole().entropy;
        let given = [(Temperature, 350.0), (Entropy, found.whole().entropy)];
        assert_eq!(kind(case.compare(&source, &found, given)), Err("inexact"));
    });
}

#[test]
fn a_refused_quality_is_found_if_the_isotherm_has_it() {
    with_case(&GAS, |case| {
        let quality_at =
            |step: u32| state(&case.mixture, (Temperature, 320.0), (Pressure, 1e4 * f64::from(step))).quality;
        let least = (600..800).map(quality_at).fold(1.0, f64::min);
        for (t, quality) in [(320.0, least + 1e-6), (320.0, 1.0), (250.0, 0.0), (250.0, 1e-9), (250.0, 0.5)] {
            assert_eq!(kind(case.check_absence(t, quality)), Err("no such phase, but there is"), "{t} {quality}");
        }
        for (t, quality) in [(320.0, least - 1e-4), (320.0, 0.0), (340.0, 1.0)] {
            assert!(case.check_absence(t, quality).is_ok(), "{t} {quality}");
        }
    });
    with_case(&[(Propane, 1.0), (Butane, 1e-12)], |case| {
        assert_eq!(kind(case.check_absence(369.0, 0.3)), Err("no such phase, but there is"));
    });
}

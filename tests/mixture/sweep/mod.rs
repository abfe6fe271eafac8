//! Random blends and states, each answer held to the audit. `scripts/sweep-mixtures` and `scripts/sweep-streams` run more.
//!
//! An outcome is a failure unless the audit has evidence for that very state. A failure is printed as a call of
//! one of the `replay` functions, ready to be pasted into a test.

mod case;
mod forgeries;
mod refusal;
mod roots;
mod round_trip;
mod source;

use crate::sampling::{Draw, Expected, KINDS, Kind, REGIONS, Region, Sampler, ends_of_isotherm};
use crate::streams::STREAMS;
use crate::support::*;
use crate::tally::{Tally, on_every_core};
use case::Case;
use gostfluid::Property::*;
use gostfluid::{Flags, Fluid, Input};

/// The molar Q takes the same routes as Q, so only one state in this many goes back through it.
const MOLAR_QUALITY_EVERY: u8 = 8;
/// Calls with a phase flag are cheap beside the audit's model of a blend, so each blend gets many.
const POINTS_PER_BLEND: u64 = 16;

fn replay_with(entries: &[(Fluid, f64)], flags: Flags, check: impl FnOnce(&mut Case)) {
    let mut tally = Tally::default();
    check(&mut Case::new(entries.to_vec(), flags, &mut tally));
    tally.assert_no_failures();
}

/// Audits the state, and sends it back through every pair. The amounts are moles.
pub fn replay(entries: &[(Fluid, f64)], first: Input, second: Input, flags: Flags) {
    replay_with(entries, flags, |case| {
        let expected = match (first, second) {
            ((Temperature, t), (Pressure, p)) => Expected::beside(&ends_of_isotherm(&case.mixture, t, flags), p),
            _ => None,
        };
        case.check_state(Draw(first, second, expected), true);
    });
}

/// Asks for the envelope, and looks into a refusal.
pub fn replay_envelope(entries: &[(Fluid, f64)], flags: Flags) {
    replay_with(entries, flags, |case| _ = case.check_envelope());
}

/// Audits `state` with each phase flag at T and a pressure or a density; at a pressure, `fugacity` too.
pub fn replay_roots(entries: &[(Fluid, f64)], t: f64, other: Input, flags: Flags) {
    replay_with(entries, flags, |case| case.check_roots(t, other));
}

/// A job of a sweep: a blend of each kind.
fn for_each_blend(kinds: &[Kind], flags: Flags, seed: u64, tally: &mut Tally, check: impl Fn(&mut Case, &mut Sampler)) {
    let mut sampler = Sampler::new(flags, seed);
    for &kind in kinds {
        let blend = sampler.blend(kind);
        let entries = blend.fluids().iter().copied().zip(blend.fractions().iter().copied()).collect();
        tally.count("blends");
        check(&mut Case::new(entries, flags, tally), &mut sampler);
    }
}

fn visit_every_region(case: &mut Case, sampler: &mut Sampler) {
    let envelope = case.check_envelope();
    for region in REGIONS {
        let mut visit = |case: &mut Case, region| {
            let draw = sampler.draw(&case.mixture, envelope.as_ref(), region);
            draw.is_some_and(|draw| case.check_state(draw, sampler.rng.u8(..MOLAR_QUALITY_EVERY) == 0))
        };
        if !visit(case, region) {
            case.tally.count("draws replaced by one from anywhere");
            visit(case, Region::Anywhere);
        }
    }
}

fn round_trips(title: &str, kinds: &[Kind], flags: Flags, states: u64) {
    let jobs = states.div_ceil((kinds.len() * REGIONS.len()) as u64);
    on_every_core(title, jobs, |seed, tally| for_each_blend(kinds, flags, seed, tally, visit_every_region));
}

#[test]
fn round_trips_in_the_range() {
    round_trips("Round trips in the range", &KINDS, Flags::NO_TRANSPORT, setting("GOSTFLUID_SWEEP_STATES", 4000));
}

#[test]
fn round_trips_in_the_extrapolation_range() {
    let flags = Flags::NO_TRANSPORT | Flags::EXTRAPOLATE;
    round_trips("Round trips in the extrapolation range", &KINDS, flags, setting("GOSTFLUID_SWEEP_STATES", 4000) / 8);
}

fn one_phase(title: &str, kinds: &[Kind], points: u64) {
    let flags = Flags::NO_TRANSPORT | Flags::EXTRAPOLATE;
    let visit = |case: &mut Case, sampler: &mut Sampler| {
        for _ in 0..POINTS_PER_BLEND {
            let (t, other) = roots::draw(sampler, &case.model, flags);
            case.check_roots(t, other);
        }
    };
    let jobs = points.div_ceil(kinds.len() as u64 * POINTS_PER_BLEND);
    on_every_core(title, jobs, |seed, tally| for_each_blend(kinds, flags, seed, tally, visit));
}

#[test]
fn fugacity_and_phase_flags_give_the_audits_root() {
    one_phase("Fugacity and phase flags", &KINDS, setting("GOSTFLUID_SWEEP_STATES", 20_000));
}

#[test]
#[ignore = "it still finds failures; scripts/sweep-streams runs it"]
fn streams_round_trips() {
    let kinds = STREAMS.map(Kind::Real);
    round_trips("Round trips of real streams", &kinds, Flags::NO_TRANSPORT, setting("GOSTFLUID_SWEEP_STATES", 1000));
}

#[test]
fn streams_one_phase() {
    let kinds = [&STREAMS.map(Kind::Real)[..], &[Kind::Unlimited; 10]].concat();
    one_phase("Fugacity and phase flags of any blend", &kinds, setting("GOSTFLUID_SWEEP_STATES", 5000));
}

#[test]
fn streams_of_any_blend_round_trips() {
    let states = setting("GOSTFLUID_SWEEP_STATES", 1000) / 4;
    round_trips("Round trips of any blend", &[Kind::Unlimited], Flags::NO_TRANSPORT, states);
}

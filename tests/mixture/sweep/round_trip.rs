//! A state sent back through another pair, and the evidence that excuses an answer which is not that state.

use super::case::{Case, Failure, Stability, describe, failure};
use crate::audit::{Answer, Conditioning, TOLERANCE, UNSTABLE, largest, shift_of_k};
use crate::support::*;
use gostfluid::Property::{self, *};
use gostfluid::{ErrorKind, Input};

/// T and ρ come back to this.
const ROUND_TRIP: f64 = 1e-8;
/// Or else their errors are at most this times their condition numbers: the eleventh digit, as for a batch.
const ROUNDING: f64 = 1e-11;
/// No condition number excuses a greater error.
const NEAR: f64 = 1e-3;
/// Two answers that each obey the equations to `TOLERANCE` cannot be one solution, if it takes this to join them.
const DISTINCT: f64 = 10.0 * TOLERANCE;
/// Nearer to the envelope than this, in `depth`, one phase and two are the same state to rounding.
const RESOLVED_DEPTH: f64 = 1e-7;
/// On evaporation h and s move along the same line to first order, so they resolve only the root of their rounding.
const RESOLVED_DEPTH_BY_H_S: f64 = 3e-6;

const LEAST_CONTRAST: f64 = 1e-4;
/// Where Q has no fold, it is half as far from its value halfway to a wrong answer as at that answer. So many times as
/// far is more than bending can explain.
const FOLD: f64 = 10.0;

/// Stability makes the energy convex, so these pairs have one stable state at most. The others can have more.
const UNIQUE: [[Property; 2]; 7] = [
    [Temperature, Pressure],
    [Temperature, Density],
    [Pressure, Enthalpy],
    [Pressure, Entropy],
    [Density, InternalEnergy],
    [Density, Entropy],
    [Enthalpy, Entropy],
];

/// A state that has passed the audit.
pub struct Source {
    pub answer: Answer,
    pub stability: Stability,
}

/// How far inside the envelope a state lies. Near the critical point that goes as the square of the phases' difference.
fn depth(answer: &Answer) -> f64 {
    answer.whole().quality * (1.0 - answer.whole().quality) * contrast(&answer.phases).powi(2)
}

fn errors([source, found]: [&Answer; 2]) -> [f64; 2] {
    [Temperature, Density].map(|property| relative(found.whole().get(property), source.whole().get(property)))
}

/// At Q = 0 or 1 there is one phase, but with the equations of two.
fn crosses_envelope([source, found]: [&Answer; 2]) -> bool {
    source.parts.len() != found.parts.len()
}

/// Q is refused for phases that differ by under `LEAST_CONTRAST`, and there rounding moves that difference by half.
fn is_at_limit_of_quality(source: &Answer, target: Property) -> bool {
    matches!(target, Quality | MolarQuality) && contrast(&source.phases) < 1.5 * LEAST_CONTRAST
}

/// Whether rounding could at all be why two answers differ.
fn is_near(both: [&Answer; 2], pair: [Property; 2]) -> bool {
    let [of_temperature, of_density] = errors(both);
    let [source, found] = both.map(|answer| answer.whole().quality.max(0.0));
    let error = match pair {
        // A nearly pure feed has any density at its boiling point,
        [Temperature, Pressure] if both.iter().any(|answer| answer.parts.len() == 2) => 0.0,
        // and at a low pressure a trace of vapour takes up most of the room.
        [Enthalpy, Entropy] => of_density.min((source - found).abs()),
        _ => of_density,
    };
    error.max(of_temperature) <= NEAR
}

/// The header's rule for Q: at a given p the higher temperature, otherwise the lower pressure.
fn is_preferred(anchor: Property, [source, found]: [&Answer; 2]) -> bool {
    match anchor {
        Pressure => found.whole().temperature > source.whole().temperature,
        _ => found.whole().pressure < source.whole().pressure,
    }
}

/// What lies between two answers to the same inputs.
struct Gap {
    /// The error in the equations that would explain it.
    rounding: f64,
    has_fold: bool,
    /// Whether rounding could move the worse-conditioned of them that far, and so hide a fold.
    is_blurred: bool,
}

impl Case<'_> {
    pub fn round_trip(&mut self, source: &Source, given: [Input; 2]) -> Result<(), Failure> {
        self.tally.count("flashes back");
        let found = match self.flash(given) {
            Ok(found) => found,
            // A source whose pair of phases is not the best at its T and p is no proof that these inputs have a state.
            Err(error)
                if [ErrorKind::NoSuchPhase, ErrorKind::OutOfRange].contains(&error.kind())
                    && source.stability.is_outdone() =>
            {
                self.tally.count("third phase: no state, from a source that another pair outdoes");
                return Ok(());
            }
            Err(error)
                if error.kind() == ErrorKind::NoSuchPhase && is_at_limit_of_quality(&source.answer, given[1].0) =>
            {
                self.tally.count("no such phase: a source at the least contrast that Q resolves");
                return Ok(());
            }
            Err(error) => return failure("refusal", format!("{error}; from {}", describe(&source.answer))),
        };
        self.compare(source, &found, given)
    }

    pub fn compare(&mut self, source: &Source, found: &Answer, given: [Input; 2]) -> Result<(), Failure> {
        self.check_equations(found, given)?;
        let (both, pair) = ([&source.answer, found], given.map(|input| input.0));
        let is_same = largest(errors(both)) <= ROUND_TRIP;
        let is_noted_alike = has_third_phase(found.whole()) == has_third_phase(source.answer.whole());
        let stability = match (is_same && is_noted_alike, found.is_split() == source.answer.is_split()) {
            (true, true) => return Ok(()),
            (true, false) if source.stability == Stability::Stable => {
                self.check_stability(found, |plane| plane.lowest_near(&source.answer.parts))?
            }
            _ => self.check_stability(found, |plane| plane.lowest(&source.answer.parts))?,
        };
        let class = match (source.stability, stability) {
            (Stability::Stable, Stability::ThirdPhase { .. }) if !is_same => {
                failure("a third phase, though a stable state has these inputs", "")
            }
            (Stability::ThirdPhase { .. }, Stability::Stable) if !is_same => Ok("third phase: a stable state instead"),
            (of_source, of_found) if !is_same && (of_source.is_outdone() || of_found.is_outdone()) => {
                Ok("third phase: another pair of phases, noted too")
            }
            _ => self.explain(both, pair),
        };
        let with_states = |Failure { kind, why }| Failure {
            kind,
            why: format!("{why}; found {}; from {}", describe(found), describe(&source.answer)),
        };
        self.tally.count(class.map_err(with_states)?);
        Ok(())
    }

    /// Why two audited answers to the same inputs differ.
    fn explain(&mut self, both: [&Answer; 2], pair: [Property; 2]) -> Result<&'static str, Failure> {
        let gap = self.gap(both, pair);
        let why = format!("it takes a rounding of {:.1e}", gap.rounding);
        let (is_near, is_across) = (is_near(both, pair), crosses_envelope(both));
        let is_unresolved = both.iter().any(|at| at.parts.len() == 2 && contrast(&at.phases) < RESOLVED_CONTRAST);
        if is_near && is_across && is_unresolved {
            return Ok("rounding: one stable phase for two that the critical point leaves unresolved, or back");
        }
        // Whether a phase is there at all is decided only to the tolerance of stability.
        if is_near && is_across && gap.rounding <= UNSTABLE {
            let least = if pair == [Enthalpy, Entropy] { RESOLVED_DEPTH_BY_H_S } else { RESOLVED_DEPTH };
            let is_in_band = pair == [Temperature, Pressure] && gap.rounding <= ROUNDING;
            return match largest(both.map(depth)) {
                depth if depth <= least => Ok("rounding: one stable phase for two at the envelope, or back"),
                _ if is_in_band => Ok("rounding: one stable phase for two in a band that p-T cannot resolve"),
                depth => failure("number of phases", format!("at a depth of {depth:.1e}")),
            };
        }
        if is_near && gap.rounding <= ROUNDING {
            self.tally.measure("rounding that an ill-conditioned state implies", gap.rounding);
            let is_same = largest(errors(both)) <= ROUND_TRIP;
            return Ok(if is_same { "rounding: the same state, at the edge of a phase" } else { "ill-conditioned" });
        }
        match pair {
            // Every line of constant Q ends at the critical point, where differences cannot find a fold.
            [anchor, Quality | MolarQuality] if (is_unresolved || gap.is_blurred) && is_preferred(anchor, both) => {
                Ok("retrograde: the preferred answer, one of the two being by the critical point")
            }
            _ if UNIQUE.contains(&pair)
                || !(gap.has_fold || gap.rounding > DISTINCT || self.strays_between(both, pair)) =>
            {
                failure("inexact", why)
            }
            [anchor, Quality | MolarQuality] if is_preferred(anchor, both) => Ok("retrograde: the preferred answer"),
            [_, target] if is_at_limit_of_quality(both[0], target) => {
                Ok("retrograde: the other answer, the source being at the least contrast that Q resolves")
            }
            [_, Quality | MolarQuality] => failure("not the preferred answer", why),
            _ => Ok("second state: as stable, with the same inputs"),
        }
    }

    /// Whether Q, in audited states along the isoline, leaves its value halfway to the other answer and returns there.
    fn strays_between(&self, [source, found]: [&Answer; 2], [anchor, target]: [Property; 2]) -> bool {
        let (source, found) = (source.whole(), found.whole());
        let stray = |density: f64| {
            let given = [(anchor, source.get(anchor)), (Density, density)];
            let there = self.flash(given).ok().filter(|there| target == Quality && self.audit(there, given).is_ok())?;
            Some((there.whole().quality - source.quality).abs())
        };
        let strays = stray(0.5 * (source.density + found.density)).zip(stray(found.density));
        strays.is_some_and(|(halfway, at_end)| halfway > FOLD * at_end)
    }

    /// The better-conditioned state counts, or one by a critical point would excuse any other. But across the
    /// envelope the equations differ, and the whole gap may lie on the worse side.
    fn gap(&self, both: [&Answer; 2], pair: [Property; 2]) -> Gap {
        let errors = errors(both);
        if largest(errors) <= ROUND_TRIP {
            return Gap { rounding: 0.0, has_fold: false, is_blurred: false };
        }
        let [here, there] = both.map(|answer| Conditioning::new(&self.model, answer, pair));
        let [by_better, by_worse] = [f64::min, f64::max].map(|choose| {
            let implied = |k: usize| errors[k] / choose(here.numbers[k], there.numbers[k]);
            largest((0..2).filter(|&k| errors[k] > ROUND_TRIP).map(implied))
        });
        let mut rounding = if crosses_envelope(both) { by_worse } else { by_better };
        if pair == [Temperature, Pressure] {
            // A nearly pure feed boils within the last digits of p, where differences give no condition number.
            let density = both[1].whole().density / self.model.molar_mass(&self.model.feed);
            rounding = rounding.min(shift_of_k(&self.model, both[0], density));
        }
        Gap { rounding, has_fold: here.orientation != there.orientation, is_blurred: by_worse <= ROUNDING }
    }
}

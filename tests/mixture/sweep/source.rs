//! A drawn state: its own audit, and the pairs that it then goes back through.

use super::case::{Case, Failure, Stability, describe, failure};
use super::round_trip::Source;
use crate::audit::Answer;
use crate::sampling::{Draw, Expected, temperature_range};
use crate::support::*;
use gostfluid::Property::*;
use gostfluid::{Envelope, ErrorKind, Input, Property};

/// A tangent-plane distance under this cannot say on which side of the envelope a state is: its rounding is 1e-14.
const RESOLVED_CLEARANCE: f64 = 1e-12;

fn name(pair: [Property; 2]) -> String {
    format!("{}-{}", pair[0].symbol(), pair[1].symbol())
}

impl Case<'_> {
    pub fn check_envelope(&mut self) -> Option<Envelope> {
        let check = |case: &mut Self| match case.mixture.envelope(case.flags, &mut [], &mut []) {
            Ok(envelope) => Ok(Some(envelope)),
            // An envelope starts at the coldest dew point.
            Err(error) if error.kind() == ErrorKind::NoSuchPhase => {
                case.check_absence(temperature_range(case.flags)[0], 1.0)?;
                case.tally.count("no such phase: no envelope, the coldest isotherm having no dew point");
                Ok(None)
            }
            Err(error) => failure("refusal", error),
        };
        self.attempt(("replay_envelope", &String::new), &|| "envelope".into(), check).flatten()
    }

    /// Returns whether there was a state that passed its audit.
    pub fn check_state(&mut self, Draw(first, second, expected): Draw, with_molar_quality: bool) -> bool {
        let (drawn, arguments) = ([first.0, second.0], || format!("{first:?}, {second:?}, "));
        let subject = || format!("drawn {}", name(drawn));
        let source = self.attempt(("replay", &arguments), &subject, |case| case.source([first, second], expected));
        let Some(source) = source.flatten() else { return false };
        let whole = *source.answer.whole();
        let applies = |pair: &[Property; 2]| match *pair {
            [Density, Quality] => whole.quality == 0.0 || whole.quality == 1.0,
            [_, Quality] => whole.quality >= 0.0,
            [_, MolarQuality] => whole.quality >= 0.0 && with_molar_quality,
            _ => true,
        };
        for pair in PAIRS.into_iter().filter(|&pair| pair != drawn).filter(applies) {
            self.attempt(("replay", &arguments), &|| format!("back by {}", name(pair)), |case| {
                let value = |property| match property {
                    MolarQuality => case.mixture.property(first, second, case.flags, property).unwrap(),
                    _ => whole.get(property),
                };
                let given = pair.map(|property| (property, value(property)));
                let with_inputs = |Failure { kind, why }| Failure { kind, why: format!("{given:?}: {why}") };
                case.round_trip(&source, given).map_err(with_inputs)
            });
        }
        true
    }

    fn source(&mut self, given: [Input; 2], expected: Option<Expected>) -> Result<Option<Source>, Failure> {
        let answer = match (self.flash(given), given) {
            (Ok(answer), _) => answer,
            (Err(error), [(Temperature, t), (Quality, quality)]) if error.kind() == ErrorKind::NoSuchPhase => {
                let reason = self.check_absence(t, quality)?;
                self.tally.count(reason);
                return Ok(None);
            }
            (Err(error), _) => return failure("refusal", error),
        };
        self.tally.count(if answer.is_split() { "states in two phases" } else { "states in one phase" });
        let stability = self.audit(&answer, given)?;
        match stability {
            Stability::Stable => self.check_side_of_envelope(&answer, expected)?,
            Stability::ThirdPhase { has_better_pair: false } => self.tally.count("third phase: noted"),
            Stability::ThirdPhase { has_better_pair: true } => {
                self.tally.count("third phase: noted, and another pair is better")
            }
        }
        let whole = answer.whole();
        let positive = [whole.speed_of_sound, whole.cv, whole.fugacity_coefficient];
        if !(positive.iter().all(|&value| value > 0.0) && whole.joule_thomson.is_finite()) {
            return failure("outputs", format!("{whole:?}"));
        }
        Ok(Some(Source { answer, stability }))
    }

    /// Beside the envelope this is a finer test than the search for another phase.
    fn check_side_of_envelope(&mut self, answer: &Answer, expected: Option<Expected>) -> Result<(), Failure> {
        match expected.filter(|expected| expected.is_two_phase != answer.is_split()) {
            Some(Expected { clearance, .. }) if clearance > RESOLVED_CLEARANCE => {
                return failure("wrong side of the envelope", format!("{}, by {clearance:.1e}", describe(answer)));
            }
            Some(_) => self.tally.count("rounding: a drawn state is stable on the other side of the envelope"),
            None => {}
        }
        Ok(())
    }
}

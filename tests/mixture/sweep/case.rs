//! One blend under test: the audit of a single answer, and the report of a failure.

use crate::audit::{Answer, Model, NOISE, Plane, Trial, UNSTABLE, lower_split};
use crate::support::*;
use crate::tally::Tally;
use gostfluid::{Error, Flags, Fluid, Input, Mixture, Phase};
use std::panic::{AssertUnwindSafe, catch_unwind};

pub struct Case<'a> {
    /// As given, since normalising them again could change their last bits.
    entries: Vec<(Fluid, f64)>,
    pub mixture: Mixture,
    pub model: Model,
    pub flags: Flags,
    pub tally: &'a mut Tally,
}

pub struct Failure {
    pub kind: &'static str,
    pub why: String,
}

pub fn failure<T>(kind: &'static str, why: impl ToString) -> Result<T, Failure> {
    Err(Failure { kind, why: why.to_string() })
}

/// What the audit found of an answer that passed it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stability {
    Stable,
    /// It has the note, and the audit has the phase. With one of the answer's, that may make a better pair.
    ThirdPhase {
        has_better_pair: bool,
    },
}

impl Stability {
    pub fn is_outdone(self) -> bool {
        self == Self::ThirdPhase { has_better_pair: true }
    }
}

pub fn describe(answer: &Answer) -> String {
    let (state, contrast) = (answer.whole(), contrast(&answer.phases));
    format!(
        "T {:?} p {:?} rho {:?} Q {:?} contrast {contrast:.1e}",
        state.temperature, state.pressure, state.density, state.quality
    )
}

impl<'a> Case<'a> {
    pub fn new(entries: Vec<(Fluid, f64)>, flags: Flags, tally: &'a mut Tally) -> Self {
        let mixture = by_mole(&entries);
        Self { entries, model: Model::new(&mixture), mixture, flags, tally }
    }

    /// Runs a check. If it fails or panics, records a call of `function` with the blend, `arguments` and flags.
    pub fn attempt<T>(
        &mut self,
        (function, arguments): (&str, &dyn Fn() -> String),
        subject: &dyn Fn() -> String,
        check: impl FnOnce(&mut Self) -> Result<T, Failure>,
    ) -> Option<T> {
        let outcome = catch_unwind(AssertUnwindSafe(|| check(self))).unwrap_or_else(|_| failure("panic", "see above"));
        let report = |Failure { kind, why }| {
            let names: Vec<_> = self.flags.iter_names().map(|(name, _)| format!("Flags::{name}")).collect();
            let flags = if names.is_empty() { "NONE".into() } else { names.join(" | ") };
            let kind = format!("{kind}, {}", subject());
            let line = format!("{function}(&{:?}, {}{flags}); // {kind}: {why}", self.entries, arguments());
            self.tally.fail(kind, line);
        };
        outcome.map_err(report).ok()
    }

    pub fn flash(&self, [first, second]: [Input; 2]) -> Result<Answer, Error> {
        self.mixture.phases(first, second, self.flags).map(|phases| Answer::new(&self.model, phases))
    }

    /// The answer has the inputs, obeys the equations, and is labelled by its number of phases.
    pub fn check_equations(&self, answer: &Answer, given: [Input; 2]) -> Result<(), Failure> {
        let described = |why| format!("{why}, at {}", describe(answer));
        if let Err(why) = given.into_iter().try_for_each(|input| answer.check_input(input)) {
            return failure("inputs not met", described(why));
        }
        if (answer.whole().phase == Phase::TwoPhase) != answer.is_split() {
            return failure("label", described(format!("{:?}", answer.whole().phase)));
        }
        answer.check(&self.model).or_else(|why| failure("equations", described(why)))
    }

    /// The answer has the note of a third phase if, and only if, the `search` finds a phase under its tangent plane.
    pub fn check_stability(
        &self,
        answer: &Answer,
        search: impl FnOnce(&Plane) -> Option<Trial>,
    ) -> Result<Stability, Failure> {
        let plane = Plane::new(&self.model, answer);
        let is_noted = has_third_phase(answer.whole());
        match search(&plane).filter(|trial| trial.distance < -if is_noted { NOISE } else { UNSTABLE }) {
            None if is_noted => failure("a note of a third phase, with none found", describe(answer)),
            None => Ok(Stability::Stable),
            Some(third) if is_noted && answer.parts.len() == 2 => {
                Ok(Stability::ThirdPhase { has_better_pair: lower_split(&plane, answer, &third).is_some() })
            }
            Some(trial) => failure(
                if answer.parts.len() == 2 { "two phases are unstable" } else { "one phase is unstable" },
                format!("{}, by {:.1e} against {:.4?}", describe(answer), trial.distance, trial.place),
            ),
        }
    }

    pub fn audit(&self, answer: &Answer, given: [Input; 2]) -> Result<Stability, Failure> {
        self.check_equations(answer, given)?;
        self.check_stability(answer, |plane| plane.lowest(&[]))
    }
}

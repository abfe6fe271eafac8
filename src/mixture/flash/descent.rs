//! The safe path for p-T: the test of stability, and then downhill in the Gibbs energy for as long as a phase is
//! found that lowers it. It needs no start.

use super::workspace::{Flash, Found};
use crate::mixture::equilibrium::{FAINT, LIQUID, Split, Trial, VAPOR, Verdict};
use crate::mixture::model::VaporPressures;
use crate::types::property::Property::*;

/// How often one of two phases is exchanged for a third.
const MAX_EXCHANGES: usize = 4;
/// Of a Gibbs energy over RT.
const ROUNDING: f64 = 1e-13;

impl<const N: usize> Flash<'_, N> {
    /// With one phase, also returns the trial phase that came nearest to splitting it.
    #[inline(never)]
    pub(super) fn descend(&mut self, at @ [t, p]: [f64; 2]) -> Option<(Found, Option<Trial<N>>)> {
        let inputs = [(Temperature, t), (Pressure, p)];
        let instability = match self.settle_feed(at, VaporPressures::at(self.blend, t)) {
            Verdict::Stable(trial) => return Some((Found::OnePhase, trial)),
            Verdict::Saturated(trial) => return Some((self.saturate(&trial, inputs), Some(trial))),
            Verdict::Unstable(instability) => instability,
        };
        let ceiling = self.feed.gibbs_energy(self.blend, p) + ROUNDING;
        let Some(mut found) = self.split_under(ceiling, &self.start_for(&instability), at) else {
            // So close to the boundary that rounding hides the gain, the boundary is the answer.
            let trial = instability.lowest;
            return (trial.distance > -FAINT).then(|| (self.saturate(&trial, inputs), Some(trial)));
        };
        for _ in 0..MAX_EXCHANGES {
            let Some(third) = (found == Found::TwoOfThree).then(|| self.split.third_phase(&mut self.scratch)).flatten()
            else {
                break;
            };
            let (mut best, first) = ((self.split.at, self.split.gibbs_energy(p)), self.split.gibbs_energy(p));
            for start in [LIQUID, VAPOR].map(|place| self.split.exchanged(place, &third)) {
                if let Some(lower) = self.split_under(best.1 - ROUNDING, &start, at) {
                    (found, best) = (lower, (self.split.at, self.split.gibbs_energy(p)));
                }
            }
            self.split.evaluate(&best.0);
            if best.1 == first {
                break;
            }
        }
        Some((found, None))
    }

    /// Two phases whose Gibbs energy is under `ceiling`: by Newton's method, or else by the slower descent.
    fn split_under(&mut self, ceiling: f64, start: &Split<N>, at @ [t, p]: [f64; 2]) -> Option<Found> {
        let lower_from = |flash: &mut Self, start: &Split<N>| {
            (flash.split.solve(start, [(Temperature, t), (Pressure, p)]) && flash.split.gibbs_energy(p) < ceiling)
                .then(|| flash.accept([Temperature, Pressure]))?
        };
        lower_from(self, start).or_else(|| {
            let minimum = self.split.minimize_gibbs_energy(start, at, ceiling)?;
            lower_from(self, &minimum)
        })
    }
}

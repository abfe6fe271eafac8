//! From a start to an accepted state, by Newton's method in one phase or in two. Both paths end with these steps.

use super::request::value_of;
use super::workspace::{Flash, Found};
use crate::mixture::equilibrium::{Instability, Iterate, Split, Trial, VAPOR, Verdict};
use crate::mixture::model::{Side, VaporPressures};
use crate::types::property::{Input, Property::*};

const MAX_STEPS: usize = 20;
/// How near to the boundary, in ln p, a phase counts as saturated: if T and p are given, and if they are results.
const MARGINS: [f64; 2] = [3e-13, 1e-11];
/// To what two phases have to meet an input that they were not solved for.
pub(super) const MISFIT: f64 = 3e-11;

impl<const N: usize> Flash<'_, N> {
    pub(super) fn two_phases_from(&mut self, start: &Split<N>, inputs: [Input; 2]) -> Option<Found> {
        self.split.solve(start, inputs).then(|| self.accept(inputs.map(|input| input.0)))?
    }

    /// Solves for one phase from a guess of T and ω; if that is unstable, for the two that it splits into.
    pub(super) fn one_phase_from(&mut self, guess: [f64; 2], inputs: [Input; 2]) -> Option<Found> {
        let verdict = self.converge_feed(guess, inputs)?;
        self.follow_verdict(&verdict, inputs)
    }

    /// Makes the feed meet the inputs as one phase, and tests it.
    #[inline(never)]
    pub(super) fn converge_feed(&mut self, guess: [f64; 2], inputs: [Input; 2]) -> Option<Verdict<N>> {
        // Only an input of s needs the logarithms.
        let mixing_entropy =
            value_of(inputs, Entropy).map_or(f64::NAN, |_| self.blend.mixing_entropy(&self.blend.feed));
        let (mut iterate, feed) = (Iterate::new(&self.feed, inputs, guess), (self.blend, mixing_entropy));
        (0..MAX_STEPS).find(|_| iterate.advance(feed, &mut self.feed, inputs).1 || iterate.size.is_nan())?;
        (!iterate.size.is_nan() && !self.feed.is_false(self.blend)).then_some(())?;
        self.feed.differentiate(self.blend);
        Some(self.test_feed(inputs, None))
    }

    /// Evaluates the feed at T and p, on the side that Raoult's law makes likelier, and tests it.
    pub(super) fn settle_feed(&mut self, [t, p]: [f64; 2], pressures: VaporPressures<N>) -> Verdict<N> {
        let start =
            self.feed.estimated_omega(self.blend, t, p, Side::likelier(p, pressures.dew_and_bubble(self.blend)));
        self.feed.settle_near(self.blend, [t, p], start);
        self.test_feed([(Temperature, t), (Pressure, p)], Some(pressures))
    }

    /// Tests the evaluated feed. Given T and p, an unstable one first moves to its other root if that is lower.
    #[inline(never)]
    pub fn test_feed(&mut self, inputs: [Input; 2], pressures: Option<VaporPressures<N>>) -> Verdict<N> {
        let (blend, is_fixed) = (self.blend, matches!(inputs, [(Temperature, _), (Pressure, _)]));
        let given = (value_of(inputs, Pressure), MARGINS[usize::from(!is_fixed)]);
        match self.feed.test(blend, given, pressures, &mut self.scratch) {
            Verdict::Unstable(_) if is_fixed && self.feed.move_to_lower_root(blend, inputs[1].1) => {
                self.feed.test(blend, given, pressures, &mut self.scratch)
            }
            verdict => verdict,
        }
    }

    /// The state that the test of the feed, which meets the inputs as one phase, points to.
    #[inline(never)]
    pub(super) fn follow_verdict(&mut self, verdict: &Verdict<N>, inputs: [Input; 2]) -> Option<Found> {
        match verdict {
            Verdict::Stable(_) => {
                (self.feed.pressure() > 0.0 || value_of(inputs, Pressure).is_some()).then_some(Found::OnePhase)
            }
            Verdict::Saturated(trial) => Some(self.saturate(trial, inputs)),
            Verdict::Unstable(instability) => self.two_phases_from(&self.start_for(instability), inputs),
        }
    }

    /// The feed beside the first bubble or drop of a trial phase.
    pub(super) fn start_beside(&self, trial: &Trial<N>) -> Split<N> {
        // Less the distance, which makes the fugacities equal.
        let ln_k = self.blend.each(|i| trial.enrichment[i] - trial.distance.clamp(-1.0, 0.0));
        let start = self.split.split(self.feed.t, [self.feed.omega, trial.omega], ln_k, [1.0, 0.0]);
        if trial.gap > 0.0 { start.swapped() } else { start }
    }

    /// The same; or, for a feed inside its spinodal, the trial phases on either side of it.
    pub(super) fn start_for(&self, Instability { lowest, opposite }: &Instability<N>) -> Split<N> {
        let Some(opposite) = opposite else { return self.start_beside(lowest) };
        let [liquid, vapor] = if lowest.gap > 0.0 { [lowest, opposite] } else { [opposite, lowest] };
        let ln_k = self.blend.each(|i| vapor.enrichment[i] - liquid.enrichment[i]);
        let share = liquid.gap / (liquid.gap - vapor.gap);
        self.split.split(self.feed.t, [liquid.omega, vapor.omega], ln_k, [1.0 - share, share])
    }

    /// Makes the feed the saturated phase that it is to rounding, so that it reports its Q and its other phase.
    #[inline(never)]
    pub(super) fn saturate(&mut self, trial: &Trial<N>, inputs: [Input; 2]) -> Found {
        let start = self.start_beside(trial);
        let is_saturated = [(Temperature, self.feed.t), inputs[0]].into_iter().any(|along| {
            self.split.solve(&start, [along, (MolarQuality, start.shares()[VAPOR])])
                && self.split.are_distinct([along.0, MolarQuality])
                && self.split.are_locally_stable()
                && self.split.misfit(inputs) < MISFIT
        });
        if is_saturated { Found::TwoPhases } else { Found::OnePhase }
    }
}

//! The split at a given T and p by descent of the Gibbs energy: slower than Newton's method on the
//! equations, but it cannot fall back on the single phase. Michelsen, Fluid Phase Equilib. 9 (1982) 21.

use super::split::{LIQUID, Split, VAPOR};
use super::start::balanced_shares;
use super::two_phases::TwoPhases;
use crate::math::linear::solve_descent;

const MAX_STEPS: usize = 100;
const MAX_HALVINGS: i32 = 12;
/// The first amount of a new phase is no less than this logarithm of the old one's. It shrinks by a factor of e, up to
/// `MAX_SHRINKS` times, until the energy falls.
const FIRST_ODDS: f64 = -1.5;
const MAX_SHRINKS: usize = 40;
/// Of a Gibbs energy, over the size of its terms.
const ROUNDING: f64 = 2e-15;
/// A gradient this small is rounding.
const FLAT: f64 = 1e-14;
/// In the odds. From the shortest, Newton's method on the equations takes over.
const LONGEST_STEP: f64 = 3.0;
const SHORTEST_STEP: f64 = 1e-5;

/// Where the moles are.
#[derive(Clone, Copy)]
struct Division<const N: usize> {
    /// ln of each component's moles in the vapour over those in the liquid.
    odds: [f64; N],
    omegas: [f64; 2],
    gibbs: f64,
}

impl<const N: usize> TwoPhases<'_, f64, N> {
    /// Descends from the feed beside a trial phase that showed it unstable, or from any two phases about it.
    /// The result is a start from which `converge` has little or nothing left to do.
    #[cold]
    pub fn minimize_gibbs_energy(&mut self, start: &Split<N>, at: [f64; 2], feed_gibbs: f64) -> Option<Split<N>> {
        let (blend, is_boiling, noise) = (self.blend, start.shares()[VAPOR] < 0.5, ROUNDING * (1.0 + feed_gibbs.abs()));
        let omegas = [LIQUID, VAPOR].map(|place| libm::exp(start.free[place]));
        let balanced = balanced_shares(blend, &blend.exp(start.ln_k), start.shares());
        let balanced = balanced.filter(|shares| shares[LIQUID] > 0.0 && shares[VAPOR] > 0.0);
        let ln_ratio = balanced.map_or(0.0, |shares| libm::log(shares[VAPOR] / shares[LIQUID]));
        let mut ln_ratio = if is_boiling { ln_ratio.max(FIRST_ODDS) } else { ln_ratio.min(-FIRST_ODDS) };

        let is_astride = start.shares().iter().all(|&share| share > 0.0);
        // A small enough amount of the new phase is sure to lower the energy, but the energy is flat there.
        let mut here = (0..MAX_SHRINKS).find_map(|_| {
            let division = self.divide(blend.each(|i| start.ln_k[i] + ln_ratio), omegas, at);
            ln_ratio += if is_boiling { -1.0 } else { 1.0 };
            (is_astride || division.gibbs < feed_gibbs + noise).then_some(division)
        })?;
        for _ in 0..MAX_STEPS {
            let Some(step) = self.downhill(&here) else { break };
            let lower = (0..MAX_HALVINGS).find_map(|halvings| {
                let next =
                    self.divide(blend.each(|i| here.odds[i] + step[i] / f64::from(1 << halvings)), here.omegas, at);
                (next.gibbs <= here.gibbs + 2.0 * noise).then_some(next)
            });
            let Some(lower) = lower else { break };
            here = lower;
        }
        let shares = self.amounts(&here.odds).map(|moles| blend.sum(|i| moles[i]));
        let ln_ratio = libm::log(shares[VAPOR] / shares[LIQUID]);
        Some(self.split(at[0], here.omegas, blend.each(|i| here.odds[i] - ln_ratio), shares))
    }

    /// As `Phase::gibbs_energy`.
    pub fn gibbs_energy(&self, p: f64) -> f64 {
        self.phases.iter().zip(self.at.shares()).map(|(phase, share)| share * phase.gibbs_energy(self.blend, p)).sum()
    }

    #[inline(never)]
    fn amounts(&self, odds: &[f64; N]) -> [[f64; N]; 2] {
        let (blend, ratios) = (self.blend, self.blend.exp(*odds));
        let liquid = blend.each(|i| blend.feed[i] / (1.0 + ratios[i]));
        [liquid, blend.each(|i| liquid[i] * ratios[i])]
    }

    /// Evaluates both phases, each at the root that continues `omegas`.
    fn divide(&mut self, odds: [f64; N], omegas: [f64; 2], at: [f64; 2]) -> Division<N> {
        let (blend, amounts) = (self.blend, self.amounts(&odds));
        let shares = amounts.map(|moles| blend.sum(|i| moles[i]));
        for place in [LIQUID, VAPOR] {
            self.phases[place].compose(blend, &amounts[place].map(|part| part / shares[place]));
            self.phases[place].settle_near(blend, at, omegas[place]);
        }
        self.at.set_shares(shares);
        Division { odds, omegas: self.phases.each_ref().map(|phase| phase.omega), gibbs: self.gibbs_energy(at[1]) }
    }

    /// Newton's step in the odds from the division last evaluated, unless that is the minimum.
    fn downhill(&mut self, here: &Division<N>) -> Option<[f64; N]> {
        let (blend, amounts, shares) = (self.blend, self.amounts(&here.odds), self.at.shares());
        self.phases.iter_mut().for_each(|phase| phase.curve(blend));
        let [liquid, vapor] = &self.phases;
        let ln_ratio = libm::log(shares[LIQUID] * vapor.density / (shares[VAPOR] * liquid.density));
        let downhill = blend.each(|i| liquid.potentials[i] - vapor.potentials[i] - here.odds[i] - ln_ratio);

        let slopes = [liquid.fugacity_slopes(), vapor.fugacity_slopes()];
        let coupling =
            |i, j| (slopes[LIQUID](i, j) - 1.0) / shares[LIQUID] + (slopes[VAPOR](i, j) - 1.0) / shares[VAPOR];
        let matrix = blend.matrix(coupling);
        let ideal = blend.each(|i| 1.0 / amounts[LIQUID][i] + 1.0 / amounts[VAPOR][i]);
        let (moles, is_convex) = solve_descent(blend.count(), (&matrix, &ideal), downhill);
        let length = blend.largest(|i| moles[i] * ideal[i]);
        let is_minimum = (is_convex && length < SHORTEST_STEP) || blend.largest(|i| downhill[i]) < FLAT;
        (!is_minimum).then(|| blend.each(|i| moles[i] * ideal[i] / (length / LONGEST_STEP).max(1.0)))
    }
}

//! Starts for two phases. They affect the speed, never a result.

use super::descent::Trial;
use super::split::{LIQUID, Split, VAPOR};
use super::two_phases::TwoPhases;
use crate::mixture::model::{Blend, Side, VaporPressures, boiling_temperature};

const MAX_STEPS: usize = 100;
/// After a step this short, for its distance from the pole, only rounding is left of a share's error.
const LAST_STEP: f64 = 1e-8;

impl<const N: usize> TwoPhases<'_, f64, N> {
    pub fn split(&self, t: f64, omegas: [f64; 2], ln_k: [f64; N], [liquid_share, share]: [f64; 2]) -> Split<N> {
        let free = [libm::log(omegas[LIQUID]), libm::log(omegas[VAPOR]), self.reducing_temperature / t, share];
        Split { free, liquid_share, ln_k }
    }

    /// These two phases, with a third in the place of one.
    pub fn exchanged(&self, place: usize, third: &Trial<N>) -> Split<N> {
        let mut start = self.at;
        start.free[place] = libm::log(third.omega);
        start.ln_k =
            self.blend.each(|i| if place == VAPOR { third.enrichment[i] } else { start.ln_k[i] - third.enrichment[i] });
        start
    }

    /// By Raoult's law at the pressure `p`, with the share that goes with it unless one is given.
    #[inline(never)]
    pub fn estimate(&mut self, pressures: &VaporPressures<N>, [t, p]: [f64; 2], share: Option<f64>) -> Split<N> {
        let (blend, ln_p) = (self.blend, libm::log(p));
        let k = blend.each(|i| pressures.values[i] / p);
        let balanced = || balanced_shares(blend, &k, [0.5; 2]).map_or(0.5, |shares| shares[VAPOR].clamp(0.0, 1.0));
        let share = share.unwrap_or_else(balanced);
        self.at.set_shares([1.0 - share, share]);
        self.compose(&k);
        let omega = |place: usize, side| self.phases[place].estimated_omega(blend, t, p, side);
        let omegas = [omega(LIQUID, Side::Liquid), omega(VAPOR, Side::Vapor)];
        self.split(t, omegas, blend.each(|i| pressures.ln[i] - ln_p), self.at.shares())
    }

    /// By Raoult's law with that share boiled: at the pressure if one is given, else at `t`.
    #[inline(never)]
    pub fn estimate_boiled(&mut self, p: Option<f64>, t: f64, share: f64) -> Split<N> {
        let blend = self.blend;
        let t = p.map_or(t, |p| boiling_temperature(blend, p, share, t));
        let pressures = VaporPressures::at(blend, t);
        let pressures = pressures.effective(blend, p.unwrap_or_else(|| pressures.boiling_pressure(blend, share).0));
        self.estimate(&pressures, [t, pressures.boiling_pressure(blend, share).0], Some(share))
    }
}

/// The shares that close the balance with the ratios K (Rachford and Rice), even beyond 0 to 1.
pub(super) fn balanced_shares<const N: usize>(blend: &Blend<N>, k: &[f64; N], start: [f64; 2]) -> Option<[f64; 2]> {
    let z = &blend.feed;
    let (least, most) = k[..blend.count()].iter().fold((1.0_f64, 1.0_f64), |(a, b), &k| (a.min(k), b.max(k)));
    if least >= 1.0 || most <= 1.0 {
        return None;
    }
    // The unknown is the smaller share, from the phase that has the larger.
    let is_mostly_vapor = blend.sum(|i| z[i] * (k[i] - 1.0) / (k[i] + 1.0)) > 0.0;
    let excess = blend.each(|i| if is_mostly_vapor { (1.0 - k[i]) / k[i] } else { k[i] - 1.0 });
    let pole = if is_mostly_vapor { least / (least - 1.0) } else { 1.0 / (1.0 - most) };
    let (mut low, mut high, mut share) = (pole, 0.5, start[usize::from(!is_mostly_vapor)].clamp(0.0, 0.5));
    for _ in 0..MAX_STEPS {
        let terms = blend.each(|i| excess[i] / (1.0 + share * excess[i]));
        let (sum, slope) = (blend.sum(|i| z[i] * terms[i]), blend.sum(|i| z[i] * terms[i] * terms[i]));
        *(if sum > 0.0 { &mut low } else { &mut high }) = share;
        // Newton's method on the sum times the distance from its pole, which is nearly straight.
        let step = sum / (slope - sum / (share - pole));
        if step.abs() < LAST_STEP * (share - pole).min(1.0) || high - low <= f64::EPSILON * share.abs() {
            share += step;
            break;
        }
        share = if low < share + step && share + step < high { share + step } else { 0.5 * (low + high) };
    }
    Some(if is_mostly_vapor { [share, 1.0 - share] } else { [1.0 - share, share] })
}

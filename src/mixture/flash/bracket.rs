//! The safe path for the pairs without Q: along the anchor's isoline, with the root bracketed by p-T flashes.
//!
//! It finds where that line enters and leaves the range. A target beyond those ends is the error to report.
//! Newton's method is tried from each state on the way, and so it also reaches into the two-phase band of a
//! nearly pure feed, which is too narrow for T and p to resolve.

use super::workspace::{Flash, Found, edge_tolerance};
use crate::math::root::find_root;
use crate::mixture::equilibrium::{LIQUID, RESOLVED, Split, VAPOR};
use crate::properties::point::Point;
use crate::types::error::Cause;
use crate::types::property::{Input, Property, Property::*};

/// Below any pressure that reaches this solver.
pub(super) const LOWEST_PRESSURE: f64 = 1e-250;
/// A sample that misses the target by less than this part of its scale may be the answer itself.
const MET: f64 = 1e-9;
/// Among three phases, a bracket this narrow holds a jump from one pair of them to another.
pub(super) const JUMP: f64 = 1e-7;

/// The state has three phases, which a flash cannot hold.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct ThreePhases;

/// A state on the isoline, which is stable unless it is `Found::TwoOfThree`.
#[derive(Clone, Copy)]
pub(super) struct Sample<const N: usize> {
    pub found: Result<Found, ThreePhases>,
    pub point: Point<f64>,
    /// Its two phases, or its one beside the trial phase that came nearest to splitting it.
    split: Option<Split<N>>,
}

/// +1 for a property that rises on warming at constant p and on expanding at constant T, −1 for ρ.
fn sense(property: Property) -> f64 {
    if property == Density { -1.0 } else { 1.0 }
}

/// What tells the states of an isoline apart.
pub(super) fn moving_along(anchor: Property) -> Property {
    if anchor == Temperature { Pressure } else { Temperature }
}

/// The mix of a closed bracket's two ends that meets the target, and the second one's share of it.
fn lever<const N: usize>(ends: &[Sample<N>; 2], (property, value): Input) -> (f64, Point<f64>) {
    let (first, last) = (&ends[0].point, &ends[1].point);
    let additive = |value: f64| if property == Density { 1.0 / value } else { value };
    let [from, to] = [first, last].map(|end| additive(end.get(property)));
    let share = ((additive(value) - from) / (to - from)).clamp(0.0, 1.0);
    let mixed = |from: f64, to: f64| from + share * (to - from);
    let (h, s, u) = (mixed(first.h, last.h), mixed(first.s, last.s), mixed(first.u, last.u));
    (share, Point { rho: 1.0 / mixed(1.0 / first.rho, 1.0 / last.rho), h, s, u, ..*first })
}

impl<const N: usize> Flash<'_, N> {
    #[cold]
    pub(super) fn bracket(&mut self, inputs @ [anchor, target]: [Input; 2]) -> Result<Sample<N>, Cause> {
        let moving = moving_along(anchor.0);
        let rising = if moving == Pressure { -sense(target.0) } else { sense(target.0) };
        let [low, high] = self.ends_of_isoline(anchor)?;
        let mut ends = [self.sample(low, anchor)?, self.sample(high, anchor)?];
        for (sample, limit, outward) in [(&ends[0], low, -rising), (&ends[1], high, rising)] {
            let end = sample.point.get(target.0);
            let excess = outward * (target.1 - end);
            if (0.0..=edge_tolerance(target.0) * self.scale((target.0, end))).contains(&excess) {
                return self.sample(limit, anchor);
            }
            if excess > 0.0 {
                let error = Cause::PastEnd { at: anchor, given: target, end, limit: self.ranges.limit(limit) };
                let found = self.refine(sample, inputs).filter(|&found| found != Found::TwoOfThree).ok_or(error)?;
                return Ok(self.present_sample(found, inputs));
            }
        }

        let [low, high] = ends.each_ref().map(|end| end.point.get(moving));
        let start = if moving == Pressure { self.blend.pseudocritical_pressure() } else { 0.5 * (low + high) };
        let (mut outcome, mut unstable, r) = (None, None, self.gas_constant());
        find_root(low, high, start, |x| {
            let sample = match self.sample((moving, x), anchor) {
                Ok(sample) => sample,
                Err(cause) => return (0.0, x, Err(cause)),
            };
            let excess = sample.point.get(target.0) - target.1;
            ends[usize::from(rising * excess > 0.0)] = sample;
            outcome = self.refine(&sample, inputs);
            if outcome == Some(Found::TwoOfThree) && excess.abs() > MET * self.scale(target) {
                (outcome, unstable) = (None, Some(self.split.at));
            }
            let is_jump = unstable.is_some() && ends[1].point.get(moving) - ends[0].point.get(moving) < JUMP * x;
            let step = -excess / (x * sample.point.derivative(r, target.0, moving, anchor.0));
            // In a gas ρ is linear in p, and s in ln p.
            let next = if target.0 == Entropy { x * libm::exp(step) } else { x + x * step };
            (if outcome.is_some() || is_jump { 0.0 } else { rising * excess }, next, Ok(()))
        })?;
        if let Some(found) = outcome {
            return Ok(self.present_sample(found, inputs));
        }
        match unstable.and_then(|split| self.two_phases_from(&split, inputs)) {
            // Those two phases meet the inputs, but an outer bracket has to go by the stable three.
            Some(found) => Ok(Sample { point: lever(&ends, target).1, ..self.present_sample(found, inputs) }),
            None => self.within_closed_bracket(&ends, inputs),
        }
    }

    /// The limits at which an isoline leaves the range, in order of T, or of p on an isotherm.
    pub(super) fn ends_of_isoline(&mut self, anchor: Input) -> Result<[Input; 2], Cause> {
        let range = self.ranges.allowed;
        let [cold, hot] = [range.min_temperature, range.max_temperature].map(|t| (Temperature, t));
        let top = (Pressure, range.max_pressure);
        Ok(match anchor.0 {
            Temperature => [(Pressure, LOWEST_PRESSURE), top],
            Pressure => [cold, hot],
            // The line leaves through the top isobar if it is denser than the range's hot corner.
            _ if sense(anchor.0) * (anchor.1 - self.sample(hot, top)?.point.get(anchor.0)) < 0.0 => [cold, top],
            _ => [cold, hot],
        })
    }

    /// The state at a T or p and a second input.
    #[inline(never)]
    pub(super) fn sample(&mut self, first: Input, second: Input) -> Result<Sample<N>, Cause> {
        let inputs = [first, second];
        let ([(Temperature, t), (Pressure, p)] | [(Pressure, p), (Temperature, t)]) = inputs else {
            let sample = self.fast(inputs).map(|found| self.present_sample(found, inputs));
            return sample.map_or_else(|| self.bracket(inputs), Ok);
        };
        let (found, trial) = self.descend([t, p]).ok_or(Cause::NoConvergence(first, second))?;
        let sample = self.present_sample(found, inputs);
        Ok(Sample { split: sample.split.or(trial.map(|trial| self.start_beside(&trial))), ..sample })
    }

    #[inline(never)]
    fn present_sample(&mut self, found: Found, inputs: [Input; 2]) -> Sample<N> {
        let mut point = self.point(found);
        inputs.into_iter().for_each(|(property, value)| point.set(self.gas_constant(), property, value));
        Sample { found: Ok(found), point, split: (found != Found::OnePhase).then_some(self.split.at) }
    }

    /// Newton's method from a sample, with its number of phases and then with the other.
    #[inline(never)]
    fn refine(&mut self, sample: &Sample<N>, inputs: [Input; 2]) -> Option<Found> {
        let in_two = |flash: &mut Self| flash.two_phases_from(&sample.split?, inputs);
        let (t, omega) = (sample.point.t, self.feed.omega_at(sample.point.rho));
        let found = match sample.split.filter(|_| sample.found != Ok(Found::OnePhase)) {
            Some(split) => in_two(self).or_else(|| {
                let larger = usize::from(split.shares()[VAPOR] > 0.5);
                self.one_phase_from([t, libm::exp(split.free[larger])], inputs)
            }),
            None => self.one_phase_from([t, omega], inputs).or_else(|| in_two(self)),
        };
        found.filter(|&found| self.is_in_range(found))
    }

    /// Whether the ends of a closed bracket have phases of three densities between them.
    fn have_three_phases(&self, ends: &[Sample<N>; 2]) -> bool {
        let [[a, b], [c, d]] = ends.each_ref().map(|end| match end.split.filter(|_| end.point.is_two_phase()) {
            Some(split) => [split.free[LIQUID], split.free[VAPOR]],
            None => [libm::log(self.feed.omega_at(end.point.rho)); 2],
        });
        let mut ln_omegas = [a, b, c, d];
        ln_omegas.sort_unstable_by(f64::total_cmp);
        let gaps = ln_omegas.windows(2).filter(|pair| pair[1] - pair[0] > RESOLVED).count();
        gaps > 1 || ends.iter().any(|end| matches!(end.found, Err(ThreePhases) | Ok(Found::TwoOfThree)))
    }

    /// The bracket has closed, and Newton's method failed from every sample. Between two single phases that is a nearly
    /// pure feed boiling, or two phases too alike to be resolved. Otherwise one of two phases gives way to a third.
    fn within_closed_bracket(&mut self, ends: &[Sample<N>; 2], inputs: [Input; 2]) -> Result<Sample<N>, Cause> {
        let ([first, last], [anchor, target]) = (ends.each_ref().map(|end| end.point), inputs);
        let (share, between) = lever(ends, target);
        let omegas = [first.rho, last.rho].map(|rho| self.feed.omega_at(rho));
        let start = self.split.split(first.t, omegas, [0.0; N], [1.0 - share, share]);
        let found = self.two_phases_from(&start, inputs).or_else(|| {
            let verdict = self.converge_feed([first.t, self.feed.omega_at(between.rho)], inputs)?;
            verdict.is_stable_to_rounding().then_some(Found::OnePhase)
        });
        let (nearer, tolerance) = (if share < 0.5 { first } else { last }, MET * self.scale(target));
        let is_met = |point: Point<f64>| (point.get(target.0) - target.1).abs() <= tolerance;
        if let Some(found) = found {
            Ok(self.present_sample(found, inputs))
        } else if is_met(nearer) {
            let sample = self.sample((moving_along(anchor.0), nearer.get(moving_along(anchor.0))), anchor)?;
            // Of three phases that meet the target the flash holds two, which need not.
            let is_held = sample.found.is_ok_and(|found| is_met(self.point(found)));
            Ok(if is_held { sample } else { Sample { found: Err(ThreePhases), ..sample } })
        } else if self.blend.may_have_two_liquids(first.t, first.p) && self.have_three_phases(ends) {
            Ok(Sample { found: Err(ThreePhases), point: between, split: ends[0].split })
        } else {
            Err(Cause::NoConvergence(anchor, target))
        }
    }
}

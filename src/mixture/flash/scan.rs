//! The safe path for the pairs with Q: along the anchor's isoline, from its gas end, or an isochore's cold end, to the first solution.
//!
//! In the retrograde region Q has one value twice. T-Q then gives the lower pressure, and p-Q the higher temperature:
//! the state that a gas reaches first, when compressed or cooled. The range's ends and the envelope cut the isoline
//! into stretches, and a stretch is divided for as long as it may hold a solution.

use super::bracket::{JUMP, LOWEST_PRESSURE, ThreePhases, moving_along};
use super::refine::MISFIT;
use super::workspace::{Flash, Found, edge_tolerance};
use crate::mixture::equilibrium::{Axis, CLOSE, Condition, Line, Split, VAPOR};
use crate::types::error::Cause;
use crate::types::property::{Input, Property, Property::*};
use std::ops::ControlFlow;

const MAX_CROSSINGS: usize = 8;
const MAX_DEPTH: usize = 48;
/// The ends lie this part of their tolerance past the range, so that a solution on its edge is between two stops.
const OVERRUNS: [f64; 2] = [-0.9, 0.9];
/// A new stop must lie further than this part of a stretch from its ends. Rounding may put a solution as far outside.
const MARGIN: f64 = 1e-7;
/// Where two liquids may form, a stretch wider than this in ln T or ln p may hide a region that the envelope leaves out.
const WIDEST: [f64; 2] = [0.05, 0.5];
/// Such a region lies above this part of the pseudocritical pressure.
const DENSE: f64 = 0.5;
/// While the separation grows by less than this factor, Q has no sharp bend. It then stays between its ends and the
/// values that its tangents reach in that part of the stretch.
const MOST_GROWTH: f64 = 2.0;
const REACH: f64 = 0.75;

/// A state on the isoline.
#[derive(Clone, Copy)]
struct Stop<const N: usize> {
    /// Rises along the scan, also within a band that T and p cannot resolve.
    position: f64,
    /// T and p.
    at: [f64; 2],
    split: Option<Split<N>>,
    /// With two phases: Q less the target, and its derivative by the position.
    excess: f64,
    slope: f64,
    is_solution: bool,
}

impl<const N: usize> Stop<N> {
    /// Its two phases, if they go on in that direction, ±1.
    fn split_towards(&self, direction: f64) -> Option<Split<N>> {
        let rise = self.slope * direction;
        self.split.filter(|split| split.shares()[usize::from(rise < 0.0)] > 0.0)
    }
}

struct Scan<'a, 'b, const N: usize> {
    flash: &'a mut Flash<'b, N>,
    inputs: [Input; 2],
    /// What the position measures.
    along: Property,
    /// A solution that has a third phase, in case none is stable.
    unstable: Option<Split<N>>,
    /// The error to give if there is no solution.
    refusal: Cause,
}

impl<const N: usize> Flash<'_, N> {
    #[cold]
    pub(super) fn scan(&mut self, inputs @ [anchor, quality]: [Input; 2]) -> Result<Found, Cause> {
        let along = match anchor.0 {
            Temperature => Density,
            Pressure => Entropy,
            _ => Temperature,
        };
        let refusal = Cause::NoTwoPhases { at: anchor, quality };
        // A gas so thin cannot be sampled, and is hundreds of decades from any dew point.
        if matches!(anchor, (Pressure | Density, ..LOWEST_PRESSURE)) {
            return Err(refusal);
        }
        let (mut scan, mut stops) = (Scan { flash: self, inputs, along, unstable: None, refusal }, [None; _]);
        scan.find_stops(&mut stops)?;
        let position = |stop: &Option<Stop<N>>| stop.map_or(f64::INFINITY, |stop| stop.position);
        stops.sort_unstable_by(|a, b| position(a).total_cmp(&position(b)));
        let mut previous = None;
        let is_solved = stops.iter().flatten().any(|stop| {
            previous.replace(stop).is_some_and(|previous| scan.solves_between([previous, stop], MAX_DEPTH))
                || scan.solves(stop)
        });
        if !is_solved {
            scan.flash.split.evaluate(&scan.unstable.ok_or(scan.refusal)?);
        }
        Ok(if is_solved { Found::TwoPhases } else { Found::TwoOfThree })
    }
}

impl<const N: usize> Scan<'_, '_, N> {
    /// The envelope's crossings, then the isoline's ends.
    #[inline(never)]
    fn find_stops(&mut self, stops: &mut [Option<Stop<N>>; MAX_CROSSINGS + 2]) -> Result<(), Cause> {
        let (anchor, mut crossings, mut count) = (self.inputs[0], [None; MAX_CROSSINGS], 0);
        let (axis, inward) = match anchor.0 {
            Temperature => (Axis::Temperature, -1.0),
            Pressure => (Axis::Pressure, -1.0),
            _ => (Axis::Density, 1.0),
        };
        let is_whole =
            Line { phases: &mut self.flash.split }.follow(&self.flash.ranges.allowed, &mut |line, segment| {
                for ((_, node), free) in line.crossings(segment, axis, anchor.1).zip(&mut crossings[count..]) {
                    let split = if node.gap < 0.0 { node.split.swapped() } else { node.split };
                    // Two phases lie to the line's left, which tells the sign of Q's slope where rounding hides it.
                    (*free, count) = (Some((split, inward * node.slopes[axis as usize] * node.gap)), count + 1);
                }
                ControlFlow::Continue(())
            });
        if !is_whole || count == MAX_CROSSINGS {
            self.refusal = Cause::NoConvergence(anchor, self.inputs[1]);
        }
        for (stop, (split, sign)) in stops.iter_mut().zip(crossings.iter().flatten()) {
            *stop = self.crossing(split).map(|stop| Stop { slope: stop.slope.copysign(*sign), ..stop });
        }
        let ends = self.flash.ends_of_isoline(anchor)?;
        for ((stop, (limit, value)), outward) in stops.iter_mut().rev().zip(ends).zip(OVERRUNS) {
            *stop = self.stop_at((limit, value * (1.0 + outward * edge_tolerance(limit))));
        }
        Ok(())
    }

    /// A point of the envelope, unless it has a third phase. By the critical point it bounds a stretch even if its
    /// phases are too alike to be a solution.
    fn crossing(&mut self, split: &Split<N>) -> Option<Stop<N>> {
        self.stop_from(split, (self.inputs[1].0, split.shares()[VAPOR])).or_else(|| {
            self.flash.split.evaluate(split);
            self.judge().or_else(|| (split.separation(self.flash.blend) < CLOSE).then(|| self.present_stop()))
        })
    }

    /// Leaves the flash at the stop, if that is a solution.
    fn solves(&mut self, stop: &Stop<N>) -> bool {
        stop.split.as_ref().filter(|_| stop.is_solution).map(|split| self.flash.split.evaluate(split)).is_some()
    }

    /// The same for the first solution strictly between two stops.
    fn solves_between(&mut self, ends @ [first, last]: [&Stop<N>; 2], depth: usize) -> bool {
        let Some(left) = depth.checked_sub(1).filter(|_| self.may_hold_solution(ends)) else { return false };
        let Some(middle) = &self.divide(ends) else { return false };
        self.solves_between([first, middle], left) || self.solves(middle) || self.solves_between([middle, last], left)
    }

    #[inline(never)]
    fn may_hold_solution(&self, [first, last]: [&Stop<N>; 2]) -> bool {
        let ([t0, p0], [t1, p1]) = (first.at, last.at);
        let is_wide = libm::log(t1 / t0).abs() > WIDEST[0] || libm::log(p1 / p0).abs() > WIDEST[1];
        let is_dense = p1 > DENSE * self.flash.blend.pseudocritical_pressure();
        let may_hide = is_wide && is_dense && self.flash.blend.may_have_two_liquids(t0.min(t1), p0.max(p1));
        match (first.split_towards(1.0), last.split_towards(-1.0)) {
            (Some(from), Some(to)) => {
                let reach = REACH * (last.position - first.position);
                let hull =
                    [first.excess, first.excess + reach * first.slope, last.excess - reach * last.slope, last.excess];
                let growth = to.separation(self.flash.blend) / from.separation(self.flash.blend);
                may_hide
                    || growth.max(1.0 / growth) > MOST_GROWTH
                    || (hull.iter().any(|&excess| excess > 0.0) && hull.iter().any(|&excess| excess < 0.0))
            }
            (None, None) => may_hide,
            _ => true,
        }
    }

    /// A stop between two others: a solution or a boundary if Newton's method reaches one, and else halfway.
    #[inline(never)]
    fn divide(&mut self, [first, last]: [&Stop<N>; 2]) -> Option<Stop<N>> {
        let (margin, [anchor, quality]) = (MARGIN * (last.position - first.position), self.inputs);
        let is_within =
            |stop: &Stop<N>, margin: f64| (first.position + margin..last.position - margin).contains(&stop.position);
        let is_inside = |stop: &Stop<N>| is_within(stop, margin);
        let stop = match (first.split_towards(1.0), last.split_towards(-1.0)) {
            (Some(from), Some(to)) => {
                let part = |[before, after]: [f64; 2]| (before * after < 0.0).then_some(before / (before - after));
                let (root, turn) = (part([first.excess, last.excess]), part([first.slope, last.slope]));
                let [before, after] = [from, to].map(|split| split.separation(self.flash.blend));
                // By the critical point Newton's method is surest from the side on which the phases differ more.
                let mut parts = root.or(turn).into_iter().chain(root.map(|_| f64::from(after > before)));
                let margin = if root.is_some() { -MARGIN } else { margin };
                let solution =
                    parts.find_map(|part| self.solution([&from, &to], part, &|stop| is_within(stop, margin)));
                solution.or_else(|| self.stop_across([&from, &to], after / (before + after), anchor).filter(is_inside))
            }
            (None, None) => None,
            (Some(from), None) | (None, Some(from)) => {
                let (end, direction) = if first.split_towards(1.0).is_some() { (first, 1.0) } else { (last, -1.0) };
                let (boundary, own) = (f64::from(end.slope * direction > 0.0), end.excess + quality.1);
                let mut goals = [boundary, 0.5 * (own + boundary)].into_iter();
                goals.find_map(|goal| self.stop_from(&from, (quality.0, goal)).filter(is_inside)).or_else(|| {
                    // By the critical point neither Q nor p-T leads away from a stop, but the separation does.
                    (from.separation(self.flash.blend) < CLOSE).then_some(())?;
                    self.stop_across([&from, &from.widened(MOST_GROWTH.sqrt())], 1.0, anchor).filter(is_inside)
                })
            }
        };
        stop.or_else(|| {
            let k = usize::from(anchor.0 == Temperature);
            let is_jump = (last.at[k] / first.at[k] - 1.0).abs() < JUMP;
            let is_distinct = last.split.is_some_and(|split| split.separation(self.flash.blend) > CLOSE);
            if is_jump && is_distinct && first.excess * last.excess < 0.0 {
                self.refusal = Cause::ThreePhases(anchor, quality);
            }
            (!is_jump).then(|| self.stop_at((moving_along(anchor.0), first.at[k].sqrt() * last.at[k].sqrt())))?
        })
    }

    /// The stable state at a T or p.
    fn stop_at(&mut self, input: Input) -> Option<Stop<N>> {
        let sample = self.flash.sample(input, self.inputs[0]);
        if let Err(cause @ Cause::NoConvergence(..)) = sample {
            self.refusal = cause;
        }
        let sample = sample.ok()?;
        let (position, at) = (self.position(sample.point.get(self.along)), [sample.point.t, sample.point.p]);
        let unsplit = Stop { position, at, split: None, excess: f64::NAN, slope: f64::NAN, is_solution: false };
        Some(if matches!(sample.found, Err(ThreePhases) | Ok(Found::OnePhase)) { unsplit } else { self.present_stop() })
    }

    /// The two stable phases that have a second input, if Newton's method reaches them.
    fn stop_from(&mut self, start: &Split<N>, second: Input) -> Option<Stop<N>> {
        self.flash.split.solve(start, [self.inputs[0], second]).then(|| self.judge())?
    }

    /// The solution that lies about that part of the way between two splits.
    fn solution(
        &mut self,
        ends @ [from, to]: [&Split<N>; 2],
        part: f64,
        fits: &dyn Fn(&Stop<N>) -> bool,
    ) -> Option<Stop<N>> {
        self.stop_from(&from.between(self.flash.blend, to, part), self.inputs[1]).filter(fits).or_else(|| {
            // Where Q turns, rounding may keep it from its value. But a state that has it meets the anchor to rounding.
            let near = self.stop_across(ends, part, self.inputs[1])?;
            if near.is_solution { Some(near) } else { self.stop_from(&near.split?, self.inputs[1]) }.filter(fits)
        })
    }

    /// The two stable phases that have one input, and lie that part of the way between two splits.
    fn stop_across(&mut self, [from, to]: [&Split<N>; 2], part: f64, input: Input) -> Option<Stop<N>> {
        let (blend, start) = (self.flash.blend, from.between(self.flash.blend, to, part));
        let closer = if from.separation(blend) < to.separation(blend) { from } else { to };
        let normal = closer.normal_across(blend, &to.moved(from, -1.0));
        let conditions = [Condition::Plane(&normal, normal.dot(&start)), Condition::Value(input)];
        self.flash.split.converge(&start, &conditions).0.then(|| self.judge())?
    }

    /// The present two phases, if they are stable.
    fn judge(&mut self) -> Option<Stop<N>> {
        let found = self.flash.accept(self.inputs.map(|input| input.0))?;
        let is_met = self.flash.split.misfit(self.inputs).max(self.flash.split.imbalance()) < MISFIT;
        let is_solution = is_met && self.flash.is_in_range(found);
        if found == Found::TwoOfThree {
            self.unstable = self.unstable.or(is_solution.then_some(self.flash.split.at));
            return None;
        }
        let stop = self.present_stop();
        Some(Stop { is_solution, excess: if is_met { 0.0 } else { stop.excess }, ..stop })
    }

    #[inline(never)]
    fn present_stop(&mut self) -> Stop<N> {
        let ([anchor, quality], r, split) = (self.inputs, self.flash.gas_constant(), &mut self.flash.split);
        let (value, excess) = (split.excess((self.along, 0.0)), split.excess(quality));
        let slope = split.derivative(quality.0, self.along, anchor.0) * if self.along == Entropy { -r } else { value };
        let (at, split) = ([split.temperature(), split.pressure()], Some(split.at));
        Stop { position: self.position(value), at, split, excess, slope, is_solution: false }
    }

    fn position(&self, value: f64) -> f64 {
        if self.along == Entropy { -value / self.flash.gas_constant() } else { libm::log(value) }
    }
}

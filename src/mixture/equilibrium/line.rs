//! The phase envelope, followed from a cold dew point up to the critical point and down the bubble line.
//!
//! Each step goes along the tangent and returns to the line at right angles, so turning points in T or p
//! are no obstacle.

use super::conditions::Condition;
use super::segment::{Axis, Node, Place, Segment};
use super::split::{LIQUID, Split};
use super::two_phases::{TwoPhases, dot};
use crate::fluids::data::Range;
use crate::math::root::find_root;
use crate::mixture::model::Phase;
use crate::types::error::Cause;
use crate::types::property::Property::*;
use std::ops::ControlFlow;

const MAX_STEPS: usize = 600;
/// The line starts at the first of these parts of the lowest temperature at which its phases are plain. If every
/// component is a gas there, they are parts of the highest Tc.
const STARTS: [f64; 8] = [0.9999, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3];
/// It ends once it has cooled to this part of the lowest temperature.
const END: f64 = 0.95;
const FIRST_LENGTH: f64 = 0.4;
const LONGEST: f64 = 1.5;
const SHORTEST: f64 = 1e-6;
/// How a step grows after an easy one, and shrinks after a failure.
const GROWTH: f64 = 1.8;
const SHRINKAGE: f64 = 0.35;
const MAX_ATTEMPTS: usize = 14;
/// How far, over its length, a step may end from where it was aimed; and how far an easy one, which takes `EASY_STEPS`.
const MOST_MISS: f64 = 0.2;
const EASY_MISS: f64 = 0.06;
const EASY_STEPS: usize = 4;
/// The least cosine between a step's two tangents; and that for a leap, where they are noisy.
const STRAIGHT: [f64; 2] = [0.96, 0.5];
/// Within twice this separation of the critical point, rounding spoils a solution more than interpolation does. The
/// line closes in by `APPROACH` of the way at most, and then leaps by one of these multiples of it.
const CRITICAL_SEPARATION: f64 = 0.001;
const NOISY_SEPARATION: f64 = 0.005;
const APPROACH: f64 = 0.7;
const LEAPS: [f64; 6] = [2.0, 2.5, 3.0, 1.6, 4.0, 6.0];
/// An interpolated node stands for a solution if its residuals are under this.
const INTERPOLATED: f64 = 1e-10;
/// To what a crossing's logarithm is found, and a turning point's slope over its change along the segment.
const CROSSING_TOLERANCE: f64 = 1e-13;
const TURN_TOLERANCE: f64 = 1e-8;
/// A turning point that comes as near as this to a value, in its logarithm, touches it.
const TOUCH: f64 = 1e-11;

type Visitor<'a, const N: usize> = dyn FnMut(&mut Line<N>, &Segment<N>, &[Place<N>; 2]) -> ControlFlow<()> + 'a;

pub struct Line<'a, 'b, const N: usize> {
    pub phases: &'a mut TwoPhases<'b, f64, N>,
}

fn norm<const N: usize>(direction: &Split<N>) -> f64 {
    direction.weighted().dot(direction).sqrt()
}

fn distance<const N: usize>(from: &Split<N>, to: &Split<N>) -> f64 {
    norm(&to.moved(from, -1.0))
}

impl<const N: usize> Line<'_, '_, N> {
    const DEW: Condition<'static, f64, N> = Condition::Value((MolarQuality, 1.0));

    /// The present state as a node.
    fn node(&self, direction: &Split<N>) -> Node<N> {
        let (phases, tangent) = (&*self.phases, Split::filled(0.0).moved(direction, 1.0 / norm(direction)));
        let ([a, b, c, d], measures) =
            (tangent.free, [Temperature, Pressure, Density].map(|it| phases.measure(it, 0.0)));
        let slopes = measures.map(|(value, row)| dot(&row, &[a, b, c, d, 0.0]) / value);
        let values = measures.map(|(value, _)| libm::log(value));
        Node { split: phases.at, tangent, values, slopes, gap: phases.gap() }
    }

    /// Solves for `condition`, and points the tangent to where that rises. Also returns the steps taken.
    fn solve(&mut self, start: &Split<N>, condition: Condition<f64, N>) -> Option<(Node<N>, usize)> {
        let (is_solved, steps) = self.phases.converge(start, &[condition, Self::DEW]);
        is_solved.then_some(())?;
        let change = self.phases.response(&self.phases.residual(&condition).1, &self.phases.residual(&Self::DEW).1);
        let node = self.node(&self.phases.with_ratios(change));
        node.slopes[0].is_finite().then_some((node, steps))
    }

    fn correct(&mut self, predicted: &Split<N>, direction: &Split<N>) -> Option<(Node<N>, usize)> {
        let normal = predicted.normal_across(self.phases.blend, direction);
        self.solve(predicted, Condition::Plane(&normal, normal.dot(predicted)))
    }

    fn start(&mut self, coldest: f64) -> Option<Node<N>> {
        // Raoult's law makes the first drop the heaviest liquid, which need not exist; half boiled, it gives a lighter one.
        STARTS.into_iter().flat_map(|ratio| [(ratio * coldest, 1.0), (ratio * coldest, 0.5)]).find_map(|(t, share)| {
            let (start, t) = (self.phases.estimate_boiled(None, t, share), (Temperature, t));
            let (mut node, _) = self.solve(&start, Condition::Value(t))?;
            // Of two liquids, the first drop is the one that the other does not undercut.
            if let Some(third) = self.phases.third_phase(&mut Phase::unset(0.0)) {
                (node, _) = self.solve(&self.phases.exchanged(LIQUID, &third), Condition::Value(t))?;
            }
            (self.phases.are_plain() && node.slopes[Axis::Pressure as usize] > 0.0).then_some(node)
        })
    }

    /// The next segment, about `length` long; or across the critical point, if that is at hand.
    fn advance(&mut self, from: &Node<N>, bend: &Split<N>, length: &mut f64) -> Option<Segment<N>> {
        let (parting, separation) = (from.split.parting(self.phases.blend), from.split.separation(self.phases.blend));
        let to_critical = -separation * separation / parting.dot(&from.tangent);
        let is_critical = separation < 2.0 * CRITICAL_SEPARATION;
        for attempt in 0..MAX_ATTEMPTS {
            let leap = LEAPS.get(attempt).filter(|_| is_critical && to_critical > 0.0);
            let stride = match leap {
                Some(times) => to_critical * times,
                None if to_critical > 0.0 => {
                    length.min(to_critical * (1.0 - CRITICAL_SEPARATION / separation).clamp(1.0 - APPROACH, APPROACH))
                }
                None => *length,
            };
            let predicted = from.split.moved(&from.tangent, stride).moved(bend, 0.5 * stride * stride);
            if let Some((node, steps)) = self.correct(&predicted, &from.tangent) {
                let (miss, has_critical_point) =
                    (distance(&predicted, &node.split) / stride, parting.dot(&node.split) < 0.0);
                let is_straight = from.tangent.weighted().dot(&node.tangent) > STRAIGHT[usize::from(is_critical)];
                if miss < MOST_MISS && is_straight && (leap.is_some() || !has_critical_point) {
                    let is_easy = steps <= EASY_STEPS && miss < EASY_MISS;
                    *length = LONGEST.min(if is_easy { GROWTH * stride } else { stride });
                    let length = distance(&from.split, &node.split);
                    return Some(Segment { ends: [*from, node], length, has_critical_point });
                }
            }
            *length = SHRINKAGE * stride;
        }
        None
    }

    /// Shows `visit` each segment, until it breaks or the line leaves the range for good. Returns false if the line
    /// was lost instead. Where two liquids may form it can end by itself, at a phase's spinodal.
    pub fn follow(
        &mut self,
        range: &Range,
        visit: &mut dyn FnMut(&mut Line<N>, &Segment<N>) -> ControlFlow<()>,
    ) -> bool {
        let (blend, coldest) = (self.phases.blend, range.min_temperature);
        let Some(mut node) = self.start(coldest.min(blend.extremes.critical_temperatures[1])) else { return false };
        let (mut bend, mut length) = (Split::filled(0.0), FIRST_LENGTH);
        for _ in 0..MAX_STEPS {
            let Some(segment) = self.advance(&node, &bend, &mut length).filter(|_| length > SHORTEST) else {
                return blend.may_have_two_liquids(node.get(Axis::Temperature), node.get(Axis::Pressure));
            };
            let next = segment.ends[1];
            let is_cooling = next.slopes[Axis::Temperature as usize] < 0.0;
            let has_left = (is_cooling && next.get(Axis::Temperature) < END * coldest)
                || next.get(Axis::Pressure) > range.max_pressure;
            if visit(self, &segment).is_break() || has_left {
                return true;
            }
            // Nodes by the critical point are too noisy to tell a curvature.
            let is_noisy = next.split.separation(blend) < NOISY_SEPARATION;
            let per_length = if is_noisy { 0.0 } else { 1.0 / segment.length };
            (bend, node) =
                (Split::filled(0.0).moved(&next.tangent, per_length).moved(&node.tangent, -per_length), next);
        }
        false
    }

    /// As `follow`, with the part of each segment that is in range. Returns the last node that `visit` accepted.
    pub fn walk(&mut self, range: &Range, visit: &mut Visitor<N>) -> Result<Option<Node<N>>, Cause> {
        let (mut is_inside, mut has_left, mut last) = (false, false, None);
        let is_whole = self.follow(range, &mut |line, segment| {
            let mut part = segment.places();
            let (cold, hot, top) = (range.min_temperature, range.max_temperature, range.max_pressure);
            let sides = [cold, hot].map(|t| line.crossings(segment, Axis::Temperature, t)).into_iter().flatten();
            let above = line.crossings(segment, Axis::Pressure, top);
            // Beyond a corner, an edge is no longer the range's.
            let sides = sides.filter(|(_, node)| node.get(Axis::Pressure) <= top);
            for crossing in sides.chain(above.filter(|(_, node)| (cold..=hot).contains(&node.get(Axis::Temperature)))) {
                if !has_left {
                    part[usize::from(is_inside)] = crossing;
                    (has_left, is_inside) = (is_inside, true);
                }
            }
            if is_inside {
                visit(line, segment, &part)?;
                last = Some(part[1].1);
            }
            if has_left { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        is_whole.then_some(last).ok_or(Cause::NoConvergence((Temperature, range.min_temperature), (Quality, 1.0)))
    }

    /// The node at a position, which the phases are left at.
    pub fn at(&mut self, segment: &Segment<N>, position: f64) -> Node<N> {
        let [predicted, direction] = segment.predict(position);
        let is_interpolated = segment.has_critical_point && {
            self.phases.evaluate(&predicted);
            self.phases.imbalance() < INTERPOLATED
        };
        if !is_interpolated && let Some((node, _)) = self.correct(&predicted, &direction) {
            return node;
        }
        self.phases.evaluate(&predicted);
        // So near the critical point the equations tell no slope.
        let slopes = [0, 1, 2]
            .map(|k| segment.ends[0].slopes[k] + position * (segment.ends[1].slopes[k] - segment.ends[0].slopes[k]));
        Node { slopes, ..self.node(&direction) }
    }

    /// Where `measure` of a node vanishes, between two places at which it has opposite signs.
    fn find(
        &mut self,
        segment: &Segment<N>,
        ends: &[Place<N>; 2],
        tolerance: f64,
        measure: &dyn Fn(&Node<N>) -> f64,
    ) -> Place<N> {
        let [(low, at_low), (high, at_high)] = ends.each_ref().map(|(position, node)| (*position, measure(node)));
        let mut previous = if at_low.abs() < at_high.abs() { (low, at_low) } else { (high, at_high) };
        let start = low + (high - low) * at_low / (at_low - at_high);
        // The root finder wants a positive argument.
        find_root(1.0 + low, 1.0 + high, 1.0 + start, |shifted| {
            let (position, node) = (shifted - 1.0, self.at(segment, shifted - 1.0));
            let excess = measure(&node);
            let secant = shifted - excess * (position - previous.0) / (excess - previous.1);
            let is_done = excess.abs() <= tolerance || (position - previous.0).abs() < CROSSING_TOLERANCE;
            previous = (position, excess);
            (if is_done { 0.0 } else { excess * (at_high - at_low).signum() }, secant, (position, node))
        })
    }

    /// The turning point of an axis between two places, if its slopes there differ in sign.
    fn turn(&mut self, segment: &Segment<N>, ends: &[Place<N>; 2], axis: Axis) -> Option<Place<N>> {
        let slope = |node: &Node<N>| node.slopes[axis as usize];
        let [first, last] = ends.each_ref().map(|(_, node)| slope(node));
        (first * last < 0.0).then(|| self.find(segment, ends, TURN_TOLERANCE * (first - last).abs(), &slope))
    }

    /// The turning point, if it is a maximum.
    pub fn peak(&mut self, segment: &Segment<N>, axis: Axis) -> Option<Place<N>> {
        (segment.ends[0].slopes[axis as usize] > 0.0).then(|| self.turn(segment, &segment.places(), axis))?
    }

    /// Where an axis has that value within the segment, in order.
    #[inline(never)]
    pub fn crossings(
        &mut self,
        segment: &Segment<N>,
        axis: Axis,
        value: f64,
    ) -> impl Iterator<Item = Place<N>> + use<N> {
        let (ends @ [first, last], ln_value) = (segment.places(), libm::log(value));
        let excess = |node: &Node<N>| node.values[axis as usize] - ln_value;
        let (mut found, [before, after]) = ([None; 3], segment.ends.each_ref().map(excess));
        let [leaving, arriving] = segment.ends.each_ref().map(|node| segment.length * node.slopes[axis as usize]);
        if before.abs().min(after.abs()) > leaving.abs() + arriving.abs() && before * after > 0.0 {
            return found.into_iter().flatten();
        }

        // The axis is monotonic between turning points. Hermite's cubic has two only if it is flattest between its ends.
        let mut stops = [Some(first), self.turn(segment, &ends, axis), None, Some(last)];
        let bulge = leaving + arriving - 2.0 * (after - before);
        let flattest = (leaving + bulge - (after - before)) / (3.0 * bulge);
        if leaving * arriving > 0.0 && leaving * bulge > 0.0 && 0.0 < flattest && flattest < 1.0 {
            let middle = (flattest, self.at(segment, flattest));
            (stops[1], stops[2]) =
                (self.turn(segment, &[first, middle], axis), self.turn(segment, &[middle, last], axis));
        }
        let stops = stops.iter().flatten();
        for ((from, to), place) in stops.clone().zip(stops.skip(1)).zip(&mut found) {
            if excess(&from.1) * excess(&to.1) <= 0.0 && excess(&from.1) != 0.0 {
                *place = Some(self.find(segment, &[*from, *to], CROSSING_TOLERANCE, &excess));
            } else if to.0 < 1.0 && excess(&to.1).abs() < TOUCH {
                *place = Some(*to);
            }
        }
        found.into_iter().flatten()
    }
}

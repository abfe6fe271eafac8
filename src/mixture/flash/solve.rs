//! One flash from end to end: the checks of its inputs, the choice of a path, and the check of its result.

use super::bracket::ThreePhases;
use super::refine::MISFIT;
use super::request::is_quality;
use super::workspace::{Flash, Found};
use crate::mixture::equilibrium::{STIFF_SHARE, VAPOR};
use crate::mixture::model::{Blend, MEDIUM, SMALL};
use crate::properties::dilute::at_any_dilution;
use crate::properties::point::Point;
use crate::types::error::Cause;
use crate::types::flags::Flags;
use crate::types::property::{Input, Property::*};

/// To what part of its scale a result has to meet each input.
const TOLERANCE: f64 = 1e-8;

impl<const N: usize> Flash<'_, N> {
    /// Takes the anchor and the target in the caller's reference state, and gives a point in the components' own.
    pub fn solve(&mut self, [a, b]: [f64; 2]) -> Result<(Point<f64>, Found), Cause> {
        let (request, inputs) = (self.request, self.request.inputs([a, b], &self.ranges)?);
        let given = [(request.anchor, a), (request.target, b)];
        at_any_dilution(self.gas_constant(), inputs, request.flags, |inputs| self.solve_checked(inputs))
            .map_err(|cause| cause.in_callers_terms(given, |property| request.offset(property)))
    }

    fn solve_checked(&mut self, inputs @ [anchor, target]: [Input; 2]) -> Result<(Point<f64>, Found), Cause> {
        let found = if self.request.flags.intersects(Flags::LIQUID | Flags::VAPOR) {
            self.on_chosen_branch(anchor.1, target).map(|()| Found::OnePhase)?
        } else {
            self.fast(inputs).map_or_else(|| self.safe(inputs), Ok)?
        };
        let mut point = self.point(found);
        if point.cv <= 0.0 {
            return Err(Cause::NegativeCv { t: point.t });
        }
        self.confirm(&mut point, inputs).then_some((point, found)).ok_or(Cause::NoConvergence(anchor, target))
    }

    /// The safe path is rare, so a small blend takes it in a flash of the next capacity.
    #[cold]
    #[inline(never)]
    fn safe(&mut self, inputs: [Input; 2]) -> Result<Found, Cause> {
        if const { N > SMALL } {
            return self.take_safe_path(inputs);
        }
        let blend = Blend::<MEDIUM>::new(self.blend.fluids(), &self.blend.feed);
        Flash::with(&blend, self.request, |wider| {
            let found = wider.take_safe_path(inputs)?;
            match found {
                Found::OnePhase => self.feed.evaluate(self.blend, wider.feed.t, wider.feed.omega),
                _ => self.split.evaluate(&wider.split.at.resized()),
            }
            Ok(found)
        })
    }

    /// Puts the inputs into the point, if it has them to rounding.
    pub fn confirm(&self, point: &mut Point<f64>, inputs: [Input; 2]) -> bool {
        let (r, range) = (self.gas_constant(), self.ranges.allowed);
        // No input is known to fail this, but a wrong number must never pass for a result.
        if !inputs.into_iter().all(|input| self.reproduces(point, input)) {
            return false;
        }
        point.t = point.t.clamp(range.min_temperature, range.max_temperature);
        if point.p > range.max_pressure {
            point.set(r, Pressure, range.max_pressure);
        }
        for (property, value) in inputs.into_iter().filter(|input| input.0 != MolarQuality) {
            point.set(r, property, value);
        }
        // Rounding must not make cp negative at the critical point.
        if !point.is_two_phase() {
            point.stiffness = point.stiffness.max(f64::EPSILON);
        }
        true
    }

    fn reproduces(&self, point: &Point<f64>, input @ (property, value): Input) -> bool {
        let (got, scale) = match property {
            MolarQuality => (self.split.at.shares()[VAPOR], 1.0),
            Pressure => (point.p, value + STIFF_SHARE * point.gradient(self.gas_constant(), Pressure)[1]),
            _ => (point.get(property), self.scale(input)),
        };
        (got - value).abs() <= TOLERANCE * scale
    }

    fn take_safe_path(&mut self, inputs @ [anchor, target]: [Input; 2]) -> Result<Found, Cause> {
        let sample = match inputs {
            _ if is_quality(target.0) => {
                return self.scan(inputs).or_else(|no| self.at_cold_end(inputs).unwrap_or(Err(no)));
            }
            [(Temperature, _), (Pressure, _)] => self.sample(anchor, target),
            _ => self.bracket(inputs),
        };
        sample?.found.map_err(|ThreePhases| Cause::ThreePhases(anchor, target))
    }

    /// Where the line of that Q leaves the range before it reaches the anchor, that is the error to give. But rounding,
    /// or the last digit of a Q near 1, may be all that keeps the state on the range's edge from meeting it.
    fn at_cold_end(&mut self, [anchor, quality]: [Input; 2]) -> Option<Result<Found, Cause>> {
        let coldest = (Temperature, self.ranges.allowed.min_temperature);
        (anchor.0 != Temperature).then_some(())?;
        let found = self.fast([coldest, quality]).or_else(|| self.scan([coldest, quality]).ok())?;
        if self.split.misfit([anchor, quality]) < MISFIT {
            return Some(Ok(found));
        }
        let end = self.point(found).get(anchor.0);
        let on_edge = self.two_phases_from(&{ self.split.at }, [coldest, anchor]);
        if let Some(found) = on_edge.filter(|_| self.split.excess(quality).abs() < 2.0 * f64::EPSILON) {
            return Some(Ok(found));
        }
        let is_colder = if anchor.0 == Density && quality.1 == 0.0 { anchor.1 > end } else { anchor.1 < end };
        is_colder.then(|| Err(Cause::PastEnd { at: quality, given: anchor, end, limit: self.ranges.limit(coldest) }))
    }
}

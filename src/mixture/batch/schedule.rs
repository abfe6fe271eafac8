//! Sorts a chunk of states by their likely number of phases, sends them through the lanes, and has the results judged.
//!
//! It is the fast path of a single flash, and like that it may give up on a state. An outline, where there is one, takes
//! the place of the test of stability.

use super::lanes::{self, Job, Open, Pair, Root};
use super::outline::{Outline, Region};
use crate::math::MAX_LANES;
use crate::mixture::equilibrium::{Iterate, LIQUID, VAPOR};
use crate::mixture::flash::{Flash, Found, Sketch, is_quality, value_of};
use crate::mixture::model::{Side, VaporPressures, WARMEST_LOOP};
use crate::properties::point::Point;
use crate::pure;
use crate::types::property::{Input, Property::*};

/// Enough states to fill the lanes with those that take the same route.
pub const CHUNK: usize = 128;
/// Thinner gas needs scaling.
const LEAST_PRESSURE: f64 = 1e-30;
/// Roughly, how far in ln p a p-T state has to be from the envelope for rounding not to matter.
const LEAST_DEPTH: f64 = 1e-7;
/// Under this ∂p/∂ρ over RT, rounding would show in the digits that a batch shares with single calls.
const LEAST_STIFFNESS: f64 = 0.01;
/// Where the isotherm may have a loop, a root outside these ω is plainly the gas's or the liquid's.
const PLAIN_ROOTS: [f64; 2] = [0.8, 1.2];

#[derive(Clone, Copy)]
enum Route {
    /// Left to a single flash.
    Single,
    /// From a guess of T and ω.
    OnePhase([f64; 2]),
    /// From a guess of T and of the vapour's share.
    TwoPhases([f64; 2]),
    /// The same from a sketch, and if that fails, one phase.
    Sketched(Sketch),
}

/// Takes the flash, which holds the solution, and the state's index.
pub type Report<'a, const N: usize> = dyn FnMut(&mut Flash<N>, usize, Point<f64>, Found) + 'a;

pub struct Schedule<'a, 'b, const N: usize> {
    job: &'a Job<'a>,
    outline: Option<&'a Outline>,
    flash: &'a mut Flash<'b, N>,
    report: &'a mut Report<'a, N>,
    /// In the components' own reference states; `None` for a state that the lanes must not see.
    inputs: &'a [Option<[Input; 2]>],
    routes: &'a mut [Route; CHUNK],
}

impl<'a, 'b, const N: usize> Schedule<'a, 'b, N> {
    /// Takes up to `CHUNK` states. `report` hears of the solved ones, in any order.
    #[inline(never)]
    pub fn run(
        (job, outline): (&'a Job, Option<&'a Outline>),
        flash: &'a mut Flash<'b, N>,
        inputs: &'a [Option<[Input; 2]>],
        report: &'a mut Report<'a, N>,
    ) {
        let mut schedule = Schedule { job, outline, flash, report, inputs, routes: &mut [Route::Single; _] };
        schedule.choose_routes();
        schedule.solve_one_phase();
        schedule.solve_two_phases();
        schedule.solve_one_phase();
    }

    #[inline(never)]
    fn choose_routes(&mut self) {
        if self.job.pair == [Temperature, Pressure] || is_quality(self.job.pair[1]) {
            for (index, inputs) in self.inputs.iter().enumerate() {
                self.routes[index] =
                    inputs.and_then(|inputs| self.route_by_raoults_law(inputs)).unwrap_or(Route::Single);
            }
            return;
        }
        for (states, routes) in self.inputs.chunks(pure::batch::CHUNK).zip(self.routes.chunks_mut(pure::batch::CHUNK)) {
            self.flash.sketch_all(states, &mut |index, sketch @ Sketch { t, omega, quality, .. }| {
                let is_split = (0.0..=1.0).contains(&quality);
                routes[index] = if is_split { Route::Sketched(sketch) } else { Route::OnePhase([t, omega]) };
            });
        }
    }

    fn route_by_raoults_law(&self, inputs: [Input; 2]) -> Option<Route> {
        let [(Temperature, t), (Pressure, p)] = inputs else {
            return Some(Route::TwoPhases([self.flash.boiling_temperature(inputs)?, inputs[1].1]));
        };
        let (blend, boiling) = (self.flash.blend, Route::TwoPhases([t, 0.5]));
        let side = match self.region(t, p) {
            Some(Region::Unsure) => return Some(boiling),
            Some(Region::Gas) => Side::Vapor,
            Some(_) => Side::Liquid,
            // One phase would need its own test, beside which the lanes save nothing.
            None => return self.flash.is_likely_split([t, p], &VaporPressures::at(blend, t)).then_some(boiling),
        };
        Some(Route::OnePhase([t, self.flash.feed.estimated_omega(blend, t, p, side)]))
    }

    fn region(&self, t: f64, p: f64) -> Option<Region> {
        self.outline.filter(|_| !self.flash.blend.may_have_two_liquids(t, p)).map(|outline| outline.region(t, p))
    }

    #[inline(never)]
    fn solve_one_phase(&mut self) {
        let (mut open, mut count) = ([Open::default(); CHUNK], 0);
        for (index, (route, inputs)) in self.routes.iter_mut().zip(self.inputs).enumerate() {
            if let (Route::OnePhase(guess), &Some(inputs)) = (*route, inputs) {
                let iterate = Iterate::new(&self.flash.feed, inputs, guess);
                open[count] = Open { index, values: inputs.map(|input| input.1), iterate };
                (*route, count) = (Route::Single, count + 1);
            }
        }
        if count > 0 {
            self.job.solve_one_phase(&mut open[..count], &mut |state, solution| match solution {
                Some((root, point)) => self.judge_one_phase(state.index, root, point),
                None => self.routes[state.index] = Route::TwoPhases([state.iterate.from[0], 0.5]),
            });
        }
    }

    fn judge_one_phase(&mut self, index: usize, (t, omega, sums): Root, point: Point<f64>) {
        let Some(inputs) = self.inputs[index] else { return };
        let (blend, p) = (self.flash.blend, value_of(inputs, Pressure).unwrap_or(point.p));
        let (region, flash) = (self.region(t, p), &mut *self.flash);
        flash.feed.adopt(t, omega, sums);
        if point.stiffness < LEAST_STIFFNESS || flash.feed.is_false(blend) {
            return;
        }
        let has_one_root = flash.feed.theta() < WARMEST_LOOP;
        let is_stable = match region {
            Some(Region::Hot) => true,
            Some(Region::Gas) => has_one_root || omega < PLAIN_ROOTS[0],
            Some(Region::Dense) => has_one_root || omega > PLAIN_ROOTS[1],
            Some(Region::Unsure) => false,
            None => {
                flash.feed.evaluate(blend, t, omega);
                flash.test_feed(inputs, None).is_clearly_stable()
            }
        };
        let share = self.outline.map_or(0.5, |outline| outline.vapor_share(t, p));
        if is_stable {
            self.finish(index, Found::OnePhase, point)
        } else {
            self.routes[index] = Route::TwoPhases([t, share])
        }
    }

    #[inline(never)]
    fn solve_two_phases(&mut self) {
        let (mut starts, mut indices, mut count) =
            ([(self.flash.split.at.resized(), [0.0; 2]); MAX_LANES], [0; MAX_LANES], 0);
        let width = lanes::lane_count(self.flash.blend.count());
        for (index, &inputs) in self.inputs.iter().enumerate() {
            if let (
                Route::TwoPhases([t, vapor_share]) | Route::Sketched(Sketch { t, quality: vapor_share, .. }),
                Some(inputs),
            ) = (self.routes[index], inputs)
            {
                let start = self.flash.estimated_split(inputs, t, vapor_share).resized();
                (starts[count], indices[count], count) = ((start, inputs.map(|input| input.1)), index, count + 1);
            }
            if count == width || (count > 0 && index + 1 == self.inputs.len()) {
                let mut pairs = [None; MAX_LANES];
                self.job.solve_two_phases(&starts[..count], &mut pairs);
                for (&index, pair) in indices.iter().zip(&pairs).take(std::mem::take(&mut count)) {
                    match (pair, self.routes[index]) {
                        (Some(pair), _) => self.judge_two_phases(index, pair),
                        (None, Route::Sketched(sketch)) => {
                            self.routes[index] =
                                Route::OnePhase([sketch.t, self.flash.omega_beside(&sketch, sketch.quality)])
                        }
                        (None, _) => {}
                    }
                }
            }
        }
    }

    fn judge_two_phases(&mut self, index: usize, Pair { split, roots, point }: &Pair) {
        let (blend, flash, Some(inputs)) = (self.flash.blend, &mut *self.flash, self.inputs[index]) else { return };
        let smaller_share = split.shares()[LIQUID].min(split.shares()[VAPOR]);
        if self.job.pair == [Temperature, Pressure] && smaller_share * point.stiffness < LEAST_DEPTH * point.z {
            return;
        }
        let is_accepted = if blend.may_have_two_liquids(point.t, point.p) {
            flash.clear_split_from(&split.resized(), inputs) == Some(Found::TwoPhases)
        } else {
            flash.split.adopt(&split.resized(), roots);
            flash.has_true_roots()
        };
        if is_accepted {
            self.finish(index, Found::TwoPhases, self.flash.saturated_point().unwrap_or(*point));
        }
    }

    /// Leaves the range's edges to a single flash, with its rules about them.
    fn finish(&mut self, index: usize, found: Found, mut point: Point<f64>) {
        let (range, Some(inputs)) = (self.flash.ranges.allowed, self.inputs[index]) else { return };
        let is_inside = (range.min_temperature..range.max_temperature).contains(&point.t)
            && (LEAST_PRESSURE..range.max_pressure).contains(&point.p);
        if is_inside && point.cv > 0.0 && self.flash.confirm(&mut point, inputs) {
            (self.report)(self.flash, index, point, found);
        }
    }
}

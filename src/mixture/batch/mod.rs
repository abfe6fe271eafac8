//! Many states of one blend.
//!
//! The SIMD lanes solve the ordinary ones, a chunk at a time. The rest, errors included, are flashed one by one.

mod lanes;
mod outline;
mod schedule;

use super::composition::Mixture;
use super::flash::{Flash, Request, is_quality};
use super::model::MEDIUM;
use super::outputs::Solved;
use super::sized;
use crate::properties::additional;
use crate::types::error::Error;
use crate::types::flags::Flags;
use crate::types::property::{Property, PropertySet};
use lanes::Job;
pub use lanes::lane_count;
use outline::Outline;
use schedule::{CHUNK, Schedule};

/// Fewer states leave too many lanes empty, and fewer than the second do not repay the outline.
const LEAST_FOR_LANES: usize = 64;
const LEAST_FOR_OUTLINE: usize = 1024;

/// Where a batch takes its states from, and where it puts their properties.
pub trait States {
    fn count(&self) -> usize;

    fn inputs(&self, index: usize) -> [f64; 2];

    fn property_count(&self) -> usize;

    fn property(&self, row: usize) -> Property;

    fn put(&mut self, index: usize, row: usize, value: f64);

    fn report(&mut self, index: usize, outcome: Result<(), Error>);

    /// Reports a state, and makes its results NaN if it failed.
    fn finish(&mut self, index: usize, outcome: Result<(), Error>) {
        if outcome.is_err() {
            (0..self.property_count()).for_each(|row| self.put(index, row, f64::NAN));
        }
        self.report(index, outcome);
    }
}

/// Returns how many of the states the lanes solved.
pub fn solve(mixture: &Mixture, request: &Request, states: &mut dyn States) -> usize {
    let has_lanes = states.count() >= LEAST_FOR_LANES
        && !request.flags.intersects(Flags::LIQUID | Flags::VAPOR)
        && lane_count(mixture.components.count()) > 0
        // It takes two flashes of its own, for which the lanes leave no room on the stack.
        && (0..states.property_count()).all(|row| states.property(row) != Property::LatentHeat);
    let has_outline = has_lanes && states.count() >= LEAST_FOR_OUTLINE && !is_quality(request.target);
    let outline = has_outline.then(|| mixture.components.with_blend(|blend| Outline::new(blend, request))).flatten();
    let plan = has_lanes.then_some(outline.as_ref());
    sized!(mixture.components, |blend| Flash::with(blend, request, |flash| solve_with(flash, mixture, plan, states)))
}

/// With a `plan` the lanes are used, and it holds the outline if there is one.
#[inline(never)]
fn solve_with<const N: usize>(
    flash: &mut Flash<N>,
    mixture: &Mixture,
    plan: Option<Option<&Outline>>,
    states: &mut dyn States,
) -> usize {
    let (request, count, rows) = (flash.request, states.count(), states.property_count());
    let (mut wanted, mut constants) = (PropertySet::default(), [None; Property::EVERY.len()]);
    for property in (0..rows).map(|row| states.property(row)) {
        wanted = wanted.and(additional::needs(property));
        if property.is_constant() {
            constants[property as usize].get_or_insert_with(|| mixture.constant(property).unwrap_or(f64::NAN));
        }
    }
    let put = |states: &mut dyn States, index: usize, solved: &Solved<N>| {
        let state = solved.state(wanted);
        for row in 0..rows {
            let property = states.property(row);
            let value = constants[property as usize].unwrap_or_else(|| additional::value(solved, &state, property));
            states.put(index, row, value);
        }
    };

    let (pair, feed) = ([request.anchor, request.target], [flash.feed.reducing_temperature, flash.feed.molar_mass]);
    let (job, mut in_lanes) = (Job { components: mixture.components.parts(), pair, feed }, 0);
    for first in (0..count).step_by(CHUNK) {
        let (length, mut given, mut is_done) = (CHUNK.min(count - first), [[0.0; 2]; CHUNK], [false; CHUNK]);
        for (index, values) in given[..length].iter_mut().enumerate() {
            let [a, b] = states.inputs(first + index);
            *values = request.ordered(a, b);
        }
        if const { N <= MEDIUM }
            && let Some(outline) = plan
        {
            let mut inputs = [None; CHUNK];
            inputs
                .iter_mut()
                .zip(&given[..length])
                .for_each(|(inputs, &values)| *inputs = request.inputs(values, &flash.ranges).ok());
            Schedule::run((&job, outline), flash, &inputs[..length], &mut |flash, index, point, found| {
                put(states, first + index, &Solved { flash, found, point, inputs: given[index] });
                (is_done[index], in_lanes) = (true, in_lanes + 1);
            });
        }
        for (index, &inputs) in given[..length].iter().enumerate() {
            let outcome = match is_done[index] {
                true => Ok(()),
                false => Solved::new(flash, inputs).map(|solved| put(states, first + index, &solved)),
            };
            states.finish(first + index, outcome.map_err(Request::error));
        }
    }
    in_lanes
}

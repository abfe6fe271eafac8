//! The function of many states of a mixture.

use super::arguments;
use super::batch::Arrays;
use super::constants::*;
use super::guard::Failure;
use super::mixture::Composition;
use super::overlap::Span;
use crate::mixture::States;
use crate::pure::flash::Request;
use crate::{Error, Fluid, Property};
use std::ops::Range;

/// As gostfluid_batch, for a mixture.
///
/// `composition_count` is 1, or `count` for a composition per state; then state `i` has the amounts from
/// `amounts[i * component_count]` on, and a bad composition fails that state alone.
///
/// # Safety
/// `amounts` must hold `component_count` times `composition_count` elements. The other arrays are as for
/// gostfluid_batch.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_batch(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
    composition_count: i32,
    input1: i32,
    values1: *const f64,
    input2: i32,
    values2: *const f64,
    count: i32,
    flags: i32,
    properties: *const i32,
    property_count: i32,
    results: *mut f64,
    statuses: *mut i32,
) -> i32 {
    // SAFETY: `amounts` holds this many elements for each composition.
    let composition = |amounts: *const f64| unsafe { Composition::new(fluids, amounts, component_count, basis) };
    let entries = composition(amounts).entries();
    let compositions = usize::try_from(composition_count).unwrap_or(0);
    let read = [Span::of(fluids, entries), Span::of(amounts, entries.saturating_mul(compositions))];
    let solve = |arrays: &Arrays| {
        if composition_count != 1 && composition_count != count {
            return Err(Failure(GOSTFLUID_ERROR_INVALID_ARGUMENT));
        }
        let (pair, flags) = ([arguments::property(input1)?, arguments::property(input2)?], arguments::flags(flags));
        // SAFETY: `run` has checked the arrays.
        let mut states = unsafe { CallersStates::new(arrays) }?;
        Request::new(Fluid::Propane.model(), pair[0], pair[1], flags)?;
        if compositions == 1 {
            let mixture = composition(amounts).read()??;
            if let Some(fluid) = mixture.alone() {
                // SAFETY: `run` has checked the arrays.
                return unsafe { arrays.solve(Request::new(fluid.model(), pair[0], pair[1], flags)?) };
            }
            mixture.solve_all(pair, flags, &mut states)?;
            return Ok(states.first_failure);
        }
        for index in 0..compositions {
            states.range = index..index + 1;
            let mixture = composition(amounts.wrapping_add(index * entries)).read()?;
            if let Err(error) = mixture.and_then(|mixture| mixture.solve_all(pair, flags, &mut states)) {
                states.finish(0, Err(error));
            }
        }
        Ok(states.first_failure)
    };
    // SAFETY: the caller's arrays are null or have the lengths that the counts give.
    unsafe { Arrays::run([values1, values2], count, (properties, property_count), (results, statuses), &read, solve) }
}

/// Some of the caller's states.
struct CallersStates<'a> {
    arrays: &'a Arrays,
    range: Range<usize>,
    first_failure: i32,
}

impl<'a> CallersStates<'a> {
    /// # Safety
    /// The arrays have the lengths that they record, and none that is needed is null.
    unsafe fn new(arrays: &'a Arrays) -> Result<Self, Error> {
        // SAFETY: by this function's contract.
        unsafe { arrays.wanted() }?;
        Ok(Self { arrays, range: 0..arrays.count, first_failure: GOSTFLUID_OK })
    }

    fn place(&self, index: usize) -> usize {
        assert!(index < self.range.len() && self.range.end <= self.arrays.count);
        self.range.start + index
    }
}

impl States for CallersStates<'_> {
    fn count(&self) -> usize {
        self.range.len()
    }

    fn inputs(&self, index: usize) -> [f64; 2] {
        // SAFETY: both hold `count` elements, and `place` is below that.
        self.arrays.values.map(|values| unsafe { values.add(self.place(index)).read_unaligned() })
    }

    fn property_count(&self) -> usize {
        if self.arrays.properties.is_null() { 0 } else { self.arrays.rows }
    }

    fn property(&self, row: usize) -> Property {
        assert!(row < self.property_count());
        // SAFETY: `properties` holds that many elements.
        unsafe { self.arrays.property(row) }.expect("`new` has read them")
    }

    fn put(&mut self, index: usize, row: usize, value: f64) {
        assert!(row < self.property_count());
        // SAFETY: `results` holds `rows * count` elements.
        unsafe { self.arrays.results.add(row * self.arrays.count + self.place(index)).write_unaligned(value) };
    }

    fn report(&mut self, index: usize, outcome: Result<(), Error>) {
        let status = outcome.map_or_else(|error| Failure::from(error).0, |()| GOSTFLUID_OK);
        if self.first_failure == GOSTFLUID_OK {
            self.first_failure = status;
        }
        if !self.arrays.statuses.is_null() {
            // SAFETY: `statuses` holds `count` elements.
            unsafe { self.arrays.statuses.add(self.place(index)).write_unaligned(status) };
        }
    }
}

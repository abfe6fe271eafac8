//! The function of many states of a mixture.

use super::arguments;
use super::batch::Arrays;
use super::constants::*;
use super::guard::Failure;
use super::mixture::Composition;
use super::overlap::Span;
use crate::mixture::States;
use crate::pure::flash::Request;
use crate::{Error, Fluid};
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
        unsafe { arrays.wanted() }?;
        Request::new(Fluid::Propane.model(), pair[0], pair[1], flags)?;
        if compositions == 1 {
            let mixture = composition(amounts).read()??;
            if let Some(fluid) = mixture.alone() {
                // SAFETY: `run` has checked the arrays.
                return unsafe { arrays.solve(Request::new(fluid.model(), pair[0], pair[1], flags)?) };
            }
            // SAFETY: the same, and `wanted` has read the properties.
            return Ok(unsafe {
                with_states(arrays, 0..arrays.count, &|states| mixture.solve_all(pair, flags, states))
            }?);
        }
        let mut first_failure = GOSTFLUID_OK;
        for index in 0..compositions {
            let mixture = composition(amounts.wrapping_add(index * entries)).read()?;
            let solve = |states: &mut States| {
                let outcome = mixture.as_ref().map_err(|&error| error).and_then(|it| it.solve_all(pair, flags, states));
                outcome.unwrap_or_else(|error| states.fail(0, error));
                Ok(())
            };
            // SAFETY: as above.
            let status = unsafe { with_states(arrays, index..index + 1, &solve) }?;
            first_failure = if first_failure == GOSTFLUID_OK { status } else { first_failure };
        }
        Ok(first_failure)
    };
    // SAFETY: the caller's arrays are null or have the lengths that the counts give.
    unsafe { Arrays::run([values1, values2], count, (properties, property_count), (results, statuses), &read, solve) }
}

/// Lends `solve` some of the caller's states, and returns the first failed one's status.
///
/// # Safety
/// The arrays have the lengths that they record, none that is needed is null, and every property is a known one.
unsafe fn with_states(
    arrays: &Arrays,
    range: Range<usize>,
    solve: &dyn Fn(&mut States) -> Result<(), Error>,
) -> Result<i32, Error> {
    let (rows, mut first_failure) = (if arrays.properties.is_null() { 0 } else { arrays.rows }, None);
    let place = |index: usize| {
        assert!(index < range.len() && range.end <= arrays.count);
        range.start + index
    };
    let set_status = |index: usize, status: i32| {
        if !arrays.statuses.is_null() {
            // SAFETY: `statuses` holds `count` elements, and `place` is below that.
            unsafe { arrays.statuses.add(place(index)).write_unaligned(status) };
        }
    };
    (0..range.len()).for_each(|index| set_status(index, GOSTFLUID_OK));
    solve(&mut States {
        count: range.len(),
        // SAFETY: both hold `count` elements.
        inputs: &|index| arrays.values.map(|values| unsafe { values.add(place(index)).read_unaligned() }),
        rows,
        property: &|row| {
            assert!(row < rows);
            // SAFETY: `properties` holds that many elements.
            unsafe { arrays.property(row) }.expect("every property is a known one")
        },
        put: &mut |index, row, value| {
            assert!(row < rows);
            // SAFETY: `results` holds `rows * count` elements.
            unsafe { arrays.results.add(row * arrays.count + place(index)).write_unaligned(value) };
        },
        on_error: &mut |index, error| {
            let status = Failure::from(error).0;
            first_failure.get_or_insert(status);
            set_status(index, status);
        },
    })?;
    Ok(first_failure.unwrap_or(GOSTFLUID_OK))
}

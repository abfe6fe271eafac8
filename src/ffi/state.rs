//! The functions of one state.

use super::arguments;
use super::guard::{fill, guard};
use super::structs::GostfluidState;
use super::text::write_text;
use crate::properties::additional::Substance;
use crate::text::summary::Summary;
use libc::c_char;

/// Computes every property of a state. No starting value is needed, in one phase or in the dome.
///
/// `input1` and `input2` say which properties `value1` and `value2` are; both come back exactly as
/// given. `flags` is 0 or GOSTFLUID_FLAG_ bits. P-T exactly on the saturation line gives the liquid.
///
/// # Safety
/// `out` must point to a GostfluidState.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_state(
    fluid: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
    out: *mut GostfluidState,
) -> i32 {
    let compute = move || {
        let (fluid, first, second, flags) = arguments::state(fluid, input1, value1, input2, value2, flags)?;
        Ok([fluid.state(first, second, flags)?.into()])
    };
    // SAFETY: the caller's `out` is null or writable.
    unsafe { fill([out], compute) }
}

/// Computes one property of a state; GOSTFLUID_ERROR_UNDEFINED if it has no value there.
///
/// # Safety
/// `out` must point to a double.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_property(
    fluid: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
    property: i32,
    out: *mut f64,
) -> i32 {
    let compute = move || {
        if let Some(constant) = arguments::constant(property) {
            return Ok([arguments::fluid(fluid)?.model().constant(constant)]);
        }
        let (fluid, first, second, flags) = arguments::state(fluid, input1, value1, input2, value2, flags)?;
        Ok([fluid.property(first, second, flags, arguments::property(property)?)?])
    };
    // SAFETY: the caller's `out` is null or writable.
    unsafe { fill([out], compute) }
}

/// Computes the derivative of `of` by `by` at constant `constant`, each one of T, P, RHO, H, S and U.
///
/// It is analytic, inside the dome too. There T and p move together, so a derivative by one at constant
/// other is GOSTFLUID_ERROR_UNDEFINED. `by` and `constant` must differ. On and inside the dome
/// `constant` may also be Q, which gives the derivative along saturation.
///
/// # Safety
/// `out` must point to a double.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_derivative(
    fluid: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
    of: i32,
    by: i32,
    constant: i32,
    out: *mut f64,
) -> i32 {
    let compute = move || {
        let (fluid, first, second, flags) = arguments::state(fluid, input1, value1, input2, value2, flags)?;
        let [of, by, constant] = [of, by, constant].map(arguments::property);
        Ok([fluid.derivative(first, second, flags, of?, by?, constant?)?])
    };
    // SAFETY: the caller's `out` is null or writable.
    unsafe { fill([out], compute) }
}

/// Writes one sentence: why the state fails, with the value and the limit, or else its phase and notes.
///
/// The status is about the text only: GOSTFLUID_OK for a state that fails, too.
///
/// # Safety
/// `text` must have room for `size` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_explain(
    fluid: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
    text: *mut c_char,
    size: i32,
) -> i32 {
    guard(move || {
        let summary =
            arguments::state(fluid, input1, value1, input2, value2, flags).and_then(|(fluid, first, second, flags)| {
                Ok(Summary { fluid: Some(fluid), state: fluid.state(first, second, flags)?, solid: None })
            });
        match summary {
            // SAFETY: the caller's buffer is null or has room for `size` bytes.
            Ok(summary) => unsafe { write_text(text, size, summary) },
            // SAFETY: the caller's buffer is null or has room for `size` bytes.
            Err(error) => unsafe { write_text(text, size, error) },
        }
    })
}

/// Computes the liquid and the vapour in equilibrium. `input` is GOSTFLUID_T or GOSTFLUID_P.
///
/// Above the equation's own critical point the status is GOSTFLUID_ERROR_NO_SUCH_PHASE.
///
/// # Safety
/// `liquid` and `vapor` must each point to a GostfluidState.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_saturation(
    fluid: i32,
    input: i32,
    value: f64,
    flags: i32,
    liquid: *mut GostfluidState,
    vapor: *mut GostfluidState,
) -> i32 {
    let compute = move || {
        let phases =
            arguments::fluid(fluid)?.saturation((arguments::property(input)?, value), arguments::flags(flags))?;
        Ok([phases.liquid.into(), phases.vapor.into()])
    };
    // SAFETY: each of the caller's pointers is null or writable.
    unsafe { fill([liquid, vapor], compute) }
}

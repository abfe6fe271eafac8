//! The functions of one state of a mixture.

use super::arguments;
use super::constants::*;
use super::guard::{Failure, fill, guard};
use super::structs::GostfluidState;
use super::text::write_text;
use crate::text::summary::Summary;
use crate::types::error::Cause;
use crate::{Basis, Error, Flags, Fluid, Input, Mixture};
use libc::c_char;

/// A mixture's amounts are moles or mole fractions. There is no default basis.
pub const GOSTFLUID_BY_MOLE: i32 = 1;
/// A mixture's amounts are masses or mass fractions.
pub const GOSTFLUID_BY_MASS: i32 = 2;

/// The four arguments that name a mixture.
#[derive(Clone, Copy)]
pub(super) struct Composition {
    fluids: *const i32,
    amounts: *const f64,
    count: i32,
    basis: i32,
}

impl Composition {
    /// # Safety
    /// Each array is null or holds `count` elements, for as long as the result is used.
    pub unsafe fn new(fluids: *const i32, amounts: *const f64, count: i32, basis: i32) -> Self {
        Self { fluids, amounts, count, basis }
    }

    /// The count, or 0 if it is none that a mixture can have.
    pub fn entries(&self) -> usize {
        usize::try_from(self.count).ok().filter(|&count| count <= Mixture::MAX_ENTRIES).unwrap_or(0)
    }

    /// The outer error is a null array; the inner one has a sentence.
    #[inline]
    pub fn read(&self) -> Result<Result<Mixture, Error>, Failure> {
        if self.entries() > 0 && (self.fluids.is_null() || self.amounts.is_null()) {
            return Err(Failure(GOSTFLUID_ERROR_NULL_POINTER));
        }
        let basis = match self.basis {
            GOSTFLUID_BY_MOLE => Basis::Mole,
            GOSTFLUID_BY_MASS => Basis::Mass,
            _ => {
                return Ok(Err(
                    Cause::Invalid("a composition's basis is GOSTFLUID_BY_MOLE or GOSTFLUID_BY_MASS").into()
                ));
            }
        };
        let entry = |index: usize| {
            // SAFETY: neither is null, so by `new` both hold `entries` elements, and the index is below that.
            let (number, amount) =
                unsafe { (self.fluids.add(index).read_unaligned(), self.amounts.add(index).read_unaligned()) };
            Ok((Fluid::from_number(number).ok_or(Cause::UnknownComponent { index, number })?, amount))
        };
        Ok(Mixture::from_entries(self.entries(), entry, basis))
    }
}

pub(super) fn inputs(
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
) -> Result<(Input, Input, Flags), Error> {
    Ok(((arguments::property(input1)?, value1), (arguments::property(input2)?, value2), arguments::flags(flags)))
}

/// Computes every property of a mixture's stable state, in one phase or two, from any pair of inputs.
///
/// Mixtures are not standard data: each component's own equation, joined by the mixing rules of GERG-2008.
/// The range is 200 to 600 K, or 150 to 700 K with GOSTFLUID_FLAG_EXTRAPOLATE, up to 70 MPa. With a flag for the
/// phase it starts at 90 K.
///
/// Entry `i` is `amounts[i]` of the fluid `fluids[i]`; there are 1 to 64. `basis` is GOSTFLUID_BY_MOLE or
/// GOSTFLUID_BY_MASS. Amounts are normalised, zeros are fine, and a repeated fluid adds up. A negative amount
/// under 1e-10 of the total counts as 0. GOSTFLUID_ETHANE means GOSTFLUID_ETHANE_2006. One component alone is
/// that pure fluid.
///
/// Q is the vapour's mass fraction, and GOSTFLUID_Q_MOLAR may take its place. Where there are two answers, T-Q
/// gives the lower pressure and P-Q the higher temperature; none is GOSTFLUID_ERROR_NO_SUCH_PHASE. In two phases
/// cp, viscosity and conductivity are NaN. GOSTFLUID_FLAG_LIQUID and GOSTFLUID_FLAG_VAPOR give one phase with
/// no test of stability. A reference state sets each pure component's zero.
///
/// Of two phases, the liquid is the one whose reduced density times its reducing temperature is greater. Among
/// the hydrocarbons up to n-hexane that is the denser; compressed argon or CO2 can be heavier than its liquid. The
/// "vapour" may be a second liquid.
///
/// One phase is GOSTFLUID_PHASE_LIQUID if it is colder and denser than the mixture's own critical point. It is
/// SUPERCRITICAL if it is no colder than that point, and at or above the mole-weighted mean of the components'
/// critical pressures. Otherwise it is GAS. A metastable critical point counts here. A mixture that has none takes
/// the critical temperature of its most abundant component.
///
/// GOSTFLUID_NOTE_THIRD_PHASE marks two phases that are in equilibrium where the model has a third that would lower
/// the Gibbs energy. An unstable state never comes back without this note, unless a flag chose its phase. Where no
/// two phases meet the inputs there, the status is GOSTFLUID_ERROR_NO_SUCH_PHASE.
///
/// # Safety
/// `fluids` and `amounts` must hold `component_count` elements, here and in every function of a mixture.
/// `out` must point to a GostfluidState.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_state(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
    out: *mut GostfluidState,
) -> i32 {
    // SAFETY: the caller's arrays hold `component_count` elements.
    let composition = unsafe { Composition::new(fluids, amounts, component_count, basis) };
    let compute = move || {
        let mixture = composition.read()??;
        let (first, second, flags) = inputs(input1, value1, input2, value2, flags)?;
        Ok([mixture.state(first, second, flags)?.into()])
    };
    // SAFETY: `out` is null or points to a GostfluidState.
    unsafe { fill([out], compute) }
}

/// Computes one property of a mixture's state; GOSTFLUID_ERROR_UNDEFINED if it has no value there.
///
/// The constants come back whatever the inputs and flags, and the critical ones are the mixture's true ones. The
/// latent heat is from the bubble point to the dew point at the state's pressure.
///
/// # Safety
/// `out` must point to a double.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_property(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
    property: i32,
    out: *mut f64,
) -> i32 {
    // SAFETY: the caller's arrays hold `component_count` elements.
    let composition = unsafe { Composition::new(fluids, amounts, component_count, basis) };
    let compute = move || {
        let mixture = composition.read()??;
        if let Some(constant) = arguments::constant(property) {
            let unread = (constant, f64::NAN);
            return Ok([mixture.property(unread, unread, Flags::empty(), constant)?]);
        }
        let (first, second, flags) = inputs(input1, value1, input2, value2, flags)?;
        Ok([mixture.property(first, second, flags, arguments::property(property)?)?])
    };
    // SAFETY: `out` is null or points to a double.
    unsafe { fill([out], compute) }
}

/// As gostfluid_derivative, at constant overall composition. In two phases, equilibrium is kept.
///
/// # Safety
/// `out` must point to a double.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_derivative(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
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
    // SAFETY: the caller's arrays hold `component_count` elements.
    let composition = unsafe { Composition::new(fluids, amounts, component_count, basis) };
    let compute = move || {
        let mixture = composition.read()??;
        let (first, second, flags) = inputs(input1, value1, input2, value2, flags)?;
        let [of, by, constant] = [of, by, constant].map(arguments::property);
        Ok([mixture.derivative(first, second, flags, of?, by?, constant?)?])
    };
    // SAFETY: `out` is null or points to a double.
    unsafe { fill([out], compute) }
}

/// As gostfluid_explain. For a bad composition the sentence names the entry and the cause.
///
/// # Safety
/// `text` must have room for `size` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_explain(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
    text: *mut c_char,
    size: i32,
) -> i32 {
    // SAFETY: the caller's arrays hold `component_count` elements.
    let composition = unsafe { Composition::new(fluids, amounts, component_count, basis) };
    // SAFETY: `text` is null or has room for `size` bytes.
    let tell = |sentence: &dyn std::fmt::Display| unsafe { write_text(text, size, sentence) };
    guard(move || {
        let mixture = composition.read().inspect_err(|_| _ = tell(&"the fluids or the amounts are null"))?;
        let summary = mixture.and_then(|mixture| {
            let (first, second, flags) = inputs(input1, value1, input2, value2, flags)?;
            let (state, solid) = mixture.explained_state(first, second, flags)?;
            Ok(Summary { fluid: mixture.alone(), state, solid })
        });
        summary.map_or_else(|error| tell(&error), |summary| tell(&summary))
    })
}

//! From the numbers of the C interface to the types of the Rust one.

use super::constants::GOSTFLUID_T;
use crate::types::error::Cause;
use crate::{Error, Flags, Fluid, Input, Property};

#[inline(always)]
pub(super) fn fluid(id: i32) -> Result<Fluid, Error> {
    Fluid::from_number(id).ok_or_else(|| Cause::UnknownFluid(id).into())
}

#[inline(always)]
pub(super) fn property(id: i32) -> Result<Property, Error> {
    Property::EVERY.get(id.wrapping_sub(GOSTFLUID_T) as usize).copied().ok_or_else(|| Cause::UnknownProperty(id).into())
}

/// The property, if it is one that is given whatever the inputs and flags.
#[inline(always)]
pub(super) fn constant(id: i32) -> Option<Property> {
    property(id).ok().filter(|property| property.is_constant())
}

/// Unknown bits are kept, for the call itself to refuse.
#[inline(always)]
pub(super) fn flags(bits: i32) -> Flags {
    Flags::from_bits_retain(bits as u32)
}

/// The six arguments that name a state.
#[inline(always)]
pub(super) fn state(
    fluid_id: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    bits: i32,
) -> Result<(Fluid, Input, Input, Flags), Error> {
    Ok((fluid(fluid_id)?, (property(input1)?, value1), (property(input2)?, value2), flags(bits)))
}

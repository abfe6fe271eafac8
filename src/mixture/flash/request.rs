//! What a call on a blend asks for, checked once.

use super::range::Ranges;
use crate::fluids::Fluid;
use crate::pure::flash;
use crate::types::error::{Cause, Error};
use crate::types::flags::Flags;
use crate::types::property::{Input, Property, Property::*};

#[derive(Clone, Copy)]
pub struct Request {
    pub flags: Flags,
    /// As for a pure fluid: the input whose isoline is followed, and the other.
    pub anchor: Property,
    pub target: Property,
    swapped: bool,
    /// The blend's [Δh, Δs] from its components' own reference states to the caller's.
    reference: [f64; 2],
}

/// A reference state sets each pure component's zero, so that balances between streams close.
pub fn reference_offsets(fluids: &[Fluid], fractions: &[f64], flags: Flags) -> Result<[f64; 2], Error> {
    if !flags.intersects(Flags::REF_IIR | Flags::REF_ASHRAE | Flags::REF_NBP) {
        return Ok([0.0; 2]);
    }
    let (mut sums, mut total) = ([0.0; 2], 0.0);
    for (fluid, fraction) in fluids.iter().zip(fractions) {
        let offsets = fluid.model().reference_offsets(flags);
        let [h, s] = offsets.map_err(|cause| Error { fluid: Some(fluid.name()), cause })?;
        let mass = fraction * fluid.data().molar_mass;
        (sums, total) = ([sums[0] + mass * h, sums[1] + mass * s], total + mass);
    }
    Ok(sums.map(|sum| sum / total))
}

impl Request {
    pub fn new(parts: (&[Fluid], &[f64]), [first, second]: [Property; 2], flags: Flags) -> Result<Self, Error> {
        // The pairs and the flags are those of a pure fluid, and propane has every reference state.
        let pure = flash::Request::new(Fluid::Propane.model(), first, second, flags);
        let pure = pure.map_err(|error| Self::error(error.cause))?;
        let [anchor, target] = pure.ordered(first, second);
        let reference = reference_offsets(parts.0, parts.1, flags)?;
        Ok(Self { flags, anchor, target, swapped: anchor != first, reference })
    }

    /// The caller's two values as [anchor, target].
    pub fn ordered(&self, first: f64, second: f64) -> [f64; 2] {
        if self.swapped { [second, first] } else { [first, second] }
    }

    /// The same request about one of the blend's phases.
    pub fn for_phase(&self, fluids: &[Fluid], fractions: &[f64]) -> Self {
        Self { reference: reference_offsets(fluids, fractions, self.flags).unwrap_or(self.reference), ..*self }
    }

    /// What the caller's reference state adds to a property.
    pub fn offset(&self, property: Property) -> f64 {
        match property {
            Enthalpy | InternalEnergy => self.reference[0],
            Entropy => self.reference[1],
            _ => 0.0,
        }
    }

    /// The anchor and the target in the components' own reference states, once they have passed their checks.
    pub fn inputs(&self, [a, b]: [f64; 2], ranges: &Ranges) -> Result<[Input; 2], Cause> {
        let given = [(self.anchor, a), (self.target, b)];
        ranges.check(given)?;
        if self.anchor == Density && is_quality(self.target) && b != 0.0 && b != 1.0 {
            return Err(Cause::Invalid("rho and Q fix a state only at Q = 0 or 1; give T or p with Q"));
        }
        Ok(given.map(|(property, value)| (property, value - self.offset(property))))
    }

    pub fn error(cause: Cause) -> Error {
        Error { fluid: Some("mixture"), cause }
    }
}

pub fn value_of(inputs: [Input; 2], property: Property) -> Option<f64> {
    inputs.into_iter().find(|input| input.0 == property).map(|input| input.1)
}

#[inline(always)]
pub fn is_quality(property: Property) -> bool {
    matches!(property, Quality | MolarQuality)
}

//! The sentence about a good state.

use crate::fluids::Fluid;
use crate::types::error::computed;
use crate::types::flags::Notes;
use crate::types::property::Property;
use crate::types::state::{Phase, State};
use std::fmt;

const REMARKS: [(Notes, &str); 9] = [
    (Notes::EXTRAPOLATED, "outside the range, so extrapolated"),
    (Notes::VISCOSITY_EXTRAPOLATED, "viscosity extrapolated"),
    (Notes::CONDUCTIVITY_EXTRAPOLATED, "conductivity extrapolated"),
    (Notes::NEAR_CRITICAL, "near the critical point"),
    (Notes::METASTABLE, "metastable"),
    (Notes::ON_SATURATION, "on the saturation line"),
    (Notes::ESTIMATED_TRANSPORT, "viscosity and conductivity are estimates"),
    (Notes::BORROWED_PAIR, "a pair of components borrows the mixing rules of a like pair"),
    (Notes::THIRD_PHASE, "the model has a third phase that would lower the Gibbs energy"),
];

/// No fluid stands for a mixture.
pub struct Summary(pub Option<Fluid>, pub State);

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self(fluid, state) = self;
        let value = |property: Property| computed((property, state.get(property)));
        write!(f, "{}: {}", fluid.map_or("mixture", Fluid::name), state.phase)?;
        if state.phase == Phase::TwoPhase {
            write!(f, " with {}", value(Property::Quality))?;
        }
        write!(f, " at {} and {}", value(Property::Temperature), value(Property::Pressure))?;
        REMARKS
            .iter()
            .filter(|(note, _)| state.notes.contains(*note))
            .try_for_each(|(_, remark)| write!(f, "; {remark}"))?;
        f.write_str(if fluid.is_some_and(Fluid::is_standard) { "" } else { "; not GOST data" })
    }
}

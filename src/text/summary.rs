//! The sentence about a good state.

use crate::fluids::Fluid;
use crate::types::error::computed;
use crate::types::flags::Notes;
use crate::types::property::Property;
use crate::types::state::{Phase, State};
use std::fmt::{self, Write};

/// The header promises that 256 bytes hold any sentence of `gostfluid_explain`, with its NUL.
pub const LONGEST_SENTENCE: usize = 255;

/// Each note in full, and in brief.
const REMARKS: [(Notes, &str, &str); 10] = [
    (Notes::EXTRAPOLATED, "outside the range, so extrapolated", "extrapolated"),
    (Notes::VISCOSITY_EXTRAPOLATED, "viscosity extrapolated", "mu extrapolated"),
    (Notes::CONDUCTIVITY_EXTRAPOLATED, "conductivity extrapolated", "lambda extrapolated"),
    (Notes::NEAR_CRITICAL, "near the critical point", "near-critical"),
    (Notes::METASTABLE, "metastable", "metastable"),
    (Notes::ON_SATURATION, "on the saturation line", "saturated"),
    (Notes::ESTIMATED_TRANSPORT, "viscosity and conductivity are estimates", "transport estimated"),
    (Notes::BORROWED_PAIR, "a pair of components has no fitted mixing rule", "borrowed pair"),
    (Notes::MAY_FREEZE, "may freeze out", "may freeze"),
    (Notes::THIRD_PHASE, "the model has a third phase that would lower the Gibbs energy", "third phase"),
];

pub struct Summary {
    /// `None` for a mixture.
    pub fluid: Option<Fluid>,
    pub state: State,
    /// The component that `Notes::MAY_FREEZE` is about.
    pub solid: Option<Fluid>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Wording {
    Full,
    /// For a state with so many notes that the full sentence would be too long.
    Brief,
}

impl Summary {
    pub fn write(&self, out: &mut dyn Write, wording: Wording) -> fmt::Result {
        let Self { fluid, state, solid } = self;
        let value = |property: Property| computed((property, state.get(property)));
        write!(out, "{}: {}", fluid.map_or("mixture", Fluid::name), state.phase)?;
        if state.phase == Phase::TwoPhase && wording == Wording::Full {
            write!(out, " with {}", value(Property::Quality))?;
        }
        write!(out, " at {} and {}", value(Property::Temperature), value(Property::Pressure))?;
        for (note, full, brief) in REMARKS.iter().filter(|(note, ..)| state.notes.contains(*note)) {
            out.write_str("; ")?;
            if let Some(solid) = solid.filter(|_| *note == Notes::MAY_FREEZE) {
                write!(out, "{} ", solid.name())?;
            }
            out.write_str(if wording == Wording::Full { full } else { brief })?;
        }
        out.write_str(if fluid.is_some_and(Fluid::is_standard) { "" } else { "; not GOST data" })
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let fits = self.write(&mut Room(LONGEST_SENTENCE), Wording::Full).is_ok();
        self.write(f, if fits { Wording::Full } else { Wording::Brief })
    }
}

/// Keeps nothing, and fails once it has been given more than so many bytes.
struct Room(usize);

impl Write for Room {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.checked_sub(text.len()).ok_or(fmt::Error)?;
        Ok(())
    }
}

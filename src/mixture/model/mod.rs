//! The equation of state of a blend: GERG-2008's mixing rules over each component's own equation.
//!
//! Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032. Amounts are moles here, and a vector has an entry
//! per component, with zeros after them up to the capacity `N`.

mod blend;
mod density;
mod estimate;
mod ideal;
mod layout;
mod phase;
mod rules;

pub use blend::{Blend, FULL, MAX_COMPONENTS, MEDIUM, SMALL};
pub use density::WARMEST_LOOP;
pub use estimate::{Side, VaporPressures, boiling_temperature};
pub use ideal::ideal_gas;
pub use layout::Layout;
pub use phase::{Phase, apart_if_large};
pub use rules::{R, in_blends};

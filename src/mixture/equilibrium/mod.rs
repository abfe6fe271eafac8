//! Whether a phase is stable, and the two phases that it splits into.

#![allow(clippy::needless_range_loop, reason = "the indices are those of the formulas")]

mod bounds;
mod close_phases;
mod conditions;
mod critical;
mod descent;
mod line;
mod minimize;
mod newton;
mod one_phase;
mod segment;
mod split;
mod stability;
mod start;
mod two_phases;

pub use conditions::{Condition, STIFF_SHARE};
pub use critical::{critical_point, critical_window, is_colder_than_critical};
pub use descent::{RESOLVED, Trial};
pub use line::Line;
pub use one_phase::Iterate;
pub use segment::{Axis, Node, Place, Segment};
pub use split::{CLOSE, LIQUID, Split, VAPOR};
pub use stability::{FAINT, Instability, Verdict};
pub use two_phases::TwoPhases;

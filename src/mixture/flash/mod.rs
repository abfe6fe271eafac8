//! From two inputs to the stable state of a blend. `docs/design.md` follows one flash from start to end.
//!
//! Every pair but those with Q has one solution, so a result counts once it meets the inputs and passes `accept`,
//! however it was found. The `fast` path may give up. The safe path does not: it is `descent` for p-T, and for every
//! other pair a `bracket` or a `scan` of such flashes.

mod accept;
mod bracket;
mod chosen;
mod descent;
mod fast;
mod range;
mod refine;
mod request;
mod scan;
mod sketch;
mod solve;
mod workspace;

pub use range::Ranges;
pub use request::{Request, is_quality, reference_offsets, value_of};
pub use sketch::Sketch;
pub use workspace::{Flash, Found};

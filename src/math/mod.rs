//! Arithmetic that knows nothing of fluids.

mod functions;
pub mod level;
pub mod linear;
mod loops;
mod number;
pub mod piecewise;
mod real;
pub mod root;
pub mod secant;
mod series;

pub use functions::{const_ln, const_root};
pub(crate) use loops::{each, fold, table};
pub(crate) use number::separately;
pub use number::{Number, Truth};
pub use real::{Eight, Four, Lanes, MAX_LANES, Mask, One, Real, Wide};

//! Properties of propane (GOST R 8.938-2017), n-butane (GOST R 8.952-2018) and ethane (GSSSD 48-83),
//! exactly as those standards define them. The other fluids, of LPG and natural gas, follow published equations, and are not
//! standard data: see [`Fluid::is_standard`]. Units are mass-based SI.
//!
//! ```
//! use gostfluid::{Flags, Fluid, Phase, Property::{Pressure, Temperature}};
//!
//! let state = Fluid::Propane.state((Pressure, 2e6), (Temperature, 300.0), Flags::empty())?;
//! assert_eq!(format!("{:.2}", state.density), "492.62");
//! assert_eq!(state.phase, Phase::Liquid);
//! # Ok::<(), gostfluid::Error>(())
//! ```
//!
//! Start at [`Fluid`]. The crate also builds a C library; `include/gostfluid.h` is its manual.

mod eos;
mod ffi;
mod fluids;
mod math;
mod mixture;
mod properties;
mod pure;
#[cfg(test)]
mod tests;
mod text;
mod types;
mod uncertainty;

pub use fluids::Fluid;
pub use fluids::data::uncertainty::UncertaintyKind;
pub use mixture::{Basis, Envelope, Fugacity, Mixture, MixturePhase, PartialMolar, Phases};
pub use pure::info::Info;
#[doc(hidden)]
pub use text::for_tool;
pub use text::unknown::UnknownName;
pub use types::error::{Error, ErrorKind};
pub use types::flags::{Flags, Notes};
pub use types::property::{Input, Property};
pub use types::state::{Phase, Saturation, State};
pub use uncertainty::Uncertainty;

/// The instruction set that the library uses on this processor, such as `AVX2`.
pub fn simd_level() -> &'static str {
    math::level::Level::best().name()
}

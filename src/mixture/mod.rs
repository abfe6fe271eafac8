//! Blends of the fluids, in one phase or two. `docs/mixtures.md` describes the model, and `docs/design.md` the solvers.

mod api;
pub(crate) mod batch;
mod composition;
mod envelope;
pub(crate) mod equilibrium;
pub(crate) mod flash;
mod freezing;
mod fugacity;
pub(crate) mod model;
mod outputs;
mod partial_molar;
mod phases;

pub use batch::States;
pub use composition::{Basis, Mixture};
pub use envelope::{Envelope, MAX_POINTS as MAX_ENVELOPE_POINTS};
pub use fugacity::Fugacity;
pub use partial_molar::PartialMolar;
pub use phases::{MixturePhase, Phases};

/// Calls a closure with the `Components` as a `Blend` of the least capacity that holds them.
macro_rules! sized {
    ($components:expr, $work:expr) => {
        match $components.count() {
            ..=$crate::mixture::model::SMALL => $components.with_blend::<{ $crate::mixture::model::SMALL }, _>($work),
            _ => $crate::mixture::roomy!($components, $work),
        }
    };
}
use sized;

/// The same for work that is too rare to repay code of its own for small blends.
macro_rules! roomy {
    ($components:expr, $work:expr) => {
        match $components.count() {
            ..=$crate::mixture::model::MEDIUM => $components.with_blend::<{ $crate::mixture::model::MEDIUM }, _>($work),
            _ => $components.with_blend::<{ $crate::mixture::model::FULL }, _>($work),
        }
    };
}
use roomy;

/// Flashes a mixture at two inputs, and calls a closure with the `Solved` state.
macro_rules! solved {
    ($mixture:expr, $first:expr, $second:expr, $flags:expr, $work:expr) => {{
        let request = Request::new($mixture.components.parts(), [$first.0, $second.0], $flags)?;
        let values = request.ordered($first.1, $second.1);
        $crate::mixture::sized!($mixture.components, |blend| Solved::with(blend, &request, values, $work))
            .map_err(Request::error)
    }};
}
use solved;

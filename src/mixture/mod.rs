//! Blends of the fluids, in one phase or two. `docs/mixtures.md` describes the model, and `docs/design.md` the solvers.

mod api;
pub(crate) mod batch;
mod composition;
mod envelope;
pub(crate) mod equilibrium;
pub(crate) mod flash;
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

/// Calls a closure with the `Components` as a `Blend` of a capacity that holds them. Small blends get code of their own,
/// because loops of a known length and small arrays save them a third of the time.
macro_rules! sized {
    ($components:expr, $work:expr) => {
        match $components.count() {
            ..=4 => $components.with_blend::<4, _>($work),
            _ => $components.with_blend::<{ $crate::mixture::model::FULL }, _>($work),
        }
    };
}
use sized;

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

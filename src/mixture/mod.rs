//! Blends of the fluids, in one phase or two. `docs/mixtures.md` describes the model and the solvers.

mod api;
mod batch;
mod composition;
mod envelope;
mod equilibrium;
mod flash;
mod fugacity;
mod lanes;
mod model;
mod outputs;
mod partial_molar;
mod phases;

pub use batch::States;
pub use composition::{Basis, Mixture};
pub use envelope::{Envelope, MAX_POINTS as MAX_ENVELOPE_POINTS};
pub use fugacity::Fugacity;
pub use partial_molar::PartialMolar;
pub use phases::{MixturePhase, Phases};

/// Calls a function that is generic over a blend's capacity. Small blends get code of their own, because
/// loops of a known length and small arrays save them a third of the time.
macro_rules! sized {
    ($count:expr, $($function:ident)::+($($argument:expr),* $(,)?)) => {
        if $count <= 4 { $($function)::+::<4>($($argument),*) } else { $($function)::+::<{ $crate::mixture::model::FULL }>($($argument),*) }
    };
}
use sized;

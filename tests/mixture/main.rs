//! Mixtures, through the Rust API and the C exports. One binary, to link once.

#[path = "../common/allocations.rs"]
mod allocations;
mod audit;
mod batches;
mod cases;
mod derivatives;
#[allow(dead_code, reason = "the audit reads only the equations' data")]
#[path = "../../src/fluids/mod.rs"]
mod fluids;
mod gerg;
mod hard_states;
mod holes;
mod interface;
mod limits;
mod partial_molar;
mod real_streams;
mod reference;
mod sampling;
mod streams;
mod support;
mod sweep;
mod tally;

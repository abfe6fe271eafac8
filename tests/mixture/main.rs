//! Mixtures, through the Rust API and the C exports. One binary, to link once.

#[path = "../common/allocations.rs"]
mod allocations;
mod audit;
mod batches;
mod cases;
mod derivatives;
mod interface;
mod limits;
mod partial_molar;
mod reference;
mod sampling;
mod support;
mod sweep;

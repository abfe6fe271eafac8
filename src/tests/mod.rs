//! Tests that need the crate's insides: the SIMD code against plain and double-double evaluations.

#[path = "../../build/equilibrium.rs"]
mod equilibrium;
mod functions;
mod kernel;
mod layers;
#[path = "../../build/plain.rs"]
mod plain;
mod saturation;
mod sentences;
mod shortcuts;

use crate::Property::{Enthalpy, Entropy};
use crate::{Fluid, Property};

/// What an error is measured against. Where there is no standard, h and s have their zeros inside the range.
fn size(fluid: Fluid, property: Property, value: f64) -> f64 {
    let model = fluid.model();
    match property {
        Enthalpy if !fluid.is_standard() => value.abs().max(10.0 * model.r * model.critical().temperature),
        Entropy if !fluid.is_standard() => value.abs().max(10.0 * model.r),
        _ => value.abs(),
    }
}

fn relative(got: f64, expected: f64) -> f64 {
    ((got - expected) / expected).abs()
}

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/gostfluid.h"));
    assert!(include_str!("../../include/gostfluid.h").lines().eq(generated.lines()), "run scripts/update-header");
}

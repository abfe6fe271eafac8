//! Viscosity and conductivity of a fluid that has no correlation here: its own dilute gas, plus an excess from a
//! surface that all such fluids share. Both are positive by their form, however far they are extrapolated.
//!
//! `scripts/compare-coolprop fit` prints the constants, and docs/fluids.md gives the errors.

use crate::fluids::data::Estimate;
use crate::math::{Lanes, Real};

const VISCOSITY: [f64; 6] = [4.4515, 7.8421, 0.059679, -0.011461, -0.0027891, 0.0030127];
const CONDUCTIVITY: [f64; 4] = [13.012, 2.9003, 1.0318, 0.39702];

/// In µPa·s.
#[cfg_attr(optimized, inline(always))]
pub fn viscosity<L: Lanes>(form: &Estimate, theta: Real<L>, omega: Real<L>) -> Real<L> {
    let [c0, c1, c2, c3, c4, c5] = VISCOSITY;
    let x = omega * form.packing;
    let crowding = (x * x * x) * (x * x).mul_add(theta.mul_add(c5, c4), theta.mul_add(c3, c2));
    (x * x.mul_add(c1, c0) * form.amplitude)
        .mul_add((crowding + refinement(form, theta, omega)).exp(), dilute(form, theta))
}

/// In mW/(m·K), without the critical enhancement.
#[cfg_attr(optimized, inline(always))]
pub fn conductivity<L: Lanes>(form: &Estimate, theta: Real<L>, omega: Real<L>) -> Real<L> {
    let [c0, c1, c2, c3] = CONDUCTIVITY;
    let x = omega * form.packing;
    let excess = x * (x * x * x).mul_add(c3 / theta.sqrt() + c2, x.mul_add(c1, c0));
    excess.mul_add(refinement(form, theta, omega).exp() * form.amplitude, dilute(form, theta))
}

#[cfg_attr(optimized, inline(always))]
fn refinement<L: Lanes>(form: &Estimate, theta: Real<L>, omega: Real<L>) -> Real<L> {
    let (dense, cold, mut sum) = ((omega - 1.0) / (omega + 1.0), (theta - 1.0) / (theta + 1.0), theta.constant(0.0));
    for row in form.refinement.iter().rev() {
        sum = sum.mul_add(dense, cold.polynomial(row));
    }
    sum
}

#[cfg_attr(optimized, inline(always))]
fn dilute<L: Lanes>(form: &Estimate, theta: Real<L>) -> Real<L> {
    theta.ln().polynomial(&form.dilute).exp()
}

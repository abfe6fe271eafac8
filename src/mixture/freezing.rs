//! Whether a component may freeze out. The model has no solids, so this is an estimate beside it.

use super::model::{Blend, Phase, R};
use crate::fluids::Fluid;

/// The component whose fugacity is furthest above its pure solid's, if any is. `phase` is composed and has its T and
/// ω; `density` is its own in mol/m³, or a lower one if it stands for a thinner gas.
///
/// The solid's estimate leaves out the effect of pressure, so it is not carried above the triple point.
#[inline(never)]
pub fn likeliest_solid<const N: usize>(blend: &Blend<N>, phase: &Phase<N>, density: f64) -> Option<Fluid> {
    let (t, mut evaluated) = (phase.t, phase.clone());
    evaluated.evaluate(blend, t, phase.omega);
    let (ln_x, ln_ideal_pressure) = (blend.ln(phase.x), libm::log(density * R * t));
    let supersaturation = |(i, &fluid): (usize, &Fluid)| {
        let (triple, solid) = (fluid.data().triple_temperature, &fluid.model().tables.solid);
        let ln_solid = solid.ln_fugacity - solid.sublimation * (1.0 / t - 1.0 / triple);
        let excess = ln_x[i] + ln_ideal_pressure + evaluated.potentials[i] - ln_solid;
        (t < triple && excess > 0.0).then_some((excess, fluid))
    };
    let solids = blend.fluids().iter().enumerate().filter_map(supersaturation);
    solids.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, fluid)| fluid)
}

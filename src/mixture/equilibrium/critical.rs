//! A blend's critical point, solved directly: Heidemann and Khalil, AIChE J. 26 (1980) 769.
//!
//! On the spinodal one change of the amounts leaves the Helmholtz energy flat to second order. At the critical point
//! it does so to third order too. The search follows the spinodal from the reducing density to the nearest such point.

use crate::fluids::data::CriticalPoint;
use crate::math::linear::Factors;
use crate::math::secant::Secant;
use crate::mixture::model::{Blend, Phase};

/// The flat change makes the phase more like a liquid: it adds to ln ω plus this times ln θ.
const COOLING_WEIGHT: f64 = 3.0;
/// A spring against that sum, which makes the curvature positive near the spinodal so that it can be factored.
const SPRING: f64 = 10.0;
/// The third derivative is a central difference over this change; its error is then some 1e-10.
const DIFFERENCE: f64 = 2e-5;
/// The searches in ln T and in ω.
const IN_TEMPERATURE: Secant = Secant { longest: 0.1, last: 1e-10, slope: 4.0 };
const IN_DENSITY: Secant = Secant { longest: 0.25, last: 1e-7, slope: 2.0 };
/// The search starts where Tc usually is, but no higher than this over Tr.
const HIGHEST_START: f64 = 0.3;
/// The range of ω in which a critical point is sought.
const DENSITIES: [f64; 2] = [0.3, 3.5];
/// The `variance` is that of ∂ln θ/∂n among the components, and this part of that of ∂ln ω/∂n.
const SIZE_WEIGHT: f64 = 0.1;
/// Tc/Tr − 1 over the variance: the usual and the most. It is positive, but a lopsided blend's can be as far under.
/// Components of nearly one Tc need the `SLACK`, below and above.
const USUAL_WARMING: f64 = 1.5;
const MOST_WARMING: f64 = 3.0;
const SLACK: [f64; 2] = [3e-4, 3e-3];
/// Unless a blend is lopsided, its least curvature at Tc and ω = 1 is within these parts of the variance, and a slack.
const FLATNESS: [f64; 2] = [-1.0, 0.4];
const FLATNESS_SLACK: f64 = 1e-4;
/// That curvature rises no faster than this with ln T.
const STEEPEST: f64 = 6.0;

/// The least curvature among the changes that add 1 to the spring's sum, and the change that has it.
fn softest<const N: usize>(blend: &Blend<N>, feed: &mut Phase<N>, [t, omega]: [f64; 2]) -> (f64, [f64; N]) {
    feed.evaluate(blend, t, omega);
    feed.curve(blend);
    let along = blend.each(|i| feed.omega_slopes[i] + COOLING_WEIGHT * feed.theta_slopes[i]);
    let sprung = blend.matrix(|i, j| feed.hessian[i][j] + SPRING * along[i] * along[j]);
    let factors = Factors::new(blend.count(), &sprung, &blend.each(|i| 1.0 / feed.x[i]));
    let change = factors.solve(along);
    let compliance = blend.sum(|i| along[i] * change[i]);
    (if factors.is_positive_definite { 1.0 / compliance } else { 0.0 } - SPRING, change.map(|part| part / compliance))
}

fn variance<const N: usize>(blend: &Blend<N>, feed: &Phase<N>) -> f64 {
    blend.sum(|i| feed.x[i] * (feed.theta_slopes[i].powi(2) + SIZE_WEIGHT * (feed.omega_slopes[i] - 1.0).powi(2)))
}

/// The temperatures between which the composed feed's critical point lies, if it has one.
pub fn critical_window<const N: usize>(blend: &Blend<N>, feed: &Phase<N>) -> [f64; 2] {
    if blend.has_unlike_components() {
        return [0.0, f64::INFINITY];
    }
    let (warming, displacement) = (MOST_WARMING * variance(blend, feed), blend.extremes.displacement);
    let cooling = if blend.is_lopsided() { warming } else { 0.0 };
    [-cooling - displacement - SLACK[0], warming + displacement + SLACK[1]]
        .map(|part| (1.0 + part) * feed.reducing_temperature)
}

/// Whether `t`, inside the window, is under the feed's Tc, if one look at the reducing density tells that.
#[inline(never)]
pub fn is_colder_than_critical<const N: usize>(blend: &Blend<N>, feed: &Phase<N>, t: f64) -> Option<bool> {
    (!blend.is_lopsided() && !blend.has_unlike_components()).then_some(())?;
    let (curvature, _) = softest(blend, &mut feed.clone(), [t, 1.0]);
    let [least, most] = FLATNESS.map(|part| part * variance(blend, feed));
    let slack = FLATNESS_SLACK + STEEPEST * blend.extremes.displacement;
    (curvature < least - slack || curvature > most + slack).then_some(curvature < 0.0)
}

/// Leaves `phase` at the critical point, which may be metastable. `at` is a guess of T and ω.
#[inline(never)]
pub fn critical_point<const N: usize>(
    blend: &Blend<N>,
    at: Option<[f64; 2]>,
    phase: &mut Phase<N>,
) -> Option<CriticalPoint> {
    phase.compose(blend, &blend.feed);
    let (mut moved, mut in_temperature) = (phase.clone(), IN_TEMPERATURE);
    let [t, omega] = at.unwrap_or([
        phase.reducing_temperature * (1.0 + (USUAL_WARMING * variance(blend, phase)).min(HIGHEST_START)),
        1.0,
    ]);
    let mut ln_t = libm::log(t);
    let mut onto_spinodal = |phase: &mut Phase<N>, omega: f64| {
        let mut change = [0.0; N];
        ln_t = in_temperature.solve(ln_t, |ln_t| {
            let curvature;
            (curvature, change) = softest(blend, phase, [libm::exp(ln_t), omega]);
            Some(curvature).filter(|curvature| curvature.is_finite())
        })?;
        Some(change)
    };
    let omega = { IN_DENSITY }.solve(omega, |omega| {
        (DENSITIES[0]..DENSITIES[1]).contains(&omega).then_some(())?;
        let change = onto_spinodal(phase, omega)?;
        let [before, after] = [-DIFFERENCE, DIFFERENCE].map(|offset| {
            let concentrations = blend.each(|i| phase.density * (blend.feed[i] + offset * change[i]));
            moved.curvature_at(blend, phase.t, concentrations, &change)
        });
        Some(phase.density * (after - before) / (2.0 * DIFFERENCE))
    })?;
    onto_spinodal(phase, omega)?;
    phase.evaluate(blend, libm::exp(ln_t), omega);
    let point = CriticalPoint { temperature: phase.t, pressure: phase.pressure(), density: phase.mass_density() };
    (point.pressure > 0.0).then_some(point)
}

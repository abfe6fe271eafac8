//! A minimum of the tangent-plane distance: Michelsen, Fluid Phase Equilib. 9 (1982) 1.
//!
//! The distance of a trial phase w, of density ρ, from a tested phase z at the pressure p is
//! Σ w_i ln(f_i(w, ρ)/f_i(z)) + (p − p(w, ρ))/(ρRT). It is least at a root of the isotherm, where it is Michelsen's,
//! so the density descends together with the composition and needs no solve of its own.

use crate::math::linear::solve_descent;
use crate::mixture::model::{Blend, Phase, Side};

const MAX_STEPS: usize = 80;
/// Phases of less separation differ in distance by less than its rounding.
pub const RESOLVED: f64 = 1e-3;
/// Newton's method takes over from substitution once the gradient's mean square and largest entry are under these.
const NEAR_IN_MEAN: f64 = 0.3;
const NEAR_IN_EACH: f64 = 3.0;
/// A density or a composition whose gradient has a larger entry has not yet followed the other.
const OFF_VALLEY: f64 = 0.05;
/// A trial comes in from its own end of the isotherm, or it might land beyond the minimum that it is to find. A liquid
/// starts at no less than this ω, and a gas at no more than this part of the tested phase's.
const THINNEST_LIQUID_START: f64 = 1.5;
const DENSEST_GAS_START: f64 = 0.7;
/// The longest step: in ω, in ln ω, in the amounts' logarithms on average, and in any one of those.
const LONGEST_IN_OMEGA: f64 = 0.3;
const LONGEST_IN_LN_OMEGA: f64 = 0.7;
const LONGEST_IN_MEAN: f64 = 0.7;
const LONGEST_IN_EACH: f64 = 4.0;
/// How often a step past the spinodal is taken back. After that, at a θ above `DEEP_LOOP`, the branch has no minimum.
const MAX_RETREATS: usize = 2;
const DEEP_LOOP: f64 = 1.02;
/// A minimum is left early if Newton's method puts it above this, by twice what it could still gain.
pub(super) const CLEARLY_ABOVE: f64 = 0.02;
/// Or if it is under minus this, and what it could still gain is under `SURE_SHARE` of that.
pub(super) const CLEARLY_BELOW: f64 = 1e-7;
const SURE_SHARE: f64 = 0.01;
/// The first needs a step shorter than this, and the second than the next.
const STEP_ABOVE: f64 = 0.7;
const STEP_BELOW: f64 = 0.1;
/// What is left to gain at the minimum itself.
const LEAST_GAIN: f64 = 1e-15;
/// A trial is falling into a known bowl if Newton's step leaves it this part of its way there, or less; if it ends
/// as near as `RETURN_REACH`; and if its distance is a parabola's, to `PARABOLA` of that.
const RETURN_SHARE: f64 = 0.2;
const RETURN_REACH: f64 = 0.1;
const PARABOLA: f64 = 0.3;
/// Where ∂p/∂ρ over RT is lower, a second bowl can be as near as that.
const SOFT: f64 = 0.03;

/// A phase other than the tested one, at or near a minimum of the distance.
#[derive(Clone, Copy)]
pub struct Trial<const N: usize> {
    /// Over RT.
    pub distance: f64,
    /// ln(w_i/z_i)
    pub enrichment: [f64; N],
    pub omega: f64,
    /// ln of its cohesion over the tested phase's.
    pub gap: f64,
    /// From the nearest known phase, as in a `Split`.
    pub separation: f64,
}

/// A phase that is known to touch the plane, and its enrichment.
#[derive(Clone, Copy)]
pub(super) struct Known<'a, const N: usize> {
    pub phase: &'a Phase<N>,
    pub enrichment: [f64; N],
    pub is_locally_stable: bool,
}

/// The tangent plane of the first `known` phase.
pub(super) struct Plane<'a, const N: usize> {
    pub blend: &'a Blend<N>,
    pub known: &'a [Known<'a, N>],
    pub p: f64,
    /// The rounding of a distance.
    pub noise: f64,
}

/// A change of the enrichment, and of ω over itself.
#[derive(Clone, Copy)]
struct Step<const N: usize> {
    amounts: [f64; N],
    omega: f64,
}

impl<const N: usize> Step<N> {
    fn mean_square(&self, blend: &Blend<N>, x: &[f64; N]) -> f64 {
        blend.sum(|i| x[i] * self.amounts[i] * self.amounts[i])
    }

    fn scaled(self, factor: f64) -> Self {
        Self { amounts: self.amounts.map(|part| part * factor), omega: self.omega * factor }
    }
}

impl<const N: usize> Plane<'_, N> {
    /// Goes downhill from the composition z_i exp(`enrichment`), at a density on that side.
    /// Gives `None` if that leads to a known phase, or off the branches.
    #[inline(never)]
    pub(super) fn descend(&self, mut enrichment: [f64; N], side: Side, phase: &mut Phase<N>) -> Option<Trial<N>> {
        let (blend, tested) = (self.blend, self.known[0].phase);
        let (mut last, mut step, mut retreats) = (None::<Trial<N>>, Step { amounts: [0.0; N], omega: 0.0 }, 0);
        for count in 0..MAX_STEPS {
            let amounts = blend.exp(enrichment);
            let total = blend.sum(|i| tested.x[i] * amounts[i]);
            phase.compose(blend, &blend.each(|i| tested.x[i] * amounts[i] / total));
            let omega = match (last, side) {
                (Some(last), _) => last.omega * (1.0 + step.omega),
                (None, Side::Liquid) => phase.estimated_omega(blend, tested.t, self.p, side).max(THINNEST_LIQUID_START),
                _ => phase.estimated_omega(blend, tested.t, self.p, side).min(DENSEST_GAS_START * tested.omega),
            };
            phase.evaluate(blend, tested.t, omega);

            let (ln_total, ln_ratio) = (libm::log(total), libm::log(phase.density / tested.density));
            enrichment = blend.each(|i| enrichment[i] - ln_total);
            let excess = blend.each(|i| enrichment[i] + ln_ratio + phase.potentials[i] - tested.potentials[i]);
            let lack = self.p / phase.ideal_pressure() - phase.compressibility();
            let distance = blend.sum(|i| phase.x[i] * excess[i]) + lack;
            let has_deep_loop = phase.theta() > DEEP_LOOP;
            let is_past_spinodal = phase.stiffness() <= 0.0 || (has_deep_loop && phase.is_false(blend));
            let is_no_higher_than = |last: &Trial<N>| distance <= last.distance + self.noise;
            if let Some(last) = &last
                && (!is_no_higher_than(last) || (is_past_spinodal && retreats < MAX_RETREATS))
            {
                (step, retreats) = (step.scaled(0.5), retreats + usize::from(is_past_spinodal));
                enrichment = blend.each(|i| last.enrichment[i] + step.amounts[i]);
                continue;
            }
            if is_past_spinodal && has_deep_loop && count > 0 {
                return None;
            }

            let mut here = Trial { distance, enrichment, omega, gap: f64::NAN, separation: f64::INFINITY };
            step = self.substitute(phase, &excess, lack);
            let substitution =
                step.mean_square(blend, &phase.x) > NEAR_IN_MEAN || blend.largest(|i| step.amounts[i]) > NEAR_IN_EACH;
            if !substitution {
                let gain;
                (step, gain) = self.newton(phase, &excess, lack);
                self.mind_known_phases(phase, &mut here, &mut step, gain)?;
                let length = blend.largest(|i| step.amounts[i]);
                let is_above = distance > CLEARLY_ABOVE + 2.0 * gain && length < STEP_ABOVE;
                let is_below = distance < -CLEARLY_BELOW && gain < -SURE_SHARE * distance;
                if is_above || (length < STEP_BELOW && (is_below || gain < LEAST_GAIN)) {
                    last = Some(here);
                    break;
                }
            }
            // The first substitution changes the composition too much for the density to follow it in a line.
            last = (count > 0 || !substitution).then_some(here);
            enrichment = blend.each(|i| enrichment[i] + step.amounts[i]);
        }
        let gap = libm::log(phase.cohesion() / tested.cohesion());
        // A trial that is above the plane only ever serves as a start.
        last.filter(|last| phase.stiffness() > 0.0 && (last.distance > CLEARLY_ABOVE || !phase.is_false(blend)))
            .map(|last| Trial { gap, ..last })
    }

    /// The step of successive substitution.
    #[inline(never)]
    fn substitute(&self, phase: &Phase<N>, excess: &[f64; N], lack: f64) -> Step<N> {
        let (blend, limit) = (self.blend, (LONGEST_IN_OMEGA / phase.omega).min(LONGEST_IN_LN_OMEGA));
        let omega = (lack / phase.stiffness().max(f64::MIN_POSITIVE)).clamp(-limit, limit);
        let moved = blend.each(|i| excess[i] + phase.by_density[i] * omega);
        let mean = blend.sum(|i| phase.x[i] * moved[i]);
        Step { amounts: blend.each(|i| mean - moved[i]), omega }
    }

    /// Newton's step in the concentrations, and twice what it gains; that is infinite unless a parabola can be trusted.
    fn newton(&self, phase: &mut Phase<N>, excess: &[f64; N], lack: f64) -> (Step<N>, f64) {
        let (blend, distance) = (self.blend, self.blend.sum(|i| phase.x[i] * excess[i]) + lack);
        let downhill = blend.each(|i| distance - excess[i]);
        phase.curve(blend);
        let ideal = blend.each(|i| 1.0 / phase.x[i]);
        let (moles, is_convex) = solve_descent(blend.count(), (&phase.hessian, &ideal), downhill);
        // With no parabola to go by, only the valley's floor shows where a minimum lies, so the composition goes first.
        if let Some(step) = (!is_convex && lack.abs() < OFF_VALLEY).then(|| self.substitute(phase, excess, 0.0))
            && blend.largest(|i| step.amounts[i]) > OFF_VALLEY
        {
            return (step, f64::INFINITY);
        }
        let (compression, omega) = (blend.sum(|i| moles[i]), blend.sum(|i| moles[i] * phase.omega_slopes[i]));
        let step = Step { amounts: blend.each(|i| moles[i] * ideal[i] - compression), omega };
        let mean = step.mean_square(blend, &phase.x).sqrt();
        let lengths = [omega.abs() * phase.omega, omega.abs(), mean, blend.largest(|i| step.amounts[i])];
        let limits = [LONGEST_IN_OMEGA, LONGEST_IN_LN_OMEGA, LONGEST_IN_MEAN, LONGEST_IN_EACH];
        let excess = lengths.iter().zip(limits).fold(1.0, |excess: f64, (length, most)| excess.max(length / most));
        let gain = if is_convex && excess == 1.0 { blend.sum(|i| moles[i] * downhill[i]) } else { f64::INFINITY };
        (step.scaled(1.0 / excess), gain)
    }

    /// Gives `None` if the trial is falling into a known phase's bowl. Otherwise the step may go halfway to such a
    /// phase and no further: a minimum under the plane is wider than that, so it cannot be leapt over.
    fn mind_known_phases(&self, phase: &Phase<N>, here: &mut Trial<N>, step: &mut Step<N>, gain: f64) -> Option<()> {
        let (blend, full) = (self.blend, *step);
        for known in self.known {
            let amounts = blend.each(|i| here.enrichment[i] - known.enrichment[i]);
            let offset = Step { amounts, omega: libm::log(here.omega / known.phase.omega) };
            let dot = |a: &Step<N>, b: &Step<N>| {
                a.omega * b.omega + blend.sum(|i| 0.5 * (phase.x[i] + known.phase.x[i]) * a.amounts[i] * b.amounts[i])
            };
            let (square, along) = (dot(&offset, &offset), dot(&offset, &full));
            let (now, next) = (square.sqrt(), (square + 2.0 * along + dot(&full, &full)).abs().sqrt());
            let is_returning = next < (RETURN_SHARE * now).min(RETURN_REACH)
                && (2.0 * here.distance - gain).abs() < PARABOLA * gain + self.noise
                && known.is_locally_stable
                && known.phase.stiffness() > SOFT;
            (now > RESOLVED && !is_returning).then_some(())?;
            here.separation = here.separation.min(now);
            *step = step.scaled(1.0 / (-2.0 * dot(&offset, step) / square).max(1.0));
        }
        Some(())
    }
}

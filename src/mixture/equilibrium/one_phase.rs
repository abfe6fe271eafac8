//! The feed as one phase, by Newton's method in ln T and ln ρ.

use super::newton::{PLAIN, RETREAT};
use super::split::LIQUID;
use crate::eos::Ideal;
use crate::math::{Truth, separately};
use crate::mixture::model::{Blend, Layout, Phase, R};
use crate::properties::point::Point;
use crate::types::property::Property::{self, *};

/// A step this short is rounding. After one under `LAST_STEP` only rounding is left, which ill-conditioning may lift
/// to `NOISY_STEP`.
const STEP: f64 = 1e-14;
const LAST_STEP: f64 = 1e-8;
const NOISY_STEP: f64 = 1e-10;
/// After a step this short the next point may well be the answer, so in lanes it gets every property.
const NEARLY_DONE: f64 = 1e-6;
/// The longest step in ln T, and in ln ρ of a gas and of a liquid.
const LONGEST_IN_T: f64 = 0.2;
const LONGEST_IN_RHO: [f64; 2] = [0.6, 0.15];
/// Two phases too alike to be resolved come back as one, whose ∂p/∂ρ over RT is as low as this.
const LEAST_STIFFNESS: f64 = -1e-4;
/// A step that has left the stable states is tried again in part, unless it is this short.
const SHORTEST_RETRY: f64 = 0.05;

#[derive(Clone, Copy, Default)]
pub struct Iterate<T> {
    /// The T and ω that the `step` in their logarithms leaves from.
    pub from: [T; 2],
    pub step: [T; 2],
    /// The size of the last step that Newton's method asked for; NaN once the iteration is lost.
    pub size: T,
}

impl Iterate<f64> {
    /// Takes a guess of T and ω, for whichever the inputs do not give.
    pub fn new<const N: usize>(feed: &Phase<N>, inputs: [(Property, f64); 2], mut from: [f64; 2]) -> Self {
        for (property, value) in inputs {
            match property {
                Temperature => from[0] = value,
                Density => from[1] = feed.omega_at(value),
                _ => {}
            }
        }
        let is_given = matches!(inputs, [(Temperature, _), (Density, _)]);
        Self { from, step: [0.0; 2], size: if is_given { 0.0 } else { 1.0 } }
    }
}

impl<T: Layout> Iterate<T> {
    /// Sums the feed's terms a step further on, and works out the next. Returns the point, and whether it is the answer.
    #[cfg_attr(optimized, inline(always))]
    pub fn advance<const N: usize>(
        &mut self,
        (blend, mixing_entropy): (&Blend<N>, f64),
        feed: &mut Phase<N, T>,
        inputs: [(Property, T); 2],
    ) -> (Point<T>, T::Truth) {
        separately!(self.size, {
            let Self { from, step, size: last_size } = *self;
            let (t, omega) = (from[0].mul_add(step[0], from[0]), from[1].mul_add(step[1], from[1]));
            feed.sum(blend, t, omega);
            let (has, zero) = (|property: Property| inputs[0].0 == property || inputs[1].0 == property, t.like(0.0));
            let with_entropy = (T::STATES > 1 && last_size.below(NEARLY_DONE).any()) || has(Entropy);
            let ideal = match with_entropy || has(Enthalpy) || has(InternalEnergy) {
                true => T::ideal_gas((blend.fluids(), &blend.feed), t, with_entropy),
                false => Ideal::filled(zero),
            };
            let point = feed.point_with(ideal, with_entropy.then_some(mixing_entropy));

            let [dt, drho] = point.step_towards(R / blend.molar_mass(), inputs);
            let (size, is_stable) = (dt.abs() + drho.abs(), point.stiffness.above(LEAST_STIFFNESS));
            let rounding = T::select(last_size.below(LAST_STEP), zero + NOISY_STEP, zero + STEP);
            let [gas, liquid] = LONGEST_IN_RHO;
            let drho = T::select(omega.above(PLAIN[LIQUID]), drho.within(-liquid, liquid), drho.within(-gas, gas));
            let next = [(t, dt.within(-LONGEST_IN_T, LONGEST_IN_T)), (omega, drho)];
            for k in 0..2 {
                self.from[k] = T::select(is_stable, next[k].0, from[k]);
                self.step[k] = T::select(is_stable, next[k].1, step[k] * RETREAT);
            }
            let may_retry = (step[0].abs() + step[1].abs()).above(SHORTEST_RETRY);
            self.size = T::select(is_stable, size, T::select(may_retry, last_size, zero + f64::NAN));
            (point, is_stable & last_size.below(NEARLY_DONE) & rounding.exceeds(size))
        })
    }
}

//! Two phases in equilibrium, by Newton's method on all unknowns at once, with any two `Condition`s.

use super::conditions::Condition;
use super::split::{CLOSE, LIQUID, SHARE, Split, THETA, VAPOR};
use super::two_phases::{CONSTANT, TwoPhases};
use crate::math::{Number, Truth, fold, separately};
use crate::mixture::model::Layout;
use crate::types::property::Property::{self, *};

/// For one state, and for lanes, which all wait for the slowest.
const MAX_STEPS: [usize; 2] = [30, 10];
/// How many steps may leave the stable states. One that pushes in vain against a share's end counts for more.
const MAX_STRAYS: f64 = 4.0;
const VAIN_PUSH: f64 = 2.0;
/// The part of a step that is tried again when it has left the stable states.
pub(super) const RETREAT: f64 = 0.4;
/// A residual this small is rounding. One that stops falling is accepted up to `NOISY_RESIDUAL`.
const RESIDUAL: f64 = 1e-13;
const NOISY_RESIDUAL: f64 = 1e-11;
/// Both shrink with the separation, down to this part. The pressures of `CLOSE` phases stay noisier.
const FINEST: f64 = 0.1;
const NOISY_ASYMMETRY: f64 = 1e-8;
/// A residual has stopped falling if it keeps this part of itself.
const STALLED: f64 = 0.2;
/// From this residual on, `CLOSE` phases have their pressures compared with care.
const NEARLY_SOLVED: f64 = 1e-6;
/// Phases of less separation have merged.
const MERGED: f64 = 1e-5;
/// A phase is plainly a liquid above the first ω, and a gas under the second.
pub(super) const PLAIN: [f64; 2] = [1.4, 0.6];
/// A liquid's pressure goes about as ρ to twice this power. Allowing for that saves a step now and then.
const LIQUID_CONVEXITY: f64 = 4.0;
const MOST_BEND: f64 = 0.4;
/// The longest step in ln ω of a thin gas, a dense gas and a liquid; in ln θ; and in a ln K.
const LONGEST_IN_OMEGA: [f64; 3] = [2.5, 0.5, 0.12];
const LONGEST_IN_THETA: f64 = 0.1;
const LONGEST_IN_K: f64 = 4.0;
/// Under this ω a gas is thin.
const THIN: f64 = 0.1;

impl<T: Layout, const N: usize> TwoPhases<'_, T, N> {
    /// As `converge`, for two inputs.
    #[cfg_attr(optimized, inline(always))]
    pub fn solve(&mut self, start: &Split<N, T>, [first, second]: [(Property, T); 2]) -> T::Truth {
        self.converge(start, &[Condition::Value(first), Condition::Value(second)]).0
    }

    /// Iterates from `start`. Returns whether it converged, and the number of steps.
    ///
    /// The two phases may still be one and the same, unstable, or on false roots.
    #[cfg_attr(optimized, inline(always))]
    pub fn converge(&mut self, start: &Split<N, T>, conditions: &[Condition<T, N>; 2]) -> (T::Truth, usize) {
        separately!(start.liquid_share, {
            let has = |wanted| conditions.iter().any(|it| matches!(*it, Condition::Value((own, _)) if own == wanted));
            let (is_caloric, with_entropy) = (has(Enthalpy) || has(InternalEnergy) || has(Entropy), has(Entropy));
            let zero = start.liquid_share.like(0.0);
            let (mut from, mut step, mut length) = (*start, Split::filled(zero), zero);
            let (mut is_solved, mut is_open) = (zero.truth(false), zero.truth(true));
            let (mut last_residual, mut strays, mut steps) = (zero + f64::INFINITY, zero, 0);
            loop {
                let mut at = from.moved(&step, length);
                let is_held = hold_shares(&mut at, &conditions[1]);
                self.evaluate(&at);
                if is_caloric {
                    self.set_ideal_gas(with_entropy);
                }
                let ((first, first_row), (second, second_row)) =
                    (self.residual(&conditions[0]), self.residual(&conditions[1]));
                let mut residual = self.imbalance().at_least(first.abs()).at_least(second.abs());
                let [liquid, vapor] = &self.phases;
                let is_valid =
                    liquid.stiffness().above(0.0) & vapor.stiffness().above(0.0) & self.pressure().above(0.0);
                let is_valid = is_valid & (residual + first + second).below(f64::INFINITY);

                let separation = at.separation(self.blend);
                let (fineness, mut noise) = (separation.within(FINEST, 1.0), zero + NOISY_RESIDUAL);
                if T::STATES == 1 && (is_valid & separation.below(CLOSE) & residual.below(NEARLY_SOLVED)).any() {
                    (residual, noise) = self.compare_pressures_closely(residual, separation);
                }
                let is_stalled = residual.exceeds(last_residual * STALLED);
                let is_rounding = (fineness * RESIDUAL).exceeds(residual)
                    | (is_stalled & (fineness * noise).exceeds(residual.at_least(last_residual)));
                is_solved = is_solved | (is_open & is_valid & is_rounding);
                strays =
                    strays + T::select(is_valid, T::select(is_held & is_stalled, zero + VAIN_PUSH, zero), zero + 1.0);
                is_open = is_open & !is_solved & !strays.above(MAX_STRAYS) & separation.above(MERGED);
                is_open = is_open & (is_valid | zero.truth(steps > 0));
                steps += 1;
                if !is_open.any() || steps == MAX_STEPS[usize::from(T::STATES > 1)] {
                    return (is_solved, steps - 1);
                }

                // States that are not open stay where they are.
                let (next, is_advancing) = (self.step([first_row, second_row]), is_open & is_valid);
                from.merge(is_valid, &at);
                step.merge(is_advancing, &next);
                let damping = self.damp(&mut step, is_advancing);
                length = T::select(is_advancing, damping, T::select(is_open, length * RETREAT, zero));
                last_residual = T::select(is_valid, residual, last_residual);
            }
        })
    }

    /// Returns the residual, now with the pressures' part over the separation squared, and the noise to allow in it.
    #[cfg_attr(optimized, inline(always))]
    fn compare_pressures_closely(&mut self, residual: T, separation: T) -> (T, T) {
        let (excess, asymmetry) = self.pressure_excess_of_close_phases();
        self.equilibrium[0][CONSTANT] = self.equilibrium[0][CONSTANT] + (excess - self.pressure_excess());
        let noise = if residual.below(FINEST * NOISY_RESIDUAL).any() { NOISY_ASYMMETRY } else { NOISY_RESIDUAL };
        (residual.at_least(asymmetry.abs() / (separation * separation)), residual.like(noise))
    }

    /// Bends a new step for the liquid's convexity, and returns the part of it that may be taken.
    #[cfg_attr(optimized, inline(always))]
    fn damp(&self, step: &mut Split<N, T>, is_new: T::Truth) -> T {
        let (own, one) = (step.free[LIQUID], step.liquid_share.like(1.0));
        let bent = own / ((own * LIQUID_CONVEXITY).within(-MOST_BEND, MOST_BEND) + 1.0);
        step.free[LIQUID] = T::select(is_new & self.are_plain(), bent, own);
        let mut excess = one.at_least((step.free[THETA] / self.at.free[THETA]).abs() * (1.0 / LONGEST_IN_THETA));
        for place in [LIQUID, VAPOR] {
            let ([thin, gas, liquid], omega) = (LONGEST_IN_OMEGA, self.phases[place].omega);
            let limit = T::select(omega.below(PLAIN[LIQUID]), one * gas, one * liquid);
            excess = excess.at_least(step.free[place].abs() / T::select(omega.below(THIN), one * thin, limit));
        }
        fold!(self.blend.indices(), excess, |most, i| most.at_least(step.ln_k[i].abs() * (1.0 / LONGEST_IN_K)))
            .inverse()
    }

    /// Whether the phases are plainly a liquid and a gas.
    #[cfg_attr(optimized, inline(always))]
    pub fn are_plain(&self) -> T::Truth {
        self.phases[LIQUID].omega.above(PLAIN[LIQUID]) & self.phases[VAPOR].omega.below(PLAIN[VAPOR])
    }
}

/// Keeps the shares between 0 and 1, and exactly at a value that the condition gives them. Returns where they had left.
#[cfg_attr(optimized, inline(always))]
fn hold_shares<T: Number, const N: usize>(at: &mut Split<N, T>, condition: &Condition<T, N>) -> T::Truth {
    let [liquid, vapor] = at.shares();
    at.set_shares([liquid.within(0.0, 1.0), vapor.within(0.0, 1.0)]);
    let Condition::Value((property @ (Quality | MolarQuality), quality)) = *condition else {
        return liquid.below(0.0) | vapor.below(0.0);
    };
    let is_given = quality.truth(property == MolarQuality) | !(quality.above(0.0) & quality.below(1.0));
    at.set_shares([T::select(is_given, -quality + 1.0, at.liquid_share), T::select(is_given, quality, at.free[SHARE])]);
    quality.truth(false)
}

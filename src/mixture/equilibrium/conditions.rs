//! What fixes a two-phase state besides equilibrium, and the properties of the two phases together.

use super::split::{LIQUID, SHARE, Split, THETA, VAPOR};
use super::two_phases::{CONSTANT, Row, SIGNS, TwoPhases, dot, scaled, with};
use crate::math::separately;
use crate::mixture::model::{Layout, R};
use crate::properties::point::Point;
use crate::types::property::Property::{self, *};

#[derive(Clone, Copy)]
pub enum Condition<'a, T, const N: usize> {
    /// Per kilogram, in the components' own reference states. A quality is the second of two conditions.
    Value((Property, T)),
    /// The unknowns lie in the plane with this normal and offset.
    Plane(&'a Split<N, T>, T),
}

/// Residuals of h and u are over this times RT, and those of s over this times R: about the size of their terms.
const CALORIC_SCALE: f64 = 50.0;
/// In a liquid the last digits of ρ are many of p, so the scale of p takes in this part of ρ ∂p/∂ρ.
pub const STIFF_SHARE: f64 = 1e-2;
/// Keeps the scale of a tiny Q from overflowing.
const LEAST_SPREAD: f64 = 1e-100;

impl<T: Layout, const N: usize> TwoPhases<'_, T, N> {
    /// Sets the feed's ideal gas, which h, s and u need. The phases' add up to it.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn set_ideal_gas(&mut self, with_entropy: bool) {
        self.ideal = T::ideal_gas((self.blend.fluids(), &self.blend.feed), self.temperature(), with_entropy);
    }

    /// One phase's part in a total per mole, and its row: the volume; h/R, u/R or s/R less the ideal gas's; or what
    /// the phase has over its due if the quality is `origin`.
    #[cfg_attr(optimized, inline(always))]
    fn part(&self, place: usize, property: Property, origin: T) -> (T, Row<T>) {
        let (blend, phase, f) = (self.blend, &self.phases[place], &self.phases[place].sums);
        let (t, zero, lack) = (phase.t, origin.like(0.0), -origin + place as f64);
        let mut by_amount = [zero; N];
        let (value, by_state) = match property {
            Density => {
                let volume = phase.density.inverse();
                by_amount = [-volume; N];
                (volume, [-volume, zero])
            }
            Enthalpy | InternalEnergy => {
                let work = if property == Enthalpy { 1.0 } else { 0.0 };
                for j in blend.indices() {
                    by_amount[j] = (phase.by_cooling[j] - f.t + (phase.by_density[j] - f.d) * work) * t;
                }
                let excess = f.t + phase.compressibility() * work;
                (excess * t, [(f.dt + f.dd * work) * t, (f.tt + f.dt * work - excess) * t])
            }
            Entropy => {
                let (ln_x, mut excess) = (blend.ln(phase.x), f.t - f.f);
                for j in blend.indices() {
                    excess = excess - phase.x[j] * ln_x[j];
                }
                for j in blend.indices() {
                    by_amount[j] = phase.by_cooling[j] - phase.potentials[j] - ln_x[j] - (excess + 1.0);
                }
                (excess - phase.density.ln(), [-phase.thermal(), f.tt - f.t])
            }
            Quality => {
                let weight = lack * (1.0 / self.molar_mass);
                for j in blend.indices() {
                    by_amount[j] = (-phase.molar_mass + blend.molar_masses[j]) * weight;
                }
                (phase.molar_mass * weight, [zero; 2])
            }
            _ => return (lack, [zero; 5]),
        };
        (value, self.row(place, &by_amount, by_state))
    }

    /// An input property of the whole, and its row. A quality is counted from `origin`, so that the first drops keep
    /// their digits.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn measure(&self, property: Property, origin: T) -> (T, Row<T>) {
        separately!(origin, {
            let (t, zero, r) = (self.temperature(), origin.like(0.0), origin.like(R / self.molar_mass));
            let (mut total, mut row, per_theta) = (zero, [zero; 5], -self.at.free[THETA].inverse());
            match property {
                Temperature => return (t, [zero, zero, t * per_theta, zero, zero]),
                Pressure => return (self.pressure(), self.pressure_row(self.softer_phase())),
                Enthalpy | InternalEnergy => {
                    (total, row[THETA]) = (self.ideal.enthalpy - t, self.ideal.cv * t * per_theta)
                }
                Entropy => (total, row[THETA]) = (self.ideal.entropy, self.ideal.cv * per_theta),
                _ => {}
            }
            for (place, sign) in SIGNS {
                let (share, (value, own)) = (self.at.shares()[place], self.part(place, property, origin));
                (total, row) = (total + share * value, with(row, share, &own));
                row[SHARE] = row[SHARE] + value * sign;
            }
            match property {
                Density => {
                    let rho = total.inverse() * self.molar_mass;
                    (rho, scaled(&row, -rho / total))
                }
                Quality | MolarQuality => (total, row),
                _ => (total * r, scaled(&row, r)),
            }
        })
    }

    /// The relative amount by which the condition is missed, and its row with that added in.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn residual(&self, condition: &Condition<T, N>) -> (T, Row<T>) {
        separately!(self.sum_excess, {
            let (residual, mut row) = match *condition {
                Condition::Plane(normal, offset) => (normal.dot(&self.at) - offset, self.row_along(normal)),
                Condition::Value((property, target)) => {
                    let (value, row) = self.measure(property, target);
                    let (residual, slope) = self.relative(property, value, target);
                    (residual, scaled(&row, slope))
                }
            };
            row[CONSTANT] = row[CONSTANT] + residual;
            (residual, row)
        })
    }

    /// A measure of `value` less `target` that is nearly linear in the unknowns, and its derivative by the value.
    #[cfg_attr(optimized, inline(always))]
    fn relative(&self, property: Property, value: T, target: T) -> (T, T) {
        let (one, caloric) = (value.like(1.0), CALORIC_SCALE * R / self.molar_mass);
        let scale = match property {
            Pressure => {
                let softer = &self.phases[self.softer_phase()];
                let cushion = softer.ideal_pressure() * (softer.stiffness().at_least(one) - 1.0) * STIFF_SHARE;
                return (((value + cushion) / (target + cushion)).ln(), (value + cushion).inverse());
            }
            Density => {
                // The volume is linear in the share and its logarithm in ln ω; this lies between the two.
                let ratio = target / value;
                let root = ratio.at_least(one).sqrt();
                return (T::select(ratio.above(1.0), (one - root) * 2.0, one - ratio), ratio / (value * root));
            }
            Quality | MolarQuality => {
                // So that a share of 1e-9 is met as closely, for its size, as one of a half.
                let spread = target * (one - target) * 4.0;
                let slope = T::select(spread.above(0.0), spread.at_least(one * LEAST_SPREAD).inverse(), one);
                return (value * slope, slope);
            }
            Temperature => value,
            Entropy => one * caloric,
            _ => self.temperature() * caloric,
        };
        ((value - target) / scale, scale.inverse())
    }

    /// (∂of/∂by) at constant `constant`, with equilibrium kept. h, s and u need `set_ideal_gas` first.
    #[cfg_attr(optimized, inline(always))]
    pub fn derivative(&self, of: Property, by: Property, constant: Property) -> T {
        separately!(self.sum_excess, {
            let origin = self.at.free[SHARE];
            let direction = self.response(&self.measure(by, origin).1, &self.measure(constant, origin).1);
            dot(&self.measure(of, origin).1, &direction)
        })
    }

    /// Both phases together, per kilogram. Its derivatives are those with equilibrium kept.
    #[cfg_attr(optimized, inline(always))]
    pub fn point(&mut self) -> Point<T> {
        separately!(self.sum_excess, {
            self.set_ideal_gas(true);
            let (blend, zero, [liquid_share, vapor_share]) = (self.blend, self.sum_excess.like(0.0), self.at.shares());
            let ((t, by_t), (rho, by_rho)) = (self.measure(Temperature, zero), self.measure(Density, zero));
            let ((p, by_p), (u, by_u)) = (self.measure(Pressure, zero), self.measure(InternalEnergy, zero));
            let (warming, compression) = (self.response(&by_t, &by_rho), self.response(&by_rho, &by_t));
            let z = p / (rho * t * (R / self.molar_mass));
            let thermal = dot(&by_p, &warming) * z * t / p;
            // A nearly pure feed's is smaller than its rounding.
            let stiffness = (dot(&by_p, &compression) * z * rho / p).at_least(zero);

            let softer = &self.phases[self.softer_phase()];
            let (mut enrichment, mut gibbs) = (softer.x, (z / softer.compressibility()).ln());
            for i in blend.indices() {
                enrichment[i] = enrichment[i] * (1.0 / blend.feed[i]);
            }
            let enrichment = blend.ln(enrichment);
            for i in blend.indices() {
                gibbs = gibbs + (enrichment[i] + softer.potentials[i]) * blend.feed[i];
            }
            let vapor_mass = vapor_share * self.phases[VAPOR].molar_mass;
            Point {
                t,
                p,
                rho,
                h: u + p / rho,
                s: self.measure(Entropy, zero).0,
                u,
                quality: vapor_mass / (vapor_mass + liquid_share * self.phases[LIQUID].molar_mass),
                // At a critical point it is lost in rounding too, but never under the ideal gas's.
                cv: dot(&by_u, &warming).at_least(self.ideal.cv * (R / self.molar_mass)),
                z,
                stiffness,
                thermal,
                h_slope: stiffness - thermal,
                u_slope: z - thermal,
                gibbs,
            }
        })
    }
}

impl<const N: usize> TwoPhases<'_, f64, N> {
    /// How far a property lies above the input. For a quality this keeps the digits of the first drops.
    pub fn excess(&mut self, (property, value): (Property, f64)) -> f64 {
        self.set_ideal_gas(true);
        self.measure(property, value).0 - if matches!(property, Quality | MolarQuality) { 0.0 } else { value }
    }

    /// The larger of the inputs' relative residuals.
    pub fn misfit(&mut self, inputs: [(Property, f64); 2]) -> f64 {
        self.set_ideal_gas(true);
        let [first, second] = inputs.map(|input| self.residual(&Condition::Value(input)).0.abs());
        first.max(second)
    }

    /// (∂of/∂by) along the line of a quality. T leads, since `by` may stand still.
    pub fn derivative_along(&mut self, quality: Property, of: Property, by: Property) -> f64 {
        self.set_ideal_gas(true);
        self.derivative(of, Temperature, quality) / self.derivative(by, Temperature, quality)
    }
}

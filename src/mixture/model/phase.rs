//! One homogeneous phase, with its derivatives by the components' amounts: Kunz and Wagner (2012), eq. (16), (17),
//! and appendix B.
//!
//! F = n·f is the residual Helmholtz energy over RT of n moles. It depends on the amounts directly, and
//! through ln ω and ln θ. Derivatives by amounts are at constant T and volume, for one mole in all.

#![allow(clippy::needless_range_loop, reason = "the indices are those of the formulas")]

use super::blend::{Blend, SMALL};
use super::layout::{Layout, Part, isotherm};
use super::rules::{R, Rule};
use crate::eos::{Ideal, Residual};
use crate::fluids::departures::DEPARTURES;
use crate::math::linear::Factors;
use crate::math::{Number, each, fold, separately};
use crate::properties::point::Point;

/// By this part of its ideal value the curvature may be negative, for rounding at a critical point.
const CURVATURE_SLACK: f64 = 1e-9;

/// Each method that fills in fields needs those before them.
#[derive(Clone)]
pub struct Phase<const N: usize, T = f64> {
    /// The mole fractions, which are positive and add up to 1.
    pub x: [T; N],
    // From `compose`:
    pub molar_mass: T,
    pub reducing_temperature: T,
    /// In m³/mol.
    pub reducing_volume: T,
    /// ∂ln θ/∂n_i
    pub theta_slopes: [T; N],
    /// ∂ln ω/∂n_i
    pub omega_slopes: [T; N],
    components: [Part<T>; N],
    departures: [Part<T>; DEPARTURES.len()],
    // From `sum`:
    pub t: T,
    pub omega: T,
    /// In mol/m³.
    pub density: T,
    pub sums: Residual<T>,
    // From `differentiate`:
    /// The derivatives by n_i at constant ω and θ: the departures' part of F's, and all of d's and t's.
    direct: [[T; 3]; N],
    /// F_i = ∂F/∂n_i; the fugacity is x_i ρRT exp(F_i).
    pub potentials: [T; N],
    /// ∂F_i/∂ln ρ
    pub by_density: [T; N],
    /// −∂F_i/∂ln T
    pub by_cooling: [T; N],
    // From `curve`:
    /// ∂F_i/∂n_j
    pub hessian: [[T; N]; N],
}

/// x_i and x_j over β² x_i + x_j. In these the reducing functions' derivatives stay finite for any trace.
#[cfg_attr(optimized, inline(always))]
fn shares<T: Number>(skew: f64, x_i: T, x_j: T) -> [T; 2] {
    let scale = (x_i * skew + x_j).inverse();
    [x_i * scale, x_j * scale]
}

/// As `separately`, except for one state of a small blend, where a call costs more than it saves.
#[cfg_attr(optimized, inline(always))]
pub fn apart_if_large<T: Number, const N: usize, R>(zero: T, body: impl FnOnce() -> R) -> R {
    if N * T::STATES > SMALL { zero.call(body) } else { body() }
}

impl<T: Layout, const N: usize> Phase<N, T> {
    /// All zeros, as a constant that the compiler can write in place.
    #[cfg_attr(optimized, inline(always))]
    pub fn unset(like: T) -> Self {
        let zero = like.like(0.0);
        let part = Part { weight: zero, values: [zero; 3] };
        Self {
            x: [zero; N],
            molar_mass: zero,
            reducing_temperature: zero,
            reducing_volume: zero,
            theta_slopes: [zero; N],
            omega_slopes: [zero; N],
            components: [part; N],
            departures: [part; _],
            t: zero,
            omega: zero,
            density: zero,
            sums: Residual::filled(zero),
            direct: [[zero; 3]; N],
            potentials: [zero; N],
            by_density: [zero; N],
            by_cooling: [zero; N],
            hessian: [[zero; N]; N],
        }
    }

    /// Sets the fractions, and what depends on them alone.
    #[cfg_attr(optimized, inline(always))]
    pub fn compose(&mut self, blend: &Blend<N>, x: &[T; N]) {
        separately!(x[0], {
            let zero = x[0].like(0.0);
            // ∂Y/∂x_i of the reducing temperature and volume.
            let mut slopes = [[zero; 2]; N];
            for i in blend.indices() {
                let mut own = [x[i] * blend.rule(i, i).sizes[0], x[i] * blend.rule(i, i).sizes[1]];
                for j in 0..i {
                    let Rule { skews, sizes, .. } = blend.rule(i, j);
                    for k in 0..2 {
                        let [u, w] = shares(skews[k], x[i], x[j]);
                        let (even, lean) = ((u + w) * sizes[k], u * w * (sizes[k] * (1.0 - skews[k])));
                        (own[k], slopes[j][k]) = (own[k] + (even + lean) * x[j], slopes[j][k] + (even - lean) * x[i]);
                    }
                }
                slopes[i] = own;
            }
            let [mut temperature, mut volume, mut mass] = [zero; 3];
            for i in blend.indices() {
                (temperature, volume) = (temperature + slopes[i][0] * x[i], volume + slopes[i][1] * x[i]);
                (mass, self.x[i], self.components[i].weight) = (mass + x[i] * blend.molar_masses[i], x[i], x[i]);
            }
            // Each Y is homogeneous of degree 2, so it is half of Σ x_i ∂Y/∂x_i.
            (self.reducing_temperature, self.reducing_volume, self.molar_mass) =
                (temperature * 0.5, volume * 0.5, mass);
            let (per_temperature, per_volume) = (self.reducing_temperature.inverse(), self.reducing_volume.inverse());
            for i in blend.indices() {
                self.theta_slopes[i] = slopes[i][0] * per_temperature - 2.0;
                self.omega_slopes[i] = slopes[i][1] * per_volume - 1.0;
            }
            for part in &mut self.departures[..blend.departures().len()] {
                part.weight = zero;
            }
            for (i, j, rule) in blend.links() {
                let part = &mut self.departures[rule.departure];
                part.weight = part.weight + x[i] * x[j] * rule.weight;
            }
        })
    }

    /// Takes sums that were made elsewhere.
    #[cfg_attr(optimized, inline(always))]
    pub fn adopt(&mut self, t: T, omega: T, sums: Residual<T>) {
        (self.t, self.omega, self.density, self.sums) = (t, omega, omega / self.reducing_volume, sums);
    }

    /// Sums every component's terms.
    #[cfg_attr(optimized, inline(always))]
    pub fn sum(&mut self, blend: &Blend<N>, t: T, omega: T) {
        let at = [omega, self.reducing_temperature / t];
        let sums = T::residual((blend.fluids(), blend.departures()), [&mut self.components, &mut self.departures], at);
        self.adopt(t, omega, sums);
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn evaluate(&mut self, blend: &Blend<N>, t: T, omega: T) {
        separately!(t, {
            self.sum(blend, t, omega);
            self.differentiate(blend);
        })
    }

    /// The chain rule for the first derivatives by amounts.
    #[cfg_attr(optimized, inline(always))]
    pub fn differentiate(&mut self, blend: &Blend<N>) {
        separately!(self.t, {
            let (mut whole, Residual { d, dd, t, dt, tt, .. }) = ([self.t.like(0.0); 3], self.sums);
            for Part { weight, values } in &self.departures[..blend.departures().len()] {
                whole =
                    [whole[0] - values[0] * *weight, whole[1] - values[1] * *weight, whole[2] - values[2] * *weight];
            }
            for i in blend.indices() {
                let own = &self.components[i].values;
                self.direct[i] = [whole[0], whole[1] + own[1], whole[2] + own[2]];
            }
            for (i, j, rule) in blend.links() {
                for order in 0..3 {
                    let value = self.departures[rule.departure].values[order] * rule.weight;
                    self.direct[i][order] = self.direct[i][order] + value * self.x[j];
                    self.direct[j][order] = self.direct[j][order] + value * self.x[i];
                }
            }
            for i in blend.indices() {
                let (a, c, direct) = (self.omega_slopes[i], self.theta_slopes[i], self.direct[i]);
                self.potentials[i] = a * d + c * t + direct[0] + self.components[i].values[0];
                self.by_density[i] = a * dd + c * dt + direct[1];
                self.by_cooling[i] = a * dt + c * tt + direct[2];
            }
        })
    }

    /// The chain rule for the second derivatives.
    #[cfg_attr(optimized, inline(always))]
    pub fn curve(&mut self, blend: &Blend<N>) {
        separately!(self.t, {
            let Residual { d, t, .. } = self.sums;
            let scales = [t / self.reducing_temperature, d / self.reducing_volume];
            // What the pairs add to the diagonal.
            let mut along = [[d.like(0.0); 2]; N];
            for i in blend.indices() {
                // The second derivatives of ln ω and ln θ are Y_ij/Y, less products of the first that go in here.
                let (a, c, direct) = (self.omega_slopes[i], self.theta_slopes[i], self.direct[i]);
                let (with_a, with_c) = (direct[1] - (a + 1.0) * d, direct[2] - (c + 2.0) * t);
                let constant = -((c + 1.0) * (t + t) + a * d + direct[0]);
                for j in 0..i + 1 {
                    let chained = a * self.by_density[j] + c * self.by_cooling[j] - self.direct[j][0];
                    let mut entry = with_a * self.omega_slopes[j] + with_c * self.theta_slopes[j] + constant + chained;
                    let rule = blend.rule(i, j);
                    let mut across = [scales[0] * rule.sizes[0], scales[1] * rule.sizes[1]];
                    for k in (0..2).filter(|_| j < i) {
                        let ([u, w], skew) = (shares(rule.skews[k], self.x[i], self.x[j]), rule.skews[k]);
                        let lean = across[k] * (2.0 - 2.0 * skew);
                        across[k] = (u + w) * across[k] - u * w * (w - 0.5) * lean;
                        (along[i][k], along[j][k]) =
                            (along[i][k] + w * w * w * lean, along[j][k] - u * u * u * lean * skew);
                    }
                    entry = entry + (across[0] + across[1]) + self.departures[rule.departure].values[0] * rule.weight;
                    (self.hessian[i][j], self.hessian[j][i]) = (entry, entry);
                }
            }
            for i in blend.indices() {
                self.hessian[i][i] = self.hessian[i][i] + (along[i][0] + along[i][1]);
            }
        })
    }

    /// Whether no small change of density or composition lowers the energy: ∂ln f_i/∂n_j is positive definite.
    #[cfg_attr(optimized, inline(always))]
    pub fn is_locally_stable(&self, blend: &Blend<N>) -> T::Truth {
        separately!(self.t, {
            let ideal = each!(blend.indices(), self.t, |i| self.x[i].inverse() * (1.0 + CURVATURE_SLACK));
            Factors::new(blend.count(), &self.hessian, &ideal).is_positive_definite
        })
    }

    /// The second derivative of the whole Helmholtz energy over RT, along a change of the amounts.
    #[cfg_attr(optimized, inline(always))]
    pub fn curvature_along(&self, blend: &Blend<N>, change: &[T; N]) -> T {
        fold!(blend.indices(), self.t.like(0.0), |sum, i| {
            let ideal = change[i] / self.x[i];
            let slope = fold!(blend.indices(), ideal, |slope, j| slope + self.hessian[i][j] * change[j]);
            sum + slope * change[i]
        })
    }

    /// The same per volume, in the phase that has these concentrations. It becomes that phase.
    #[cfg_attr(optimized, inline(always))]
    pub fn curvature_at(&mut self, blend: &Blend<N>, t: T, concentrations: [T; N], change: &[T; N]) -> T {
        let density = fold!(blend.indices(), t.like(0.0), |sum, i| sum + concentrations[i]);
        self.compose(blend, &each!(blend.indices(), t.like(0.0), |i| concentrations[i] / density));
        self.evaluate(blend, t, density * self.reducing_volume);
        self.curve(blend);
        self.curvature_along(blend, change) / density
    }

    /// Z
    #[cfg_attr(optimized, inline(always))]
    pub fn compressibility(&self) -> T {
        self.sums.d + 1.0
    }

    /// (∂p/∂ρ)/(RT)
    #[cfg_attr(optimized, inline(always))]
    pub fn stiffness(&self) -> T {
        self.compressibility() + self.sums.dd
    }

    /// (∂p/∂T)/(ρR)
    #[cfg_attr(optimized, inline(always))]
    pub fn thermal(&self) -> T {
        self.compressibility() - self.sums.dt
    }

    /// ρRT
    #[cfg_attr(optimized, inline(always))]
    pub fn ideal_pressure(&self) -> T {
        self.density * R * self.t
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn pressure(&self) -> T {
        self.ideal_pressure() * self.compressibility()
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn mass_density(&self) -> T {
        self.density * self.molar_mass
    }

    /// ω Tr, which goes as the molecules' attraction. Of two phases, the one that has more is the liquid. The mass
    /// density would not do: compressed argon is heavier than the liquid propane beside it.
    #[cfg_attr(optimized, inline(always))]
    pub fn cohesion(&self) -> T {
        self.omega * self.reducing_temperature
    }

    /// Per kilogram, given the ideal gas of this composition and, if s is to mean anything, its entropy of mixing over R.
    #[cfg_attr(optimized, inline(always))]
    pub fn point_with(&self, ideal: Ideal<T>, mixing_entropy: Option<f64>) -> Point<T> {
        let crowding = if let Some(mixing) = mixing_entropy { self.density.ln() - mixing } else { self.t.like(0.0) };
        Point::from_sums(self.molar_mass.inverse() * R, [self.t, self.mass_density(), crowding], ideal, self.sums)
    }
}

impl<const N: usize> Phase<N> {
    pub fn theta(&self) -> f64 {
        self.reducing_temperature / self.t
    }

    /// Of the composed phase at a density in kg/m³.
    pub fn omega_at(&self, rho: f64) -> f64 {
        rho * self.reducing_volume / self.molar_mass
    }

    /// `d`, `dd` and `ddd` of the composed phase.
    pub(super) fn isotherm(&self, blend: &Blend<N>, theta: f64, omega: f64) -> [f64; 3] {
        isotherm((blend.fluids(), blend.departures()), [&self.components, &self.departures], [omega, theta])
    }

    /// n ∂ln φ_i/∂n_j at constant T and p.
    #[inline(always)]
    pub fn fugacity_slopes(&self) -> impl Fn(usize, usize) -> f64 {
        let compliance = 1.0 / self.stiffness();
        move |i, j| self.hessian[i][j] + 1.0 - (1.0 + self.by_density[i]) * (1.0 + self.by_density[j]) * compliance
    }

    /// Σ x_i ln φ_i, to second order in what the density still lacks of the pressure `p`.
    pub fn residual_gibbs_energy(&self, p: f64) -> f64 {
        let z = p / self.ideal_pressure();
        self.sums.f + (z - 1.0) - libm::log(z)
    }

    /// Over RT, less that of the unmixed ideal gases at the same T and p.
    pub fn gibbs_energy(&self, blend: &Blend<N>, p: f64) -> f64 {
        self.residual_gibbs_energy(p) - blend.mixing_entropy(&self.x)
    }

    /// Per kilogram.
    #[inline(never)]
    pub fn point(&self, blend: &Blend<N>) -> Point<f64> {
        self.point_with(f64::ideal_gas((blend.fluids(), &self.x), self.t, true), Some(blend.mixing_entropy(&self.x)))
    }
}

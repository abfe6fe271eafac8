//! A solved state in the few quantities from which every property follows.

use crate::eos::{Ideal, Kernel, Residual};
use crate::math::{Lanes, Mask, Number, Real};
use crate::types::property::Property;

pub const OFF_DOME: f64 = -1.0;

/// Ratios whose terms both vanish with the density are taken at no lower a density than this.
pub const DENSITY_FLOOR: f64 = 1e-290;

/// A two-phase state fits the same formulas, with its equilibrium derivatives: in a pure fluid `stiffness` is 0.
#[derive(Clone, Copy, Debug)]
pub struct Point<N> {
    pub t: N,
    pub p: N,
    pub rho: N,
    pub h: N,
    pub s: N,
    pub u: N,
    pub quality: N,
    pub cv: N,
    /// p/(ρRT) = 1 + A0
    pub z: N,
    /// (∂p/∂ρ)/(RT) = 1 + A1
    pub stiffness: N,
    /// (∂p/∂T)/(ρR) = 1 + A2
    pub thermal: N,
    /// (∂h/∂ln ρ)/(RT) = A1 − A2. Kept apart, as subtracting the fields above would cancel in a gas.
    pub h_slope: N,
    /// (∂u/∂ln ρ)/(RT) = A0 − A2
    pub u_slope: N,
    /// ln(φZ), which in one phase is f + A0
    pub gibbs: N,
}

/// Builds a point field by field, with each of `$name` bound to that field of its source.
macro_rules! each_field {
    ($($name:ident = $source:ident),* => $value:expr) => {
        each_field!(@all [$($name $source)*] $value; t p rho h s u quality cv z stiffness thermal h_slope u_slope gibbs)
    };
    (@all $bindings:tt $value:expr; $($field:ident)*) => {
        Point { $($field: each_field!(@field $field $bindings $value),)* }
    };
    (@field $field:ident [$($name:ident $source:ident)*] $value:expr) => {{
        $(let $name = $source.$field;)*
        $value
    }};
}

impl<N: Number> Point<N> {
    /// Eq. (5), (8), (9), (11).
    #[cfg_attr(optimized, inline(always))]
    pub fn from_sums(r: N, [t, rho, ln_omega]: [N; 3], ideal: Ideal<N>, f: Residual<N>) -> Self {
        let Ideal { enthalpy, entropy, cv, .. } = ideal;
        let z = f.d + 1.0;
        Self {
            t,
            p: rho * (t * r) * z,
            rho,
            h: t.mul_add(f.d + f.t, enthalpy) * r,
            s: ((entropy - ln_omega) + (f.t - f.f)) * r,
            u: t.mul_add(f.t - 1.0, enthalpy) * r,
            quality: t.like(OFF_DOME),
            cv: (cv + (f.t - f.tt)) * r,
            z,
            stiffness: z + f.dd,
            thermal: z - f.dt,
            h_slope: f.dd + f.dt,
            u_slope: f.dt,
            gibbs: f.f + f.d,
        }
    }

    /// One of the seven properties that can be an input.
    #[cfg_attr(optimized, inline(always))]
    pub fn get(&self, property: Property) -> N {
        match property {
            Property::Temperature => self.t,
            Property::Pressure => self.p,
            Property::Density => self.rho,
            Property::Enthalpy => self.h,
            Property::Entropy => self.s,
            Property::InternalEnergy => self.u,
            _ => self.quality,
        }
    }

    /// Puts an input in place of its recomputed value, which is noisier: a cold liquid's p most of all.
    #[cfg_attr(optimized, inline(always))]
    pub fn set(&mut self, r: f64, property: Property, value: N) {
        match property {
            Property::Temperature => self.t = value,
            Property::Pressure => (self.p, self.z) = (value, value / (self.rho * self.t * r)),
            Property::Density => self.rho = value,
            Property::Enthalpy => self.h = value,
            Property::Entropy => self.s = value,
            Property::InternalEnergy => self.u = value,
            _ => self.quality = value,
        }
    }

    /// The derivatives of T, p, ρ, h, s or u by ln T and by ln ρ.
    #[cfg_attr(optimized, inline(always))]
    pub fn gradient(&self, r: f64, property: Property) -> [N; 2] {
        let (zero, rt) = (self.t.like(0.0), self.t * r);
        match property {
            Property::Temperature => [self.t, zero],
            Property::Pressure => [self.rho * rt * self.thermal, self.rho * rt * self.stiffness],
            Property::Density => [zero, self.rho],
            Property::Enthalpy => [self.t * self.cv + rt * self.thermal, rt * self.h_slope],
            Property::Entropy => [self.cv, self.thermal * -r],
            _ => [self.t * self.cv, rt * self.u_slope],
        }
    }

    /// Newton's steps in ln T and ln ρ towards the state with these two values.
    #[cfg_attr(optimized, inline(always))]
    pub fn step_towards(&self, r: f64, inputs: [(Property, N); 2]) -> [N; 2] {
        self.step_along(self, r, inputs)
    }

    /// The same with the gradients of another point.
    #[cfg_attr(optimized, inline(always))]
    pub fn step_along(&self, other: &Self, r: f64, [(first, a), (second, b)]: [(Property, N); 2]) -> [N; 2] {
        let ([a_t, a_rho], [b_t, b_rho]) = (other.gradient(r, first), other.gradient(r, second));
        let (da, db) = (a - self.get(first), b - self.get(second));
        let scale = a.like(1.0) / (a_t * b_rho - a_rho * b_t);
        [(da * b_rho - db * a_rho) * scale, (db * a_t - da * b_t) * scale]
    }
}

impl Point<f64> {
    pub const UNSOLVED: Self = each_field!(=> f64::NAN);

    pub fn is_two_phase(&self) -> bool {
        0.0 < self.quality && self.quality < 1.0
    }

    /// (∂of/∂by) at constant `constant`; not finite where `by` cannot change, or on overflow.
    pub fn derivative(&self, r: f64, of: Property, by: Property, constant: Property) -> f64 {
        if self.rho < DENSITY_FLOOR {
            // In an ideal gas it goes as a power of ρ, which two higher densities reveal.
            let [at_floor, at_double] = [1.0, 2.0].map(|times| {
                let (h_slope, u_slope) = (self.h_slope * times, self.u_slope * times);
                Self { rho: DENSITY_FLOOR * times, h_slope, u_slope, ..*self }.derivative(r, of, by, constant)
            });
            let power = if at_floor.is_normal() { libm::round(libm::log2(at_double / at_floor)) } else { 0.0 };
            return at_floor * libm::pow(self.rho / DENSITY_FLOOR, power);
        }
        let [c_t, c_rho] = self.gradient(r, constant);
        // Scaled, so that products of two low densities do not underflow.
        let size = c_t.abs().max(c_rho.abs());
        let change = |property| {
            let [by_t, by_rho] = self.gradient(r, property);
            by_t * (c_rho / size) - by_rho * (c_t / size)
        };
        change(of) / change(by)
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn spread<L: Lanes>(&self, simd: L::Simd) -> Point<Real<L>> {
        each_field!(value = self => Real::new(simd, value))
    }
}

impl<L: Lanes> Point<Real<L>> {
    /// The equation of state at (T, ρ), stable or not.
    #[cfg_attr(optimized, inline(always))]
    pub fn single_phase(r: f64, kernel: &mut impl Kernel<L>, t: Real<L>, rho: Real<L>) -> Self {
        kernel.set_temperature(t);
        let (ln_omega, ideal) = (kernel.ln_reduced_density(rho), kernel.ideal(true));
        Self::from_sums(t.constant(r), [t, rho, ln_omega], ideal, kernel.residual(rho))
    }

    /// Takes the lanes of `other` that `mask` marks.
    #[cfg_attr(optimized, inline(always))]
    pub fn merge(&mut self, mask: Mask<L>, other: &Self) {
        *self = each_field!(new = other, old = self => mask.select(new, old));
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn lane(&self, lane: usize) -> Point<f64> {
        each_field!(value = self => value.lane(lane))
    }
}

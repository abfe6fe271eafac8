//! The ideal-gas part.

use super::limits::MAX_MODES;
use crate::fluids::data::{FluidData, IdealGas, PlanckGas, SeriesGas};
use crate::math::{Lanes, Real, const_ln};

#[derive(Clone, Copy)]
pub struct Ideal<R> {
    /// h0/R, in K
    pub enthalpy: R,
    /// s0/R without its −ln ω
    pub entropy: R,
    /// cv0/R
    pub cv: R,
    /// Its derivative by ln T
    pub cv_slope: R,
}

impl<R: Copy> Ideal<R> {
    #[cfg_attr(optimized, inline(always))]
    pub const fn filled(all: R) -> Self {
        Self { enthalpy: all, entropy: all, cv: all, cv_slope: all }
    }
}

impl<L: Lanes> Ideal<Real<L>> {
    /// From `t`, a `step` in ln T further on; exact to rounding for a step of some 1e-8.
    #[cfg_attr(optimized, inline(always))]
    pub fn warmed(self, t: Real<L>, step: Real<L>) -> Self {
        Self {
            enthalpy: self.cv.mul_add(t, t).mul_add(step, self.enthalpy),
            entropy: self.cv.mul_add(step, self.entropy),
            cv: self.cv_slope.mul_add(step, self.cv),
            ..self
        }
    }
}

/// An `IdealGas` with its constants gathered.
#[allow(clippy::large_enum_variant, reason = "there is one per fluid, in a static")]
pub(super) enum Form {
    Planck(Planck),
    Series(Series),
}

impl Form {
    pub(super) const fn new(data: &FluidData) -> Self {
        match &data.ideal_gas {
            IdealGas::Planck(gas) => Self::Planck(Planck::new(data, gas)),
            IdealGas::Series(gas) => Self::Series(Series::new(data, gas)),
        }
    }
}

/// Four vibrational modes. Unused places have a = 0.
#[derive(Clone, Copy)]
pub(super) struct Modes {
    pub a: [f64; 4],
    pub delta: [f64; 4],
}

pub(super) struct Planck {
    modes: [Modes; MAX_MODES / 4],
    used: usize,
    a3: f64,
    enthalpy: f64,
    entropy: f64,
}

/// What a vibrational mode adds to h0/(RT), s0/R, cv0/R and its slope, eq. (13)–(16), given a, δθ and E = exp(−δθ).
#[cfg_attr(optimized, inline(always))]
pub fn mode<L: Lanes>(a: Real<L>, delta_theta: Real<L>, e: Real<L>, with_entropy: bool) -> [Real<L>; 4] {
    let d = delta_theta / (1.0 - e);
    let energy = a * e * d;
    let entropy = if with_entropy { (1.0 - e).ln().mul_add(-a, energy) } else { energy };
    let cv = energy * d;
    // δθ + 2Ed is 2d − δθ.
    [energy, entropy, cv, cv * (d.mul_add(2.0, -2.0) - delta_theta)]
}

impl Planck {
    const fn new(data: &FluidData, gas: &PlanckGas) -> Self {
        let [a1, a2, a3] = gas.a;
        let (mut modes, mut k) = ([Modes { a: [0.0; 4], delta: [1.0; 4] }; MAX_MODES / 4], 0);
        while k < gas.modes.len() {
            [modes[k / 4].a[k % 4], modes[k / 4].delta[k % 4]] = gas.modes[k];
            k += 1;
        }
        Self {
            modes,
            used: k.div_ceil(4),
            a3,
            enthalpy: a2 * data.reducing.temperature + gas.enthalpy_offset / data.gas_constant,
            entropy: a3 - a1 + gas.entropy_offset / data.gas_constant,
        }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn modes(&self) -> &[Modes] {
        // Saying that there is at least one lets the compiler lift it out of its loop.
        &self.modes[..self.used.clamp(1, MAX_MODES / 4)]
    }

    /// Eq. (13)–(15), given the sums over the modes.
    #[cfg_attr(optimized, inline(always))]
    pub fn evaluate<L: Lanes>(
        &self,
        t: Real<L>,
        ln_theta: Real<L>,
        [h, s, cv, cv_slope]: [Real<L>; 4],
    ) -> Ideal<Real<L>> {
        Ideal {
            enthalpy: t.mul_add(h + (1.0 + self.a3), self.enthalpy),
            entropy: ln_theta.mul_add(-self.a3, self.entropy) + s,
            cv: cv + self.a3,
            cv_slope,
        }
    }
}

/// GSSSD 48-83: h0 = h00 + ∫cp0 dT and s0 = s00 + ∫cp0/T dT − R ln(ρRT/p0), in x = T/T0.
pub(super) struct Series {
    temperature: f64,
    /// ln(Tc/T0)
    ln_ratio: f64,
    heat_capacity: [f64; 12],
    /// Each coefficient times its power
    slope: [f64; 12],
    enthalpy: Integral,
    entropy: Integral,
}

/// x^shift Σ powers_n xⁿ + logarithm·ln x + constant
struct Integral {
    powers: [f64; 12],
    logarithm: f64,
    constant: f64,
}

impl Integral {
    /// `start` + ∫ from 1 to x of Σ c_n x^(n + shift − 1)
    const fn new(gas: &SeriesGas, shift: i32, start: f64) -> Self {
        let mut integral = Self { powers: [0.0; 12], logarithm: 0.0, constant: start };
        let mut k = 0;
        while k < 12 {
            let power = SeriesGas::LOWEST_POWER + k as i32 + shift;
            if power == 0 {
                integral.logarithm = gas.heat_capacity[k];
            } else {
                integral.powers[k] = gas.heat_capacity[k] / power as f64;
                integral.constant -= integral.powers[k];
            }
            k += 1;
        }
        integral
    }
}

impl Series {
    const fn new(data: &FluidData, gas: &SeriesGas) -> Self {
        let (r, mut slope, mut k) = (data.gas_constant, gas.heat_capacity, 0);
        while k < slope.len() {
            slope[k] *= (SeriesGas::LOWEST_POWER + k as i32) as f64;
            k += 1;
        }
        let ln_pressure = const_ln(data.reducing.density * r * gas.temperature / gas.pressure);
        Self {
            temperature: gas.temperature,
            ln_ratio: const_ln(data.reducing.temperature / gas.temperature),
            heat_capacity: gas.heat_capacity,
            slope,
            enthalpy: Integral::new(gas, 1, gas.enthalpy / (r * gas.temperature)),
            entropy: Integral::new(gas, 0, gas.entropy / r - ln_pressure),
        }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn evaluate<L: Lanes>(&self, t: Real<L>, ln_theta: Real<L>) -> Ideal<Real<L>> {
        let (h, s) = (&self.enthalpy, &self.entropy);
        let (x, ln_x) = (t / self.temperature, self.ln_ratio - ln_theta);
        let lowest = (self.temperature / t).powers::<6>()[SeriesGas::LOWEST_POWER.unsigned_abs() as usize];
        Ideal {
            enthalpy: (lowest * x).mul_add(x.polynomial(&h.powers), ln_x.mul_add(h.logarithm, h.constant))
                * self.temperature,
            entropy: lowest.mul_add(x.polynomial(&s.powers), ln_x.mul_add(s.logarithm - 1.0, s.constant)),
            cv: lowest.mul_add(x.polynomial(&self.heat_capacity), -1.0),
            cv_slope: lowest * x.polynomial(&self.slope),
        }
    }
}

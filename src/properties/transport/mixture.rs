//! An estimate of a mixture's viscosity and conductivity, which ends in each pure fluid's own values.
//!
//! The dilute gases mix at the real temperature, weighted by x√M (Herning and Zipperer, 1936). Each component's
//! excess over its dilute gas is taken at the mixture's ω and θ, scaled by corresponding states, and weighted by x.

use super::conductivity::{self, Fluctuation};
use super::terms::cube_root;
use super::viscosity::viscosity;
use crate::fluids::data::{Enhancement, FluidData};
use crate::math::level::{Level, dispatch};
use crate::math::piecewise::Smooth;
use crate::math::{Four, One, Real};
use fearless_simd::Simd;

/// A correlation that is asked for a state which its own fluid lacks may give a negative excess. The sum stays
/// above this share of the dilute gas's value.
const LEAST_SHARE: f64 = 0.1;
/// Nor is it asked for a T/Tc beyond these, unless the real temperature is: in helium the others would be at 100 Tc.
const LIKE_TAU: [f64; 2] = [0.29, 4.0];

#[derive(Clone, Copy)]
pub struct Component<'a> {
    /// By mole.
    pub fraction: f64,
    pub data: &'a FluidData,
    /// A1/ρ at the reference temperature of its critical enhancement.
    pub reference: &'a Smooth,
}

/// One phase of a mixture.
pub struct Blend {
    pub t: f64,
    pub molar_density: f64,
    pub reducing_temperature: f64,
    pub reducing_molar_density: f64,
    pub molar_mass: f64,
    /// Per kilogram, as is `cv`.
    pub cp: f64,
    pub cv: f64,
    /// 1 + A1, at constant composition.
    pub stiffness: f64,
}

/// Viscosity and conductivity in SI units; NaN if a component has none.
pub fn of_mixture(components: &[Component], blend: &Blend) -> [f64; 2] {
    dispatch!(Level::best_up_to_four_lanes(), simd => estimate(simd, components, blend))
}

#[cfg_attr(optimized, inline(always))]
fn estimate<S: Simd>(simd: S, components: &[Component], blend: &Blend) -> [f64; 2] {
    let (tau, omega) = (blend.t / blend.reducing_temperature, blend.molar_density / blend.reducing_molar_density);
    let (mut dilute, mut excess, mut weights) = ([0.0; 2], [0.0; 2], 0.0);
    let (mut enhancement, mut reference_stiffness) = (Enhancement::ZERO, 1.0);
    for &Component { fraction, data, reference } in components {
        let Some(forms) = &data.transport else { return [f64::NAN; 2] };
        let Some(conduction) = &forms.conductivity else { return [f64::NAN; 2] };
        let reducing = &data.reducing;
        // The lanes: the corresponding state, its dilute gas, and the dilute gas at the real temperature.
        let [coldest, hottest] = LIKE_TAU.map(|tau| tau * reducing.temperature);
        let like_t = (tau * reducing.temperature).max(coldest.min(blend.t)).min(hottest.max(blend.t));
        let like_rho = omega * reducing.density;
        let t = Real::<Four<S>>::load(simd, &[like_t, like_t, blend.t, blend.t]);
        // As a product, since loading the zeros can take a form of `vmovq` that Debian 12's valgrind does not know.
        let rho = Real::load(simd, &[1.0, 0.0, 0.0, 0.0]) * like_rho;
        let values = [
            viscosity(&forms.viscosity, reducing, t, rho),
            conductivity::background(&conduction.background, reducing, t, rho),
        ];
        // Viscosity goes as √(M Tc) ρc^⅔ in moles, and conductivity as that over M.
        let denser = Real::<One<S>>::new(simd, blend.reducing_molar_density * data.molar_mass / reducing.density);
        let (closer, heavier) = (cube_root(denser).lane(0), blend.molar_mass / data.molar_mass);
        let scale = (heavier * blend.reducing_temperature / reducing.temperature).sqrt() * closer * closer;
        let weight = fraction * data.molar_mass.sqrt();
        for (k, scale) in [scale, scale / heavier].into_iter().enumerate() {
            dilute[k] += weight * values[k].lane(2);
            excess[k] += fraction * scale * (values[k].lane(0) - values[k].lane(1));
        }
        weights += weight;

        enhancement.add(fraction, &conduction.enhancement);
        let fitted_rho = like_rho.min(reference.end());
        reference_stiffness += fraction * fitted_rho * reference.value(denser.constant(fitted_rho)).lane(0);
    }
    let [viscosity, background] =
        [0, 1].map(|k| (dilute[k] / weights + excess[k]).max(LEAST_SHARE * dilute[k] / weights));

    let t = Real::<One<S>>::new(simd, blend.t);
    let fluctuation = Fluctuation {
        t,
        rho: t.constant(blend.molar_density * blend.molar_mass),
        omega: t.constant(omega),
        reducing_temperature: blend.reducing_temperature,
        cp: t.constant(blend.cp),
        cv: t.constant(blend.cv),
        stiffness: t.constant(blend.stiffness),
        reference_stiffness: t.constant(reference_stiffness),
        viscosity: t.constant(viscosity),
    };
    [viscosity * 1e-6, conductivity::enhanced(t.constant(background), &enhancement, &fluctuation).lane(0) * 1e-3]
}

impl Enhancement {
    const ZERO: Self = Self {
        critical_compressibility: 0.0,
        length_amplitude: 0.0,
        susceptibility_amplitude: 0.0,
        cutoff_length: 0.0,
        reference_temperature: 0.0,
        amplitude_ratio: 0.0,
        length_exponent: 0.0,
    };

    /// The reference temperature is left out: each component's own is in its reference stiffness.
    #[cfg_attr(optimized, inline(always))]
    fn add(&mut self, fraction: f64, other: &Self) {
        self.critical_compressibility += fraction * other.critical_compressibility;
        self.length_amplitude += fraction * other.length_amplitude;
        self.susceptibility_amplitude += fraction * other.susceptibility_amplitude;
        self.cutoff_length += fraction * other.cutoff_length;
        self.amplitude_ratio += fraction * other.amplitude_ratio;
        self.length_exponent += fraction * other.length_exponent;
    }
}

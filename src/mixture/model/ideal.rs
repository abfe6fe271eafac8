//! The ideal gas of a blend: each component's own, weighted by its mole fraction.
//!
//! Values are per mole and over R. The entropy is at 1 mol/m³, without that of mixing, and is meaningless unless it
//! is asked for, which saves the logarithms.

use super::rules::{FLUIDS, in_blends};
use crate::eos::{Ideal, mode};
use crate::fluids::Fluid;
use crate::fluids::data::{FluidData, IdealGas};
use crate::math::level::{Level, dispatch};
use crate::math::{Four, Lanes, Real, const_ln, table};

const MAX_MODES: usize = 8;

#[derive(Clone, Copy)]
struct Component {
    /// The vibrational modes' weights and temperatures. Unused places have no weight.
    weights: [f64; MAX_MODES],
    temperatures: [f64; MAX_MODES],
    mode_count: usize,
    /// What no mode gives: the energy at 0 K, the entropy at 1 K, and cv.
    constants: [f64; 3],
}

static COMPONENTS: [Component; FLUIDS] = table!(FLUIDS, |k| Component::new(in_blends(Fluid::ALL[k]).data()));

impl Component {
    const fn new(fluid: &FluidData) -> Self {
        let IdealGas::Planck(gas) = &fluid.ideal_gas else { panic!("a component needs Planck's form") };
        let ([a1, a2, a3], tc, per_r) = (gas.a, fluid.reducing.temperature, 1.0 / fluid.gas_constant);
        let (mut weights, mut temperatures, mut k) = ([0.0; _], [tc; _], 0);
        while k < gas.modes.len() {
            (weights[k], temperatures[k]) = (gas.modes[k][0], gas.modes[k][1] * tc);
            k += 1;
        }
        let reducing = const_ln(fluid.reducing.density / fluid.molar_mass) - a3 * const_ln(tc);
        let constants = [a2 * tc + gas.enthalpy_offset * per_r, a3 - a1 + reducing + gas.entropy_offset * per_r, a3];
        Self { weights, temperatures, mode_count: k, constants }
    }
}

/// GOST R 8.938, eq. (13)–(15), summed over the components. The lanes hold states, or else the modes of one state.
#[cfg_attr(optimized, inline(always))]
pub(super) fn in_lanes<L: Lanes, const OF_STATES: bool>(
    (fluids, fractions): (&[Fluid], &[f64]),
    t: Real<L>,
    with_entropy: bool,
) -> Ideal<Real<L>> {
    let (simd, per_t, zero) = (t.simd(), 1.0 / t, t.constant(0.0));
    let (mut constants, mut sums, span) = ([0.0; 3], [zero; 3], if OF_STATES { 1 } else { L::COUNT });
    for (&fluid, &x) in fluids.iter().zip(fractions) {
        let component = &COMPONENTS[fluid as usize];
        constants = [0, 1, 2].map(|k| constants[k] + x * component.constants[k]);
        for k in 0..component.mode_count.min(MAX_MODES).div_ceil(span) {
            let (weights, temperatures) = (&component.weights[k * span..], &component.temperatures[k * span..]);
            let weight = if OF_STATES { t.constant(weights[0]) } else { Real::load(simd, weights) };
            let v = if OF_STATES { t.constant(temperatures[0]) } else { Real::load(simd, temperatures) };
            let [energy, entropy, cv, _] = mode(weight * x, v * per_t, (v * -per_t).exp(), with_entropy);
            sums = [sums[0] + energy, sums[1] + entropy, sums[2] + cv];
        }
    }
    if !OF_STATES {
        sums = [sums[0].total().spread(), sums[1].total().spread(), sums[2].total().spread()];
    }
    let ([energy, entropy, cv], ln_t) = (constants, if with_entropy { t.ln() } else { zero });
    let (enthalpy, entropy) = (t.mul_add(sums[0] + (cv + 1.0), energy), ln_t.mul_add(cv, sums[1] + entropy));
    Ideal { enthalpy, entropy, cv: sums[2] + cv, cv_slope: zero }
}

pub fn ideal_gas(components: (&[Fluid], &[f64]), t: f64, with_entropy: bool) -> Ideal<f64> {
    dispatch!(Level::best_up_to_four_lanes(), simd => {
        let gas = in_lanes::<Four<_>, false>(components, Real::new(simd, t), with_entropy);
        Ideal { enthalpy: gas.enthalpy.lane(0), entropy: gas.entropy.lane(0), cv: gas.cv.lane(0), cv_slope: 0.0 }
    })
}

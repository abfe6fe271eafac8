//! The components' fugacity coefficients in one phase, for a simulator's own column or flash solver.

use super::composition::Mixture;
use super::flash::{Ranges, Request};
use super::model::{Blend, MAX_COMPONENTS, Phase};
use super::sized;
use crate::types::error::{Cause, Error};
use crate::types::flags::Flags;
use crate::types::property::Property::{Pressure, Temperature};

/// Below this pressure, in Pa, ln φ of a gas is proportional to it, and a liquid's fugacity does not feel it.
const IDEAL_PRESSURE: f64 = 1e-100;
/// Above this Z, the forms that keep a gas's digits are used; under it, those that keep a liquid's.
const GAS_Z: f64 = 0.5;

/// ln φ of each entry of a [`Mixture`], and its analytic derivatives. Entries are counted from 0, and a method
/// panics if there is no such entry. One whose amount is zero has its value at infinite dilution.
#[derive(Clone, Debug)]
pub struct Fugacity {
    places: [u8; Mixture::MAX_ENTRIES],
    count: usize,
    ln_phi: [f64; MAX_COMPONENTS],
    by_temperature: [f64; MAX_COMPONENTS],
    by_pressure: [f64; MAX_COMPONENTS],
    volumes: [f64; MAX_COMPONENTS],
    /// The lower triangle, by rows.
    by_moles: [f64; triangle(MAX_COMPONENTS)],
}

const fn triangle(rows: usize) -> usize {
    rows * (rows + 1) / 2
}

impl Fugacity {
    fn place(&self, entry: usize) -> usize {
        self.places[..self.count][entry].into()
    }

    /// The partial molar volume, which `by_pressure` would lose to rounding in a liquid at a low pressure.
    pub(super) fn volume(&self, entry: usize) -> f64 {
        self.volumes[self.place(entry)]
    }

    /// ln φ, where the fugacity is φ times the mole fraction times p.
    pub fn ln_phi(&self, entry: usize) -> f64 {
        self.ln_phi[self.place(entry)]
    }

    /// ∂ln φ/∂T at constant p and composition, in 1/K.
    pub fn by_temperature(&self, entry: usize) -> f64 {
        self.by_temperature[self.place(entry)]
    }

    /// ∂ln φ/∂p at constant T and composition, in 1/Pa.
    pub fn by_pressure(&self, entry: usize) -> f64 {
        self.by_pressure[self.place(entry)]
    }

    /// n ∂ln φ/∂n at constant T and p: by the moles of `other`, for one mole of the mixture, whatever its basis.
    pub fn by_moles(&self, entry: usize, other: usize) -> f64 {
        let (i, j) = (self.place(entry), self.place(other));
        self.by_moles[triangle(i.max(j)) + i.min(j)]
    }
}

impl Mixture {
    /// The fugacity coefficients of one phase, with no test of its stability: the phase that [`Flags::LIQUID`] or
    /// [`Flags::VAPOR`] chooses, or else the root of least Gibbs energy. A blend is answered from 90 K.
    #[inline]
    pub fn fugacity(&self, temperature: f64, pressure: f64, flags: Flags) -> Result<Fugacity, Error> {
        let (at, components) = ([temperature, pressure], self.with_absent_components());
        match self.alone() {
            Some(fluid) => fluid.state((Temperature, temperature), (Pressure, pressure), flags).map(drop)?,
            None => {
                let request = Request::new(self.components.parts(), [Temperature, Pressure], flags)?;
                request.inputs(at, &Ranges::new(flags).for_one_phase()).map_err(Request::error)?;
            }
        }
        let zeros = [0.0; MAX_COMPONENTS];
        let mut result = Fugacity {
            places: [0; _],
            count: self.fluids().len(),
            ln_phi: zeros,
            by_temperature: zeros,
            by_pressure: zeros,
            volumes: zeros,
            by_moles: [0.0; _],
        };
        for (place, &fluid) in result.places.iter_mut().zip(self.fluids()) {
            *place = components.place(fluid).unwrap_or(0) as u8;
        }
        sized!(components, |blend| fill(&mut result, blend, at, flags)).map_err(Request::error)?;
        Ok(result)
    }
}

fn fill<const N: usize>(result: &mut Fugacity, blend: &Blend<N>, at: [f64; 2], flags: Flags) -> Result<(), Cause> {
    let (mut phase, [t, given], p) = (Phase::unset(0.0), at, at[1].max(IDEAL_PRESSURE));
    phase.compose(blend, &blend.feed);
    phase.settle_as_flagged(blend, [t, p], flags)?;
    phase.curve(blend);

    let (f, z, stiffness) = (phase.sums, p / phase.ideal_pressure(), phase.stiffness());
    let (is_gas, by_moles) = (z > GAS_Z, phase.fugacity_slopes());
    let ln_z = if is_gas { libm::log1p(f.d) } else { libm::log(given) - libm::log(phase.ideal_pressure()) };
    let scale = if is_gas { given / p } else { 1.0 };
    for i in 0..blend.count() {
        let pull = phase.by_density[i];
        result.ln_phi[i] = (phase.potentials[i] - ln_z) * scale;
        // Written so that nothing cancels in a thin gas, or in a liquid at a low pressure.
        result.by_temperature[i] =
            ((f.dd + f.dt - pull * phase.thermal()) / stiffness - phase.by_cooling[i]) * scale / t;
        result.by_pressure[i] =
            if is_gas { (pull * z - f.dd) / (stiffness * p) } else { (1.0 + pull) * z / (stiffness * p) - 1.0 / given };
        result.volumes[i] = (1.0 + pull) / (stiffness * phase.density * scale);
        for j in 0..=i {
            result.by_moles[triangle(i) + j] = by_moles(i, j) * scale;
        }
    }
    let overflow = Cause::Undefined { what: "d ln phi/dp", reason: "that a double can hold, at so low a pressure" };
    result.by_pressure[..blend.count()].iter().all(|slope| slope.is_finite()).then_some(()).ok_or(overflow)
}

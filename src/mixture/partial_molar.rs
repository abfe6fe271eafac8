//! Each entry's partial molar enthalpy, entropy and volume in one phase, for a simulator's own equilibrium.
//!
//! They follow from the chemical potential, μ = μ°(T, p) + RT ln(xφ), where ° is the pure ideal gas:
//!
//! ```text
//! h = h° − RT² ∂ln φ/∂T      s = s° − R ln x − R (ln φ + T ∂ln φ/∂T)      v = RT (1/p + ∂ln φ/∂p)
//! ```

use super::composition::Mixture;
use super::flash::{Request, reference_offsets};
use super::model::{R, ideal_gas, in_blends};
use crate::types::error::{Cause, Error};
use crate::types::flags::Flags;
use crate::types::property::Property::{Pressure, Temperature};

/// The partial molar values of each entry of a [`Mixture`]. Entries are counted from 0, and a method panics if there
/// is no such entry. One whose amount is zero has its values at infinite dilution.
#[derive(Clone, Debug)]
pub struct PartialMolar {
    entries: [Values; Mixture::MAX_ENTRIES],
    count: usize,
}

#[derive(Clone, Copy, Debug, Default)]
struct Values {
    enthalpy: f64,
    entropy: f64,
    volume: f64,
}

impl PartialMolar {
    fn entries(&self) -> &[Values] {
        &self.entries[..self.count]
    }

    /// In J/mol.
    pub fn enthalpy(&self, entry: usize) -> f64 {
        self.entries()[entry].enthalpy
    }

    /// In J/(mol·K). For a fluid that is absent it leaves out the term −R ln x, which would be infinite.
    pub fn entropy(&self, entry: usize) -> f64 {
        self.entries()[entry].entropy
    }

    /// In m³/mol.
    pub fn volume(&self, entry: usize) -> f64 {
        self.entries()[entry].volume
    }
}

impl Mixture {
    /// The partial molar values of the phase that [`Mixture::fugacity`] takes, with no test of its stability. Their
    /// sums, weighted by mole fraction, are that phase's molar enthalpy, entropy and volume.
    ///
    /// Every entry must have the reference state that the flags choose, even one with no amount.
    pub fn partial_molar(&self, temperature: f64, pressure: f64, flags: Flags) -> Result<PartialMolar, Error> {
        let mut result = PartialMolar { entries: [Values::default(); _], count: self.fluids().len() };
        let is_present = |fluid| self.components.place(fluid).is_some();
        if self.alone().is_none() || !self.fluids().iter().all(|&fluid| is_present(fluid)) {
            self.fill_from_fugacity(&mut result.entries, [temperature, pressure], flags)?;
        }
        // A fluid alone keeps its own gas constant, which may differ from a blend's in the sixth digit.
        if let Some(fluid) = self.alone() {
            let state = fluid.state((Temperature, temperature), (Pressure, pressure), flags | Flags::NO_TRANSPORT)?;
            let mass = self.molar_mass();
            let pure =
                Values { enthalpy: mass * state.enthalpy, entropy: mass * state.entropy, volume: mass / state.density };
            for (values, _) in result.entries.iter_mut().zip(self.fluids()).filter(|(_, fluid)| is_present(**fluid)) {
                *values = pure;
            }
        }
        if result.entries().iter().any(|values| !values.volume.is_finite()) {
            let reason = "that a double can hold, at so low a pressure";
            return Err(Request::error(Cause::Undefined { what: "the partial molar volume", reason }));
        }
        Ok(result)
    }

    fn fill_from_fugacity(&self, entries: &mut [Values], [t, p]: [f64; 2], flags: Flags) -> Result<(), Error> {
        let fugacity = self.fugacity(t, p, flags)?;
        let ln_ideal_density = libm::log(p) - libm::log(R * t);
        for (entry, (values, &fluid)) in entries.iter_mut().zip(self.fluids()).enumerate() {
            let component = in_blends(fluid);
            let ideal = ideal_gas((&[component], &[1.0]), t, true);
            let offsets = reference_offsets(&[component], &[1.0], flags)?;
            let [enthalpy_offset, entropy_offset] = offsets.map(|offset| offset * component.data().molar_mass);
            let ln_x = self.components.place(fluid).map_or(0.0, |place| libm::log(self.components.parts().1[place]));
            let (ln_phi, by_ln_t) = (fugacity.ln_phi(entry), t * fugacity.by_temperature(entry));
            *values = Values {
                enthalpy: R * (ideal.enthalpy - t * by_ln_t) + enthalpy_offset,
                entropy: R * (ideal.entropy - ln_ideal_density - ln_x - ln_phi - by_ln_t) + entropy_offset,
                volume: fugacity.volume(entry),
            };
        }
        Ok(())
    }
}

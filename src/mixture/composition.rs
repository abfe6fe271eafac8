//! What a blend consists of: as the caller gave it, and as the model sees it.

use super::model::{Blend, MAX_COMPONENTS, in_blends};
use crate::eos::BY_FORM;
use crate::fluids::Fluid;
use crate::types::error::{Cause, Error};

/// A negative amount no larger than this part of the total is a solver's rounding, and counts as zero.
const ROUNDING: f64 = 1e-10;
/// A smaller mole fraction changes no digit of any result, and counts as zero.
pub(super) const LEAST_FRACTION: f64 = 1e-100;

/// What the amounts of a [`Mixture`] count. There is no default: mixing them up gives plausible wrong numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Basis {
    /// Moles, or mole fractions.
    Mole,
    /// Masses, or mass fractions.
    Mass,
}

/// A blend of fluids, by the mixing rules of GERG-2008 over each component's own equation. It is not GOST data.
///
/// Its methods are those of [`Fluid`], and allocate nothing. The range is 200 to 600 K and up to 70 MPa. One
/// component alone is that pure fluid, with its range. [`Fluid::Ethane`] means [`Fluid::Ethane2006`] here.
///
/// ```
/// use gostfluid::{Basis, Flags, Fluid, Mixture, Property::{Quality, Temperature}};
///
/// let lpg = Mixture::new(&[(Fluid::Propane, 60.0), (Fluid::Butane, 40.0)], Basis::Mass)?;
/// let bubble_point = lpg.state((Temperature, 293.15), (Quality, 0.0), Flags::empty())?;
/// assert_eq!(format!("{:.0} Pa", bubble_point.pressure), "610138 Pa");
/// # Ok::<(), gostfluid::Error>(())
/// ```
#[derive(Clone)]
pub struct Mixture {
    basis: Basis,
    entry_count: usize,
    fluids: [Fluid; Self::MAX_ENTRIES],
    fractions: [f64; Self::MAX_ENTRIES],
    pub(super) components: Components,
}

/// Distinct fluids in a fixed order, so that the caller's order changes nothing.
#[derive(Clone)]
pub(super) struct Components {
    count: usize,
    fluids: [Fluid; MAX_COMPONENTS],
    mole_fractions: [f64; MAX_COMPONENTS],
}

impl Components {
    /// Those whose mole fraction `keep` gives a value.
    fn new(moles: &[f64; Fluid::ALL.len()], keep: impl Fn(Fluid, f64) -> Option<f64>) -> Self {
        let mut components = Self { count: 0, fluids: [Fluid::Propane; _], mole_fractions: [0.0; _] };
        let per_mole = 1.0 / moles.iter().sum::<f64>();
        for fluid in BY_FORM {
            if let Some(fraction) = keep(fluid, moles[fluid as usize] * per_mole) {
                (components.fluids[components.count], components.mole_fractions[components.count]) = (fluid, fraction);
                components.count += 1;
            }
        }
        components
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn parts(&self) -> (&[Fluid], &[f64]) {
        (&self.fluids[..self.count], &self.mole_fractions[..self.count])
    }

    #[inline(never)]
    pub fn with_blend<const N: usize, R>(&self, work: impl FnOnce(&Blend<N>) -> R) -> R {
        work(&Blend::new(self.parts().0, self.parts().1))
    }

    /// The place of the component that stands for an entry's fluid.
    pub fn place(&self, fluid: Fluid) -> Option<usize> {
        self.parts().0.iter().position(|&component| component == in_blends(fluid))
    }
}

impl Mixture {
    /// The most entries that [`Mixture::new`] takes.
    pub const MAX_ENTRIES: usize = 64;

    /// Amounts are normalised, so flows and per cent serve. Zeros are fine, and a repeated fluid adds up.
    /// A negative amount is an error, unless it is under 1e-10 of the total.
    pub fn new(entries: &[(Fluid, f64)], basis: Basis) -> Result<Self, Error> {
        Self::from_entries(entries.len(), |index| Ok(entries[index]), basis)
    }

    #[inline]
    pub(crate) fn from_entries(
        entry_count: usize,
        entry: impl Fn(usize) -> Result<(Fluid, f64), Error>,
        basis: Basis,
    ) -> Result<Self, Error> {
        if !(1..=Self::MAX_ENTRIES).contains(&entry_count) {
            return Err(Cause::Invalid("a composition has from 1 to 64 entries").into());
        }
        let (mut fluids, mut fractions) = ([Fluid::Propane; Self::MAX_ENTRIES], [0.0; Self::MAX_ENTRIES]);
        let mut largest = 0.0_f64;
        for index in 0..entry_count {
            (fluids[index], fractions[index]) = entry(index)?;
            if !fractions[index].is_finite() {
                return Err(Cause::Amount { index, fluid: fluids[index].name(), amount: fractions[index] }.into());
            }
            largest = largest.max(fractions[index].abs());
        }
        if largest == 0.0 {
            return Err(Cause::Invalid("the amounts of the composition add up to zero").into());
        }
        // Over the largest, so that the sum cannot overflow.
        let total: f64 = fractions[..entry_count].iter().map(|amount| amount.max(0.0) / largest).sum();
        let mut moles = [0.0; Fluid::ALL.len()];
        for (index, (&fluid, fraction)) in fluids.iter().zip(&mut fractions).enumerate().take(entry_count) {
            if *fraction / largest < -ROUNDING * total {
                return Err(Cause::Amount { index, fluid: fluid.name(), amount: *fraction }.into());
            }
            *fraction = fraction.max(0.0) / largest / total;
            let component = in_blends(fluid);
            moles[component as usize] +=
                if basis == Basis::Mass { *fraction / component.data().molar_mass } else { *fraction };
        }
        let components = Components::new(&moles, |_, fraction| (fraction >= LEAST_FRACTION).then_some(fraction));
        Ok(Self { basis, entry_count, fluids, fractions, components })
    }

    /// What [`Mixture::fractions`], and those of its phases, count.
    pub fn basis(&self) -> Basis {
        self.basis
    }

    /// Each entry's fluid, as given.
    pub fn fluids(&self) -> &[Fluid] {
        &self.fluids[..self.entry_count]
    }

    /// Each entry's amount over the total.
    pub fn fractions(&self) -> &[f64] {
        &self.fractions[..self.entry_count]
    }

    /// In kg/mol.
    pub fn molar_mass(&self) -> f64 {
        let (fluids, fractions) = self.components.parts();
        fluids.iter().zip(fractions).map(|(fluid, fraction)| fraction * fluid.data().molar_mass).sum()
    }

    /// The pure fluid that it is, if it has one component.
    pub(crate) fn alone(&self) -> Option<Fluid> {
        (self.components.count == 1).then_some(self.components.fluids[0])
    }

    /// The components together with the absent entries' fluids, at infinite dilution.
    pub(super) fn with_absent_components(&self) -> Components {
        let (mut moles, mut is_named) = ([0.0; Fluid::ALL.len()], [false; Fluid::ALL.len()]);
        let (fluids, fractions) = self.components.parts();
        fluids.iter().zip(fractions).for_each(|(&fluid, &fraction)| moles[fluid as usize] = fraction);
        self.fluids().iter().for_each(|&fluid| is_named[in_blends(fluid) as usize] = true);
        Components::new(&moles, |fluid, fraction| is_named[fluid as usize].then_some(fraction.max(LEAST_FRACTION)))
    }

    /// A phase's mole fractions of the components, as fractions of the entries in the caller's basis.
    pub(super) fn as_entered(&self, mole_fractions: &[f64]) -> [f64; Self::MAX_ENTRIES] {
        let mut fractions = [0.0; Self::MAX_ENTRIES];
        for ((fraction, &fluid), whole) in fractions.iter_mut().zip(self.fluids()).zip(self.fractions()) {
            if let Some(place) = self.components.place(fluid) {
                *fraction = whole / self.components.mole_fractions[place] * mole_fractions[place];
            }
        }
        let total: f64 = fractions.iter().sum();
        fractions.map(|fraction| fraction / total)
    }
}

impl std::fmt::Debug for Mixture {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Mixture")
            .field("basis", &self.basis)
            .field("fluids", &self.fluids())
            .field("fractions", &self.fractions())
            .finish()
    }
}

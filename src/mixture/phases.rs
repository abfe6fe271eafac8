//! A state together with each of its phases.

use super::composition::Mixture;
use super::equilibrium::{LIQUID, VAPOR};
use super::flash::{Found, Request};
use super::outputs::Solved;
use super::solved;
use crate::types::error::Error;
use crate::types::flags::Flags;
use crate::types::property::Property::{Quality, Temperature};
use crate::types::property::{Input, PropertySet};
use crate::types::state::State;

/// A state of a [`Mixture`], and its phases. At Q = 0 or 1 the other phase is the first bubble or drop.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Phases {
    /// As [`Mixture::state`] gives it.
    pub whole: State,
    /// Of two phases, the one whose reduced density times its reducing temperature is greater; among light
    /// hydrocarbons that is the denser. Or the only one, if that is denser than the blend's reducing density.
    pub liquid: Option<MixturePhase>,
    /// The other.
    pub vapor: Option<MixturePhase>,
}

/// One phase of a [`Mixture`].
#[derive(Clone, Debug, PartialEq)]
pub struct MixturePhase {
    /// Per kilogram of this phase.
    pub state: State,
    fractions: [f64; Mixture::MAX_ENTRIES],
    count: usize,
}

impl MixturePhase {
    /// Its composition, in the order and the basis of the mixture's entries.
    pub fn fractions(&self) -> &[f64] {
        &self.fractions[..self.count]
    }
}

impl Mixture {
    /// A state with both phases' properties and compositions.
    pub fn phases(&self, first: Input, second: Input, flags: Flags) -> Result<Phases, Error> {
        let Some(fluid) = self.alone() else {
            return solved!(self, first, second, flags, |solved| Ok(self.of_blend(&solved)));
        };
        let whole = fluid.state(first, second, flags)?;
        if whole.quality < 0.0 {
            return Ok(self.one_phase(whole, whole.density > fluid.model().critical().density));
        }
        let [liquid, vapor] = [0.0, 1.0].map(|quality| {
            fluid.state((Temperature, whole.temperature), (Quality, quality), flags - Flags::LIQUID - Flags::VAPOR)
        });
        Ok(Phases { whole, liquid: Some(self.phase(liquid?, &[1.0])), vapor: Some(self.phase(vapor?, &[1.0])) })
    }

    fn of_blend<const N: usize>(&self, solved: &Solved<N>) -> Phases {
        let whole = solved.state(PropertySet::ALL);
        if solved.found == Found::OnePhase {
            return self.one_phase(whole, solved.flash.feed.omega > 1.0);
        }
        let phase = |place: usize| Some(self.phase(solved.phase_state(place), &solved.flash.split.phases[place].x));
        Phases { whole, liquid: phase(LIQUID), vapor: phase(VAPOR) }
    }

    fn phase(&self, state: State, mole_fractions: &[f64]) -> MixturePhase {
        MixturePhase { state, fractions: self.as_entered(mole_fractions), count: self.fluids().len() }
    }

    fn one_phase(&self, whole: State, is_dense: bool) -> Phases {
        let phase = Some(self.phase(whole, self.components.parts().1));
        let (liquid, vapor) = if is_dense { (phase, None) } else { (None, phase) };
        Phases { whole, liquid, vapor }
    }
}

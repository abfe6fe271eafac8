//! What a flash works on, and what it holds afterwards.

use super::range::Ranges;
use super::request::Request;
use crate::fluids::data::CriticalPoint;
use crate::mixture::equilibrium::{TwoPhases, critical_point};
use crate::mixture::model::{Blend, Phase, R};
use crate::properties::point::Point;
use crate::types::property::{Input, Property, Property::*};
use std::cell::OnceCell;

/// The terms of s are about this many R, and those of h and u as many R Tr.
const CALORIC_TERMS: f64 = 20.0;

/// How far past an end of the range rounding may carry a value, relative to its `scale`. A liquid's p is the noisiest.
pub(super) fn edge_tolerance(property: Property) -> f64 {
    if property == Pressure { 1e-9 } else { 1e-11 }
}

/// Which of the flash's parts holds the solution.
#[derive(Clone, Copy, PartialEq)]
pub enum Found {
    OnePhase,
    /// One of them may be the first bubble or drop.
    TwoPhases,
    /// Two phases in equilibrium, where a third would lower the Gibbs energy.
    TwoOfThree,
}

pub struct Flash<'a, const N: usize> {
    pub blend: &'a Blend<N>,
    pub request: &'a Request,
    pub ranges: Ranges,
    /// The whole blend as one phase.
    pub feed: Phase<N>,
    pub split: TwoPhases<'a, f64, N>,
    /// Room for the trial phases of the test of stability.
    pub(super) scratch: Phase<N>,
    critical: OnceCell<Option<CriticalPoint>>,
}

impl<'a, const N: usize> Flash<'a, N> {
    /// Lends `work` a flash, which is too large to be returned without the cost of a copy.
    #[inline(always)]
    pub fn with<R>(blend: &'a Blend<N>, request: &'a Request, work: impl FnOnce(&mut Self) -> R) -> R {
        let mut flash = Self::unset(blend, request);
        flash.compose_feed();
        work(&mut flash)
    }

    /// `compose_feed` completes it in its place.
    #[inline(never)]
    fn unset(blend: &'a Blend<N>, request: &'a Request) -> Self {
        Self {
            blend,
            request,
            ranges: Ranges::new(request.flags),
            feed: Phase::unset(0.0),
            split: TwoPhases::new(blend, [f64::NAN; 2], 0.0),
            scratch: Phase::unset(0.0),
            critical: OnceCell::new(),
        }
    }

    fn compose_feed(&mut self) {
        let Self { blend, feed, split, .. } = self;
        feed.compose(blend, &blend.feed);
        (split.reducing_temperature, split.molar_mass) = (feed.reducing_temperature, feed.molar_mass);
    }

    /// In J/(kg·K).
    pub fn gas_constant(&self) -> f64 {
        R / self.feed.molar_mass
    }

    /// The feed's, solved when it is first needed.
    pub fn critical_point(&self) -> Option<CriticalPoint> {
        *self.critical.get_or_init(|| critical_point(self.blend, None, &mut Phase::unset(0.0)))
    }

    /// The solution, per kilogram. A saturated phase has its own derivatives, not those of the split.
    pub fn point(&mut self, found: Found) -> Point<f64> {
        match found {
            Found::OnePhase => self.feed.point(self.blend),
            _ => self.saturated_point().unwrap_or_else(|| self.split.point()),
        }
    }

    /// The feed's, if the other phase is only a first bubble or drop.
    pub fn saturated_point(&self) -> Option<Point<f64>> {
        self.split.at.shares().iter().position(|&share| share == 0.0).map(|absent| self.point_of(1 - absent))
    }

    /// One of the two phases by itself.
    pub fn point_of(&self, place: usize) -> Point<f64> {
        let phase = &self.split.phases[place];
        let mut point = Point { quality: place as f64, ..phase.point(self.blend) };
        point.set(R / phase.molar_mass, Pressure, self.split.pressure());
        point
    }

    /// The size that a property's rounding errors are relative to.
    pub(super) fn scale(&self, (property, value): Input) -> f64 {
        match property {
            Temperature | Pressure | Density => value,
            Quality | MolarQuality => 1.0,
            Entropy => CALORIC_TERMS * self.gas_constant(),
            _ => CALORIC_TERMS * self.gas_constant() * self.feed.reducing_temperature,
        }
    }

    pub fn is_in_range(&self, found: Found) -> bool {
        let [t, p] = match found {
            Found::OnePhase => [self.feed.t, self.feed.pressure()],
            _ => [self.split.temperature(), self.split.pressure()],
        };
        let range = self.ranges.allowed;
        t >= range.min_temperature * (1.0 - edge_tolerance(Temperature))
            && t <= range.max_temperature * (1.0 + edge_tolerance(Temperature))
            && p <= range.max_pressure * (1.0 + edge_tolerance(Pressure))
    }
}

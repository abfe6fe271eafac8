//! The fast path: an estimate, Newton's method, and the test. It may give up, but never answers wrongly.

use super::request::{is_quality, value_of};
use super::sketch::Sketch;
use super::workspace::{Flash, Found};
use crate::mixture::equilibrium::{Split, VAPOR};
use crate::mixture::model::{Side, VaporPressures};
use crate::types::property::{Input, Property::*};

/// Raoult's law is too poor a guide at a θ under this.
const RAOULTS_THETA: f64 = 1.04;
/// The θ from which a boiling temperature is sought.
const BOILING_THETA: f64 = 1.25;
/// Under this part of the pseudocritical pressure an isobar passes below the critical point, so Q only rises with T.
const ORDINARY_PRESSURE: f64 = 0.9;
/// A second try at two phases gives each at least this share.
const LEAST_SHARE: f64 = 0.2;
/// Where two liquids may form, a gas denser than this ω may have a second dew point that looks like the first.
const DILUTE_GAS: f64 = 0.3;

impl<const N: usize> Flash<'_, N> {
    pub(super) fn fast(&mut self, inputs: [Input; 2]) -> Option<Found> {
        let found = match inputs {
            [(Temperature, t), (Pressure, p)] => self.near_raoults_law([t, p], inputs),
            [_, (target, quality)] if is_quality(target) => {
                let start = self.estimated_split(inputs, self.boiling_temperature(inputs)?, quality);
                self.clear_split_from(&start, inputs)
            }
            _ => self.near_sketch(inputs),
        };
        found.filter(|&found| found != Found::TwoOfThree && self.is_in_range(found))
    }

    /// Two phases in equilibrium need no test of the one that they replace, so they go first where they are likely.
    fn near_raoults_law(&mut self, at @ [t, p]: [f64; 2], inputs: [Input; 2]) -> Option<Found> {
        let pressures = VaporPressures::at(self.blend, t);
        if self.is_likely_split(at, &pressures) {
            let start = self.split.estimate(&pressures.effective(self.blend, p), at, None);
            if let found @ Some(Found::TwoPhases) = self.clear_split_from(&start, inputs) {
                return found;
            }
        }
        let verdict = self.settle_feed(at, pressures);
        self.follow_verdict(&verdict, inputs)
    }

    pub fn is_likely_split(&self, [t, p]: [f64; 2], pressures: &VaporPressures<N>) -> bool {
        let [dew, bubble] = pressures.dew_and_bubble(self.blend);
        dew < p && p < bubble && self.feed.reducing_temperature > RAOULTS_THETA * t
    }

    /// The likelier number of phases first, then the other.
    fn near_sketch(&mut self, inputs: [Input; 2]) -> Option<Found> {
        let sketch @ Sketch { t, mut omega, quality, .. } = self.sketch(inputs)?;
        if 0.0 < quality && quality < 1.0 {
            let start = self.estimated_split(inputs, t, quality);
            if let found @ Some(_) = self.clear_split_from(&start, inputs) {
                return found;
            }
            omega = self.omega_beside(&sketch, self.split.at.shares()[VAPOR]);
        }
        self.one_phase_from([t, omega], inputs).or_else(|| {
            // A wide boiler is in two phases far beyond its sketch's dome.
            let share = if quality > 0.0 { quality } else { f64::from(Side::of(omega) == Side::Vapor) };
            let start = self.estimated_split(inputs, t, share.clamp(LEAST_SHARE, 1.0 - LEAST_SHARE));
            self.clear_split_from(&start, inputs)
        })
    }

    /// A start for the feed as the larger of a sketch's two phases.
    pub fn omega_beside(&self, sketch: &Sketch, vapor_share: f64) -> f64 {
        self.feed.estimated_omega(
            self.blend,
            sketch.t,
            sketch.p,
            if vapor_share < 0.5 { Side::Liquid } else { Side::Vapor },
        )
    }

    /// A guess of T for a pair with Q, unless it may have a second solution that is warmer.
    pub fn boiling_temperature(&self, inputs: [Input; 2]) -> Option<f64> {
        match inputs[0] {
            (Temperature, t) => Some(t),
            (Pressure, p) => (p < ORDINARY_PRESSURE * self.blend.pseudocritical_pressure())
                .then_some(self.feed.reducing_temperature / BOILING_THETA),
            _ => self.sketch(inputs).map(|sketch| sketch.t),
        }
    }

    /// By Raoult's law, with guesses of T and of the vapour's share for whichever the inputs leave open.
    pub fn estimated_split(&mut self, inputs: [Input; 2], t: f64, share: f64) -> Split<N> {
        match inputs {
            [(Temperature, t), (Pressure, p)] => {
                self.split.estimate(&VaporPressures::at(self.blend, t).effective(self.blend, p), [t, p], None)
            }
            _ => self.split.estimate_boiled(value_of(inputs, Pressure), t, share),
        }
    }

    #[inline(never)]
    pub fn clear_split_from(&mut self, start: &Split<N>, inputs: [Input; 2]) -> Option<Found> {
        let pair = inputs.map(|input| input.0);
        (self.split.solve(start, inputs) && self.split.are_clear(pair)).then_some(())?;
        let may_be_second = is_quality(pair[1])
            && self.split.phases[VAPOR].omega > DILUTE_GAS
            && self.blend.may_have_two_liquids(self.split.temperature(), self.split.pressure());
        (!may_be_second).then(|| self.accept(pair))?
    }
}

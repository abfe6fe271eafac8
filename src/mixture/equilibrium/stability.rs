//! The test of stability: a phase is stable if no trial phase lies under its tangent plane.
//!
//! The full search starts from the lighter and the heavier phases that Wilson's K would give, and from each nearly
//! pure component on each branch that it has, and from between two phases. `bounds` say when less will do.

use super::descent::{CLEARLY_ABOVE, CLEARLY_BELOW, Known, Plane, Trial};
use super::split::{LIQUID, VAPOR};
use super::two_phases::TwoPhases;
use crate::mixture::model::{Blend, Phase, Side, VaporPressures};

/// The rounding of a distance, over the size of the terms of ln f; and of a liquid's ln ρ.
const ROUNDING: f64 = 4e-15;
const DENSITY_ROUNDING: f64 = 4e-14;
/// A trial phase that lowers the Gibbs energy by less than this many RT is within the rounding of a solution.
pub const FAINT: f64 = 1e-10;
/// A pressure is known if it is this many times its rounding.
const KNOWN_PRESSURE: f64 = 1e3;
/// Beside a dense phase, a gas is nearly ideal under this part of that phase's ρRT.
const IDEAL_GAS: f64 = 0.2;
/// Two liquids differ less than a liquid and a gas, so the full search also tries this part of Wilson's ln K.
const SHORT_START: f64 = 1.0 / 3.0;
/// A nearly pure start has this logarithm of its component's moles over those of the rest.
const PURITY: f64 = 7.0;

/// The lowest trial under a phase's tangent plane. Inside its spinodal the phase has another on its other side.
#[derive(Clone, Copy)]
pub struct Instability<const N: usize> {
    pub lowest: Trial<N>,
    pub opposite: Option<Trial<N>>,
}

pub enum Verdict<const N: usize> {
    /// With the trial that came nearest to splitting it.
    Stable(Option<Trial<N>>),
    /// On the boundary, to rounding.
    Saturated(Trial<N>),
    Unstable(Instability<N>),
}

impl<const N: usize> Verdict<N> {
    pub fn is_clearly_stable(&self) -> bool {
        matches!(self, Self::Stable(trial) if trial.is_none_or(|trial| trial.distance > CLEARLY_ABOVE))
    }

    pub fn is_stable_to_rounding(&self) -> bool {
        !matches!(self, Self::Unstable(instability) if instability.lowest.distance < -FAINT)
    }
}

/// The lowest trial that has less cohesion than the tested phase, and the lowest that has more.
type Lowest<const N: usize> = [Option<Trial<N>>; 2];

fn lower_first<const N: usize>(found: Lowest<N>) -> Lowest<N> {
    let distance = |trial: &Option<Trial<N>>| trial.map_or(f64::INFINITY, |trial| trial.distance);
    if distance(&found[1]) < distance(&found[0]) { [found[1], found[0]] } else { found }
}

impl<const N: usize> Plane<'_, N> {
    /// Notes the trial that a start leads to. Returns whether it is clearly under the plane of a locally stable phase.
    #[inline(never)]
    fn try_start(&self, enrichment: &[f64; N], side: Side, found: &mut Lowest<N>, scratch: &mut Phase<N>) -> bool {
        let Some(trial) = self.descend(*enrichment, side, scratch) else { return false };
        let lowest = &mut found[usize::from(trial.gap > 0.0)];
        *lowest = lowest.filter(|lowest| lowest.distance < trial.distance).or(Some(trial));
        self.known[0].is_locally_stable && trial.distance < -CLEARLY_BELOW - self.noise
    }

    /// Tries the starts in turn, until one decides.
    #[inline(never)]
    fn search(&self, pressures: &VaporPressures<N>, is_full: bool, scratch: &mut Phase<N>) -> Lowest<N> {
        let (blend, tested, mut found) = (self.blend, self.known[0].phase, [None; 2]);
        let mut is_decided_by =
            |enrichment: [f64; N], side: Side| self.try_start(&enrichment, side, &mut found, scratch);
        let wilson = |from: &Known<N>, length: f64| {
            blend.each(|i| from.enrichment[i] + length * (pressures.ln[i] - pressures.ln[0]))
        };
        let lighter = match self.p < IDEAL_GAS * tested.ideal_pressure() {
            true => blend.each(|i| tested.potentials[i] - tested.potentials[0]),
            false => wilson(&self.known[0], 1.0),
        };
        let mut starts = [(lighter, Side::Vapor), (wilson(&self.known[0], -1.0), Side::Liquid)];
        if Side::of(tested.omega) == Side::Vapor {
            starts.reverse();
        }
        let has_one_start = !is_full && (tested.is_clearly_liquid() || tested.is_clearly_gas());
        let starts = &starts[..2 - usize::from(has_one_start)];
        if starts.iter().any(|&(enrichment, side)| is_decided_by(enrichment, side)) || !is_full {
            return lower_first(found);
        }

        let short = self.known.iter().flat_map(|from| [SHORT_START, -SHORT_START].map(|length| wilson(from, length)));
        let between = self.known[1..].iter().map(|other| other.enrichment.map(|part| 0.5 * part));
        let _ = between.chain(short).any(|enrichment| is_decided_by(enrichment, Side::Liquid))
            || blend.indices().any(|pure| {
                let enrichment = blend.each(|i| if i == pure { PURITY - libm::log(tested.x[i]) } else { 0.0 });
                blend.sides_of_nearly_pure(pure, tested.t, self.p).any(|side| is_decided_by(enrichment, side))
            });
        lower_first(found)
    }
}

impl<const N: usize> Phase<N> {
    fn rounding(&self, blend: &Blend<N>) -> f64 {
        ROUNDING * (1.0 + blend.largest(|i| self.potentials[i]))
    }

    /// Tests the evaluated phase. `given` is its pressure, if that is an input. A trial is on the boundary if its
    /// distance is within rounding, or within `margin` times its separation squared.
    #[inline(never)]
    pub fn test(
        &mut self,
        blend: &Blend<N>,
        (given, margin): (Option<f64>, f64),
        pressures: Option<VaporPressures<N>>,
        scratch: &mut Self,
    ) -> Verdict<N> {
        let own = given.unwrap_or(self.pressure());
        // What the last digits of a liquid's density leave open of its pressure.
        let doubt =
            if given.is_some() { 0.0 } else { DENSITY_ROUNDING * self.ideal_pressure() * self.stiffness().abs() };
        // A liquid under no pressure, or under tension, is tested where it would boil.
        let p = if own > KNOWN_PRESSURE * doubt { own } else { self.total_fugacity(blend).max(own) };
        let is_full = blend.may_have_two_liquids(self.t, p);
        if !is_full && (self.t > blend.above_every_critical_point() || self.cannot_boil(blend, own)) {
            return Verdict::Stable(None);
        }
        let pressures = pressures.unwrap_or_else(|| VaporPressures::at(blend, self.t));
        if !is_full && self.cannot_condense(blend, p, &pressures) {
            return Verdict::Stable(None);
        }

        // Far from its critical point, a branch with one bowl needs no test of its curvature, and one start.
        let is_clear = !is_full && (self.is_clearly_liquid() || self.is_clearly_gas());
        if !is_clear {
            self.curve(blend);
        }
        let known =
            [Known { phase: self, enrichment: [0.0; N], is_locally_stable: is_clear || self.is_locally_stable(blend) }];
        let noise = self.rounding(blend);
        let found = Plane { blend, known: &known, p, noise }.search(&pressures, is_full, scratch);
        let [Some(mut lowest), opposite] = found else { return Verdict::Stable(None) };
        lowest.distance += (own - p) / p;
        let margin = noise + doubt / p + margin * lowest.separation.min(1.0).powi(2);
        match lowest.distance {
            distance if distance > margin => Verdict::Stable(Some(lowest)),
            distance if distance >= -margin => Verdict::Saturated(lowest),
            _ => {
                let opposite = opposite.filter(|opposite| opposite.distance < 0.0 && !known[0].is_locally_stable);
                Verdict::Unstable(Instability { lowest, opposite })
            }
        }
    }
}

impl<const N: usize> TwoPhases<'_, f64, N> {
    /// Another phase that would lower the Gibbs energy of these two. Its enrichment is over the liquid.
    #[inline(never)]
    pub fn third_phase(&self, scratch: &mut Phase<N>) -> Option<Trial<N>> {
        let (blend, t, p) = (self.blend, self.temperature(), self.pressure());
        blend.may_have_two_liquids(t, p).then_some(())?;
        let known = |phase, enrichment| Known { phase, enrichment, is_locally_stable: phase.is_locally_stable(blend) };
        let known = [known(&self.phases[LIQUID], [0.0; N]), known(&self.phases[VAPOR], self.at.ln_k)];
        let noise = self.phases[LIQUID].rounding(blend);
        Plane { blend, known: &known, p, noise }.search(&VaporPressures::at(blend, t), true, scratch)[0]
            .filter(|third| third.distance < -FAINT)
    }
}

//! The test that two converged phases must pass, whichever path found them. A batch runs its first parts in the lanes.

use super::request::is_quality;
use super::workspace::{Flash, Found};
use crate::fluids::data::CriticalPoint;
use crate::math::separately;
use crate::mixture::equilibrium::{CLOSE, RESOLVED, TwoPhases, critical_point};
use crate::mixture::model::Layout;
use crate::types::property::Property::{self, *};

/// Phases are distinct if their cohesions differ by this part, or else if their separation is `RESOLVED`.
const LEAST_GAP: f64 = 1e-4;
/// T and p leave the amounts of two phases open at less than this separation.
const RESOLVED_BY_PRESSURE: f64 = 3e-3;
/// A share under this may be a saturated phase, which the test of stability tells better.
const CLEAR_SHARE: f64 = 1e-7;

impl<T: Layout, const N: usize> TwoPhases<'_, T, N> {
    /// Whether the phases differ, and the first is the liquid.
    #[cfg_attr(optimized, inline(always))]
    pub fn are_distinct(&self, [_, target]: [Property; 2]) -> T::Truth {
        let (gap, separation) = (self.gap(), self.at.separation(self.blend));
        match target {
            Pressure => gap.above(0.0) & separation.above(RESOLVED_BY_PRESSURE),
            _ => gap.above(LEAST_GAP) | (gap.above(0.0) & separation.above(RESOLVED)),
        }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn are_locally_stable(&self) -> T::Truth {
        self.phases[0].is_locally_stable(self.blend) & self.phases[1].is_locally_stable(self.blend)
    }

    /// Whether the phases may stand with no test of the feed. Near a critical point two that differ by rounding alone
    /// solve the equations too. And Q may have several solutions, of which a plain liquid that condenses from a plain
    /// gas is the first.
    #[cfg_attr(optimized, inline(always))]
    pub fn are_clear(&self, [anchor, target]: [Property; 2]) -> T::Truth {
        separately!(self.at.liquid_share, {
            if is_quality(target) {
                let constant = if anchor == Pressure { Pressure } else { Temperature };
                return self.are_plain() & self.derivative(target, Density, constant).below(0.0);
            }
            let [liquid, vapor] = self.at.shares();
            self.at.separation(self.blend).above(CLOSE) & liquid.above(CLEAR_SHARE) & vapor.above(CLEAR_SHARE)
        })
    }
}

impl<const N: usize> Flash<'_, N> {
    /// Judges the converged split. Puts its liquid first, unless that would change a given Q.
    #[inline(never)]
    pub fn accept(&mut self, pair: [Property; 2]) -> Option<Found> {
        let [liquid, vapor] = &self.split.phases;
        if liquid.cohesion() < vapor.cohesion() && !is_quality(pair[1]) {
            self.split.evaluate(&self.split.at.swapped());
        }
        (self.split.are_distinct(pair) && self.has_true_roots()).then_some(())?;
        // Among three phases even the best two may have one that would split at once.
        let third = self.split.third_phase(&mut self.scratch);
        third.map(|_| Found::TwoOfThree).or_else(|| self.split.are_locally_stable().then_some(Found::TwoPhases))
    }

    /// The critical point, if it is in range and no other phase is more stable.
    pub fn stable_critical_point(&mut self) -> Option<CriticalPoint> {
        let point = critical_point(self.blend, None, &mut self.feed).filter(|_| self.is_in_range(Found::OnePhase))?;
        self.feed.test(self.blend, (None, 0.0), None, &mut self.scratch).is_stable_to_rounding().then_some(point)
    }

    pub fn has_true_roots(&self) -> bool {
        !self.split.phases.iter().any(|phase| phase.is_false(self.blend))
    }
}

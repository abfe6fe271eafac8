//! p-T and ρ-T as one phase on a chosen branch, with no test of stability.

use super::workspace::{Flash, edge_tolerance};
use crate::mixture::model::{Blend, Phase, Side, VaporPressures, WARMEST_LOOP};
use crate::types::error::Cause;
use crate::types::flags::Flags;
use crate::types::property::{Input, Property::*};

/// Far past the range, and short of where the equations overflow.
const HIGHEST_OMEGA: f64 = 10.0;

impl<const N: usize> Phase<N> {
    /// Evaluates the composed phase on the branch that the flags choose, else at its root of least Gibbs energy.
    /// An isotherm with no loop is both branches.
    pub fn settle_as_flagged(&mut self, blend: &Blend<N>, at @ [t, p]: [f64; 2], flags: Flags) -> Result<(), Cause> {
        let Some(side) = chosen_side(flags) else {
            let pressures = (self.reducing_temperature >= WARMEST_LOOP * t).then(|| VaporPressures::at(blend, t));
            let side = pressures.map_or(Side::Vapor, |pressures| Side::likelier(p, pressures.dew_and_bubble(blend)));
            self.settle_near(blend, at, self.estimated_omega(blend, t, p, side));
            if pressures.is_some_and(|pressures| !self.has_no_lower_root(blend, p, &pressures)) {
                self.move_to_lower_root(blend, p);
            }
            return Ok(());
        };
        self.settle_on(blend, at, side).then_some(()).ok_or(no_branch(side, t, (Pressure, p)))
    }
}

fn chosen_side(flags: Flags) -> Option<Side> {
    flags.contains(Flags::LIQUID).then_some(Side::Liquid).or(flags.contains(Flags::VAPOR).then_some(Side::Vapor))
}

fn no_branch(side: Side, t: f64, given: Input) -> Cause {
    Cause::NoBranch { t, given, phase: if side == Side::Liquid { "liquid" } else { "vapour" } }
}

impl<const N: usize> Flash<'_, N> {
    /// Whether the state is metastable is not looked into, so there is no note of that.
    pub(super) fn on_chosen_branch(&mut self, t: f64, target @ (property, value): Input) -> Result<(), Cause> {
        let (blend, flags, highest) = (self.blend, self.request.flags, self.ranges.allowed.max_pressure);
        if property == Pressure {
            return self.feed.settle_as_flagged(blend, [t, value], flags);
        }
        let omega = self.feed.omega_at(value);
        self.feed.evaluate(blend, t, omega.min(HIGHEST_OMEGA));
        let missing = chosen_side(flags).filter(|&side| !self.feed.is_joined_to(blend, side));
        if missing.is_some() || self.feed.pressure() > highest {
            self.scratch.compose(blend, &blend.feed);
            self.scratch.settle_as_flagged(blend, [t, highest], Flags::empty())?;
            if omega > self.scratch.omega * (1.0 + edge_tolerance(Density)) {
                let (end, limit) = (self.scratch.mass_density(), self.ranges.limit((Pressure, highest)));
                return Err(Cause::PastEnd { at: (Temperature, t), given: target, end, limit });
            }
        }
        match (missing, self.feed.pressure()) {
            (Some(side), _) => Err(no_branch(side, t, target)),
            (_, p @ ..=0.0) => Err(Cause::Tension { t, rho: value, p }),
            _ => Ok(()),
        }
    }
}

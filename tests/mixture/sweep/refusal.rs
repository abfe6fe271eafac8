//! The evidence that an isotherm has no state with some Q: a survey of it by density, in which even a nearly pure
//! feed boils over a wide range. The library proposes the survey's states, and the audit vouches for them.

use super::case::{Case, Failure, Stability, describe, failure};
use crate::audit::{Answer, End, Isotherm, Plane};
use crate::support::*;
use gostfluid::Property::*;
use gostfluid::{ErrorKind, Input};

/// The survey's reduced densities: a gas thinner than any at its dew point, then these many equal steps to the top.
const THIN_GASES: [f64; 4] = [1e-40, 1e-6, 1e-3, 3e-2];
const STEPS: u32 = 24;
/// More densities, as parts of the critical one on either side of it, where two phases take up little room.
const BY_CRITICAL_POINT: [f64; 3] = [3e-3, 2e-2, 0.1];
/// Bisection ends at densities this near to each other.
const NARROW: f64 = 1e-9;
/// Over so narrow a gap, a greater change of Q is a jump.
const JUMP: f64 = 1e-4;
/// And a phase this near to the tangent plane, over RT, reaches it.
const TOUCHING: f64 = 1e-6;
/// Each halves the steps about a turn of Q, which leaves its value right to a part in 4 to that power.
const TURN_REFINEMENTS: usize = 12;

struct Station {
    given: [Input; 2],
    /// `None` where the library says that three phases are needed.
    answer: Option<Answer>,
}

impl Station {
    fn density(&self) -> f64 {
        self.given[1].1
    }

    fn quality(&self) -> Option<f64> {
        self.answer.as_ref().filter(|answer| answer.is_split()).map(|answer| answer.whole().quality)
    }

    /// Between two stations that differ in this, something happens.
    fn side(&self, sought: f64) -> (bool, Option<bool>) {
        (self.answer.is_some(), self.quality().map(|quality| quality > sought))
    }
}

/// Whether Q runs through the value `sought` between two close stations. Beside one phase it runs on to 0 or 1.
fn passes(sought: f64, ends: &[Station]) -> bool {
    let [a, b] = match [ends[0].quality(), ends[1].quality()] {
        _ if ends.iter().any(|end| end.answer.is_none()) => return false,
        [Some(a), Some(b)] => [a, b],
        [Some(a), None] | [None, Some(a)] => [a, a.round()],
        [None, None] => return false,
    };
    (a - b).abs() < JUMP && a.min(b) <= sought && sought <= a.max(b)
}

impl Case<'_> {
    fn station(&self, t: f64, density: f64) -> Result<Station, Failure> {
        let given = [(Temperature, t), (Density, density)];
        match self.flash(given) {
            Err(error) if error.kind() != ErrorKind::NoSuchPhase => failure("refusal in the survey", error),
            outcome => Ok(Station { given, answer: outcome.ok() }),
        }
    }

    fn between(&self, t: f64, ends: &[Station]) -> Result<Station, Failure> {
        self.station(t, (ends[0].density() * ends[1].density()).sqrt())
    }

    fn vouch_for(&self, station: &Station) -> Result<Option<Stability>, Failure> {
        let in_survey =
            |Failure { kind, why }| Failure { kind, why: format!("in the survey, {:?}: {why}", station.given) };
        station.answer.as_ref().map(|answer| self.audit(answer, station.given).map_err(in_survey)).transpose()
    }

    fn first_stations(&self, t: f64) -> Result<Vec<Station>, Failure> {
        let (feed, molar_mass) = (&self.model.feed, self.model.molar_mass(&self.model.feed));
        let isotherm = Isotherm::new(&self.model, t, feed);
        let reducing = molar_mass / isotherm.volume;
        // The feed may have split at the top, and then has another density than as one phase.
        let top = self.flash([(Temperature, t), (Pressure, MAX_PRESSURE)]).map(|answer| answer.whole().density);
        let top = top.unwrap_or(isotherm.root(MAX_PRESSURE, End::Dense, None).unwrap() * reducing) * (1.0 - NARROW);
        let mut densities = THIN_GASES.map(|omega| omega * reducing).to_vec();
        densities.extend((1..=STEPS).map(|step| top * f64::from(step) / f64::from(STEPS)));
        if let Ok(envelope) = self.mixture.envelope(self.flags, &mut [], &mut []) {
            let offsets = BY_CRITICAL_POINT.into_iter().flat_map(|offset| [offset, -offset]);
            densities.extend(offsets.map(|offset| envelope.critical_density * (1.0 + offset)).filter(|&rho| rho < top));
        }
        densities.sort_by(f64::total_cmp);
        densities.into_iter().map(|density| self.station(t, density)).collect()
    }

    /// Adds stations about each point at which Q comes nearest to the value `sought`, and turns away.
    fn refine_turns(&self, t: f64, sought: f64, stations: &mut Vec<Station>) -> Result<(), Failure> {
        let miss = |station: &Station| station.quality().map_or(f64::INFINITY, |quality| (quality - sought).abs());
        for _ in 0..TURN_REFINEMENTS {
            for k in (1..stations.len() - 1).rev() {
                if miss(&stations[k]) < miss(&stations[k - 1]).min(miss(&stations[k + 1])) {
                    stations.insert(k + 1, self.between(t, &stations[k..])?);
                    stations.insert(k, self.between(t, &stations[k - 1..])?);
                }
            }
        }
        Ok(())
    }

    /// Fails if the isotherm has a stable state with that Q. Otherwise says why it has none.
    pub fn check_absence(&self, t: f64, sought: f64) -> Result<&'static str, Failure> {
        let mut stations = self.first_stations(t)?;
        stations.iter().try_for_each(|station| self.vouch_for(station).map(drop))?;
        self.refine_turns(t, sought, &mut stations)?;
        let mut reason = "no such phase: Q does not reach the value on that isotherm";
        let mut k = 0;
        while let Some(ends) = stations.get(k..k + 2) {
            if ends[0].side(sought) == ends[1].side(sought) {
                k += 1;
            } else if relative(ends[0].density(), ends[1].density()) > NARROW {
                stations.insert(k + 1, self.between(t, ends)?);
            } else {
                reason = self.judge_crossing(sought, ends)?.unwrap_or(reason);
                k += 1;
            }
        }
        Ok(reason)
    }

    /// Two close stations on different sides: the state that was refused, or else an edge or a jump of Q.
    fn judge_crossing(&self, sought: f64, ends: &[Station]) -> Result<Option<&'static str>, Failure> {
        let stabilities = [self.vouch_for(&ends[0])?, self.vouch_for(&ends[1])?];
        let split = ends.iter().filter_map(|end| end.answer.as_ref()).find(|answer| answer.is_split());
        let is_outdone = stabilities.into_iter().flatten().any(Stability::is_outdone);
        match split {
            _ if stabilities.contains(&None) => {
                ends.iter().filter_map(|end| end.answer.as_ref()).try_for_each(|edge| self.check_gap(edge))?;
                Ok(Some("no such phase: three phases interrupt the isotherm"))
            }
            Some(split) if contrast(&split.phases) < RESOLVED_CONTRAST => {
                Ok(Some("no such phase: the critical point leaves the phases unresolved"))
            }
            Some(split) if passes(sought, ends) && !is_outdone => {
                failure("no such phase, but there is", describe(split))
            }
            _ if is_outdone || ends.iter().all(|end| end.quality().is_some()) => {
                Ok(Some("no such phase: Q jumps over the value, to another pair of phases"))
            }
            _ => Ok(None),
        }
    }

    /// At the edge of a stretch that needs three phases, the third touches the tangent plane or lies under it.
    fn check_gap(&self, edge: &Answer) -> Result<(), Failure> {
        match Plane::new(&self.model, edge).lowest(&[]) {
            Some(third) if edge.parts.len() == 2 && third.distance < TOUCHING => Ok(()),
            _ => failure("no such phase in the survey, with no third phase beside it", describe(edge)),
        }
    }
}

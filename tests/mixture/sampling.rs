//! Seeded blends and states, crowded where flashes fail.

use crate::streams::Stream;
use crate::support::*;
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Envelope, Error, ErrorKind, Flags, Fluid, Input, Mixture, Phases, Property};

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Any,
    Traces,
    NearlyPure,
    CloseBoilers,
    MethaneRich,
    Real(Stream),
    /// Of all the components. The first five kinds have only light hydrocarbons.
    Unlimited,
}

pub const KINDS: [Kind; 6] =
    [Kind::Any, Kind::Traces, Kind::NearlyPure, Kind::CloseBoilers, Kind::MethaneRich, Kind::Any];

pub fn every_pair_with_every_kind() -> impl Iterator<Item = ([Property; 2], Kind)> + Clone {
    KINDS.into_iter().flat_map(|kind| PAIRS.map(|pair| (pair, kind)))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Region {
    Anywhere,
    Dome,
    DomeEdge,
    BesideEnvelope,
    Critical,
    Retrograde,
    RangeEdge,
}

pub const REGIONS: [Region; 8] = {
    use Region::*;
    [Anywhere, Dome, DomeEdge, BesideEnvelope, BesideEnvelope, Critical, Retrograde, RangeEdge]
};

const CLOSE_BOILERS: [&[Fluid]; 5] = [
    &[Propylene, Propane],
    &[Ethylene, Ethane2006],
    &[Isobutane, Isobutene, Butene1, Butane, Trans2Butene, Cis2Butene, Neopentane],
    &[Isobutene, Butene1],
    &[Isopentane, Pentane],
];

pub struct Sampler {
    pub rng: fastrand::Rng,
    flags: Flags,
    pub coldest: f64,
    hottest: f64,
}

pub struct Draw(pub Input, pub Input, pub Option<Expected>);

/// What is known of a state beforehand.
#[derive(Clone, Copy)]
pub struct Expected {
    pub is_two_phase: bool,
    /// About its tangent-plane distance, where that is small.
    pub clearance: f64,
}

/// The farthest that a state "beside the envelope" lies from it, as a part of p.
const BESIDE: f64 = 1e-3;

impl Expected {
    /// For a pressure beside the bubble point or the dew point, where the isotherm has both and they are stable.
    pub fn beside(ends: &[Result<Phases, Error>; 2], p: f64) -> Option<Self> {
        let [Ok(bubble), Ok(dew)] = ends else { return None };
        let gap = |end: &Phases| relative(p, end.whole.pressure);
        let nearer = if gap(bubble) < gap(dew) { bubble } else { dew };
        let resolved = Some(contrast(nearer)).filter(|&contrast| contrast > RESOLVED_CONTRAST).unwrap_or(0.0);
        (gap(nearer) <= BESIDE && !has_third_phase(&bubble.whole) && !has_third_phase(&dew.whole)).then(|| Self {
            is_two_phase: dew.whole.pressure < p && p < bubble.whole.pressure,
            clearance: gap(nearer) * resolved.powi(2),
        })
    }
}

/// The bubble point and the dew point.
pub fn ends_of_isotherm(mixture: &Mixture, t: f64, flags: Flags) -> [Result<Phases, Error>; 2] {
    [0.0, 1.0].map(|quality| mixture.phases((Temperature, t), (Quality, quality), flags))
}

/// The range's lowest and highest temperature.
pub fn temperature_range(flags: Flags) -> [f64; 2] {
    if flags.contains(Flags::EXTRAPOLATE) { [150.0, 700.0] } else { [200.0, 600.0] }
}

impl Sampler {
    pub fn new(flags: Flags, seed: u64) -> Self {
        let [coldest, hottest] = temperature_range(flags);
        Self { rng: fastrand::Rng::with_seed(seed), flags, coldest, hottest }
    }

    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.rng.f64()
    }

    pub fn logarithmic(&mut self, low: f64, high: f64) -> f64 {
        self.uniform(low.ln(), high.ln()).exp().clamp(low, high)
    }

    pub fn offset(&mut self, low: f64, high: f64) -> f64 {
        self.logarithmic(low, high) * if self.rng.bool() { 1.0 } else { -1.0 }
    }

    /// Zero as often as a small offset.
    fn inset(&mut self) -> f64 {
        if self.rng.bool() { 0.0 } else { self.logarithmic(1e-15, 1e-3) }
    }

    pub fn blend(&mut self, kind: Kind) -> Mixture {
        let mut fluids = match kind {
            Kind::Real(stream) => return by_mole(&stream.draw(self)),
            Kind::Unlimited => components(),
            Kind::CloseBoilers => self.rng.choice(CLOSE_BOILERS).unwrap().to_vec(),
            _ => light_hydrocarbons(),
        };
        self.rng.shuffle(&mut fluids);
        if let Kind::MethaneRich = kind {
            fluids.sort_by_key(|&fluid| fluid != Methane);
        }
        let most = if self.rng.bool() { fluids.len().min(4) } else { fluids.len() };
        fluids.truncate(self.rng.usize(2..=most));
        let (count, impurity) = (fluids.len() as f64, self.logarithmic(1e-12, 1e-2));
        let amount = |(index, fluid): (usize, Fluid)| {
            let amount = match kind {
                Kind::Traces | Kind::Unlimited if index > 0 && self.rng.bool() => self.logarithmic(1e-12, 1e-3),
                Kind::NearlyPure if index > 0 => (impurity * self.logarithmic(1e-2, 1.0)).max(1e-12),
                Kind::NearlyPure => 1.0,
                Kind::MethaneRich if index == 0 => count * self.logarithmic(0.3, 30.0),
                _ => -(1.0 - self.rng.f64()).ln() + 1e-3,
            };
            (fluid, amount)
        };
        by_mole(&fluids.into_iter().enumerate().map(amount).collect::<Vec<_>>())
    }

    /// `None` where this blend has no such region in range.
    pub fn draw(&mut self, mixture: &Mixture, envelope: Option<&Envelope>, region: Region) -> Option<Draw> {
        let pt = |t: f64, p: f64| Some(Draw((Temperature, t), (Pressure, p.min(MAX_PRESSURE)), None));
        let critical = envelope.map(|at| [at.critical_temperature, at.critical_pressure]).filter(|at| at[0] > 0.0);
        let warmest = envelope.map(|at| at.cricondentherm_temperature).filter(|&t| t > 0.0);
        let without_landmarks = if envelope.is_some() { self.hottest } else { self.coldest };
        let boiling = match (self.rng.u8(..8), critical) {
            (0, Some([t, _])) => (t * (1.0 - self.logarithmic(1e-6, 1e-1))).max(self.coldest),
            (1, _) => self.coldest * (1.0 + self.inset()),
            _ => self.uniform(self.coldest, critical.map(|at| at[0]).or(warmest).unwrap_or(without_landmarks)),
        };
        match region {
            Region::Anywhere => pt(self.uniform(self.coldest, self.hottest), self.logarithmic(1e3, MAX_PRESSURE)),
            Region::Dome => Some(Draw((Temperature, boiling), (Quality, self.rng.f64()), None)),
            Region::DomeEdge => {
                let offset = if self.rng.bool() { 0.0 } else { self.logarithmic(1e-9, 1e-2) };
                Some(Draw((Temperature, boiling), (Quality, if self.rng.bool() { offset } else { 1.0 - offset }), None))
            }
            Region::BesideEnvelope => {
                let (ends, chosen) = (ends_of_isotherm(mixture, boiling, self.flags), self.rng.usize(..2));
                let is_absent = ends[chosen].as_ref().is_err_and(|error| error.kind() == ErrorKind::NoSuchPhase);
                let end = if is_absent { 1 } else { chosen };
                // A refusal is handed on, so that it is looked into.
                let Ok(beside) = &ends[end] else {
                    return Some(Draw((Temperature, boiling), (Quality, end as f64), None));
                };
                let p = (beside.whole.pressure * (1.0 + self.offset(1e-9, BESIDE))).min(MAX_PRESSURE);
                Some(Draw((Temperature, boiling), (Pressure, p), Expected::beside(&ends, p)))
            }
            Region::Critical => {
                let [t, p] = critical?;
                pt(
                    (t * (1.0 + self.offset(1e-7, 3e-2))).clamp(self.coldest, self.hottest),
                    p * (1.0 + self.offset(1e-7, 1e-1)),
                )
            }
            Region::Retrograde => {
                let (at, warmest) = (envelope?, warmest?);
                let [t, p] = critical.unwrap_or([self.coldest, 30e6]);
                let (t, p) = (t.min(at.cricondenbar_temperature), p.max(at.cricondenbar_pressure));
                pt(self.uniform(t, warmest), self.uniform(0.9 * at.cricondentherm_pressure, p))
            }
            Region::RangeEdge => {
                let t = match self.rng.u8(..3) {
                    0 => self.coldest * (1.0 + self.inset()),
                    1 => self.hottest * (1.0 - self.inset()),
                    _ => self.uniform(self.coldest, self.hottest),
                };
                match self.rng.u8(..8) {
                    0..4 => pt(t, MAX_PRESSURE * (1.0 - self.inset())),
                    4 => pt(t, self.logarithmic(1e-280, 1e-3)),
                    _ => pt(t, self.logarithmic(1e-3, MAX_PRESSURE)),
                }
            }
        }
    }
}

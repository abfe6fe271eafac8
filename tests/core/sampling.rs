//! Seeded states, spread over the range and crowded where solvers fail.

use crate::support::{melting_pressure, state};
use gostfluid::Property::*;
use gostfluid::{Flags, Fluid, Info, State};

#[derive(Clone, Copy, Debug)]
pub enum Region {
    Anywhere,
    Dome,
    Critical,
    BesideSaturation,
    DomeEdge,
    ColdEnd,
    Melting,
    RangeEdge,
}

pub const REGIONS: [Region; 8] = [
    Region::Anywhere,
    Region::Dome,
    Region::Critical,
    Region::BesideSaturation,
    Region::DomeEdge,
    Region::ColdEnd,
    Region::Melting,
    Region::RangeEdge,
];

pub struct Sampler {
    pub rng: fastrand::Rng,
    fluid: Fluid,
    info: Info,
    flags: Flags,
    pub t_min: f64,
    pub t_max: f64,
    pub p_max: f64,
}

impl Sampler {
    pub fn new(fluid: Fluid, flags: Flags, seed: u64) -> Self {
        let info = fluid.info();
        let (t_min, t_max, p_max) = if flags.contains(Flags::EXTRAPOLATE) {
            (info.extrapolation_min_temperature, info.extrapolation_max_temperature, info.extrapolation_max_pressure)
        } else {
            (info.min_temperature, info.max_temperature, info.max_pressure)
        };
        Self { rng: fastrand::Rng::with_seed(seed), fluid, info, flags, t_min, t_max, p_max }
    }

    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.rng.f64()
    }

    pub fn logarithmic(&mut self, low: f64, high: f64) -> f64 {
        self.uniform(low.ln(), high.ln()).exp().clamp(low, high)
    }

    /// 1 ± an offset between `low` and `high`.
    fn beside(&mut self, low: f64, high: f64) -> f64 {
        1.0 + self.logarithmic(low, high) * if self.rng.bool() { 1.0 } else { -1.0 }
    }

    /// Zero as often as a small offset.
    fn inset(&mut self) -> f64 {
        if self.rng.bool() { 0.0 } else { self.logarithmic(1e-15, 1e-3) }
    }

    fn highest_pressure(&self, t: f64) -> f64 {
        melting_pressure(self.fluid, t).min(self.p_max)
    }

    fn any_pressure(&mut self, t: f64) -> f64 {
        let highest = self.highest_pressure(t);
        match self.rng.u8(..8) {
            0..2 => highest * (1.0 - self.rng.f64()),
            2 => self.logarithmic(1e-12, highest),
            _ => self.logarithmic(1e2_f64.min(0.1 * highest), highest),
        }
    }

    fn boiling_temperature(&mut self) -> f64 {
        let critical = self.info.critical_temperature;
        match self.rng.u8(..8) {
            0 => critical * (1.0 - self.logarithmic(1e-9, 1e-2)),
            1 => self.t_min * (1.0 + self.inset()),
            _ => self.uniform(self.t_min, critical),
        }
    }

    fn edge_quality(&mut self) -> f64 {
        let offset = if self.rng.u8(..4) == 0 { 0.0 } else { self.logarithmic(1e-9, 1e-2) };
        if self.rng.bool() { offset } else { 1.0 - offset }
    }

    pub fn state(&mut self, region: Region) -> State {
        let (t, other) = match region {
            Region::Anywhere => {
                let t = self.uniform(self.t_min, self.t_max);
                (t, (Pressure, self.any_pressure(t)))
            }
            Region::Dome => (self.boiling_temperature(), (Quality, self.rng.f64())),
            Region::Critical => {
                let t = (self.info.critical_temperature * self.beside(1e-9, 1e-2)).min(self.t_max);
                match self.rng.u8(..3) {
                    0 => (t, (Pressure, self.info.critical_pressure * self.beside(1e-9, 1e-2))),
                    1 => (t, (Density, self.info.critical_density * self.beside(1e-9, 1e-2))),
                    _ => (t, (Density, self.info.critical_density * self.beside(1e-4, 0.5))),
                }
            }
            Region::BesideSaturation => {
                let t = self.boiling_temperature().max(self.info.triple_temperature + 1e-6);
                let saturated = state(self.fluid, (Temperature, t), (Quality, 0.0), self.flags);
                (t, (Pressure, (saturated.pressure * self.beside(1e-10, 1e-3)).min(self.highest_pressure(t))))
            }
            Region::DomeEdge => (self.boiling_temperature(), (Quality, self.edge_quality())),
            Region::ColdEnd => {
                let t = self.t_min
                    + self.logarithmic(1e-6, 20_f64.min(0.5 * (self.info.critical_temperature - self.t_min)));
                (t, if self.rng.bool() { (Quality, self.rng.f64()) } else { (Pressure, self.any_pressure(t)) })
            }
            // With no melting line, the coldest isotherm bounds the liquid.
            Region::Melting if melting_pressure(self.fluid, self.t_min) > self.p_max => {
                (self.t_min * (1.0 + self.inset()), (Pressure, self.p_max * (1.0 - self.rng.f64())))
            }
            Region::Melting => {
                let t = loop {
                    let t = self.uniform(self.t_min, self.t_min + 40.0);
                    if melting_pressure(self.fluid, t) <= self.p_max {
                        break t;
                    }
                };
                (t, (Pressure, melting_pressure(self.fluid, t) * (1.0 - self.inset())))
            }
            Region::RangeEdge => {
                let t = match self.rng.u8(..3) {
                    0 => self.t_min * (1.0 + self.inset()),
                    1 => self.t_max * (1.0 - self.inset()),
                    _ => self.uniform(self.t_min, self.t_max),
                };
                let p = match self.rng.u8(..8) {
                    0..4 => self.highest_pressure(t) * (1.0 - self.inset()),
                    4 => self.logarithmic(1e-290, 1e-12),
                    _ => self.any_pressure(t),
                };
                (t, (Pressure, p))
            }
        };
        state(self.fluid, (Temperature, t), other, self.flags)
    }
}

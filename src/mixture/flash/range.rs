//! The temperatures and pressures at which a blend is answered.

use crate::fluids::data::Range;
use crate::types::error::{Cause, Limit};
use crate::types::flags::Flags;
use crate::types::property::{Input, Property::*};

const OWN: Range = Range { min_temperature: 200.0, max_temperature: 600.0, max_pressure: 70e6 };
const EXTRAPOLATION: Range = Range { min_temperature: 150.0, max_temperature: 700.0, ..OWN };
/// One phase is answered from here, in K: the heavy liquid beside a cold gas lies under its own range.
const COLDEST_PHASE: f64 = 90.0;

#[derive(Clone, Copy)]
pub struct Ranges {
    /// Outside it a state is noted as extrapolated.
    pub own: Range,
    /// Outside it a call with these flags is refused.
    pub allowed: Range,
    /// The same, had they asked for extrapolation.
    widest: Range,
    is_extrapolating: bool,
}

impl Ranges {
    pub fn new(flags: Flags) -> Self {
        let is_extrapolating = flags.contains(Flags::EXTRAPOLATE);
        let allowed = if is_extrapolating { EXTRAPOLATION } else { OWN };
        let ranges = Self { own: OWN, allowed, widest: EXTRAPOLATION, is_extrapolating };
        if flags.intersects(Flags::LIQUID | Flags::VAPOR) { ranges.for_one_phase() } else { ranges }
    }

    pub fn for_one_phase(mut self) -> Self {
        (self.allowed.min_temperature, self.widest.min_temperature) = (COLDEST_PHASE, COLDEST_PHASE);
        self
    }

    pub fn limit(&self, value: Input) -> Limit {
        let source = if self.is_extrapolating { "the extrapolation range" } else { "the mixture model" };
        Limit { value, source, extrapolated: None }
    }

    /// Refuses what each input shows by itself.
    pub fn check(&self, inputs: [Input; 2]) -> Result<(), Cause> {
        if let Some(&input) = inputs.iter().find(|input| !input.1.is_finite()) {
            return Err(Cause::NotFinite(input));
        }
        for given @ (property, value) in inputs {
            let past = |limit: f64, wider: f64| {
                let extrapolated = ((value - wider) * (value - limit) <= 0.0).then_some(wider);
                Err(Cause::PastLimit { given, limit: Limit { extrapolated, ..self.limit((property, limit)) } })
            };
            let (range, wider) = (&self.allowed, &self.widest);
            match property {
                Temperature if value < range.min_temperature => past(range.min_temperature, wider.min_temperature),
                Temperature if value > range.max_temperature => past(range.max_temperature, wider.max_temperature),
                Pressure if value > range.max_pressure => past(range.max_pressure, wider.max_pressure),
                Pressure | Density if value <= 0.0 => Err(Cause::NotPositive(given)),
                Quality | MolarQuality if !(0.0..=1.0).contains(&value) => Err(Cause::Quality(value)),
                _ => Ok(()),
            }?;
        }
        Ok(())
    }
}

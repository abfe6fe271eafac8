//! From two inputs to the stable state of a blend.
//!
//! Every pair but those with Q has one solution. So a result counts once it meets the inputs and passes the
//! test of stability, however it was found: by Newton's method from an estimate or, failing that, within a
//! bracket of p-T flashes.

mod bracketed;
mod chosen;
mod newton;
mod outline;
mod quality;
mod request;
mod shortcut;
mod sketch;
mod temperature_pressure;

pub use request::{RANGE, Request, reference_offsets};
pub use shortcut::{CHUNK, Plan, Shortcut};

use super::equilibrium::{Condition, LIQUID, TwoPhases, VAPOR};
use super::model::{Blend, FULL, Phase, R};
use crate::fluids::data::Range;
use crate::properties::dilute::at_any_dilution;
use crate::properties::point::Point;
use crate::types::error::Cause;
use crate::types::flags::Flags;
use crate::types::property::Input;
use crate::types::property::Property::{self, *};

/// How far past an end of the range rounding may carry a value, relative to its `scale`.
const EDGE_TOLERANCE: f64 = 1e-11;

/// Calls one of the rare, slow solvers. Compiling those for small blends too would take 80 kB.
macro_rules! at_full_capacity {
    ($flash:ident.$solver:ident($($argument:expr),*)) => {
        match const { N == FULL } {
            true => $flash.$solver($($argument),*),
            false => $flash.borrow_solution(&|full| full.$solver($($argument),*)),
        }
    };
}
use at_full_capacity;

/// Which of the flash's parts holds the solution.
#[derive(Clone, Copy, PartialEq)]
pub enum Found {
    OnePhase,
    /// One of them may be the first bubble or drop.
    TwoPhases,
}

pub struct Flash<'a, const N: usize> {
    pub blend: &'a Blend<N>,
    pub request: &'a Request,
    range: &'a Range,
    /// The whole blend as one phase.
    pub feed: Phase<N>,
    pub split: TwoPhases<'a, N>,
    /// Room for the trial phases of the test of stability.
    trial: Phase<N>,
}

impl<'a, const N: usize> Flash<'a, N> {
    #[inline(always)]
    pub fn new(blend: &'a Blend<N>, request: &'a Request) -> Self {
        let mut feed = Phase::UNSET;
        feed.compose(blend, &blend.feed);
        Self { blend, request, range: request.range, split: TwoPhases::new(blend, &feed), feed, trial: Phase::UNSET }
    }

    /// In J/(kg·K).
    pub fn gas_constant(&self) -> f64 {
        R / self.feed.molar_mass
    }

    /// Takes the anchor and the target in the caller's reference state, and gives a point in the components' own.
    pub fn solve(&mut self, [a, b]: [f64; 2]) -> Result<(Point<f64>, Found), Cause> {
        let request = self.request;
        let given = [(request.anchor, a), (request.target, b)];
        let inputs = request.in_own_reference(given);
        request.check(given)?;
        at_any_dilution(self.gas_constant(), inputs, request.flags, |inputs| self.solve_checked(inputs))
            .map_err(|cause| cause.in_callers_terms(given, |property| request.offset(property)))
    }

    fn solve_checked(&mut self, inputs @ [anchor, target]: [Input; 2]) -> Result<(Point<f64>, Found), Cause> {
        let found = if self.request.flags.intersects(Flags::LIQUID | Flags::VAPOR) {
            self.on_chosen_branch(anchor.1, target).map(|()| Found::OnePhase)?
        } else {
            self.find(inputs)?
        };
        let mut point = self.point(found);
        self.confirm(&mut point, inputs).then_some((point, found)).ok_or(Cause::NoConvergence(anchor, target))
    }

    /// Puts the inputs into the point, if it has them to rounding.
    fn confirm(&self, point: &mut Point<f64>, inputs: [Input; 2]) -> bool {
        let r = self.gas_constant();
        // No input is known to fail this, but a wrong number must never pass for a result.
        if !inputs.into_iter().all(|input| self.reproduces(point, input, 1e-8)) {
            return false;
        }
        point.t = point.t.clamp(self.range.min_temperature, self.range.max_temperature);
        if point.p > self.range.max_pressure {
            point.set(r, Pressure, self.range.max_pressure);
        }
        for (property, value) in inputs.into_iter().filter(|input| input.0 != MolarQuality) {
            point.set(r, property, value);
        }
        // Rounding must not make cp negative at the critical point.
        if !point.is_two_phase() {
            point.stiffness = point.stiffness.max(f64::EPSILON);
        }
        true
    }

    fn find(&mut self, inputs @ [anchor, target]: [Input; 2]) -> Result<Found, Cause> {
        match (anchor.0, target.0) {
            (Temperature, Pressure) => self.at_pressure(anchor.1, target.1).ok_or(Cause::NoConvergence(anchor, target)),
            (_, Quality | MolarQuality) => self.at_quality(anchor, target),
            _ => self.near_sketch(inputs).map_or_else(|| at_full_capacity!(self.within_brackets(inputs)), Ok),
        }
    }

    /// Lets a flash of the same blend at full capacity `solve`, and takes its state over.
    #[inline(never)]
    fn borrow_solution(&mut self, solve: &dyn Fn(&mut Flash<FULL>) -> Result<Found, Cause>) -> Result<Found, Cause> {
        let blend = Blend::new(self.blend.fluids(), &self.blend.feed);
        let mut full = Flash::new(&blend, self.request);
        let found = solve(&mut full)?;
        match found {
            Found::OnePhase => self.feed.evaluate(self.blend, full.feed.t, full.feed.omega),
            // This condition leaves the shares as they are.
            Found::TwoPhases => _ = self.split.evaluate(full.split.at, &[Condition::Density(1.0); 2]),
        }
        Ok(found)
    }

    /// The solution, per kilogram. A saturated phase has its own derivatives, not those of the split.
    pub fn point(&mut self, found: Found) -> Point<f64> {
        match (found, self.split.at.shares()) {
            (Found::OnePhase, _) => self.feed.point(self.blend, true),
            (_, [_, 0.0]) => self.saturated_point(LIQUID),
            (_, [0.0, _]) => self.saturated_point(VAPOR),
            _ => self.split.point(),
        }
    }

    /// One of the two phases by itself.
    pub fn saturated_point(&self, place: usize) -> Point<f64> {
        let phase = &self.split.phases[place];
        let mut point = Point { quality: place as f64, ..phase.point(self.blend, true) };
        point.set(R / phase.molar_mass, Pressure, self.split.pressure());
        point
    }

    /// The size that a property's rounding errors are relative to.
    fn scale(&self, (property, value): Input) -> f64 {
        match property {
            Temperature | Pressure | Density => value,
            Quality | MolarQuality => 1.0,
            Entropy => 20.0 * self.gas_constant(),
            _ => 20.0 * self.gas_constant() * self.feed.reducing_temperature,
        }
    }

    fn reproduces(&self, point: &Point<f64>, input @ (property, value): Input, tolerance: f64) -> bool {
        let (got, scale) = match property {
            MolarQuality => (self.split.at.shares()[VAPOR], 1.0),
            // In a liquid the last digits of ρ are many of p.
            Pressure => (point.p, value + 1e-2 * point.gradient(self.gas_constant(), Pressure)[1]),
            _ => (point.get(property), self.scale(input)),
        };
        (got - value).abs() <= tolerance * scale
    }

    fn temperature_and_pressure(&self, found: Found) -> [f64; 2] {
        match found {
            Found::OnePhase => [self.feed.t, self.feed.pressure()],
            Found::TwoPhases => [self.split.temperature(), self.split.pressure()],
        }
    }

    fn is_in_range(&self, found: Found) -> bool {
        let ([t, p], range) = (self.temperature_and_pressure(found), self.range);
        t >= range.min_temperature * (1.0 - EDGE_TOLERANCE)
            && t <= range.max_temperature * (1.0 + EDGE_TOLERANCE)
            && p <= range.max_pressure * (1.0 + 100.0 * EDGE_TOLERANCE)
    }
}

fn value_of(inputs: [Input; 2], property: Property) -> Option<f64> {
    inputs.into_iter().find(|input| input.0 == property).map(|input| input.1)
}

//! Whether the library's phases, at the T, density and composition that it reports, obey the equations.

use super::{End, Isotherm, Model, SHALLOW_DIP, is_within, largest};
use gostfluid::{Fluid, Input, MixturePhase, Phases, Property, State};

/// For ln f between the phases, and for the relative error of p and of each balance.
pub const TOLERANCE: f64 = 1e-9;
/// In a liquid the last digits of ρ are many of p, so p may also be off by what this part of ρ is worth.
const DENSITY_ROUNDING: f64 = 1e-11;
/// u, h and s pass through zero, so their errors are relative to these: J/kg, J/kg and J/(kg·K).
pub const CALORIC_SCALES: [f64; 3] = [1e6, 1e6, 1e4];
/// At a critical point the slope is zero, and its rounding may be negative.
const FLAT: f64 = -1e-9;

/// One phase of an answer.
pub struct Part {
    pub x: Vec<f64>,
    /// mol/m³
    pub density: f64,
    /// Of the blend's moles.
    pub share: f64,
}

/// A state as the library reports it.
pub struct Answer {
    pub phases: Phases,
    /// The liquid first.
    pub parts: Vec<Part>,
}

fn present(phases: &Phases) -> impl Iterator<Item = &MixturePhase> {
    phases.liquid.iter().chain(&phases.vapor)
}

fn caloric(state: &State) -> [f64; 3] {
    [state.internal_energy, state.enthalpy, state.entropy]
}

fn require(what: &str, error: f64, tolerance: f64) -> Result<(), String> {
    if is_within(error, tolerance) { Ok(()) } else { Err(format!("{what} is off by {error:e}")) }
}

impl Part {
    /// Returns ln f of each component.
    fn check(&self, model: &Model, state: &State) -> Result<Vec<f64>, String> {
        let isotherm = Isotherm::new(model, state.temperature, &self.x);
        let omega = self.density * isotherm.volume;
        let point = isotherm.at(omega);
        let dips = End::BOTH.map(|end| isotherm.least_slope(omega, end));
        let is_true = dips.iter().any(|&dip| dip > SHALLOW_DIP) || isotherm.has_no_true_root(state.pressure);
        if !(point.slope > FLAT && is_true) {
            return Err(format!("a phase is on no true branch: omega {omega}, least slopes {dips:?}"));
        }
        let slack = DENSITY_ROUNDING * isotherm.ideal_pressure(omega) * point.slope / state.pressure;
        require("a phase's pressure", point.pressure / state.pressure - 1.0, TOLERANCE + slack)?;
        let (own, molar_mass) = (isotherm.caloric(&point), model.molar_mass(&self.x));
        let errors = (0..3).map(|k| (own[k] / molar_mass - caloric(state)[k]) / CALORIC_SCALES[k]);
        require("a phase's u, h or s", largest(errors), TOLERANCE)?;
        Ok(isotherm.ln_fugacities(&point))
    }
}

impl Answer {
    pub fn new(model: &Model, phases: Phases) -> Self {
        let quality = phases.whole.quality;
        let masses = if present(&phases).count() == 2 { [1.0 - quality, quality] } else { [1.0, 0.0] };
        let part = |(phase, mass): (&MixturePhase, f64)| {
            let (x, molar_mass) = (phase.fractions().to_vec(), model.molar_mass(phase.fractions()));
            Part {
                x,
                density: phase.state.density / molar_mass,
                share: mass * model.molar_mass(&model.feed) / molar_mass,
            }
        };
        Self { parts: present(&phases).zip(masses).map(part).collect(), phases }
    }

    pub fn whole(&self) -> &State {
        &self.phases.whole
    }

    /// Whether both phases are there in some amount.
    pub fn is_split(&self) -> bool {
        0.0 < self.whole().quality && self.whole().quality < 1.0
    }

    /// Inputs come back exactly as given. `check` then shows that the phases have them.
    pub fn check_input(&self, (property, value): Input) -> Result<(), String> {
        match (property, &self.parts[..]) {
            (Property::MolarQuality, [_, vapor]) => require("the molar Q", vapor.share - value, TOLERANCE),
            (Property::MolarQuality, _) => Err("one phase has no molar Q".into()),
            _ => require(property.name(), self.whole().get(property) - value, 0.0),
        }
    }

    /// Each phase is on a true branch and has the answer's T and p; together they make up the whole, with equal
    /// fugacities. Whether they are stable is for `Plane` to say.
    pub fn check(&self, model: &Model) -> Result<(), String> {
        let (whole, states) = (self.whole(), present(&self.phases).map(|phase| &phase.state).collect::<Vec<_>>());
        if states.len() != 1 + usize::from(whole.quality >= 0.0) {
            return Err(format!("{} phases with Q = {}", states.len(), whole.quality));
        }
        let mut fugacities = Vec::new();
        for (part, state) in self.parts.iter().zip(&states) {
            let errors = [state.temperature / whole.temperature - 1.0, state.pressure / whole.pressure - 1.0];
            require("a phase's reported T or p", largest(errors), 0.0)?;
            fugacities.push(part.check(model, state)?);
        }
        if let [liquid, vapor] = &fugacities[..] {
            require("ln f", largest(liquid.iter().zip(vapor).map(|(a, b)| a - b)), TOLERANCE)?;
            self.check_order(model, &states)?;
        }
        self.check_balances(model, &states)
    }

    /// The liquid has the greater ω θ. Of light hydrocarbons it is the denser phase too.
    fn check_order(&self, model: &Model, states: &[&State]) -> Result<(), String> {
        let [liquid, vapor] = [0, 1].map(|place| {
            let isotherm = Isotherm::new(model, self.whole().temperature, &self.parts[place].x);
            self.parts[place].density * isotherm.volume * isotherm.theta
        });
        let is_light = model.components.iter().all(|component| component.number <= Fluid::Hexane as i32 + 1);
        if liquid <= vapor || (is_light && states[0].density <= states[1].density) {
            return Err("the phases have each other's names".into());
        }
        Ok(())
    }

    fn check_balances(&self, model: &Model, states: &[&State]) -> Result<(), String> {
        let whole = self.whole();
        let masses = [1.0 - whole.quality.max(0.0), whole.quality.max(0.0)];
        // 1 − Q has no digits for the very first drops.
        let liquid_rounding = 4.0 * f64::EPSILON * self.parts[0].share.max(f64::EPSILON) / masses[0].max(f64::EPSILON);
        let leak = |(i, feed): (usize, &f64)| {
            let sum: f64 = self.parts.iter().map(|part| part.share * part.x[i]).sum();
            ((sum - feed).abs() - liquid_rounding * self.parts[0].x[i]).clamp(0.0, f64::INFINITY) / feed
        };
        require("a component's balance", largest(model.feed.iter().enumerate().map(leak)), TOLERANCE)?;
        let together =
            |of: &dyn Fn(&State) -> f64| states.iter().zip(masses).map(|(state, mass)| mass * of(state)).sum::<f64>();
        require("the volume", together(&|state| whole.density / state.density) - 1.0, TOLERANCE)?;
        let errors = (0..3).map(|k| (together(&|state| caloric(state)[k]) - caloric(whole)[k]) / CALORIC_SCALES[k]);
        require("the whole's u, h or s", largest(errors), TOLERANCE)
    }
}

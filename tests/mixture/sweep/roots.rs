//! `fugacity`, and `state` with a phase flag: one phase with no test of stability, on the root that the audit names.

use super::case::{Case, Failure, failure};
use crate::audit::{End, Isotherm, Model, Root, SHALLOW_DIP, TOLERANCE, is_within};
use crate::sampling::{Sampler, temperature_range};
use crate::support::*;
use gostfluid::Property::*;
use gostfluid::{Error, ErrorKind, Flags, Input};

/// The rounding of p over ρRT. Over the isotherm's slope, it is that of a root.
const PRESSURE_ROUNDING: f64 = 1e-12;
/// A slope ∂p/∂ρ over RT this near to zero may have either sign.
const SLOPE_ROUNDING: f64 = 1e-11;

/// In K. One phase is answered from here for any blend.
const COLDEST: f64 = 90.0;

const FLAGS: [(Flags, End); 2] = [(Flags::LIQUID, End::Dense), (Flags::VAPOR, End::Dilute)];

/// A temperature, and a pressure or a density. They crowd where loops begin, and at and between the spinodals.
pub fn draw(sampler: &mut Sampler, model: &Model, flags: Flags) -> (f64, Input) {
    let ([_, hottest], coldest) = (temperature_range(flags), COLDEST);
    let reducing_temperature = Isotherm::new(model, hottest, &model.feed).theta * hottest;
    let t = match sampler.rng.u8(..4) {
        0 => sampler.uniform(coldest, hottest),
        1 => reducing_temperature * sampler.uniform(0.4, 1.0),
        2 => reducing_temperature * sampler.uniform(0.93, 1.02),
        _ => reducing_temperature * (1.0 + sampler.offset(1e-6, 5e-2)),
    };
    let t = t.clamp(coldest, hottest);
    let isotherm = Isotherm::new(model, t, &model.feed);
    let spinodals = isotherm.spinodals();
    // With no loop, the isotherm is flattest near the reducing density.
    let [one, other] = [(); 2].map(|()| sampler.rng.choice(&spinodals).copied().unwrap_or(1.0));
    let density = |omega: f64| (Density, omega / isotherm.volume * model.molar_mass(&model.feed));
    let pressure = |omega: f64| isotherm.pressure_and_slope(omega)[0];
    let p = match sampler.rng.u8(..8) {
        0 => return (t, density(sampler.uniform(1e-3, 4.0))),
        1 => return (t, density(one * (1.0 + sampler.offset(1e-9, 0.3)))),
        2 | 3 => sampler.uniform(pressure(one), pressure(other)) * (1.0 + sampler.offset(1e-9, 1e-2)),
        4 | 5 => pressure(one) * (1.0 + sampler.offset(1e-9, 0.3)),
        6 => sampler.logarithmic(1e3, MAX_PRESSURE),
        _ => sampler.logarithmic(1e-30, MAX_PRESSURE),
    };
    (t, (Pressure, if 0.0 < p && p <= MAX_PRESSURE { p } else { sampler.logarithmic(1.0, MAX_PRESSURE) }))
}

/// A root of the feed's isotherm, with all that the checks need of it.
struct Candidate {
    root: Root,
    /// The least slope on the way to each of `End::BOTH`.
    dips: [f64; 2],
    /// Over RT.
    gibbs_energy: f64,
    /// ln φ of each component, then ln ρ; and how far the rounding of p can move each.
    values: Vec<[f64; 2]>,
}

impl Candidate {
    fn new(model: &Model, isotherm: &Isotherm, p: f64, root: Root) -> Self {
        let values_at = |omega: f64| {
            let point = isotherm.at(omega);
            let ln_phi = point.potentials.iter().map(|potential| potential - p.ln());
            ln_phi.chain([(point.density * model.molar_mass(&model.feed)).ln()]).collect::<Vec<_>>()
        };
        // Where the slope vanishes, and at worst the curvature with it, a root moves by the cube root of the rounding.
        let shift =
            (PRESSURE_ROUNDING / isotherm.pressure_and_slope(root.omega)[1].abs()).min(PRESSURE_ROUNDING.cbrt());
        let [here, beside] = [root.omega, root.omega * (1.0 + shift)].map(values_at);
        Self {
            root,
            dips: End::BOTH.map(|end| isotherm.least_slope(root.omega, end)),
            gibbs_energy: here.iter().zip(&model.feed).map(|(ln_phi, x)| ln_phi * x).sum(),
            values: here.iter().zip(beside).map(|(&here, beside)| [here, (here - beside).abs()]).collect(),
        }
    }

    /// The least slope on the way to that end or, with none, to the better one.
    fn dip(&self, end: Option<End>) -> f64 {
        end.map_or(self.dips[0].max(self.dips[1]), |end| self.dips[usize::from(end == End::Dense)])
    }

    fn is_surely_on(&self, end: Option<End>) -> bool {
        self.dip(end) > SLOPE_ROUNDING && !self.root.is_at_spinodal
    }

    /// `found` has the values from the place `first` on.
    fn matches(&self, first: usize, found: &[f64]) -> bool {
        self.values[first..].iter().zip(found).all(|([own, slack], found)| is_within(found - own, TOLERANCE + slack))
    }
}

/// Judges a call that asked for that end's branch or, with none, for the root of least Gibbs energy.
fn judge(
    candidates: &[Candidate],
    end: Option<End>,
    (first, outcome): (usize, Result<Vec<f64>, Error>),
) -> Result<&'static str, Failure> {
    let sure: Vec<_> = candidates.iter().filter(|candidate| candidate.is_surely_on(end)).collect();
    let roots =
        || candidates.iter().map(|at| format!("omega {:?} dips {:.6?}", at.root.omega, at.dips)).collect::<Vec<_>>();
    let found = match outcome {
        Ok(found) => found,
        Err(error) if error.kind() == ErrorKind::NoSuchPhase && end.is_some() && sure.is_empty() => {
            return Ok("no such phase: that side has no root of its own");
        }
        Err(error) => return failure(refusal(&error), format!("{error}; the roots are {:?}", roots())),
    };
    let least = sure.iter().map(|candidate| candidate.gibbs_energy).fold(f64::INFINITY, f64::min);
    let class = |candidate: &Candidate| match candidate.dip(end) {
        _ if end.is_none() && candidate.gibbs_energy > least + TOLERANCE => None,
        dip if dip > -SLOPE_ROUNDING => Some("the audit's root"),
        _ if !candidates.iter().any(|other| other.is_surely_on(None)) => Some("the only root, between two loops"),
        dip if dip > SHALLOW_DIP => Some("a root beyond a loop too shallow to see"),
        _ => None,
    };
    let matching = candidates.iter().filter(|candidate| candidate.matches(first, &found));
    matching
        .filter_map(class)
        .next()
        .map_or_else(|| failure("wrong root", format!("{found:?}; the roots are {:?}", roots())), Ok)
}

fn refusal(error: &Error) -> &'static str {
    if error.kind() == ErrorKind::NoSuchPhase { "no such phase, but there is" } else { "refusal" }
}

/// Judges a refusal that blames cv, which the audit has to find negative at one of those values of ω.
fn negative_cv<T>(
    model: &Model,
    t: f64,
    omegas: impl IntoIterator<Item = f64>,
    outcome: &Result<T, Error>,
) -> Option<Result<&'static str, Failure>> {
    let error = outcome.as_ref().err().filter(|error| error.to_string().contains("negative cv"))?;
    let energy = |t: f64, omega: f64| {
        let isotherm = Isotherm::new(model, t, &model.feed);
        isotherm.caloric(&isotherm.at(omega))[0]
    };
    let is_true = omegas.into_iter().any(|omega| energy(t * (1.0 + 1e-6), omega) < energy(t * (1.0 - 1e-6), omega));
    Some(if is_true { Ok("a phase whose cv is negative") } else { failure("refusal", error) })
}

impl Case<'_> {
    pub fn check_roots(&mut self, t: f64, other @ (property, value): Input) {
        let (model, mixture) = (&self.model, &self.mixture);
        let (isotherm, count) = (Isotherm::new(model, t, &model.feed), model.feed.len());
        let state = |flag: Flags| mixture.state((Temperature, t), other, self.flags | flag);
        let mut verdicts = Vec::new();
        if property == Pressure {
            let roots = isotherm.all_roots(value).into_iter();
            let candidates: Vec<_> = roots.map(|root| Candidate::new(model, &isotherm, value, root)).collect();
            for (flag, end) in FLAGS.map(|(flag, end)| (flag, Some(end))).into_iter().chain([(NONE, None)]) {
                let fugacity = mixture.fugacity(t, value, self.flags | flag);
                let ln_phi = fugacity.map(|found| (0..count).map(|i| found.ln_phi(i)).collect());
                verdicts.push(("fugacity", end, judge(&candidates, end, (0, ln_phi))));
                if end.is_some() {
                    let ln_density = state(flag).map(|found| vec![found.density.ln()]);
                    let on_branch = candidates.iter().filter(|candidate| candidate.dip(end) > SHALLOW_DIP);
                    let excuse = negative_cv(model, t, on_branch.map(|candidate| candidate.root.omega), &ln_density);
                    verdicts.push(("T-p", end, excuse.unwrap_or_else(|| judge(&candidates, end, (count, ln_density)))));
                }
            }
        } else {
            let omega = value * isotherm.volume / model.molar_mass(&model.feed);
            for (flag, end) in FLAGS {
                let pressure = state(flag).map(|found| found.pressure);
                let excuse = negative_cv(model, t, [omega], &pressure);
                verdicts.push((
                    "T-rho",
                    Some(end),
                    excuse.unwrap_or_else(|| judge_density(&isotherm, omega, end, pressure)),
                ));
            }
        }
        self.tally.count("points");
        for (call, end, verdict) in verdicts {
            let subject = || end.map_or(call.into(), |end| format!("{call} on the {end:?} side"));
            self.tally.count("calls");
            if let Some(class) =
                self.attempt(("replay_roots", &|| format!("{t:?}, {other:?}, ")), &subject, |_| verdict)
            {
                self.tally.count(class);
            }
        }
    }
}

/// Judges the pressure that a call gave for a density on that end's branch.
fn judge_density(
    isotherm: &Isotherm,
    omega: f64,
    end: End,
    outcome: Result<f64, Error>,
) -> Result<&'static str, Failure> {
    let ([p, slope], dip) = (isotherm.pressure_and_slope(omega), isotherm.least_slope(omega, end));
    let slack = TOLERANCE * p.abs() + PRESSURE_ROUNDING * isotherm.ideal_pressure(omega) * slope.max(1.0);
    let why = format!("omega {omega:?}, p {p:?}, least slope {dip:.1e}");
    let is_in_range = slack < p && p < MAX_PRESSURE - slack;
    match outcome.map_err(|error| (error.kind(), error)) {
        Ok(found) if !is_within(found - p, slack) || found <= 0.0 => failure("equations", format!("{found:?}; {why}")),
        Ok(_) if dip > -SLOPE_ROUNDING => Ok("the audit's root"),
        Ok(_) if slope > 0.0 && isotherm.has_no_true_root(p) => Ok("the only root, between two loops"),
        Ok(_) if slope > 0.0 && dip > SHALLOW_DIP => Ok("a root beyond a loop too shallow to see"),
        Ok(_) => failure("wrong root", why),
        Err((ErrorKind::NoSuchPhase, _)) if dip < SLOPE_ROUNDING => Ok("no such phase: the density is off that branch"),
        Err((ErrorKind::NoSuchPhase | ErrorKind::OutOfRange, _)) if !is_in_range => {
            Ok("a density whose p is out of range")
        }
        Err((_, error)) => failure(refusal(&error), format!("{error}; {why}")),
    }
}

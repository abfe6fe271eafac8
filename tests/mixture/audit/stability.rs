//! The search for a phase that would lower an answer's Gibbs energy: Michelsen, Fluid Phase Equilib. 9 (1982) 1.

use super::answer::Part;
use super::{Answer, End, Isotherm, Model, largest};

/// A trial phase whose tangent-plane distance, over RT, is under minus this shows the answer unstable.
pub const UNSTABLE: f64 = 1e-9;

/// A trial this near to one of the answer's phases, by `Place::separation`, is that phase. It is a fifth of the
/// least difference that the library must resolve.
const SAME_PHASE: f64 = 1e-3;
/// A descent ends where an earlier one passed: within this part of the way to the answer's nearest phase.
const SAME_PATH: f64 = 0.05;
/// It also ends once its gradient could not take this part off the distance, over all that way,
const NEGLIGIBLE_GAIN: f64 = 0.01;
/// or is so small that the distance is right to rounding.
const LEAST_GRADIENT: f64 = 1e-9;
/// The rounding of a distance, by which a step may seem to rise.
pub const NOISE: f64 = 1e-13;
/// Bounds that only a descent along the end of a branch meets.
const MOST_STEPS: usize = 60;
const MOST_CUTS: usize = 5;
/// How many steps the quasi-Newton method remembers. The Hessian is the ideal solution's but for a few directions.
const MEMORY: usize = 3;
/// A longer step in ln x says little about the curvature at its end.
const LOCAL_STEP: f64 = 1.0;
/// ln x stays above this, so that products of fractions do not underflow.
const LEAST_LN_FRACTION: f64 = -200.0;
/// What a nearly pure start has of each other component.
const IMPURITY: f64 = 1e-10;
/// The grid: these parts of the way from the liquid to the lightest component, to the heaviest, and to the vapour.
const GRID_SHARES: [f64; 4] = [0.3, 0.6, 0.8, 0.93];
/// Changes of ln ρ. By a critical point, the new phase is the old one a little denser or thinner.
const SQUEEZES: [f64; 4] = [0.08, -0.08, 0.5, -0.5];

/// The tangent plane of an answer's Gibbs energy.
pub struct Plane<'a> {
    pub(super) model: &'a Model,
    t: f64,
    p: f64,
    ln_f: Vec<f64>,
    /// The phases at which it touches.
    contacts: Vec<Place>,
}

#[derive(Clone, Debug)]
pub struct Place {
    pub x: Vec<f64>,
    /// Of the molar density.
    pub ln_density: f64,
}

/// A phase at the plane's T and p.
#[derive(Clone)]
pub struct Trial {
    pub place: Place,
    /// Its Gibbs energy above the plane, over RT.
    pub distance: f64,
    omega: f64,
    pub(super) ln_x: Vec<f64>,
    /// ln f above the plane's, less the distance; zero at a minimum.
    pub(super) gradient: Vec<f64>,
}

impl Place {
    fn separation(&self, other: &Self) -> f64 {
        (self.ln_density - other.ln_density).abs()
            + self.x.iter().zip(&other.x).map(|(a, b)| (a - b).abs()).sum::<f64>()
    }
}

pub(super) fn logarithms(x: &[f64]) -> Vec<f64> {
    x.iter().map(|x| x.ln()).collect()
}

/// a + factor b
fn plus(a: &[f64], factor: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a + factor * b).collect()
}

/// The fractions and their logarithms, from the logarithms of any amounts.
fn normalised(ln_amounts: &[f64]) -> [Vec<f64>; 2] {
    let most = ln_amounts.iter().copied().fold(f64::MIN, f64::max);
    let mut ln_x: Vec<_> = ln_amounts.iter().map(|ln| (ln - most).max(LEAST_LN_FRACTION)).collect();
    let mut x: Vec<_> = ln_x.iter().map(|ln| ln.exp()).collect();
    let total: f64 = x.iter().sum();
    let ln_total = total.ln();
    x.iter_mut().zip(&mut ln_x).for_each(|(x, ln)| (*x, *ln) = (*x / total, *ln - ln_total));
    [x, ln_x]
}

impl Trial {
    /// The inner product in which an ideal solution's Hessian is 1.
    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        self.place.x.iter().zip(a).zip(b).map(|((x, a), b)| x * a * b).sum()
    }

    /// The step in ln x, by limited-memory BFGS from earlier steps and their changes of gradient. With none, it is
    /// successive substitution.
    fn step(&self, history: &[[Vec<f64>; 2]]) -> Vec<f64> {
        fn solve(at: &Trial, history: &[[Vec<f64>; 2]], gradient: Vec<f64>) -> Vec<f64> {
            let Some(([step, change], earlier)) = history.split_last() else { return gradient };
            let curvature = at.dot(step, change);
            let along = at.dot(step, &gradient) / curvature;
            let rest = solve(at, earlier, plus(&gradient, -along, change));
            plus(&rest, along - at.dot(change, &rest) / curvature, step)
        }
        solve(self, history, self.gradient.iter().map(|slope| -slope).collect())
    }
}

impl<'a> Plane<'a> {
    pub fn new(model: &'a Model, answer: &Answer) -> Self {
        // The thinner phase's fugacities suffer least from the rounding of its density.
        let (thinnest, t) = (answer.parts.last().unwrap(), answer.whole().temperature);
        let isotherm = Isotherm::new(model, t, &thinnest.x);
        let (omega, p) = (thinnest.density * isotherm.volume, answer.whole().pressure);
        // The plane must touch exactly. Mend the density or, on a flat isotherm, the pressure.
        let [own, slope] = isotherm.pressure_and_slope(omega);
        let is_stiff = isotherm.ideal_pressure(omega) * slope > p;
        let (omega, p) = if is_stiff { (omega + (p - own) / isotherm.ideal_pressure(slope), p) } else { (omega, own) };
        let contacts = answer.parts.iter().map(|part| Place { x: part.x.clone(), ln_density: part.density.ln() });
        Self { model, t, p, ln_f: isotherm.ln_fugacities(&isotherm.at(omega)), contacts: contacts.collect() }
    }

    fn on_root(&self, isotherm: &Isotherm, ln_x: Vec<f64>, omega: f64) -> Trial {
        let point = isotherm.at(omega);
        let mut gradient: Vec<_> = (0..ln_x.len()).map(|i| ln_x[i] + point.potentials[i] - self.ln_f[i]).collect();
        let mean: f64 = gradient.iter().zip(&isotherm.x).map(|(excess, x)| excess * x).sum();
        gradient.iter_mut().for_each(|excess| *excess -= mean);
        // With this term, what the root lacks counts only to second order.
        let distance = mean + (self.p - point.pressure) / isotherm.ideal_pressure(omega);
        let place = Place { x: isotherm.x.clone(), ln_density: point.density.ln() };
        Trial { place, distance, omega, ln_x, gradient }
    }

    /// The phases of that composition: one for each true root or, with none, for each root between two loops.
    pub fn trials(&self, ln_amounts: &[f64]) -> Vec<Trial> {
        let [x, ln_x] = normalised(ln_amounts);
        let isotherm = Isotherm::new(self.model, self.t, &x);
        let ends = if isotherm.has_loop() { &End::BOTH[..] } else { &[End::Dense] };
        let mut roots: Vec<_> = ends.iter().filter_map(|&end| isotherm.root(self.p, end, None)).collect();
        if roots.is_empty() {
            roots.extend(isotherm.all_roots(self.p).iter().map(|root| root.omega));
        }
        roots.into_iter().map(|omega| self.on_root(&isotherm, ln_x.clone(), omega)).collect()
    }

    /// The phase of that composition on the branch of `from`, or else on the other.
    pub(super) fn moved(&self, from: &Trial, ln_amounts: &[f64]) -> Option<Trial> {
        let [x, ln_x] = normalised(ln_amounts);
        let isotherm = Isotherm::new(self.model, self.t, &x);
        let nearer = if from.omega > 1.0 { End::Dense } else { End::Dilute };
        let root = |end| isotherm.root(self.p, end, Some(from.omega));
        let omega = root(nearer).or_else(|| root(nearer.other()))?;
        Some(self.on_root(&isotherm, ln_x, omega))
    }

    /// The logarithms of the compositions that the search starts from.
    fn starts(&self) -> Vec<Vec<f64>> {
        let components = &self.model.components;
        let pure = |k: usize| (0..components.len()).map(|i| if i == k { 1.0 } else { IMPURITY }).collect::<Vec<_>>();
        let mut starts = Vec::new();
        for contact in &self.contacts {
            let isotherm = Isotherm::new(self.model, self.t, &contact.x);
            let squeezed = |squeeze: f64| isotherm.at((contact.ln_density + squeeze).exp() * isotherm.volume);
            starts.extend(SQUEEZES.map(|squeeze| plus(&self.ln_f, -1.0, &squeezed(squeeze).potentials)));
        }
        starts.extend((0..components.len()).map(|k| logarithms(&pure(k))));

        let by_volatility =
            |&i: &usize, &j: &usize| components[i].reducing.temperature.total_cmp(&components[j].reducing.temperature);
        let extremes = [(0..components.len()).min_by(by_volatility), (0..components.len()).max_by(by_volatility)];
        let liquid = &self.contacts[0].x;
        for far in extremes.into_iter().flatten().map(pure).chain(self.contacts.get(1).map(|vapor| vapor.x.clone())) {
            starts.extend(GRID_SHARES.map(|share| logarithms(&plus(liquid, share / (1.0 - share), &far))));
        }
        starts
    }

    /// The phase of least distance that is not one of the answer's own. `suspects` are more compositions to start from.
    pub fn lowest(&self, suspects: &[Part]) -> Option<Trial> {
        self.search(suspects, self.starts())
    }

    /// The same from the `suspects` alone, for a state that is all but one that had the whole search.
    pub fn lowest_near(&self, suspects: &[Part]) -> Option<Trial> {
        self.search(suspects, Vec::new())
    }

    fn search(&self, suspects: &[Part], starts: Vec<Vec<f64>>) -> Option<Trial> {
        let mut seen = Vec::new();
        for start in suspects.iter().map(|part| logarithms(&part.x)).chain(starts) {
            for trial in self.trials(&start) {
                let path = self.descend(trial, &seen);
                seen.extend(path);
            }
        }
        seen.into_iter().min_by(|a, b| a.distance.total_cmp(&b.distance))
    }

    /// The trials on the way down from `start`, until it joins a phase of the answer or a path that was `seen`.
    fn descend(&self, start: Trial, seen: &[Trial]) -> Vec<Trial> {
        let (mut path, mut history, mut stride) = (Vec::new(), Vec::new(), 1.0);
        let mut next = Some(start);
        while let Some(here) = next.take() {
            let reach = self.contacts.iter().map(|contact| contact.separation(&here.place)).fold(1.0, f64::min);
            if reach < SAME_PHASE {
                break;
            }
            let is_joined = |other: &Trial| {
                (other.place.ln_density - here.place.ln_density).abs() < SAME_PATH * reach
                    && other.place.separation(&here.place) < SAME_PATH * reach
            };
            let steepness = largest(here.gradient.iter().copied());
            let is_settled = steepness < LEAST_GRADIENT || steepness * reach < NEGLIGIBLE_GAIN * here.distance.abs();
            if !is_settled && path.len() < MOST_STEPS && !seen.iter().any(is_joined) {
                next = self.step_down(&here, &mut history, &mut stride);
            }
            path.push(here);
        }
        path
    }

    /// One step, cut until it goes down. The `stride` grows while the distance is concave, where BFGS has no step.
    fn step_down(&self, here: &Trial, history: &mut Vec<[Vec<f64>; 2]>, stride: &mut f64) -> Option<Trial> {
        history.retain(|[step, change]| here.dot(step, change) > 0.0);
        let step = here.step(history);
        let longest = largest(here.gradient.iter().copied()).max(LOCAL_STEP);
        let full = stride.min(longest / largest(step.iter().copied()));
        let cut = |cuts: usize| self.moved(here, &plus(&here.ln_x, full / 3.0_f64.powi(cuts as i32), &step));
        let next = (0..MOST_CUTS).filter_map(cut).find(|next| next.distance < here.distance + NOISE)?;

        let [taken, change] = [plus(&next.ln_x, -1.0, &here.ln_x), plus(&next.gradient, -1.0, &here.gradient)];
        let is_local = largest(taken.iter().copied()) < LOCAL_STEP;
        let is_convex = next.dot(&taken, &change) > 0.0;
        *stride = if is_local && !is_convex { 3.0 * *stride } else { 1.0 };
        if is_local && is_convex {
            history.drain(..(history.len() + 1).saturating_sub(MEMORY));
            history.push([taken, change]);
        } else {
            history.clear();
        }
        Some(next)
    }
}

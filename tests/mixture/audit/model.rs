//! A blend's equations, gathered from the data: docs/equations.md, "Mixtures".
//!
//! A term is a function of θ times a *shape* in ω. Many terms share a shape, which is then computed once.

use super::roots::GRID;
use crate::fluids::data::{self, FluidData, IdealGas};
use crate::fluids::departures::DEPARTURES;
use crate::fluids::pairs::{PAIRS, Pair};
use crate::fluids::{ALL, Fluid};

/// J/(mol·K), for every component.
pub const R: f64 = 8.314472;
/// No term has a higher power of ω.
const HIGHEST_POWER: usize = 16;

/// The g of a shape ω^r exp(−g).
#[derive(Clone, Copy, PartialEq)]
enum Decay {
    None,
    /// ω^l
    Power(usize),
    /// η(ω − ε)² + β(ω − γ)
    Bell([f64; 4]),
}

/// b θ^t exp(−β(θ − γ)²) times a shape.
pub struct Term {
    /// The place of its component or, after those, of its departure function.
    pub equation: usize,
    pub b: f64,
    /// The place of t in `Model::exponents`.
    pub exponent: usize,
    /// β and γ
    pub bell: [f64; 2],
    pub shape: usize,
}

/// Two components' part of the mixing rules.
pub struct Link {
    pub ends: [usize; 2],
    /// β² and 2βγY_ij, of the temperature and of the volume.
    pub reducing: [[f64; 2]; 2],
    /// F, and the departure function's place among the equations.
    pub departure: (f64, usize),
}

#[derive(Default)]
pub struct Model {
    pub components: Vec<&'static FluidData>,
    /// The whole blend's mole fractions.
    pub feed: Vec<f64>,
    pub(super) links: Vec<Link>,
    pub(super) terms: Vec<Term>,
    pub(super) exponents: Vec<f64>,
    /// Each decay, with the r and the place of each shape that has it.
    decays: Vec<(Decay, Vec<(usize, usize)>)>,
    /// What each shape adds to ∂p/∂ρ over RT, at each ω of the grid.
    pub(super) slopes_on_grid: Vec<[f64; GRID.len()]>,
}

fn data_of(fluid: Fluid) -> &'static FluidData {
    &ALL[fluid as usize]
}

/// The pair's parameters, and whether they are listed for the other order.
fn listed(fluids: [Fluid; 2]) -> Option<(&'static Pair, bool)> {
    let is_listed = |pair: &&Pair| pair.fluids == fluids || pair.fluids == [fluids[1], fluids[0]];
    PAIRS.iter().find(is_listed).map(|pair| (pair, pair.fluids != fluids))
}

fn place_in<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|other| *other == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

/// A component's reducing temperature and molar volume.
pub fn reducing_point(component: &FluidData) -> [f64; 2] {
    [component.reducing.temperature, component.molar_mass / component.reducing.density]
}

impl Model {
    /// For a blend by mole, of distinct fluids, with no amount zero.
    pub fn new(mixture: &gostfluid::Mixture) -> Self {
        let in_blends = |fluid: Fluid| data_of(fluid).successor.unwrap_or(fluid);
        let fluids: Vec<_> = mixture.fluids().iter().map(|&fluid| in_blends(Fluid::ALL[fluid as usize])).collect();
        let mut model = Self { feed: mixture.fractions().to_vec(), ..Self::default() };
        for (i, &fluid) in fluids.iter().enumerate() {
            model.add_component(data_of(fluid));
            (0..i).for_each(|j| model.add_link([j, i], [fluids[j], fluid]));
        }
        for (place, terms) in DEPARTURES.iter().enumerate() {
            let equation = fluids.len() + place;
            if model.links.iter().any(|link| link.departure.0 != 0.0 && link.departure.1 == equation) {
                for &[b, r, t, eta, epsilon, beta, gamma] in *terms {
                    let decay =
                        if eta == 0.0 && beta == 0.0 { Decay::None } else { Decay::Bell([eta, epsilon, beta, gamma]) };
                    model.add_term(equation, (b, r as usize, t), [0.0; 2], decay);
                }
            }
        }
        let mut table = std::mem::take(&mut model.slopes_on_grid);
        for (k, &omega) in GRID.iter().enumerate() {
            model.for_each_shape(omega, |shape, [_, first, second]| table[shape][k] = first + second);
        }
        Self { slopes_on_grid: table, ..model }
    }

    fn add_component(&mut self, component: &'static FluidData) {
        for term in component.terms {
            let (bell, decay) = match term.decay {
                data::Decay::Power { l: 0 } => ([0.0; 2], Decay::None),
                data::Decay::Power { l } => ([0.0; 2], Decay::Power(l)),
                data::Decay::Gaussian { alpha, beta, epsilon, gamma } => {
                    ([beta, gamma], Decay::Bell([alpha, epsilon, 0.0, 0.0]))
                }
            };
            self.add_term(self.components.len(), (term.b, term.r, term.t), bell, decay);
        }
        self.components.push(component);
    }

    fn add_term(&mut self, equation: usize, (b, r, t): (f64, usize, f64), bell: [f64; 2], decay: Decay) {
        if self.decays.iter().all(|known| known.0 != decay) {
            self.decays.push((decay, Vec::new()));
        }
        let (_, shapes) = self.decays.iter_mut().find(|known| known.0 == decay).unwrap();
        if shapes.iter().all(|known| known.0 != r) {
            shapes.push((r, self.slopes_on_grid.len()));
            self.slopes_on_grid.push([0.0; GRID.len()]);
        }
        let (_, shape) = *shapes.iter().find(|known| known.0 == r).unwrap();
        self.terms.push(Term { equation, b, exponent: place_in(&mut self.exponents, t), bell, shape });
    }

    fn add_link(&mut self, ends: [usize; 2], fluids: [Fluid; 2]) {
        let analogues = fluids.map(|fluid| data_of(fluid).analogue.unwrap_or(fluid));
        let (parameters, is_swapped, weight, departure) = match listed(fluids).or_else(|| listed(analogues)) {
            Some((pair, is_swapped)) => ([pair.temperature, pair.volume], is_swapped, pair.weight, pair.departure),
            None if analogues[0] == analogues[1] => ([[1.0; 2]; 2], false, 0.0, 0),
            None => panic!("{fluids:?} have no pair"),
        };
        let [[t_i, v_i], [t_j, v_j]] = fluids.map(|fluid| reducing_point(data_of(fluid)));
        let means = [(t_i * t_j).sqrt(), (v_i.cbrt() + v_j.cbrt()).powi(3) / 8.0];
        let reducing = [0, 1].map(|k| {
            let [beta, gamma] = parameters[k];
            let beta = if is_swapped { 1.0 / beta } else { beta };
            [beta * beta, 2.0 * beta * gamma * means[k]]
        });
        self.links.push(Link { ends, reducing, departure: (weight, self.feed.len() + departure) });
    }

    pub(super) fn equation_count(&self) -> usize {
        self.components.len() + DEPARTURES.len()
    }

    /// Gives each shape's place, and its value with the first and second derivatives by ln ω.
    pub(super) fn for_each_shape(&self, omega: f64, mut take: impl FnMut(usize, [f64; 3])) {
        let mut powers = [1.0; HIGHEST_POWER + 1];
        (1..powers.len()).for_each(|r| powers[r] = powers[r / 2] * if r == 1 { omega } else { powers[r - r / 2] });
        for (decay, shapes) in &self.decays {
            let [g, g_first, g_second] = match *decay {
                Decay::None => [0.0; 3],
                Decay::Power(l) => [1, l, l * l].map(|factor| factor as f64 * powers[l]),
                Decay::Bell([eta, epsilon, beta, gamma]) => [
                    eta * (omega - epsilon).powi(2) + beta * (omega - gamma),
                    omega * (2.0 * eta * (omega - epsilon) + beta),
                    omega * (2.0 * eta * (2.0 * omega - epsilon) + beta),
                ],
            };
            let factor = (-g).exp();
            for &(r, shape) in shapes {
                let (value, rate) = (powers[r] * factor, f64::from(r as u8) - g_first);
                take(shape, [value, value * rate, value * (rate * rate - g_second)]);
            }
        }
    }

    /// kg/mol
    pub fn molar_mass(&self, x: &[f64]) -> f64 {
        self.components.iter().zip(x).map(|(component, x)| x * component.molar_mass).sum()
    }

    /// The ideal gas's u/R and s/R per mole, at a molar density: GOST R 8.938, eq. (2), for each component.
    pub(super) fn ideal_gas(&self, t: f64, density: f64, x: &[f64]) -> [f64; 2] {
        let mut sums = [0.0; 2];
        for (component, x) in self.components.iter().zip(x) {
            let IdealGas::Planck(gas) = &component.ideal_gas else { panic!("{} lacks Planck's form", component.name) };
            let ([a1, a2, a3], [reducing_temperature, volume]) = (gas.a, reducing_point(component));
            let theta = reducing_temperature / t;
            let mut helmholtz = (density * volume).ln() + x.ln() + a1 + a2 * theta + a3 * theta.ln();
            let mut energy = a2 * theta + a3;
            for [n, v] in gas.modes {
                let decay = (-v * theta).exp();
                helmholtz += n * (1.0 - decay).ln();
                energy += n * v * theta * decay / (1.0 - decay);
            }
            sums[0] += x * (energy * t + gas.enthalpy_offset / component.gas_constant);
            sums[1] += x * (energy - helmholtz + gas.entropy_offset / component.gas_constant);
        }
        sums
    }
}

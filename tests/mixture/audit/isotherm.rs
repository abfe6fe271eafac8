//! One phase at a fixed temperature and composition, as a function of its reduced density ω.
//!
//! The mixing rules and their derivatives are those of Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032.

use super::model::{Model, R, reducing_point};
use super::roots::Knot;
use std::cell::OnceCell;

pub struct Isotherm<'a> {
    pub(super) model: &'a Model,
    pub t: f64,
    pub x: Vec<f64>,
    pub theta: f64,
    /// The reducing molar volume.
    pub volume: f64,
    /// n ∂ln Y/∂n_i of the reducing temperature and volume.
    reducing_rates: Vec<[f64; 2]>,
    /// x_i of each component, then Σ x_i x_j F_ij of each departure function.
    weights: Vec<f64>,
    /// Each term's function of θ.
    factors: Vec<f64>,
    /// The residual Helmholtz energy over RT is the sum of these, each times its shape.
    pub(super) amplitudes: Vec<f64>,
    pub(super) knots: OnceCell<Vec<Knot>>,
}

/// A phase at one density.
pub struct Point {
    /// mol/m³
    pub density: f64,
    pub pressure: f64,
    /// ∂p/∂ρ over RT.
    pub slope: f64,
    /// ln(f_i/x_i), with the fugacity f in Pa.
    pub potentials: Vec<f64>,
    /// The residual Helmholtz energy and internal energy, over RT.
    residual: [f64; 2],
}

/// The reducing temperature and volume, and n ∂ln Y/∂n_i of each.
fn reducing_functions(model: &Model, x: &[f64]) -> ([f64; 2], Vec<[f64; 2]>) {
    let own = |(component, x): (&&_, &f64)| reducing_point(component).map(|y| 2.0 * x * y);
    let mut by_fraction: Vec<_> = model.components.iter().zip(x).map(own).collect();
    for link in &model.links {
        let [i, j] = link.ends;
        for (k, [beta_squared, size]) in link.reducing.into_iter().enumerate() {
            let inverse = 1.0 / (beta_squared * x[i] + x[j]);
            let (ratio, product) = ((x[i] + x[j]) * inverse, x[i] * inverse * x[j]);
            by_fraction[i][k] += size * (x[j] * ratio + product * (1.0 - beta_squared * ratio));
            by_fraction[j][k] += size * (x[i] * ratio + product * (1.0 - ratio));
        }
    }
    // Y is homogeneous of the second degree, so Σ x_i ∂Y/∂x_i = 2Y.
    let values = [0, 1].map(|k| 0.5 * by_fraction.iter().zip(x).map(|(slopes, x)| x * slopes[k]).sum::<f64>());
    by_fraction.iter_mut().for_each(|slopes| *slopes = [0, 1].map(|k| slopes[k] / values[k] - 2.0));
    (values, by_fraction)
}

impl<'a> Isotherm<'a> {
    pub fn new(model: &'a Model, t: f64, x: &[f64]) -> Self {
        let ([reducing_temperature, volume], reducing_rates) = reducing_functions(model, x);
        let mut weights = vec![0.0; model.equation_count()];
        weights[..x.len()].copy_from_slice(x);
        for link in &model.links {
            weights[link.departure.1] += x[link.ends[0]] * x[link.ends[1]] * link.departure.0;
        }
        let theta = reducing_temperature / t;
        let ln_theta = theta.ln();
        let powers: Vec<_> = model.exponents.iter().map(|t| (t * ln_theta).exp()).collect();
        let (mut amplitudes, mut factors) = (vec![0.0; model.slopes_on_grid.len()], vec![0.0; model.terms.len()]);
        for (term, factor) in model.terms.iter().zip(&mut factors) {
            let [beta, gamma] = term.bell;
            *factor = term.b * powers[term.exponent];
            if beta != 0.0 {
                *factor *= (-beta * (theta - gamma).powi(2)).exp();
            }
            amplitudes[term.shape] += weights[term.equation] * *factor;
        }
        let (x, knots) = (x.to_vec(), OnceCell::new());
        Self { model, t, x, theta, volume, reducing_rates, weights, factors, amplitudes, knots }
    }

    /// The ideal gas's pressure at ω.
    pub fn ideal_pressure(&self, omega: f64) -> f64 {
        omega / self.volume * R * self.t
    }

    /// p, and ∂p/∂ρ over RT.
    pub fn pressure_and_slope(&self, omega: f64) -> [f64; 2] {
        let [mut first, mut second] = [0.0; 2];
        self.model.for_each_shape(omega, |shape, values| {
            first += self.amplitudes[shape] * values[1];
            second += self.amplitudes[shape] * values[2];
        });
        [self.ideal_pressure(omega) * (1.0 + first), 1.0 + first + second]
    }

    pub fn at(&self, omega: f64) -> Point {
        let (model, x) = (self.model, &self.x);
        let (mut shapes, mut by_omega, mut second) = (vec![0.0; self.amplitudes.len()], 0.0, 0.0);
        model.for_each_shape(omega, |shape, values| {
            shapes[shape] = values[0];
            by_omega += self.amplitudes[shape] * values[1];
            second += self.amplitudes[shape] * values[2];
        });
        // Each equation's own f; the components' then become ∂f/∂x_i.
        let (mut parts, mut by_theta) = (vec![0.0; self.weights.len()], 0.0);
        for (term, factor) in model.terms.iter().zip(&self.factors) {
            let (value, [beta, gamma]) = (factor * shapes[term.shape], term.bell);
            let rate = model.exponents[term.exponent] - 2.0 * beta * self.theta * (self.theta - gamma);
            parts[term.equation] += value;
            by_theta += self.weights[term.equation] * value * rate;
        }
        let helmholtz: f64 = parts.iter().zip(&self.weights).map(|(part, weight)| part * weight).sum();
        for link in model.links.iter().filter(|link| link.departure.0 != 0.0) {
            let ([i, j], departure) = (link.ends, link.departure.0 * parts[link.departure.1]);
            parts[i] += x[j] * departure;
            parts[j] += x[i] * departure;
        }
        let mean: f64 = parts.iter().zip(x).map(|(part, x)| part * x).sum();
        let shared = self.ideal_pressure(omega).ln() + helmholtz + by_omega - mean;
        let potential = |(rates, part): (&[f64; 2], &f64)| shared + by_theta * rates[0] + by_omega * rates[1] + part;
        Point {
            density: omega / self.volume,
            pressure: self.ideal_pressure(omega) * (1.0 + by_omega),
            slope: 1.0 + by_omega + second,
            potentials: self.reducing_rates.iter().zip(&parts).map(potential).collect(),
            residual: [helmholtz, by_theta],
        }
    }

    pub fn ln_fugacities(&self, point: &Point) -> Vec<f64> {
        self.x.iter().zip(&point.potentials).map(|(x, potential)| x.ln() + potential).collect()
    }

    /// u, h and s per mole.
    pub fn caloric(&self, point: &Point) -> [f64; 3] {
        let ([energy, entropy], [helmholtz, by_theta]) =
            (self.model.ideal_gas(self.t, point.density, &self.x), point.residual);
        let u = R * (energy + self.t * by_theta);
        [u, u + point.pressure / point.density, R * (entropy + by_theta - helmholtz)]
    }
}

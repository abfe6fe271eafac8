//! How far rounding can move a state that a pair of inputs fixes.
//!
//! The state solves a system of equations: the two inputs and, in two phases, equilibrium and the balances. Each is
//! scaled so that its rounding is alike. A condition number is the sum of a result's sensitivities to them all.

use super::answer::CALORIC_SCALES;
use super::model::R;
use super::{Answer, Isotherm, Model};
use gostfluid::Property::{self, *};

/// Of the differences: near the fifth root of rounding. They are of the fourth order, since by a critical point the
/// error of the second would outweigh the Jacobian's least singular value.
const STEP: f64 = 3e-4;

struct System<'a> {
    model: &'a Model,
    answer: &'a Answer,
    pair: [Property; 2],
}

impl System<'_> {
    /// ln T; then ln ρ of one phase, or each ln(x_i ρ) of two and the vapour's share.
    fn unknowns(&self) -> Vec<f64> {
        let mut unknowns = vec![self.answer.whole().temperature.ln()];
        match &self.answer.parts[..] {
            [only] => unknowns.push(only.density.ln()),
            parts => {
                unknowns.extend(parts.iter().flat_map(|part| part.x.iter().map(|x| (x * part.density).ln())));
                unknowns.push(parts[1].share);
            }
        }
        unknowns
    }

    /// Each phase's composition, density and share.
    fn phases(&self, unknowns: &[f64]) -> Vec<(Vec<f64>, f64, f64)> {
        let (last, feed) = (unknowns[unknowns.len() - 1], &self.model.feed);
        if self.answer.parts.len() == 1 {
            return vec![(feed.clone(), last.exp(), 1.0)];
        }
        let phase = |(logarithms, share): (&[f64], f64)| {
            let density: f64 = logarithms.iter().map(|ln| ln.exp()).sum();
            (logarithms.iter().map(|ln| ln.exp() / density).collect(), density, share)
        };
        unknowns[1..].chunks_exact(feed.len()).zip([1.0 - last, last]).map(phase).collect()
    }

    /// The equations' left sides; then T and ρ, relative to the answer's.
    fn evaluate(&self, unknowns: &[f64]) -> Vec<f64> {
        let (model, whole, t) = (self.model, self.answer.whole(), unknowns[0].exp());
        let (phases, molar_mass) = (self.phases(unknowns), model.molar_mass(&model.feed));
        let (mut caloric, mut volume, mut pressures, mut fugacities) = ([0.0; 3], 0.0, Vec::new(), Vec::new());
        for (x, density, share) in &phases {
            let isotherm = Isotherm::new(model, t, x);
            let point = isotherm.at(density * isotherm.volume);
            let own = isotherm.caloric(&point);
            (0..3).for_each(|k| caloric[k] += share * own[k] / molar_mass / CALORIC_SCALES[k]);
            volume += share / density / molar_mass * whole.density;
            pressures.push(point.pressure);
            fugacities.push(isotherm.ln_fugacities(&point));
        }
        // A pressure is rounded to a part of its phase's ρRT.
        let ideal_pressure = |k: usize| self.answer.parts[k].density * R * whole.temperature;
        let (last, (vapor, _, vapor_share)) = (phases.len() - 1, phases.last().unwrap());
        let input = |property| match property {
            Temperature => unknowns[0],
            Pressure => pressures[last] / ideal_pressure(last),
            Density => volume,
            InternalEnergy => caloric[0],
            Enthalpy => caloric[1],
            Entropy => caloric[2],
            // A small Q has all its digits, and zero is exact.
            Quality => vapor_share * model.molar_mass(vapor) / molar_mass / whole.quality.max(f64::EPSILON),
            _ => vapor_share / self.answer.parts[last].share.max(f64::EPSILON),
        };
        let mut sides = self.pair.map(input).to_vec();
        if let [liquid, vapor] = &fugacities[..] {
            sides.push((pressures[0] - pressures[1]) / ideal_pressure(0));
            sides.extend(liquid.iter().zip(vapor).map(|(a, b)| a - b));
            // The main component's balance follows from the others.
            let main = (0..liquid.len()).max_by(|&i, &j| model.feed[i].total_cmp(&model.feed[j]));
            let balance = |i: usize| phases.iter().map(|(x, _, share)| share * x[i]).sum::<f64>() / model.feed[i];
            sides.extend((0..liquid.len()).filter(|&i| Some(i) != main).map(balance));
        }
        sides.extend([unknowns[0], volume]);
        sides
    }
}

/// Gauss–Jordan elimination. The columns after the square part become the solutions.
fn solve(rows: &mut [Vec<f64>]) {
    for k in 0..rows.len() {
        let pivot = (k..rows.len()).max_by(|&i, &j| rows[i][k].abs().total_cmp(&rows[j][k].abs())).unwrap();
        rows.swap(k, pivot);
        let unit: Vec<_> = rows[k].iter().map(|entry| entry / rows[k][k]).collect();
        for row in rows.iter_mut() {
            let factor = row[k];
            row.iter_mut().zip(&unit).for_each(|(entry, unit)| *entry -= factor * unit);
        }
        rows[k] = unit;
    }
}

pub struct Conditioning {
    /// Of T and of ρ: the relative error in each, per unit of rounding.
    pub numbers: [f64; 2],
    /// The sign of ∂(T, v)/∂(inputs). It differs between two solutions on either side of a fold.
    pub orientation: f64,
}

impl Conditioning {
    pub fn new(model: &Model, answer: &Answer, pair: [Property; 2]) -> Self {
        let system = System { model, answer, pair };
        let unknowns = system.unknowns();
        let by_unknown = |k: usize| {
            let [far_below, below, above, far_above] = [-2.0, -1.0, 1.0, 2.0].map(|steps| {
                let mut moved = unknowns.clone();
                moved[k] += steps * STEP;
                system.evaluate(&moved)
            });
            let slope = |i: usize| (8.0 * (above[i] - below[i]) - (far_above[i] - far_below[i])) / (12.0 * STEP);
            (0..above.len()).map(slope).collect()
        };
        // The Jacobian's transpose, beside the gradients of T and ρ.
        let mut rows: Vec<Vec<f64>> = (0..unknowns.len()).map(by_unknown).collect();
        solve(&mut rows);
        let rate = |of: usize, by: usize| rows[by][unknowns.len() + of];
        Self {
            numbers: [0, 1].map(|of| (0..rows.len()).map(|by| rate(of, by).abs()).sum()),
            orientation: (rate(0, 0) * rate(1, 1) - rate(0, 1) * rate(1, 0)).signum(),
        }
    }
}

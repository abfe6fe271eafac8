//! The densities at which an isotherm has a given pressure.
//!
//! Inside its loops an equation has false roots. A density counts if ∂p/∂ρ is positive all the way from it to the
//! dilute end or to the dense end.

use super::Isotherm;

/// A dip of ∂p/∂ρ over RT that stays above this is too shallow for a solver to be sure of seeing it.
pub const SHALLOW_DIP: f64 = -1e-3;
/// A pressure this near to a spinodal's, over ρRT, may have a root there or none.
const AT_SPINODAL: f64 = 1e-11;
/// After a step of Newton's method that is this small a part of ω, the next would be rounding.
const LAST_STEP: f64 = 1e-10;
/// Enough to halve any interval of ω down to rounding.
const MOST_HALVINGS: usize = 60;
/// These find an extreme of the slope to 1e-6 in ω, and so to 1e-11 in its value.
const GOLDEN_SECTIONS: usize = 24;

/// The values of ω at which a walk looks at the slope. They crowd at the dilute end, where a cold vapour's branch
/// ends, and then take steps of a quarter of the narrowest Gaussian term. The last is denser than any state in range.
pub const GRID: [f64; 80] = {
    let (mut grid, mut k) = ([0.0_f64; 80], 2);
    grid[1] = 2e-4;
    while k < grid.len() {
        let widest = if grid[k - 1] < 2.4 { 0.05 } else { 0.11 };
        grid[k] = grid[k - 1] + (0.6 * grid[k - 1]).min(widest);
        k += 1;
    }
    grid
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Dilute,
    Dense,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Dilute, Self::Dense];

    pub fn other(self) -> Self {
        if self == Self::Dilute { Self::Dense } else { Self::Dilute }
    }
}

/// Between two knots the slope changes its sign once at most.
#[derive(Clone, Copy)]
pub struct Knot {
    omega: f64,
    slope: f64,
}

/// A root at which the isotherm rises, true or false.
#[derive(Clone, Copy, Debug)]
pub struct Root {
    pub omega: f64,
    /// Whether rounding decides if it exists.
    pub is_at_spinodal: bool,
}

impl Isotherm<'_> {
    fn knot(&self, omega: f64) -> Knot {
        Knot { omega, slope: self.pressure_and_slope(omega)[1] }
    }

    fn knots(&self) -> &[Knot] {
        self.knots.get_or_init(|| {
            let mut slopes = [1.0; GRID.len()];
            for (amplitude, row) in self.amplitudes.iter().zip(&self.model.slopes_on_grid) {
                slopes.iter_mut().zip(row).for_each(|(slope, part)| *slope += amplitude * part);
            }
            let mut knots: Vec<_> = GRID.iter().zip(slopes).map(|(&omega, slope)| Knot { omega, slope }).collect();
            // An extreme that comes near to zero may cross it between two points of the grid.
            for k in 1..GRID.len() - 1 {
                let [before, after] = [slopes[k - 1] - slopes[k], slopes[k + 1] - slopes[k]];
                if before * after > 0.0 && slopes[k].abs() < 0.5 * (before + after).abs() {
                    knots[k] = self.extreme([knots[k - 1].omega, GRID[k + 1]], before.signum());
                }
            }
            // Far past any liquid, an equation may turn over.
            while knots.last().is_some_and(|knot| knot.slope <= 0.0) {
                knots.pop();
            }
            knots
        })
    }

    /// Where `sign` times the slope is least, by golden sections.
    fn extreme(&self, [mut near, mut far]: [f64; 2], sign: f64) -> Knot {
        let section = (3.0 - 5.0_f64.sqrt()) / 2.0;
        let mut best = self.knot(near + section * (far - near));
        for _ in 0..GOLDEN_SECTIONS {
            let next = self.knot(best.omega + section * (far - best.omega));
            if sign * next.slope < sign * best.slope {
                (near, best) = (best.omega, next);
            } else {
                (near, far) = (next.omega, near);
            }
        }
        best
    }

    pub fn has_loop(&self) -> bool {
        self.knots().iter().any(|knot| knot.slope <= 0.0)
    }

    /// The least slope from ω to that end. If it is positive, ω is on that end's branch.
    pub fn least_slope(&self, omega: f64, end: End) -> f64 {
        let beyond = self.knots().iter().filter(|knot| (knot.omega > omega) == (end == End::Dense));
        beyond.map(|knot| knot.slope).fold(self.knot(omega).slope, f64::min)
    }

    /// The root on that end's branch, if it has one. A `guess` only saves time.
    pub fn root(&self, p: f64, end: End, guess: Option<f64>) -> Option<f64> {
        let knots = self.knots();
        let from_end = |k: usize| knots[if end == End::Dilute { k } else { knots.len() - 1 - k }];
        let rising = (0..knots.len()).take_while(|&k| from_end(k).slope > 0.0).count();
        let (outer, mut inner) = (from_end(0).omega, from_end(rising - 1).omega);
        if rising < knots.len() {
            // Close in on the spinodal, until the branch has passed p or plainly cannot.
            let mut falling = from_end(rising).omega;
            for halvings in 0.. {
                let [here, slope] = self.pressure_and_slope(inner);
                if (here >= p) == (end == End::Dilute) {
                    break;
                }
                let most_left = 2.0 * slope * self.ideal_pressure((falling - inner).abs());
                if (p - here).abs() > most_left || halvings == MOST_HALVINGS {
                    return None;
                }
                let middle = self.knot(0.5 * (inner + falling));
                *(if middle.slope > 0.0 { &mut inner } else { &mut falling }) = middle.omega;
            }
        }
        Some(self.root_between(p, [outer.min(inner), outer.max(inner)], guess))
    }

    /// Whether p is reached only between two loops. Then the root there has to serve.
    pub fn has_no_true_root(&self, p: f64) -> bool {
        End::BOTH.into_iter().all(|end| self.root(p, end, None).is_none())
    }

    /// Newton's method within a bracket, over which the isotherm rises.
    fn root_between(&self, p: f64, [mut low, mut high]: [f64; 2], guess: Option<f64>) -> f64 {
        let ideal = p / self.ideal_pressure(1.0);
        let mut next = guess.unwrap_or(ideal);
        for _ in 0..2 * MOST_HALVINGS {
            let omega = if low <= next && next <= high { next } else { 0.5 * (low + high) };
            let [here, slope] = self.pressure_and_slope(omega);
            *(if here > p { &mut high } else { &mut low }) = omega;
            let step = (p - here) / self.ideal_pressure(slope);
            next = omega + step;
            if step.abs() <= LAST_STEP * omega {
                return next;
            } else if high - low <= f64::EPSILON * high {
                break;
            } else if low == 0.0 && next < 0.1 * omega {
                // A thin gas's root is lost in the rounding of that sum.
                next = ideal.min(0.5 * omega);
            }
        }
        0.5 * (low + high)
    }

    /// Where the slope changes its sign, by rising ω.
    pub fn spinodals(&self) -> Vec<f64> {
        let turns = self.knots().windows(2).filter(|ends| (ends[0].slope > 0.0) != (ends[1].slope > 0.0));
        let locate = |ends: &[Knot]| {
            let [mut rising, mut falling] = if ends[0].slope > 0.0 { [0, 1] } else { [1, 0] }.map(|k| ends[k].omega);
            while (rising - falling).abs() > LAST_STEP * rising {
                let middle = self.knot(0.5 * (rising + falling));
                *(if middle.slope > 0.0 { &mut rising } else { &mut falling }) = middle.omega;
            }
            rising
        };
        turns.map(locate).collect()
    }

    /// The root of each stretch over which the isotherm rises.
    pub fn all_roots(&self, p: f64) -> Vec<Root> {
        let bounds = [&[0.0], &self.spinodals()[..], &[self.knots().last().unwrap().omega]].concat();
        let root_of = |stretch: &[f64]| {
            let ends = [stretch[0], stretch[1]];
            let excess = ends.map(|omega| self.pressure_and_slope(omega)[0] - p);
            let spinodal = (0..2).find(|&k| excess[k].abs() < AT_SPINODAL * self.ideal_pressure(ends[k]));
            let omega = (excess[0] < 0.0 && excess[1] > 0.0).then(|| self.root_between(p, ends, None));
            Some(Root { omega: omega.or(spinodal.map(|k| ends[k]))?, is_at_spinodal: spinodal.is_some() })
        };
        bounds.chunks_exact(2).filter_map(root_of).collect()
    }
}

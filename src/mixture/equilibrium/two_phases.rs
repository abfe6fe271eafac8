//! The equations of equilibrium between two phases, and their linearisation.
//!
//! They are equal fugacities, equal pressures, and fractions that add up alike. The densities are among the unknowns,
//! so nothing needs an inner solve, and a nearly pure feed, whose T and p hardly move as it boils, is as
//! well-conditioned as any other. The fugacities' equations eliminate every ln K, which leaves four free unknowns.

use super::split::{LIQUID, SHARE, Split, THETA, VAPOR};
use crate::eos::{Ideal, Residual};
use crate::math::linear::solve_four;
use crate::math::{Number, Truth, each, fold, separately};
use crate::mixture::model::{Blend, Layout, Phase, apart_if_large};

/// How something changes with each free unknown while the fugacities stay equal; and, at `CONSTANT`, as they become so.
pub(super) type Row<T> = [T; 5];
pub(super) const CONSTANT: usize = 4;

/// A row of this weight is the last pivot, so it only sets the length of the direction that the other three give. As an
/// earlier one it would swamp that direction's small parts, such as the rise in p of a nearly pure feed as it condenses.
const LAST_PIVOT: f64 = f64::EPSILON * f64::EPSILON;

/// Each phase's place, and its sign in a difference between the two.
pub(super) const SIGNS: [(usize, f64); 2] = [(LIQUID, -1.0), (VAPOR, 1.0)];

/// Two phases at a `Split`, in equilibrium or on the way there.
pub struct TwoPhases<'a, T, const N: usize> {
    pub blend: &'a Blend<N>,
    /// The feed's, as are the next two.
    pub reducing_temperature: f64,
    pub molar_mass: f64,
    pub(super) ideal: Ideal<T>,
    pub at: Split<N, T>,
    pub phases: [Phase<N, T>; 2],
    /// x_j times the derivative of ln x_j, in each phase: by ln K_j, and by the vapour's share.
    by_ln_k: [[T; N]; 2],
    by_share: [[T; N]; 2],
    /// The vapour's ln f less the liquid's, and the same of the logarithms of the fractions' sums.
    pub(super) fugacity_excess: [T; N],
    pub(super) sum_excess: T,
    /// The rows of each ln K.
    responses: [Row<T>; N],
    /// The rows of the pressures' difference and of the sums', with their residuals added in.
    pub(super) equilibrium: [Row<T>; 2],
}

impl<'a, T: Layout, const N: usize> TwoPhases<'a, T, N> {
    /// Takes the feed's reducing temperature and molar mass.
    #[cfg_attr(optimized, inline(always))]
    pub fn new(blend: &'a Blend<N>, [reducing_temperature, molar_mass]: [f64; 2], like: T) -> Self {
        let zero = like.like(0.0);
        Self {
            blend,
            reducing_temperature,
            molar_mass,
            ideal: Ideal::filled(zero),
            at: Split::filled(zero),
            // A call writes them straight into their place, where inlined code would leave a copy on the stack.
            phases: apart_if_large::<T, N, _>(
                zero,
                #[cfg_attr(optimized, inline(always))]
                || [Phase::unset(zero), Phase::unset(zero)],
            ),
            by_ln_k: [[zero; N]; 2],
            by_share: [[zero; N]; 2],
            fugacity_excess: [zero; N],
            sum_excess: zero,
            responses: [[zero; 5]; N],
            equilibrium: [[zero; 5]; 2],
        }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn temperature(&self) -> T {
        self.phases[LIQUID].t
    }

    /// The one that gives the pressure, since a cold liquid's is a small difference of large terms.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn softer_phase(&self) -> usize {
        usize::from(self.phases[LIQUID].omega.exceeds(self.phases[VAPOR].omega).any())
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn pressure(&self) -> T {
        self.phases[self.softer_phase()].pressure()
    }

    /// ln of the ratio of the phases' cohesions.
    #[cfg_attr(optimized, inline(always))]
    pub fn gap(&self) -> T {
        (self.phases[LIQUID].cohesion() / self.phases[VAPOR].cohesion()).ln()
    }

    /// Gives the phases the compositions that the ratios K and the shares imply.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn compose(&mut self, k: &[T; N]) {
        separately!(k[0], {
            let (blend, [liquid, vapor], zero) = (self.blend, self.at.shares(), k[0].like(0.0));
            let (mut x, mut sums) = ([[zero; N]; 2], [zero; 2]);
            for i in blend.indices() {
                let inverse = (liquid + vapor * k[i]).inverse();
                (x[LIQUID][i], x[VAPOR][i]) = (inverse * blend.feed[i], inverse * blend.feed[i] * k[i]);
                sums = [sums[LIQUID] + x[LIQUID][i], sums[VAPOR] + x[VAPOR][i]];
                (self.by_ln_k[LIQUID][i], self.by_ln_k[VAPOR][i]) = (-vapor * k[i] * inverse, liquid * inverse);
                self.by_share[VAPOR][i] = (-k[i] + 1.0) * inverse;
            }
            for place in [LIQUID, VAPOR] {
                let (scale, x) = (sums[place].inverse(), &mut x[place]);
                for i in blend.indices() {
                    x[i] = x[i] * scale;
                    self.by_ln_k[place][i] = self.by_ln_k[place][i] * x[i];
                    self.by_share[place][i] = self.by_share[VAPOR][i] * x[i];
                }
                self.phases[place].compose(blend, x);
            }
            self.sum_excess = (sums[VAPOR] - sums[LIQUID]) * 2.0 / (sums[VAPOR] + sums[LIQUID]);
        })
    }

    /// Takes each phase's T, ω and sums from a solution that was made elsewhere.
    #[cfg_attr(optimized, inline(always))]
    pub fn adopt(&mut self, at: &Split<N, T>, roots: &[(T, T, Residual<T>); 2]) {
        self.at = *at;
        self.compose(&self.blend.exp(at.ln_k));
        self.phases.iter_mut().zip(roots).for_each(|(phase, &(t, omega, sums))| phase.adopt(t, omega, sums));
    }

    /// Evaluates both phases at `at`, and linearises their equations.
    #[cfg_attr(optimized, inline(always))]
    pub fn evaluate(&mut self, at: &Split<N, T>) {
        separately!(at.liquid_share, {
            let (blend, mut omegas) = (self.blend, at.free);
            self.at = *at;
            T::exp_all(&mut omegas[..if T::STATES > 1 { 2 } else { 4 }]);
            self.compose(&blend.exp(at.ln_k));
            let t = at.free[THETA].like(self.reducing_temperature) / at.free[THETA];
            for place in [LIQUID, VAPOR] {
                self.phases[place].evaluate(blend, t, omegas[place]);
                self.phases[place].curve(blend);
            }
            apart_if_large::<T, N, _>(
                t,
                #[cfg_attr(optimized, inline(always))]
                || self.eliminate_ratios(),
            );
            self.linearize_pressures_and_sums();
        })
    }

    /// Linearises ln f_i = ln(x_i ρRT) + F_i of the vapour less the liquid, and solves for the changes of ln K.
    /// Each equation is dominated by its own ln K, so no pivots are sought.
    #[cfg_attr(optimized, inline(always))]
    fn eliminate_ratios(&mut self) {
        let (blend, at, [liquid, vapor]) = (self.blend, &self.at, &self.phases);
        let (zero, per_theta) = (at.liquid_share.like(0.0), at.free[THETA].inverse());
        let ln_density_ratio = at.free[VAPOR] - at.free[LIQUID] + (liquid.reducing_volume / vapor.reducing_volume).ln();
        let (mut matrix, rows) = ([[zero; N]; N], &mut self.responses);
        for i in blend.indices() {
            self.fugacity_excess[i] = at.ln_k[i] + ln_density_ratio + vapor.potentials[i] - liquid.potentials[i];
            let (pulls, mut by_share) = ([liquid.by_density[i] + 1.0, vapor.by_density[i] + 1.0], zero);
            for j in 0..blend.width::<T>() {
                let of_liquid = liquid.hessian[i][j] + 1.0 - pulls[LIQUID] * liquid.omega_slopes[j];
                let of_vapor = vapor.hessian[i][j] + 1.0 - pulls[VAPOR] * vapor.omega_slopes[j];
                matrix[i][j] = of_vapor * self.by_ln_k[VAPOR][j] - of_liquid * self.by_ln_k[LIQUID][j];
                by_share = by_share + (of_vapor * self.by_share[VAPOR][j] - of_liquid * self.by_share[LIQUID][j]);
            }
            matrix[i][i] = matrix[i][i] + 1.0;
            let by_theta = (vapor.by_cooling[i] - liquid.by_cooling[i]) * per_theta;
            rows[i] = [-pulls[LIQUID], pulls[VAPOR], by_theta, by_share, self.fugacity_excess[i]];
        }
        for k in blend.indices() {
            matrix[k][k] = -matrix[k][k].inverse();
            let (above, below) = matrix.split_at_mut(k + 1);
            for (i, row) in (k + 1..blend.count()).zip(below) {
                let multiplier = row[k] * above[k][k];
                for j in k + 1..blend.count() {
                    row[j] = multiplier.mul_add(above[k][j], row[j]);
                }
                rows[i] = with(rows[i], multiplier, &rows[k]);
            }
        }
        for k in blend.indices().rev() {
            let row = fold!(k + 1..blend.count(), rows[k], |row, j| with(row, matrix[k][j], &rows[j]));
            rows[k] = scaled(&row, matrix[k][k]);
        }
    }

    #[cfg_attr(optimized, inline(always))]
    fn linearize_pressures_and_sums(&mut self) {
        let (zero, scale) = (self.sum_excess.like(0.0), self.pressure_scale());
        let mut pressures = [zero, zero, zero, zero, self.pressure_excess()];
        let mut sums = [zero, zero, zero, zero, self.sum_excess];
        for (place, sign) in SIGNS {
            pressures = with(pressures, scale * sign, &self.pressure_row(place));
        }
        for j in self.blend.indices() {
            sums = with(sums, self.by_ln_k[VAPOR][j] - self.by_ln_k[LIQUID][j], &self.responses[j]);
            sums[SHARE] = sums[SHARE] + (self.by_share[VAPOR][j] - self.by_share[LIQUID][j]);
        }
        self.equilibrium = [pressures, sums];
    }

    /// Makes a difference of pressures about as large as the error in density that causes it.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn pressure_scale(&self) -> T {
        let stiffer = &self.phases[1 - self.softer_phase()];
        (stiffer.ideal_pressure() * (stiffer.stiffness() + 1.0)).inverse()
    }

    /// The vapour's pressure less the liquid's, scaled.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn pressure_excess(&self) -> T {
        (self.phases[VAPOR].pressure() - self.phases[LIQUID].pressure()) * self.pressure_scale()
    }

    /// The largest residual of equilibrium.
    #[cfg_attr(optimized, inline(always))]
    pub fn imbalance(&self) -> T {
        let largest = self.pressure_excess().abs().at_least(self.sum_excess.abs());
        fold!(self.blend.indices(), largest, |largest, i| largest.at_least(self.fugacity_excess[i].abs()))
    }

    /// The row of something intensive in one phase, given its derivatives by that phase's amounts (at constant volume),
    /// by ln ρ and by −ln T.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn row(&self, place: usize, by_amount: &[T; N], [by_density, by_cooling]: [T; 2]) -> Row<T> {
        apart_if_large::<T, N, _>(
            by_density,
            #[cfg_attr(optimized, inline(always))]
            || {
                let zero = by_density.like(0.0);
                let mut row = [zero, zero, by_cooling / self.at.free[THETA], zero, zero];
                row[place] = by_density;
                for j in self.blend.indices() {
                    let at_constant_omega = by_amount[j] - by_density * self.phases[place].omega_slopes[j];
                    row = with(row, at_constant_omega * self.by_ln_k[place][j], &self.responses[j]);
                    row[SHARE] = at_constant_omega.mul_add(self.by_share[place][j], row[SHARE]);
                }
                row
            },
        )
    }

    #[cfg_attr(optimized, inline(always))]
    pub(super) fn pressure_row(&self, place: usize) -> Row<T> {
        let phase = &self.phases[place];
        let by_amount = each!(self.blend.indices(), phase.t.like(0.0), |j| phase.by_density[j] + 1.0);
        scaled(&self.row(place, &by_amount, [phase.stiffness(), -phase.thermal()]), phase.ideal_pressure())
    }

    /// The row of the unknowns' product with `normal`.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn row_along(&self, normal: &Split<N, T>) -> Row<T> {
        let [a, b, c, d] = normal.free;
        fold!(self.blend.indices(), [a, b, c, d, a.like(0.0)], |row, j| with(row, normal.ln_k[j], &self.responses[j]))
    }

    /// Newton's step, given the rows of two more equations with their residuals added in.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn step(&self, [first, second]: [Row<T>; 2]) -> Split<N, T> {
        let [a, b, c, d] = solve_four([self.equilibrium[0], self.equilibrium[1], first, second]);
        self.with_ratios([a, b, c, d, a.like(1.0)])
    }

    /// How the free unknowns move in equilibrium, when one row's value rises by 1 and the other's stays.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn response(&self, rising: &Row<T>, constant: &Row<T>) -> Row<T> {
        let (zero, weight) = (rising[0].like(0.0), rising[0].like(LAST_PIVOT));
        let mut rows = [self.equilibrium[0], self.equilibrium[1], *constant, scaled(rising, weight)];
        (rows[0][CONSTANT], rows[1][CONSTANT], rows[2][CONSTANT], rows[3][CONSTANT]) = (zero, zero, zero, -weight);
        let [a, b, c, d] = solve_four(rows);
        [a, b, c, d, zero]
    }

    /// A change of the free unknowns, and that of each ln K with it.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn with_ratios(&self, change @ [a, b, c, d, _]: Row<T>) -> Split<N, T> {
        let ln_k = each!(self.blend.indices(), a.like(0.0), |i| dot(&self.responses[i], &change));
        Split { free: [a, b, c, d], liquid_share: a.like(0.0), ln_k }
    }
}

/// `row` + `weight` · `other`
#[cfg_attr(optimized, inline(always))]
pub(super) fn with<T: Number>(row: Row<T>, weight: T, other: &Row<T>) -> Row<T> {
    each!(0..row.len(), weight, |k| other[k].mul_add(weight, row[k]))
}

#[cfg_attr(optimized, inline(always))]
pub(super) fn scaled<T: Number>(&[a, b, c, d, e]: &Row<T>, factor: T) -> Row<T> {
    [a * factor, b * factor, c * factor, d * factor, e * factor]
}

#[cfg_attr(optimized, inline(always))]
pub(super) fn dot<T: Number>(a: &Row<T>, b: &Row<T>) -> T {
    a[0].mul_add(b[0], a[1] * b[1]) + a[2].mul_add(b[2], a[3].mul_add(b[3], a[4] * b[4]))
}

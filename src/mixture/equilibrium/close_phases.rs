//! Equal pressure between two phases that are nearly one.

use super::two_phases::TwoPhases;
use crate::math::{each, separately};
use crate::mixture::model::{Layout, Phase, R};

impl<T: Layout, const N: usize> TwoPhases<'_, T, N> {
    /// As `pressure_excess`, and the part of it that the differences of fugacity do not explain.
    ///
    /// Near the critical point that part goes as the cube of the separation, and subtracting the pressures would
    /// drown it in rounding. This integrates Gibbs and Duhem's dp = RT Σ ρ_i d ln f_i along the straight line
    /// between the phases instead, by Lobatto's rule of four points.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn pressure_excess_of_close_phases(&self) -> (T, T) {
        separately!(self.sum_excess, {
            let (blend, [liquid, vapor], zero) = (self.blend, &self.phases, self.sum_excess.like(0.0));
            let (mut middle, mut chord, mut explained) = ([zero; N], [zero; N], zero);
            for i in blend.indices() {
                let (from, to) = (liquid.density * liquid.x[i], vapor.density * vapor.x[i]);
                (middle[i], chord[i]) = ((from + to) * 0.5, to - from);
                explained = explained + middle[i] * (self.fugacity_excess[i] - self.sum_excess);
            }
            let ends = vapor.curvature_along(blend, &chord) / vapor.density
                - liquid.curvature_along(blend, &chord) / liquid.density;
            let (mut inner, mut asymmetry, node) = (Phase::unset(zero), ends * (1.0 / 24.0), 0.05_f64.sqrt());
            for offset in [-node, node] {
                let concentrations = each!(blend.indices(), zero, |i| middle[i] + chord[i] * offset);
                asymmetry =
                    asymmetry + inner.curvature_at(blend, liquid.t, concentrations, &chord) * (offset * 5.0 / 12.0);
            }
            let scale = liquid.t * R * self.pressure_scale();
            ((explained + asymmetry) * scale, asymmetry * scale)
        })
    }
}

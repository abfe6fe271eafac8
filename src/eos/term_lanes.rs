//! The equation for one state, with a term in each lane.

use super::columns::Variables;
use super::groups::FEW_EXPONENTS;
use super::ideal::Modes;
use super::{Equation, Ideal, Kernel, Residual, ideal};
use crate::math::{Four, One, Real, Wide};
use fearless_simd::Simd;

pub struct TermLanes<S: Simd> {
    equation: &'static Equation,
    t: Real<One<S>>,
    theta: Real<One<S>>,
    ln_theta: Real<One<S>>,
}

impl<S: Simd> TermLanes<S> {
    #[cfg_attr(optimized, inline(always))]
    pub fn new(simd: S, equation: &'static Equation) -> Self {
        let unset = Real::new(simd, f64::NAN);
        Self { equation, t: unset, theta: unset, ln_theta: unset }
    }
}

impl<S: Simd> Kernel<One<S>> for TermLanes<S> {
    #[cfg_attr(optimized, inline(always))]
    fn set_temperature(&mut self, t: Real<One<S>>) {
        self.t = t;
        self.theta = self.equation.data.reducing.temperature / t;
        self.ln_theta = -(t * self.equation.per_temperature).ln();
    }

    #[cfg_attr(optimized, inline(always))]
    fn residual(&self, rho: Real<One<S>>) -> Residual<Real<One<S>>> {
        let omega = rho * self.equation.per_density;
        let Some(columns) = &self.equation.columns else {
            let mut theta_powers = [rho.constant(1.0); FEW_EXPONENTS];
            self.equation.groups.theta_powers(self.theta, self.ln_theta, &mut theta_powers);
            return self.equation.groups.polynomial(0, &theta_powers, &omega.powers());
        };
        let logarithms = [self.ln_reduced_density(rho).spread(), self.ln_theta.spread()];
        let sums = columns.sum_alone(&mut Variables::<Wide<S>>::new([omega.spread(), self.theta.spread()], logarithms));
        Residual {
            f: sums.f.total(),
            d: sums.d.total(),
            dd: sums.dd.total(),
            ddd: sums.ddd.total(),
            t: sums.t.total(),
            dt: sums.dt.total(),
            tt: sums.tt.total(),
            ddt: sums.ddt.total(),
            dtt: sums.dtt.total(),
            ttt: sums.ttt.total(),
        }
    }

    #[cfg_attr(optimized, inline(always))]
    fn ideal(&self, with_entropy: bool) -> Ideal<Real<One<S>>> {
        match &self.equation.ideal {
            ideal::Form::Planck(gas) => {
                let simd = self.t.simd();
                let [mut h, mut s, mut cv, mut slope] = [Real::<Four<S>>::new(simd, -0.0); 4];
                for Modes { a, delta } in gas.modes() {
                    let delta_theta = Real::<Four<S>>::load(simd, delta) * self.theta.spread();
                    let more = ideal::mode(Real::load(simd, a), delta_theta, (-delta_theta).exp(), with_entropy);
                    [h, s, cv, slope] = [h + more[0], s + more[1], cv + more[2], slope + more[3]];
                }
                gas.evaluate(self.t, self.ln_theta, [h.total(), s.total(), cv.total(), slope.total()])
            }
            ideal::Form::Series(gas) => gas.evaluate(self.t, self.ln_theta),
        }
    }

    #[cfg_attr(optimized, inline(always))]
    fn ln_reduced_density(&self, rho: Real<One<S>>) -> Real<One<S>> {
        (rho * self.equation.per_density).ln()
    }
}

//! The Helmholtz energy and its derivatives. Equation numbers are those of GOST R 8.938.
//!
//! One sum serves every fluid. It runs with a term in each SIMD lane, which gives one state soonest,
//! or with a state in each lane, which gives many states cheapest.

mod columns;
mod forms;
mod groups;
mod ideal;
mod limits;
mod state_lanes;
mod term_lanes;

pub use columns::{Columns, Form, Variables};
pub use forms::BY_FORM;
pub use ideal::{Ideal, mode};
pub use state_lanes::{Reduced, StateLanes};
pub use term_lanes::TermLanes;

use crate::fluids::data::FluidData;
use crate::math::{Lanes, Real};

/// A fluid's coefficients, arranged for both layouts.
pub struct Equation {
    data: &'static FluidData,
    per_temperature: f64,
    per_density: f64,
    ideal: ideal::Form,
    /// `None` for a plain polynomial. Its terms need no exponential, and cancel so strongly that single
    /// calls and batches agree only if both sum them the same way.
    pub columns: Option<Columns>,
    groups: groups::Groups,
}

impl Equation {
    pub const fn new(data: &'static FluidData) -> Self {
        let groups = groups::Groups::new(data);
        Self {
            data,
            per_temperature: 1.0 / data.reducing.temperature,
            per_density: 1.0 / data.reducing.density,
            ideal: ideal::Form::new(data),
            columns: if groups.is_polynomial() { None } else { Some(Columns::new(data.terms, forms::form_of(data))) },
            groups,
        }
    }
}

/// The residual Helmholtz energy f = Σ bφ, eq. (3), and its derivatives by ln ω (`d`) and ln θ (`t`).
///
/// The standard's complexes, eq. (17)–(22), are A0 = d, A1 = d + dd, A2 = d − dt, A3 = d + t,
/// A4 = t − f and A5 = t − tt.
#[derive(Clone, Copy)]
pub struct Residual<R> {
    pub f: R,
    pub d: R,
    pub dd: R,
    pub ddd: R,
    pub t: R,
    pub dt: R,
    pub tt: R,
    pub ddt: R,
    pub dtt: R,
    pub ttt: R,
}

/// A term's derivatives over the term itself: the standard's X and U, eq. (23), (24), U's own
/// derivative by ln ω, −Y and Q, eq. (25), (26), and Q's derivative by ln θ.
#[derive(Clone, Copy)]
struct Weights<R> {
    x: R,
    u: R,
    u_slope: R,
    minus_y: R,
    q: R,
    q_slope: R,
}

impl<R: Copy> Residual<R> {
    #[cfg_attr(optimized, inline(always))]
    pub const fn filled(all: R) -> Self {
        Self { f: all, d: all, dd: all, ddd: all, t: all, dt: all, tt: all, ddt: all, dtt: all, ttt: all }
    }
}

impl<L: Lanes> Residual<Real<L>> {
    #[cfg_attr(optimized, inline(always))]
    pub fn zero(simd: L::Simd) -> Self {
        Self::filled(Real::new(simd, 0.0))
    }

    /// Sums that the caller never reads are compiled away.
    #[cfg_attr(optimized, inline(always))]
    fn add_term(&mut self, term: Real<L>, Weights { x, u, u_slope, minus_y, q, q_slope }: Weights<Real<L>>) {
        let yy_q = minus_y.mul_add(minus_y, q);
        let by_ttt = term * minus_y.mul_add(q.mul_add(2.0, yy_q), q_slope);
        self.add([term, term * minus_y, term * yy_q, by_ttt], [x, u, u_slope]);
    }

    /// A term that depends on θ through θ^t alone.
    #[cfg_attr(optimized, inline(always))]
    fn add_power_term(&mut self, term: Real<L>, by_density: [Real<L>; 3], t: Real<L>) {
        self.add([term, term * t, term * t * t, term * t * t * t], by_density);
    }

    /// Takes a term with its three derivatives by ln θ, and its X, U and U's slope.
    #[cfg_attr(optimized, inline(always))]
    fn add(&mut self, [term, by_t, by_tt, by_ttt]: [Real<L>; 4], [x, u, u_slope]: [Real<L>; 3]) {
        let second = x.mul_add(x, u);
        self.f = self.f + term;
        self.d = term.mul_add(x, self.d);
        self.dd = term.mul_add(second, self.dd);
        self.ddd = term.mul_add(x.mul_add(second + u + u, u_slope), self.ddd);
        self.t = self.t + by_t;
        self.dt = by_t.mul_add(x, self.dt);
        self.tt = self.tt + by_tt;
        self.ddt = by_t.mul_add(second, self.ddt);
        self.dtt = by_tt.mul_add(x, self.dtt);
        self.ttt = self.ttt + by_ttt;
    }

    /// The sums a `step` in ln ω further on; exact to rounding for a step of some 1e-8.
    #[cfg_attr(optimized, inline(always))]
    pub fn shifted(self, step: Real<L>) -> Self {
        Self {
            f: self.d.mul_add(step, self.f),
            d: self.dd.mul_add(step, self.d),
            dd: self.ddd.mul_add(step, self.dd),
            t: self.dt.mul_add(step, self.t),
            dt: self.ddt.mul_add(step, self.dt),
            tt: self.dtt.mul_add(step, self.tt),
            ..self
        }
    }

    /// The same for a `step` in ln θ.
    #[cfg_attr(optimized, inline(always))]
    pub fn cooled(self, step: Real<L>) -> Self {
        Self {
            f: self.t.mul_add(step, self.f),
            d: self.dt.mul_add(step, self.d),
            dd: self.ddt.mul_add(step, self.dd),
            t: self.tt.mul_add(step, self.t),
            dt: self.dtt.mul_add(step, self.dt),
            tt: self.ttt.mul_add(step, self.tt),
            ..self
        }
    }
}

/// The equation along one isotherm per lane.
pub trait Kernel<L: Lanes> {
    /// Does the work that depends on temperature alone.
    fn set_temperature(&mut self, t: Real<L>);

    fn residual(&self, rho: Real<L>) -> Residual<Real<L>>;

    /// The entropy may be meaningless unless it is asked for, which saves the logarithms.
    fn ideal(&self, with_entropy: bool) -> Ideal<Real<L>>;

    /// ln ω, for the entropy.
    fn ln_reduced_density(&self, rho: Real<L>) -> Real<L>;
}

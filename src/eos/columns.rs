//! The terms of an equation with a row per coefficient, so that a vector can hold several of them.
//!
//! Every kind of term is b exp(r ln ω + t ln θ + d0 + d1 ω + d2 ω² + d3 ω³ + … − β(θ − γ)²).

use super::limits::{MAX_L, MAX_TERMS};
use super::{Residual, Weights};
use crate::fluids::data::{Decay, Term};
use crate::math::{Lanes, MAX_LANES, Real, table};

const PLACES: usize = MAX_TERMS.next_multiple_of(MAX_LANES);

/// Nearly every equation has an l this high, so up to it nothing is gained by asking.
const COMMON_L: usize = 3;

/// A number for each term.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Row([f64; PLACES]);

/// All but b of each term, Gaussian ones first, with a row per coefficient. Several equations may have one form.
#[derive(Clone, Copy)]
pub struct Form {
    r: Row,
    t: Row,
    d: [Row; MAX_L + 1],
    /// A power term's l
    l: Row,
    beta: Row,
    gamma: Row,
    gaussians: usize,
    highest_l: usize,
    count: usize,
}

/// An equation's terms. Unused places have b = 0.
#[derive(Clone, Copy)]
pub struct Columns {
    b: Row,
    form: &'static Form,
}

/// ω and θ, and what every term needs of them.
pub struct Variables<L: Lanes> {
    /// 1, ω, ω² and so on
    omega: [Real<L>; MAX_L + 1],
    ln_omega: Real<L>,
    theta: Real<L>,
    ln_theta: Real<L>,
    /// The terms of the last equation, without their b, and its form.
    decays: Row,
    exponentials: Row,
    form: Option<&'static Form>,
}

impl<L: Lanes> Variables<L> {
    #[cfg_attr(optimized, inline(always))]
    pub fn new([omega, theta]: [Real<L>; 2], [ln_omega, ln_theta]: [Real<L>; 2]) -> Self {
        let (decays, exponentials) = (Row([0.0; _]), Row([0.0; _]));
        Self { omega: omega.powers(), ln_omega, theta, ln_theta, decays, exponentials, form: None }
    }
}

impl Row {
    /// A vector of terms; or, where the lanes hold states, one term in all of them.
    #[cfg_attr(optimized, inline(always))]
    fn load<L: Lanes, const OF_STATES: bool>(&self, simd: L::Simd, k: usize) -> Real<L> {
        if OF_STATES { Real::new(simd, self.0[k]) } else { Real::load(simd, &self.0[k * L::COUNT..]) }
    }
}

impl Form {
    pub(super) const fn new(terms: &[Term]) -> Self {
        let (zero, count) = (Row([0.0; PLACES]), terms.len());
        let mut rows = Self {
            r: zero,
            t: zero,
            d: [zero; MAX_L + 1],
            l: zero,
            beta: zero,
            gamma: zero,
            gaussians: 0,
            highest_l: 0,
            count,
        };
        let mut k = 0;
        while k < count {
            let term = terms[count - 1 - k];
            (rows.r.0[k], rows.t.0[k]) = (term.r as f64, term.t);
            match term.decay {
                Decay::Power { l: 0 } => {}
                Decay::Power { l } => {
                    (rows.d[l].0[k], rows.l.0[k]) = (-1.0, l as f64);
                    rows.highest_l = if l > rows.highest_l { l } else { rows.highest_l };
                }
                Decay::Gaussian { alpha, beta, epsilon, gamma } => {
                    rows.d[0].0[k] = -alpha * epsilon * epsilon;
                    rows.d[1].0[k] = 2.0 * alpha * epsilon;
                    rows.d[2].0[k] = -alpha;
                    (rows.beta.0[k], rows.gamma.0[k], rows.gaussians) = (beta, gamma, k + 1);
                }
            }
            k += 1;
        }
        rows
    }

    /// A departure function's terms, b ω^r θ^t exp(−η(ω − ε)² − β(ω − γ)), each as [b, r, t, η, ε, β, γ].
    pub const fn of_departure(terms: &[[f64; 7]]) -> Self {
        let (mut rows, mut k) = (Self::new(&[]), 0);
        rows.count = terms.len();
        while k < terms.len() {
            let [_, r, t, eta, epsilon, beta, gamma] = terms[terms.len() - 1 - k];
            (rows.r.0[k], rows.t.0[k]) = (r, t);
            if eta != 0.0 || beta != 0.0 {
                rows.d[0].0[k] = beta * gamma - eta * epsilon * epsilon;
                (rows.d[1].0[k], rows.d[2].0[k], rows.gaussians) = (2.0 * eta * epsilon - beta, -eta, k + 1);
            }
            k += 1;
        }
        rows
    }

    /// Σ d_l ω^l from l = `lowest` to `highest`.
    #[cfg_attr(optimized, inline(always))]
    fn decay<L: Lanes, const OF_STATES: bool>(
        &self,
        [lowest, highest]: [usize; 2],
        k: usize,
        at: &Variables<L>,
    ) -> Real<L> {
        let simd = at.theta.simd();
        let mut sum = self.d[lowest].load::<L, OF_STATES>(simd, k) * at.omega[lowest];
        for l in lowest + 1..highest + 1 {
            if l > COMMON_L && l > self.highest_l {
                break;
            }
            sum = self.d[l].load::<L, OF_STATES>(simd, k).mul_add(at.omega[l], sum);
        }
        sum
    }

    /// The exponent of a term of any kind, less r ln ω + t ln θ.
    #[cfg_attr(optimized, inline(always))]
    fn general_decay<L: Lanes, const OF_STATES: bool, const TOP: usize>(&self, k: usize, at: &Variables<L>) -> Real<L> {
        let (simd, load) = (at.theta.simd(), Row::load::<L, OF_STATES>);
        let along = at.theta - load(&self.gamma, simd, k);
        self.decay::<L, OF_STATES>([1, TOP], k, at)
            - (load(&self.beta, simd, k) * along).mul_add(along, -load(&self.d[0], simd, k))
    }

    /// A term without its b.
    #[cfg_attr(optimized, inline(always))]
    fn exponential<L: Lanes, const OF_STATES: bool>(&self, k: usize, decay: Real<L>, at: &Variables<L>) -> Real<L> {
        let (simd, load) = (at.theta.simd(), Row::load::<L, OF_STATES>);
        load(&self.r, simd, k).mul_add(at.ln_omega, load(&self.t, simd, k).mul_add(at.ln_theta, decay)).exp()
    }

    /// Of a term of any kind.
    #[cfg_attr(optimized, inline(always))]
    fn weights<L: Lanes, const OF_STATES: bool, const TOP: usize>(
        &self,
        k: usize,
        at: &Variables<L>,
    ) -> Weights<Real<L>> {
        let (simd, load, theta) = (at.theta.simd(), Row::load::<L, OF_STATES>, at.theta);
        let (e1, e2) = (load(&self.d[1], simd, k) * at.omega[1], load(&self.d[2], simd, k) * at.omega[2]);
        let l = if TOP == 3 { theta.constant(3.0) } else { load(&self.l, simd, k) };
        let (rest, beta) = (self.decay::<L, OF_STATES>([3, TOP], k, at) * l, load(&self.beta, simd, k));
        let (pull, minus_two_theta) = (beta * (theta - load(&self.gamma, simd, k)), theta * -2.0);
        let q = beta.mul_add(theta, pull) * minus_two_theta;
        Weights {
            x: e2.mul_add(2.0, load(&self.r, simd, k) + e1) + rest,
            u: rest.mul_add(l, e2.mul_add(4.0, e1)),
            u_slope: (rest * l).mul_add(l, e2.mul_add(8.0, e1)),
            minus_y: pull.mul_add(minus_two_theta, load(&self.t, simd, k)),
            q,
            q_slope: (minus_two_theta * minus_two_theta).mul_add(-beta, q),
        }
    }
}

impl Columns {
    pub(super) const fn new(terms: &[Term], form: &'static Form) -> Self {
        Self { b: Row(table!(PLACES, |k| if k < terms.len() { terms[terms.len() - 1 - k].b } else { 0.0 })), form }
    }

    pub const fn of_departure(terms: &[[f64; 7]], form: &'static Form) -> Self {
        Self { b: Row(table!(PLACES, |k| if k < terms.len() { terms[terms.len() - 1 - k][0] } else { 0.0 })), form }
    }

    /// The sums for one state, still to be added across the lanes.
    #[cfg_attr(optimized, inline(always))]
    pub fn sum<L: Lanes>(&self, at: &mut Variables<L>) -> Residual<Real<L>> {
        self.sum_vectors::<L, MAX_L>(self.form.gaussians.div_ceil(L::COUNT), self.form.count.div_ceil(L::COUNT), at)
    }

    /// The same in more code, for an equation that is summed by itself.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn sum_alone<L: Lanes>(&self, at: &mut Variables<L>) -> Residual<Real<L>> {
        match (L::COUNT, self.form.count.div_ceil(L::COUNT), self.form.highest_l) {
            // These stay in the registers, of which the widest vectors come with twice as many.
            (MAX_LANES, ..=3, ..=COMMON_L) => self.sum_vectors::<L, COMMON_L>(3, 3, at),
            (MAX_LANES, 4, ..=COMMON_L) => self.sum_vectors::<L, COMMON_L>(4, 4, at),
            _ => self.sum(at),
        }
    }

    /// The sums with a state in each lane.
    #[cfg_attr(optimized, inline(always))]
    pub fn sum_of_states<L: Lanes>(&self, at: &Variables<L>) -> Residual<Real<L>> {
        let mut sums = Residual::zero(at.theta.simd());
        for k in 0..self.form.count.min(PLACES) {
            let exponential = self.form.exponential::<L, true>(k, self.form.general_decay::<L, true, MAX_L>(k, at), at);
            sums.add_term(exponential * self.b.0[k], self.form.weights::<L, true, MAX_L>(k, at));
        }
        sums
    }

    /// Sums `vectors` of terms, none with an l above `TOP`.
    /// Those past the first `general` hold power terms alone, which take less work.
    ///
    /// Each stage runs for all vectors before the next: a processor overlaps only chains that lie close.
    #[cfg_attr(optimized, inline(always))]
    fn sum_vectors<L: Lanes, const TOP: usize>(
        &self,
        general: usize,
        vectors: usize,
        at: &mut Variables<L>,
    ) -> Residual<Real<L>> {
        let (simd, load, vectors) = (at.theta.simd(), Row::load::<L, false>, vectors.min(PLACES / L::COUNT));
        let general = general.min(vectors);
        if !at.form.is_some_and(|last| std::ptr::eq(last, self.form)) {
            for k in 0..general {
                self.form.general_decay::<L, false, TOP>(k, at).store(&mut at.decays.0[k * L::COUNT..]);
            }
            for k in general..vectors {
                self.form.decay::<L, false>([1, TOP], k, at).store(&mut at.decays.0[k * L::COUNT..]);
            }
            for k in 0..vectors {
                let exponential = self.form.exponential::<L, false>(k, load(&at.decays, simd, k), at);
                exponential.store(&mut at.exponentials.0[k * L::COUNT..]);
            }
            at.form = Some(self.form);
        }

        let mut sums = Residual::zero(simd);
        for k in 0..general {
            let term = load(&self.b, simd, k) * load(&at.exponentials, simd, k);
            sums.add_term(term, self.form.weights::<L, false, TOP>(k, at));
        }
        for k in general..vectors {
            let (l, t) = (load(&self.form.l, simd, k), load(&self.form.t, simd, k));
            let slope = load(&at.decays, simd, k) * l;
            sums.add_power_term(
                load(&self.b, simd, k) * load(&at.exponentials, simd, k),
                [load(&self.form.r, simd, k) + slope, slope * l, slope * l * l],
                t,
            );
        }
        sums
    }
}

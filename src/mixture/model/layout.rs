//! The weighted sum of a blend's equations at one ω and θ: Kunz and Wagner (2012), eq. (10).
//!
//! As for a pure fluid, one state spreads its terms over the SIMD lanes, and a batch has a state in each lane.
//! Everything above this file is written once, for either.

use super::ideal;
use crate::eos::{Columns, Form, Ideal, Reduced, Residual, StateLanes, Variables};
use crate::fluids::Fluid;
use crate::fluids::departures::DEPARTURES;
use crate::math::level::{Level, apart, dispatch};
use crate::math::{Four, Lanes, Number, Real, Wide, table};
use fearless_simd::Simd;

/// A component's equation or a departure function, as a part of the sum.
#[derive(Clone, Copy)]
pub struct Part<T> {
    /// x_i, or Σ x_i x_j F_ij over the pairs that have the function.
    pub weight: T,
    /// Its own f, d and t.
    pub values: [T; 3],
}

pub trait Layout: Number {
    /// Also fills in the values of the parts: the components', and the departure functions'. It sums no third derivative.
    fn residual(in_use: InUse, parts: [&mut [Part<Self>]; 2], at: [Self; 2]) -> Residual<Self>;

    fn ideal_gas(components: (&[Fluid], &[f64]), t: Self, with_entropy: bool) -> Ideal<Self>;
}

static DEPARTURE_FORMS: [Form; DEPARTURES.len()] = table!(DEPARTURES.len(), |k| Form::of_departure(DEPARTURES[k]));
static DEPARTURE_COLUMNS: [Columns; DEPARTURES.len()] =
    table!(DEPARTURES.len(), |k| Columns::of_departure(DEPARTURES[k], &DEPARTURE_FORMS[k]));

/// A blend's fluids, and which departure functions they have.
type InUse<'a> = (&'a [Fluid], &'a [bool]);

/// Pairs each equation in use with its part.
#[inline(always)]
fn equations<P, I: IntoIterator<Item = P>>(
    in_use: InUse,
    [own, mutual]: [I; 2],
) -> impl Iterator<Item = (&'static Columns, P)> {
    let components =
        in_use.0.iter().map(|fluid| fluid.model().equation.columns.as_ref().expect("no component is a polynomial"));
    let departures =
        DEPARTURE_COLUMNS.iter().zip(mutual).zip(in_use.1).filter_map(|(part, is_used)| is_used.then_some(part));
    components.zip(own).chain(departures)
}

#[cfg_attr(optimized, inline(always))]
fn add<L: Lanes>(whole: &mut Residual<Real<L>>, weight: Real<L>, part: &Residual<Real<L>>) {
    whole.f = part.f.mul_add(weight, whole.f);
    whole.d = part.d.mul_add(weight, whole.d);
    whole.dd = part.dd.mul_add(weight, whole.dd);
    whole.t = part.t.mul_add(weight, whole.t);
    whole.dt = part.dt.mul_add(weight, whole.dt);
    whole.tt = part.tt.mul_add(weight, whole.tt);
}

impl<L: Lanes> Layout for Real<L> {
    #[cfg_attr(optimized, inline(always))]
    fn residual(in_use: InUse, parts: [&mut [Part<Self>]; 2], [omega, theta]: [Self; 2]) -> Residual<Self> {
        apart!(omega.simd(), {
            let (shared, mut whole) = (Reduced::new(omega, theta), Residual::zero(omega.simd()));
            let at = Variables::new([omega, theta], [omega.ln(), shared.ln_theta]);
            let mut kernel = StateLanes::new(omega.simd(), &in_use.0[0].model().equation, false);
            for (k, (columns, part)) in equations(in_use, parts).enumerate() {
                let sums = match in_use.0.get(k) {
                    Some(fluid) => kernel.residual_of(&fluid.model().equation, &shared),
                    None => columns.sum_of_states(&at),
                };
                add(&mut whole, part.weight, &sums);
                part.values = [sums.f, sums.d, sums.t];
            }
            whole
        })
    }

    #[cfg_attr(optimized, inline(always))]
    fn ideal_gas(components: (&[Fluid], &[f64]), t: Self, with_entropy: bool) -> Ideal<Self> {
        apart!(t.simd(), ideal::in_lanes::<L, true>(components, t, with_entropy))
    }
}

impl Layout for f64 {
    #[inline(never)]
    fn residual(in_use: InUse, parts: [&mut [Part<Self>]; 2], at: [Self; 2]) -> Residual<Self> {
        dispatch!(Level::best(), simd => {
            let (mut at, mut whole) = (in_every_lane(simd, at), Residual::zero(simd));
            for (columns, part) in equations(in_use, parts) {
                let sums = columns.sum(&mut at);
                add(&mut whole, Real::new(simd, part.weight), &sums);
                part.values = [sums.f.total().lane(0), sums.d.total().lane(0), sums.t.total().lane(0)];
            }
            let (f, d, dd) = (whole.f.total().lane(0), whole.d.total().lane(0), whole.dd.total().lane(0));
            let (t, dt, tt) = (whole.t.total().lane(0), whole.dt.total().lane(0), whole.tt.total().lane(0));
            Residual { f, d, dd, t, dt, tt, ..Residual::filled(f64::NAN) }
        })
    }

    #[inline(always)]
    fn ideal_gas(components: (&[Fluid], &[f64]), t: Self, with_entropy: bool) -> Ideal<Self> {
        ideal::ideal_gas(components, t, with_entropy)
    }
}

/// Only `d`, `dd` and `ddd`, which are all that a search for the density needs.
#[inline(never)]
pub fn isotherm(in_use: InUse, parts: [&[Part<f64>]; 2], at: [f64; 2]) -> [f64; 3] {
    dispatch!(Level::best(), simd => {
        let (mut at, [mut d, mut dd, mut ddd]) = (in_every_lane(simd, at), [Real::new(simd, 0.0); 3]);
        for (columns, &Part { weight, .. }) in equations(in_use, parts) {
            let sums = columns.sum(&mut at);
            [d, dd, ddd] = [sums.d.mul_add(weight, d), sums.dd.mul_add(weight, dd), sums.ddd.mul_add(weight, ddd)];
        }
        [d.total().lane(0), dd.total().lane(0), ddd.total().lane(0)]
    })
}

#[cfg_attr(optimized, inline(always))]
fn in_every_lane<S: Simd>(simd: S, [omega, theta]: [f64; 2]) -> Variables<Wide<S>> {
    let ln = Real::<Four<S>>::load(simd, &[omega, theta, 1.0, 1.0]).ln();
    Variables::new([Real::new(simd, omega), Real::new(simd, theta)], [ln.spread(), Real::new(simd, ln.lane(1))])
}

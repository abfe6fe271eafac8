//! States packed into SIMD lanes, and unpacked again. The solvers are those of a single flash.

use crate::eos::Residual;
use crate::fluids::Fluid;
use crate::math::level::{Level, apart, dispatch};
use crate::math::{Lanes, Real, Wide, each};
use crate::mixture::equilibrium::{Iterate, Split, TwoPhases};
use crate::mixture::model::{Blend, MEDIUM, Phase, SMALL};
use crate::properties::point::Point;
use crate::types::property::Property;
use fearless_simd::Simd;

/// The most components whose matrices fit the stack in vectors of eight. Up to `MEDIUM` take vectors of four.
const MAX_FOR_EIGHT_LANES: usize = 8;
const MAX_STEPS: usize = 10;

/// One lane's phase: its T, ω and sums.
pub type Root = (f64, f64, Residual<f64>);

/// A start for two phases, and the values of the pair.
pub type Start = (Split<MEDIUM>, [f64; 2]);

/// A state on its way to one phase.
#[derive(Clone, Copy, Default)]
pub struct Open {
    pub index: usize,
    pub values: [f64; 2],
    pub iterate: Iterate<f64>,
}

/// Two phases that are distinct, locally stable and clear.
#[derive(Clone, Copy)]
pub struct Pair {
    pub split: Split<MEDIUM>,
    pub roots: [Root; 2],
    /// Of both together.
    pub point: Point<f64>,
}

/// What all states of a batch share.
pub struct Job<'a> {
    pub components: (&'a [Fluid], &'a [f64]),
    pub pair: [Property; 2],
    /// The feed's reducing temperature and molar mass.
    pub feed: [f64; 2],
}

/// With two lanes, or unoptimised, there is too little to gain for the code that it would take.
#[inline(always)]
const fn width_of<S: Simd>(_: S) -> usize {
    if cfg!(optimized) && Wide::<S>::COUNT >= 4 { Wide::<S>::COUNT } else { 0 }
}

fn level_for(components: usize) -> Level {
    if components <= MAX_FOR_EIGHT_LANES { Level::best() } else { Level::best_up_to_four_lanes() }
}

/// How many states of so many components go together. With 0, a `Job` must not be asked to solve anything.
pub fn lane_count(components: usize) -> usize {
    if components > MEDIUM { 0 } else { dispatch!(level_for(components), simd => width_of(simd)) }
}

/// Calls a function that is generic over the lanes and the capacity. Clearing and copying matrices of a larger capacity
/// would take a small blend a fifth of its time.
macro_rules! in_lanes {
    ($job:ident.$method:ident($($argument:expr),*)) => {
        dispatch!(level_for($job.components.0.len()), simd => {
            let zero = Real::<Wide<_>>::new(simd, 0.0);
            match (width_of(simd), $job.components.0.len()) {
                (4, ..=SMALL) => apart!(simd, $job.$method::<_, SMALL>(zero, $($argument),*)),
                (4, _) => apart!(simd, $job.$method::<_, MEDIUM>(zero, $($argument),*)),
                (8, _) => $job.$method::<_, MAX_FOR_EIGHT_LANES>(zero, $($argument),*),
                _ => unreachable!("there are no lanes"),
            }
        })
    };
}

/// Hears of a state's root and point, or of `None` once it is lost.
type Report<'a> = dyn FnMut(&Open, Option<(Root, Point<f64>)>) + 'a;

impl Job<'_> {
    /// Each pass takes one step for the states that are still open, packed together.
    #[inline(never)]
    pub fn solve_one_phase(&self, open: &mut [Open], report: &mut Report) {
        in_lanes!(self.one_phase(open, report));
    }

    /// Takes up to `lane_count` starts.
    #[inline(never)]
    pub fn solve_two_phases(&self, starts: &[Start], pairs: &mut [Option<Pair>]) {
        in_lanes!(self.two_phases(starts, pairs));
    }

    #[cfg_attr(optimized, inline(always))]
    fn one_phase<L: Lanes, const N: usize>(&self, zero: Real<L>, open: &mut [Open], report: &mut Report) {
        let (blend, mut feed) = (Blend::<N>::new(self.components.0, self.components.1), Phase::unset(zero));
        feed.compose(&blend, &each!(blend.indices(), zero, |i| zero.constant(blend.feed[i])));
        let (mixing_entropy, mut count) = (blend.mixing_entropy(&blend.feed), open.len());
        for _ in 0..MAX_STEPS {
            let total = std::mem::take(&mut count);
            for first in (0..total).step_by(L::COUNT) {
                let [a, b, t, omega, dt, drho, size] = Real::gather(
                    zero.simd(),
                    #[cfg_attr(optimized, inline(always))]
                    |lane| {
                        let Open { values, iterate: Iterate { from, step, size }, .. } =
                            open[(first + lane).min(total - 1)];
                        [values[0], values[1], from[0], from[1], step[0], step[1], size]
                    },
                );
                let mut all = Iterate { from: [t, omega], step: [dt, drho], size };
                let (point, is_done) =
                    all.advance((&blend, mixing_entropy), &mut feed, [(self.pair[0], a), (self.pair[1], b)]);
                for lane in 0..L::COUNT.min(total - first) {
                    let (from, step) = (unpack(&all.from, 2, lane), unpack(&all.step, 2, lane));
                    let state =
                        Open { iterate: Iterate { from, step, size: all.size.lane(lane) }, ..open[first + lane] };
                    if is_done.has(lane) {
                        report(&state, Some((root(&feed, lane), point.lane(lane))));
                    } else if state.iterate.size.is_nan() {
                        report(&state, None);
                    } else {
                        (open[count], count) = (state, count + 1);
                    }
                }
            }
        }
    }

    #[cfg_attr(optimized, inline(always))]
    fn two_phases<L: Lanes, const N: usize>(&self, zero: Real<L>, starts: &[Start], pairs: &mut [Option<Pair>]) {
        let blend = Blend::<N>::new(self.components.0, self.components.1);
        let [a, b, liquid, vapor, theta, share, liquid_share] = Real::gather(zero.simd(), |lane| {
            let (Split { free, liquid_share, .. }, values) = &starts[lane.min(starts.len() - 1)];
            [values[0], values[1], free[0], free[1], free[2], free[3], *liquid_share]
        });
        let ln_k = Real::gather(zero.simd(), |lane| starts[lane.min(starts.len() - 1)].0.resized::<N>().ln_k);
        let start = Split { free: [liquid, vapor, theta, share], liquid_share, ln_k };
        let mut phases = TwoPhases::new(&blend, self.feed, zero);
        let is_solved = phases.solve(&start, [(self.pair[0], a), (self.pair[1], b)]);
        let is_accepted = is_solved & phases.are_distinct(self.pair) & phases.are_locally_stable();
        let (is_accepted, point) = (is_accepted & phases.are_clear(self.pair), phases.point());
        let (at, [liquid, vapor], count) = (&phases.at, &phases.phases, blend.count());
        for (lane, pair) in pairs.iter_mut().enumerate().take(L::COUNT).filter(|(lane, _)| is_accepted.has(*lane)) {
            let (free, ln_k) = (unpack(&at.free, 4, lane), unpack(&at.ln_k, count, lane));
            let split = Split { free, liquid_share: at.liquid_share.lane(lane), ln_k };
            *pair = Some(Pair { split, roots: [root(liquid, lane), root(vapor, lane)], point: point.lane(lane) });
        }
    }
}

/// One lane of the first `count` values.
#[cfg_attr(optimized, inline(always))]
fn unpack<L: Lanes, const M: usize>(values: &[Real<L>], count: usize, lane: usize) -> [f64; M] {
    each!(0..count.min(M), 0.0, |k| values[k].lane(lane))
}

#[cfg_attr(optimized, inline(always))]
fn root<L: Lanes, const N: usize>(phase: &Phase<N, Real<L>>, lane: usize) -> Root {
    let Residual { f, d, dd, t, dt, tt, .. } = phase.sums;
    let [f, d, dd, t, dt, tt] = unpack(&[f, d, dd, t, dt, tt], 6, lane);
    (phase.t.lane(lane), phase.omega.lane(lane), Residual { f, d, dd, t, dt, tt, ..Residual::filled(f64::NAN) })
}

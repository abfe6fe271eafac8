//! The density of a phase at a given T, p and composition.
//!
//! Between its spinodals an isotherm loops wildly, with false roots of lower Gibbs energy. One rule tells them: a
//! density counts if ∂p/∂ρ is positive all the way from it to the dilute end or to the dense end.

use super::blend::Blend;
use super::estimate::Side;
use super::phase::Phase;
use super::rules::R;
use crate::math::root::find_root;

/// No isotherm with a smaller θ has a loop.
pub const WARMEST_LOOP: f64 = 0.96;
/// Every loop reaches into the `core`, and every false stretch lies inside it. It has the first bounds of ω up to
/// θ = 1, where false stretches begin, and widens to the second as θ rises by `WIDENING`.
const CORES: [[f64; 2]; 2] = [[0.7, 1.35], [0.3, 1.95]];
const WIDENING: f64 = 0.15;
/// In ω: half the width of the narrowest Gaussian term, so that ∂p/∂ρ turns once at most within it.
const STRIDE: f64 = 0.06;
/// Denser than any state in range, and short of where an isotherm turns over.
const MAX_OMEGA: f64 = 4.2;
/// From a flat stretch the tangent overshoots; a step adds no more than this to ω.
const LONGEST_STEP: f64 = 0.6;
/// What may remain of a root's error, in ln ρ.
const TOLERANCE: f64 = 2e-14;
/// Halley's correction is trusted above this, and the third derivative is taken to be no more than the next.
const LEAST_BEND: f64 = -0.25;
const THIRD_ORDER: f64 = 16.0;
const MAX_STEPS: usize = 100;

/// The only part of an isotherm that the rule has to walk along.
fn core(theta: f64) -> [f64; 2] {
    let ([warm, cold], share) = (CORES, ((theta - 1.0) / WIDENING).clamp(0.0, 1.0));
    [0, 1].map(|end| warm[end] + share * (cold[end] - warm[end]))
}

fn end_of(side: Side) -> f64 {
    if side == Side::Liquid { MAX_OMEGA } else { 0.0 }
}

impl<const N: usize> Phase<N> {
    /// Whether ∂p/∂ρ is positive between two values of ω, given that it is at both.
    fn is_stiff_between(&self, blend: &Blend<N>, theta: f64, ends: [f64; 2]) -> bool {
        let [low, high] = core(theta);
        let (low, high) = (ends[0].min(ends[1]).max(low), ends[0].max(ends[1]).min(high));
        if theta < WARMEST_LOOP || low >= high {
            return true;
        }
        let probe = |omega: f64| {
            let [d, dd, ddd] = self.isotherm(blend, theta, omega);
            (1.0 + d + dd > 0.0).then_some((omega, dd + ddd))
        };
        let strides = ((high - low) / STRIDE) as i32 + 1;
        let walk = |start| {
            (1..=strides).try_fold(start, |(before, slope_before): (f64, f64), stride| {
                let here @ (omega, slope) = probe(low + (high - low) * f64::from(stride) / f64::from(strides))?;
                if slope_before < 0.0 && slope > 0.0 {
                    probe(before + (omega - before) * slope_before / (slope_before - slope))?;
                }
                Some(here)
            })
        };
        probe(low).and_then(walk).is_some()
    }

    /// Whether the evaluated state is joined to that end of its isotherm. With no loop it is joined to both.
    pub fn is_joined_to(&self, blend: &Blend<N>, side: Side) -> bool {
        self.stiffness() > 0.0
            && self.omega < MAX_OMEGA
            && self.is_stiff_between(blend, self.theta(), [self.omega, end_of(side)])
    }

    /// Whether the evaluated state, with a positive ∂p/∂ρ, is joined to neither end.
    #[inline(never)]
    pub fn is_false(&self, blend: &Blend<N>) -> bool {
        let (nearer, theta) = (Side::of(self.omega), self.theta());
        let is_cut_off = |side: Side| !self.is_stiff_between(blend, theta, [self.omega, end_of(side)]);
        self.omega >= MAX_OMEGA || (theta > 1.0 && is_cut_off(nearer) && is_cut_off(nearer.other()))
    }

    /// ω of the composed phase on the branch that is joined to one end, by Halley's method within a bracket.
    /// If that branch has no root, the error is how far along it the search came.
    #[inline(never)]
    fn root(&self, blend: &Blend<N>, [t, p]: [f64; 2], side: Side, start: f64) -> Result<f64, f64> {
        let (theta, ideal) = (self.reducing_temperature / t, p * self.reducing_volume / (R * t));
        // `outer` is on the branch, short of the root. `inner` is past the root, or else off the branch.
        let (mut outer, mut inner, mut omega) = (end_of(side), end_of(side.other()), start.min(MAX_OMEGA - STRIDE));
        let (inward, mut is_bracketed, mut tangent) = ((inner - outer).signum(), true, f64::NAN);
        let mut walked = outer;
        for _ in 0..MAX_STEPS {
            let [d, dd, ddd] = self.isotherm(blend, theta, omega);
            let (excess, slope, mut next) = (1.0 + d - ideal / omega, 1.0 + d + dd, f64::NAN);
            let reach = if (omega - walked) * inward > 0.0 { omega } else { walked };
            if slope > 0.0 && self.is_stiff_between(blend, theta, [walked, reach]) {
                walked = reach;
                let newton = -excess / slope;
                let bend = 0.5 * newton * (dd + ddd) / slope;
                let step = if bend > LEAST_BEND { newton / (1.0 + bend) } else { newton };
                let error = step.abs() * (bend * bend + THIRD_ORDER * step * step / slope.min(1.0));
                if error < TOLERANCE {
                    return Ok(omega + omega * step);
                }
                if excess * inward > 0.0 {
                    (inner, is_bracketed) = (omega, true);
                } else {
                    (outer, tangent) = (omega, omega + omega * newton);
                }
                next = omega + (omega * step).min(LONGEST_STEP);
            } else {
                (inner, is_bracketed) = (omega, false);
            }
            // Near its spinodal a branch bends away from its tangent, so the root is no nearer than the tangent's.
            let (low, high) = (outer.min(inner), outer.max(inner));
            if !is_bracketed && (tangent - inner) * inward > 0.0 && high - low < 2.0 * STRIDE * high.min(1.0) {
                break;
            }
            if high - low < 4.0 * f64::EPSILON * high {
                return if is_bracketed && high < MAX_OMEGA { Ok(outer) } else { Err(outer) };
            }
            omega = match low < next && next < high {
                true => next,
                false if low == 0.0 => ideal.min(0.5 * high),
                false => (0.5 * (low + high)).min(low + LONGEST_STEP),
            };
        }
        Err(outer)
    }

    /// Evaluates the composed phase at its root on that side, if there is one.
    pub fn settle_on(&mut self, blend: &Blend<N>, at @ [t, p]: [f64; 2], side: Side) -> bool {
        let root = self.root(blend, at, side, self.estimated_omega(blend, t, p, side));
        root.map(|omega| self.evaluate(blend, t, omega)).is_ok()
    }

    /// Evaluates the composed phase at its root on the side of `start`, a guess of ω, or else at the other.
    /// Two small loops can leave neither, and then the root between them stands in.
    pub fn settle_near(&mut self, blend: &Blend<N>, at @ [t, p]: [f64; 2], start: f64) {
        let (side, other) = (Side::of(start), Side::of(start).other());
        let omega = self.root(blend, at, side, start).unwrap_or_else(|first| {
            let root = self.root(blend, at, other, self.estimated_omega(blend, t, p, other));
            root.unwrap_or_else(|second| self.root_between(blend, at, [first.min(second), first.max(second)]))
        });
        self.evaluate(blend, t, omega);
    }

    #[cold]
    fn root_between(&self, blend: &Blend<N>, [t, p]: [f64; 2], [low, high]: [f64; 2]) -> f64 {
        let (theta, ideal) = (self.reducing_temperature / t, p * self.reducing_volume / (R * t));
        find_root(low, high, 0.5 * (low + high), |omega| {
            (1.0 + self.isotherm(blend, theta, omega)[0] - ideal / omega, f64::NAN, omega)
        })
    }

    /// Moves the settled phase to its other root, if it has one of lower Gibbs energy.
    pub fn move_to_lower_root(&mut self, blend: &Blend<N>, p: f64) -> bool {
        let (t, omega, gibbs) = (self.t, self.omega, self.residual_gibbs_energy(p));
        if self.theta() < WARMEST_LOOP {
            return false;
        }
        // A small loop may lie wholly to one side of ω = 1, so the end that the phase is joined to has to be asked.
        let side = Side::of(omega);
        let other = if self.is_joined_to(blend, side) { side.other() } else { side };
        let has_other = self.settle_on(blend, [t, p], other);
        let is_lower = has_other && self.residual_gibbs_energy(p) < gibbs;
        if has_other && !is_lower {
            self.evaluate(blend, t, omega);
        }
        is_lower
    }
}

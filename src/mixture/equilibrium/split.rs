//! The unknowns of two phases.

use crate::math::Number;
use crate::mixture::model::Blend;

/// The places of the free unknowns: each phase's ln ω, the feed's θ, and the vapour's share of the moles.
pub const LIQUID: usize = 0;
pub const VAPOR: usize = 1;
pub(super) const THETA: usize = 2;
pub(super) const SHARE: usize = 3;

/// Phases of less separation are near their critical point.
pub const CLOSE: f64 = 0.02;
/// Of the free unknowns and of each ln K, so that a step of 1 changes the state by a like amount in any direction.
const WEIGHTS: ([f64; 4], f64) = ([4.0, 1.0, 16.0, 1.0], 0.05);

/// A division of the feed into two phases, or a direction in which one changes.
#[derive(Clone, Copy)]
pub struct Split<const N: usize, T = f64> {
    pub free: [T; 4],
    /// 1 less the vapour's share, kept apart because the first drops are finer than its rounding.
    pub liquid_share: T,
    /// ln of each component's fraction in the vapour over that in the liquid.
    pub ln_k: [T; N],
}

impl<T: Number, const N: usize> Split<N, T> {
    #[cfg_attr(optimized, inline(always))]
    pub fn filled(all: T) -> Self {
        Self { free: [all; 4], liquid_share: all, ln_k: [all; N] }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn shares(&self) -> [T; 2] {
        [self.liquid_share, self.free[SHARE]]
    }

    #[cfg_attr(optimized, inline(always))]
    pub(super) fn set_shares(&mut self, [liquid, vapor]: [T; 2]) {
        (self.liquid_share, self.free[SHARE]) = (liquid, vapor);
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn moved(mut self, direction: &Self, distance: T) -> Self {
        for k in 0..4 {
            self.free[k] = direction.free[k].mul_add(distance, self.free[k]);
        }
        for i in 0..N {
            self.ln_k[i] = direction.ln_k[i].mul_add(distance, self.ln_k[i]);
        }
        self.liquid_share = self.liquid_share - direction.free[SHARE] * distance;
        self
    }

    /// Takes the states of `other` that `condition` marks.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn merge(&mut self, condition: T::Truth, other: &Self) {
        for k in 0..4 {
            self.free[k] = T::select(condition, other.free[k], self.free[k]);
        }
        for i in 0..N {
            self.ln_k[i] = T::select(condition, other.ln_k[i], self.ln_k[i]);
        }
        self.liquid_share = T::select(condition, other.liquid_share, self.liquid_share);
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn dot(&self, other: &Self) -> T {
        let mut sum = self.liquid_share.like(0.0);
        for (a, b) in self.free.iter().zip(&other.free).chain(self.ln_k.iter().zip(&other.ln_k)) {
            sum = a.mul_add(*b, sum);
        }
        sum
    }

    /// The direction in which these phases grow more unlike. Its product with the split is the `separation` squared.
    #[cfg_attr(optimized, inline(always))]
    pub(super) fn parting(&self, blend: &Blend<N>) -> Self {
        let (mut direction, apart) = (Self::filled(self.liquid_share.like(0.0)), self.free[LIQUID] - self.free[VAPOR]);
        (direction.free[LIQUID], direction.free[VAPOR]) = (apart, -apart);
        for i in blend.indices() {
            direction.ln_k[i] = self.ln_k[i] * blend.feed[i];
        }
        direction
    }

    /// How unlike the phases are, in ln ω and ln K together. It vanishes at a critical point, and not at an azeotrope.
    #[cfg_attr(optimized, inline(always))]
    pub fn separation(&self, blend: &Blend<N>) -> T {
        self.parting(blend).dot(self).abs().sqrt()
    }
}

impl<const N: usize> Split<N> {
    /// The same state with the phases' names exchanged.
    pub fn swapped(mut self) -> Self {
        self.free.swap(LIQUID, VAPOR);
        self.set_shares([self.free[SHARE], self.liquid_share]);
        Self { ln_k: self.ln_k.map(|ln_k| -ln_k), ..self }
    }

    /// Close phases moved apart about their feed, until their separation has grown by that factor.
    pub fn widened(mut self, factor: f64) -> Self {
        let growth = (factor - 1.0) * (self.free[LIQUID] - self.free[VAPOR]);
        self.free[LIQUID] += growth * self.free[SHARE];
        self.free[VAPOR] -= growth * self.liquid_share;
        Self { ln_k: self.ln_k.map(|ln_k| ln_k * factor), ..self }
    }

    pub(super) fn weighted(&self) -> Self {
        let free = [0, 1, 2, 3].map(|k| self.free[k] * WEIGHTS.0[k]);
        Self { free, ln_k: self.ln_k.map(|ln_k| ln_k * WEIGHTS.1), ..*self }
    }

    /// Of the plane in which to return to a line of equilibrium that passes this split, and has about that direction.
    pub fn normal_across(&self, blend: &Blend<N>, direction: &Self) -> Self {
        // Near the critical point any other plane would also hold the solution with two equal phases.
        let normal = if self.separation(blend) < CLOSE { direction.parting(blend) } else { direction.weighted() };
        Self::filled(0.0).moved(&normal, 1.0 / normal.dot(&normal).sqrt())
    }

    /// The split whose shares lie that part of the way to those of `other`. What changes in a straight line is each
    /// phase's offset from the feed, its separation times the other's share, so the rest may lie nearer to either end.
    pub fn between(self, blend: &Blend<N>, other: &Self, part: f64) -> Self {
        let (ahead, behind) = (part * self.separation(blend), (1.0 - part) * other.separation(blend));
        let mut split = self.moved(&other.moved(&self, -1.0), ahead / (ahead + behind));
        split.set_shares([0, 1].map(|place| self.shares()[place] * (1.0 - part) + other.shares()[place] * part));
        split
    }

    /// For the same blend at another capacity.
    pub fn resized<const M: usize>(&self) -> Split<M> {
        let ln_k = std::array::from_fn(|i| self.ln_k.get(i).copied().unwrap_or(0.0));
        Split { free: self.free, liquid_share: self.liquid_share, ln_k }
    }
}

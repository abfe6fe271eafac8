//! Elementary functions in SIMD, good to about two units in the last place.
//!
//! Being our own, they also give the same bits under every operating system.

use super::real::{Four, Lanes, MAX_LANES, Operand, Real};
use fearless_simd::prelude::*;
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, LN_2, LOG2_E, SQRT_2};

/// ln 2 in two parts; the first is short enough to multiply by an exponent exactly.
const LN_2_HIGH: f64 = f64::from_bits(LN_2.to_bits() & !0xffff_ffff);
const LN_2_LOW: f64 = (LN_2 - LN_2_HIGH) + 2.319_046_813_846_299_6e-17;

/// Adding this rounds to an integer and leaves it in the low bits.
const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

/// eˣ for |x| ≤ ½ ln 2: the Taylor series, its high powers folded down by Chebyshev economisation.
const EXP: [f64; 11] = {
    const TERMS: usize = 16;
    let mut series = [1.0; TERMS];
    let mut n = 1;
    while n < TERMS {
        series[n] = series[n - 1] / n as f64;
        n += 1;
    }
    let mut kept = [0.0; 11];
    while n > 0 {
        n -= 1;
        if n < kept.len() {
            kept[n] = series[n];
            continue;
        }
        // Subtract the multiple of T_n(x / half_width) that cancels xⁿ.
        let half_width = 0.5 * LN_2;
        let (mut coefficient, mut k) = (series[n], 0);
        while 2 * k + 2 <= n {
            let power = n - 2 * k;
            coefficient *= -half_width * half_width * (power * (power - 1)) as f64 / (4 * (k + 1) * (n - k - 1)) as f64;
            series[power - 2] -= coefficient;
            k += 1;
        }
    }
    kept
};

/// 1/(2k + 3) with signs by `ratio`: the tails of the series of artanh and arctan.
const fn odd_reciprocals<const N: usize>(ratio: f64) -> [f64; N] {
    let mut series = [0.0; N];
    let (mut k, mut sign) = (0, ratio);
    while k < N {
        series[k] = sign / (2 * k + 3) as f64;
        sign *= ratio;
        k += 1;
    }
    series
}

/// ln x for constants of moderate size.
pub const fn const_ln(mut x: f64) -> f64 {
    let mut halvings = 0.0;
    while x > SQRT_2 {
        (x, halvings) = (0.5 * x, halvings + 1.0);
    }
    assert!(x >= FRAC_1_SQRT_2);
    let z = (x - 1.0) / (x + 1.0);
    let (mut tail, mut k) = (0.0, ARTANH.len());
    while k > 0 {
        k -= 1;
        tail = (tail + ARTANH[k]) * z * z;
    }
    halvings * LN_2 + 2.0 * (z + z * tail)
}

/// The square or cube root of a constant by Newton's method, which falls to it from above.
pub const fn const_root(x: f64, degree: u8) -> f64 {
    let mut guess = x.max(1.0);
    loop {
        let quotient = if degree == 2 { x / guess } else { x / (guess * guess) };
        let next = guess + (quotient - guess) / degree as f64;
        if next >= guess {
            return guess;
        }
        guess = next;
    }
}

const ARTANH: [f64; 9] = odd_reciprocals(1.0);
const ARCTAN: [f64; 18] = odd_reciprocals(-1.0);

impl<L: Lanes> Real<L> {
    /// Σ c_k xᵏ by Estrin's scheme, whose chain of dependent steps is short.
    #[cfg_attr(optimized, inline(always))]
    pub fn polynomial<const N: usize>(self, coefficients: &[impl Operand<L>; N]) -> Self {
        const { assert!(N <= 32) };
        let mut terms = [self; N];
        for (term, coefficient) in terms.iter_mut().zip(coefficients) {
            *term = Self(coefficient.floats(self.simd()));
        }
        let mut power = self;
        macro_rules! fold_pairs {
            ($($stride:literal)*) => {$(
                for pair in 0..(N + $stride - 1) / (2 * $stride) {
                    let low = 2 * $stride * pair;
                    terms[low] = terms[low + $stride].mul_add(power, terms[low]);
                }
                power = power * power;
            )*};
        }
        fold_pairs!(1 2 4 8 16);
        let _ = power;
        terms[0]
    }

    /// x⁰ to x^(N−1).
    #[cfg_attr(optimized, inline(always))]
    pub fn powers<const N: usize>(self) -> [Self; N] {
        let mut powers = [self; N];
        powers[0] = self.constant(1.0);
        for k in 2..N {
            powers[k] = powers[k / 2] * powers[k - k / 2];
        }
        powers
    }

    /// Which of `count` unit cells holds x, and how far into it x lies. Outside them, the nearer end.
    ///
    /// A NaN may give any index, so callers bound it once more, which also drops their range check.
    #[cfg_attr(optimized, inline(always))]
    pub fn cell(self, count: usize) -> ([usize; MAX_LANES], Self) {
        let count = count as i32 as f64;
        let x = self.clamp(0.0, count);
        let rounded = (x.min(count - 0.5) - 0.5) + ROUNDER;
        let mut indices = [0; MAX_LANES];
        for (lane, index) in indices.iter_mut().enumerate().take(L::COUNT) {
            *index = rounded.lane(lane).to_bits() as u32 as usize;
        }
        (indices, x - (rounded - ROUNDER))
    }

    /// For x up to 709. Below −700 it stays at e⁻⁷⁰⁰, clear of slow subnormal numbers.
    #[cfg_attr(optimized, inline(always))]
    pub fn exp(self) -> Self {
        let x = self.max(-700.0);
        let rounded = x.mul_add(LOG2_E, ROUNDER);
        let n = rounded - ROUNDER;
        let rest = n.mul_add(-LN_2_LOW, n.mul_add(-LN_2_HIGH, x));
        // Adding n to the exponent field leaves the multipliers free.
        Self(L::Floats::from_bits(rest.polynomial(&EXP).0.to_bits() + (rounded.0.to_bits() << 52)))
    }

    /// Four exponentials; for a single state, in one vector.
    #[cfg_attr(optimized, inline(always))]
    pub fn exp_each([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        if L::COUNT > 1 {
            return [a.exp(), b.exp(), c.exp(), d.exp()];
        }
        let simd = a.simd();
        let all = Real::<Four<L::Simd>>::load(simd, &[a.lane(0), b.lane(0), c.lane(0), d.lane(0)]).exp();
        [a.constant(all.lane(0)), a.constant(all.lane(1)), a.constant(all.lane(2)), a.constant(all.lane(3))]
    }

    /// For positive normal x; anything else gives a meaningless number.
    #[cfg_attr(optimized, inline(always))]
    pub fn ln(self) -> Self {
        // x = 2ⁿ m with m between √½ and √2; ln m = 2 artanh((m − 1)/(m + 1)).
        let shifted = self.0.to_bits() + (1f64.to_bits() - FRAC_1_SQRT_2.to_bits());
        let n = Self(L::Floats::from_bits(shifted >> 52 | ROUNDER.to_bits())) - (ROUNDER + 1023.0);
        let m = Self(L::Floats::from_bits((shifted & ((1 << 52) - 1)) + FRAC_1_SQRT_2.to_bits()));
        let z = (m - 1.0) / (m + 1.0);
        let (twice, square) = (z + z, z * z);
        let tail = square.polynomial(&ARTANH);
        (twice * square).mul_add(tail, n.mul_add(LN_2, twice))
    }

    /// For x ≥ 0.
    #[cfg_attr(optimized, inline(always))]
    pub fn atan(self) -> Self {
        let (large, middle) = (self.gt(SQRT_2 + 1.0), self.gt(SQRT_2 - 1.0));
        let offset = large.select(FRAC_PI_2, middle.select(FRAC_PI_4, 0.0));
        let z =
            large.select(-1.0, middle.select(self - 1.0, self)) / large.select(self, middle.select(self + 1.0, 1.0));
        let square = z * z;
        (z * square).mul_add(square.polynomial(&ARCTAN), z + offset)
    }
}

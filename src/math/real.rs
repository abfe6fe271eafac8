//! A number with one value per state, so that one formula serves single calls and batches.
//!
//! All of it must inline into a function compiled for the SIMD level; hence `inline(always)` here and
//! on every generic function and closure built on it. Unoptimised builds go without: they give each
//! inlined temporary a slot of its own, and would overflow the stack.

use fearless_simd::prelude::*;
use fearless_simd::{f32x8, f64x2, f64x4, f64x8, u64x2, u64x4, u64x8};
use std::marker::PhantomData;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

pub const MAX_LANES: usize = 8;

pub trait Lanes: Copy + 'static {
    type Simd: Simd;
    type Floats: SimdFloat<Self::Simd, Element = f64, Bits = Self::Bits>;
    type Bits: SimdInt<Self::Simd, Element = u64>;
    /// How many lanes hold values of their own.
    const COUNT: usize;
}

macro_rules! lanes {
    ($($(#[$doc:meta])* $name:ident: $floats:ty, $bits:ty, $count:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<S>(PhantomData<S>);

        impl<S: Simd> Lanes for $name<S> {
            type Simd = S;
            type Floats = $floats;
            type Bits = $bits;
            const COUNT: usize = $count;
        }
    )*};
}

lanes! {
    /// One value, repeated across the narrowest vector: as fast as a scalar, and free of branches.
    One: f64x2<S>, u64x2<S>, 1;
    Four: f64x4<S>, u64x4<S>, 4;
    Eight: f64x8<S>, u64x8<S>, 8;
    /// The processor's widest vector.
    Wide: S::f64s, S::u64s, S::f64s::LEN;
}

#[derive(Clone, Copy)]
pub struct Real<L: Lanes>(pub(super) L::Floats);

#[derive(Clone, Copy)]
pub struct Mask<L: Lanes>(<L::Floats as SimdBase<L::Simd>>::Mask);

/// A `Real`, or a constant to spread over its lanes.
pub trait Operand<L: Lanes>: Copy {
    fn floats(self, simd: L::Simd) -> L::Floats;
}

impl<L: Lanes> Operand<L> for f64 {
    #[cfg_attr(optimized, inline(always))]
    fn floats(self, simd: L::Simd) -> L::Floats {
        L::Floats::splat(simd, self)
    }
}

impl<L: Lanes> Operand<L> for Real<L> {
    #[cfg_attr(optimized, inline(always))]
    fn floats(self, _: L::Simd) -> L::Floats {
        self.0
    }
}

macro_rules! with_operand {
    ($($name:ident = $method:ident -> $wrapper:ident;)*) => {$(
        #[cfg_attr(optimized, inline(always))]
        pub fn $name(self, other: impl Operand<L>) -> $wrapper<L> {
            $wrapper(self.0.$method(other.floats(self.simd())))
        }
    )*};
}

impl<L: Lanes> Real<L> {
    #[cfg_attr(optimized, inline(always))]
    pub fn new(simd: L::Simd, value: f64) -> Self {
        Self(L::Floats::splat(simd, value))
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn simd(self) -> L::Simd {
        self.0.token()
    }

    /// A constant of the same shape.
    #[cfg_attr(optimized, inline(always))]
    pub fn constant(self, value: f64) -> Self {
        Self::new(self.simd(), value)
    }

    /// Reads the first `L::COUNT` values.
    #[cfg_attr(optimized, inline(always))]
    pub fn load(simd: L::Simd, values: &[f64]) -> Self {
        if L::COUNT == 1 { Self::new(simd, values[0]) } else { Self(L::Floats::from_slice(simd, &values[..L::COUNT])) }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn store(self, values: &mut [f64]) {
        values[..L::COUNT].copy_from_slice(&self.0.as_slice()[..L::COUNT]);
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn lane(self, lane: usize) -> f64 {
        self.0.as_slice()[lane]
    }

    /// Runs scalar code, a table look-up say, for each lane, and joins its `N` results.
    #[cfg_attr(optimized, inline(always))]
    pub fn gather<const N: usize>(simd: L::Simd, mut for_lane: impl FnMut(usize) -> [f64; N]) -> [Self; N] {
        let mut columns = [[0.0; MAX_LANES]; N];
        for lane in 0..L::COUNT {
            for (column, value) in columns.iter_mut().zip(for_lane(lane)) {
                column[lane] = value;
            }
        }
        let mut results = [Self::new(simd, 0.0); N];
        for (result, column) in results.iter_mut().zip(&columns) {
            *result = Self::load(simd, column);
        }
        results
    }

    /// For each lane, the row of `table` at its index, then the next row.
    #[cfg_attr(optimized, inline(always))]
    pub fn gather_pairs<const ROWS: usize>(
        simd: L::Simd,
        table: &[[f32; 4]; ROWS],
        indices: &[usize; MAX_LANES],
    ) -> [Self; 8] {
        Self::gather(
            simd,
            #[cfg_attr(optimized, inline(always))]
            |lane| {
                // One vector load; left to itself the compiler picks gather instructions, which are slower.
                let rows = &table[indices[lane].min(ROWS - 2)..][..2];
                let (low, high) = f32x8::from_slice(simd, rows.as_flattened()).widen();
                low.combine(high).to_array()
            },
        )
    }

    /// The four 16-bit integers whose bits each lane holds, lowest first.
    #[cfg_attr(optimized, inline(always))]
    pub fn unpack(self) -> [Self; 4] {
        const TWO_TO_52: f64 = (1u64 << 52) as f64;
        let mut parts = [self; 4];
        for (k, part) in parts.iter_mut().enumerate() {
            *part = Self(L::Floats::from_bits(self.0.to_bits() >> (16 * k as u32) & 0xffff | TWO_TO_52.to_bits()))
                - TWO_TO_52;
        }
        parts
    }

    /// The sum across the lanes.
    #[cfg_attr(optimized, inline(always))]
    pub fn total(self) -> Real<One<L::Simd>> {
        let (simd, values) = (self.simd(), self.0.as_slice());
        let pair = match L::COUNT {
            8 => {
                let (low, high) =
                    (f64x4::from_slice(simd, &values[..4]) + f64x4::from_slice(simd, &values[4..])).split();
                low + high
            }
            4 => f64x2::from_slice(simd, &values[..2]) + f64x2::from_slice(simd, &values[2..]),
            _ => f64x2::from_slice(simd, values),
        };
        Real(pair + pair.reverse())
    }

    /// The first lane's value in every lane of another shape.
    #[cfg_attr(optimized, inline(always))]
    pub fn spread<M: Lanes<Simd = L::Simd>>(self) -> Real<M> {
        Real::new(self.simd(), self.lane(0))
    }

    /// `self * factor + addend`, fused where the processor can.
    #[cfg_attr(optimized, inline(always))]
    pub fn mul_add(self, factor: impl Operand<L>, addend: impl Operand<L>) -> Self {
        Self(self.0.mul_add(factor.floats(self.simd()), addend.floats(self.simd())))
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn clamp(self, low: f64, high: f64) -> Self {
        self.max(low).min(high)
    }

    // What `min` and `max` make of a NaN differs between processors; no caller depends on it.
    with_operand! {
        min = min -> Real;
        max = max -> Real;
        with_sign_of = copysign -> Real;
        lt = simd_lt -> Mask;
        le = simd_le -> Mask;
        gt = simd_gt -> Mask;
        ge = simd_ge -> Mask;
        eq = simd_eq -> Mask;
    }
}

macro_rules! arithmetic {
    ($($trait:ident $method:ident)*) => {$(
        impl<L: Lanes, O: Operand<L>> $trait<O> for Real<L> {
            type Output = Self;
            #[cfg_attr(optimized, inline(always))]
            fn $method(self, other: O) -> Self {
                Self(self.0.$method(other.floats(self.simd())))
            }
        }

        impl<L: Lanes> $trait<Real<L>> for f64 {
            type Output = Real<L>;
            #[cfg_attr(optimized, inline(always))]
            fn $method(self, other: Real<L>) -> Real<L> {
                other.constant(self).$method(other)
            }
        }
    )*};
}
arithmetic!(Add add Sub sub Mul mul Div div);

impl<L: Lanes> Neg for Real<L> {
    type Output = Self;
    #[cfg_attr(optimized, inline(always))]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<L: Lanes> Mask<L> {
    #[cfg_attr(optimized, inline(always))]
    pub fn new(simd: L::Simd, value: bool) -> Self {
        Self(SimdMask::splat(simd, value))
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn only(simd: L::Simd, lane: usize) -> Self {
        if L::COUNT == 1 { Self::new(simd, true) } else { Self(SimdMask::from_bitmask(simd, 1 << lane)) }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn any(self) -> bool {
        self.0.any_true()
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn has(self, lane: usize) -> bool {
        self.0.to_bitmask() >> lane & 1 != 0
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn select(self, if_true: impl Operand<L>, if_false: impl Operand<L>) -> Real<L> {
        let simd = self.0.token();
        Real(self.0.select(if_true.floats(simd), if_false.floats(simd)))
    }
}

impl<L: Lanes> BitAnd for Mask<L> {
    type Output = Self;
    #[cfg_attr(optimized, inline(always))]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl<L: Lanes> BitOr for Mask<L> {
    type Output = Self;
    #[cfg_attr(optimized, inline(always))]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl<L: Lanes> Not for Mask<L> {
    type Output = Self;
    #[cfg_attr(optimized, inline(always))]
    fn not(self) -> Self {
        Self(!self.0)
    }
}

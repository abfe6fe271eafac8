//! What `f64` and `Real` have in common, for formulas that serve one state and a vector of states alike.

use super::level::{Level, called_for, dispatch};
use super::real::{Four, Lanes, Mask, Real};
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

/// The outcome of a comparison, for each state.
pub trait Truth: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    fn any(self) -> bool;
}

pub trait Number:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + Neg<Output = Self>
{
    type Truth: Truth;
    /// How many states it holds.
    const STATES: usize;

    /// A constant of the same shape.
    fn like(self, value: f64) -> Self;
    fn truth(self, value: bool) -> Self::Truth;
    /// False for a NaN.
    fn exceeds(self, other: Self) -> Self::Truth;
    fn select(condition: Self::Truth, if_true: Self, if_false: Self) -> Self;
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    fn abs(self) -> Self;
    fn sqrt(self) -> Self;
    fn ln(self) -> Self;
    /// Replaces each value by its exponential, kept within 1e±130 so that fractions neither vanish nor overflow.
    /// An `f64` needs a multiple of four values, as does the next.
    fn exp_all(values: &mut [Self]);
    fn ln_all(values: &mut [Self]);
    /// See `separately`.
    fn call<R>(self, body: impl FnOnce() -> R) -> R;

    #[cfg_attr(optimized, inline(always))]
    fn above(self, limit: f64) -> Self::Truth {
        self.exceeds(self.like(limit))
    }

    #[cfg_attr(optimized, inline(always))]
    fn below(self, limit: f64) -> Self::Truth {
        self.like(limit).exceeds(self)
    }

    /// A NaN stays one, here and in the next.
    #[cfg_attr(optimized, inline(always))]
    fn at_least(self, other: Self) -> Self {
        Self::select(other.exceeds(self), other, self)
    }

    #[cfg_attr(optimized, inline(always))]
    fn within(self, low: f64, high: f64) -> Self {
        Self::select(self.above(high), self.like(high), self.at_least(self.like(low)))
    }

    #[cfg_attr(optimized, inline(always))]
    fn inverse(self) -> Self {
        self.like(1.0) / self
    }
}

/// As `apart`, for code that is generic over the `Number`.
macro_rules! separately {
    ($number:expr, $body:expr) => {
        $crate::math::Number::call(
            $number,
            #[cfg_attr(optimized, inline(always))]
            || $body,
        )
    };
}
pub(crate) use separately;

/// Methods that each pass their arguments on.
macro_rules! forward {
    ($($name:ident($($argument:ident $(: $type:ty)?),*) $(-> $result:ty)? = $body:expr;)*) => {$(
        #[cfg_attr(optimized, inline(always))]
        fn $name($($argument $(: $type)?),*) $(-> $result)? {
            $body
        }
    )*};
}

const LARGEST_EXPONENT: f64 = 300.0;

impl Truth for bool {
    forward! { any(self) -> bool = self; }
}

impl Number for f64 {
    type Truth = bool;
    const STATES: usize = 1;

    forward! {
        like(self, value: f64) -> Self = value;
        truth(self, value: bool) -> bool = value;
        exceeds(self, other: Self) -> bool = self > other;
        select(condition: bool, if_true: Self, if_false: Self) -> Self = if condition { if_true } else { if_false };
        mul_add(self, factor: Self, addend: Self) -> Self = self * factor + addend;
        abs(self) -> Self = f64::abs(self);
        sqrt(self) -> Self = f64::sqrt(self);
        ln(self) -> Self = libm::log(self);
    }

    fn exp_all(values: &mut [Self]) {
        dispatch!(Level::best_up_to_four_lanes(), simd => for four in values.chunks_exact_mut(4) {
            Real::<Four<_>>::load(simd, four).clamp(-LARGEST_EXPONENT, LARGEST_EXPONENT).exp().store(four);
        });
    }

    fn ln_all(values: &mut [Self]) {
        dispatch!(Level::best_up_to_four_lanes(), simd => for four in values.chunks_exact_mut(4) {
            Real::<Four<_>>::load(simd, four).ln().store(four);
        });
    }

    #[inline(never)]
    fn call<R>(self, body: impl FnOnce() -> R) -> R {
        body()
    }
}

impl<L: Lanes> Truth for Mask<L> {
    forward! { any(self) -> bool = Mask::any(self); }
}

impl<L: Lanes> Number for Real<L> {
    type Truth = Mask<L>;
    const STATES: usize = L::COUNT;

    forward! {
        like(self, value: f64) -> Self = self.constant(value);
        truth(self, value: bool) -> Mask<L> = Mask::new(self.simd(), value);
        exceeds(self, other: Self) -> Mask<L> = self.gt(other);
        select(condition: Mask<L>, if_true: Self, if_false: Self) -> Self = condition.select(if_true, if_false);
        mul_add(self, factor: Self, addend: Self) -> Self = Real::mul_add(self, factor, addend);
        abs(self) -> Self = Real::abs(self);
        sqrt(self) -> Self = Real::sqrt(self);
        ln(self) -> Self = Real::ln(self);
        exp_all(values: &mut [Self]) = for value in values {
            *value = value.clamp(-LARGEST_EXPONENT, LARGEST_EXPONENT).exp();
        };
        ln_all(values: &mut [Self]) = for value in values {
            *value = Real::ln(*value);
        };
    }

    #[cfg_attr(optimized, inline(always))]
    fn call<R>(self, body: impl FnOnce() -> R) -> R {
        called_for(self.simd(), body)
    }
}

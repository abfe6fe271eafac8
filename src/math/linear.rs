//! Small dense systems of linear equations, on the stack.

#![allow(clippy::needless_range_loop, reason = "the indices are those of the formulas")]

use super::number::{Number, separately};

/// The x that makes every row · (x, 1) zero, by Gaussian elimination. Each state picks its own pivots.
#[cfg_attr(optimized, inline(always))]
pub fn solve_four<T: Number>(mut rows: [[T; 5]; 4]) -> [T; 4] {
    separately!(rows[0][0], {
        let mut x = [rows[0][0]; 4];
        for k in 0..4 {
            for i in k + 1..4 {
                let is_larger = rows[i][k].abs().exceeds(rows[k][k].abs());
                for j in k..5 {
                    (rows[k][j], rows[i][j]) =
                        (T::select(is_larger, rows[i][j], rows[k][j]), T::select(is_larger, rows[k][j], rows[i][j]));
                }
            }
            x[k] = -rows[k][k].inverse();
            for i in k + 1..4 {
                let multiplier = rows[i][k] * x[k];
                for j in k + 1..5 {
                    rows[i][j] = multiplier.mul_add(rows[k][j], rows[i][j]);
                }
            }
        }
        for k in (0..4).rev() {
            let mut sum = rows[k][4];
            for j in k + 1..4 {
                sum = rows[k][j].mul_add(x[j], sum);
            }
            x[k] = x[k] * sum;
        }
        x
    })
}

/// A symmetric matrix as L D Lᵀ, by Cholesky's method: L below the diagonal, 1/D on it, and D Lᵀ above.
pub struct Factors<T: Number, const N: usize> {
    entries: [[T; N]; N],
    size: usize,
    pub is_positive_definite: T::Truth,
}

impl<T: Number, const N: usize> Factors<T, N> {
    /// Of the leading `size` rows of `matrix`, with `diagonal` added to them. Only the lower triangle is read.
    #[cfg_attr(optimized, inline(always))]
    pub fn new(size: usize, matrix: &[[T; N]; N], diagonal: &[T; N]) -> Self {
        separately!(diagonal[0], {
            let mut all = Self { entries: *matrix, size, is_positive_definite: diagonal[0].truth(true) };
            let a = &mut all.entries;
            for i in 0..size.min(N) {
                let mut pivot = a[i][i] + diagonal[i];
                for j in 0..i {
                    let mut sum = a[i][j];
                    for k in 0..j {
                        sum = sum - a[i][k] * a[k][j];
                    }
                    (a[i][j], a[j][i]) = (sum * a[j][j], sum);
                    pivot = pivot - a[i][j] * sum;
                }
                (a[i][i], all.is_positive_definite) = (pivot.inverse(), all.is_positive_definite & pivot.above(0.0));
            }
            all
        })
    }
}

impl<const N: usize> Factors<f64, N> {
    /// The x of A x = b.
    #[inline(never)]
    pub fn solve(&self, mut b: [f64; N]) -> [f64; N] {
        let (size, a) = (self.size.min(N), &self.entries);
        for i in 0..size {
            for k in 0..i {
                b[i] -= a[i][k] * b[k];
            }
        }
        for i in (0..size).rev() {
            b[i] *= a[i][i];
            for k in i + 1..size {
                b[i] -= a[k][i] * b[k];
            }
        }
        b
    }
}

/// The least and the most part of itself by which `solve_descent` lets the diagonal grow.
const SHIFTS: [f64; 2] = [1e-12, 1e6];

/// Newton's step for a minimum, with a Hessian as in `Factors::new`. Where that is not positive definite, the diagonal
/// grows by nearly the least that mends it, which makes the step a descent. Also returns whether it was.
pub fn solve_descent<const N: usize>(
    size: usize,
    (matrix, diagonal): (&[[f64; N]; N], &[f64; N]),
    downhill: [f64; N],
) -> ([f64; N], bool) {
    let factors = |shift: f64| Factors::new(size, matrix, &diagonal.map(|entry| entry + entry * shift));
    let plain = factors(0.0);
    if plain.is_positive_definite {
        return (plain.solve(downhill), true);
    }
    let [mut low, mut high] = SHIFTS;
    while high > 2.0 * low {
        let middle = (low * high).sqrt();
        *(if factors(middle).is_positive_definite { &mut high } else { &mut low }) = middle;
    }
    (factors(1.2 * high).solve(downhill), false)
}

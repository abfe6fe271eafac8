//! A second opinion on the library's answers, in plain code that shares nothing with it but the data.

mod answer;
mod condition;
mod isotherm;
mod model;
mod roots;
mod split;
mod stability;

pub use answer::{Answer, TOLERANCE};
pub use condition::Conditioning;
pub use isotherm::Isotherm;
pub use model::Model;
pub use roots::{End, Root, SHALLOW_DIP};
pub use split::{lower_split, shift_of_k};
pub use stability::{NOISE, Plane, Trial, UNSTABLE};

/// The largest size among the values, or NaN if one is.
pub fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().map(f64::abs).max_by(f64::total_cmp).unwrap_or(0.0)
}

/// False for NaN, which must fail every check.
pub fn is_within(error: f64, tolerance: f64) -> bool {
    error.abs() <= tolerance
}

//! The pieces of a phase envelope.

use super::split::Split;

/// What a node's `values` are the logarithms of.
#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    Temperature,
    Pressure,
    Density,
}

/// A point of the envelope. The feed is in the vapour's place, also where it is the liquid.
#[derive(Clone, Copy)]
pub struct Node<const N: usize> {
    pub split: Split<N>,
    /// Of unit length.
    pub(super) tangent: Split<N>,
    pub(super) values: [f64; 3],
    pub slopes: [f64; 3],
    /// As `TwoPhases::gap`: positive at a dew point, negative at a bubble point.
    pub gap: f64,
}

impl<const N: usize> Node<N> {
    pub fn get(&self, axis: Axis) -> f64 {
        libm::exp(self.values[axis as usize])
    }
}

/// A position on a segment, from 0 to 1, and the node there.
pub type Place<const N: usize> = (f64, Node<N>);

/// The line between two neighbouring nodes.
pub struct Segment<const N: usize> {
    pub ends: [Node<N>; 2],
    pub(super) length: f64,
    /// Whether the phases pass through each other on it.
    pub has_critical_point: bool,
}

impl<const N: usize> Segment<N> {
    pub fn places(&self) -> [Place<N>; 2] {
        [(0.0, self.ends[0]), (1.0, self.ends[1])]
    }

    /// The weights of the chord and of the two tangents in Hermite's cubic, and in its derivative.
    fn weights(&self, s: f64) -> [[f64; 3]; 2] {
        let (rest, length) = (1.0 - s, self.length);
        [
            [s * s * (3.0 - 2.0 * s), length * s * rest * rest, -length * s * s * rest],
            [6.0 * s * rest, length * rest * (1.0 - 3.0 * s), length * s * (3.0 * s - 2.0)],
        ]
    }

    /// The logarithm of an axis at a position, roughly.
    pub fn interpolate(&self, axis: Axis, position: f64) -> f64 {
        let ([first, last], k, [[chord, leaving, arriving], _]) = (&self.ends, axis as usize, self.weights(position));
        let bulge = leaving * first.slopes[k] + arriving * last.slopes[k];
        first.values[k] + chord * (last.values[k] - first.values[k]) + bulge
    }

    /// The unknowns at a position, roughly, and their direction there.
    pub(super) fn predict(&self, position: f64) -> [Split<N>; 2] {
        let ([first, last], weights) = (&self.ends, self.weights(position));
        let difference = last.split.moved(&first.split, -1.0);
        [(first.split, weights[0]), (Split::filled(0.0), weights[1])].map(|(base, [chord, leaving, arriving])| {
            base.moved(&difference, chord).moved(&first.tangent, leaving).moved(&last.tangent, arriving)
        })
    }
}

//! A fluid's data together with all that is derived from it.

use crate::eos::Equation;
use crate::fluids::ALL;
use crate::fluids::data::{CriticalPoint, FluidData, MeltingPiece};
use crate::math::piecewise::Piecewise;
use crate::math::{Lanes, Real};
use crate::pure::tables::{ISOTHERMS, IsothermBounds, Nodes, SaturationSeries, Solid, StartTable, Tables};
use crate::types::error::Cause;
use crate::types::flags::Flags;

#[allow(clippy::all, reason = "generated numbers")]
static TABLES: [Tables; ALL.len()] = include!(concat!(env!("OUT_DIR"), "/tables.rs"));

pub static MODELS: [Model; ALL.len()] = {
    let mut models = [const { Model::new(0) }; ALL.len()];
    let mut index = 1;
    while index < ALL.len() {
        models[index] = Model::new(index);
        index += 1;
    }
    models
};

pub struct Model {
    pub data: &'static FluidData,
    pub tables: &'static Tables,
    /// The gas constant
    pub r: f64,
    /// The melting line lies above a straight one of this slope from the triple point.
    pub melting_slope: f64,
    pub equation: Equation,
}

/// The tabulated isotherms on either side of a temperature.
pub struct Neighbours<L: Lanes> {
    /// How far the temperature lies from the colder to the warmer.
    pub fraction: Real<L>,
    pub pressure: [Real<L>; 2],
    pub vapor_density: [Real<L>; 2],
    pub warmer_liquid_density: Real<L>,
    pub density_ceiling: Real<L>,
}

/// Each piece curves upwards, so none is flatter anywhere than at its start.
const fn least_melting_slope(mut pieces: &[MeltingPiece]) -> f64 {
    let mut least = 1e100_f64;
    while let [piece, later @ ..] = pieces {
        let (mut slope, mut bend, mut terms) = (0.0, 0.0, piece.terms);
        // The higher powers gain on the lower, so it is enough that they outweigh them at the start.
        while let [lower @ .., (a, n)] = terms {
            (slope, bend, terms) = (slope + *a * *n / piece.temperature, bend + *a * *n * (*n - 1.0), lower);
            assert!(bend >= 0.0, "a melting line curves upwards");
            assert!(!matches!(lower, [.., (_, before)] if *before > *n), "its terms are in order of their powers");
        }
        (least, pieces) = (least.min(slope), later);
    }
    least
}

impl Model {
    const fn new(index: usize) -> Self {
        let data = &ALL[index];
        let melting_slope = least_melting_slope(data.melting);
        Self { data, tables: &TABLES[index], r: data.gas_constant, melting_slope, equation: Equation::new(data) }
    }

    /// The equation's own critical point.
    #[cfg_attr(optimized, inline(always))]
    pub fn critical(&self) -> &CriticalPoint {
        &self.tables.critical
    }

    /// Infinite for a fluid with no melting line.
    #[inline(never)]
    pub fn melting_pressure(&self, t: f64) -> f64 {
        let pieces = self.data.melting;
        let Some(piece) = pieces.iter().rfind(|piece| piece.temperature <= t).or(pieces.first()) else {
            return f64::INFINITY;
        };
        let rise: f64 = piece.terms.iter().map(|&(a, n)| a * (libm::pow(t / piece.temperature, n) - 1.0)).sum();
        // The line was fitted to measurements, and may start a hair under the equation's own triple point.
        piece.pressure.max(self.tables.triple_pressure) + rise
    }

    /// [Δh, Δs] from the equation's own reference state to the one that `flags` choose.
    #[inline]
    pub fn reference_offsets(&self, flags: Flags) -> Result<[f64; 2], Cause> {
        let [iir, ashrae, nbp] = self.tables.references;
        let (offsets, name, at) = match flags & (Flags::REF_IIR | Flags::REF_ASHRAE | Flags::REF_NBP) {
            Flags::REF_IIR => (iir, "IIR", "273.15 K"),
            Flags::REF_ASHRAE => (ashrae, "ASHRAE", "233.15 K"),
            Flags::REF_NBP => (nbp, "NBP", "101325 Pa"),
            chosen if chosen.is_empty() => return Ok([0.0; 2]),
            _ => return Err(Cause::Invalid("the flags choose more than one reference state")),
        };
        offsets.ok_or(Cause::NoReferenceState { name, at })
    }

    #[cfg_attr(optimized, inline(always))]
    fn isotherm_position<N: crate::math::Number>(&self, t: N) -> N {
        (t + -self.data.extrapolation.min_temperature) * self.tables.isotherms.per_kelvin
    }

    /// Below this density the isotherm has no false root; at it the pressure is out of any range.
    pub fn density_ceiling(&self, t: f64) -> f64 {
        let index = (self.isotherm_position(t) as usize).min(ISOTHERMS - 2);
        let [.., ceiling] = self.tables.isotherms.nodes[index];
        ceiling.into()
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn neighbours<L: Lanes>(&self, t: Real<L>) -> Neighbours<L> {
        let (indices, fraction) = self.isotherm_position(t).cell(ISOTHERMS - 1);
        let [p0, vapor0, _, ceiling, p1, vapor1, liquid1, _] =
            Real::gather_pairs(t.simd(), &self.tables.isotherms.nodes, &indices);
        Neighbours {
            fraction,
            pressure: [p0, p1],
            vapor_density: [vapor0, vapor1],
            warmer_liquid_density: liquid1,
            density_ceiling: ceiling,
        }
    }
}

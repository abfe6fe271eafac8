//! The layout of what the build script derives from each fluid's equation.
//!
//! Only the `Piecewise` series, exact to rounding, give results. The rest bounds or starts a solve.

use crate::fluids::data::CriticalPoint;
use crate::math::piecewise::{Piecewise, Smooth};
use std::fmt;

#[derive(Debug)]
pub struct Tables {
    /// Where the equation's own isotherm is flat and has its inflection.
    pub critical: CriticalPoint,
    /// The equation's own saturation pressure at the triple point's temperature.
    pub triple_pressure: f64,
    pub solid: Solid,
    /// Pitzer et al., J. Am. Chem. Soc. 77 (1955) 3433
    pub acentric_factor: f64,
    pub saturation: SaturationSeries,
    pub isotherms: IsothermBounds,
    /// [Δh, Δs] from the equation's own reference state to IIR, ASHRAE and NBP, where the fluid boils there.
    pub references: [Option<[f64; 2]>; 3],
    /// Rows by the signed square root of T/Tc − 1. Across, with p0 the isotherm's `pressure`: −√(1 − p/p0),
    /// giving Z, then √((p − p0)/(p_max − p0)), giving ρ/ρc.
    pub temperature_pressure: StartTable<96, 32, 1, 0>,
    /// Rows by the signed square root of ln(p/pc). The cold side gives [T, ρ/ρc], the hot side [T, Z].
    pub pressure_enthalpy: StartTable<56, 20, 2>,
    pub pressure_entropy: StartTable<56, 20, 2>,
    pub pressure_energy: StartTable<32, 8, 2>,
    /// Rows by ln ω + `DENSITY_ROW_WEIGHT`·ω. The dome, then one phase; both give T.
    pub density_energy: StartTable<64, 20, 1>,
    pub density_enthalpy: StartTable<64, 8, 1>,
    pub density_entropy: StartTable<64, 8, 1>,
    /// As above, with p/ρ across.
    pub density_pressure: StartTable<64, 6, 1>,
    /// Rows by s − sc. The sides meet at saturation for s < sc, else at Tc; both give [T, ln ρ].
    pub entropy_enthalpy: StartTable<84, 18, 2>,
    /// sc
    pub critical_entropy: f64,
    /// The mean ds/dT along the critical isochore, from Tc to the top of the range.
    pub isochore_entropy_slope: f64,
    /// A1/ρ over ρ, at the reference temperature of the conductivity's critical term.
    pub reference_stiffness: Option<Smooth>,
}

/// An estimate of the solid's fugacity, whose logarithm is taken to be linear in 1/T.
#[derive(Debug)]
pub struct Solid {
    /// Of Pa, at the triple point.
    pub ln_fugacity: f64,
    /// The enthalpy of sublimation there, over R; in K.
    pub sublimation: f64,
}

pub const DENSITY_ROW_WEIGHT: f64 = 12.0;

/// Saturation over x = √(1 − T/Tc), in which it is analytic up to the critical point.
#[derive(Debug)]
pub struct SaturationSeries {
    /// Eight functions side by side: ln(ps/pc)/x², d ln ps/d ln T, ρ′, Z″, h′, s′, and the
    /// two-phase cv at Q = 0 and Q = 1.
    pub by_temperature: Piecewise<36, 8>,
    /// x/y over y = √ln(pc/p).
    pub by_pressure: Piecewise<32, 1>,
}

pub const ISOTHERMS: usize = 257;

/// Evenly spaced isotherms over the extrapolation range.
#[derive(Debug)]
pub struct IsothermBounds {
    pub per_kelvin: f64,
    /// ps, ρ″, ρ′ and a ceiling for ρ. Above Tc the critical isochore stands in for saturation. The
    /// ceiling is denser than any state in range up to the next isotherm, yet short of any false root.
    pub nodes: [[f32; 4]; ISOTHERMS],
}

/// Starting values on a grid. A row is an isoline of one input, cut at the phase boundary into two
/// sides so that no cell spans the kink; the columns divide each side evenly by the other input.
#[derive(Debug)]
pub struct StartTable<const ROWS: usize, const COLUMNS: usize, const N: usize, const BOUNDS: usize = ROWS> {
    pub first_row: f64,
    pub rows_per_unit: f64,
    /// The other input at both ends of the lower side, then of the upper side; none where the ends are fixed.
    pub bounds: [[f32; 4]; BOUNDS],
    /// A value is `least + node * resolution`; 16 bits are finer than the interpolation.
    pub least: [f64; N],
    pub resolution: [f64; N],
    pub nodes: Nodes<ROWS, COLUMNS, N>,
}

/// Little-endian 16-bit numbers by row, side, channel and column.
pub struct Nodes<const ROWS: usize, const COLUMNS: usize, const N: usize>(pub [[[[[u8; 2]; COLUMNS]; N]; 2]; ROWS]);

impl<const ROWS: usize, const COLUMNS: usize, const N: usize> Nodes<ROWS, COLUMNS, N> {
    pub const fn new(bytes: &[u8]) -> Self {
        let rows = bytes.as_chunks().0.as_chunks().0.as_chunks().0.as_chunks().0;
        Self(*rows.first_chunk().expect("there are bytes for every node"))
    }
}

/// As Rust source with one string, which compiles many times faster than that many numbers.
impl<const ROWS: usize, const COLUMNS: usize, const N: usize> fmt::Debug for Nodes<ROWS, COLUMNS, N> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let bytes = self.0.as_flattened().as_flattened().as_flattened().as_flattened();
        write!(f, "Nodes::new(b\"{}\")", bytes.escape_ascii())
    }
}

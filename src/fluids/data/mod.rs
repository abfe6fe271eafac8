//! The shape of a fluid's data. SI units unless a field says otherwise.
//!
//! As in the standards, ω = ρ/ρc, τ = T/Tc and θ = 1/τ. Equation numbers are those of GOST R 8.938.

mod transport;
pub mod uncertainty;

pub use transport::*;

use super::Fluid;

pub struct FluidData {
    /// Its constant in the C interface, which is its place in the list, from 1.
    pub number: i32,
    pub name: &'static str,
    /// Its other names, the CAS number among them. Letter case, spaces and dashes do not count.
    pub aliases: &'static [&'static str],
    pub source: Source,
    /// The fluid whose mixing rules it borrows where it has none of its own.
    pub analogue: Option<Fluid>,
    /// The same substance by a later equation, for what this one's standard lacks.
    pub successor: Option<Fluid>,
    pub molar_mass: f64,
    pub gas_constant: f64,
    /// Helium has none, and gives its λ point.
    pub triple_temperature: f64,
    /// Of melting at the triple point, in J/mol.
    #[allow(dead_code, reason = "the build script derives the solid from it")]
    pub fusion_enthalpy: f64,
    /// The printed critical point. It reduces T and ρ; the equation's own lies elsewhere.
    /// Where there is no standard, the pressure is the equation's at this T and ρ, rounded.
    pub reducing: CriticalPoint,
    /// Power terms first, in order of `l`.
    pub terms: &'static [Term],
    pub ideal_gas: IdealGas,
    pub transport: Option<Transport>,
    pub surface_tension: SurfaceTension,
    pub range: Range,
    /// The standard's tables start here; lower pressures are computed, with a note.
    pub min_pressure: f64,
    /// Ours, not the source's: a range from the triple point or above, over which a test shows the equation to be stable.
    pub extrapolation: Range,
    /// By rising temperature. With no pieces, only the triple temperature bounds the liquid.
    pub melting: &'static [MeltingPiece],
}

/// Where the equation of state comes from.
pub enum Source {
    /// A GOST or GSSSD document, with the uncertainties that it states.
    Standard {
        designation: &'static str,
        uncertainty: &'static uncertainty::Figures,
    },
    Paper(&'static str),
}

pub const GERG_2008: Source = Source::Paper("GERG-2008: Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032");

impl FluidData {
    /// The designation of its standard, or its paper.
    pub const fn citation(&self) -> &'static str {
        match self.source {
            Source::Standard { designation: citation, .. } | Source::Paper(citation) => citation,
        }
    }

    /// Asserts what the code takes for granted. It runs on every fluid as the library compiles.
    pub(super) const fn check(&self, place: usize) {
        assert!(self.number as usize == place + 1, "a fluid's number is its place in the list");
        let (range, wider) = (&self.range, &self.extrapolation);
        assert!(
            wider.min_temperature >= self.triple_temperature,
            "extrapolation starts no colder than the triple point"
        );
        assert!(
            wider.min_temperature <= range.min_temperature
                && range.max_temperature <= wider.max_temperature
                && range.max_pressure <= wider.max_pressure,
            "the extrapolation range holds the range"
        );
        assert!(
            range.min_temperature < self.reducing.temperature
                && self.reducing.temperature < range.max_temperature
                && self.reducing.pressure < range.max_pressure,
            "the range holds the critical point"
        );
        if let Some(transport) = &self.transport {
            assert!(transport.viscosity.is_supported(), "a viscosity term has a power that its form lacks");
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct CriticalPoint {
    pub temperature: f64,
    pub pressure: f64,
    pub density: f64,
}

#[derive(Clone, Copy)]
pub struct Range {
    pub min_temperature: f64,
    pub max_temperature: f64,
    pub max_pressure: f64,
}

/// σ = Σ a (1 − T/Tc)^n, in N/m.
pub struct SurfaceTension {
    /// The correlation's own Tc
    pub temperature: f64,
    /// (a, n)
    pub terms: &'static [(f64, f64)],
}

/// p = p0 + Σ a [(T/T0)^n − 1], from T0 to the next piece.
pub struct MeltingPiece {
    /// T0
    pub temperature: f64,
    /// p0
    pub pressure: f64,
    /// (a, n)
    pub terms: &'static [(f64, f64)],
}

/// A term of the residual Helmholtz energy, eq. (3), (4): b ω^r θ^t times its decay.
#[derive(Clone, Copy)]
pub struct Term {
    pub b: f64,
    pub r: usize,
    pub t: f64,
    pub decay: Decay,
}

#[derive(Clone, Copy)]
pub enum Decay {
    /// exp(−ω^l), or 1 where l = 0.
    Power { l: usize },
    /// exp(−α(ω − ε)² − β(θ − γ)²)
    Gaussian { alpha: f64, beta: f64, epsilon: f64, gamma: f64 },
}

pub const fn power(b: f64, r: usize, t: f64, l: usize) -> Term {
    Term { b, r, t, decay: Decay::Power { l } }
}

pub const fn gaussian(b: f64, r: usize, t: f64, [alpha, beta, epsilon, gamma]: [f64; 4]) -> Term {
    Term { b, r, t, decay: Decay::Gaussian { alpha, beta, epsilon, gamma } }
}

/// The term b_ij ω^i θ^j of the compressibility factor, integrated to a Helmholtz term.
pub const fn virial(b: f64, i: usize, j: usize) -> Term {
    power(b / i as f64, i, j as f64, 0)
}

pub enum IdealGas {
    Planck(PlanckGas),
    Series(SeriesGas),
}

/// Eq. (2), (13)–(16).
pub struct PlanckGas {
    /// a1, a2, a3
    pub a: [f64; 3],
    /// [a_i, δ_i] from i = 4
    pub modes: &'static [[f64; 2]],
    pub enthalpy_offset: f64,
    pub entropy_offset: f64,
}

/// cp0/R = Σ c_n (T/T0)^n for n = −5..6, with h0 and s0 given at T0 and p0.
pub struct SeriesGas {
    pub heat_capacity: [f64; 12],
    pub temperature: f64,
    pub enthalpy: f64,
    pub entropy: f64,
    pub pressure: f64,
}

impl SeriesGas {
    pub const LOWEST_POWER: i32 = -5;
}

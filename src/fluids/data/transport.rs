//! The shapes of the correlations for viscosity and thermal conductivity.

pub struct Transport {
    pub viscosity: Viscosity,
    /// Its critical term needs the viscosity, so a fluid cannot have it alone.
    pub conductivity: Option<Conductivity>,
    pub viscosity_printed: PrintedCells,
    pub conductivity_printed: PrintedCells,
}

impl Transport {
    pub const fn estimated(viscosity: Estimate, conductivity: Estimate, enhancement: Enhancement) -> Self {
        Self {
            viscosity: Viscosity::Estimated(viscosity),
            conductivity: Some(Conductivity { background: Background::Estimated(conductivity), enhancement }),
            viscosity_printed: &[],
            conductivity_printed: &[],
        }
    }

    pub const fn is_estimated(&self) -> bool {
        matches!(self.viscosity, Viscosity::Estimated(_))
    }
}

/// A fluid's constants for one estimated property, as `scripts/compare-coolprop fit` prints them.
pub struct Estimate {
    /// The logarithm of the dilute gas's value, by powers of ln θ.
    pub dilute: [f64; 4],
    /// Scales the excess that all fluids share.
    pub amplitude: f64,
    /// Scales ω in that excess.
    pub packing: f64,
    /// The logarithm of a factor on the excess, by powers of (ω − 1)/(ω + 1) and, within each, of (θ − 1)/(θ + 1).
    /// Both lie between −1 and 1, so the factor is bounded.
    pub refinement: &'static [[f64; 3]],
}

/// Rows of (T, p): from that temperature up, the source gives values as far as that pressure.
pub type PrintedCells = &'static [(f64, f64)];

/// All forms give µPa·s.
pub enum Viscosity {
    Exponential(ExponentialViscosity),
    Virial(VirialViscosity),
    Series(SeriesViscosity),
    Estimated(Estimate),
}

/// Eq. (27)–(29), with its own reducing constants.
pub struct ExponentialViscosity {
    pub temperature: f64,
    pub density: f64,
    /// a_i for i = −4..4
    pub dilute: [f64; 9],
    pub terms: &'static [ViscosityTerm],
}

/// GOST R 8.952, eq. (27)–(31).
pub struct VirialViscosity {
    /// C0
    pub dilute_factor: f64,
    /// a0..a2
    pub collision: [f64; 3],
    pub initial_density: InitialDensity,
    /// c1..c7
    pub terms: &'static [ViscosityTerm],
    /// c8
    pub dense: f64,
    /// [c, β, ε] of terms 9 and 10
    pub critical: [[f64; 3]; 2],
}

/// GOST R 8.952, eq. (30): the slope of a gas's viscosity by ω, relative to the dilute gas's.
pub struct InitialDensity {
    /// C1
    pub factor: f64,
    /// b0..b6
    pub series: [f64; 7],
    /// b7, b8
    pub tail: [f64; 2],
}

/// Herrmann and Vogel's form of 2018: a gas, a sum of terms, and two bells at the critical point.
pub struct SeriesViscosity {
    /// The dilute gas has this times √T / (d0 + d1 S + (d2 + d3 S)/√T + d4 T S²), where S = exp(−T^⅓).
    pub dilute_factor: f64,
    /// d0..d4
    pub dilute: [f64; 5],
    pub initial_density: Option<InitialDensity>,
    pub terms: &'static [FreeTerm],
    /// [c, β, ε] of each bell
    pub critical: [[f64; 3]; 2],
}

/// c θ^t ω^r exp(−lω), with any exponents.
pub struct FreeTerm {
    pub c: f64,
    pub t: f64,
    pub r: f64,
    pub l: f64,
}

pub const fn free_term(c: f64, t: f64, r: f64, l: f64) -> FreeTerm {
    FreeTerm { c, t, r, l }
}

/// c θ^t ω^r, where r is a multiple of one half.
pub struct ViscosityTerm {
    pub c: f64,
    pub t: usize,
    pub twice_r: usize,
}

impl ViscosityTerm {
    pub const MAX_T: usize = 5;
    pub const MAX_WHOLE_R: usize = 5;
    pub const MAX_TWICE_R: usize = 20;
}

impl Viscosity {
    /// Whether its powers are among those that the formulas prepare.
    pub const fn is_supported(&self) -> bool {
        let (terms, halves_per_step, max_twice_r) = match self {
            Self::Exponential(form) => (form.terms, 2, 2 * ViscosityTerm::MAX_WHOLE_R),
            Self::Virial(form) => (form.terms, 1, ViscosityTerm::MAX_TWICE_R),
            Self::Series(_) | Self::Estimated(_) => return true,
        };
        let (mut k, mut supported) = (0, true);
        while k < terms.len() {
            let ViscosityTerm { t, twice_r, .. } = terms[k];
            supported &= t <= ViscosityTerm::MAX_T && twice_r <= max_twice_r && twice_r % halves_per_step == 0;
            k += 1;
        }
        supported
    }
}

pub const fn viscosity_term(c: f64, t: usize, r: f64) -> ViscosityTerm {
    let twice_r = (2.0 * r) as usize;
    assert!(twice_r as f64 == 2.0 * r);
    ViscosityTerm { c, t, twice_r }
}

/// Eq. (30), in mW/(m·K).
pub struct Conductivity {
    pub background: Background,
    pub enhancement: Enhancement,
}

/// The dilute gas and the excess.
pub enum Background {
    Polynomial(PolynomialBackground),
    Eucken(EuckenBackground),
    Estimated(Estimate),
}

/// Eq. (31), (32), with its own reducing constants.
pub struct PolynomialBackground {
    pub temperature: f64,
    pub density: f64,
    /// a0..a2
    pub dilute: [f64; 3],
    /// [b1_i, b2_i] for i = 1..5
    pub excess: [[f64; 2]; 5],
}

/// The form of Friend, Ingham and Ely (1991), with its own reducing constants.
pub struct EuckenBackground {
    pub temperature: f64,
    pub density: f64,
    /// In kJ/(kg·K).
    pub gas_constant: f64,
    /// ε/k, which reduces T to T*.
    pub well_depth: f64,
    /// The dilute viscosity in µPa·s is this times √T* over the collision integral.
    pub viscosity_factor: f64,
    /// T* over the collision integral, by powers of T*^⅓.
    pub collision: [f64; 9],
    /// Q2..Q7 of the ideal gas: Q2 ln θ + Q3 θ^(−⅓) + Q4 θ^(−⅔) + Q5/θ + Q6 ln(1 − exp(Q7 θ)).
    pub ideal_gas: [f64; 6],
    /// The internal energy's Eucken factor, f1 + f2/T*.
    pub eucken: [f64; 2],
    pub excess_factor: f64,
    pub terms: &'static [FreeTerm],
}

/// Eq. (33)–(38): the critical enhancement of Olchowy and Sengers.
pub struct Enhancement {
    /// zc
    pub critical_compressibility: f64,
    /// ξ0, nm
    pub length_amplitude: f64,
    /// Γ
    pub susceptibility_amplitude: f64,
    /// qD, nm
    pub cutoff_length: f64,
    #[allow(dead_code, reason = "the build script fits the isotherm there")]
    pub reference_temperature: f64,
    /// R0
    pub amplitude_ratio: f64,
    /// ν/γ
    pub length_exponent: f64,
}

impl Enhancement {
    /// With the amplitudes and exponents that the correlations of both butanes use.
    pub const fn typical(critical_compressibility: f64, cutoff_length: f64, reference_temperature: f64) -> Self {
        Self {
            critical_compressibility,
            length_amplitude: 0.194,
            susceptibility_amplitude: 0.0496,
            cutoff_length,
            reference_temperature,
            amplitude_ratio: 1.03,
            length_exponent: 0.63 / 1.239,
        }
    }
}

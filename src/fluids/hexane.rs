//! n-Hexane, by a published equation of state. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 86.17536e-3;

pub const DATA: FluidData = FluidData {
    number: 16,
    name: "n-hexane",
    aliases: &["hexane", "nC6H14", "nC6", "110-54-3", "гексан", "н-гексан", "н-С6Н14", "н-С6"],
    source: Source::Paper("Thol, Wang, Lemmon and Span (2019); as distributed with CoolProp"),
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.3144598 / MOLAR_MASS,
    triple_temperature: 177.83,
    fusion_enthalpy: 13080.0,
    reducing: CriticalPoint { temperature: 507.82, pressure: 3.0441e6, density: 2706.0 * MOLAR_MASS },
    terms: &[
        power(0.0446249, 4, 1.0, 0),
        power(1.740621, 1, 0.303, 0),
        power(-2.050688, 1, 0.845, 0),
        power(-0.7724346, 2, 1.055, 0),
        power(0.2116422, 3, 0.523, 0),
        power(0.6817086, 2, 1.19, 1),
        power(-0.02377251, 7, 0.98, 1),
        power(-3.187864, 1, 1.48, 2),
        power(-1.134719, 3, 2.06, 2),
        power(-1.111314, 2, 1.883, 2),
        gaussian(3.744662, 1, 0.94, [0.864, 0.7, 0.767, 1.21]),
        gaussian(-0.4322223, 3, 1.47, [1.094, 0.52, 0.707, 1.13]),
        gaussian(-0.8054799, 2, 1.11, [0.751, 0.69, 0.692, 1.0]),
        gaussian(-1.055577, 2, 0.895, [1.062, 0.88, 0.46, 0.82]),
        gaussian(-0.02932639, 1, 1.73, [6.6, 180.0, 0.92, 1.14]),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [12.3137913581699, -1.3163412546284, 3.0],
        modes: &[[9.21, 190.0 / 507.82], [6.04, 3000.0 / 507.82], [25.3, 1500.0 / 507.82], [10.96, 4500.0 / 507.82]],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3618, -0.9555, -0.0821, 0.0411], amplitude: 1.1660, packing: 0.9873, refinement: &[] },
        Estimate { dilute: [3.5989, -1.7809, -0.2521, 0.3047], amplitude: 1.0861, packing: 0.8768, refinement: &[] },
        Enhancement::typical(0.2664, 0.739, 761.7),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 507.82, terms: &[(0.210952, 1.0962), (-0.158485, 1.05893)] },
    range: Range { min_temperature: 177.83, max_temperature: 600.0, max_pressure: 92e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 177.83, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

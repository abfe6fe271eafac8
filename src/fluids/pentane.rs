//! n-Pentane, by a published equation of state. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 72.14878e-3;

pub const DATA: FluidData = FluidData {
    number: 15,
    name: "n-pentane",
    aliases: &["pentane", "nC5H12", "nC5", "R601", "109-66-0", "пентан", "н-пентан", "н-С5Н12", "н-С5"],
    source: Source::Paper("Thol, Uhde, Lemmon and Span (2019); as distributed with CoolProp"),
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.3144598 / MOLAR_MASS,
    triple_temperature: 143.47,
    fusion_enthalpy: 8400.0,
    reducing: CriticalPoint { temperature: 469.7, pressure: 3.3675e6, density: 3210.0 * MOLAR_MASS },
    terms: &[
        power(0.042952795, 4, 1.0, 0),
        power(2.4923999, 1, 0.367, 0),
        power(-2.603872, 1, 0.704, 0),
        power(-0.83829913, 2, 1.04, 0),
        power(0.19223378, 3, 0.494, 0),
        power(0.6416425, 2, 0.88, 1),
        power(-0.017585046, 7, 1.021, 1),
        power(-3.0778196, 1, 1.34, 2),
        power(-1.6781976, 3, 1.688, 2),
        power(-1.7300934, 2, 1.357, 2),
        power(-0.000324816, 1, 0.688, 3),
        gaussian(4.5708883, 1, 0.979, [1.01, 0.583, 0.927, 1.06]),
        gaussian(-0.0758188, 1, 2.966, [4.77, 31.6, 0.968, 1.37]),
        gaussian(-0.62122633, 3, 1.35, [1.13, 0.52, 0.735, 1.09]),
        gaussian(-0.42413043, 2, 0.664, [1.08, 0.654, 1.196, 1.19]),
        gaussian(-2.0418443, 2, 0.937, [1.12, 0.75, 0.617, 0.83]),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [8.5092528322826, 0.0643058406203, 3.0],
        modes: &[[6.618, 154.0 / 469.7], [15.97, 1324.0 / 469.7], [15.29, 2634.0 / 469.7]],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3733, -0.9438, -0.0725, 0.0262], amplitude: 1.0725, packing: 0.9914, refinement: &[] },
        Estimate { dilute: [3.5654, -1.9170, -0.2211, 0.3916], amplitude: 0.8640, packing: 0.9597, refinement: &[] },
        Enhancement::typical(0.2686, 0.698, 704.5),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension {
        temperature: 469.7,
        terms: &[(0.08015, 1.408), (0.004384, 1.031), (-0.03437, 1.818)],
    },
    range: Range { min_temperature: 143.47, max_temperature: 650.0, max_pressure: 100e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 143.47, max_temperature: 1000.0, max_pressure: 200e6 },
    // Reeves, Scott and Babb (1964)
    melting: &[MeltingPiece { temperature: 143.47, pressure: 0.07632208287718, terms: &[(660000000.0, 1.649)] }],
};

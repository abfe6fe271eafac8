//! Isopentane, by a published equation of state. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 72.14878e-3;

pub const DATA: FluidData = FluidData {
    number: 14,
    name: "isopentane",
    aliases: &[
        "i-pentane",
        "2-methylbutane",
        "iC5H12",
        "iC5",
        "R601a",
        "78-78-4",
        "изопентан",
        "и-пентан",
        "i-пентан",
        "2-метилбутан",
        "изо-С5Н12",
        "и-С5Н12",
        "и-С5",
    ],
    source: Source::Paper("Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785"),
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 112.65,
    fusion_enthalpy: 5150.0,
    reducing: CriticalPoint { temperature: 460.35, pressure: 3.3782e6, density: 3271.0 * MOLAR_MASS },
    terms: &[
        power(1.0963, 1, 0.25, 0),
        power(-3.0402, 1, 1.125, 0),
        power(1.0317, 1, 1.5, 0),
        power(-0.1541, 2, 1.375, 0),
        power(0.11535, 3, 0.25, 0),
        power(0.00029809, 7, 0.875, 0),
        power(0.39571, 2, 0.625, 1),
        power(-0.045881, 5, 1.75, 1),
        power(-0.35804, 1, 3.625, 2),
        power(-0.10107, 4, 3.625, 2),
        power(-0.035484, 3, 14.5, 3),
        power(0.018156, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [2.5822330405, 1.1609103419, 3.0],
        modes: &[
            [7.4056, 442.0 / 460.35],
            [9.5772, 1109.0 / 460.35],
            [15.765, 2069.0 / 460.35],
            [12.119, 4193.0 / 460.35],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3748, -0.9099, -0.0614, 0.0089], amplitude: 1.0752, packing: 1.0341, refinement: &[] },
        Estimate { dilute: [3.5780, -1.9783, -0.3246, 0.3135], amplitude: 0.2807, packing: 1.3798, refinement: &[] },
        Enhancement::typical(0.2698, 0.694, 690.5),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 460.35, terms: &[(0.051, 1.209)] },
    range: Range { min_temperature: 112.65, max_temperature: 500.0, max_pressure: 100e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 112.65, max_temperature: 1000.0, max_pressure: 200e6 },
    // Reeves, Scott and Babb (1964)
    melting: &[MeltingPiece { temperature: 112.5, pressure: 0.0, terms: &[(591600000.0, 1.563)] }],
};

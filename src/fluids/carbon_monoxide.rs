//! Carbon monoxide, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 28.0101e-3;

pub const DATA: FluidData = FluidData {
    number: 22,
    name: "carbon-monoxide",
    aliases: &["CO", "630-08-0", "монооксид углерода", "оксид углерода", "окись углерода", "угарный газ"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 68.16,
    fusion_enthalpy: 833.0,
    reducing: CriticalPoint { temperature: 132.86, pressure: 3.4982e6, density: 10850.0 * MOLAR_MASS },
    terms: &[
        power(0.90554, 1, 0.25, 0),
        power(-2.4515, 1, 1.125, 0),
        power(0.53149, 1, 1.5, 0),
        power(0.024173, 2, 1.375, 0),
        power(0.072156, 3, 0.25, 0),
        power(0.00018818, 7, 0.875, 0),
        power(0.19405, 2, 0.625, 1),
        power(-0.043268, 5, 1.75, 1),
        power(-0.12778, 1, 3.625, 2),
        power(-0.027896, 4, 3.625, 2),
        power(-0.034154, 3, 14.5, 3),
        power(0.016329, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [10.1037982900967, -7.8567698345627, 2.5005614283745],
        modes: &[
            [1.0286547012847, 23.3396055998796],
            [0.0049300225318, 10.6055246123739],
            [-0.0049300225318, 21.2110492247479],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.1973, -0.8894, -0.0715, -0.0012], amplitude: 0.8005, packing: 1.0271, refinement: &[] },
        Estimate { dilute: [2.4700, -0.9784, -0.0818, -0.0096], amplitude: 1.2603, packing: 0.9645, refinement: &[] },
        Enhancement::typical(0.2919, 0.465, 199.3),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 132.86, terms: &[(0.02843, 1.148)] },
    range: Range { min_temperature: 68.16, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 68.16, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

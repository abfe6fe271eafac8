//! n-Decane, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 142.28168e-3;

pub const DATA: FluidData = FluidData {
    number: 28,
    name: "n-decane",
    aliases: &["decane", "nC10H22", "nC10", "124-18-5", "декан", "н-декан", "н-С10Н22", "н-С10"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 243.5,
    fusion_enthalpy: 28720.0,
    reducing: CriticalPoint { temperature: 617.7, pressure: 2.1014e6, density: 1640.0 * MOLAR_MASS },
    terms: &[
        power(1.0461, 1, 0.25, 0),
        power(-2.4807, 1, 1.125, 0),
        power(0.74372, 1, 1.5, 0),
        power(-0.52579, 2, 1.375, 0),
        power(0.15315, 3, 0.25, 0),
        power(0.00032865, 7, 0.875, 0),
        power(0.84178, 2, 0.625, 1),
        power(0.055424, 5, 1.75, 1),
        power(-0.73555, 1, 3.625, 2),
        power(-0.18507, 4, 3.625, 2),
        power(-0.020775, 3, 14.5, 3),
        power(0.012335, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [25.4833655574729, -7.9070449496262, 3.000013711033],
        modes: &[
            [21.0069960087664, 0.5340683179537],
            [43.4932987784432, 2.707670390157],
            [-43.4932987784432, 5.4153407803141],
            [58.3659667513463, 5.6669580702606],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3628, -0.9482, -0.0751, 0.0373], amplitude: 1.2558, packing: 0.9931, refinement: &[] },
        Estimate { dilute: [3.7070, -1.8332, -0.5149, 0.4450], amplitude: 0.7589, packing: 0.9381, refinement: &[] },
        Enhancement::typical(0.2495, 0.874, 926.6),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 617.7, terms: &[(0.05473, 1.29)] },
    range: Range { min_temperature: 243.5, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 243.5, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

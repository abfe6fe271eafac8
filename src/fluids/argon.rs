//! Argon, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 39.948e-3;

pub const DATA: FluidData = FluidData {
    number: 21,
    name: "argon",
    aliases: &["Ar", "R740", "7440-37-1", "аргон"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 83.806,
    fusion_enthalpy: 1180.0,
    reducing: CriticalPoint { temperature: 150.687, pressure: 4.8596e6, density: 13407.429659 * MOLAR_MASS },
    terms: &[
        power(0.85095714803969, 1, 0.25, 0),
        power(-2.400322294348, 1, 1.125, 0),
        power(0.54127841476466, 1, 1.5, 0),
        power(0.016919770692538, 2, 1.375, 0),
        power(0.068825965019035, 3, 0.25, 0),
        power(0.00021428032815338, 7, 0.875, 0),
        power(0.17429895321992, 2, 0.625, 1),
        power(-0.033654495604194, 5, 1.75, 1),
        power(-0.13526799857691, 1, 3.625, 2),
        power(-0.016387350791552, 4, 3.625, 2),
        power(-0.024987666851475, 3, 14.5, 3),
        power(0.0088769204815709, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [8.3166695097564, -4.946525207697, 1.5000068555165],
        modes: &[],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate {
            dilute: [2.5070, -0.9586, -0.0936, -0.0037],
            amplitude: 1.1622,
            packing: 1.0338,
            refinement: &[
                [0.0076, 0.0904, 0.1690],
                [-0.1287, 0.4229, 0.3008],
                [-0.0107, -0.0926, -0.1621],
                [0.0279, -0.6843, 0.2587],
            ],
        },
        Estimate {
            dilute: [2.2644, -0.9654, -0.1083, -0.0106],
            amplitude: 1.1011,
            packing: 0.9822,
            refinement: &[
                [0.0425, 0.1823, 0.3976],
                [-0.1198, -0.5423, -0.3191],
                [-0.2905, 0.1754, 0.9189],
                [0.3920, 0.9760, 0.5259],
            ],
        },
        Enhancement::typical(0.2893, 0.428, 226.0),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 150.687, terms: &[(0.037, 1.25)] },
    range: Range { min_temperature: 83.806, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 83.806, max_temperature: 1000.0, max_pressure: 200e6 },
    // Tegeler, Span and Wagner (1999)
    melting: &[MeltingPiece {
        temperature: 83.8058,
        pressure: 68891.0,
        terms: &[(-515047475.4515, 1.05), (686089692.0183, 1.275)],
    }],
};

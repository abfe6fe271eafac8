//! Oxygen, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 31.9988e-3;

pub const DATA: FluidData = FluidData {
    number: 20,
    name: "oxygen",
    aliases: &["O2", "R732", "7782-44-7", "кислород"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 54.361,
    fusion_enthalpy: 440.0,
    reducing: CriticalPoint { temperature: 154.595, pressure: 5.0389e6, density: 13630.0 * MOLAR_MASS },
    terms: &[
        power(0.88878286369701, 1, 0.25, 0),
        power(-2.4879433312148, 1, 1.125, 0),
        power(0.59750190775886, 1, 1.5, 0),
        power(0.0096501817061881, 2, 1.375, 0),
        power(0.07197042871277, 3, 0.25, 0),
        power(0.00022337443000195, 7, 0.875, 0),
        power(0.18558686391474, 2, 0.625, 1),
        power(-0.03812936803576, 5, 1.75, 1),
        power(-0.15352245383006, 1, 3.625, 2),
        power(-0.026726814910919, 4, 3.625, 2),
        power(-0.025675298677127, 3, 14.5, 3),
        power(0.0095714302123668, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [9.958747619996, -6.7610711035215, 2.5014714325335],
        modes: &[
            [1.075584915771, 28.9234451308257],
            [1.0133446313127, 14.4466509266147],
            [-1.0133446313127, 28.8933018532294],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate {
            dilute: [2.4563, -0.9226, -0.1013, -0.0096],
            amplitude: 1.0382,
            packing: 1.0038,
            refinement: &[
                [-0.0530, -0.3458, -0.2205],
                [0.2377, 1.2437, -0.0723],
                [-0.3318, 0.0220, 0.2062],
                [-0.5407, 0.3954, 0.1171],
            ],
        },
        Estimate {
            dilute: [2.6529, -0.9940, -0.0999, -0.0183],
            amplitude: 1.2898,
            packing: 0.9801,
            refinement: &[
                [0.0774, 0.0576, -0.1719],
                [-0.0313, -0.7434, -0.6084],
                [-0.3062, 0.6853, 0.9511],
                [0.0154, 1.8771, 0.2058],
            ],
        },
        Enhancement::typical(0.2876, 0.566, 231.9),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 154.581, terms: &[(0.03843, 1.225)] },
    range: Range { min_temperature: 54.361, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 54.361, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

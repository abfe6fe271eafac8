//! Hydrogen, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 2.01588e-3;

pub const DATA: FluidData = FluidData {
    number: 23,
    name: "hydrogen",
    aliases: &["H2", "R702", "1333-74-0", "водород"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 13.957,
    fusion_enthalpy: 120.0,
    reducing: CriticalPoint { temperature: 33.19, pressure: 1.315e6, density: 14940.0 * MOLAR_MASS },
    terms: &[
        power(5.3579928451252, 1, 0.5, 0),
        power(-6.2050252530595, 1, 0.625, 0),
        power(0.13830241327086, 2, 0.375, 0),
        power(-0.071397954896129, 2, 0.625, 0),
        power(0.015474053959733, 4, 1.125, 0),
        power(-0.14976806405771, 1, 2.625, 1),
        power(-0.026368723988451, 5, 0.0, 1),
        power(0.056681303156066, 5, 0.25, 1),
        power(-0.060063958030436, 5, 1.375, 1),
        power(-0.45043942027132, 1, 4.0, 2),
        power(0.424788402445, 1, 4.25, 2),
        power(-0.021997640827139, 2, 5.0, 3),
        power(-0.01049952137453, 5, 8.0, 3),
        power(-0.0028955902866816, 1, 8.0, 5),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [11.4123395775852, -26.798659364929, 1.4790667598135],
        modes: &[
            [0.9580643786641, 13.7833082253691],
            [0.4544420769473, 19.695269659536],
            [-0.4544420769473, 39.390539319072],
            [1.5603971315196, 99.530581500452],
            [-1.3756062869657, 100.7345586019886],
            [1.3756062869657, 201.4691172039771],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate {
            dilute: [0.5021, -0.9375, -0.1182, -0.0184],
            amplitude: 0.0880,
            packing: 1.0686,
            refinement: &[
                [0.1369, -0.1046, -0.3111],
                [-0.0219, 0.9553, 1.0794],
                [-0.8786, 0.9096, -0.3133],
                [-1.6314, 0.0958, 0.0792],
            ],
        },
        Estimate {
            dilute: [3.0500, -1.2192, -0.1140, -0.0042],
            amplitude: 11.8526,
            packing: 0.2227,
            refinement: &[
                [-0.0048, 0.2054, 0.4043],
                [-0.0023, -1.7812, -0.8406],
                [1.1194, -0.2413, -0.0364],
                [-0.3896, -0.7052, -0.3900],
            ],
        },
        Enhancement::typical(0.3190, 0.280, 49.8),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension {
        temperature: 33.145,
        terms: &[(-1.4165, 0.63882), (0.746383, 0.659804), (0.675625, 0.619149)],
    },
    range: Range { min_temperature: 13.957, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 13.957, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

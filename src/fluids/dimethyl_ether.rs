//! Dimethyl ether, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 46.06844e-3;

pub const DATA: FluidData = FluidData {
    number: 30,
    name: "dimethyl-ether",
    aliases: &["DME", "methoxymethane", "CH3OCH3", "R-E170", "115-10-6", "диметиловый эфир", "ДМЭ"],
    source: Source::Paper("Wu, Zhou and Lemmon, J. Phys. Chem. Ref. Data 40 (2011) 023104"),
    analogue: Some(Fluid::Propane),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 131.66,
    fusion_enthalpy: 4940.0,
    reducing: CriticalPoint { temperature: 400.378, pressure: 5.3367e6, density: 5940.0 * MOLAR_MASS },
    terms: &[
        power(0.029814139, 4, 1.0, 0),
        power(1.43517, 1, 0.4366, 0),
        power(-2.64964, 1, 1.011, 0),
        power(-0.29515532, 2, 1.137, 0),
        power(0.17035607, 3, 0.45, 0),
        power(1.1264071, 2, 1.235, 1),
        power(-0.020717696, 7, 0.7272, 1),
        power(0.24527037, 1, 1.816, 1),
        power(-0.94642918, 1, 2.83, 2),
        power(-0.099250514, 3, 1.5, 2),
        power(-0.76936548, 2, 2.675, 2),
        gaussian(1.1863438, 1, 1.783, [0.965336, 1.28719, 0.672698, 1.27772]),
        gaussian(-0.49398368, 1, 3.779, [1.50858, 0.806235, 0.924246, 0.43075]),
        gaussian(-0.16388716, 3, 3.282, [0.963855, 0.777942, 0.750815, 0.429607]),
        gaussian(-0.027583584, 3, 1.059, [9.72643, 197.681, 0.800022, 1.13849]),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [-1.980976, 3.171218, 3.039],
        modes: &[
            [2.641, 0.901647942694154],
            [2.123, 2.432701097462898],
            [8.992, 4.785477723551244],
            [6.191, 10.36520488138709],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.5128, -1.0720, -0.0127, 0.1064], amplitude: 0.8927, packing: 1.0282, refinement: &[] },
        Estimate { dilute: [3.3402, -1.8478, -0.0961, 0.3394], amplitude: 1.1416, packing: 1.0181, refinement: &[] },
        Enhancement::typical(0.2699, 0.569, 600.6),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 400.378, terms: &[(0.063157, 1.2595)] },
    range: Range { min_temperature: 131.66, max_temperature: 525.0, max_pressure: 50e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 131.66, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

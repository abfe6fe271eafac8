//! Helium, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 4.002602e-3;

pub const DATA: FluidData = FluidData {
    number: 24,
    name: "helium",
    aliases: &["He", "R704", "7440-59-7", "гелий"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 2.1768,
    fusion_enthalpy: 0.0,
    reducing: CriticalPoint { temperature: 5.1953, pressure: 0.22746e6, density: 17399.0 * MOLAR_MASS },
    terms: &[
        power(-0.45579024006737, 1, 0.0, 0),
        power(1.2516390754925, 1, 0.125, 0),
        power(-1.5438231650621, 1, 0.75, 0),
        power(0.020467489707221, 4, 1.0, 0),
        power(-0.34476212380781, 1, 0.75, 1),
        power(-0.020858459512787, 3, 2.625, 1),
        power(0.016227414711778, 5, 0.125, 1),
        power(-0.057471818200892, 5, 1.25, 1),
        power(0.019462416430715, 5, 2.0, 1),
        power(-0.03329568012302, 2, 1.0, 2),
        power(-0.010863577372367, 1, 4.5, 3),
        power(-0.022173365245954, 2, 5.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [13.6284720238424, -143.4714153123487, 1.5000068555165],
        modes: &[],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate {
            dilute: [0.3356, -0.7378, -0.0453, -0.0061],
            amplitude: 0.0800,
            packing: 0.8203,
            refinement: &[
                [-0.0162, -0.6232, 0.3482],
                [-0.6477, 0.6016, 0.2412],
                [0.3477, 0.8979, -0.5814],
                [-0.2107, 0.6136, -0.5542],
            ],
        },
        Estimate {
            dilute: [2.4916, -0.5128, 0.0413, 0.0030],
            amplitude: 0.1308,
            packing: 1.4445,
            refinement: &[
                [-0.2382, -1.4569, 0.4824],
                [-0.4629, 0.7121, -1.2374],
                [-0.6048, 0.7862, -0.9791],
                [-0.1227, 0.2607, -0.4696],
            ],
        },
        Enhancement::typical(0.3026, 0.491, 7.8),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension {
        temperature: 5.1953,
        terms: &[(0.0004656, 1.04), (0.001889, 2.468), (-0.002006, 2.661)],
    },
    // Colder, and under pressure, the equation gives some inputs two states, and then a negative cv.
    range: Range { min_temperature: 5.0, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 5.0, max_temperature: 1000.0, max_pressure: 70e6 },
    melting: &[],
};

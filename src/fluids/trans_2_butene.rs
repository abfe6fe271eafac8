//! trans-2-Butene, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 56.10632e-3;

pub const DATA: FluidData = FluidData {
    number: 12,
    name: "trans-2-butene",
    aliases: &[
        "trans-butene",
        "trans-butene-2",
        "trans-but-2-ene",
        "t2butene",
        "trans-C4H8",
        "624-64-6",
        "транс-бутен-2",
        "транс-2-бутен",
        "транс-бутен",
    ],
    source: Source::Paper("Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173"),
    analogue: Some(Fluid::Butane),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 167.6,
    fusion_enthalpy: 9760.0,
    reducing: CriticalPoint { temperature: 428.61, pressure: 4.0191e6, density: 4213.0 * MOLAR_MASS },
    terms: &[
        power(0.81107, 1, 0.12, 0),
        power(-2.8846, 1, 1.3, 0),
        power(1.0265, 1, 1.74, 0),
        power(0.016591, 2, 2.1, 0),
        power(0.086511, 3, 0.28, 0),
        power(0.00023256, 7, 0.69, 0),
        power(0.22654, 2, 0.75, 1),
        power(-0.072182, 5, 2.0, 1),
        power(-0.24849, 1, 4.4, 2),
        power(-0.071374, 4, 4.7, 2),
        power(-0.024737, 3, 15.0, 3),
        power(0.011843, 4, 14.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [0.5917816, 2.1427758, 2.9988],
        modes: &[
            [5.3276, 362.0 / 428.61],
            [13.29, 1603.0 / 428.61],
            [9.6745, 3729.0 / 428.61],
            [0.40087, 4527.0 / 428.61],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3895, -0.9503, -0.0899, 0.0322], amplitude: 1.0830, packing: 0.9691, refinement: &[] },
        Estimate { dilute: [3.3749, -1.8522, -0.1811, 0.3509], amplitude: 0.8513, packing: 0.9842, refinement: &[] },
        Enhancement::typical(0.2677, 0.638, 642.9),
    )),
    // Mulero and Cachadiña (2014)
    surface_tension: SurfaceTension { temperature: 428.61, terms: &[(0.0001859, 0.07485), (0.05539, 1.224)] },
    range: Range { min_temperature: 167.6, max_temperature: 525.0, max_pressure: 50e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 167.6, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

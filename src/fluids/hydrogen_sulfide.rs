//! Hydrogen sulfide, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 34.08088e-3;

pub const DATA: FluidData = FluidData {
    number: 19,
    name: "hydrogen-sulfide",
    aliases: &["hydrogen sulphide", "H2S", "7783-06-4", "сероводород"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 187.7,
    fusion_enthalpy: 2380.0,
    reducing: CriticalPoint { temperature: 373.1, pressure: 8.9987e6, density: 10190.0 * MOLAR_MASS },
    terms: &[
        power(0.87641, 1, 0.25, 0),
        power(-2.0367, 1, 1.125, 0),
        power(0.21634, 1, 1.5, 0),
        power(-0.050199, 2, 1.375, 0),
        power(0.066994, 3, 0.25, 0),
        power(0.00019076, 7, 0.875, 0),
        power(0.20227, 2, 0.625, 1),
        power(-0.0045348, 5, 1.75, 1),
        power(-0.2223, 1, 3.625, 2),
        power(-0.034714, 4, 3.625, 2),
        power(-0.014885, 3, 14.5, 3),
        power(0.0074154, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [7.868848055172, -3.2120545116824, 3.000013711033],
        modes: &[
            [3.1194342568235, 9.8291610828196],
            [1.0024345814503, 4.5413079603324],
            [-1.0024345814503, 9.0826159206647],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.7242, -1.0044, -0.0782, 0.0597], amplitude: 1.3725, packing: 0.9813, refinement: &[] },
        Estimate { dilute: [2.9357, -1.1959, -0.0443, 0.0378], amplitude: 1.8362, packing: 0.9738, refinement: &[] },
        Enhancement::typical(0.2847, 0.475, 559.7),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 373.1, terms: &[(0.078557, 1.2074)] },
    range: Range { min_temperature: 187.7, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 187.7, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

//! Isobutene, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 56.10632e-3;

pub const DATA: FluidData = FluidData {
    number: 10,
    name: "isobutene",
    aliases: &[
        "isobutylene",
        "i-butene",
        "2-methylpropene",
        "iC4H8",
        "115-11-7",
        "изобутен",
        "изобутилен",
        "и-бутен",
        "изо-С4Н8",
        "и-С4Н8",
    ],
    source: Source::Paper("Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173"),
    analogue: Some(Fluid::Isobutane),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 132.4,
    fusion_enthalpy: 5920.0,
    reducing: CriticalPoint { temperature: 418.09, pressure: 4.0157e6, density: 4170.0 * MOLAR_MASS },
    terms: &[
        power(0.77111, 1, 0.12, 0),
        power(-2.7971, 1, 1.3, 0),
        power(1.0118, 1, 1.74, 0),
        power(0.02073, 2, 2.1, 0),
        power(0.085086, 3, 0.28, 0),
        power(0.00021968, 7, 0.69, 0),
        power(0.20633, 2, 0.75, 1),
        power(-0.078843, 5, 2.0, 1),
        power(-0.23726, 1, 4.4, 2),
        power(-0.080211, 4, 4.7, 2),
        power(-0.027001, 3, 15.0, 3),
        power(0.013072, 4, 14.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [-0.12737888, 2.3125128, 3.0],
        modes: &[
            [4.8924, 399.0 / 418.09],
            [7.832, 1270.0 / 418.09],
            [7.2867, 2005.0 / 418.09],
            [8.7293, 4017.0 / 418.09],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3952, -0.8824, -0.0764, -0.0165], amplitude: 1.0623, packing: 0.9903, refinement: &[] },
        Estimate { dilute: [3.4025, -1.8906, -0.1448, 0.3024], amplitude: 0.8350, packing: 1.0023, refinement: &[] },
        Enhancement::typical(0.2770, 0.640, 627.1),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 418.09, terms: &[(0.0545, 1.23)] },
    range: Range { min_temperature: 132.4, max_temperature: 550.0, max_pressure: 50e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 132.4, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

//! 1-Butene, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 56.10632e-3;

pub const DATA: FluidData = FluidData {
    number: 9,
    name: "1-butene",
    aliases: &["butene-1", "but-1-ene", "1-C4H8", "106-98-9", "бутен-1", "1-бутен", "бутилен-1"],
    source: Source::Paper("Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173"),
    analogue: Some(Fluid::Butane),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 87.8,
    fusion_enthalpy: 3960.0,
    reducing: CriticalPoint { temperature: 419.29, pressure: 4.0057e6, density: 4240.0 * MOLAR_MASS },
    terms: &[
        power(0.78084, 1, 0.12, 0),
        power(-2.8258, 1, 1.3, 0),
        power(0.99403, 1, 1.74, 0),
        power(0.017951, 2, 2.1, 0),
        power(0.088889, 3, 0.28, 0),
        power(0.00024673, 7, 0.69, 0),
        power(0.22846, 2, 0.75, 1),
        power(-0.074009, 5, 2.0, 1),
        power(-0.22913, 1, 4.4, 2),
        power(-0.062334, 4, 4.7, 2),
        power(-0.025385, 3, 15.0, 3),
        power(0.01104, 4, 14.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [-0.00101126, 2.3869174, 2.9197],
        modes: &[
            [2.9406, 274.0 / 419.29],
            [6.5395, 951.0 / 419.29],
            [14.535, 2127.0 / 419.29],
            [5.8971, 5752.0 / 419.29],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3814, -0.9592, -0.0862, 0.0492], amplitude: 1.0757, packing: 0.9823, refinement: &[] },
        Estimate { dilute: [3.3162, -1.7466, -0.1192, 0.1678], amplitude: 0.8455, packing: 1.0030, refinement: &[] },
        Enhancement::typical(0.2710, 0.637, 628.9),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 419.29, terms: &[(0.05644, 1.248)] },
    range: Range { min_temperature: 87.8, max_temperature: 525.0, max_pressure: 50e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 87.8, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

//! n-Nonane, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 128.2551e-3;

pub const DATA: FluidData = FluidData {
    number: 27,
    name: "n-nonane",
    aliases: &["nonane", "nC9H20", "nC9", "111-84-2", "нонан", "н-нонан", "н-С9Н20", "н-С9"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 219.7,
    fusion_enthalpy: 15470.0,
    reducing: CriticalPoint { temperature: 594.55, pressure: 2.282e6, density: 1810.0 * MOLAR_MASS },
    terms: &[
        power(1.1151, 1, 0.25, 0),
        power(-2.702, 1, 1.125, 0),
        power(0.83416, 1, 1.5, 0),
        power(-0.38828, 2, 1.375, 0),
        power(0.1376, 3, 0.25, 0),
        power(0.00028185, 7, 0.875, 0),
        power(0.62037, 2, 0.625, 1),
        power(0.015847, 5, 1.75, 1),
        power(-0.61726, 1, 3.625, 2),
        power(-0.15043, 4, 3.625, 2),
        power(-0.012982, 3, 14.5, 3),
        power(0.0044325, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [23.6820655756462, -7.5516777144612, 3.000013711033],
        modes: &[
            [18.0241823763433, 0.5276393911362],
            [38.1236742375222, 2.7411723151964],
            [-38.1236742375222, 5.4823446303927],
            [53.3417437890223, 5.697720965436],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3610, -0.9498, -0.0770, 0.0383], amplitude: 1.1785, packing: 0.9917, refinement: &[] },
        Estimate { dilute: [3.6920, -1.7896, -0.4785, 0.4161], amplitude: 0.8234, packing: 0.9144, refinement: &[] },
        Enhancement::typical(0.2550, 0.845, 891.8),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 594.55, terms: &[(0.05388, 1.262)] },
    range: Range { min_temperature: 219.7, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 219.7, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

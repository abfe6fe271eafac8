//! Neopentane, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 72.14878e-3;

pub const DATA: FluidData = FluidData {
    number: 13,
    name: "neopentane",
    aliases: &[
        "2,2-dimethylpropane",
        "neopentn",
        "neoC5H12",
        "neoC5",
        "463-82-1",
        "неопентан",
        "2,2-диметилпропан",
        "нео-С5Н12",
        "нео-С5",
    ],
    source: Source::Paper("Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785"),
    analogue: Some(Fluid::Isopentane),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 256.6,
    fusion_enthalpy: 3100.0,
    reducing: CriticalPoint { temperature: 433.74, pressure: 3.1963e6, density: 3270.0 * MOLAR_MASS },
    terms: &[
        power(1.1136, 1, 0.25, 0),
        power(-3.1792, 1, 1.125, 0),
        power(1.1411, 1, 1.5, 0),
        power(-0.10467, 2, 1.375, 0),
        power(0.11754, 3, 0.25, 0),
        power(0.00034058, 7, 0.875, 0),
        power(0.29553, 2, 0.625, 1),
        power(-0.074765, 5, 1.75, 1),
        power(-0.31474, 1, 3.625, 2),
        power(-0.099401, 4, 3.625, 2),
        power(-0.039569, 3, 14.5, 3),
        power(0.023177, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [0.8702452614, 1.6071746358, 3.0],
        modes: &[
            [14.422, 710.0 / 433.74],
            [12.868, 1725.0 / 433.74],
            [17.247, 3280.0 / 433.74],
            [12.663, 7787.0 / 433.74],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3412, -0.9742, -0.0924, 0.0539], amplitude: 1.0434, packing: 1.1128, refinement: &[] },
        Estimate { dilute: [3.4534, -1.8446, -0.3044, 0.1043], amplitude: 0.6378, packing: 1.0886, refinement: &[] },
        Enhancement::typical(0.2710, 0.694, 650.6),
    )),
    // Mulero and Cachadiña (2014)
    surface_tension: SurfaceTension { temperature: 433.74, terms: &[(0.04465, 1.21)] },
    range: Range { min_temperature: 256.6, max_temperature: 550.0, max_pressure: 100e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 256.6, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

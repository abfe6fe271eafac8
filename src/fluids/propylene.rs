//! Propylene, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 42.07974e-3;

pub const DATA: FluidData = FluidData {
    number: 8,
    name: "propylene",
    aliases: &["propene", "propylen", "C3H6", "R1270", "115-07-1", "пропилен", "пропен"],
    source: Source::Paper("Lemmon, Overhoff, McLinden and Wagner (2013), unpublished; as distributed with CoolProp"),
    analogue: Some(Fluid::Propane),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 87.953,
    fusion_enthalpy: 3003.0,
    reducing: CriticalPoint { temperature: 364.211, pressure: 4.555e6, density: 5457.0 * MOLAR_MASS },
    terms: &[
        power(0.04341002, 4, 1.0, 0),
        power(1.136592, 1, 0.205, 0),
        power(-0.8528611, 1, 0.56, 0),
        power(0.5216669, 2, 0.676, 0),
        power(-1.382953, 2, 1.0, 0),
        power(0.1214347, 3, 0.5, 0),
        power(-0.5984662, 1, 1.0, 1),
        power(0.1961249, 2, 1.0, 1),
        power(-0.002407175, 8, 0.83, 1),
        power(-1.391883, 1, 1.94, 2),
        power(-1.008434, 3, 2.0, 2),
        power(-0.360693, 2, 2.66, 2),
        gaussian(0.7432121, 1, 1.6, [1.07, 0.77, 0.78, 1.21]),
        gaussian(0.1475162, 1, 2.5, [0.66, 0.83, 0.82, 1.08]),
        gaussian(-0.02503391, 2, 3.0, [1.2, 0.607, 1.94, 0.83]),
        gaussian(-0.2734409, 3, 2.5, [1.12, 0.4, 0.69, 0.56]),
        gaussian(0.006378889, 3, 2.72, [1.47, 0.66, 1.96, 1.22]),
        gaussian(0.0150294, 2, 4.0, [1.93, 0.07, 1.3, 1.81]),
        gaussian(-0.03162971, 1, 4.0, [3.3, 3.1, 0.38, 1.54]),
        gaussian(-0.04107194, 2, 1.0, [15.4, 387.0, 0.91, 1.12]),
        gaussian(-1.190241, 3, 4.0, [6.0, 41.0, 0.7, 1.4]),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [-5.1823279651451, 4.3639902765428, 3.0],
        modes: &[
            [1.544, 324.0 / 364.211],
            [4.013, 973.0 / 364.211],
            [8.923, 1932.0 / 364.211],
            [6.02, 4317.0 / 364.211],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3462, -0.9757, -0.0837, 0.0521], amplitude: 1.0724, packing: 0.9884, refinement: &[] },
        Estimate { dilute: [3.2081, -1.7524, -0.0541, 0.1971], amplitude: 1.9556, packing: 0.7936, refinement: &[] },
        Enhancement::typical(0.2756, 0.585, 546.3),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 364.211, terms: &[(0.05268, 1.186)] },
    range: Range { min_temperature: 87.953, max_temperature: 575.0, max_pressure: 100e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 87.953, max_temperature: 1000.0, max_pressure: 200e6 },
    // Reeves, Scott and Babb (1964)
    melting: &[MeltingPiece { temperature: 87.953, pressure: 0.0007471728686974, terms: &[(319600000.0, 2.821)] }],
};

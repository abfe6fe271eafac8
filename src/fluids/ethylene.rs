//! Ethylene, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 28.05316e-3;

pub const DATA: FluidData = FluidData {
    number: 7,
    name: "ethylene",
    aliases: &["ethene", "C2H4", "R1150", "74-85-1", "этилен", "этен"],
    source: Source::Paper("Smukala, Span and Wagner, J. Phys. Chem. Ref. Data 29 (2000) 1053"),
    analogue: Some(Fluid::Ethane2006),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.31451 / MOLAR_MASS,
    triple_temperature: 103.989,
    fusion_enthalpy: 3350.0,
    reducing: CriticalPoint { temperature: 282.35, pressure: 5.0418e6, density: 7636.9293156279 * MOLAR_MASS },
    terms: &[
        power(1.861742910067, 1, 0.5, 0),
        power(-3.0913708460844, 1, 1.0, 0),
        power(-0.17384817095516, 1, 2.5, 0),
        power(0.08037098569284, 2, 0.0, 0),
        power(0.23682707317354, 2, 2.0, 0),
        power(0.021922786610247, 4, 0.5, 0),
        power(0.11827885813193, 1, 1.0, 1),
        power(-0.021736384396776, 1, 4.0, 1),
        power(0.044007990661139, 3, 1.25, 1),
        power(0.12554058863881, 4, 2.75, 1),
        power(-0.13167945577241, 5, 2.25, 1),
        power(-0.0052116984575897, 7, 1.0, 1),
        power(0.00015236081265419, 10, 0.75, 1),
        power(-2.4505335342756e-5, 11, 0.5, 1),
        power(0.28970524924022, 1, 2.5, 2),
        power(-0.18075836674288, 1, 3.5, 2),
        power(0.15057272878461, 2, 4.0, 2),
        power(-0.14093151754458, 2, 6.0, 2),
        power(0.022755109070253, 4, 1.5, 2),
        power(0.014026070529061, 4, 5.0, 2),
        power(0.0061697454296214, 6, 4.5, 2),
        power(-0.00041286083451333, 7, 15.0, 3),
        power(0.012885388714785, 4, 20.0, 4),
        power(-0.069128692157093, 5, 23.0, 4),
        power(0.10936225568483, 6, 22.0, 4),
        power(-0.0081818875271794, 6, 29.0, 4),
        power(-0.05641847211717, 7, 19.0, 4),
        power(0.0016517867750633, 8, 15.0, 4),
        power(0.0095904006517001, 9, 13.0, 4),
        power(-0.0026236572984886, 10, 10.0, 4),
        gaussian(-50.242414011355, 2, 1.0, [25.0, 325.0, 1.0, 1.16]),
        gaussian(7484.6420119299, 2, 0.0, [25.0, 300.0, 1.0, 1.19]),
        gaussian(-6873.4299232625, 2, 1.0, [25.0, 300.0, 1.0, 1.19]),
        gaussian(-935.77982814338, 3, 2.0, [25.0, 300.0, 1.0, 1.19]),
        gaussian(941.33024786113, 3, 3.0, [25.0, 300.0, 1.0, 1.19]),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [-3.5344235666305, 3.4196435292972, 3.0],
        modes: &[[2.49395851, 4.43266896], [3.0027152, 5.74840149], [2.5126584, 7.8027825], [3.99064217, 15.5851154]],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.2741, -0.9849, -0.0786, 0.0404], amplitude: 0.8961, packing: 0.9869, refinement: &[] },
        Estimate { dilute: [2.9366, -1.8483, 0.2109, 0.3733], amplitude: 1.4566, packing: 0.9886, refinement: &[] },
        Enhancement::typical(0.2812, 0.523, 423.5),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 282.35, terms: &[(0.0477, 1.17)] },
    range: Range { min_temperature: 103.989, max_temperature: 450.0, max_pressure: 100e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 103.989, max_temperature: 1000.0, max_pressure: 200e6 },
    // Smukala, Span and Wagner (2000)
    melting: &[
        MeltingPiece { temperature: 103.989, pressure: 122.65, terms: &[(361449775.676, 2.045)] },
        MeltingPiece { temperature: 110.369, pressure: 46800000.0, terms: &[(319500521.028, 1.089)] },
    ],
};

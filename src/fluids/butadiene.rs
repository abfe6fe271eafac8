//! 1,3-Butadiene, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 54.09044e-3;

pub const DATA: FluidData = FluidData {
    number: 29,
    name: "1,3-butadiene",
    aliases: &[
        "butadiene",
        "butadiene-1,3",
        "buta-1,3-diene",
        "13butadiene",
        "1,3-C4H6",
        "106-99-0",
        "бутадиен",
        "бутадиен-1,3",
        "1,3-бутадиен",
        "дивинил",
    ],
    source: Source::Paper("Gao, Wu and Lemmon (2017), unpublished"),
    analogue: Some(Fluid::Butane),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.3144598 / MOLAR_MASS,
    triple_temperature: 164.25,
    fusion_enthalpy: 7980.0,
    reducing: CriticalPoint { temperature: 425.135, pressure: 4.3053e6, density: 4530.0 * MOLAR_MASS },
    terms: &[
        power(0.84958959, 1, 0.25, 0),
        power(-2.028566, 1, 1.25, 0),
        power(0.03757012, 1, 1.5, 0),
        power(0.06081274, 3, 0.25, 0),
        power(0.000204315, 7, 0.875, 0),
        power(0.066043135, 1, 2.375, 1),
        power(0.42974178, 2, 2.0, 1),
        power(0.004085874, 5, 2.125, 1),
        power(-0.25316, 1, 3.5, 2),
        power(0.02068683, 1, 6.5, 2),
        power(-0.041815041, 4, 4.75, 2),
        power(-0.02051974, 2, 12.5, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [10.0562758325008, -4.3264815136155, 3.0],
        modes: &[[2.3797, 0.7244757547603], [11.213, 2.8461547508438], [8.1824, 6.1886224375787]],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.4770, -0.9375, -0.0753, 0.0150], amplitude: 1.1115, packing: 0.9979, refinement: &[] },
        Estimate { dilute: [3.4443, -1.8918, -0.2638, 0.3858], amplitude: 0.9062, packing: 0.9861, refinement: &[] },
        Enhancement::typical(0.2689, 0.623, 637.7),
    )),
    // VDI Heat Atlas
    surface_tension: SurfaceTension { temperature: 425.15, terms: &[(0.05629, 1.24878)] },
    range: Range { min_temperature: 164.25, max_temperature: 426.0, max_pressure: 10e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 164.25, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

//! cis-2-Butene, by a published equation of state. Not standard data.

use super::Fluid;
use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 56.10632e-3;

pub const DATA: FluidData = FluidData {
    number: 11,
    name: "cis-2-butene",
    aliases: &[
        "cis-butene",
        "cis-butene-2",
        "cis-but-2-ene",
        "c2butene",
        "cis-C4H8",
        "590-18-1",
        "цис-бутен-2",
        "цис-2-бутен",
        "цис-бутен",
    ],
    source: Source::Paper("Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173"),
    analogue: Some(Fluid::Butane),
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 134.3,
    fusion_enthalpy: 7310.0,
    reducing: CriticalPoint { temperature: 435.75, pressure: 4.236e6, density: 4244.0 * MOLAR_MASS },
    terms: &[
        power(0.77827, 1, 0.12, 0),
        power(-2.8064, 1, 1.3, 0),
        power(1.003, 1, 1.74, 0),
        power(0.013762, 2, 2.1, 0),
        power(0.085514, 3, 0.28, 0),
        power(0.00021268, 7, 0.69, 0),
        power(0.22962, 2, 0.75, 1),
        power(-0.072442, 5, 2.0, 1),
        power(-0.23722, 1, 4.4, 2),
        power(-0.074071, 4, 4.7, 2),
        power(-0.026547, 3, 15.0, 3),
        power(0.012032, 4, 14.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [0.2591542, 2.4189888, 2.9687],
        modes: &[
            [3.2375, 248.0 / 435.75],
            [7.0437, 1183.0 / 435.75],
            [11.414, 2092.0 / 435.75],
            [7.3722, 4397.0 / 435.75],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.4038, -0.9074, -0.0597, -0.0048], amplitude: 1.0973, packing: 0.9471, refinement: &[] },
        Estimate { dilute: [3.3825, -1.9330, -0.2166, 0.3922], amplitude: 0.8625, packing: 0.9660, refinement: &[] },
        Enhancement::typical(0.2755, 0.636, 653.6),
    )),
    // Mulero and Cachadiña (2014)
    surface_tension: SurfaceTension { temperature: 435.75, terms: &[(0.05903, 1.246)] },
    range: Range { min_temperature: 134.3, max_temperature: 525.0, max_pressure: 50e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 134.3, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

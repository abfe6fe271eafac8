//! n-Octane, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 114.22852e-3;

pub const DATA: FluidData = FluidData {
    number: 26,
    name: "n-octane",
    aliases: &["octane", "nC8H18", "nC8", "111-65-9", "октан", "н-октан", "н-С8Н18", "н-С8"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 216.37,
    fusion_enthalpy: 20730.0,
    reducing: CriticalPoint { temperature: 569.32, pressure: 2.4978e6, density: 2056.404127 * MOLAR_MASS },
    terms: &[
        power(1.0722544875633, 1, 0.25, 0),
        power(-2.4632951172003, 1, 1.125, 0),
        power(0.65386674054928, 1, 1.5, 0),
        power(-0.36324974085628, 2, 1.375, 0),
        power(0.12713269626764, 3, 0.25, 0),
        power(0.0003071357277793, 7, 0.875, 0),
        power(0.5265685698754, 2, 0.625, 1),
        power(0.019362862857653, 5, 1.75, 1),
        power(-0.58939426849155, 1, 3.625, 2),
        power(-0.14069963991934, 4, 3.625, 2),
        power(-0.0078966330500036, 3, 14.5, 3),
        power(0.0033036597968109, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [21.309564010115, -7.1048750963249, 3.000013711033],
        modes: &[
            [15.6865716927064, 0.5582870793227],
            [33.8030544908925, 2.8632895383967],
            [-33.8030544908925, 5.7265790767934],
            [48.1733201676547, 5.9476919834188],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3738, -0.9620, -0.0672, 0.0367], amplitude: 1.0905, packing: 1.0074, refinement: &[] },
        Estimate { dilute: [3.6735, -1.8220, -0.3666, 0.3367], amplitude: 0.3815, packing: 1.1977, refinement: &[] },
        Enhancement::typical(0.2566, 0.810, 854.0),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension {
        temperature: 569.32,
        terms: &[(0.34338, 1.6607), (-0.50634, 1.9632), (0.2238, 2.3547)],
    },
    range: Range { min_temperature: 216.37, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 216.37, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

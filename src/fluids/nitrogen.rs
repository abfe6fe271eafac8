//! Nitrogen, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 28.0134e-3;

pub const DATA: FluidData = FluidData {
    number: 17,
    name: "nitrogen",
    aliases: &["N2", "R728", "7727-37-9", "азот"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 63.151,
    fusion_enthalpy: 710.0,
    reducing: CriticalPoint { temperature: 126.192, pressure: 3.3958e6, density: 11183.9 * MOLAR_MASS },
    terms: &[
        power(0.59889711801201, 1, 0.125, 0),
        power(-1.6941557480731, 1, 1.125, 0),
        power(0.24579736191718, 2, 0.375, 0),
        power(-0.23722456755175, 2, 1.125, 0),
        power(0.017954918715141, 4, 0.625, 0),
        power(0.014592875720215, 4, 1.5, 0),
        power(0.10008065936206, 1, 0.625, 1),
        power(0.73157115385532, 1, 2.625, 1),
        power(-0.88372272336366, 1, 2.75, 1),
        power(0.31887660246708, 2, 2.125, 1),
        power(0.20766491728799, 3, 2.0, 1),
        power(-0.019379315454158, 6, 1.75, 1),
        power(-0.16936641554983, 2, 4.5, 2),
        power(0.13546846041701, 3, 4.75, 2),
        power(-0.033066712095307, 3, 5.0, 2),
        power(-0.060690817018557, 4, 4.0, 2),
        power(0.012797548292871, 4, 4.5, 2),
        power(0.0058743664107299, 2, 7.5, 3),
        power(-0.018451951971969, 3, 14.0, 3),
        power(0.0047226622042472, 4, 11.5, 3),
        power(-0.0052024079680599, 5, 26.0, 6),
        power(0.043563505956635, 6, 28.0, 6),
        power(-0.036251690750939, 6, 30.0, 6),
        power(-0.0028974026866543, 7, 16.0, 6),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [10.2623661042473, -8.2711461021055, 2.5003214272776],
        modes: &[
            [0.1373206275997, 10.5036452390009],
            [-0.1466006700125, 10.7861354127045],
            [0.1466006700125, 21.5722708254089],
            [0.9006641163263, 27.5779764168885],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate {
            dilute: [2.1306, -0.9830, -0.1549, -0.0246],
            amplitude: 0.6987,
            packing: 1.0582,
            refinement: &[
                [0.0735, 0.3007, 0.3103],
                [-0.1806, 0.5361, 1.0645],
                [-0.3723, -0.5596, -0.2723],
                [-0.5107, -0.7654, 0.3750],
            ],
        },
        Estimate {
            dilute: [2.4736, -1.0251, -0.1831, -0.0479],
            amplitude: 1.0539,
            packing: 1.0531,
            refinement: &[
                [0.0182, -0.0498, -0.1731],
                [0.0162, 0.2983, 0.3924],
                [-0.2811, 0.0485, -0.3744],
                [0.1051, 0.2832, -0.3307],
            ],
        },
        Enhancement::typical(0.2894, 0.463, 189.3),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 126.192, terms: &[(0.02898, 1.246)] },
    range: Range { min_temperature: 63.151, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 63.151, max_temperature: 1000.0, max_pressure: 200e6 },
    // Span and others (2000)
    melting: &[MeltingPiece { temperature: 63.151, pressure: 12523.0, terms: &[(160276993.03, 1.78963)] }],
};

//! Carbon dioxide, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 44.0095e-3;

pub const DATA: FluidData = FluidData {
    number: 18,
    name: "carbon-dioxide",
    aliases: &["CO2", "R744", "124-38-9", "диоксид углерода", "двуокись углерода", "углекислый газ"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 216.592,
    fusion_enthalpy: 9020.0,
    reducing: CriticalPoint { temperature: 304.1282, pressure: 7.3773e6, density: 10624.978698 * MOLAR_MASS },
    terms: &[
        power(0.52646564804653, 1, 0.0, 0),
        power(-1.4995725042592, 1, 1.25, 0),
        power(0.27329786733782, 2, 1.625, 0),
        power(0.12949500022786, 3, 0.375, 0),
        power(0.15404088341841, 3, 0.375, 1),
        power(-0.58186950946814, 3, 1.375, 1),
        power(-0.18022494838296, 4, 1.125, 1),
        power(-0.095389904072812, 5, 1.375, 1),
        power(-0.0080486819317679, 6, 0.125, 1),
        power(-0.03554775127309, 6, 1.625, 1),
        power(-0.28079014882405, 1, 3.75, 2),
        power(-0.082435890081677, 4, 3.5, 2),
        power(0.010832427979006, 1, 7.5, 3),
        power(-0.0067073993161097, 1, 8.0, 3),
        power(-0.0046827907600524, 3, 6.0, 3),
        power(-0.028359911832177, 3, 16.0, 3),
        power(0.019500174744098, 4, 11.0, 3),
        power(-0.21609137507166, 5, 24.0, 5),
        power(0.43772794926972, 5, 26.0, 5),
        power(-0.22130790113593, 5, 28.0, 5),
        power(0.015190189957331, 5, 24.0, 6),
        power(-0.0153809489533, 5, 26.0, 6),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [8.3730266004517, -3.7045240234893, 2.5000314259522],
        modes: &[
            [2.0445293441604, 6.0455163315996],
            [-1.0604448465759, 5.688850951671],
            [1.0604448465759, 11.3777019033421],
            [2.0336692945265, 3.1799287274248],
            [0.0139300636649, 2.2431921801398],
            [-0.0139300636649, 4.4863843602796],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate {
            dilute: [2.7202, -0.9659, -0.1280, -0.0139],
            amplitude: 1.1741,
            packing: 1.0769,
            refinement: &[
                [0.0007, 0.0036, 0.1795],
                [0.3486, 1.5785, 4.0860],
                [-0.9487, -3.0044, -0.1962],
                [-0.6999, 1.2262, 0.2675],
            ],
        },
        Estimate {
            dilute: [2.8355, -1.3717, -0.0536, 0.1031],
            amplitude: 1.5190,
            packing: 1.0157,
            refinement: &[
                [0.0234, 0.1448, 0.1594],
                [0.1510, 0.2049, 0.7061],
                [-0.6564, -0.0260, -0.1516],
                [-0.4728, 1.2726, -0.0058],
            ],
        },
        Enhancement::typical(0.2746, 0.425, 456.2),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 304.128, terms: &[(0.07863, 1.254)] },
    range: Range { min_temperature: 216.592, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 216.592, max_temperature: 1000.0, max_pressure: 200e6 },
    // Span and Wagner (1996), with the powers of T/T0 − 1 multiplied out
    melting: &[MeltingPiece {
        temperature: 216.592,
        pressure: 517950.0,
        terms: &[(-1116378863.82, 1.0), (1064625144.435, 2.0)],
    }],
};

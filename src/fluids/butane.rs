//! n-Butane: GOST R 8.952-2018, annex A.

use super::data::uncertainty::*;
use super::data::*;

pub const DATA: FluidData = FluidData {
    number: 2,
    name: "n-butane",
    aliases: &[
        "butane",
        "nbutane",
        "nC4H10",
        "n-C4H10",
        "nC4",
        "R600",
        "R-600",
        "106-97-8",
        "бутан",
        "н-бутан",
        "н-С4Н10",
        "н-С4",
    ],
    source: Source::Standard { designation: "GOST R 8.952-2018", uncertainty: &UNCERTAINTY },
    analogue: None,
    successor: None,
    // Table A.1
    molar_mass: 58.1222e-3,
    gas_constant: 143.05157,
    triple_temperature: 134.895,
    // Not from the standard.
    fusion_enthalpy: 4660.0,
    reducing: CriticalPoint { temperature: 425.125, pressure: 3.796e6, density: 228.0 },
    // Table A.2
    terms: &[
        power(2.5536998241635, 1, 0.5, 0),
        power(-4.4585951806696, 1, 1.0, 0),
        power(0.82425886369063, 1, 1.5, 0),
        power(0.11215007011442, 2, 0.0, 0),
        power(-0.035910933680333, 3, 0.5, 0),
        power(0.016790508518103, 4, 0.5, 0),
        power(0.032734072508724, 4, 0.75, 0),
        power(0.95571232982005, 1, 2.0, 1),
        power(-1.0003385753419, 1, 2.5, 1),
        power(0.085581548803855, 2, 2.5, 1),
        power(-0.025147918369616, 7, 1.5, 1),
        power(-0.0015202958578918, 8, 1.0, 1),
        power(0.004706068232642, 8, 1.5, 1),
        power(-0.097845414174006, 1, 4.0, 2),
        power(-0.04831790415876, 2, 7.0, 2),
        power(0.17841271865468, 3, 3.0, 2),
        power(0.018173836739334, 3, 7.0, 2),
        power(-0.11399068074953, 4, 3.0, 2),
        power(0.019329896666669, 5, 1.0, 2),
        power(0.001157587740101, 5, 6.0, 2),
        power(0.00015253808698116, 10, 0.0, 2),
        power(-0.043688558458471, 2, 6.0, 3),
        power(-0.0082403190629989, 6, 13.0, 3),
        gaussian(-0.028390056949441, 1, 2.0, [10.0, 150.0, 0.85, 1.16]),
        gaussian(0.0014904666224681, 2, 0.0, [10.0, 200.0, 1.0, 1.13]),
    ],
    // Table A.3
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [12.54882924, -5.46976878, 3.24680487],
        modes: &[
            [5.54913289, 0.7748404445],
            [11.4648996, 3.3406025522],
            [7.59987584, 4.9705130961],
            [9.66033239, 9.9755537783],
        ],
        enthalpy_offset: 956.35e3,
        entropy_offset: 5.3277e3,
    }),
    transport: Some(Transport {
        viscosity: Viscosity::Virial(VirialViscosity {
            // Table A.4
            dilute_factor: 1054.6549635209,
            collision: [4.6147656002208, 0.4574318591039, 0.030851104723224],
            // Table A.5
            initial_density: InitialDensity {
                factor: 0.489736312734,
                series: [
                    -19.572881,
                    198.887362343,
                    -831.76420912,
                    1832.18450345,
                    -2265.10439059,
                    1513.48864395,
                    -432.819866497,
                ],
                tail: [5.19698852489, -0.038657929155],
            },
            // Table A.6
            terms: &[
                viscosity_term(2.3460864383872, 2, 2.0),
                viscosity_term(0.78632175809804, 5, 2.0),
                viscosity_term(15.823593499816, 0, 2.5),
                viscosity_term(-9.4670516989296, 0, 3.0),
                viscosity_term(1.051149627634, 0, 5.0),
                viscosity_term(-0.019355799491084, 4, 7.5),
                viscosity_term(0.00014895031937816, 5, 10.0),
            ],
            dense: 1.228034236357e-3,
            critical: [[1.2790911462043, 30.0, 220.0], [0.25581822924086, 5.0, 400.0]],
        }),
        conductivity: Some(Conductivity {
            background: Background::Polynomial(PolynomialBackground {
                temperature: 425.12,
                density: 227.8,
                // Table A.7
                dilute: [1.62676, 0.975703, 28.9887],
                // Table A.8
                excess: [
                    [-30.4337, 41.8357],
                    [165.82, -147.163],
                    [-148.144, 133.542],
                    [52.55, -48.5489],
                    [-6.29367, 6.44307],
                ],
            }),
            // Table A.1
            enhancement: Enhancement {
                critical_compressibility: 0.273767622,
                length_amplitude: 0.194,
                susceptibility_amplitude: 0.0496,
                cutoff_length: 0.87535,
                reference_temperature: 637.68,
                amplitude_ratio: 1.03,
                length_exponent: 0.63 / 1.239,
            },
        }),
        // Table V.1 has no blank cells
        viscosity_printed: &[(135.0, 70e6)],
        conductivity_printed: &[(135.0, 70e6)],
    }),
    // Not in the standard: Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 425.125, terms: &[(0.05138, 1.209)] },
    range: Range { min_temperature: 135.0, max_temperature: 600.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 134.895, max_temperature: 1000.0, max_pressure: 200e6 },
    // Bücker and Wagner (2006)
    melting: &[MeltingPiece { temperature: 134.895, pressure: 0.653, terms: &[(0.653 * 5.585582364e8, 2.206)] }],
};

/// Expanded uncertainties in per cent: GOST R 8.952-2018, tables B.2 and V.1.
///
/// The standard prints no formulas for them. Its figures for h and s, and for density at 424 K, are
/// those of equations (39) to (41) of the propane standard.
const UNCERTAINTY: Figures = Figures {
    kind: UncertaintyKind::Expanded95,
    saturation_pressure: &[
        (135.0, 0.02),
        (150.0, 0.02),
        (200.0, 0.02),
        (250.0, 0.02),
        (300.0, 0.02),
        (350.0, 0.40),
        (400.0, 0.40),
        (424.0, 0.50),
    ],
    covers_saturation: true,
    gap: None,
    near_critical_pressure: Some(0.5),
    density: Rule::ControlPoints(&DENSITY),
    enthalpy: Rule::FromDensity,
    entropy: Rule::FromDensity,
    cv: Rule::ControlPoints(&HEAT_CAPACITY),
    cp: Rule::ControlPoints(&HEAT_CAPACITY),
    speed_of_sound: Rule::ControlPoints(&SPEED_OF_SOUND),
    viscosity: Rule::ControlPoints(&VISCOSITY),
    conductivity: Rule::ControlPoints(&CONDUCTIVITY),
};

/// Table B.2, K.
#[rustfmt::skip]
const SATURATION_TEMPERATURES: &[f64] = &[135.0, 150.0, 200.0, 250.0, 300.0, 350.0, 400.0, 424.0];

/// Table V.1, MPa.
#[rustfmt::skip]
const ISOBARS: &[f64] = &[0.1, 30.0, 70.0];

#[rustfmt::skip]
const DENSITY: ControlPoints = ControlPoints {
    saturation_temperatures: SATURATION_TEMPERATURES,
    liquid: &[0.02, 0.02, 0.02, 0.02, 0.02, 0.40, 0.40, EQUATION_39],
    vapor: &[0.02, 0.02, 0.02, 0.02, 0.02, 0.40, 0.40, EQUATION_39],
    single_phase: Grid { isobars: ISOBARS, isotherms: &[
        (135.0, &[0.02]),
        (200.0, &[0.02, 0.10, 0.10]),
        (300.0, &[0.02, 0.40, 0.40]),
        (400.0, &[0.20, 0.40, 0.40]),
        (500.0, &[0.20, 0.40, 0.40]),
        (600.0, &[0.50, 1.00, 1.00]),
    ] },
};

#[rustfmt::skip]
const HEAT_CAPACITY: ControlPoints = ControlPoints {
    saturation_temperatures: SATURATION_TEMPERATURES,
    liquid: &[1.0, 1.0, 1.0, 1.0, 1.0, 3.0, 3.0, 5.0],
    vapor: &[2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 5.0],
    single_phase: Grid { isobars: ISOBARS, isotherms: &[
        (135.0, &[1.0]),
        (200.0, &[1.0, 1.0, 5.0]),
        (300.0, &[2.0, 1.0, 5.0]),
        (400.0, &[0.5, 3.0, 5.0]),
        (500.0, &[0.5, 3.0, 5.0]),
        (600.0, &[0.5, 3.0, 5.0]),
    ] },
};

#[rustfmt::skip]
const SPEED_OF_SOUND: ControlPoints = ControlPoints {
    saturation_temperatures: SATURATION_TEMPERATURES,
    liquid: &[1.00, 1.00, 0.50, 0.50, 0.50, 0.50, 4.00, 4.00],
    vapor: &[1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 4.00, 4.00],
    single_phase: Grid { isobars: ISOBARS, isotherms: &[
        (135.0, &[1.00]),
        (200.0, &[0.50, 0.50, 1.00]),
        (300.0, &[1.00, 0.50, 0.50]),
        (400.0, &[0.20, 2.00, 2.00]),
        (500.0, &[0.20, 2.00, 2.00]),
        (600.0, &[0.20, 2.00, 2.00]),
    ] },
};

#[rustfmt::skip]
const VISCOSITY: ControlPoints = ControlPoints {
    saturation_temperatures: SATURATION_TEMPERATURES,
    liquid: &[4.0, 4.0, 4.0, 4.0, 4.0, 4.0, 4.0, 4.0],
    vapor: &[6.0, 6.0, 6.0, 6.0, 1.5, 1.5, 1.5, 1.5],
    single_phase: Grid { isobars: ISOBARS, isotherms: &[
        (135.0, &[6.0]),
        (200.0, &[4.0, 4.0, 6.0]),
        (300.0, &[0.5, 4.0, 6.0]),
        (400.0, &[0.5, 4.0, 6.0]),
        (500.0, &[0.5, 6.0, 6.0]),
        (600.0, &[0.5, 8.0, 6.0]),
    ] },
};

#[rustfmt::skip]
const CONDUCTIVITY: ControlPoints = ControlPoints {
    saturation_temperatures: SATURATION_TEMPERATURES,
    liquid: &[3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 5.0],
    vapor: &[5.0, 5.0, 5.0, 5.0, 3.0, 3.0, 3.0, 5.0],
    single_phase: Grid { isobars: ISOBARS, isotherms: &[
        (135.0, &[5.0]),
        (200.0, &[5.0, 3.0, 3.0]),
        (300.0, &[5.0, 3.0, 3.0]),
        (400.0, &[5.0, 3.0, 3.0]),
        (500.0, &[5.0, 3.0, 3.0]),
        (600.0, &[5.0, 3.0, 3.0]),
    ] },
};

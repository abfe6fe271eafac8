//! Propane: GOST R 8.938-2017, annex A.

use super::data::uncertainty::*;
use super::data::*;

pub const DATA: FluidData = FluidData {
    number: 1,
    name: "propane",
    aliases: &["n-propane", "C3H8", "C3", "R290", "R-290", "74-98-6", "пропан"],
    source: Source::Standard { designation: "GOST R 8.938-2017", uncertainty: &UNCERTAINTY },
    analogue: None,
    successor: None,
    // Table A.1
    molar_mass: 44.09562e-3,
    gas_constant: 188.5555,
    triple_temperature: 85.525,
    // Not from the standard.
    fusion_enthalpy: 3500.0,
    reducing: CriticalPoint { temperature: 369.89, pressure: 4.2512e6, density: 220.4781 },
    // Table A.2
    terms: &[
        power(0.042910051, 4, 1.0, 0),
        power(1.7313671, 1, 0.33, 0),
        power(-2.4516524, 1, 0.8, 0),
        power(0.34157466, 2, 0.43, 0),
        power(-0.46047898, 2, 0.9, 0),
        power(-0.66847295, 1, 2.46, 1),
        power(0.20889705, 3, 2.09, 1),
        power(0.19421381, 6, 0.88, 1),
        power(-0.22917851, 6, 1.09, 1),
        power(-0.60405866, 2, 3.25, 2),
        power(0.066680654, 3, 4.62, 2),
        gaussian(0.017534618, 1, 0.76, [0.963, 2.33, 1.283, 0.684]),
        gaussian(0.33874242, 1, 2.5, [1.977, 3.47, 0.6936, 0.829]),
        gaussian(0.22228777, 1, 2.75, [1.917, 3.15, 0.788, 1.419]),
        gaussian(-0.23219062, 2, 3.05, [2.307, 3.19, 0.473, 0.817]),
        gaussian(-0.09220694, 2, 2.55, [2.546, 0.92, 0.8577, 1.5]),
        gaussian(-0.47575718, 4, 8.4, [3.28, 18.8, 0.271, 1.426]),
        gaussian(-0.017486824, 1, 6.75, [14.6, 547.8, 0.948, 1.093]),
    ],
    // Table A.3
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [-4.970583, 4.29352, 3.0],
        modes: &[[3.043, 1.062478], [5.874, 3.344237], [9.337, 5.363757], [7.922, 11.762957]],
        enthalpy_offset: 324.794e3,
        entropy_offset: 3.294825e3,
    }),
    transport: Some(Transport {
        viscosity: Viscosity::Exponential(ExponentialViscosity {
            temperature: 369.825,
            density: 220.49,
            // Table A.4
            dilute: [-0.603254473, 6.06748845, -25.4677194, 57.2408282, -70.928419, 44.5672908, 0.0, 0.0, -0.842908531],
            // Table A.5
            terms: &[
                viscosity_term(-0.784758448, 0, 1.0),
                viscosity_term(1.76354031, 1, 1.0),
                viscosity_term(-0.269694393, 2, 1.0),
                viscosity_term(-0.402359278, 4, 1.0),
                viscosity_term(1.08475218, 0, 2.0),
                viscosity_term(-0.605967615, 1, 2.0),
                viscosity_term(0.561917556, 4, 2.0),
                viscosity_term(-0.495818159, 0, 3.0),
                viscosity_term(-0.271260217, 4, 3.0),
                viscosity_term(0.185501572, 0, 4.0),
                viscosity_term(0.0424528132, 1, 4.0),
                viscosity_term(0.0552155353, 4, 4.0),
                viscosity_term(-0.0336444805, 0, 5.0),
                viscosity_term(-0.00398715718, 4, 5.0),
                viscosity_term(-8.04267347e-6, 5, 5.0),
            ],
        }),
        conductivity: Some(Conductivity {
            background: Background::Polynomial(PolynomialBackground {
                temperature: 369.82,
                density: 220.3,
                // Table A.6
                dilute: [-1.24778, 8.16371, 19.9374],
                // Table A.7
                excess: [
                    [-36.95, 48.2798],
                    [148.658, -135.636],
                    [-119.986, 117.588],
                    [41.2431, -43.6911],
                    [-4.86905, 6.16079],
                ],
            }),
            // Table A.1
            enhancement: Enhancement {
                critical_compressibility: 0.276461261,
                length_amplitude: 0.194,
                susceptibility_amplitude: 0.09261595,
                cutoff_length: 0.6480458,
                reference_temperature: 554.73,
                amplitude_ratio: 1.03,
                length_exponent: 0.63 / 1.239,
            },
        }),
        // The last cells that table V.1 fills
        viscosity_printed: &[
            (90.0, 35e6),
            (100.0, 45e6),
            (110.0, 50e6),
            (130.0, 60e6),
            (160.0, 70e6),
            (170.0, 80e6),
            (190.0, 90e6),
            (200.0, 100e6),
        ],
        conductivity_printed: &[(90.0, 70e6)],
    }),
    // Not in the standard: Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 369.89, terms: &[(0.05334, 1.235), (-0.01748, 4.404)] },
    range: Range { min_temperature: 86.0, max_temperature: 700.0, max_pressure: 100e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 85.525, max_temperature: 1000.0, max_pressure: 200e6 },
    // Reeves, Scott and Babb (1964)
    melting: &[MeltingPiece { temperature: 85.525, pressure: 1.72e-4, terms: &[(718e6, 1.283)] }],
};

/// Expanded uncertainties in per cent: GOST R 8.938-2017, section 4 and tables B.2 and V.1.
const UNCERTAINTY: Figures = Figures {
    kind: UncertaintyKind::Expanded95,
    // Table B.2, by the ends of its two runs of equal figures.
    saturation_pressure: &[(86.0, 0.02), (350.0, 0.02), (360.0, 0.04), (369.0, 0.04)],
    covers_saturation: true,
    gap: None,
    near_critical_pressure: Some(0.04),
    density: Rule::Zones(DENSITY),
    enthalpy: Rule::FromDensity,
    entropy: Rule::FromDensity,
    cv: Rule::Zones(HEAT_CAPACITY),
    cp: Rule::Zones(HEAT_CAPACITY),
    speed_of_sound: Rule::Zones(SPEED_OF_SOUND),
    viscosity: Rule::ControlPoints(&VISCOSITY),
    conductivity: Rule::Zones(CONDUCTIVITY),
};

/// Table 1.
const DENSITY: &[Zone] = &[
    Zone::new(Region::Liquid, 0.01).up_to_kelvin(350.0),
    Zone::new(Region::Gas, 0.03).up_to_kelvin(350.0),
    Zone::new(Region::Any, 0.1).up_to_kelvin(500.0).up_to_mpa(10.0),
    Zone::new(Region::Any, 0.01).up_to_kelvin(500.0),
    Zone::new(Region::Any, 0.3),
];

/// Section 4; the near-critical figure is table B.2's at 369 K.
const HEAT_CAPACITY: &[Zone] = &[
    Zone::new(Region::NearCritical, 5.0),
    Zone::new(Region::Liquid, 2.0),
    Zone::new(Region::Gas, 1.0),
    Zone::new(Region::Any, 5.0),
];

/// Table 2; the near-critical figure is table B.2's at 369 K. Up to 1 MPa table V.1 overrules
/// table 2: it has 2 % from 350 to 400 K, and 0.01 % as far as 700 K.
const SPEED_OF_SOUND: &[Zone] = &[
    Zone::new(Region::NearCritical, 3.0),
    Zone::new(Region::Liquid, 0.03).at_least_kelvin(260.0),
    Zone::new(Region::Liquid, 0.1),
    Zone::new(Region::Gas, 0.01).up_to_kelvin(300.0),
    Zone::new(Region::Supercritical, 0.03).up_to_kelvin(420.0),
    Zone::new(Region::Any, 2.0).up_to_kelvin(420.0),
    Zone::new(Region::Any, 0.01).up_to_mpa(1.0),
    Zone::new(Region::Any, 2.0),
];

/// Section 4, which gives 4 to 5 % above the critical temperature; table V.1 has 4 % up to 600 K.
const CONDUCTIVITY: &[Zone] = &[
    Zone::new(Region::NearCritical, 6.0),
    Zone::new(Region::Liquid, 1.2),
    Zone::new(Region::Gas, 3.7),
    Zone::new(Region::Any, 4.0).up_to_kelvin(600.0),
    Zone::new(Region::Any, 5.0),
];

/// Table B.2, K.
#[rustfmt::skip]
const SATURATION_TEMPERATURES: &[f64] = &[
    90.0, 100.0, 110.0, 120.0, 130.0, 140.0, 150.0, 160.0, 170.0, 180.0, 190.0, 200.0, 210.0, 220.0,
    230.0, 240.0, 250.0, 260.0, 270.0, 280.0, 290.0, 300.0, 310.0, 320.0, 330.0, 340.0, 350.0, 360.0,
    365.0, 366.0, 367.0, 368.0, 369.0,
];

/// Table V.1, MPa.
#[rustfmt::skip]
const ISOBARS: &[f64] = &[
    0.1, 0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0, 15.0, 20.0, 25.0, 30.0, 35.0,
    40.0, 45.0, 50.0, 60.0, 70.0, 80.0, 90.0, 100.0,
];

#[rustfmt::skip]
const VISCOSITY: ControlPoints = ControlPoints {
    saturation_temperatures: SATURATION_TEMPERATURES,
    liquid: &[
        4.3, 4.0, 3.7, 3.5, 3.4, 3.2, 3.0, 2.9, 2.7, 2.6, 2.4, 2.2, 2.0, 1.8, 1.6, 1.5, 1.3,
        1.1, 1.0, 0.8, 0.7, 0.7, 0.8, 0.8, 0.8, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 1.0, 1.0,
    ],
    vapor: &[
        3.8, 3.7, 3.5, 3.3, 3.2, 3.0, 2.8, 2.6, 2.5, 2.3, 2.1, 2.0, 1.8, 1.7, 1.5, 1.4, 1.2,
        1.1, 1.0, 1.0, 0.9, 0.9, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.1, 1.1,
    ],
    single_phase: Grid { isobars: ISOBARS, isotherms: &[
        ( 90.0, &[4.3, 4.3, 4.3, 4.3, 4.3, 4.3, 4.3, 4.3, 4.3, 4.4, 4.4, 4.4, 4.5, 4.7]),
        (100.0, &[4.0, 4.0, 4.0, 4.0, 4.0, 3.9, 3.9, 3.9, 4.0, 4.0, 4.1, 4.1, 4.2, 4.3, 4.5, 4.8]),
        (110.0, &[3.7, 3.7, 3.7, 3.7, 3.7, 3.7, 3.7, 3.7, 3.8, 3.9, 3.9, 4.0, 4.1, 4.2, 4.3, 4.5, 4.7]),
        (120.0, &[3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.6, 3.6, 3.7, 3.8, 3.9, 4.0, 4.1, 4.2, 4.3, 4.6]),
        (130.0, &[3.4, 3.4, 3.4, 3.3, 3.3, 3.3, 3.3, 3.3, 3.4, 3.4, 3.5, 3.6, 3.7, 3.8, 4.0, 4.2, 4.4, 4.9]),
        (140.0, &[3.2, 3.2, 3.2, 3.2, 3.1, 3.1, 3.1, 3.1, 3.1, 3.2, 3.3, 3.3, 3.5, 3.6, 3.7, 3.9, 4.1, 4.7]),
        (150.0, &[3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.0, 3.1, 3.2, 3.4, 3.5, 3.7, 3.9, 4.4]),
        (160.0, &[2.9, 2.9, 2.9, 2.9, 2.8, 2.8, 2.8, 2.8, 2.8, 2.8, 2.9, 2.9, 3.0, 3.2, 3.3, 3.5, 3.7, 4.2, 4.7]),
        (170.0, &[2.7, 2.7, 2.7, 2.7, 2.7, 2.7, 2.7, 2.7, 2.7, 2.7, 2.7, 2.8, 2.9, 3.0, 3.1, 3.3, 3.4, 3.9, 4.4, 5.0]),
        (180.0, &[2.6, 2.6, 2.6, 2.6, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.2, 3.6, 4.0, 4.6]),
        (190.0, &[2.4, 2.4, 2.4, 2.4, 2.4, 2.4, 2.4, 2.3, 2.3, 2.3, 2.4, 2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.3, 3.7, 4.1, 4.7]),
        (200.0, &[2.2, 2.2, 2.2, 2.2, 2.2, 2.2, 2.2, 2.2, 2.2, 2.2, 2.2, 2.2, 2.3, 2.4, 2.5, 2.6, 2.7, 3.0, 3.3, 3.7, 4.2, 4.7]),
        (250.0, &[1.2, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.4, 1.4, 1.5, 1.7, 1.9, 2.1, 2.4, 2.7]),
        (300.0, &[0.4, 0.6, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 1.1, 1.3, 1.6, 1.9, 2.3]),
        (350.0, &[0.4, 0.5, 0.6, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 1.0, 1.2, 1.4, 1.7, 2.1, 2.5]),
        (370.0, &[0.4, 0.5, 0.6, 0.8, 1.0, 1.0, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 1.0, 1.0, 1.2, 1.5, 1.8, 2.1, 2.5]),
        (400.0, &[0.4, 0.4, 0.5, 0.8, 0.9, 1.0, 1.0, 0.9, 0.8, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 1.0, 1.0, 1.2, 1.5, 1.8, 2.2, 2.6]),
        (450.0, &[0.4, 0.4, 0.5, 0.7, 0.9, 1.0, 1.0, 1.0, 0.9, 0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 0.9, 1.0, 1.2, 1.5, 1.8, 2.2, 2.6]),
        (500.0, &[0.4, 0.4, 0.5, 0.7, 0.8, 0.9, 1.0, 1.0, 0.9, 0.8, 0.9, 0.9, 0.9, 0.9, 0.9, 1.0, 1.0, 1.2, 1.5, 1.8, 2.2, 2.6]),
        (550.0, &[0.4, 0.4, 0.5, 0.7, 0.8, 0.9, 1.0, 1.0, 0.9, 0.8, 0.9, 0.9, 0.9, 0.9, 0.9, 1.0, 1.0, 1.2, 1.5, 1.8, 2.2, 2.6]),
        (600.0, &[0.4, 0.4, 0.5, 0.6, 0.8, 0.9, 1.0, 1.1, 1.2, 1.2, 1.2, 1.3, 1.3, 1.4, 1.4, 1.4, 1.5, 1.6, BLANK, 2.0, 2.3, 2.7]),
        (650.0, &[0.4, 0.4, 0.5, 0.6, 0.8, 0.9, 1.0, 1.1, 1.2, 1.2, 1.2, 1.3, 1.3, 1.4, 1.4, 1.4, 1.5, 1.6, 1.7, 2.0, 2.3, 2.7]),
        (700.0, &[0.4, 0.4, 0.5, 0.6, 0.8, 0.9, 1.1, 1.3, 1.4, 1.6, 1.7, 1.8, 1.9, 1.9, 2.0, 2.0, 2.1, 2.2, 2.3, 2.4, 2.6, 2.9]),
    ] },
};

//! Isobutane, by a published equation of state. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 58.1222e-3;

pub const DATA: FluidData = FluidData {
    number: 5,
    name: "isobutane",
    aliases: &[
        "i-butane",
        "2-methylpropane",
        "isobutan",
        "iC4H10",
        "iC4",
        "R600a",
        "75-28-5",
        "изобутан",
        "и-бутан",
        "i-бутан",
        "изо-С4Н10",
        "и-С4Н10",
        "и-С4",
    ],
    source: Source::Paper("Buecker and Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929"),
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 113.73,
    fusion_enthalpy: 4540.0,
    reducing: CriticalPoint { temperature: 407.81, pressure: 3.629e6, density: 3879.756788283995 * MOLAR_MASS },
    terms: &[
        power(2.0686820727966, 1, 0.5, 0),
        power(-3.6400098615204, 1, 1.0, 0),
        power(0.51968754427244, 1, 1.5, 0),
        power(0.17745845870123, 2, 0.0, 0),
        power(-0.12361807851599, 3, 0.5, 0),
        power(0.045145314010528, 4, 0.5, 0),
        power(0.03047647996598, 4, 0.75, 0),
        power(0.75508387706302, 1, 2.0, 1),
        power(-0.85885381015629, 1, 2.5, 1),
        power(0.036324009830684, 2, 2.5, 1),
        power(-0.01954879945055, 7, 1.5, 1),
        power(-0.004445239290496, 8, 1.0, 1),
        power(0.004641076366646, 8, 1.5, 1),
        power(-0.071444097992825, 1, 4.0, 2),
        power(-0.080765060030713, 2, 7.0, 2),
        power(0.15560460945053, 3, 3.0, 2),
        power(0.0020318752160332, 3, 7.0, 2),
        power(-0.10624883571689, 4, 3.0, 2),
        power(0.039807690546305, 5, 1.0, 2),
        power(0.016371431292386, 5, 6.0, 2),
        power(0.00053212200682628, 10, 0.0, 2),
        power(-0.0078681561156387, 2, 6.0, 3),
        power(-0.0030981191888963, 6, 13.0, 3),
        gaussian(-0.042276036810382, 1, 2.0, [10.0, 150.0, 0.85, 1.16]),
        gaussian(-0.0053001044558079, 2, 0.0, [10.0, 200.0, 1.0, 1.13]),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [-5.9995093886994, 5.0189458104439, 3.05956619],
        modes: &[
            [4.94641014, 0.951277902],
            [4.09475197, 2.387895885],
            [15.6632824, 4.346904269],
            [9.73918122, 10.36885864],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport {
        // Herrmann and Vogel (2018)
        viscosity: Viscosity::Series(SeriesViscosity {
            // 1032.954077/√Tc
            dilute_factor: 51.15075855747576,
            dilute: [19.5822722, 2055.051549, 1652.0217, 0.0, 0.0],
            initial_density: Some(InitialDensity {
                factor: 0.2961503647,
                series: [-19.572881, 203.5770736, -871.4522319, 1964.871902, -2486.422559, 1700.542778, -497.77979],
                tail: [6.560977477, -0.06455286496],
            }),
            terms: &[
                free_term(28.71640981, 0.0, 2.0, 0.0),
                free_term(-16.36506531, 3.0, 2.0, 0.0),
                free_term(7.67015053, 4.0, 2.0, 0.0),
                free_term(-57.90243964, 0.0, 2.5, 0.0),
                free_term(38.91832708, 1.0, 2.5, 0.0),
                free_term(27.30660102, 0.0, 3.0, 0.0),
                free_term(-16.58899499, 1.0, 3.0, 0.0),
                free_term(0.2246568982, 4.0, 3.0, 0.0),
                free_term(-0.2343800854, 4.0, 5.0, 0.0),
                free_term(0.04328758428, 2.0, 8.0, 0.0),
                free_term(1.693411655e-10, 4.5, 4.0 * 5.6 - 2.0 / 3.0, 0.0),
            ],
            critical: [[0.275, 5.0, 30.0], [0.55, 50.0, 100.0]],
        }),
        // Perkins (2002)
        conductivity: Some(Conductivity {
            background: Background::Polynomial(PolynomialBackground {
                temperature: 407.82,
                density: 3.86 * 58.1222,
                dilute: [-2.37901, 10.6601, 21.5811],
                excess: [
                    [-41.1789, 47.6346],
                    [146.805, -128.445],
                    [-119.19, 107.565],
                    [41.0226, -38.5968],
                    [-4.88704, 5.20901],
                ],
            }),
            enhancement: Enhancement::typical(3629.0 / (225.5 * 0.14305157 * 407.81), 0.657661, 611.73),
        }),
        viscosity_printed: &[(113.73, 100e6)],
        conductivity_printed: &[(113.73, 70e6)],
    }),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 407.81, terms: &[(-0.01639, 2.102), (0.06121, 1.304)] },
    range: Range { min_temperature: 113.73, max_temperature: 575.0, max_pressure: 35e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 113.73, max_temperature: 1000.0, max_pressure: 200e6 },
    // Bücker and Wagner (2006)
    melting: &[MeltingPiece { temperature: 113.73, pressure: 0.0219, terms: &[(42784653.16671, 6.12)] }],
};

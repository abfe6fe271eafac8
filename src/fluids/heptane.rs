//! n-Heptane, by its equation of state in GERG-2008. Not standard data.

use super::data::*;

/// kg/mol
const MOLAR_MASS: f64 = 100.20194e-3;

pub const DATA: FluidData = FluidData {
    number: 25,
    name: "n-heptane",
    aliases: &["heptane", "nC7H16", "nC7", "142-82-5", "гептан", "н-гептан", "н-С7Н16", "н-С7"],
    source: GERG_2008,
    analogue: None,
    successor: None,
    molar_mass: MOLAR_MASS,
    gas_constant: 8.314472 / MOLAR_MASS,
    triple_temperature: 182.55,
    fusion_enthalpy: 14030.0,
    reducing: CriticalPoint { temperature: 540.13, pressure: 2.7311e6, density: 2315.324434 * MOLAR_MASS },
    terms: &[
        power(1.0543747645262, 1, 0.25, 0),
        power(-2.6500681506144, 1, 1.125, 0),
        power(0.81730047827543, 1, 1.5, 0),
        power(-0.30451391253428, 2, 1.375, 0),
        power(0.122538687108, 3, 0.25, 0),
        power(0.00027266472743928, 7, 0.875, 0),
        power(0.4986582568167, 2, 0.625, 1),
        power(-0.00071432815084176, 5, 1.75, 1),
        power(-0.5423689552545, 1, 3.625, 2),
        power(-0.13801821610756, 4, 3.625, 2),
        power(-0.0061595287380011, 3, 14.5, 3),
        power(0.00048602510393022, 4, 12.0, 3),
    ],
    ideal_gas: IdealGas::Planck(PlanckGas {
        a: [18.6531023321125, -6.618545593965, 3.000013711033],
        modes: &[
            [13.7266627352885, 0.628696795216],
            [30.4708392615911, 3.0962731194342],
            [-30.4708392615911, 6.1925462388684],
            [43.5562990663749, 6.5186529168904],
        ],
        enthalpy_offset: 0.0,
        entropy_offset: 0.0,
    }),
    transport: Some(Transport::estimated(
        Estimate { dilute: [2.3563, -0.9706, -0.0915, 0.0581], amplitude: 1.1147, packing: 0.9892, refinement: &[] },
        Estimate { dilute: [3.6268, -1.7946, -0.3377, 0.3280], amplitude: 0.6638, packing: 1.0062, refinement: &[] },
        Enhancement::typical(0.2627, 0.779, 810.2),
    )),
    // Mulero, Cachadiña and Parra (2012)
    surface_tension: SurfaceTension { temperature: 540.13, terms: &[(0.07765, 1.319), (-0.02599, 1.6)] },
    range: Range { min_temperature: 182.55, max_temperature: 700.0, max_pressure: 70e6 },
    min_pressure: 0.0,
    extrapolation: Range { min_temperature: 182.55, max_temperature: 1000.0, max_pressure: 200e6 },
    melting: &[],
};

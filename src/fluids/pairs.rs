//! The published parameters of the pairs of components. Data only.

use super::Fluid::{self, *};

pub struct Pair {
    pub fluids: [Fluid; 2],
    /// β and γ of the reducing temperature. Swapping the fluids inverts β.
    pub temperature: [f64; 2],
    /// β and γ of the reducing volume.
    pub volume: [f64; 2],
    /// F, or 0 for no departure function.
    pub weight: f64,
    /// An index into `DEPARTURES`.
    pub departure: usize,
}

const fn pair(first: Fluid, second: Fluid, temperature: [f64; 2], volume: [f64; 2]) -> Pair {
    Pair { fluids: [first, second], temperature, volume, weight: 0.0, departure: 0 }
}

impl Pair {
    const fn with(self, weight: f64, departure: usize) -> Self {
        Self { weight, departure, ..self }
    }
}

/// Two published fits are left out, propane with neopentane and propylene with isobutane: they give
/// activity coefficients of 0.3 to 0.6 where a nearly ideal solution is expected.
#[rustfmt::skip]
pub const PAIRS: &[Pair] = &[
    // Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032
    pair(Butane, Propane, [0.9996898072493984, 1.007392782], [1.000204173678381, 1.003264179])
        .with(0.0312572600489, ALKANES),
    pair(Ethane2006, Propane, [0.996199694, 1.01473019], [0.997607277, 1.00303472])
        .with(0.13042476515, ALKANES),
    pair(Propane, Isobutane, [0.998012298, 1.005250774], [0.999243146, 1.001156119])
        .with(-0.0551609771024, ALKANES),
    pair(Methane, Propane, [0.989680305, 1.098655531], [1.00482707, 1.038470657])
        .with(1.0, METHANE_PROPANE),
    pair(Propane, Isopentane, [0.994364425, 1.0032695], [1.040459289, 0.999432118]),
    pair(Pentane, Propane, [1.003528384726603, 1.008344412], [0.957011584178302, 1.019921513]),
    pair(Hexane, Propane, [1.0, 1.025657518], [1.0, 1.057872566]),
    pair(Butane, Ethane2006, [1.000870202594165, 1.034832749], [1.000843505902557, 1.006179146])
        .with(0.281570073085, ALKANES),
    pair(Butane, Isobutane, [1.000077547, 1.001432824], [1.000880464, 1.00041444])
        .with(-0.0551240293009, ALKANES),
    pair(Butane, Methane, [1.005859220486665, 1.171607691], [1.021339904563466, 1.045375122])
        .with(1.0, ALKANES),
    pair(Butane, Isopentane, [1.0, 1.000792201], [1.0, 1.002728434]),
    pair(Butane, Pentane, [1.0, 1.00214364], [1.0, 1.01815965]),
    pair(Butane, Hexane, [1.0, 1.00915706], [1.0, 1.034995284]),
    pair(Ethane2006, Isobutane, [1.0, 1.033283811], [1.0, 1.006616886])
        .with(0.260632376098, ALKANES),
    pair(Methane, Ethane2006, [0.996336508, 1.049707697], [0.997547866, 1.006617867])
        .with(1.0, METHANE_ETHANE),
    pair(Ethane2006, Isopentane, [1.0, 1.021150247], [1.0, 1.045439935]),
    pair(Pentane, Ethane2006, [1.001312775119071, 1.066665676], [1.006187035022671, 1.026085655]),
    pair(Hexane, Ethane2006, [1.0, 1.092177796], [1.0, 1.169701102]),
    pair(Methane, Isobutane, [0.980315756, 1.161117729], [1.011240388, 1.054319053])
        .with(0.771035405688, ALKANES),
    pair(Isobutane, Isopentane, [1.0, 1.001835788], [1.0, 1.002284353]),
    pair(Pentane, Isobutane, [1.0, 1.002495889], [1.0, 1.002779804]),
    pair(Hexane, Isobutane, [1.0, 1.006018054], [1.0, 1.010493989]),
    pair(Methane, Isopentane, [1.0, 1.188899743], [1.0, 1.343685343]),
    pair(Pentane, Methane, [1.00793494263754, 1.249173968], [1.054485119591055, 1.124508039]),
    pair(Hexane, Methane, [1.018490909210369, 1.330570181], [1.043824671968128, 1.052643846]),
    pair(Pentane, Isopentane, [1.0, 1.000050537], [1.0, 1.000024335]),
    pair(Hexane, Isopentane, [1.0, 1.001204174], [1.0, 1.002995876]),
    pair(Pentane, Hexane, [1.0, 1.000761237], [1.0, 1.002480637]),
    // Bell and Lemmon, J. Chem. Eng. Data 61 (2016) 3752
    pair(Ethylene, Propane, [1.00374, 1.01236], [1.0, 1.0]),
    pair(Propylene, Propane, [1.00022004841065, 0.9935], [1.0, 1.0]),
    pair(Isobutene, Propane, [1.00734, 0.99305], [1.0, 1.0]),
    pair(Butane, Ethylene, [1.02263, 1.05892], [1.0, 1.0]),
    pair(Butane, Butene1, [0.9984623679533517, 0.99777], [1.0, 1.0]),
    pair(Butane, Isobutene, [1.00062, 0.99703], [1.0, 1.0]),
    pair(Butane, Cis2Butene, [0.9988, 0.99538], [1.0, 1.0]),
    pair(Butane, Trans2Butene, [0.99911, 0.99609], [1.0, 1.0]),
    pair(Ethane2006, Ethylene, [1.00375, 0.99401], [1.0, 1.0]),
    pair(Propylene, Ethane2006, [1.000720518773517, 1.0056], [1.0, 1.0]),
    pair(Ethylene, Isobutane, [0.99619, 1.05868], [1.0, 1.0]),
    pair(Isobutene, Isobutane, [1.00019, 0.99644], [1.0, 1.0]),
    pair(Methane, Ethylene, [1.006522264272486, 1.02333], [1.0, 1.0]),
    pair(Propylene, Methane, [1.004389180719745, 1.11748], [1.0, 1.0]),
    pair(Neopentane, Methane, [1.01467215942529, 1.22513], [1.0, 1.0]),
    pair(Propylene, Ethylene, [0.9979342760485794, 1.01552], [1.0, 1.0]),
    pair(Butene1, Ethylene, [1.00327, 1.0557], [1.0, 1.0]),
    pair(Hexane, Ethylene, [1.008766178087581, 1.13008], [1.0, 1.0]),
    pair(Butene1, Propylene, [1.00018, 1.00725], [1.0, 1.0]),
    pair(Hexane, Propylene, [1.01641, 1.03815], [1.0, 1.0]),
    pair(Pentane, Neopentane, [0.9995002498750625, 1.00236], [1.0, 1.0]),
];

const ALKANES: usize = 0;
const METHANE_ETHANE: usize = 1;
const METHANE_PROPANE: usize = 2;

/// [b, r, t, η, ε, β, γ] of b ω^r θ^t exp(−η(ω − ε)² − β(ω − γ))
pub type DepartureTerm = [f64; 7];

/// Kunz and Wagner (2012)
pub const DEPARTURES: [&[DepartureTerm]; 3] = [
    &[
        [2.5574776844118, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0],
        [-7.9846357136353, 1.0, 1.55, 0.0, 0.0, 0.0, 0.0],
        [4.7859131465806, 1.0, 1.7, 0.0, 0.0, 0.0, 0.0],
        [-0.73265392369587, 2.0, 0.25, 0.0, 0.0, 0.0, 0.0],
        [1.3805471345312, 2.0, 1.35, 0.0, 0.0, 0.0, 0.0],
        [0.28349603476365, 3.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [-0.49087385940425, 3.0, 1.25, 0.0, 0.0, 0.0, 0.0],
        [-0.10291888921447, 4.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [0.11836314681968, 4.0, 0.7, 0.0, 0.0, 0.0, 0.0],
        [5.5527385721943e-05, 4.0, 5.4, 0.0, 0.0, 0.0, 0.0],
    ],
    &[
        [-0.00080926050298746, 3.0, 0.65, 0.0, 0.0, 0.0, 0.0],
        [-0.00075381925080059, 4.0, 1.55, 0.0, 0.0, 0.0, 0.0],
        [-0.041618768891219, 1.0, 3.1, 1.0, 0.5, 1.0, 0.5],
        [-0.23452173681569, 2.0, 5.9, 1.0, 0.5, 1.0, 0.5],
        [0.14003840584586, 2.0, 7.05, 1.0, 0.5, 1.0, 0.5],
        [0.063281744807738, 2.0, 3.35, 0.875, 0.5, 1.25, 0.5],
        [-0.034660425848809, 2.0, 1.2, 0.75, 0.5, 1.5, 0.5],
        [-0.23918747334251, 2.0, 5.8, 0.5, 0.5, 2.0, 0.5],
        [0.0019855255066891, 2.0, 2.7, 0.0, 0.5, 3.0, 0.5],
        [6.1777746171555, 3.0, 0.45, 0.0, 0.5, 3.0, 0.5],
        [-6.9575358271105, 3.0, 0.55, 0.0, 0.5, 3.0, 0.5],
        [1.0630185306388, 3.0, 1.95, 0.0, 0.5, 3.0, 0.5],
    ],
    &[
        [0.013746429958576, 3.0, 1.85, 0.0, 0.0, 0.0, 0.0],
        [-0.0074425012129552, 3.0, 3.95, 0.0, 0.0, 0.0, 0.0],
        [-0.0045516600213685, 4.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        [-0.0054546603350237, 4.0, 1.85, 0.0, 0.0, 0.0, 0.0],
        [0.0023682016824471, 4.0, 3.85, 0.0, 0.0, 0.0, 0.0],
        [0.18007763721438, 1.0, 5.25, 0.25, 0.5, 0.75, 0.5],
        [-0.44773942932486, 1.0, 3.85, 0.25, 0.5, 1.0, 0.5],
        [0.0193273748882, 1.0, 0.2, 0.0, 0.5, 2.0, 0.5],
        [-0.30632197804624, 2.0, 6.5, 0.0, 0.5, 3.0, 0.5],
    ],
];

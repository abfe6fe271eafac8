//! The mixing rule of every two fluids, worked out from the published pairs at compile time.

use crate::fluids::Fluid;
use crate::fluids::pairs::{PAIRS, Pair, pair};
use crate::math::{const_root, table};

/// In J/(mol·K), for every component.
pub const R: f64 = 8.314472;

pub const FLUIDS: usize = Fluid::ALL.len();

#[derive(Clone, Copy)]
pub struct Rule {
    /// β² and 2βγY_ij, of the temperature and of the volume. The pair's part of a reducing function is
    /// size x_i x_j (x_i + x_j)/(skew x_i + x_j): Kunz and Wagner (2012), eq. (16), (17).
    pub skews: [f64; 2],
    pub sizes: [f64; 2],
    pub weight: f64,
    pub departure: usize,
    /// Whether nobody fitted the parameters to this pair.
    pub is_borrowed: bool,
    /// Margules's A of the pair's liquid is about (`repulsion` + `swelling` p)/T, in K and K/Pa.
    pub repulsion: f64,
    pub swelling: f64,
}

/// ln(pc/ps) of a fluid is about this times (1 + its acentric factor)(θ − 1): Wilson's equation.
const VOLATILITY: f64 = 5.373;
/// A typical liquid's ω.
const LIQUID_OMEGA: f64 = 2.5;

pub static RULES: [[Rule; FLUIDS]; FLUIDS] = table!(FLUIDS, |i| table!(FLUIDS, |j| rule(Fluid::ALL[i], Fluid::ALL[j])));

/// The fluid that stands for this one in a blend.
pub const fn in_blends(fluid: Fluid) -> Fluid {
    match fluid.data().successor {
        Some(successor) => successor,
        None => fluid,
    }
}

const fn analogue(fluid: Fluid) -> Fluid {
    match fluid.data().analogue {
        Some(analogue) => analogue,
        None => fluid,
    }
}

/// The place in `PAIRS` of two fluids in that order.
static PLACES: [[Option<usize>; FLUIDS]; FLUIDS] = {
    let (mut places, mut k) = ([[None; _]; _], 0);
    while k < PAIRS.len() {
        places[PAIRS[k].fluids[0] as usize][PAIRS[k].fluids[1] as usize] = Some(k);
        k += 1;
    }
    places
};

const fn listed(first: Fluid, second: Fluid) -> Option<Pair> {
    match (PLACES[first as usize][second as usize], PLACES[second as usize][first as usize]) {
        _ if first as usize == second as usize => Some(pair(first, second, [1.0; 2], [1.0; 2])),
        (Some(k), _) => Some(Pair { ..PAIRS[k] }),
        (None, Some(k)) => {
            let Pair { temperature: [beta_t, gamma_t], volume: [beta_v, gamma_v], .. } = PAIRS[k];
            Some(Pair { temperature: [1.0 / beta_t, gamma_t], volume: [1.0 / beta_v, gamma_v], ..PAIRS[k] })
        }
        (None, None) => None,
    }
}

/// GERG-2008 leaves all four parameters at 1 where it had no measurements.
const fn is_fitted(pair: &Pair) -> bool {
    !pair.is_estimated && !matches!([pair.temperature, pair.volume], [[1.0, 1.0], [1.0, 1.0]])
}

const fn rule(first: Fluid, second: Fluid) -> Rule {
    let (first, second) = (in_blends(first), in_blends(second));
    let (pair, is_borrowed) = match (listed(first, second), listed(analogue(first), analogue(second))) {
        (Some(own), _) => {
            let is_borrowed = first as usize != second as usize && !is_fitted(&own);
            (own, is_borrowed)
        }
        (None, Some(borrowed)) => (borrowed, true),
        (None, None) => {
            panic!("a fluid needs a pair with every other one in src/fluids/pairs.rs, or an analogue")
        }
    };
    let (a, b, [beta_t, gamma_t], [beta_v, gamma_v]) = (first.data(), second.data(), pair.temperature, pair.volume);
    let temperature = const_root(a.reducing.temperature * b.reducing.temperature, 2);
    let volumes = [a.molar_mass / a.reducing.density, b.molar_mass / b.reducing.density];
    let edge = 0.5 * (const_root(volumes[0], 3) + const_root(volumes[1], 3));
    let volume = edge * edge * edge;
    // The excess Gibbs energy is x1 x2 A RT. It is what Wilson's ln ps and the liquid's pv, taken at the blend's
    // reducing point and mean acentric factor, have over the means of the two fluids' own.
    let (t1, t2) = (a.reducing.temperature, b.reducing.temperature);
    let (w1, w2) = (first.model().tables.acentric_factor, second.model().tables.acentric_factor);
    let lost_attraction = t1 + t2 - 2.0 * gamma_t * temperature;
    Rule {
        skews: [beta_t * beta_t, beta_v * beta_v],
        sizes: [2.0 * beta_t * gamma_t * temperature, 2.0 * beta_v * gamma_v * volume],
        repulsion: VOLATILITY * ((1.0 + 0.5 * (w1 + w2)) * lost_attraction + (w1 - w2) * (t1 - t2)),
        swelling: (2.0 * gamma_v * volume - volumes[0] - volumes[1]) / (LIQUID_OMEGA * R),
        weight: pair.weight,
        departure: pair.departure,
        is_borrowed,
    }
}

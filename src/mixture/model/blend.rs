//! The components of one call.

use super::rules::{FLUIDS, RULES, Rule};
use crate::fluids::Fluid;
use crate::fluids::departures::DEPARTURES;
use crate::math::{Number, each, table};

/// Every fluid but the one that has a successor.
pub const MAX_COMPONENTS: usize = Fluid::ALL.len() - 1;

/// The capacities, in whole vectors. Loops of a known length and small arrays save an LPG a third of the time.
pub const SMALL: usize = 4;
/// The matrices grow as the square, so this one keeps most blends to a small stack.
pub const MEDIUM: usize = 16;
pub const FULL: usize = MAX_COMPONENTS.next_multiple_of(4);

/// How many pairs have a departure function.
const MAX_LINKS: usize = {
    let (mut count, mut k) = (0, 0);
    while k < FLUIDS * FLUIDS {
        count += (RULES[k / FLUIDS][k % FLUIDS].weight != 0.0) as usize;
        k += 1;
    }
    count / 2
};

static DISPLACEMENTS: [f64; FLUIDS] = table!(FLUIDS, |k| {
    let model = Fluid::ALL[k].model();
    (model.tables.critical.temperature / model.data.reducing.temperature - 1.0).abs()
});

/// What is most extreme among a blend's components and their pairs. Each array is the least and the most,
/// and each number the most.
#[derive(Default)]
pub struct Extremes {
    pub critical_temperatures: [f64; 2],
    pub critical_pressures: [f64; 2],
    /// As in a `Rule`, and so is the next.
    pub repulsions: [f64; 2],
    pub swelling: f64,
    /// No composition has a higher one.
    pub reducing_temperature: f64,
    pub triple_temperature: f64,
    /// By what part a component's own critical temperature differs from its reducing one.
    pub displacement: f64,
}

/// Up to `N` components, a multiple of four.
pub struct Blend<const N: usize> {
    count: usize,
    fluids: [Fluid; N],
    /// The mole fractions of the whole; none is zero.
    pub feed: [f64; N],
    pub molar_masses: [f64; N],
    /// Each component's Tc, pc and acentric factor.
    pub constants: [[f64; N]; 3],
    pub has_borrowed_pair: bool,
    pub extremes: Extremes,
    /// The pairs that have a departure function.
    links: [[u8; 2]; MAX_LINKS],
    link_count: usize,
    has_departure: [bool; DEPARTURES.len()],
    /// One past the last that it has.
    departure_count: usize,
}

impl<const N: usize> Blend<N> {
    #[inline(never)]
    pub fn new(fluids: &[Fluid], fractions: &[f64]) -> Self {
        assert!(fluids.len() <= N);
        let mut blend = Self {
            count: fluids.len(),
            fluids: [fluids[0]; N],
            feed: [0.0; N],
            molar_masses: [0.0; N],
            constants: [[1.0; N]; 3],
            has_borrowed_pair: false,
            extremes: Extremes {
                critical_temperatures: [f64::INFINITY, 0.0],
                critical_pressures: [f64::INFINITY, 0.0],
                ..Extremes::default()
            },
            links: [[0; 2]; _],
            link_count: 0,
            has_departure: [false; _],
            departure_count: 0,
        };
        let widened = |[least, most]: [f64; 2], value: f64| [-(-least).at_least(-value), most.at_least(value)];
        let extremes = &mut blend.extremes;
        for (i, (&fluid, &fraction)) in fluids.iter().zip(fractions).enumerate() {
            let (data, critical) = (fluid.data(), &fluid.data().reducing);
            (blend.fluids[i], blend.feed[i], blend.molar_masses[i]) = (fluid, fraction, data.molar_mass);
            (blend.constants[0][i], blend.constants[1][i]) = (critical.temperature, critical.pressure);
            blend.constants[2][i] = fluid.model().tables.acentric_factor;
            extremes.critical_temperatures = widened(extremes.critical_temperatures, critical.temperature);
            extremes.critical_pressures = widened(extremes.critical_pressures, critical.pressure);
            extremes.triple_temperature = extremes.triple_temperature.at_least(data.triple_temperature);
            extremes.displacement = extremes.displacement.at_least(DISPLACEMENTS[fluid as usize]);
            for (j, &other) in fluids[..=i].iter().enumerate() {
                let rule = &RULES[fluid as usize][other as usize];
                extremes.repulsions = widened(extremes.repulsions, rule.repulsion);
                extremes.swelling = extremes.swelling.at_least(rule.swelling);
                extremes.reducing_temperature = extremes.reducing_temperature.at_least(0.5 * rule.sizes[0]);
                blend.has_borrowed_pair |= rule.is_borrowed;
                if rule.weight != 0.0 {
                    (blend.links[blend.link_count], blend.has_departure[rule.departure]) = ([i as u8, j as u8], true);
                    blend.link_count += 1;
                    blend.departure_count = blend.departure_count.max(rule.departure + 1);
                }
            }
        }
        blend
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count.min(N)
    }

    /// Of the components. A large blend's count is left unbounded, or every loop would be unrolled `N` times.
    #[inline(always)]
    pub fn indices(&self) -> impl DoubleEndedIterator<Item = usize> + use<N> {
        (0..if N == SMALL { self.count() } else { self.count }).map(|i| i % N)
    }

    /// How many numbers of that kind `Number::exp_all` has to be given.
    #[inline(always)]
    pub fn width<T: Number>(&self) -> usize {
        if T::STATES > 1 { self.count() } else { self.count.next_multiple_of(4).min(N) }
    }

    #[inline(always)]
    pub fn fluids(&self) -> &[Fluid] {
        &self.fluids[..self.count()]
    }

    #[inline(always)]
    pub(super) fn rule(&self, i: usize, j: usize) -> &'static Rule {
        &RULES[self.fluids[i] as usize][self.fluids[j] as usize]
    }

    /// Whether it has each departure function, as far as the last that it has.
    #[inline(always)]
    pub(super) fn departures(&self) -> &[bool] {
        &self.has_departure[..self.departure_count.min(DEPARTURES.len())]
    }

    /// Each i, each j under it, and their rule.
    #[inline(always)]
    pub(super) fn links(&self) -> impl Iterator<Item = (usize, usize, &'static Rule)> {
        self.links.iter().take(self.link_count).map(|&[i, j]| {
            let (i, j) = (usize::from(i) % N, usize::from(j) % N);
            (i, j, self.rule(i, j))
        })
    }

    /// The feed's, in kg/mol.
    #[inline(always)]
    pub fn molar_mass(&self) -> f64 {
        self.sum(|i| self.feed[i] * self.molar_masses[i])
    }

    /// The mean of the components' critical pressures.
    pub fn pseudocritical_pressure(&self) -> f64 {
        self.sum(|i| self.feed[i] * self.constants[1][i])
    }

    /// Of these mole fractions, over R.
    #[inline(never)]
    pub fn mixing_entropy(&self, x: &[f64; N]) -> f64 {
        let ln_x = self.ln(*x);
        -self.sum(|i| x[i] * ln_x[i])
    }

    /// A vector with `entry` for each component.
    #[inline(always)]
    pub fn each(&self, mut entry: impl FnMut(usize) -> f64) -> [f64; N] {
        each!(self.indices(), 0.0, |i| entry(i))
    }

    #[inline(always)]
    pub fn matrix(&self, entry: impl Fn(usize, usize) -> f64) -> [[f64; N]; N] {
        each!(self.indices(), [0.0; N], |i| self.each(|j| entry(i, j)))
    }

    #[inline(always)]
    pub fn sum(&self, term: impl FnMut(usize) -> f64) -> f64 {
        self.indices().map(term).sum()
    }

    /// The largest size of an `entry`, or NaN if one is.
    #[inline(always)]
    pub fn largest(&self, entry: impl FnMut(usize) -> f64) -> f64 {
        f64::from_bits(self.indices().map(entry).fold(0, |largest, value| largest.max(value.abs().to_bits())))
    }

    /// Of each component's entry, as is the next.
    #[cfg_attr(optimized, inline(always))]
    pub fn exp<T: Number>(&self, mut values: [T; N]) -> [T; N] {
        T::exp_all(&mut values[..self.width::<T>()]);
        values
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn ln<T: Number>(&self, mut values: [T; N]) -> [T; N] {
        T::ln_all(&mut values[..self.width::<T>()]);
        values
    }
}

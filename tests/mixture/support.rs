use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Basis, Flags, Fluid, Input, Mixture, Notes, Phases, Property, State};

pub const NONE: Flags = Flags::empty();

/// The range's top, in Pa.
pub const MAX_PRESSURE: f64 = 70e6;

pub const PAIRS: [[Property; 2]; 16] = [
    [Temperature, Pressure],
    [Temperature, Density],
    [Temperature, Entropy],
    [Pressure, Enthalpy],
    [Pressure, Entropy],
    [Pressure, InternalEnergy],
    [Pressure, Density],
    [Density, InternalEnergy],
    [Density, Enthalpy],
    [Density, Entropy],
    [Enthalpy, Entropy],
    [Temperature, Quality],
    [Pressure, Quality],
    [Density, Quality],
    [Temperature, MolarQuality],
    [Pressure, MolarQuality],
];

pub const LPG: [(Fluid, f64); 4] = [(Ethane2006, 3.0), (Propane, 60.0), (Isobutane, 15.0), (Butane, 22.0)];

pub fn components() -> Vec<Fluid> {
    Fluid::ALL.iter().copied().filter(|&fluid| fluid != Ethane).collect()
}

/// Methane to n-hexane.
pub fn light_hydrocarbons() -> Vec<Fluid> {
    components().into_iter().filter(|&fluid| fluid as usize <= Hexane as usize).collect()
}

pub fn by_mole(entries: &[(Fluid, f64)]) -> Mixture {
    Mixture::new(entries, Basis::Mole).unwrap()
}

/// The same fluids in other mole fractions.
pub fn with_fractions(mixture: &Mixture, fractions: &[f64]) -> Mixture {
    let mut entries = [(Propane, 0.0); Mixture::MAX_ENTRIES];
    for ((entry, &fluid), &fraction) in entries.iter_mut().zip(mixture.fluids()).zip(fractions) {
        *entry = (fluid, fraction);
    }
    by_mole(&entries[..fractions.len()])
}

#[track_caller]
pub fn state(mixture: &Mixture, first: Input, second: Input) -> State {
    match mixture.state(first, second, NONE) {
        Ok(state) => state,
        Err(error) => panic!("{mixture:?} {first:?} {second:?}: {error}"),
    }
}

pub const THIRD_PHASE: Notes = Notes::from_bits_retain(512);

pub fn has_third_phase(state: &State) -> bool {
    state.notes.contains(THIRD_PHASE)
}

/// By the critical point, two phases whose `contrast` is under this may come back as one.
pub const RESOLVED_CONTRAST: f64 = 5e-3;

/// How far the phases differ, in density or in a fraction, from 0 at the critical point to nearly 1; 0 for one phase.
pub fn contrast(phases: &Phases) -> f64 {
    let (Some(liquid), Some(vapor)) = (&phases.liquid, &phases.vapor) else { return 0.0 };
    let differences = liquid.fractions().iter().zip(vapor.fractions()).map(|(x, y)| (x - y).abs());
    differences.fold(relative(liquid.state.density, vapor.state.density), f64::max)
}

pub fn relative(a: f64, b: f64) -> f64 {
    if a == b { 0.0 } else { (a - b).abs() / a.abs().max(b.abs()) }
}

#[track_caller]
pub fn assert_close(got: f64, expected: f64, tolerance: f64) {
    assert!(relative(got, expected) <= tolerance, "{got:e} is not {expected:e} to {tolerance:e}");
}

/// To half a unit of the last digit of `expected`.
#[track_caller]
pub fn assert_digits(got: f64, expected: &str) {
    let decimals = expected.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    assert_eq!(format!("{got:.decimals$}"), expected, "{got}");
}

pub fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

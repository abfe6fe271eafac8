//! Batches against single calls. `scripts/sweep-mixtures` runs the long ones on more states.

use crate::sampling::{Draw, KINDS, REGIONS, Region, Sampler, every_pair_with_every_kind};
use crate::support::*;
use crate::tally::{Tally, on_every_core};
use gostfluid::Property::*;
use gostfluid::{Error, ErrorKind, Flags, Input, Mixture, Property};

/// Beyond this, the inputs' own last digits have to account for a difference.
const AGREEMENT: f64 = 1e-9;
const LAST_DIGITS: f64 = 1e-11;
/// More than a batch needs to use the SIMD lanes, and no multiple of their number.
const LONG: usize = 301;
/// A batch may prepare more when it has this many states to repay that.
const VERY_LONG: usize = 2111;

fn with_both_lengths(pairs: &[[Property; 2]]) -> impl Iterator<Item = ([Property; 2], usize)> {
    pairs.iter().flat_map(|&pair| [(pair, LONG), (pair, VERY_LONG)])
}

fn run(
    mixture: &Mixture,
    pair: [Property; 2],
    values: &[Vec<f64>; 2],
    flags: Flags,
    properties: &[Property],
) -> (Vec<f64>, Vec<Option<ErrorKind>>) {
    let count = values[0].len();
    let (mut results, mut errors) = (vec![0.0; count * properties.len()], vec![None; count]);
    let on_error = |index: usize, error: Error| errors[index] = Some(error.kind());
    mixture.batch((pair[0], &values[0]), (pair[1], &values[1]), flags, properties, &mut results, on_error).unwrap();
    (results, errors)
}

/// The pair's values at a state from each of the `regions`; NaN where there is none.
fn inputs(
    sampler: &mut Sampler,
    mixture: &Mixture,
    (pair, flags): ([Property; 2], Flags),
    regions: impl Iterator<Item = Region>,
) -> [Vec<f64>; 2] {
    let envelope = mixture.envelope(flags, &mut [], &mut []).ok();
    let draws: Vec<_> = regions.map(|region| sampler.draw(mixture, envelope.as_ref(), region)).collect();
    pair.map(|property| {
        let of = |Draw(first, second, _): &Draw| mixture.property(*first, *second, flags, property).ok();
        draws.iter().map(|draw| draw.as_ref().and_then(of).unwrap_or(f64::NAN)).collect()
    })
}

#[test]
fn a_short_batch_gives_exactly_what_single_calls_do() {
    let properties = [Property::ALL, Property::ADDITIONAL].concat();
    let mut sampler = Sampler::new(NONE, 13);
    for (pair, kind) in every_pair_with_every_kind() {
        let mixture = sampler.blend(kind);
        let values = inputs(&mut sampler, &mixture, (pair, NONE), REGIONS.into_iter());
        let (results, errors) = run(&mixture, pair, &values, NONE, &properties);
        for (index, error) in errors.into_iter().enumerate() {
            let [first, second] = [0, 1].map(|k| (pair[k], values[k][index]));
            assert_eq!(error, mixture.state(first, second, NONE).err().map(|error| error.kind()));
            for (row, &property) in results.chunks(REGIONS.len()).zip(&properties) {
                let single = mixture.property(first, second, NONE, property).ok().filter(|_| error.is_none());
                let got = Some(row[index]).filter(|value| !value.is_nan());
                assert_eq!(got, single, "{property:?} {first:?} {second:?}");
            }
        }
    }
}

/// Whether `got` is the single call's value, or lies among those of inputs that differ in their last digits.
fn agrees(mixture: &Mixture, given: [Input; 2], flags: Flags, (property, got, single): (Property, f64, f64)) -> bool {
    // These pass through zero.
    let floor = match property {
        Enthalpy | InternalEnergy | GibbsEnergy => 1e5,
        Entropy => 1e3,
        JouleThomson => 1e-7,
        // That of a nearly pure feed as it boils.
        DpDrhoT => 1.0,
        Quality | MolarQuality | FundamentalDerivative => 1.0,
        _ => 0.0,
    };
    // The fundamental derivative is made of differences.
    let slack = (single.abs() + floor) * if property == FundamentalDerivative { 1e-6 } else { AGREEMENT };
    if (got - single).abs() <= slack || (got.is_nan() && single.is_nan()) {
        return true;
    }
    let nearby = [[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]].map(|signs| {
        let [first, second] = [0, 1].map(|k| (given[k].0, given[k].1 * (1.0 + signs[k] * LAST_DIGITS)));
        mixture.property(first, second, flags, property).unwrap_or(single)
    });
    nearby.iter().any(|&value| got <= value + slack) && nearby.iter().any(|&value| got >= value - slack)
}

fn compare(
    mixture: &Mixture,
    pair: [Property; 2],
    values: &[Vec<f64>; 2],
    flags: Flags,
    more: &[Property],
    tally: &mut Tally,
) {
    let properties = [Property::ALL, more, &[Phase, Notes]].concat();
    let (results, errors) = run(mixture, pair, values, flags, &properties);
    for (index, &error) in errors.iter().enumerate() {
        let given @ [first, second] = [0, 1].map(|k| (pair[k], values[k][index]));
        let state = mixture.state(first, second, flags);
        tally.count(if state.is_ok() { "states" } else { "refusals" });
        let mut fail = |kind: &str, why: String| {
            let entries: Vec<_> = mixture.fluids().iter().zip(mixture.fractions()).collect();
            tally.fail(kind.into(), format!("&{entries:?}, {first:?}, {second:?}, {flags:?} // {kind}: {why}"));
        };
        if error != state.err().map(|error| error.kind()) {
            fail("another status", format!("{error:?} in the batch"));
            continue;
        }
        let mut values = results.chunks(errors.len()).zip(&properties).map(|(row, &property)| {
            let single = match state {
                Ok(state) if property == Notes => f64::from(state.notes.bits()),
                Ok(state) if Property::ALL.contains(&property) => state.get(property),
                Ok(_) => mixture.property(first, second, flags, property).unwrap_or(f64::NAN),
                Err(_) => f64::NAN,
            };
            (property, row[index], single)
        });
        if let Some((property, got, single)) = values.find(|&value| !agrees(mixture, given, flags, value)) {
            fail("another value", format!("{property:?} is {got:?} in the batch and {single:?} alone"));
        }
    }
}

/// Batches of one length, each of a random blend, pair and flags.
fn sweep_batches(length: usize, states: u64) {
    let job = |seed, tally: &mut Tally| {
        let mut sampler = Sampler::new(NONE, seed);
        let (kind, pair) = (sampler.rng.choice(KINDS).unwrap(), sampler.rng.choice(PAIRS).unwrap());
        let flags = sampler.rng.choice([NONE, NONE, Flags::EXTRAPOLATE, Flags::REF_NBP]).unwrap();
        let mixture = sampler.blend(kind);
        let values = inputs(&mut sampler, &mixture, (pair, flags), REGIONS.into_iter().cycle().take(length));
        compare(&mixture, pair, &values, flags, &[], tally);
    };
    on_every_core(&format!("Batches of {length}"), states.div_ceil(length as u64), job);
}

#[test]
fn long_batches_agree_with_single_calls() {
    sweep_batches(LONG, setting("GOSTFLUID_SWEEP_STATES", 30_000));
}

#[test]
fn very_long_batches_agree_with_single_calls() {
    sweep_batches(VERY_LONG, setting("GOSTFLUID_SWEEP_STATES", 120_000) / 4);
}

#[test]
fn a_long_batch_has_the_additional_properties() {
    let (mut sampler, lpg) = (Sampler::new(NONE, 15), by_mole(&LPG));
    let properties: Vec<_> = Property::ADDITIONAL
        .iter()
        .copied()
        .filter(|&property| property != LatentHeat && !property.name().starts_with("critical"))
        .collect();
    for (pair, length) in with_both_lengths(&[[Pressure, Enthalpy], [Temperature, Quality]]) {
        let values = inputs(&mut sampler, &lpg, (pair, NONE), REGIONS[..3].iter().copied().cycle().take(length));
        let mut tally = Tally::default();
        // The latent heat keeps a batch out of the lanes.
        for properties in [&properties[..], &[LatentHeat]] {
            compare(&lpg, pair, &values, NONE, properties, &mut tally);
        }
        tally.assert_no_failures();
    }
}

#[test]
fn a_long_batchs_result_does_not_depend_on_its_neighbours() {
    let (mut sampler, lpg) = (Sampler::new(NONE, 16), by_mole(&LPG));
    for (pair, length) in with_both_lengths(&PAIRS) {
        let values = inputs(&mut sampler, &lpg, (pair, NONE), REGIONS.into_iter().cycle().take(length));
        let (all, _) = run(&lpg, pair, &values, NONE, &[SpeedOfSound]);
        let (shifted, _) = run(&lpg, pair, &values.map(|values| values[3..].to_vec()), NONE, &[SpeedOfSound]);
        assert_eq!(format!("{shifted:?}"), format!("{:?}", &all[3..]), "{pair:?}");
    }
}

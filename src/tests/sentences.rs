//! Every sentence of `explain` fits the header's 256 bytes, with seeded numbers as long as they come.

use crate::fluids::Fluid;
use crate::text::summary::{LONGEST_SENTENCE, Summary, Wording};
use crate::types::error::{Cause, Error, Limit};
use crate::types::flags::Notes;
use crate::types::property::Property::{self, *};
use crate::types::property::{Input, PROPERTY_COUNT};
use crate::types::state::{Phase, State};
use fastrand::Rng;

const PHASES: [Phase; 4] = [Phase::Liquid, Phase::Gas, Phase::TwoPhase, Phase::Supercritical];
const INPUTS: [Property; 8] =
    [Temperature, Pressure, Density, Enthalpy, Entropy, InternalEnergy, Quality, MolarQuality];

fn longest_named() -> Fluid {
    *Fluid::ALL.iter().max_by_key(|fluid| fluid.name().len()).unwrap()
}

fn longest_name() -> &'static str {
    longest_named().name()
}

/// Mostly with every digit and an exponent of three.
fn any_number(random: &mut Rng) -> f64 {
    f64::from_bits(random.u64(..))
}

fn any_state(random: &mut Rng, phase: Phase, notes: Notes) -> State {
    let mut fields = [f64::NAN; PROPERTY_COUNT];
    fields[Temperature as usize] = 10.0 + 1990.0 * random.f64();
    fields[Pressure as usize] = libm::exp10(9.0 - 330.0 * random.f64());
    fields[Quality as usize] = libm::exp10(-320.0 * random.f64());
    State::new(&fields, phase, notes)
}

fn worded(summary: &Summary, wording: Wording) -> String {
    let mut sentence = String::new();
    summary.write(&mut sentence, wording).unwrap();
    sentence
}

#[track_caller]
fn assert_fits(sentence: &str) {
    assert!(sentence.is_ascii() && sentence.len() <= LONGEST_SENTENCE, "{} bytes: {sentence}", sentence.len());
}

#[test]
fn a_good_state_fits_with_every_combination_of_notes() {
    let mut random = Rng::with_seed(256);
    for notes in (0..=Notes::all().bits()).filter_map(Notes::from_bits) {
        for fluid in Fluid::ALL.iter().copied().map(Some).chain([None]) {
            let solid = fluid.is_none().then(longest_named);
            for phase in PHASES {
                let summary = Summary { fluid, state: any_state(&mut random, phase, notes), solid };
                let (sentence, full) = (summary.to_string(), worded(&summary, Wording::Full));
                assert_fits(&sentence);
                assert!(sentence == full || full.len() > LONGEST_SENTENCE, "{sentence}");
                let remarks = notes.iter().count() + usize::from(!fluid.is_some_and(Fluid::is_standard));
                assert_eq!(sentence.matches("; ").count(), remarks, "{sentence}");
            }
        }
    }
}

fn any_limit(random: &mut Rng) -> Limit {
    let fluid = *random.choice(Fluid::ALL).unwrap();
    let (range, wider) = (&fluid.data().range, &fluid.data().extrapolation);
    let edges = [
        (Temperature, range.min_temperature, wider.min_temperature),
        (Temperature, range.max_temperature, wider.max_temperature),
        (Pressure, range.max_pressure, wider.max_pressure),
    ];
    let (property, edge, extrapolated) = random.choice(edges).unwrap();
    Limit { value: (property, edge), source: "the extrapolation range", extrapolated: Some(extrapolated) }
}

/// Each cause that quotes a number or a name.
fn causes(random: &mut Rng) -> Vec<Cause> {
    let [at, given]: [Input; 2] = [(); 2].map(|()| (random.choice(INPUTS).unwrap(), any_number(random)));
    // A bound that is close to the value keeps all its digits.
    let (t, p, end, limit) = (any_number(random), any_number(random), given.1.next_up(), any_limit(random));
    let [first, second] = [(); 2].map(|()| *random.choice(Property::EVERY).unwrap());
    let (index, successor) = (63, Some(longest_name()));
    vec![
        Cause::UnknownFluid(i32::MIN),
        Cause::UnknownProperty(i32::MIN),
        Cause::UnsupportedInputs(first, second),
        Cause::NoReferenceState { name: "ASHRAE", at: "101325 Pa" },
        Cause::NotFinite((given.0, f64::NEG_INFINITY)),
        Cause::NotPositive(given),
        Cause::Quality(t),
        Cause::PastLimit { given, limit },
        Cause::PastEnd { at, given, end, limit },
        Cause::Tension { t, rho: end, p },
        Cause::Vacuum(given),
        Cause::NegativeCv { t },
        Cause::Solid { t, p, melting: p.next_up() },
        Cause::AboveCritical { given, critical: end, successor },
        Cause::PastSpinodal { t, given, end, phase: "vapour" },
        Cause::NoLiquid { t, critical: t.next_up() },
        Cause::NoTwoPhases { at, quality: given },
        Cause::ThreePhases(at, given),
        Cause::NoBranch { t, given, phase: "vapour" },
        Cause::Amount { index, fluid: longest_name(), amount: t },
        Cause::UnknownComponent { index, number: i32::MIN },
        Cause::NoConvergence(at, given),
    ]
}

#[test]
fn a_refusal_fits_with_the_longest_numbers() {
    let mut random = Rng::with_seed(258);
    for _ in 0..20_000 {
        for cause in causes(&mut random) {
            assert_fits(&Error { fluid: Some(longest_name()), cause }.to_string());
        }
    }
}

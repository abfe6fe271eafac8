//! Seeded fuzzing of the readers. Well-formed text must give back what it was made from; mangled text must be read or
//! refused with a sentence, and neither may allocate. `scripts/fuzz` runs more rounds, from other seeds.

use crate::allocations::ALLOCATIONS;
use crate::calls::*;
use crate::factors::measured_by;
use fastrand::Rng;
use gostfluid::for_tool::{DIMENSIONS, MAX_LENGTH, Reader, Substance, UnitSystem};
use gostfluid::{Basis, Fluid, Mixture};

const READER: Reader = Reader { system: UnitSystem::CelsiusBar, molar_mass: 0.044 };

const PIECES: &[&str] = &[
    " ", "\u{A0}", "\n", "\t", "=", ":", "::", ";", ",", ".", "-", "–", "+", "%", "[", "]", "(", ")", "&", "/", "'",
    "0", "1", "000", "e", "E-", "e308", "e-324", "·10^", "g", "изб", "U(", "°", "³", "ё", "\u{FEFF}", "\u{301}", "😀",
    "mass:", "C3",
];

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

fn rounds(mut round: impl FnMut(&mut Rng)) {
    let mut random = Rng::with_seed(setting("GOSTFLUID_FUZZ_SEED", 12));
    (0..setting("GOSTFLUID_FUZZ_ROUNDS", 10_000)).for_each(|_| round(&mut random));
}

fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

fn any_number(random: &mut Rng) -> f64 {
    match random.u8(..4) {
        0 => Some(f64::from_bits(random.u64(..))).filter(|value| value.is_finite()).unwrap_or(0.0),
        1 => f64::from(random.i32(..)) / 1e3,
        _ => f64::from(random.i16(..)) / 10.0,
    }
}

fn written(random: &mut Rng, value: f64) -> String {
    let mut text = if value.abs() > 1e15 || random.bool() { format!("{value:e}") } else { format!("{value}") };
    if !text.contains('e') && random.bool() {
        let mut end = text.find('.').unwrap_or(text.len());
        while end > 3 + usize::from(value < 0.0) {
            end -= 3;
            text.insert(end, pick(random, &[' ', '\u{A0}', '\'']));
        }
    }
    text.replace('.', pick(random, &[".", ","])).replace('-', pick(random, &["-", "−", "–"]))
}

/// A property's name and a spelling of one of its units, with that unit's symbol.
fn any_variable(random: &mut Rng) -> (&'static str, &'static str, &'static str) {
    let dimension = pick(random, DIMENSIONS);
    let property = random.choice(measured_by(dimension).collect::<Vec<_>>()).unwrap();
    let (symbol, others, _) = random.choice(dimension.spellings().collect::<Vec<_>>()).unwrap_or(("", &[], false));
    (property.name(), random.choice(others).filter(|_| random.bool()).unwrap_or(&symbol), symbol)
}

fn any_composition(random: &mut Rng) -> (String, Vec<(Fluid, f64)>, Basis) {
    let weights: Vec<f64> = (0..random.usize(1..=15)).map(|_| random.f64().powi(8) + 1e-12).collect();
    let (sum, whole): (f64, _) = (weights.iter().sum(), pick(random, &[1.0, 100.0]));
    let entries: Vec<_> = weights.iter().map(|weight| (pick(random, Fluid::ALL), whole * weight / sum)).collect();
    let (basis, word) = pick(random, &[(Basis::Mass, "mass:"), (Basis::Mass, "масс. %: "), (Basis::Mole, "mol: ")]);
    let separator = pick(random, &[";", "; ", ", ", "\n", "&"]);
    let mut entry = |&(fluid, amount): &(Fluid, f64)| {
        let name = random.choice(fluid.aliases()).filter(|_| random.bool()).map_or(fluid.name(), |alias| alias);
        let (before, after) = pick(random, &[(" ", ""), ("=", ""), (" = ", ""), (" – ", ""), ("[", "]"), ("\t", "")]);
        format!("{name}{before}{}{after}", written(random, amount))
    };
    let list: Vec<String> = entries.iter().map(&mut entry).collect();
    (format!("{word}{}", list.join(separator)), entries, basis)
}

fn mangled(random: &mut Rng, text: &str) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    for _ in 0..random.u8(1..5) {
        let at = random.usize(..=characters.len());
        let end = characters.len().min(at + random.usize(..4));
        let piece: String = match random.u8(..64) {
            0 => pick(random, PIECES).repeat(random.usize(..MAX_LENGTH)),
            1..8 => random.char('\u{1}'..).into(),
            8..20 => String::new(),
            _ => pick(random, PIECES).into(),
        };
        characters.splice(at..end, piece.chars());
    }
    characters.into_iter().collect()
}

fn without_allocating<T>(read: impl FnOnce() -> T) -> T {
    let before = ALLOCATIONS.get();
    let outcome = read();
    assert_eq!(ALLOCATIONS.get(), before);
    outcome
}

#[test]
fn a_written_quantity_is_read_back() {
    rounds(|random| {
        let ((name, spelling, symbol), value) = (any_variable(random), any_number(random));
        let number = written(random, value);
        let text = match random.u8(..3) {
            0 if !symbol.is_empty() => format!("{name} [{spelling}] = {number}"),
            1 if !spelling.starts_with('1') => format!("{name}={number}{spelling}"),
            _ => format!("{name}={number} {spelling}"),
        };
        let first = without_allocating(|| READER.series(&text)).unwrap_or_else(|error| panic!("{text}: {error}")).first;
        assert_eq!(
            (first.property.name(), first.value, first.unit.to_string().as_str()),
            (name, value, symbol),
            "{text}"
        );
    });
}

#[test]
fn a_written_composition_is_read_back() {
    rounds(|random| {
        let ((text, entries, basis), mut room) = (any_composition(random), None);
        without_allocating(|| Substance::parse(&text, &mut room).map(drop))
            .unwrap_or_else(|error| panic!("{text}: {error}"));
        let (read, made) = (room.unwrap(), Mixture::new(&entries, basis).unwrap());
        assert_eq!((read.fluids(), read.fractions(), read.basis()), (made.fluids(), made.fractions(), basis), "{text}");
    });
}

#[test]
fn a_range_keeps_between_its_ends_and_a_mangled_one_is_read_or_refused() {
    let mut outcomes = [0; 2];
    rounds(|random| {
        let (name, spelling, _) = any_variable(random);
        let numbers = [(); 3].map(|()| any_number(random));
        let [from, to, step] = numbers.map(|value| written(random, value));
        let text = format!("{name}={from}:{to}:{step} {spelling}");
        if let Ok(range) = READER.series(&text) {
            let (last, slack) =
                (range.last().value, 2e-6 * numbers[2].abs() + 1e-12 * numbers[0].abs().max(numbers[1].abs()));
            assert!(
                last >= numbers[0].min(numbers[1]) - slack && last <= numbers[0].max(numbers[1]) + slack,
                "{text}: {last}"
            );
            assert!((last - numbers[1]).abs() <= numbers[2].abs() + slack, "{text}: {last}");
        }

        let text =
            if random.bool() { mangled(random, &text) } else { mangled(random, &format!("{name}={from}{spelling}")) };
        let outcome = without_allocating(|| READER.series(&text));
        outcomes[usize::from(outcome.is_ok())] += 1;
        match outcome {
            Ok(series) => {
                let ends = series.quantities().take(3).chain([series.last()]);
                assert!(ends.into_iter().all(|quantity| quantity.to_si().1.is_finite()), "{text}");
                assert!(
                    text.len() <= MAX_LENGTH && series.with_step_in_the_middle().is_none_or(|other| other.count() > 0)
                );
            }
            Err(error) => assert!((10..MESSAGE_SIZE).contains(&error.to_string().len()), "{text}: {error}"),
        }
    });
    assert!(outcomes[1] * 50 > outcomes[0] && outcomes[0] > 0, "{outcomes:?}");
}

#[test]
fn props_reads_or_refuses_mangled_compositions_and_names() {
    let mut outcomes = [0; 2];
    rounds(|random| {
        let (property, spelling, _) = any_variable(random);
        let (mut fluid, mut output) = (any_composition(random).0, "M [g/mol]".to_owned());
        if random.bool() {
            fluid = mangled(random, &fluid);
        } else {
            let whole =
                if random.bool() { format!("U({property}) [{spelling}]") } else { format!("{property}, {spelling}") };
            (fluid, output) = ("propane".to_owned(), mangled(random, &whole));
        }
        let mut bytes = fluid.into_bytes();
        if random.u8(..8) == 0 {
            bytes.insert(random.usize(..=bytes.len()), random.u8(0x80..));
        }
        let reply = Props { fluid: name(bytes), ..Props::new("", &output, [("T", 300.0), ("p", 2e6)], "") }.call();
        outcomes[usize::from(reply.status == OK)] += 1;
        assert!(
            reply.message.is_empty() == (reply.status == OK) && reply.message.len() < MESSAGE_SIZE - 1,
            "{reply:?}"
        );
        assert!(reply.status != OK || output != "M [g/mol]" || (2.0..143.0).contains(&reply.value), "{reply:?}");
    });
    assert!(outcomes[1] * 50 > outcomes[0] && outcomes[0] > 0, "{outcomes:?}");
}

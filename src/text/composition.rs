//! A mixture as text: `mass: propane 60; n-butane 40`, `mol: C2=3,2%; C3=96,8%`, `Propane[0.6]&n-Butane[0.4]`.

use super::chars::{Text, is_dash, is_digit, is_space};
use super::index::{Key, keys};
use super::misread::{Misread, Sum};
use super::names::find_fluid;
use super::number::Number;
use super::unknown::{Echo, read_fluid};
use crate::fluids::Fluid;
use crate::mixture::{Basis, Mixture};

const BY_MASS: &[Key] = &keys([
    "mass",
    "by mass",
    "mass fraction",
    "mass fractions",
    "wt",
    "weight",
    "w/w",
    "m/m",
    "мас",
    "масс",
    "масса",
    "массовый",
    "массовые",
    "массовая доля",
    "массовые доли",
    "по массе",
    "вес",
]);
const BY_MOLE: &[Key] = &keys([
    "mol",
    "mole",
    "moles",
    "molar",
    "by mole",
    "mole fraction",
    "mole fractions",
    "мол",
    "моль",
    "мольн",
    "мольный",
    "мольные",
    "молярные",
    "мольная доля",
    "мольные доли",
    "молярная доля",
]);
const BY_VOLUME: &[Key] = &keys([
    "vol",
    "volume",
    "by volume",
    "volume fraction",
    "v/v",
    "LV",
    "liq vol",
    "liquid volume",
    "об",
    "объём",
    "объёмн",
    "объёмный",
    "объёмные",
    "объёмная доля",
    "объёмные доли",
    "по объёму",
]);

/// A laboratory's rounding stays within this; a forgotten component seldom does.
const SUM_TOLERANCE: f64 = 0.01 + 1e-12;
/// What a spreadsheet's `=100-SUM(...)` may leave. It counts as zero.
const ROUNDING: f64 = 1e-10;

/// The entries as they were typed.
pub struct Composition {
    pub basis: Basis,
    entries: [(Fluid, f64); Mixture::MAX_ENTRIES],
    count: usize,
}

impl Composition {
    /// Whether text that is no fluid's name was meant as a composition.
    pub(super) fn is_meant(text: Text) -> bool {
        text.chars().any(|character| matches!(character, ':' | ';' | '[' | '&' | '%' | '\n'))
            || entries(text).any(|entry| {
                let first_word = entry.split_once(is_space).map(|(word, _)| word);
                Entry::split(entry).is_some_and(|entry| find_fluid(entry.name).is_some() && !entry.is_hyphenated)
                    || first_word.is_some_and(|word| read_basis(word).is_ok())
                    || entry.chars().any(is_digit) && first_word.and_then(find_fluid).is_some()
            })
    }

    pub(super) fn read(text: Text) -> Result<Self, Misread> {
        let (basis, list) = match text.split_once(|character| character == ':') {
            Some((word, _)) if find_fluid(word).is_some() => return Err(Misread::NoBasis),
            Some((word, list)) => (read_basis(word)?, list),
            None if text.trim().strip_last(|last| last == ']').is_some() => (Basis::Mole, text),
            None => return Err(Misread::NoBasis),
        };
        let mut composition = Self { basis, entries: [(Fluid::Propane, 0.0); Mixture::MAX_ENTRIES], count: 0 };
        let mut has_per_cent = false;
        for (place, text) in (1..).zip(entries(list)) {
            let slot = composition.entries.get_mut(place - 1).ok_or(Misread::TooManyEntries(Mixture::MAX_ENTRIES))?;
            *slot = read_entry(place, text)?;
            composition.count = place;
            has_per_cent |= text.chars().any(|character| character == '%');
        }

        let sum: f64 = composition.entries().iter().map(|(_, amount)| amount).sum();
        let is_about = |whole: f64| (sum / whole - 1.0).abs() <= SUM_TOLERANCE;
        match composition.count {
            0 => Err(Misread::NoEntries),
            _ if is_about(100.0) || is_about(1.0) && !has_per_cent => Ok(composition),
            _ => Err(Misread::Sum { sum: Sum(sum), whole: if has_per_cent { "100" } else { "both 1 and 100" } }),
        }
    }

    pub fn entries(&self) -> &[(Fluid, f64)] {
        &self.entries[..self.count]
    }
}

fn read_basis(word: Text) -> Result<Basis, Misread> {
    let is_decoration = |character: char| is_space(character) || matches!(character, '%' | '.' | '(' | ')');
    let key = Key::of_name(word.trim_start(is_decoration).trim_end(is_decoration));
    match key {
        _ if BY_MASS.contains(&key) => Ok(Basis::Mass),
        _ if BY_MOLE.contains(&key) => Ok(Basis::Mole),
        _ if BY_VOLUME.contains(&key) => Err(Misread::VolumeBasis(Echo::new(word))),
        Key::EMPTY => Err(Misread::NoBasis),
        _ => Err(Misread::UnknownBasis(Echo::new(word))),
    }
}

/// The entries that are not blank. A comma parts them unless a digit follows it.
fn entries(mut list: Text) -> impl Iterator<Item = Text> {
    let pieces = std::iter::from_fn(move || {
        let (whole, mut tail) = (list, list);
        while let Some((character, rest)) = tail.split_first() {
            if matches!(character, ';' | '&' | '/' | '\n') || character == ',' && rest.strip_first(is_digit).is_none() {
                list = rest;
                return Some(whole.before(tail));
            }
            tail = rest;
        }
        list = tail;
        (!whole.is_empty()).then_some(whole)
    });
    pieces.map(Text::trim).filter(|entry| !entry.is_empty())
}

fn read_entry(place: usize, text: Text) -> Result<(Fluid, f64), Misread> {
    let fail = |fault: &'static str| Err(Misread::Entry { place, text: Echo::new(text), fault });
    let is_known = |entry: &Entry| find_fluid(entry.name).is_some();
    let (ending, beginning) = (Entry::ending_in_amount(text), Entry::beginning_with_amount(text));
    let entry = match ending.filter(is_known).or(beginning.filter(is_known)) {
        // The number in `бутадиен-1,3` is a part of the name.
        Some(entry) if !(entry.is_hyphenated && find_fluid(text).is_some()) => entry,
        _ if find_fluid(text.trim_end(is_gap)).is_some() => return fail("has no amount"),
        _ if ending.is_some_and(|entry| entry.name.is_empty()) => return fail("has no name"),
        _ if begins_with_fluid(text) => return fail("must be one name and one number; part the entries with \";\""),
        _ => ending.or(beginning).unwrap_or(Entry { name: text, amount: 0.0, is_hyphenated: false }),
    };
    let fluid = read_fluid(entry.name).map_err(|name| Misread::EntryName { place, name })?;
    if entry.amount < -ROUNDING {
        fail("has a negative amount")
    } else if has_olefin_sign(text) {
        fail("may name an olefin; write its name, such as propylene, or leave no space after the paraffin's \"=\"")
    } else {
        Ok((fluid, entry.amount.max(0.0)))
    }
}

/// A fluid's name, and after it something that is not a letter: `propane 60 butane 40`, `propane=6o`.
fn begins_with_fluid(text: Text) -> bool {
    text.split_once(is_gap).is_some_and(|(name, rest)| {
        find_fluid(name).is_some() && rest.trim_start(is_gap).strip_first(|c| is_digit(c) || is_dash(c)).is_some()
    })
}

/// In the trade `C3=` is propylene, so `C3= 25` could be either fluid.
fn has_olefin_sign(text: Text) -> bool {
    const PARAFFINS: [Key; 4] = keys(["C2", "C3", "nC4", "iC4"]);
    text.split_once(|character| character == '=').is_some_and(|(name, rest)| {
        name.strip_last(is_digit).is_some()
            && rest.strip_first(|character| is_gap(character) || character == '[').is_some()
            && PARAFFINS.contains(&Key::of_name(name))
    })
}

/// What may stand between a name and its amount.
fn is_gap(character: char) -> bool {
    is_space(character) || matches!(character, '=' | ':' | '[' | '(')
}

#[derive(Clone, Copy)]
struct Entry<'a> {
    name: Text<'a>,
    amount: f64,
    /// As in `пропан-60`, but also in a name such as `R-32`.
    is_hyphenated: bool,
}

impl<'a> Entry<'a> {
    fn split(text: Text<'a>) -> Option<Self> {
        Self::ending_in_amount(text).or_else(|| Self::beginning_with_amount(text))
    }

    /// `propane 60`, `C3=60%`, `пропан – 60`, `Propane[0.6]`.
    fn ending_in_amount(text: Text<'a>) -> Option<Self> {
        let text = text.trim_end(|character| is_space(character) || matches!(character, '%' | ']' | ')'));
        let is_numeric = |character: char| is_digit(character) || matches!(character, '.' | ',');
        let mut head = text.trim_end(is_numeric);
        let unsigned = head.strip_last(|character| character == '+' || is_dash(character)).unwrap_or(head);
        if let Some(mantissa) = unsigned.strip_last(|character| matches!(character, 'e' | 'E' | 'е' | 'Е'))
            && mantissa.strip_last(is_numeric).is_some()
        {
            head = mantissa.trim_end(is_numeric);
        }
        let (number, rest) = Number::read(text.after(head))?;
        let before_dash = head.strip_last(is_dash);
        let is_negative = before_dash.is_some_and(|name| name.strip_last(is_gap).is_some());
        let name = head.trim_end(|character| is_gap(character) || is_dash(character));
        let is_parted = name.len() < head.len() || head.is_empty();
        let amount = if is_negative { -number.value } else { number.value };
        (is_parted && rest.is_empty()).then_some(Self { name, amount, is_hyphenated: before_dash.is_some() })
    }

    /// `60% propane`.
    fn beginning_with_amount(text: Text<'a>) -> Option<Self> {
        let (amount, name) = text.split_once(|character| is_space(character) || character == '%')?;
        let (number, rest) = Number::read(amount)?;
        let name = name.trim_start(|character| is_space(character) || character == '%');
        rest.is_empty().then_some(Self { name, amount: number.value, is_hyphenated: false })
    }
}

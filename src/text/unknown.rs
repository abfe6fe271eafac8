//! Reading a name, and the sentence about one that names nothing.

use super::ambiguous::{fluid_advice, property_advice};
use super::chars::{MAX_LENGTH, Text};
use super::index::Key;
use super::names::{FLUIDS, PROPERTIES, PropertyName, find_fluid, find_property};
use super::nearest::nearest;
use super::units::{Dimension, UnitSystem};
use crate::fluids::Fluid;
use crate::types::property::Property;
use std::fmt;
use std::str::FromStr;

/// In bytes of UTF-8.
const ECHO_LENGTH: usize = 60;
/// In so short a name one other letter is another substance, as in SO2, and no slip.
const LONGEST_FORMULA: usize = 3;

/// The start of some text, kept for a message. It displays in quotes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Echo {
    bytes: [u8; ECHO_LENGTH],
    length: u8,
    is_cut: bool,
}

impl Echo {
    pub(super) fn new(text: Text) -> Self {
        let mut echo = Self { bytes: [0; ECHO_LENGTH], length: 0, is_cut: false };
        let text = if text.is_too_long() { text } else { text.trim() };
        for character in text.chars() {
            let shown = match character {
                '\t' | '\n' | '\r' => ' ',
                _ if character.is_control() => '?',
                _ => character,
            };
            let room = &mut echo.bytes[echo.length.into()..];
            if room.len() < shown.len_utf8() {
                return Self { is_cut: true, ..echo };
            }
            echo.length += shown.encode_utf8(room).len() as u8;
        }
        echo
    }

    pub(super) fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.length.into()]).unwrap_or_default()
    }
}

impl fmt::Display for Echo {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "\"{}{}\"", self.as_str(), if self.is_cut { "..." } else { "" })
    }
}

impl fmt::Debug for Echo {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Fluid,
    Property,
    UnitSystem,
    UnitOf(Property),
    MolarUnitOf(Property),
}

/// Text that names no fluid, property or unit. It displays as a sentence with the nearest valid names, or with
/// those that an ambiguous name may mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownName {
    pub(crate) subject: Subject,
    echo: Echo,
    is_too_long: bool,
}

impl UnknownName {
    #[cold]
    pub(super) fn new(subject: Subject, text: Text) -> Self {
        Self { subject, echo: Echo::new(text), is_too_long: text.is_too_long() }
    }

    fn write_fluid(&self, out: &mut fmt::Formatter, key: &Key) -> fmt::Result {
        if let Some(advice) = fluid_advice(key) {
            return write!(out, "{} {advice}", self.echo);
        }
        write!(out, "unknown fluid {}", self.echo)?;
        let near = nearest(key, FLUIDS.entries()).filter(|_| key.as_bytes().len() > LONGEST_FORMULA);
        write_nearest(out, near.map(Fluid::name), |out| {
            out.write_str("; use a name such as ")?;
            write_choices(out, Fluid::ALL.iter().take(3).map(|fluid| fluid.name()))
        })
    }

    fn write_property(&self, out: &mut fmt::Formatter, key: &Key) -> fmt::Result {
        if let Some(advice) = property_advice(key) {
            return write!(out, "{} {advice}", self.echo);
        }
        if let Some(PropertyName { property, is_molar: true }) = PROPERTIES.get(key) {
            return write!(out, "{} is molar, and only {}, by mass, is taken here", self.echo, property.name());
        }
        write!(out, "unknown property {}", self.echo)?;
        write_nearest(out, nearest(key, PROPERTIES.entries()).map(PropertyName::as_str), |out| {
            out.write_str("; use a name such as T, p, rho, h, s, u, Q, cp or viscosity")
        })
    }

    fn write_unit(&self, out: &mut fmt::Formatter, property: Property, only_molar: bool) -> fmt::Result {
        let dimension = Dimension::of(property);
        write!(out, "unknown {}{} unit {}; use ", if only_molar { "molar " } else { "" }, property.name(), self.echo)?;
        let units = dimension.spellings().filter(|&(_, _, is_molar)| is_molar || !only_molar);
        write_choices(out, units.map(|(symbol, ..)| symbol))?;
        out.write_str(if dimension.is_pressure() { ", with g after it for gauge" } else { "" })
    }
}

impl fmt::Display for UnknownName {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let key = Key::of_name(Text::new(self.echo.as_str()));
        match self.subject {
            _ if self.is_too_long => write!(out, "{} is longer than the limit of {MAX_LENGTH} bytes", self.echo),
            Subject::Fluid => self.write_fluid(out, &key),
            Subject::Property => self.write_property(out, &key),
            Subject::UnitOf(property) => self.write_unit(out, property, false),
            Subject::MolarUnitOf(property) => self.write_unit(out, property, true),
            Subject::UnitSystem => {
                write!(out, "unknown unit system {}; use ", self.echo)?;
                write_choices(out, UnitSystem::ALL.iter().map(|system| system.name()))?;
                out.write_str(", and put any other unit after its name, as in p[psig]")
            }
        }
    }
}

impl std::error::Error for UnknownName {}

fn write_nearest(
    out: &mut fmt::Formatter,
    names: impl Iterator<Item = &'static str>,
    write_otherwise: impl FnOnce(&mut fmt::Formatter) -> fmt::Result,
) -> fmt::Result {
    let mut names = names.peekable();
    if names.peek().is_none() {
        return write_otherwise(out);
    }
    out.write_str("; did you mean ")?;
    write_choices(out, names)?;
    out.write_str("?")
}

/// Writes "a, b or c".
fn write_choices(out: &mut fmt::Formatter, names: impl Iterator<Item = &'static str>) -> fmt::Result {
    let mut names = names.peekable();
    out.write_str(names.next().unwrap_or("a bare number"))?;
    while let Some(name) = names.next() {
        out.write_str(if names.peek().is_some() { ", " } else { " or " })?;
        out.write_str(name)?;
    }
    Ok(())
}

/// What `find` makes of `name`, which it is not shown if that is too long.
#[inline]
pub(super) fn read<T>(subject: Subject, name: Text, find: impl FnOnce(Text) -> Option<T>) -> Result<T, UnknownName> {
    if name.is_too_long() { None } else { find(name) }.ok_or_else(|| UnknownName::new(subject, name))
}

pub fn read_fluid(name: Text) -> Result<Fluid, UnknownName> {
    read(Subject::Fluid, name, find_fluid)
}

pub fn read_system(name: Text) -> Result<UnitSystem, UnknownName> {
    read(Subject::UnitSystem, name, UnitSystem::find)
}

/// Takes names such as `propane`, `R290`, `C3H8` and `пропан`, in any letter case.
impl FromStr for Fluid {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        read_fluid(Text::new(name))
    }
}

/// Takes names such as `rho`, `density` and `Dmass`, in any letter case.
impl FromStr for Property {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let by_mass = |name: Text| find_property(name).filter(|found| !found.is_molar).map(|found| found.property);
        read(Subject::Property, Text::new(name), by_mass)
    }
}

impl FromStr for UnitSystem {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        read_system(Text::new(name))
    }
}

//! Why a call failed, as a kind to match on and a sentence to show.

use crate::types::decimal::{rounded_inwards, write_shifted};
use crate::types::property::{Input, Property};
use std::fmt;

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No fluid has that number, in the C interface. A name that does not parse gives an [`UnknownName`](crate::UnknownName).
    UnknownFluid,
    /// The same for a property.
    UnknownProperty,
    /// The two inputs are not a pair that fixes a state.
    UnsupportedInputs,
    /// Contradictory flags, mismatched lengths and the like.
    InvalidArgument,
    /// An input is NaN or infinite.
    NotFinite,
    /// The state lies outside the range.
    OutOfRange,
    /// The state lies past the melting line.
    Solid,
    /// Saturation above the critical point, or a phase past its spinodal.
    NoSuchPhase,
    /// The property has no value at this state.
    Undefined,
    /// A solver's result failed its check. No input is known to cause it.
    NoConvergence,
}

/// A failed call. It displays as one ASCII sentence with the value and the limit.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{}{}{cause}", fluid.unwrap_or(""), if fluid.is_some() { ": " } else { "" })]
pub struct Error {
    pub(crate) fluid: Option<&'static str>,
    pub(crate) cause: Cause,
}

impl Error {
    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        match self.cause {
            Cause::UnknownFluid(_) | Cause::UnknownComponent { .. } => ErrorKind::UnknownFluid,
            Cause::UnknownProperty(_) => ErrorKind::UnknownProperty,
            Cause::UnsupportedInputs(..) => ErrorKind::UnsupportedInputs,
            Cause::Invalid(_) | Cause::NoReferenceState { .. } => ErrorKind::InvalidArgument,
            Cause::NotFinite(_) => ErrorKind::NotFinite,
            Cause::NotPositive(_) | Cause::Quality(_) | Cause::PastLimit { .. } | Cause::PastEnd { .. } => {
                ErrorKind::OutOfRange
            }
            Cause::Tension { .. } | Cause::Vacuum(_) | Cause::NegativeCv { .. } => ErrorKind::OutOfRange,
            Cause::Solid { .. } => ErrorKind::Solid,
            Cause::AboveCritical { .. } | Cause::PastSpinodal { .. } | Cause::NoLiquid { .. } => ErrorKind::NoSuchPhase,
            Cause::NoTwoPhases { .. } | Cause::ThreePhases(..) | Cause::NoBranch { .. } => ErrorKind::NoSuchPhase,
            Cause::Amount { amount, .. } if amount.is_finite() => ErrorKind::InvalidArgument,
            Cause::Amount { .. } => ErrorKind::NotFinite,
            Cause::Undefined { .. } | Cause::NotInSource { .. } => ErrorKind::Undefined,
            Cause::NoConvergence(..) => ErrorKind::NoConvergence,
        }
    }
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self { fluid: None, cause }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Cause {
    #[error("{0} is not the number of a fluid")]
    UnknownFluid(i32),
    #[error("{0} is not the number of a property")]
    UnknownProperty(i32),
    #[error("{}", Unsupported(*.0, *.1))]
    UnsupportedInputs(Property, Property),
    #[error("{0}")]
    Invalid(&'static str),
    #[error("the {name} reference state is the saturated liquid at {at}, and this fluid has none there")]
    NoReferenceState { name: &'static str, at: &'static str },
    #[error("{} = {} is not a finite number", .0.0.symbol(), .0.1)]
    NotFinite(Input),
    #[error("{} is not above the limit of zero{}", named(*.0), if .0.0 == Property::Pressure { " (pressure is absolute)" } else { "" })]
    NotPositive(Input),
    #[error("{} is outside the limits of 0 to 1", named((Property::Quality, *.0)))]
    Quality(f64),
    #[error("{} is {} the {limit}", named(*given), side(given.1, limit.value.1))]
    PastLimit { given: Input, limit: Limit },
    /// Along the isoline `at`, `given` lies past `end`, its value where that line leaves the range.
    #[error("at {}, {} is {} {}, its value at the {limit}", named(*at), named(*given), side(given.1, *end), beside(*given, *end))]
    PastEnd { at: Input, given: Input, end: f64, limit: Limit },
    #[error("at {}, the liquid with {} has {}, which is not above the limit of zero", named((Property::Temperature, *t)), named((Property::Density, *rho)), computed((Property::Pressure, *p)))]
    Tension { t: f64, rho: f64, p: f64 },
    #[error("{} needs a pressure too close to the limit of zero to be represented", named(*.0))]
    Vacuum(Input),
    #[error("at {} the equations give a negative cv, being too far under a component's triple point", computed((Property::Temperature, *t)))]
    NegativeCv { t: f64 },
    #[error("at {}, {} is above the melting pressure of {}, so the state is solid", computed((Property::Temperature, *t)), named((Property::Pressure, *p)), beside((Property::Pressure, *p), *melting))]
    Solid { t: f64, p: f64, melting: f64 },
    #[error("{} is {} the critical point's {}, where saturation ends{}", named(*given), side(given.1, *critical), beside(*given, *critical), Instead(*successor))]
    AboveCritical { given: Input, critical: f64, successor: Option<&'static str> },
    #[error("at {}, {} is {} {}, where the metastable {phase} ends (the spinodal)", named((Property::Temperature, *t)), named(*given), side(given.1, *end), beside(*given, *end))]
    PastSpinodal { t: f64, given: Input, end: f64, phase: &'static str },
    #[error("there is no liquid at {}: the critical point is at {}", named((Property::Temperature, *t)), beside((Property::Temperature, *t), *critical))]
    NoLiquid { t: f64, critical: f64 },
    #[error("at {}, no state in range has {}: that is outside the phase envelope", named(*at), named(*quality))]
    NoTwoPhases { at: Input, quality: Input },
    #[error("{} and {} need three phases, and only two are computed", named(*.0), named(*.1))]
    ThreePhases(Input, Input),
    #[error("at {}, there is no {phase} with {}, even a metastable one", named((Property::Temperature, *t)), named(*given))]
    NoBranch { t: f64, given: Input, phase: &'static str },
    #[error("entry {} of the composition, {fluid}, has the amount {amount:?}, which is {}", index + 1, if amount.is_finite() { "negative" } else { "not a finite number" })]
    Amount { index: usize, fluid: &'static str, amount: f64 },
    #[error("entry {} of the composition is {number}, which is not the number of a fluid", index + 1)]
    UnknownComponent { index: usize, number: i32 },
    #[error("{what} has no value {reason}")]
    Undefined { what: &'static str, reason: &'static str },
    #[error("{what} has no value in this fluid's {source_kind}{}", Instead(*successor))]
    NotInSource { what: &'static str, source_kind: &'static str, successor: Option<&'static str> },
    #[error("no state was found for {} and {}", named(*.0), named(*.1))]
    NoConvergence(Input, Input),
}

impl Cause {
    /// The solvers work in the equation's own reference state, and on rescaled inputs in a very thin gas.
    /// `offset` is what the caller's reference state adds to a property.
    pub fn in_callers_terms(self, inputs: [Input; 2], offset: impl Fn(Property) -> f64) -> Self {
        let original = |used: Input| inputs.into_iter().find(|input| input.0 == used.0).unwrap_or(used);
        match self {
            Self::PastEnd { at, given, end, limit } => {
                Self::PastEnd { at: original(at), given: original(given), end: end + offset(given.0), limit }
            }
            Self::Vacuum(entropy) => Self::Vacuum(original(entropy)),
            Self::ThreePhases(..) => Self::ThreePhases(inputs[0], inputs[1]),
            Self::NoConvergence(..) => Self::NoConvergence(inputs[0], inputs[1]),
            other => other,
        }
    }
}

/// An edge of the range, and whose it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limit {
    pub value: Input,
    pub source: &'static str,
    /// The limit with extrapolation, if that would help.
    pub extrapolated: Option<f64>,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} limit of {}", Quoted { named: false, ..named(self.value) }, self.source)?;
        let Some(wider) = self.extrapolated else { return Ok(()) };
        write!(f, "; extrapolation reaches {}", Quoted { named: false, ..named((self.value.0, wider)) })
    }
}

/// Names the fluid that has what a standard lacks.
struct Instead(Option<&'static str>);

impl fmt::Display for Instead {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.map_or(Ok(()), |fluid| write!(f, "; for cv, w, saturation and transport use {fluid}"))
    }
}

/// Why two properties are no pair, and what to give instead.
struct Unsupported(Property, Property);

impl fmt::Display for Unsupported {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        use Property::*;
        let Self(first, second) = *self;
        let has = |properties: &[Property]| [first, second].into_iter().find(|given| properties.contains(given));
        write!(f, "{} and {} do not fix a state", first.symbol(), second.symbol())?;
        let is_input = |given: Property| given as usize <= Quality as usize || given == MolarQuality;
        if first != second && is_input(first) && is_input(second) {
            match (
                has(&[Enthalpy, Entropy, InternalEnergy]),
                has(&[Temperature, Quality, MolarQuality]),
                has(&[Density]),
            ) {
                (Some(caloric), Some(_), _) => {
                    return write!(f, ", as they can have several solutions; give p-{0} or rho-{0}", caloric.symbol());
                }
                (None, Some(_), Some(_)) => {
                    return f.write_str(
                        ", as they can have several solutions unless Q is 0 or 1 in a pure fluid; give T-Q, p-Q or rho-T",
                    );
                }
                _ => f.write_str(" here")?,
            }
        }
        f.write_str("; give p-T, rho-T, T-Q, p-Q, p-h, p-s, rho-u, h-s, rho-p, rho-h, rho-s, T-s or p-u")
    }
}

fn side(value: f64, limit: f64) -> &'static str {
    if value > limit { "above" } else { "below" }
}

/// A value in the unit that reads best, to at most `digits` digits.
pub struct Quoted {
    input: Input,
    digits: i32,
    named: bool,
}

/// `T = 27 K`, with every digit.
pub fn named(input: Input) -> Quoted {
    Quoted { input, digits: 17, named: true }
}

/// `T = 27 K`, rounded.
pub fn computed(input: Input) -> Quoted {
    Quoted { digits: 7, ..named(input) }
}

/// A bound, with enough digits to stay on its side of the value it is compared with.
fn beside((property, value): Input, bound: f64) -> Quoted {
    let is_far = (value - bound).abs() > 1e-5 * bound.abs();
    let (bound, digits) = if is_far { (rounded_inwards(bound, value, 7), 7) } else { (bound, 17) };
    Quoted { input: (property, bound), digits, named: false }
}

impl fmt::Display for Quoted {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (property, value) = self.input;
        let (shift, unit) = match property {
            Property::Pressure if value.abs() >= 1e4 => (6, "MPa"),
            Property::Enthalpy | Property::InternalEnergy => (3, "kJ/kg"),
            Property::Entropy => (3, "kJ/(kg K)"),
            _ => (0, property.unit()),
        };
        if self.named {
            write!(f, "{} = ", property.symbol())?;
        }
        write_shifted(f, value, shift, self.digits)?;
        if unit.is_empty() { Ok(()) } else { write!(f, " {unit}") }
    }
}

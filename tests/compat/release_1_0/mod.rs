//! A program written against release 1.0's Rust API, using all of it. It must compile and pass unchanged.

use gostfluid::Property::*;
use gostfluid::{
    Error, ErrorKind, Flags, Fluid, Info, Input, Notes, Phase, Property, Saturation, State, Uncertainty,
    UncertaintyKind, UnknownName,
};
use std::fmt::{Binary, Debug, Display, LowerHex, Octal, UpperHex};
use std::hash::Hash;
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Sub, SubAssign};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

const NONE: Flags = Flags::empty();
const T: Input = (Temperature, 300.0);
const P: Input = (Pressure, 2e6);

// Signatures
type Answer<T> = Result<T, Error>;
type Column<'a> = (Property, &'a [f64]);
type Batch = fn(Fluid, Column, Column, Flags, &[Property], &mut [f64], fn(usize, Error)) -> Answer<()>;
const _: Batch = Fluid::batch;
const _: fn(Fluid, Input, Input, Flags) -> Answer<State> = Fluid::state;
const _: fn(Fluid, Input, Input, Flags, Property) -> Answer<f64> = Fluid::property;
const _: fn(Fluid, Input, Input, Flags, Property, Property, Property) -> Answer<f64> = Fluid::derivative;
const _: fn(Fluid, (Property, f64), Flags) -> Answer<Saturation> = Fluid::saturation;
const _: fn(Fluid, Input, Input, Flags) -> Answer<Uncertainty> = Fluid::uncertainty;
const _: fn(Fluid) -> UncertaintyKind = Fluid::uncertainty_kind;
const _: fn(Fluid) -> Info = Fluid::info;
const _: [fn(Fluid) -> &'static str; 2] = [Fluid::name, Fluid::standard];
const _: fn(&State, Property) -> f64 = State::get;
const _: fn(&Uncertainty, Property) -> f64 = Uncertainty::get;
const _: fn(&Error) -> ErrorKind = Error::kind;
const _: fn() -> &'static str = gostfluid::simd_level;
const _: (&[Fluid], &[Property]) = (Fluid::ALL, Property::ALL);
const _: [&str; 3] = [Density.symbol(), Density.name(), Density.unit()];

// Traits
implement!(Fluid, Property, Phase, ErrorKind, UncertaintyKind, Flags, Notes, State, Saturation, Info, Uncertainty,
    Error, UnknownName: Copy + Debug + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static);
implement!(Fluid, Property, Phase, ErrorKind, UncertaintyKind, Flags, Notes: Eq + Hash);
implement!(Error, UnknownName: std::error::Error);
implement!(UnknownName: Eq);
implement!(Phase: Display);
implement!(Fluid, Property: FromStr<Err = UnknownName>);
implement!(Flags, Notes: Default + bitflags::Flags<Bits = u32> + Binary + Octal + LowerHex + UpperHex);
implement!(Flags, Notes: BitOr + BitAnd + BitXor + Sub + Not + BitOrAssign + BitAndAssign + BitXorAssign + SubAssign);
implement!(Flags, Notes: IntoIterator<Item = T> + FromIterator<T> + Extend<T>);

#[test]
fn fluids_keep_their_order_and_names() {
    let released = [
        (Fluid::Propane, "propane", "GOST R 8.938-2017", UncertaintyKind::Expanded95),
        (Fluid::Butane, "n-butane", "GOST R 8.952-2018", UncertaintyKind::Expanded95),
        (Fluid::Ethane, "ethane", "GSSSD 48-83", UncertaintyKind::RandomRms),
    ];
    for (index, (fluid, name, standard, kind)) in released.into_iter().enumerate() {
        assert_eq!((Fluid::ALL[index], fluid as usize), (fluid, index));
        assert_eq!((fluid.name(), fluid.standard(), fluid.uncertainty_kind()), (name, standard, kind));
        assert_eq!(name.parse(), Ok(fluid));
    }
    assert!("water".parse::<Fluid>().unwrap_err().to_string().contains("water"));
}

#[test]
fn properties_keep_their_order_names_and_fields() {
    let state = Fluid::Propane.state(T, P, NONE).unwrap();
    macro_rules! released {
        ($($property:ident $field:ident $symbol:literal $unit:literal,)*) => {
            [$(($property, stringify!($field), $symbol, $unit, state.$field)),*]
        };
    }
    let released: [(Property, &str, &str, &str, f64); 20] = released! {
        Temperature temperature "T" "K",
        Pressure pressure "p" "Pa",
        Density density "rho" "kg/m3",
        Enthalpy enthalpy "h" "J/kg",
        Entropy entropy "s" "J/(kg K)",
        InternalEnergy internal_energy "u" "J/kg",
        Quality quality "Q" "",
        Cv cv "cv" "J/(kg K)",
        Cp cp "cp" "J/(kg K)",
        SpeedOfSound speed_of_sound "w" "m/s",
        Viscosity viscosity "mu" "Pa s",
        Conductivity conductivity "lambda" "W/(m K)",
        CompressibilityFactor compressibility_factor "Z" "",
        IsentropicExponent isentropic_exponent "kappa" "",
        JouleThomson joule_thomson "mu_JT" "K/Pa",
        FugacityCoefficient fugacity_coefficient "phi" "",
        DpDrhoT dp_drho_t "dp_drho_T" "Pa m3/kg",
        DpDtRho dp_dt_rho "dp_dT_rho" "Pa/K",
        DrhoDpH drho_dp_h "drho_dp_h" "kg/(m3 Pa)",
        DrhoDhP drho_dh_p "drho_dh_p" "kg2/(m3 J)",
    };
    assert_eq!(Property::ALL, released.map(|row| row.0));
    for (index, (property, name, symbol, unit, field)) in released.into_iter().enumerate() {
        assert_eq!(
            (property as usize, property.name(), property.symbol(), property.unit()),
            (index, name, symbol, unit)
        );
        assert_eq!((name.parse(), symbol.parse()), (Ok(property), Ok(property)));
        assert_eq!(state.get(property), field);
        assert_eq!(Fluid::Propane.property(T, P, NONE, property), Ok(field));
    }
    assert_eq!((state.phase, state.notes), (Phase::Liquid, Notes::empty()));
}

#[test]
fn constants_keep_their_values() {
    use {Flags as F, Notes as N};
    let flags = [F::NO_TRANSPORT, F::EXTRAPOLATE, F::LIQUID, F::VAPOR, F::REF_IIR, F::REF_ASHRAE, F::REF_NBP];
    assert_eq!(flags.map(|flag| flag.bits()), [1, 2, 4, 8, 16, 32, 64]);
    let notes = [
        N::EXTRAPOLATED,
        N::VISCOSITY_EXTRAPOLATED,
        N::CONDUCTIVITY_EXTRAPOLATED,
        N::NEAR_CRITICAL,
        N::METASTABLE,
        N::ON_SATURATION,
    ];
    assert_eq!(notes.map(|note| note.bits()), [1, 2, 4, 8, 16, 32]);
    assert_eq!((F::default(), F::from_name("VAPOR"), N::from_bits(8)), (NONE, Some(F::VAPOR), Some(N::NEAR_CRITICAL)));

    let phases = [Phase::Liquid, Phase::Gas, Phase::TwoPhase, Phase::Supercritical];
    assert_eq!(phases.map(|phase| phase.to_string()), ["liquid", "gas", "two-phase", "supercritical"]);
    assert_eq!(phases.map(|phase| phase as u8), [0, 1, 2, 3]);
    assert_eq!([UncertaintyKind::Expanded95 as u8, UncertaintyKind::RandomRms as u8], [0, 1]);
    use ErrorKind::*;
    let kinds = [
        UnknownFluid,
        UnknownProperty,
        UnsupportedInputs,
        InvalidArgument,
        NotFinite,
        OutOfRange,
        Solid,
        NoSuchPhase,
        Undefined,
        NoConvergence,
    ];
    assert_eq!(kinds.map(|kind| kind as u8), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
}

#[test]
fn info_keeps_its_fields() {
    let info = Fluid::Ethane.info();
    let fields: [(f64, f64); 17] = [
        (info.molar_mass, 0.03007),
        (info.gas_constant, 276.5),
        (info.triple_temperature, 90.368),
        (info.triple_pressure, 1.1367),
        (info.printed_critical_temperature, 305.33),
        (info.printed_critical_pressure, 4.8714e6),
        (info.printed_critical_density, 204.457),
        (info.critical_temperature, 306.505),
        (info.critical_pressure, 4.99244e6),
        (info.critical_density, 206.404),
        (info.min_temperature, 100.0),
        (info.max_temperature, 500.0),
        (info.min_pressure, 1e5),
        (info.max_pressure, 70e6),
        (info.extrapolation_min_temperature, 90.368),
        (info.extrapolation_max_temperature, 700.0),
        (info.extrapolation_max_pressure, 100e6),
    ];
    for (field, expected) in fields {
        assert!((field / expected - 1.0).abs() < 1e-4, "{field} is not {expected}");
    }
    assert!(!info.has_transport);
}

#[test]
fn uncertainty_keeps_its_fields() {
    let figures = Fluid::Propane.uncertainty(T, (Quality, 0.0), NONE).unwrap();
    let fields: [(Property, f64); 9] = [
        (Pressure, figures.saturation_pressure),
        (Density, figures.density),
        (Enthalpy, figures.enthalpy),
        (Entropy, figures.entropy),
        (Cv, figures.cv),
        (Cp, figures.cp),
        (SpeedOfSound, figures.speed_of_sound),
        (Viscosity, figures.viscosity),
        (Conductivity, figures.conductivity),
    ];
    for (property, field) in fields {
        assert_eq!(figures.get(property), field);
    }
    assert!(figures.get(Temperature).is_nan());
    assert_eq!((figures.kind, figures.notes), (UncertaintyKind::Expanded95, Notes::ON_SATURATION));
}

#[test]
fn calls_keep_their_meaning() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let fluid: Fluid = "R290".parse()?;
    // Saturation is exhaustive: a program may take it apart and build it.
    let Saturation { liquid, vapor } = fluid.saturation(T, NONE)?;
    assert_eq!(Saturation { liquid, vapor }, fluid.saturation(T, NONE)?);
    assert_eq!(format!("{:.2} {:.3}", liquid.density, vapor.density), "489.45 21.630");
    assert_eq!(format!("{:.1}", fluid.derivative(T, P, NONE, Enthalpy, Temperature, Pressure)?), "2707.0");

    let (mut results, mut failed) = ([0.0; 4], Vec::new());
    let on_error = |index: usize, error: Error| failed.push((index, error.kind()));
    fluid.batch((Pressure, &[2e6; 2]), (Temperature, &[300.0, 27.0]), NONE, &[Density, Cp], &mut results, on_error)?;
    assert_eq!(format!("{results:.1?}"), "[492.6, NaN, 2707.0, NaN]");
    assert_eq!(failed, [(1, ErrorKind::OutOfRange)]);
    Ok(())
}

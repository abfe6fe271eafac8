//! A program that uses all that release 1.1 added to the Rust API. It must compile and pass unchanged.

use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{
    Basis, Envelope, Error, ErrorKind, Flags, Fluid, Fugacity, Input, Mixture, MixturePhase, Notes, Phases, Property,
    State, UncertaintyKind,
};
use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

const NONE: Flags = Flags::empty();
const ROOM: Input = (Temperature, 293.15);

// Signatures
type Answer<T> = Result<T, Error>;
type Column<'a> = (Property, &'a [f64]);
type Entry = (Fluid, f64);
type Batch = fn(&Mixture, Column, Column, Flags, &[Property], &mut [f64], fn(usize, Error)) -> Answer<()>;
type Trace = fn(&Mixture, Flags, &mut [f64], &mut [f64]) -> Answer<Envelope>;
const _: (Batch, Trace) = (Mixture::batch, Mixture::envelope);
const _: fn(&[Entry], Basis) -> Answer<Mixture> = Mixture::new;
const _: fn(&Mixture) -> Basis = Mixture::basis;
const _: fn(&Mixture) -> &[Fluid] = Mixture::fluids;
const _: fn(&Mixture) -> &[f64] = Mixture::fractions;
const _: fn(&Mixture) -> f64 = Mixture::molar_mass;
const _: fn(&Mixture, Input, Input, Flags) -> Answer<State> = Mixture::state;
const _: fn(&Mixture, Input, Input, Flags, Property) -> Answer<f64> = Mixture::property;
const _: fn(&Mixture, Input, Input, Flags, Property, Property, Property) -> Answer<f64> = Mixture::derivative;
const _: fn(&Mixture, Input, Input, Flags) -> Answer<Phases> = Mixture::phases;
const _: fn(&Mixture, f64, f64, Flags) -> Answer<Fugacity> = Mixture::fugacity;
const _: fn(&MixturePhase) -> &[f64] = MixturePhase::fractions;
const _: [fn(&Fugacity, usize) -> f64; 3] = [Fugacity::ln_phi, Fugacity::by_temperature, Fugacity::by_pressure];
const _: fn(&Fugacity, usize, usize) -> f64 = Fugacity::by_moles;
const _: fn(Fluid) -> &'static [&'static str] = Fluid::aliases;
const _: fn(Fluid) -> bool = Fluid::is_standard;
const _: (&[Property], bool) = (Property::ADDITIONAL, MolarMass.is_constant());
const _: [(); 64] = [(); Mixture::MAX_ENTRIES];

// Traits
implement!(Basis, Envelope, Fugacity, Mixture, MixturePhase, Phases:
    Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static);
implement!(Basis, Envelope, MixturePhase, Phases: PartialEq);
implement!(Basis, Envelope: Copy);
implement!(Basis: Eq + Hash);

fn lpg(basis: Basis) -> Mixture {
    Mixture::new(&[(Propane, 60.0), (Butane, 40.0)], basis).unwrap()
}

#[test]
fn fluids_keep_their_order_and_names() {
    let released = [
        (Ethane2006, "ethane-2006", "этан-2006"),
        (Isobutane, "isobutane", "R600a"),
        (Methane, "methane", "CH4"),
        (Ethylene, "ethylene", "R1150"),
        (Propylene, "propylene", "R1270"),
        (Butene1, "1-butene", "106-98-9"),
        (Isobutene, "isobutene", "115-11-7"),
        (Cis2Butene, "cis-2-butene", "590-18-1"),
        (Trans2Butene, "trans-2-butene", "624-64-6"),
        (Neopentane, "neopentane", "neoC5"),
        (Isopentane, "isopentane", "iC5"),
        (Pentane, "n-pentane", "nC5"),
        (Hexane, "n-hexane", "nC6"),
    ];
    for (index, (fluid, name, alias)) in (3..).zip(released) {
        assert_eq!((Fluid::ALL[index], fluid as usize, fluid.name()), (fluid, index, name));
        assert_eq!((name.parse(), alias.parse()), (Ok(fluid), Ok(fluid)));
        assert!(fluid.aliases().contains(&alias) && !fluid.is_standard() && !fluid.standard().is_empty());
        assert_eq!(fluid.uncertainty_kind(), UncertaintyKind::None);
    }
    assert!([Propane, Butane, Ethane].into_iter().all(Fluid::is_standard));
}

#[test]
fn properties_keep_their_order_and_names() {
    let released = [
        (MolarQuality, "molar_quality", "Q_molar", ""),
        (LatentHeat, "latent_heat", "hvap", "J/kg"),
        (SurfaceTension, "surface_tension", "sigma", "N/m"),
        (Prandtl, "prandtl", "Pr", ""),
        (SpecificVolume, "specific_volume", "vol", "m3/kg"),
        (FundamentalDerivative, "fundamental_derivative", "Gamma_s", ""),
        (KinematicViscosity, "kinematic_viscosity", "nu", "m2/s"),
        (ThermalDiffusivity, "thermal_diffusivity", "alpha", "m2/s"),
        (GibbsEnergy, "gibbs_energy", "g", "J/kg"),
        (HeatCapacityRatio, "heat_capacity_ratio", "gamma", ""),
        (Expansivity, "expansivity", "beta", "1/K"),
        (IsothermalCompressibility, "isothermal_compressibility", "kappa_T", "1/Pa"),
        (IdealGasCp, "ideal_gas_cp", "cp0", "J/(kg K)"),
        (MolarMass, "molar_mass", "M", "kg/mol"),
        (CriticalTemperature, "critical_temperature", "Tcrit", "K"),
        (CriticalPressure, "critical_pressure", "pcrit", "Pa"),
        (CriticalDensity, "critical_density", "rhocrit", "kg/m3"),
        (TripleTemperature, "triple_temperature", "Ttriple", "K"),
        (AcentricFactor, "acentric_factor", "acentric", ""),
        (Property::Phase, "phase", "phase", ""),
        (Property::Notes, "notes", "notes", ""),
    ];
    let boiling = (Quality, 0.0);
    let state = Propane.state(ROOM, boiling, NONE).unwrap();
    for (index, (property, name, symbol, unit)) in released.into_iter().enumerate() {
        assert_eq!((Property::ADDITIONAL[index], property as usize), (property, 20 + index));
        assert_eq!((property.name(), property.symbol(), property.unit()), (name, symbol, unit));
        assert_eq!((name.parse(), symbol.parse()), (Ok(property), Ok(property)));
        assert_eq!(property.is_constant(), (13..19).contains(&index));
        assert!(state.get(property).is_nan() && Propane.property(ROOM, boiling, NONE, property).is_ok());
    }
}

#[test]
fn constants_keep_their_values() {
    assert_eq!([Notes::ESTIMATED_TRANSPORT.bits(), Notes::BORROWED_PAIR.bits()], [64, 128]);
    assert_eq!([Basis::Mole as u8, Basis::Mass as u8, UncertaintyKind::None as u8], [0, 1, 2]);
}

#[test]
fn a_mixture_keeps_its_entries() {
    let mixture = Mixture::new(&[(Ethane, 1.0), (Hexane, 0.0), (Propane, 4.0), (Ethane, 3.0)], Basis::Mole).unwrap();
    assert_eq!((mixture.basis(), mixture.fluids()), (Basis::Mole, &[Ethane, Hexane, Propane, Ethane][..]));
    assert_eq!(
        format!("{:.3?} {:.5}", mixture.fractions(), mixture.molar_mass()),
        "[0.125, 0.000, 0.500, 0.375] 0.03708"
    );
    assert_eq!(Mixture::new(&[(Propane, -1.0)], Basis::Mass).unwrap_err().kind(), ErrorKind::InvalidArgument);
}

#[test]
fn calls_on_a_mixture_keep_their_meaning() -> Answer<()> {
    let (lpg, wet) = (lpg(Basis::Mass), (Quality, 0.5));
    assert_eq!(format!("{:.0}", lpg.state(ROOM, (Quality, 0.0), NONE)?.pressure), "610138");
    assert_eq!(format!("{:.0}", lpg.property(ROOM, (MolarQuality, 1.0), NONE, Pressure)?), "422545");
    assert_eq!(format!("{:.4}", lpg.derivative(ROOM, wet, NONE, Enthalpy, Entropy, Pressure)?), "293.1500");

    let (mut results, mut failed) = ([0.0; 4], Vec::new());
    let on_error = |index: usize, error: Error| failed.push((index, error.kind()));
    lpg.batch(
        (Quality, &[0.0; 2]),
        (Temperature, &[ROOM.1, 450.0]),
        NONE,
        &[Pressure, Density],
        &mut results,
        on_error,
    )?;
    assert_eq!(format!("{results:.0?}"), "[610138, NaN, 531, NaN]");
    assert_eq!(failed, [(1, ErrorKind::NoSuchPhase)]);
    Ok(())
}

#[test]
fn phases_keep_their_fields() -> Answer<()> {
    let Phases { whole, liquid, vapor, .. } = lpg(Basis::Mass).phases(ROOM, (Pressure, 5e5), NONE)?;
    let [liquid, vapor]: [MixturePhase; 2] = [liquid, vapor].map(Option::unwrap);
    let states: [State; 3] = [whole, liquid.state, vapor.state];
    assert_eq!(format!("{:.2?}", states.map(|state| state.density)), "[17.58, 545.31, 10.89]");
    assert_eq!(format!("{:.3?} {:.3?}", liquid.fractions(), vapor.fractions()), "[0.422, 0.578] [0.713, 0.287]");
    assert_eq!(lpg(Basis::Mass).phases(ROOM, (Pressure, 2e6), NONE)?.vapor, None);
    Ok(())
}

#[test]
fn fugacity_keeps_its_meaning() -> Answer<()> {
    let of = lpg(Basis::Mole).fugacity(300.0, 2e6, Flags::LIQUID)?;
    let values = [of.ln_phi(1), of.by_temperature(1), of.by_pressure(1), of.by_moles(0, 1)];
    assert_eq!(values.map(|value| format!("{value:.4e}")), ["-2.0513e0", "2.8823e-2", "-4.5966e-7", "1.0193e-2"]);
    Ok(())
}

#[test]
fn an_envelope_keeps_its_fields() -> Answer<()> {
    let (mut temperatures, mut pressures) = ([0.0; 30], [0.0; 30]);
    let envelope = lpg(Basis::Mole).envelope(NONE, &mut temperatures, &mut pressures)?;
    let fields: [(f64, f64); 7] = [
        (envelope.critical_temperature, 397.025),
        (envelope.critical_pressure, 4.35678e6),
        (envelope.critical_density, 222.240),
        (envelope.cricondentherm_temperature, 397.230),
        (envelope.cricondentherm_pressure, 4.33910e6),
        (envelope.cricondenbar_temperature, 396.980),
        (envelope.cricondenbar_pressure, 4.35695e6),
    ];
    for (field, expected) in fields {
        assert!((field / expected - 1.0).abs() < 1e-5, "{field} is not {expected}");
    }
    let (count, dew_count, is_closed): (usize, usize, bool) = (envelope.count, envelope.dew_count, envelope.is_closed);
    assert!(0 < dew_count && dew_count < count && count <= 30 && is_closed);
    assert!((temperatures[dew_count - 1] / envelope.critical_temperature - 1.0).abs() < 1e-9);
    Ok(())
}

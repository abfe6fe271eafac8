//! Against GERG-2008 itself, as the `aga8` crate has it.

use crate::sampling::{Kind, Sampler};
use crate::streams::Stream;
use crate::support::*;
use aga8::composition::Composition;
use aga8::gerg2008::Gerg2008;
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Flags, Fluid, Mixture, State};

fn peer(mixture: &Mixture, t: f64) -> Gerg2008 {
    let mut x = Composition::default();
    for (&fluid, &fraction) in mixture.fluids().iter().zip(mixture.fractions()) {
        *match fluid {
            Methane => &mut x.methane,
            Ethane2006 => &mut x.ethane,
            Propane => &mut x.propane,
            Isobutane => &mut x.isobutane,
            Butane => &mut x.n_butane,
            Isopentane => &mut x.isopentane,
            Pentane => &mut x.n_pentane,
            Hexane => &mut x.hexane,
            Heptane => &mut x.heptane,
            Octane => &mut x.octane,
            Nonane => &mut x.nonane,
            Decane => &mut x.decane,
            Nitrogen => &mut x.nitrogen,
            CarbonDioxide => &mut x.carbon_dioxide,
            HydrogenSulfide => &mut x.hydrogen_sulfide,
            Oxygen => &mut x.oxygen,
            Argon => &mut x.argon,
            CarbonMonoxide => &mut x.carbon_monoxide,
            Hydrogen => &mut x.hydrogen,
            Helium => &mut x.helium,
            _ => panic!("GERG-2008 lacks {fluid:?}"),
        } = fraction;
    }
    let mut gerg = Gerg2008::new();
    gerg.set_composition(&x).unwrap();
    gerg.t = t;
    gerg
}

fn assert_agrees(mixture: &Mixture, ours: &State) {
    let mut gerg = peer(mixture, ours.temperature);
    gerg.d = 1e-3 * ours.density / mixture.molar_mass();
    gerg.properties();
    // A liquid's Z is a small difference of terms that are larger than 1.
    let errors = [
        (ours.compressibility_factor - gerg.z).abs() / gerg.z.max(1.0),
        relative(ours.cv * mixture.molar_mass(), gerg.cv),
        relative(ours.speed_of_sound, gerg.w),
    ];
    assert!(errors.iter().all(|&error| error < 1e-8), "{errors:?} in {mixture:?} {ours:?}");
}

fn with_gergs_own_equations() -> Vec<Fluid> {
    let fluids: Vec<_> = Fluid::ALL.iter().copied().filter(|fluid| fluid.standard().starts_with("GERG")).collect();
    assert_eq!(fluids.len(), 12);
    fluids
}

#[test]
fn each_fluid_with_gergs_own_equation_agrees_with_it() {
    let mut sampler = Sampler::new(NONE, 21);
    for fluid in with_gergs_own_equations() {
        let info = fluid.info();
        for _ in 0..200 {
            // Clear of any melting line.
            let t =
                sampler.logarithmic(0.8 * info.critical_temperature, info.max_temperature).max(info.min_temperature);
            let (alone, p) = (by_mole(&[(fluid, 1.0)]), sampler.logarithmic(1e3, MAX_PRESSURE));
            assert_agrees(&alone, &state(&alone, (Temperature, t), (Pressure, p)));
        }
    }
}

#[test]
fn their_blends_agree_with_it() {
    let (mut sampler, mut fluids) = (Sampler::new(NONE, 22), with_gergs_own_equations());
    for _ in 0..3000 {
        sampler.rng.shuffle(&mut fluids);
        let count = sampler.rng.usize(2..=fluids.len());
        let entries: Vec<_> = fluids[..count].iter().map(|&fluid| (fluid, sampler.logarithmic(1e-3, 1.0))).collect();
        let (t, p) = ((Temperature, sampler.uniform(200.0, 600.0)), (Pressure, sampler.logarithmic(1e3, MAX_PRESSURE)));
        let mixture = by_mole(&entries);
        let one_phase = mixture.state(t, p, Flags::VAPOR).or_else(|_| mixture.state(t, p, Flags::LIQUID));
        assert_agrees(&mixture, &one_phase.unwrap());
    }
}

/// Methane to n-hexane have their reference equations here, so these only come close.
#[test]
fn a_pipeline_gas_has_nearly_gergs_density() {
    let (mut sampler, mut errors) = (Sampler::new(NONE, 23), Vec::new());
    for _ in 0..3000 {
        let gas = sampler.blend(Kind::Real(Stream::PipelineGas));
        let (t, p) = (sampler.uniform(270.0, 350.0), sampler.uniform(1e5, 12e6));
        let mut gerg = peer(&gas, t);
        gerg.p = 1e-3 * p;
        gerg.density(0).unwrap();
        let density = gas.property((Temperature, t), (Pressure, p), Flags::VAPOR, Density).unwrap();
        errors.push(relative(density, 1e3 * gerg.d * gas.molar_mass()));
    }
    errors.sort_by(f64::total_cmp);
    let (median, worst) = (errors[errors.len() / 2], errors[errors.len() - 1]);
    assert!(median < 3.5e-5 && worst < 8e-4, "{median:e}, {worst:e}");
}

//! The mixture solver's shortcuts, held to the work that they spare.

use crate::mixture::equilibrium::{Verdict, critical_point, critical_window, is_colder_than_critical};
use crate::mixture::flash::{Flash, Found, Request};
use crate::mixture::model::{Blend, FULL, Phase, Side, VaporPressures, in_blends};
use crate::mixture::{States, batch};
use crate::{Basis, Error, Flags, Fluid, Mixture, Property, Property::*};
use fastrand::Rng;

type Parts = (Vec<Fluid>, Vec<f64>);

/// Half are of two or three components, and the amounts span up to five decades. None has unlike components, since
/// those get no shortcuts.
fn draw_blend(rng: &mut Rng) -> Parts {
    let mut all: Vec<_> = Fluid::ALL.iter().copied().filter(|&fluid| in_blends(fluid) == fluid).collect();
    let mut fluids = Vec::new();
    while fluids.len() < 2 {
        rng.shuffle(&mut all);
        fluids.clear();
        for &fluid in &all {
            fluids.push(fluid);
            if Blend::<FULL>::new(&fluids, &[1.0; FULL]).has_unlike_components() {
                fluids.pop();
            }
        }
    }
    let most = if rng.bool() { fluids.len().min(3) } else { fluids.len() };
    fluids.truncate(rng.usize(2..=most));
    let spread = rng.choice([1.0, 4.0, 12.0]).unwrap();
    let amounts: Vec<f64> = fluids.iter().map(|_| (spread * rng.f64()).exp()).collect();
    (fluids, amounts.iter().map(|amount| amount / amounts.iter().sum::<f64>()).collect())
}

/// The blend, and the same one with its bounds switched off.
fn with_and_without_bounds((fluids, fractions): &Parts) -> [Blend<FULL>; 2] {
    let mut blends = [Blend::new(fluids, fractions), Blend::new(fluids, fractions)];
    blends[1].extremes.repulsions[1] = f64::INFINITY;
    blends
}

/// Mostly within a decade of the dew or the bubble pressure, where the bounds take over from the search.
fn draw_state(rng: &mut Rng, blend: &Blend<FULL>) -> [f64; 2] {
    let t = 150.0 + rng.f64() * (1.1 * blend.above_every_critical_point() - 150.0).max(0.0);
    let near = VaporPressures::at(blend, t).dew_and_bubble(blend)[rng.usize(..2)];
    let decades = if rng.u8(..4) == 0 { 4.0 } else { 1.0 };
    [t, (near * 10_f64.powf(decades * (2.0 * rng.f64() - 1.0))).min(70e6)]
}

#[test]
fn the_bounds_pass_no_state_that_the_full_search_would_not() {
    let (mut rng, mut bounded) = (Rng::with_seed(1), [0; 2]);
    for _ in 0..60_000 {
        let parts = draw_blend(&mut rng);
        let ([blend, unbounded], scratch) = (with_and_without_bounds(&parts), &mut Phase::unset(0.0));
        let request = Request::new((&parts.0, &parts.1), [Temperature, Pressure], Flags::EXTRAPOLATE).unwrap();
        let at @ [t, p] = draw_state(&mut rng, &blend);
        if blend.may_have_two_liquids(t, p) {
            continue;
        }
        Flash::with(&blend, &request, |flash| {
            let found = flash.solve(at).unwrap().1;
            let is_stable = match found {
                Found::OnePhase => {
                    !matches!(flash.feed.test(&unbounded, (Some(p), 0.0), None, scratch), Verdict::Unstable(_))
                }
                _ => {
                    flash.split.blend = &unbounded;
                    flash.split.third_phase(scratch).is_none()
                }
            };
            assert!(is_stable, "{parts:?} at {at:?}");
            bounded[usize::from(found != Found::OnePhase)] += 1;
        });
    }
    assert!(bounded[0] > 10_000 && bounded[1] > 2_000, "{bounded:?}");
}

#[test]
fn the_bound_on_the_other_root_hides_no_lower_one() {
    let (mut rng, mut bounded) = (Rng::with_seed(2), 0);
    for _ in 0..30_000 {
        let parts = draw_blend(&mut rng);
        let (blend, mut phase) = (Blend::<FULL>::new(&parts.0, &parts.1), Phase::unset(0.0));
        let (at @ [t, p], side) = (draw_state(&mut rng, &blend), if rng.bool() { Side::Liquid } else { Side::Vapor });
        phase.compose(&blend, &blend.feed);
        if phase.settle_on(&blend, at, side) && phase.has_no_lower_root(&blend, p, &VaporPressures::at(&blend, t)) {
            let gibbs = phase.residual_gibbs_energy(p);
            phase.move_to_lower_root(&blend, p);
            assert!(phase.residual_gibbs_energy(p) > gibbs - 1e-12, "{parts:?} at {at:?}");
            bounded += 1;
        }
    }
    assert!(bounded > 3_000, "{bounded}");
}

#[test]
fn a_critical_point_lies_in_its_window_and_under_the_hottest() {
    let (mut rng, mut due, mut solved) = (Rng::with_seed(3), 0, 0);
    while due < 10_000 {
        let parts = draw_blend(&mut rng);
        let (blend, mut phase) = (Blend::<FULL>::new(&parts.0, &parts.1), Phase::unset(0.0));
        // Nitrogen and the like have none with heavier fluids, over a wide range of compositions.
        let is_due = usize::from(blend.extremes.critical_temperatures[0] >= Fluid::Methane.data().reducing.temperature);
        due += is_due;
        let Some(point) = critical_point(&blend, None, &mut phase) else { continue };
        let [coldest, warmest] = critical_window(&blend, &phase);
        let is_bounded = !blend.may_have_two_liquids(point.temperature, point.pressure);
        let warmest = if is_bounded { warmest.min(blend.above_every_critical_point()) } else { warmest };
        assert!((coldest..warmest).contains(&point.temperature), "{parts:?}: {} K", point.temperature);
        solved += is_due;
    }
    assert!(solved > 9_950, "{solved}");
}

#[test]
fn a_look_at_the_reducing_density_tells_the_side_of_the_critical_point() {
    let (mut rng, mut told) = (Rng::with_seed(5), [0; 2]);
    for _ in 0..15_000 {
        let parts = draw_blend(&mut rng);
        let (blend, mut phase) = (Blend::<FULL>::new(&parts.0, &parts.1), Phase::unset(0.0));
        let Some(critical) = critical_point(&blend, None, &mut phase).map(|point| point.temperature) else { continue };
        for (end, count) in critical_window(&blend, &phase).into_iter().zip(&mut told) {
            for part in [1e-6, rng.f64(), 1.0] {
                let t = critical + part * (end - critical);
                let Some(is_colder) = is_colder_than_critical(&blend, &phase, t) else { continue };
                assert_eq!(is_colder, t < critical, "{parts:?} at {t} K");
                *count += 1;
            }
        }
    }
    assert!(told.iter().all(|&count| count > 10_000), "{told:?}");
}

struct Inputs(Vec<[f64; 2]>);

impl States for Inputs {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn inputs(&self, index: usize) -> [f64; 2] {
        self.0[index]
    }

    fn property_count(&self) -> usize {
        0
    }

    fn property(&self, _: usize) -> Property {
        unreachable!()
    }

    fn put(&mut self, _: usize, _: usize, _: f64) {}

    fn report(&mut self, _: usize, outcome: Result<(), Error>) {
        outcome.unwrap();
    }
}

#[test]
fn the_lanes_solve_most_states_of_a_batch() {
    let lpg = [(Fluid::Ethane2006, 3.0), (Fluid::Propane, 60.0), (Fluid::Isobutane, 15.0), (Fluid::Butane, 22.0)];
    let traces = [Fluid::Propylene, Fluid::Butene1, Fluid::Isobutene, Fluid::Isopentane, Fluid::Pentane];
    let crowded = [&lpg[..], &traces.map(|fluid| (fluid, 1.0))].concat();
    let mut rng = Rng::with_seed(4);
    for (entries, is_boiling, pair) in [
        (&lpg[..], false, [Temperature, Pressure]),
        (&lpg, false, [Pressure, Enthalpy]),
        (&lpg, true, [Temperature, Pressure]),
        (&lpg, true, [Temperature, Quality]),
        (&lpg, true, [Density, InternalEnergy]),
        (&crowded, false, [Density, Temperature]),
        (&crowded, true, [Pressure, Entropy]),
    ] {
        let mixture = Mixture::new(entries, Basis::Mole).unwrap();
        let mut draw = || match is_boiling {
            true => [(Temperature, 230.0 + 120.0 * rng.f64()), (Quality, rng.f64())],
            false => [(Temperature, 220.0 + 280.0 * rng.f64()), (Pressure, 3e4 * 600_f64.powf(rng.f64()))],
        };
        let states = (0..2000).map(|_| draw()).map(|[a, b]| mixture.state(a, b, Flags::empty()).unwrap());
        let mut inputs = Inputs(states.map(|state| pair.map(|property| state.get(property))).collect());
        let request = Request::new((&[], &[]), pair, Flags::empty()).unwrap();
        let in_lanes = batch::solve(&mixture, &request, &mut inputs);
        let expected = if batch::lane_count(entries.len()) > 0 { 1800..2001 } else { 0..1 };
        assert!(expected.contains(&in_lanes), "{pair:?}, boiling {is_boiling}: {in_lanes}");
    }
}

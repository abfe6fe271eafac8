use super::plain::{Plain, evaluate};
use super::size;
use crate::eos::{Kernel, StateLanes, TermLanes};
use crate::math::Real;
use crate::math::level::{Level, dispatch};
use crate::properties::point::Point;
use crate::pure::batch::{Batch, CHUNK};
use crate::pure::flash::Request;
use crate::pure::single;
use crate::types::property::PropertySet;
use crate::{Flags, Fluid, Property, Property::*, State};
use qd::Quad;

fn random_states(fluid: Fluid, count: usize) -> Vec<State> {
    let (info, mut rng) = (fluid.info(), fastrand::Rng::with_seed(2));
    let mut draw = || {
        let t = info.min_temperature + rng.f64() * (info.max_temperature - info.min_temperature);
        let other = if rng.u8(..4) == 0 {
            (Quality, rng.f64())
        } else {
            (Pressure, info.max_pressure * 1e-5_f64.powf(rng.f64()))
        };
        fluid.state((Temperature, t), other, Flags::empty()).ok()
    };
    std::iter::repeat_with(&mut draw).flatten().take(count).collect()
}

fn exact(fluid: Fluid, t: f64, rho: f64) -> Plain<Quad> {
    evaluate(fluid.model().data, Quad::from(t), Quad::from(rho))
}

#[test]
fn both_layouts_match_a_plain_evaluation_at_every_level() {
    for &fluid in Fluid::ALL {
        let (model, r) = (fluid.model(), fluid.model().r);
        // Ethane's polynomial cancels terms some thousand times larger than their sum.
        let tolerance = if fluid == Fluid::Ethane { 1e-11 } else { 1e-13 };
        for State { temperature: t, density: rho, .. } in
            random_states(fluid, 1000).into_iter().filter(|state| state.quality < 0.0)
        {
            let expected = exact(fluid, t, rho);
            let step = Quad::from(1e-10 * rho);
            let denser = evaluate(model.data, expected.t, expected.rho + step);
            let bend = ((denser.dp_drho - expected.dp_drho) / step).0 * rho / (r * t);
            for level in Level::available() {
                let layouts = dispatch!(level, simd => {
                    let (mut terms, mut states) = (TermLanes::new(simd, &model.equation), StateLanes::<crate::math::Wide<_>>::new(simd, &model.equation, true));
                    let one = Point::single_phase(model.r, &mut terms, Real::new(simd, t), Real::new(simd, rho));
                    let many = Point::single_phase(model.r, &mut states, Real::new(simd, t), Real::new(simd, rho));
                    let (f, g) = (terms.residual(one.rho), states.residual(many.rho));
                    [(one.lane(0), (f.dd + f.ddd).lane(0)), (many.lane(1), (g.dd + g.ddd).lane(1))]
                });
                for (got, got_bend) in layouts {
                    let stiff = rho * (expected.dp_drho.0 + r * t);
                    let errors = [
                        (got.p - expected.p.0) / stiff,
                        (got.h - expected.h.0) / size(fluid, Enthalpy, expected.h.0),
                        (got.s - expected.s.0) / size(fluid, Entropy, expected.s.0),
                        (got.cv - expected.cv.0) / expected.cv.0,
                        (got.stiffness * r * t - expected.dp_drho.0) * rho / stiff,
                        (got.thermal * rho * r - expected.dp_dt.0) / expected.dp_dt.0,
                    ];
                    assert!(
                        errors.iter().all(|error| error.abs() < tolerance),
                        "{fluid:?} {level:?} {t} {rho}: {errors:?}"
                    );
                    assert!((got_bend - bend).abs() < 1e-8 * (1.0 + bend.abs()), "{got_bend} is not {bend}");
                }
            }
        }
    }
}

/// The second method: differences of the standard's own h, s and p in double-double.
#[test]
fn derivatives_match_differences_of_the_helmholtz_energy() {
    for &fluid in Fluid::ALL {
        for state in random_states(fluid, 300).into_iter().filter(|state| state.quality < 0.0) {
            let (t, rho) = (Quad::from(state.temperature), Quad::from(state.density));
            let (dt, drho) = (t * Quad::from(1e-8), rho * Quad::from(1e-8));
            let energy = |i: f64, j: f64| {
                let at = evaluate(fluid.model().data, t + dt * Quad::from(i), rho + drho * Quad::from(j));
                at.h - at.t * at.s - at.p / at.rho
            };
            let (two, centre) = (Quad::from(2.0), energy(0.0, 0.0));
            let by_rho = (energy(0.0, 1.0) - energy(0.0, -1.0)) / (two * drho);
            let by_rho_rho = (energy(0.0, 1.0) + energy(0.0, -1.0) - two * centre) / (drho * drho);
            let mixed = (energy(1.0, 1.0) - energy(1.0, -1.0) - energy(-1.0, 1.0) + energy(-1.0, -1.0))
                / (two * two * dt * drho);
            let pairs = [
                (state.entropy, (energy(-1.0, 0.0) - energy(1.0, 0.0)) / (two * dt)),
                (state.cv, t * (two * centre - energy(1.0, 0.0) - energy(-1.0, 0.0)) / (dt * dt)),
                (state.dp_drho_t, rho * (two * by_rho + rho * by_rho_rho)),
                (state.dp_dt_rho, rho * rho * mixed),
            ];
            for (got, expected) in pairs {
                assert!(super::relative(got, expected.0) < 1e-10, "{fluid:?} {got} is not {}: {state:?}", expected.0);
            }
            assert!(((rho * rho * by_rho).0 - state.pressure).abs() < 1e-12 * state.density * state.dp_drho_t);
        }
    }
}

#[test]
fn the_fundamental_derivative_matches_double_double_differences() {
    for &fluid in Fluid::ALL {
        let (data, critical) = (fluid.data(), fluid.model().critical());
        let near_critical = (0..60).map(|k| {
            let (t, rho) = (1.0001 + 0.002 * f64::from(k / 10), 0.55 + 0.1 * f64::from(k % 10));
            fluid
                .state((Temperature, t * critical.temperature), (Density, rho * critical.density), Flags::EXTRAPOLATE)
                .unwrap()
        });
        for state in random_states(fluid, 100).into_iter().filter(|state| state.quality < 0.0).chain(near_critical) {
            let (here, step) = (exact(fluid, state.temperature, state.density), Quad::from(1e-9));
            let warming = here.t * here.dp_dt / (here.rho * here.cv);
            let [ahead, behind] = [step, -step].map(|step| {
                let at = evaluate(data, here.t + warming * step, here.rho + here.rho * step);
                (at.dp_drho + at.t * at.dp_dt * at.dp_dt / (at.rho * at.rho * at.cv)).ln()
            });
            let expected = 1.0 + ((ahead - behind) / step).0 / 4.0;
            let inputs = ((Temperature, state.temperature), (Density, state.density));
            let got = fluid.property(inputs.0, inputs.1, Flags::EXTRAPOLATE, FundamentalDerivative).unwrap();
            assert!(
                (got - expected).abs() < 1e-7 * (1.0 + expected.abs()),
                "{fluid:?} {inputs:?}: {got} is not {expected}"
            );
        }
    }
}

#[test]
fn flashes_agree_at_every_level_singly_and_in_batches() {
    let pairs = [
        [Temperature, Density],
        [Temperature, Pressure],
        [Pressure, Enthalpy],
        [Density, InternalEnergy],
        [Enthalpy, Entropy],
    ];
    for &fluid in Fluid::ALL {
        let states = random_states(fluid, CHUNK);
        for (level, pair) in Level::available().into_iter().flat_map(|level| pairs.map(|pair| (level, pair))) {
            let mut request = Request::new(fluid.model(), pair[0], pair[1], Flags::empty()).unwrap();
            request.level = level;
            let mut batch = Batch::new(request, PropertySet::ALL);
            batch.inputs = pair.map(|property| std::array::from_fn(|index| states[index].get(property)));
            batch.solve(CHUNK, &mut |_, error| panic!("{error}"));
            for (index, expected) in
                states.iter().enumerate().filter(|(_, state)| pair[1] != Pressure || state.quality < 0.0)
            {
                let single =
                    single::solve(&request, expected.get(pair[0]), expected.get(pair[1]), PropertySet::ALL, None)
                        .unwrap();
                let compared: [Property; 7] =
                    [Temperature, Density, Entropy, Cv, SpeedOfSound, Viscosity, Conductivity];
                for property in compared {
                    for got in [single.get(property), batch.results(property)[index]] {
                        let wanted = expected.get(property);
                        assert!(
                            got.is_nan() && wanted.is_nan()
                                || (got - wanted).abs() < 1e-10 * size(fluid, property, wanted),
                            "{level:?} {pair:?} {property:?}: {got} is not {wanted}"
                        );
                    }
                }
            }
        }
    }
}

/// The series stands in for the equation in the conductivity's critical term.
#[test]
fn the_reference_isotherms_series_matches_the_equation() {
    for fluid in [Fluid::Propane, Fluid::Butane] {
        let model = fluid.model();
        let t = model.data.transport.as_ref().unwrap().conductivity.as_ref().unwrap().enhancement.reference_temperature;
        let series = model.tables.reference_stiffness.as_ref().unwrap();
        for rho in (1..=2000).map(|k| series.end() * f64::from(k) / 2000.0) {
            let got =
                dispatch!(Level::best(), simd => series.value(Real::<crate::math::One<_>>::new(simd, rho)).lane(0));
            assert!(super::relative(1.0 + rho * got, exact(fluid, t, rho).dp_drho.0 / (model.r * t)) < 1e-13, "{rho}");
        }
    }
}

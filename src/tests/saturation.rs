use super::equilibrium::{Line, critical_point};
use super::plain::Plain;
use super::size;
use crate::{Flags, Fluid, Property::*};
use qd::Quad;

/// The saturation line's dp/dT, and the two-phase cv at either end.
fn slope_and_cv([liquid, vapor]: [Plain<Quad>; 2]) -> [Quad; 3] {
    let slope = (vapor.s - liquid.s) / (vapor.rho.recip() - liquid.rho.recip());
    let cv = |phase: Plain<Quad>| {
        let excess = (phase.dp_dt - slope) / phase.rho;
        phase.cv + phase.t * excess * excess / phase.dp_drho
    };
    [slope, cv(liquid), cv(vapor)]
}

/// The series stand in for the solve, so they have to match it to 1e-12 all along the line.
#[test]
fn the_series_match_a_direct_solve() {
    for &fluid in Fluid::ALL {
        let (data, info) = (fluid.model().data, fluid.info());
        let critical = critical_point(data);
        let x_max = (1.0 - info.extrapolation_min_temperature / info.critical_temperature).sqrt();
        let line = Line::trace(data, &critical, x_max);
        let mut worst = [0.0_f64; 11];
        let near_critical = (0..40).map(|k| 1e-5 * 1.15_f64.powi(k));
        for x in (1..=1500).map(|k| x_max * f64::from(k) / 1500.0).chain(near_critical) {
            let t = (info.critical_temperature * (1.0 - x * x)).max(info.extrapolation_min_temperature);
            // Tc is rounded to a double, which shifts the line by under half an ulp of T.
            let exact_x = (Quad::ONE - Quad::from(t) / Quad::from(info.critical_temperature)).sqrt();
            let [liquid, vapor] = line.solve(exact_x);
            let state = |first, quality| fluid.state(first, (Quality, quality), Flags::EXTRAPOLATE).unwrap();
            let [l, v, wet, dry] =
                [0.0, 1.0, 1e-300, 1.0 - f64::EPSILON].map(|quality| state((Temperature, t), quality));
            let [slope, liquid_cv, vapor_cv] = slope_and_cv([liquid, vapor]);
            // So near the critical point even double-double is noisy in cv, as solves a hair apart show.
            let again = |k: u8| slope_and_cv(line.solve(exact_x + exact_x * Quad::from(1e-20 * f64::from(k))))[1];
            let noise = (1..=8).filter(|_| x < 1e-4).map(|k| (again(k) - liquid_cv).0.abs()).fold(0.0, f64::max);
            let pairs = [
                (l.pressure, vapor.p),
                (l.density, liquid.rho),
                (v.density, vapor.rho),
                (l.enthalpy, liquid.h),
                (v.enthalpy, vapor.h),
                (l.entropy, liquid.s),
                (v.entropy, vapor.s),
                (wet.dp_dt_rho, slope),
                (wet.cv, liquid_cv),
                (dry.cv, vapor_cv),
                (state((Pressure, vapor.p.0), 0.5).temperature, vapor.t),
            ];
            let kinds =
                [Pressure, Density, Density, Enthalpy, Enthalpy, Entropy, Entropy, DpDtRho, Cv, Cv, Temperature];
            for ((worst, (got, expected)), kind) in worst.iter_mut().zip(pairs).zip(kinds) {
                let error = (got - expected.0).abs() - if kind == Cv { noise } else { 0.0 };
                *worst = worst.max(error / size(fluid, kind, expected.0));
            }
        }
        println!("{}: {:?}", fluid.name(), worst.map(|error| format!("{error:.0e}")));
        assert!(worst.iter().all(|&error| error < 1e-12), "{fluid:?}");
    }
}

//! The unit systems, and that converting never moves a state across a limit.

use crate::calls::*;
use gostfluid::for_tool::{Dimension, UnitSystem};
use gostfluid::{Fluid, Property};

const EXTRAPOLATE: i32 = 2;

#[test]
fn each_property_has_the_documented_unit() {
    for (units, temperature, pressure, pascals) in
        [("GOST", 300.0, 2.0, 1e6), ("C-MPA", 26.85, 2.0, 1e6), ("C-BAR", 26.85, 20.0, 1e5)]
    {
        for &property in Property::ALL[1..].iter().chain(Property::ADDITIONAL) {
            let zero = if property.unit() == "K" && units != "GOST" { 273.15 } else { 0.0 };
            let factor = match property.unit() {
                "Pa" | "Pa m3/kg" | "Pa/K" => 1.0 / pascals,
                "K/Pa" | "kg/(m3 Pa)" | "1/Pa" => pascals,
                "J/kg" | "J/(kg K)" => 1e-3,
                "W/(m K)" | "kg2/(m3 J)" | "N/m" | "kg/mol" => 1e3,
                "Pa s" | "m2/s" => 1e6,
                _ => 1.0,
            };
            let saturated = matches!(property, Property::LatentHeat | Property::SurfaceTension);
            let [in_si, other] = if saturated { [("Q", 0.0); 2] } else { [("p", 2e6), ("p", pressure)] };
            let si = Props::new("propane", property.name(), [("T", 300.0), in_si], "SI").value();
            let got = Props::new("propane", property.name(), [("T", temperature), other], units).value();
            assert!((got + zero - si * factor).abs() <= 1e-15 * (si * factor).abs(), "{property:?} in {units}: {got}");
            assert_eq!(UnitSystem::Si.unit(property).to_string(), property.unit());
        }
    }
    let celsius = Props::new("butane", "T", [("h", 1455.873289), ("s", 5.691075782)], "C-BAR").value();
    assert!((celsius - 316.85).abs() < 1e-4, "{celsius}");
}

/// As a user would type it.
fn decimal(value: f64) -> f64 {
    format!("{value:.4}").parse().unwrap()
}

#[test]
fn a_limit_typed_in_other_units_is_inside_and_a_little_more_is_not() {
    for fluid in Fluid::ALL {
        let info = fluid.info();
        let standard = (0, info.min_temperature, info.max_temperature, info.max_pressure);
        let wider = (
            EXTRAPOLATE,
            info.extrapolation_min_temperature,
            info.extrapolation_max_temperature,
            info.extrapolation_max_pressure,
        );
        for (flags, coldest, hottest, highest) in [standard, wider] {
            let (coldest, hottest, highest) = (decimal(coldest - 273.15), decimal(hottest - 273.15), highest / 1e5);
            let status =
                |t, p| Props { flags, ..Props::new(fluid.name(), "rho", [("T", t), ("p", p)], "C-BAR") }.call().status;
            assert_eq!([status(coldest, 1e-12), status(hottest, highest)], [OK; 2], "{fluid:?}");
            let beyond = [status(coldest - 1e-9, 1e-12), status(hottest + 1e-9, 1.0), status(hottest, highest + 1e-9)];
            assert_eq!(beyond, [OUT_OF_RANGE; 3], "{fluid:?}");
        }
    }
    assert_eq!(Props::new("ethane", "notes", [("T", 20.0), ("p", 0.1)], "C-MPA").value(), 0.0);
}

#[test]
fn a_reported_saturation_pressure_is_the_saturation_pressure_when_passed_back() {
    for fluid in Fluid::ALL {
        let (info, mut random) = (fluid.info(), fastrand::Rng::with_seed(4));
        let (coldest, critical) = (info.min_temperature, info.critical_temperature);
        let between: Vec<f64> = (0..500).map(|_| coldest + random.f64() * (critical - coldest)).collect();
        for (units, zero) in [("GOST", 0.0), ("C-MPA", 273.15), ("C-BAR", 273.15)] {
            let get = |output, inputs| Props::new(fluid.name(), output, inputs, units).value();
            for temperature in between.iter().map(|kelvin| kelvin - zero) {
                let pressure = get("p", [("T", temperature), ("Q", 0.0)]);
                assert_eq!(get("phase", [("T", temperature), ("p", pressure)]), 1.0, "{fluid:?} {temperature} {units}");
                assert_eq!(get("phase", [("T", temperature), ("p", pressure * (1.0 - 1e-12))]), 2.0);
            }
            // Near absolute zero a Celsius temperature is too coarse to name the critical one.
            let hottest = if critical < 0.5 * zero { critical - zero - 1e-12 } else { critical - zero };
            for end in [coldest - zero, hottest] {
                let back = get("T", [("p", get("p", [("T", end), ("Q", 1.0)])), ("Q", 1.0)]);
                assert!((get("T", [("T", back), ("Q", 1.0)]) - end).abs() < 1e-8, "{fluid:?} {end} {units}: {back}");
            }
        }
    }
}

#[test]
fn a_sentence_repeats_its_figures_in_the_users_units() {
    for (fluid, inputs, units, ending) in [
        ("propane", [("T", -200.0), ("p", 1.0)], "C-BAR", " (T = -200 C, limit = -187.15 C)"),
        ("propane", [("T", -300.0), ("p", 1.0)], "C-BAR", " (T = -300 C, limit = -187.15 C)"),
        ("propane", [("T", 20.0), ("p", 1001.0)], "C-BAR", " (p = 1001 bar, limit = 1000 bar)"),
        ("propane", [("T", 20.0), ("p", -0.5)], "C-BAR", "(pressure is absolute) (p = -0.5 bar)"),
        ("propane", [("h", 9000.0), ("p", 10.0)], "C-BAR", " (p = 10 bar, limit = 426.85 C)"),
        ("propane", [("T", 100.0), ("Q", 0.0)], "C-MPA", " (T = 100 C, limit = 96.7400"),
        ("butane", [("T", -138.15), ("p", 100.0)], "C-BAR", "solid (T = -138.15 C, p = 100 bar, limit = 6."),
    ] {
        let message = Props::new(fluid, "rho", inputs, units).call().message;
        assert!(message.contains(ending), "{message}");
    }
    let message = Props::new("propane", "rho", [("T", 300.0), ("p", 101.0)], "GOST").call().message;
    assert_eq!(
        message,
        "propane: p = 101 MPa is above the 100 MPa limit of GOST R 8.938-2017; extrapolation reaches 200 MPa"
    );
    assert_eq!(Props::new("propane", "rho", [("T", 300.0), ("p", 1e308)], "GOST").call().status, OUT_OF_RANGE);
}

#[test]
fn zero_pressure_is_out_of_range_in_every_unit() {
    let zeros = Dimension::of(Property::Pressure).spellings().map(|(symbol, ..)| (format!("p [{symbol}]"), 0.0));
    for (name, value) in zeros.chain([("p [barg]".into(), -1.01325), ("p [kPag]".into(), -101.325), ("p".into(), -0.0)])
    {
        for other in [("T", 20.0), ("h", 900.0), ("rho", 1e-300)] {
            let reply = Props::new("propane", "rho", [other, (&name, value)], "C-BAR").call();
            assert!(
                reply.status == OUT_OF_RANGE && reply.message.contains("pressure is absolute"),
                "{name}: {reply:?}"
            );
        }
    }
}

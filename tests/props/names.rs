//! Names, in each encoding, and the sentences about those that are none.

use crate::calls::*;
use gostfluid::for_tool::{MAX_LENGTH, MOLAR_NAMES, property_aliases};
use gostfluid::{Flags, Fluid, Property};

const STATE: [(&str, f64); 2] = [("T", 300.0), ("p", 2e6)];

#[test]
fn every_fluid_name_works_in_any_case_and_encoding() {
    for (id, &fluid) in (1..).zip(Fluid::ALL) {
        for known in fluid.aliases().iter().chain([&fluid.name()]) {
            for spelling in
                [known.to_uppercase(), format!(" \t{known}\u{A0}"), known.replace('-', " "), known.replace('-', "–")]
            {
                assert_eq!(fluid_id(&name(&spelling), true), (OK, id), "{spelling}");
                assert_eq!(fluid_id(&name(windows_1251(&spelling)), true), (OK, id), "{spelling}");
                assert_eq!(spelling.parse(), Ok(fluid));
            }
        }
    }
}

#[test]
fn the_trades_shorthand_names_fluids() {
    use Fluid::*;
    for (fluid, spellings) in [
        (Propane, &["R 290", "C3", "С3", "C₃H₈", "74-98-6", "\u{FEFF}propane"][..]),
        (Butane, &["n butane", "н-С4Н10", "nC4", "н-C4", "n-бутан", "normal butane", "n_Butane", "106-97-8"]),
        (Ethane, &["C2", "74-84-0"]),
        (Isobutane, &["iC4", "i-C4H10", "iso-C4", "и-С4", "изо-С4Н10", "i-butane", "и-бутан", "R 600a", "R600а"]),
        (Isopentane, &["iC5", "i-пентан"]),
        (Butene1, &["1-Butene", "бутен–1"]),
        (CarbonDioxide, &["CarbonDioxide", "СО₂", "R-744", "Диоксид углерода"]),
        (Hydrogen, &["Н2"]),
        (Heptane, &["NC7", "н-C7", "normal heptane"]),
        (Butadiene, &["1,3-Butadiene", "Бутадиен-1,3"]),
    ] {
        spellings.iter().for_each(|spelling| assert_eq!(spelling.parse(), Ok(fluid), "{spelling}"));
    }
}

#[test]
fn other_substances_are_unknown() {
    for other in ["water", "C4H10", "undecane", "1,2-butadiene", "propan", "propane butane", "R2900", "mol: C3 1", ""] {
        assert_eq!(fluid_id(&name(other), true), (UNKNOWN_FLUID, 0), "{other}");
    }
}

#[test]
fn every_property_name_gives_that_property() {
    let saturated = [("T", 300.0), ("Q", 0.0)];
    for &property in Property::ALL.iter().chain(Property::ADDITIONAL) {
        let expected =
            Fluid::Propane.property((Property::Temperature, 300.0), (Property::Quality, 0.0), Flags::empty(), property);
        for name in [property.symbol(), property.name()].iter().chain(property_aliases(property)) {
            for spelling in [name.to_uppercase(), format!(" {} ", name.replace('_', " ")), format!("GOSTFLUID_{name}")]
            {
                assert_eq!(Ok(Props::new("propane", &spelling, saturated, "").value()), expected, "{spelling}");
                assert_eq!(spelling.parse(), Ok(property));
            }
        }
    }
}

#[test]
fn a_molar_name_gives_and_takes_molar_values_in_any_system() {
    let molar_mass = 0.04409562;
    for &(property, names) in MOLAR_NAMES {
        let by_mass = Props::new("propane", property.name(), STATE, "").value();
        let expected = if property.unit() == "kg/m3" { by_mass / molar_mass } else { by_mass * molar_mass };
        for name in names {
            assert_close(Props::new("propane", name, [("T", 300.0), ("p", 2.0)], "GOST").value(), expected, 1e-14);
            assert!(name.parse::<Property>().unwrap_err().to_string().contains("is molar"));
        }
    }
    let molar = ["Dmolar", "Hmolar"].map(|name| (name, Props::new("propane", name, STATE, "").value()));
    assert_close(Props::new("propane", "T", molar, "").value(), 300.0, 1e-10);
    assert!(Props::new("propane", "Hmolar [kJ/kg]", STATE, "").call().message.contains("use J/mol, kJ/kmol"));
}

#[test]
fn a_name_may_carry_its_own_unit() {
    let density = Props::new("propane", "rho", [("T", 293.15), ("p", 1_601_325.0)], "").value();
    for (t, p, rho) in [
        (("T[F]", 68.0), ("p [barg]", 15.0), "rho [kg/L]"),
        (("T (°C)", 20.0), ("p (kPa(g))", 1500.0), "density(g/cm³)"),
        (("Температура, °С", 20.0), ("Давление, МПа изб.", 1.5), "плотность, т/м3"),
    ] {
        assert_close(Props::new("propane", rho, [t, p], "GOST").value(), density / 1e3, 1e-15);
    }
    let get = |output| Props::new("propane", output, STATE, "").value();
    assert_eq!(get("T [C]"), 26.85);
    assert_eq!(get("u(kJ/kg)"), get("u") / 1e3);
    assert_eq!(get("s (kJ/(kg K))"), get("s") / 1e3);
    assert_eq!([get("U(h) [kJ/kg]"), get("U(h [kJ/kg])"), get("U(h(kJ/kg))")], [get("U(h)") / 1e3; 3]);
    let reply = Props::new("propane", "rho [bar]", STATE, "").call();
    assert!(reply.status == INVALID_ARGUMENT && reply.message.starts_with("unknown density unit \"bar\"; use kg/m3"));
}

#[test]
fn the_outputs_that_engineers_ask_for_have_their_usual_names() {
    for (output, inputs, expected, tolerance) in [
        ("hvap", [("T", 300.0), ("Q", 0.3)], 332449.4, 2e-7),
        ("sigma", [("T", 273.15), ("Q", 1.0)], 0.010131, 5e-5),
        ("Pr", [("T", 273.15), ("Q", 0.0)], 2.9610, 2e-5),
        ("specific volume", [("p", 695875.8), ("Q", 1.0)], 0.0664525, 1e-6),
        ("fundamental_derivative_of_gas_dynamics", [("T", 298.15), ("p", 101325.0)], 1.048664, 1e-6),
        ("M", [("", 0.0), ("", 0.0)], 0.04409562, 1e-15),
        ("Tcrit", [("T", f64::NAN), ("T", -1.0)], 369.89, 1e-7),
        ("T", [("p", 1e6), ("u", 969243.4)], 350.0, 1e-7),
        ("T", [("rho", 221.0), ("Q", 0.0)], 369.88997, 2e-8),
    ] {
        assert_close(Props::new("propane", output, inputs, "").value(), expected, tolerance);
    }
}

#[test]
fn cyrillic_letters_stand_for_their_latin_twins() {
    let expected = Props::new("C3H8", "cp", [("T", 20.0), ("p", 15.0)], "C-BAR").value();
    let mut call = Props::new("С3Н8", "ср", [("Т", 20.0), ("р", 15.0)], "С-бар");
    assert_eq!(call.value(), expected);
    let [(first, _), (second, _)] = &mut call.inputs;
    for text in [&mut call.fluid, &mut call.output, first, second, &mut call.units] {
        *text = name(windows_1251(text.as_ref().unwrap().to_str().unwrap()));
    }
    assert_eq!(call.value(), expected);
}

#[test]
fn an_unknown_name_gets_the_nearest_ones() {
    let of_fluid = |fluid| Props::new(fluid, "rho", STATE, "").call().message;
    assert_eq!(of_fluid("porpane"), "unknown fluid \"porpane\"; did you mean propane?");
    assert_eq!(of_fluid("Изабутан"), "unknown fluid \"Izabutan\"; did you mean isobutane?");
    for other in ["water", "H2O", "SO2", "air"] {
        assert!(of_fluid(other).ends_with("such as propane, n-butane or ethane"), "{other}");
    }
    let of_output = |output| Props::new("propane", output, STATE, "").call().message;
    assert_eq!(of_output("entalpy"), "unknown property \"entalpy\"; did you mean enthalpy?");
    assert_eq!(of_output("U(visc)"), "unknown property \"visc\"; did you mean viscosity?");
    assert!(of_output("colour").contains("such as T, p, rho"));
}

#[test]
fn an_ambiguous_name_says_what_to_choose_between() {
    for (fluid, start, choice) in [
        ("C4H10", "\"C4H10\"", "n-butane or isobutane"),
        ("бутилен", "\"butilen\"", "1-butene, isobutene"),
        ("LPG", "\"LPG\"", "mass: propane 60"),
        ("СУГ", "\"SUG\"", "mass: propane 60"),
        ("пропан-бутан", "\"propan-butan\"", "mass: propane 60"),
        ("C5+", "\"C5+\"", "n-pentane"),
    ] {
        for bytes in [fluid.as_bytes().to_vec(), windows_1251(fluid)] {
            let reply = Props { fluid: name(bytes), ..Props::new("", "rho", STATE, "") }.call();
            assert!(
                reply.status == UNKNOWN_FLUID && reply.message.starts_with(start) && reply.message.contains(choice),
                "{reply:?}"
            );
        }
    }
    assert!(Props::new("propane", "теплоемкость", STATE, "").call().message.ends_with("may be cp or cv; name one"));
}

#[test]
fn text_past_the_limit_is_refused() {
    let padded = |name: &str, length: usize| format!("{name:length$}");
    let call = |lengths: [usize; 4]| {
        let [fluid, output, input, units] =
            [0, 1, 2, 3].map(|at| padded(["propane", "U(h)", "T", ""][at], lengths[at]));
        Props::new(&fluid, &output, [(&input, 300.0), ("p", 2e6)], &units).call()
    };
    assert_eq!(call([MAX_LENGTH; 4]).status, OK);
    for (at, status) in [UNKNOWN_FLUID, UNKNOWN_PROPERTY, UNKNOWN_PROPERTY, INVALID_ARGUMENT].into_iter().enumerate() {
        let reply = call(std::array::from_fn(|other| MAX_LENGTH + usize::from(other == at)));
        assert!(
            reply.status == status && reply.message.ends_with("...\" is longer than the limit of 4096 bytes"),
            "{reply:?}"
        );
    }
}

#[test]
fn phase_notes_and_uncertainty_are_outputs() {
    let saturated = |output| Props::new("propane", output, [("T", 369.0), ("Q", 1.0)], "GOST");
    assert_eq!(saturated("Phase").value(), 2.0);
    assert_eq!(saturated("notes").value(), f64::from(8 + 32));
    assert!((saturated("u( Hmass )").value() - 2.0).abs() < 0.06);
    assert!((saturated("U(p)").value() / saturated("p").value() - 4e-4).abs() < 1e-15);
    assert_eq!(saturated("U(Z)").call().status, UNDEFINED);
}

#[test]
fn a_missing_output_gets_its_own_reason() {
    let message = |fluid, output| Props::new(fluid, output, [("T", 300.0), ("Q", 0.5)], "").call().message;
    assert!(message("isobutane", "U(p)").ends_with("not GOST data"));
    assert!(message("propane", "U(rho)").ends_with("inside the two-phase dome"));
    assert!(message("ethane", "U(p)").ends_with("the standard gives none"));
    let mut without_transport = Props::new("propane", "U(mu)", STATE, "");
    without_transport.flags = 1;
    assert!(without_transport.call().message.ends_with("the flags turn transport off"));
}

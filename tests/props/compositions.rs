//! A composition in place of a fluid's name.

use crate::calls::*;
use gostfluid::Fluid::{Butane, Propane};
use gostfluid::{Basis, Flags, Mixture, Property};

const BUBBLE: [(&str, f64); 2] = [("T", 293.15), ("Q", 0.0)];

fn bubble_pressure(basis: Basis) -> f64 {
    let mixture = Mixture::new(&[(Propane, 60.0), (Butane, 40.0)], basis).unwrap();
    mixture
        .property((Property::Temperature, 293.15), (Property::Quality, 0.0), Flags::empty(), Property::Pressure)
        .unwrap()
}

#[test]
fn a_composition_is_read_however_it_is_written() {
    assert_close(bubble_pressure(Basis::Mass), 610137.7, 1e-7);
    for (basis, text) in [
        (Basis::Mass, "mass: propane 60; n-butane 40"),
        (Basis::Mass, "масс: пропан 60; бутан 40"),
        (Basis::Mass, "% масс.: пропан – 60,0 %, н-бутан - 40,0 %"),
        (Basis::Mass, "мас: пропан-60; бутан-40;"),
        (Basis::Mass, "wt%: 60% C3, 40 % R 600"),
        (Basis::Mass, "MASS:R 290: 0.6/nC4: 4E-01"),
        (Basis::Mass, "mass:\r\npropane\t30\r\nbutane\t40\r\npropane\t30\r\n1-butene\t0\r\n"),
        (Basis::Mass, "mass: propane=60.3; n-butane=40.2; butene-1=-1e-14"),
        (Basis::Mass, "mass: Propane[0.6]&n-Butane[0.4]"),
        (Basis::Mole, "mol: C3=60,0%; nC4=40,0%"),
        (Basis::Mole, "mole fraction: C3 = .6,nC4 = .4"),
        (Basis::Mole, "Propane[0.6]&n-Butane[0.4]"),
        (Basis::Mole, "HEOS::n-Butane[0.4]&Propane[0.6]"),
    ] {
        for bytes in [text.as_bytes().to_vec(), windows_1251(text)] {
            let call = Props { fluid: name(bytes), ..Props::new("", "p", BUBBLE, "") };
            assert_close(call.value(), bubble_pressure(basis), 1e-12);
        }
    }
}

#[test]
fn molar_units_and_constants_are_the_mixtures_own() {
    let get = |output| Props::new("mol: C3 50; nC4 50", output, BUBBLE, "").value();
    assert_close(get("M"), (0.04409562 + 0.0581222) / 2.0, 1e-15);
    assert_close(get("Hmolar"), get("h") * get("M"), 1e-15);
    let reply = Props::new("mol: C3 50; nC4 50", "U(rho)", BUBBLE, "").call();
    assert!(reply.status == UNDEFINED && reply.message.ends_with("not GOST data"), "{reply:?}");
}

#[test]
fn a_bad_composition_is_told_by_its_entry_and_cause() {
    let too_many = format!("mol: {}", "C3 1;".repeat(100));
    for (text, status, cause) in [
        ("propane 60; butane 40", INVALID_ARGUMENT, "must begin with its basis"),
        ("propane 60, butane 40", INVALID_ARGUMENT, "must begin with its basis"),
        ("propane: 60; butane: 40", INVALID_ARGUMENT, "must begin with its basis"),
        ("mass propane 100", INVALID_ARGUMENT, "must begin with its basis"),
        ("vol: propane 60; butane 40", INVALID_ARGUMENT, "\"vol\" is a basis by volume"),
        ("об.%: пропан 100", INVALID_ARGUMENT, "\"ob.%\" is a basis by volume"),
        ("PR::Propane", INVALID_ARGUMENT, "\"PR\" is not a basis"),
        ("mass:", INVALID_ARGUMENT, "names no fluid"),
        ("mass: propane 60; butane 30", INVALID_ARGUMENT, "add up to 90, which is more than 1 % from both 1 and 100"),
        ("mass: propane 0.6%; butane 0.4%", INVALID_ARGUMENT, "add up to 1, which is more than 1 % from 100"),
        ("mass: propane 60; butane", INVALID_ARGUMENT, "entry 2 of the composition, \"butane\", has no amount"),
        ("mass: propane 60; butene-1", INVALID_ARGUMENT, "has no amount"),
        ("mass: пропан 98,7; бутадиен-1,3", INVALID_ARGUMENT, "has no amount"),
        ("mass: propane=60; =40", INVALID_ARGUMENT, "entry 2 of the composition, \"=40\", has no name"),
        ("mass: propane 105; butane -5", INVALID_ARGUMENT, "\"butane -5\", has a negative amount"),
        ("mass: propane=105; butane=–5", INVALID_ARGUMENT, "has a negative amount"),
        ("mass: propane 60 butane 40", INVALID_ARGUMENT, "part the entries with \";\""),
        ("mass: propane 6o; butane 40", INVALID_ARGUMENT, "\"propane 6o\", must be one name and one number"),
        ("mol: C3 75; C3= 25", INVALID_ARGUMENT, "may name an olefin"),
        ("mol: C3=75; C3==25", INVALID_ARGUMENT, "may name an olefin"),
        (
            "mass: propane 60; butan 40",
            UNKNOWN_FLUID,
            "entry 2 of the composition: unknown fluid \"butan\"; did you mean",
        ),
        ("mass: C3 98; C5+ 2", UNKNOWN_FLUID, "entry 2 of the composition: \"C5+\" is a lump"),
        ("масс: С3 60; С4 40", UNKNOWN_FLUID, "may be n-butane or isobutane"),
        (&too_many, INVALID_ARGUMENT, "limit of 64 entries"),
    ] {
        let reply = Props::new(text, "p", BUBBLE, "").call();
        assert!(reply.status == status && reply.message.contains(cause), "{text}: {reply:?}");
    }
}

//! Hard states that the sweep has drawn, by the rule of the solver that each tests.

use crate::support::*;
use crate::sweep::replay;
use gostfluid::Flags;
use gostfluid::Fluid::*;
use gostfluid::Property::*;

#[test]
fn a_trial_phase_does_not_leap_over_a_shallow_minimum() {
    replay(
        &[
            (Isobutane, 0.2740421413876524),
            (Cis2Butene, 0.024768890052751336),
            (Butane, 0.09047153775899631),
            (Ethylene, 0.6107174308005999),
        ],
        (Temperature, 367.8951016954471),
        (Pressure, 6731555.187613405),
        NONE,
    );
    replay(
        &[(Propylene, 0.9989147330000564), (Hexane, 0.0010378703303958905), (Butene1, 4.739666954769375e-5)],
        (Temperature, 364.6751870868961),
        (Pressure, 4574419.999687438),
        NONE,
    );
}

#[test]
fn a_third_phase_is_found_between_two() {
    replay(
        &[(Methane, 0.9668339597084864), (Hexane, 0.011489933413978639), (Pentane, 0.021676106877534893)],
        (Temperature, 204.4274390107491),
        (Quality, 0.00012143617163710768),
        NONE,
    );
}

#[test]
fn q_is_followed_through_its_turns_by_the_critical_point() {
    replay(
        &[(Methane, 0.8177555552956132), (Hexane, 0.18224444470438675)],
        (Temperature, 348.4869163372086),
        (Pressure, 21118716.2851006),
        Flags::EXTRAPOLATE,
    );
    replay(
        &[(Methane, 0.4397231203043132), (Butane, 0.2083376738717172), (Trans2Butene, 0.3519392058239696)],
        (Temperature, 378.8442809750719),
        (Pressure, 9538329.243642397),
        Flags::EXTRAPOLATE,
    );
    replay(
        &[(Hexane, 0.5765855256662932), (Butene1, 0.4234144743329969), (Pentane, 7.099252429480101e-13)],
        (Temperature, 481.901518892425),
        (Quality, 0.400100884883613),
        Flags::EXTRAPOLATE,
    );
    replay(
        &[
            (Neopentane, 0.041027249697809215),
            (Propylene, 1.0041854817168802e-5),
            (Methane, 0.7782914046277662),
            (Isobutane, 0.18067130381960744),
        ],
        (Temperature, 297.1437239674492),
        (Quality, 0.46629620650358455),
        Flags::EXTRAPOLATE,
    );
    replay(
        &[(Isobutene, 0.6081781089312414), (Pentane, 0.3918218910687586)],
        (Temperature, 442.49794766551037),
        (Pressure, 3969581.057092687),
        Flags::EXTRAPOLATE,
    );
}

#[test]
fn a_bracket_passes_an_end_that_needs_three_phases() {
    replay(
        &[(Methane, 0.45365212334264227), (Isopentane, 0.5463478766573577)],
        (Temperature, 424.1860020160876),
        (Quality, 0.28317932380188965),
        Flags::EXTRAPOLATE,
    );
    replay(
        &[(Methane, 0.7475788263351382), (Hexane, 0.02964375340701939), (Cis2Butene, 0.22277742025784245)],
        (Temperature, 173.21317254389174),
        (Quality, 0.0),
        Flags::EXTRAPOLATE,
    );
}

#[test]
fn the_best_two_of_three_phases_may_be_unstable_themselves() {
    replay(
        &[(Methane, 0.9599068679573326), (Hexane, 0.02760156909058857), (Ethane2006, 0.012491562952078804)],
        (Temperature, 193.26069678333167),
        (Quality, 0.8233700041878019),
        Flags::EXTRAPOLATE,
    );
}

#[test]
fn the_last_digit_of_q_does_not_put_a_state_out_of_range() {
    replay(
        &[
            (Methane, 0.9999995859251471),
            (Ethylene, 2.0082420118143818e-7),
            (Isobutane, 1.7240021914679405e-7),
            (Hexane, 4.0850432615573343e-8),
        ],
        (Temperature, 150.0),
        (Pressure, 340502.4703748694),
        Flags::EXTRAPOLATE,
    );
}

/// It is some 1e-6 of p/ρ, and once had the rounding of p/ρ itself.
#[test]
fn a_nearly_pure_feed_keeps_the_digits_of_its_slope_as_it_boils() {
    let mixture = by_mole(&[(Propylene, 1.0), (Ethane2006, 1.3e-6)]);
    let slope = |quality: f64| state(&mixture, (Temperature, 351.0), (Quality, quality)).get(DpDrhoT);
    for step in 1..20 {
        assert!(relative(slope(0.98 + f64::from(step) * 1e-14), slope(0.98)) < 1e-10);
    }
}

#[test]
fn two_liquids_meet_a_pressure_that_is_far_under_their_stiffness() {
    let entries = [(Ethylene, 0.3935890444039811), (Isopentane, 0.3769983637407524), (Neopentane, 0.22941259185526636)];
    replay(&entries, (Temperature, 150.00000000000026), (Pressure, 21435.849121430998), Flags::EXTRAPOLATE);
    replay(&entries, (Temperature, 150.00000000006935), (Quality, 4.239154019863543e-9), Flags::EXTRAPOLATE);
}

#[test]
fn an_isentrope_is_followed_through_three_phases_to_a_stable_state_beyond() {
    replay(
        &[(Methane, 0.7871594313418333), (Hexane, 0.2128405686581667)],
        (Temperature, 171.90444840799793),
        (Pressure, 2391184.3054624875),
        Flags::EXTRAPOLATE,
    );
}

#[test]
fn the_first_drop_of_a_second_liquid_is_found_on_the_coldest_isotherm() {
    let entries =
        [(Methane, 0.6393533465050923), (Trans2Butene, 0.0071325433059330305), (Cis2Butene, 0.35351411018897455)];
    replay(&entries, (Temperature, 150.0000000000002), (Quality, 0.0), Flags::EXTRAPOLATE);
}

#[test]
fn inputs_that_only_three_phases_meet_are_no_failure_to_converge() {
    let entries = [(Methane, 0.801161179492548), (Isopentane, 0.17974897252216587), (Propane, 0.019089847985286103)];
    replay(&entries, (Temperature, 150.0), (Quality, 0.0), Flags::EXTRAPOLATE);
}

#[test]
fn of_two_answers_about_a_shallow_fold_of_q_the_lower_pressure_comes_back() {
    replay(
        &[
            (Methane, 0.8517818732463626),
            (Propylene, 0.011045051677981008),
            (Isopentane, 0.0031294576111930757),
            (Cis2Butene, 0.025536894757171795),
            (Pentane, 0.017809062282286035),
            (Ethylene, 0.005410192560293655),
            (Neopentane, 0.018924690581908453),
            (Trans2Butene, 0.0027157080844200042),
            (Ethane2006, 0.0006641518991910392),
            (Isobutene, 0.002903374471292),
            (Butene1, 0.007909368198486809),
            (Isobutane, 0.01053838041159042),
            (Hexane, 0.04163179421782311),
        ],
        (Temperature, 264.3235611232708),
        (Pressure, 15799745.81122034),
        NONE,
    );
}

#[test]
fn an_isobar_that_grazes_the_critical_point_gives_its_warmer_answer() {
    replay(
        &[
            (Methane, 0.7650456287317794),
            (Butene1, 0.02178696540415311),
            (Isopentane, 0.032511541445152364),
            (Butane, 0.18065586441891512),
        ],
        (Temperature, 303.76702185770813),
        (Quality, 0.01611195911514765),
        NONE,
    );
}

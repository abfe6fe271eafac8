//! A mixture runs smoothly into the standards' values.

use crate::support::*;
use gostfluid::Fluid::*;
use gostfluid::Property::*;
use gostfluid::{Fluid, Input, Notes};
use std::collections::BTreeSet;

/// The states of a control table.
fn control_states(table: &str) -> Vec<(f64, Input)> {
    let cells = table.lines().skip(1).map(|row| row.split(',').collect::<Vec<_>>());
    let distinct: BTreeSet<_> = cells.map(|cells| (cells[1], cells[2], cells[3] == "vapor")).collect();
    let input =
        |p: &str, is_vapor: bool| p.parse::<f64>().map_or((Quality, f64::from(is_vapor)), |p| (Pressure, p * 1e6));
    distinct.into_iter().map(|(t, p, is_vapor)| (t.parse().unwrap(), input(p, is_vapor))).collect()
}

fn check(fluid: Fluid, table: &str, expected_count: usize) {
    let in_range = |(t, (_, other)): &(f64, Input)| (200.0..=600.0).contains(t) && *other <= 70e6;
    let mut compared = 0;
    for (t, other) in control_states(table).into_iter().filter(in_range) {
        let pure = fluid.state((Temperature, t), other, NONE).unwrap();
        if pure.notes.contains(Notes::NEAR_CRITICAL) {
            continue;
        }
        compared += 1;
        for trace in components().into_iter().filter(|&trace| trace != fluid) {
            // Even a trillionth of helium would move a bubble point, and of decane a dew point.
            let amount = if light_hydrocarbons().contains(&trace) { 1e-12 } else { 1e-20 };
            let mixed = state(&by_mole(&[(fluid, 1.0), (trace, amount)]), (Temperature, t), other);
            for property in [Pressure, Density, Enthalpy, Entropy, Cv, Cp, SpeedOfSound, Viscosity, Conductivity] {
                let error = relative(mixed.get(property), pure.get(property));
                assert!(error < 1e-6, "{fluid:?} with {trace:?} at {t} K, {other:?}: {property:?} is off by {error:e}");
            }
        }
    }
    assert_eq!(compared, expected_count);
}

#[test]
fn a_trace_leaves_propane_its_standards_values() {
    check(Propane, include_str!("../../c_tests/tables/propane.csv"), 231);
}

#[test]
fn a_trace_leaves_butane_its_standards_values() {
    check(Butane, include_str!("../../c_tests/tables/n-butane.csv"), 25);
}

#[test]
fn one_component_alone_is_that_pure_fluid() {
    let (t, p) = ((Temperature, 120.0), (Pressure, 90e6));
    let alone = by_mole(&[(Propane, 2.0), (Hexane, 0.0), (Propane, 1.0)]);
    assert_eq!(alone.state(t, p, NONE), Propane.state(t, p, NONE));
    assert_eq!(by_mole(&[(Ethane, 1.0)]).state(t, p, NONE), Ethane2006.state(t, p, NONE));
}

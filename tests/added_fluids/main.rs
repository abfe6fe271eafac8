//! The fluids that are no standard's, against values computed with CoolProp 8.1.0: a cold liquid, a saturated vapour,
//! a near-critical state and a hot dense one. `scripts/compare-coolprop` covers their whole ranges.

use gostfluid::Property::*;
use gostfluid::{Flags, Fluid};

/// `tests/mixture/gerg.rs` has those of GERG-2008, and the reference states of mixtures have butadiene.
fn is_in_coolprop(&fluid: &Fluid) -> bool {
    !(fluid.is_standard() || fluid.standard().starts_with("GERG") || fluid == Fluid::Butadiene)
}

#[test]
fn every_added_fluid_agrees_with_coolprop() {
    let mut seen = Vec::new();
    for line in include_str!("coolprop.csv").lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let number = |column: usize| cells[column].parse::<f64>().unwrap();
        let fluid: Fluid = cells[0].parse().unwrap();
        let second = if cells[3].is_empty() { (Pressure, number(2)) } else { (Quality, number(3)) };
        let state = fluid.state((Temperature, number(1)), second, Flags::empty()).unwrap();
        let columns = [(2, Pressure), (4, Density), (5, Enthalpy), (6, Entropy), (7, Cv), (8, Cp), (9, SpeedOfSound)];
        for (column, property) in columns {
            let value = state.get(property);
            assert!((value / number(column) - 1.0).abs() < 1e-7, "{property:?} is {value} at {line}");
        }
        seen.push(fluid);
    }
    seen.dedup();
    let added: Vec<Fluid> = Fluid::ALL.iter().copied().filter(is_in_coolprop).collect();
    assert_eq!(seen, added);
}

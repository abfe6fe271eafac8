//! The states of a separate implementation of the model, which is good to 1e-7.

use crate::support::*;
use gostfluid::Property::*;
use gostfluid::{Fluid, Phase};

const TOLERANCE: f64 = 1e-7;

fn numbers(text: &str) -> Vec<f64> {
    text.split_whitespace().map(|number| number.parse().unwrap()).collect()
}

#[test]
fn every_reference_state_is_reproduced_by_every_pair_that_its_digits_fix() {
    let rows: Vec<_> = include_str!("../../c_tests/tables/mixtures.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 332);
    for row in rows {
        let cells: Vec<_> = row.split(',').collect();
        let fluids = cells[0].split(' ').map(|name| name.parse::<Fluid>().unwrap());
        let mixture = by_mole(&fluids.zip(numbers(cells[1])).collect::<Vec<_>>());
        let columns = [Temperature, Pressure, Quality, Density, Enthalpy, Entropy, Cp, SpeedOfSound];
        let expected: Vec<_> = columns
            .into_iter()
            .zip(&cells[2..10])
            .filter_map(|(property, cell)| Some((property, cell.parse::<f64>().ok()?)))
            .collect();
        let [t, p, quality, rho, h, s] = expected[..6] else { unreachable!() };

        let is_saturated = quality.1 == 0.0 || quality.1 == 1.0;
        let phases = mixture.phases(t, if is_saturated { quality } else { p }, NONE).unwrap();
        for &(property, value) in &expected {
            assert!(
                relative(phases.whole.get(property), value) < TOLERANCE,
                "{property:?} {} in {row}",
                phases.whole.get(property)
            );
        }
        for (phase, cell) in [phases.liquid, phases.vapor].iter().zip(&cells[10..]) {
            for (entry, fraction) in numbers(cell).into_iter().enumerate() {
                assert_close(phase.as_ref().unwrap().fractions()[entry], fraction, TOLERANCE);
            }
        }
        assert_eq!(phases.whole.phase == Phase::TwoPhase, quality.1 > 0.0 && quality.1 < 1.0, "{row}");
        // On an edge of the range, the table's last digits may lie outside it.
        let is_on_edge = t.1 == 200.0 || t.1 == 600.0 || p.1 == 70e6;
        for [first, second] in [[p, h], [p, s], [h, s], [rho, h], [rho, s]].into_iter().filter(|_| !is_on_edge) {
            assert_close(state(&mixture, first, second).temperature, t.1, TOLERANCE);
        }
    }
}

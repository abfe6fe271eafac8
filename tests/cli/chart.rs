//! `gostfluid chart`.

use crate::support::*;
use gostfluid::Fluid;
use std::path::Path;

#[test]
fn charts_have_a_dome_and_labelled_isolines() {
    for fluid in Fluid::ALL.iter().map(|fluid| fluid.name()).chain([LPG]) {
        for (diagram, captions) in
            [("ph", ["pressure, bar", "entropy, kJ"]), ("ts", ["temperature, °C", "enthalpy, kJ"])]
        {
            // CO2 does not boil at one atmosphere, and its short dome holds fewer lines.
            let (reference, least) = if fluid == "carbon-dioxide" { ("IIR", 20) } else { ("NBP", 25) };
            let svg = run(&format!("chart {fluid} {diagram} --units C-BAR --reference {reference}"));
            assert!(svg.starts_with("<svg") && svg.trim_end().ends_with("</svg>"));
            assert_has(&svg, &captions);
            let curves = svg.lines().filter(|line| line.starts_with("<polyline") && line.matches(',').count() > 10);
            let (dome, isolines): (Vec<_>, Vec<_>) = curves.partition(|line| line.contains("stroke-width=\"20\""));
            assert!(dome.len() == 2 && isolines.len() > least, "{fluid} {diagram}: {} {}", dome.len(), isolines.len());
        }
    }
}

/// The points of each heavy line, in page units.
fn boundaries(svg: &str) -> Vec<Vec<(i32, i32)>> {
    let heavy = svg.lines().filter(|line| line.starts_with("<polyline") && line.contains("stroke-width=\"20\""));
    let point = |text: &str| text.split_once(',').map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap()));
    let points = |line: &str| line.split('"').rev().nth(1).unwrap().split(' ').filter_map(point).collect::<Vec<_>>();
    heavy.map(points).filter(|points| points.len() > 2).collect()
}

#[test]
fn an_envelope_closes_at_its_critical_point() {
    let svg = run("chart \"mol: methane 50; propane 50\" pt");
    assert_has(&svg, &["critical point: 314.06 K, 8.6518 MPa", "cricondentherm", "cricondenbar", "not GOST data"]);
    let [bubble, dew] = &boundaries(&svg)[..] else { panic!("{svg}") };
    assert!(bubble.last() == dew.last() && bubble[0].1 < dew[0].1);
    assert_has(&run("chart propane pt"), &["critical point: 369.89 K, 4.2512 MPa"]);
}

#[test]
fn a_binarys_two_lines_meet_at_the_pure_fluids() {
    for (fluids, axis) in [("\"propane; n-butane\"", "mole fraction of propane"), (LPG, "mass fraction of propane")] {
        let svg = run(&format!("chart {fluids} txy p=10 bar"));
        assert_has(&svg, &[axis, "at 10 bar"]);
        let [bubble, dew] = &boundaries(&svg)[..] else { panic!("{svg}") };
        assert_eq!([bubble.first(), bubble.last()], [dew.first(), dew.last()]);
        let height = |line: &[(i32, i32)]| line.iter().min_by_key(|point| (point.0 - 5700).abs()).unwrap().1;
        assert!(height(dew) < height(bubble) - 500);
    }
}

#[test]
fn a_binary_above_both_critical_pressures_has_no_jump() {
    for line in boundaries(&run("chart \"methane; propane\" txy p=6MPa")) {
        assert!(line.windows(2).all(|pair| (0..60).contains(&(pair[0].1 - pair[1].1))), "{line:?}");
    }
}

#[test]
fn a_dash_is_standard_output() {
    assert_eq!(run("chart propane -o - ph"), run("chart propane ph"));
}

#[test]
fn the_charts_in_the_manual_are_what_the_tool_draws() {
    // Only the text: a point may move by a pixel from one processor to another.
    let labels = |path: &Path| -> Vec<String> {
        std::fs::read_to_string(path).unwrap().lines().filter(|line| !line.starts_with('<')).map(Into::into).collect()
    };
    for (arguments, name) in [
        ("propane ph", "propane-ph.svg"),
        ("\"mol: ethane 10; propane 50; isobutane 15; n-butane 25\" pt --units C-BAR", "lpg-envelope.svg"),
    ] {
        let path = scratch(name);
        assert_eq!(succeed(tool(&format!("chart {arguments} --output")).arg(&path)), "");
        assert!(labels(&path).len() > 20);
        assert_eq!(labels(&path), labels(&Path::new("docs").join(name)));
    }
}

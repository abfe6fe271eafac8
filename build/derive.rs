//! Everything that is derived from a fluid's coefficients, as Rust source.

use super::chebyshev;
use super::equilibrium::critical_point;
use super::plain::evaluate;
use super::saturation;
use super::surface::{Node, Surface};
use crate::fluids::data::{CriticalPoint, FluidData};
use crate::tables::{ISOTHERMS, IsothermBounds, Solid, Tables};
use qd::Quad;
use std::path::Path;
use std::{env, fs, thread};

const ATMOSPHERE: f64 = 101325.0;
/// So thin a gas is ideal to the last bit.
const IDEAL_DENSITY: f64 = 1e-30;

/// The tables depend on this program alone, so they are kept when only the header has to be made again.
pub fn write(fluids: &[FluidData], file: &Path) {
    let modified = |path: &Path| path.metadata().and_then(|metadata| metadata.modified()).ok();
    let program = env::current_exe().ok().and_then(|path| modified(&path));
    let (stamp, version) = (file.with_extension("stamp"), format!("{program:?}"));
    if program.is_none() || !fs::read_to_string(&stamp).is_ok_and(|written| written == version) {
        fs::write(file, source(fluids)).and_then(|()| fs::write(stamp, version)).expect("OUT_DIR is writable");
    }
}

/// An array expression with the `Tables` of each fluid.
fn source(fluids: &[FluidData]) -> String {
    let tables: Vec<String> = thread::scope(|scope| {
        let spawn = |fluid| {
            // Unoptimised code copies the tables about on the stack.
            let builder = thread::Builder::new().stack_size(64 << 20);
            builder.spawn_scoped(scope, move || format!("{:?}", derive(fluid))).expect("a thread starts")
        };
        let workers: Vec<_> = fluids.iter().map(spawn).collect();
        workers.into_iter().map(|worker| worker.join().expect("the tables are derived")).collect()
    });
    format!("[{}]", tables.join(",\n"))
}

fn derive(fluid: &FluidData) -> Tables {
    let exact = critical_point(fluid);
    let critical = CriticalPoint { temperature: exact.t.0, pressure: exact.p.0, density: exact.rho.0 };
    let series = saturation::fit(fluid, &exact);
    let surface = Surface { fluid, critical, series: &series };
    let shift = |from: Node, h: f64, s: f64| [h - from.h, s - from.s];
    let isotherms = isotherms(&surface);
    let (hottest, [.., densest]) = (fluid.range.max_temperature, isotherms.nodes[0]);
    let triple_pressure = surface.saturated(fluid.triple_temperature)[1].p;
    let boils_at = |t: f64| (fluid.triple_temperature..critical.temperature).contains(&t);
    Tables {
        critical,
        triple_pressure,
        solid: solid(&surface),
        acentric_factor: -1.0 - libm::log10(surface.saturated(0.7 * critical.temperature)[1].p / critical.pressure),
        isotherms,
        references: [
            boils_at(273.15).then(|| shift(surface.saturated(273.15)[0], 200e3, 1e3)),
            boils_at(233.15).then(|| shift(surface.saturated(233.15)[0], 0.0, 0.0)),
            (triple_pressure..critical.pressure)
                .contains(&ATMOSPHERE)
                .then(|| shift(surface.boiling(ATMOSPHERE)[0], 0.0, 0.0)),
        ],
        temperature_pressure: surface.temperature_pressure(),
        pressure_enthalpy: surface.isobars(|node| node.h),
        pressure_entropy: surface.isobars(|node| node.s),
        pressure_energy: surface.isobars(|node| node.h - node.p / node.rho),
        density_energy: surface.isochores(|node| node.h - node.p / node.rho),
        density_enthalpy: surface.isochores(|node| node.h),
        density_entropy: surface.isochores(|node| node.s),
        density_pressure: surface.isochores(|node| node.p / node.rho),
        entropy_enthalpy: surface.isentropes(),
        critical_entropy: exact.s.0,
        isochore_entropy_slope: (surface.saturated(hottest)[0].s - exact.s.0) / (hottest - critical.temperature),
        reference_stiffness: fluid.transport.as_ref().and_then(|transport| transport.conductivity.as_ref()).map(
            |form| {
                let t = Quad::from(form.enhancement.reference_temperature);
                let rt = Quad::from(fluid.gas_constant) * t;
                chebyshev::fit(densest.into(), |rho| [(evaluate(fluid, t, rho).dp_drho / rt - Quad::ONE) / rho])
            },
        ),
        saturation: series,
    }
}

/// At the triple point it has the liquid's fugacity.
fn solid(surface: &Surface) -> Solid {
    let (fluid, t) = (surface.fluid, surface.fluid.triple_temperature);
    let (liquid, ideal, r) = (surface.saturated(t)[0], surface.single_phase(t, IDEAL_DENSITY), fluid.gas_constant);
    Solid {
        ln_fugacity: libm::log(ideal.p) + ((liquid.h - ideal.h) / t - (liquid.s - ideal.s)) / r,
        sublimation: (ideal.h - liquid.h + fluid.fusion_enthalpy / fluid.molar_mass) / r,
    }
}

fn isotherms(surface: &Surface) -> IsothermBounds {
    let range = &surface.fluid.extrapolation;
    let per_kelvin = (ISOTHERMS - 1) as f64 / (range.max_temperature - range.min_temperature);
    let nodes = std::array::from_fn(|index| {
        let t = range.min_temperature + index as f64 / per_kelvin;
        let [liquid, vapor] = surface.saturated(t);
        let ceiling = surface.at_pressure(t, 1.05 * range.max_pressure).rho;
        [vapor.p, vapor.rho, liquid.rho, ceiling].map(|value| value as f32)
    });
    IsothermBounds { per_kelvin, nodes }
}

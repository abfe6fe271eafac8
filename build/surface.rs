//! The stable states of a fluid, dome included: slow, simple solvers for filling tables.

use super::chebyshev;
use super::plain::{Plain, evaluate};
use crate::fluids::data::{CriticalPoint, FluidData};
use crate::math::root::find_root;
use crate::tables::SaturationSeries;
use std::array::from_fn;

#[derive(Clone, Copy)]
pub struct Node {
    pub t: f64,
    pub rho: f64,
    pub p: f64,
    pub h: f64,
    pub s: f64,
}

pub struct Surface<'a> {
    pub fluid: &'a FluidData,
    pub critical: CriticalPoint,
    pub series: &'a SaturationSeries,
}

/// The node between `low` and `high` where an increasing `residual` vanishes, or the nearer end.
pub fn search(low: f64, high: f64, node_at: impl Fn(f64) -> Node, residual: impl Fn(&Node) -> f64) -> Node {
    search_by_reference(low, high, &node_at, &residual)
}

/// One copy of the search serves all callers, which keeps the build script quick to compile.
#[inline(never)]
fn search_by_reference(low: f64, high: f64, node_at: &dyn Fn(f64) -> Node, residual: &dyn Fn(&Node) -> f64) -> Node {
    let mut last = (f64::NAN, f64::NAN);
    find_root(low, high, low.sqrt() * high.sqrt(), |x| {
        let node = node_at(x);
        let f = residual(&node);
        let secant = x - f * (x - last.0) / (f - last.1);
        last = (x, f);
        // Starting values need few digits; a zero residual ends the search.
        (if (secant - x).abs() < 1e-8 * x { 0.0 } else { f }, secant, node)
    })
}

impl Surface<'_> {
    /// Where the tables start.
    pub fn coldest(&self) -> f64 {
        self.fluid.extrapolation.min_temperature
    }

    pub fn single_phase(&self, t: f64, rho: f64) -> Node {
        let plain = evaluate(self.fluid, t, rho);
        Node { t, rho, p: plain.p, h: plain.h, s: plain.s }
    }

    /// Liquid and vapour. From Tc up, both are the state on the critical isochore.
    #[inline(never)]
    pub fn saturated(&self, t: f64) -> [Node; 2] {
        if t >= self.critical.temperature {
            return [self.single_phase(t, self.critical.density); 2];
        }
        let x_squared = (self.critical.temperature - t) / self.critical.temperature;
        let [ln_p, slope, rho, z, h, s] =
            from_fn(|function| chebyshev::evaluate(&self.series.by_temperature, x_squared.sqrt(), function));
        let p = self.critical.pressure * libm::exp(ln_p * x_squared);
        let vapor_rho = p / (z * self.fluid.gas_constant * t);
        let latent = slope * p * (1.0 / vapor_rho - 1.0 / rho);
        [Node { t, rho, p, h, s }, Node { t, rho: vapor_rho, p, h: h + latent, s: s + latent / t }]
    }

    pub fn boiling(&self, p: f64) -> [Node; 2] {
        let y = libm::log(self.critical.pressure / p).sqrt();
        let x = y * chebyshev::evaluate(&self.series.by_pressure, y, 0);
        self.saturated(self.critical.temperature * (1.0 - x * x))
    }

    pub fn at_density(&self, t: f64, rho: f64) -> Node {
        let phases @ [liquid, vapor] = self.saturated(t);
        if vapor.rho < rho && rho < liquid.rho {
            return two_phase(phases, (1.0 / rho - 1.0 / liquid.rho) / (1.0 / vapor.rho - 1.0 / liquid.rho));
        }
        self.single_phase(t, rho)
    }

    #[inline(never)]
    pub fn at_pressure(&self, t: f64, p: f64) -> Node {
        let [liquid, vapor] = self.saturated(t);
        let residual = |node: &Node| node.p - p;
        if p >= liquid.p {
            return Node { p, ..self.compressed(liquid, residual) };
        }
        let ideal = p / (self.fluid.gas_constant * t);
        search(0.2 * ideal, vapor.rho.min(5.0 * ideal), |rho| self.single_phase(t, rho), residual)
    }

    pub fn at_entropy(&self, t: f64, s: f64) -> Node {
        let phases @ [liquid, vapor] = self.saturated(t);
        let residual = |node: &Node| s - node.s;
        if s <= liquid.s {
            self.compressed(liquid, residual)
        } else if s < vapor.s {
            two_phase(phases, (s - liquid.s) / (vapor.s - liquid.s))
        } else {
            let ideal = vapor.rho * libm::exp((vapor.s - s) / self.fluid.gas_constant);
            search(0.5 * ideal, vapor.rho.min(20.0 * ideal), |rho| self.single_phase(t, rho), residual)
        }
    }

    /// The single phase where both `residuals` vanish, by Newton's method from a node close by.
    ///
    /// It is many times quicker than nested searches, which are left for where it gives up.
    pub fn follow(&self, near: &Node, residuals: impl Fn(&Node) -> [f64; 2]) -> Option<Node> {
        const PROBE: f64 = 1e-7;
        let (mut t, mut rho) = (near.t, near.rho);
        for _ in 0..8 {
            let Plain { p, h, s, cv, dp_drho, dp_dt, .. } = evaluate(self.fluid, t, rho);
            let moved = |by_t: f64, by_rho: f64| {
                let (dp, ds) = (dp_dt * t * by_t + dp_drho * rho * by_rho, cv * by_t - dp_dt / rho * by_rho);
                Node { t: t + t * by_t, rho: rho + rho * by_rho, p: p + dp, h: h + t * ds + dp / rho, s: s + ds }
            };
            let [a, b] = residuals(&moved(0.0, 0.0));
            let [[a_t, b_t], [a_rho, b_rho]] = [moved(PROBE, 0.0), moved(0.0, PROBE)].map(|node| {
                let [new_a, new_b] = residuals(&node);
                [(new_a - a) / PROBE, (new_b - b) / PROBE]
            });
            let determinant = a_t * b_rho - a_rho * b_t;
            let (by_t, by_rho) = ((b * a_rho - a * b_rho) / determinant, (a * b_t - b * a_t) / determinant);
            if !(dp_drho > 0.0 && (by_t + by_rho).is_finite()) {
                return None;
            }
            if by_t.abs() + by_rho.abs() < 1e-5 {
                return Some(moved(by_t, by_rho)).filter(|node| self.is_one_phase(node));
            }
            (t, rho) = (t * libm::exp(by_t.clamp(-0.5, 0.5)), rho * libm::exp(by_rho.clamp(-2.0, 2.0)));
        }
        None
    }

    /// Whether it lies outside the dome, and no colder than the tables.
    pub fn is_one_phase(&self, node: &Node) -> bool {
        node.t >= self.coldest() && {
            let [liquid, vapor] = self.saturated(node.t);
            !(1.000001 * vapor.rho < node.rho && node.rho < 0.999999 * liquid.rho)
        }
    }

    /// Climbs an isotherm in short steps, so as not to pass the point where it turns over.
    fn compressed(&self, mut from: Node, residual: impl Fn(&Node) -> f64) -> Node {
        let at = |rho: f64| self.single_phase(from.t, rho);
        loop {
            let next =
                at(from.rho + (0.07 * self.critical.density).max(0.3 * (2.5 * self.critical.density - from.rho)));
            if residual(&next) >= 0.0 || next.p > 1.25 * self.fluid.extrapolation.max_pressure {
                return search(from.rho, next.rho, at, residual);
            }
            from.rho = next.rho;
        }
    }
}

fn two_phase([liquid, vapor]: [Node; 2], quality: f64) -> Node {
    let mix = |a: f64, b: f64| a + quality * (b - a);
    Node {
        rho: 1.0 / mix(1.0 / liquid.rho, 1.0 / vapor.rho),
        h: mix(liquid.h, vapor.h),
        s: mix(liquid.s, vapor.s),
        ..liquid
    }
}

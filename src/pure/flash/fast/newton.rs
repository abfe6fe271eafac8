//! Iterations in one phase. The evaluation that confirms convergence also gives the outputs.

use super::start::{self, Start};
use super::{Attempt, check};
use crate::eos::{Ideal, Kernel, Residual};
use crate::math::{Lanes, Mask, Real};
use crate::properties::point::Point;
use crate::pure::flash::Request;
use crate::types::property::Property;

pub const MAX_STEPS: usize = 12;

/// After a step this small the sums can be carried along it, which saves evaluating them again.
const LAST_STEP: f64 = 3e-8;

/// The relative step in ρ towards the pressure that would make the compressibility factor `z`.
#[cfg_attr(optimized, inline(always))]
fn halley_step<L: Lanes>(f: &Residual<Real<L>>, z: Real<L>) -> Real<L> {
    // The pressure over ρRT, less its target, and its two derivatives by ρ times ρ and ρ².
    let (excess, slope, bend) = (f.d + (1.0 - z), f.d + 1.0 + f.dd, f.dd + f.ddd);
    let square = slope * slope;
    (-(excess * slope) / (excess * bend).mul_add(-0.5, square).max(square * 0.5)).clamp(-0.3, 0.3)
}

/// p-T, by Halley's method in ρ.
#[cfg_attr(optimized, inline(always))]
pub fn on_isotherm<L: Lanes>(
    request: &Request,
    kernel: &mut impl Kernel<L>,
    t: Real<L>,
    p: Real<L>,
    valid: Mask<L>,
) -> Attempt<L> {
    let model = request.model;
    let lanes = valid & p.gt(0.0) & p.le(request.range.max_pressure);
    let near = model.neighbours(t);
    kernel.set_temperature(t);
    let ideal_density = p / (t * model.r);
    let mut rho = start::density(model, t, p, ideal_density, &near);
    let ideal = kernel.ideal(true);

    // The first step needs three of the sums. Nearly always the second is so small that the sums can be
    // carried along with it, which saves a third evaluation.
    rho = halley_step(&kernel.residual(rho), ideal_density / rho).mul_add(rho, rho);
    let mut steps = 1;
    let (sums, ln_omega, step, converged) = loop {
        let (ln_omega, sums) = (kernel.ln_reduced_density(rho), kernel.residual(rho));
        let step = halley_step(&sums, ideal_density / rho);
        let converged = step.abs().lt(LAST_STEP);
        steps += 1;
        if !(lanes & !converged).any() || steps == MAX_STEPS {
            break (sums, ln_omega, step, lanes & converged);
        }
        rho = converged.select(rho, step.mul_add(rho, rho));
    };
    let mut point =
        Point::from_sums(t.constant(model.r), [t, step.mul_add(rho, rho), ln_omega + step], ideal, sums.shifted(step));
    point.set(model.r, Property::Pressure, p);
    (point, check::stable_and_in_range(request, &point, &near, converged))
}

/// The equation's sums at one state, from which the points near it follow.
struct Expansion<L: Lanes> {
    /// T, ρ and ln ω
    place: [Real<L>; 3],
    ideal: Ideal<Real<L>>,
    sums: Residual<Real<L>>,
}

impl<L: Lanes> Expansion<L> {
    /// To first order in the steps in ln T and ln ρ.
    #[cfg_attr(optimized, inline(always))]
    fn point(&self, r: f64, [dt, drho]: [Real<L>; 2]) -> Point<Real<L>> {
        let [t, rho, ln_omega] = self.place;
        let place = [dt.mul_add(t, t), drho.mul_add(rho, rho), ln_omega + drho];
        Point::from_sums(t.constant(r), place, self.ideal.warmed(t, dt), self.sums.shifted(drho).cooled(-dt))
    }
}

/// `value` times e^`step`, to third order.
#[cfg_attr(optimized, inline(always))]
fn stepped<L: Lanes>(value: Real<L>, step: Real<L>) -> Real<L> {
    (value * step).mul_add(step.polynomial(&[1.0, 0.5, 1.0 / 6.0]), value)
}

/// Any other pair, in ln T and ln ρ. A given T or ρ gets a step of exactly zero.
///
/// Newton's step is taken again with the gradients at its own midpoint, which makes it of third order. So
/// one step from a tabulated start is nearly always followed by the last.
///
/// The second mask marks the lanes that hold a root, whether or not it passed the check.
#[cfg_attr(optimized, inline(always))]
pub fn on_surface<L: Lanes>(
    request: &Request,
    kernel: &mut impl Kernel<L>,
    [a, b]: [Real<L>; 2],
    start: &Start<L>,
    lanes: Mask<L>,
) -> (Attempt<L>, Mask<L>) {
    let (model, r) = (request.model, request.model.r);
    let inputs = [(request.anchor, a), (request.target, b)];
    let has_entropy = request.anchor == Property::Entropy || request.target == Property::Entropy;
    let (mut t, mut rho, mut moving) = (start.t, start.rho, lanes);
    let mut steps = 0;
    let (mut point, converged) = loop {
        kernel.set_temperature(t);
        let (ln_omega, ideal) = (kernel.ln_reduced_density(rho), kernel.ideal(has_entropy || steps > 0));
        let near = Expansion { place: [t, rho, ln_omega], ideal, sums: kernel.residual(rho) };
        let here = Point::from_sums(ideal.cv.constant(r), near.place, ideal, near.sums);
        let [dt, drho] = here.step_towards(r, inputs);
        let size = dt.abs() + drho.abs();
        if steps > 0 {
            let converged = size.lt(LAST_STEP);
            moving = moving & !converged & size.lt(f64::INFINITY);
            if !moving.any() || steps == MAX_STEPS {
                break (near.point(r, [dt, drho]), lanes & converged);
            }
        }
        let [better_dt, better_drho] = here.step_along(&near.point(r, [dt * 0.5, drho * 0.5]), r, inputs);
        let trusted = ((better_dt - dt).abs() + (better_drho - drho).abs()).lt(size.min(0.1) * 0.5);
        t = moving.select(stepped(t, trusted.select(better_dt, dt).clamp(-0.15, 0.15)), t);
        rho = moving.select(stepped(rho, trusted.select(better_drho, drho).clamp(-0.7, 0.7)), rho);
        steps += 1;
    };
    if request.anchor == Property::Pressure {
        point.p = a;
    }
    ((point, check::stable_and_in_range(request, &point, &model.neighbours(point.t), converged)), converged)
}

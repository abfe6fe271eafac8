//! Starting values from corresponding states. Their numbers are fits, which affect the speed and no result; the
//! bounds that use the vapour pressures allow for their error.

use super::blend::Blend;
use super::phase::Phase;
use super::rules::R;
use crate::math::level::{Level, dispatch};
use crate::math::{Four, Real};

/// An end of an isotherm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Liquid,
    Vapor,
}

impl Side {
    pub fn of(omega: f64) -> Self {
        if omega > 1.0 { Self::Liquid } else { Self::Vapor }
    }

    /// At the pressure `p`, given the dew and bubble pressures.
    pub fn likelier(p: f64, [dew, bubble]: [f64; 2]) -> Self {
        if p * p > dew * bubble { Self::Liquid } else { Self::Vapor }
    }

    pub fn other(self) -> Self {
        if self == Self::Liquid { Self::Vapor } else { Self::Liquid }
    }
}

/// Each component's vapour pressure in Pa, its logarithm, and that one's derivative by ln T.
#[derive(Clone, Copy)]
pub struct VaporPressures<const N: usize> {
    pub values: [f64; N],
    pub ln: [f64; N],
    pub slopes: [f64; N],
    /// (B − v′)/(RT) in 1/Pa: how ln K departs from Raoult's law as the pressure leaves the vapour pressure.
    imperfections: [f64; N],
}

/// The second virial coefficient times ρc, by powers of θ.
const VIRIAL: [f64; 4] = [0.3, -0.6, -0.55, -0.42];

impl<const N: usize> Phase<N> {
    /// A start for the composed phase on that side. Where the isotherm may loop, it lies outside the spinodal.
    #[inline(never)]
    pub fn estimated_omega(&self, blend: &Blend<N>, t: f64, p: f64, side: Side) -> f64 {
        let (theta, ideal) = (self.reducing_temperature / t, p * self.reducing_volume / (R * t));
        let dense = || liquid_omega(theta, ideal, blend.sum(|i| self.x[i] * blend.constants[2][i]));
        match side {
            Side::Liquid if theta >= 0.98 => dense(),
            _ if theta < 0.98 && ideal > 0.27 => dense().min(vapor_omega(theta, ideal)),
            _ => vapor_omega(theta, ideal).min(0.7 / (1.0 + 10.0 * (theta - 1.0).max(0.0))),
        }
    }
}

/// ω of the gas whose ideal one is `ideal`, from the second virial coefficient.
fn vapor_omega(theta: f64, ideal: f64) -> f64 {
    let virial = VIRIAL.iter().rfold(0.0, |sum, c| sum * theta + c);
    // The next coefficient takes over before the truncated series loses its root.
    let pull = virial * ideal / (1.0 + 0.45 * ideal * ideal / (theta * theta));
    ideal / (0.5 + (0.25 + pull).max(0.0).sqrt())
}

/// ω of the saturated liquid, compressed by Murnaghan's equation.
fn liquid_omega(theta: f64, ideal: f64, acentric_factor: f64) -> f64 {
    let cold = (theta - 1.0).max(0.015);
    let root = (cold / (1.0 + cold)).sqrt();
    let saturated = 1.0 + root * (3.75 - root * (3.0 - 2.0 * root)) * (1.0 + 0.4 * (acentric_factor - 0.152));
    let threshold = 0.28 / (1.0 + cold * (5.5 + 25.0 * cold)) + 3.0 * (1.0 - theta).max(0.0);
    let compression = 8.0 * (ideal - threshold) / (saturated * cold * (20.0 + 19.0 * cold));
    saturated * (1.0 + compression).max(0.6).sqrt().sqrt().sqrt()
}

impl<const N: usize> VaporPressures<N> {
    /// Ambrose and Walton, Pure Appl. Chem. 61 (1989) 1395; above Tc, a straight line in 1/T.
    pub fn at(blend: &Blend<N>, t: f64) -> Self {
        let mut all = Self { ln: [0.0; N], values: [0.0; N], slopes: [0.0; N], imperfections: [0.0; N] };
        dispatch!(Level::best_up_to_four_lanes(), simd => for block in 0..blend.width::<f64>() / 4 {
            let first = 4 * block;
            let [critical_t, critical_p, w] = blend.constants.each_ref().map(#[cfg_attr(optimized, inline(always))] |row| Real::<Four<_>>::load(simd, &row[first..]));
            let (theta, tau) = (critical_t * (1.0 / t), 1.0 - t / critical_t);
            let (cold, root) = (tau.max(0.0), tau.max(0.0).sqrt());
            let linear = tau.gt(0.0).select(w.polynomial(&[5.97616, 5.03365, 0.64771]), w.mul_add(5.0, 5.0));
            let rest = root * w.polynomial(&[1.29874, 1.11505, 2.41539])
                - root * cold * w.polynomial(&[0.60394, 5.41217, 4.26979])
                - (cold * cold) * (cold * cold) * w.polynomial(&[1.06841, 7.46628, -3.25259]);
            let ln = (theta - 1.0).mul_add(rest - linear, critical_p.ln());
            let virial = theta.min(2.5).polynomial(&VIRIAL) - (root.mul_add(-0.35, 0.55));
            (virial * theta * 0.275 / critical_p).store(&mut all.imperfections[first..]);
            ln.store(&mut all.ln[first..]);
            ln.clamp(-300.0, 300.0).exp().store(&mut all.values[first..]);
            (theta * (linear - rest) * (cold * cold).mul_add(0.2, 1.0)).store(&mut all.slopes[first..]);
        });
        all
    }

    /// The feed's dew and bubble pressures by Raoult's law.
    pub fn dew_and_bubble(&self, blend: &Blend<N>) -> [f64; 2] {
        let (z, pressures) = (&blend.feed, &self.values);
        [1.0 / blend.sum(|i| z[i] / pressures[i]), blend.sum(|i| z[i] * pressures[i])]
    }

    /// The pressures that make Raoult's law hold at about `p`, for an imperfect vapour and a compressed liquid.
    #[inline(never)]
    pub fn effective(&self, blend: &Blend<N>, p: f64) -> Self {
        let ln_p = libm::log(p);
        let ln = blend.each(|i| {
            // At high pressures the virial series fails, and would carry K past 1.
            let (shift, most) = (self.imperfections[i] * (self.values[i] - p), 0.5 * (self.ln[i] - ln_p).abs());
            self.ln[i] + shift.max(-most.min(0.55)).min(most)
        });
        Self { ln, values: blend.exp(ln), ..*self }
    }

    /// By Raoult's law: the pressure at which `vapor_share` of the moles have boiled, and d ln p/d ln T.
    #[inline(never)]
    pub fn boiling_pressure(&self, blend: &Blend<N>, vapor_share: f64) -> (f64, f64) {
        let (z, pressures, [dew, bubble]) = (&blend.feed, &self.values, self.dew_and_bubble(blend));
        let (mut low, mut high, mut slope) = (dew, bubble, 0.0);
        let mut p = bubble + vapor_share * (dew - bubble);
        for _ in 0..30 {
            let inverse = blend.each(|i| 1.0 / (p + vapor_share * (pressures[i] - p)));
            let weights = blend.each(|i| z[i] * pressures[i] * inverse[i] * inverse[i]);
            let total = blend.sum(|i| weights[i]);
            let step = blend.sum(|i| z[i] * (pressures[i] - p) * inverse[i]) / total;
            slope = blend.sum(|i| weights[i] * self.slopes[i]) / total;
            if step.abs() < 2e-3 * p || high < 1.002 * low {
                break;
            }
            *(if step > 0.0 { &mut low } else { &mut high }) = p;
            p = if low < p + step && p + step < high && step.abs() < 0.5 * p { p + step } else { (low * high).sqrt() };
        }
        (p, slope)
    }
}

/// By Raoult's law: the temperature, sought from `t`, at which that share has boiled at the pressure `p`.
pub fn boiling_temperature<const N: usize>(blend: &Blend<N>, p: f64, vapor_share: f64, mut t: f64) -> f64 {
    for _ in 0..8 {
        let (boiling, slope) = VaporPressures::at(blend, t).boiling_pressure(blend, vapor_share);
        let step = (libm::log(boiling / p) / slope).clamp(-0.3, 0.5);
        t /= 1.0 + step;
        if step.abs() < 0.05 {
            break;
        }
    }
    t
}

//! What a blend's own data say of its phases, so that a part of the test of stability can be left out.
//!
//! The tests hold each bound to the full search; the sweep's audit, which has no bounds, holds that one.

use crate::mixture::model::{Blend, Phase, R, Side, VaporPressures};

/// A regular solution parts into two liquids when Margules's A passes 2. The estimate of A is trusted to half of that.
const NEARLY_IDEAL: f64 = 1.0;
/// A solvent parts from a solute whose Tc is over some 2.4 times its own, and only up to just past its own Tc.
const LOPSIDED: f64 = 2.0;
/// Past these ratios of Tc or of pc no bound holds: octane has two liquids with CO2, and with nitrogen two phases above
/// its own Tc.
const UNLIKE: [f64; 2] = [2.7, 1.7];
/// Above this θ a component's equation is so far under its triple point that its liquid may part from any other.
const SUPERCOOLED: f64 = 2.6;
/// The critical points of a nearly ideal blend lie above its highest reducing temperature by less than this factor.
const HIGHEST_CRITICAL_POINT: f64 = 1.02;
/// A phase is on the liquid's branch, far from any critical point, above this ω and θ; and on the gas's under that ω.
const CLEAR_LIQUID: [f64; 2] = [1.8, 1.1];
const CLEAR_GAS: f64 = 0.25;
/// No gas of components that are alike has a lower fugacity coefficient.
const LEAST_GAS_PHI: f64 = 0.3;
/// Nor is ln φ lower than this on the gas's branch of any isotherm that loops: it is least at the critical point.
const LEAST_OWN_GAS_LN_PHI: f64 = -0.65;
/// No pure liquid's fugacity is under this part of its estimated vapour pressure.
const LEAST_LIQUID_FUGACITY: f64 = 0.25;
/// A solute can make a liquid of a solvent whose θ is as low as this.
const WARMEST_SOLVENT: f64 = 0.8;
/// No gas is metastable where an ideal one would have a higher ω.
const DENSEST_GAS: f64 = 0.35;

impl<const N: usize> Blend<N> {
    /// Whether one component is far heavier than another.
    pub fn is_lopsided(&self) -> bool {
        let [lightest, heaviest] = self.extremes.critical_temperatures;
        heaviest > LOPSIDED * lightest
    }

    pub fn has_unlike_components(&self) -> bool {
        let spans = [self.extremes.critical_temperatures, self.extremes.critical_pressures];
        spans.into_iter().zip(UNLIKE).any(|([least, most], ratio)| most > ratio * least)
    }

    /// If not, the Gibbs energy has one bowl at most on each branch, and two phases in equilibrium have no third.
    ///
    /// Two liquids need a pair that repels, or a solvent that is too light for a solute. The solvent may itself be a
    /// blend, with any Tc that is light enough.
    pub fn may_have_two_liquids(&self, t: f64, p: f64) -> bool {
        let extremes = &self.extremes;
        extremes.repulsions[1] + extremes.swelling * p > NEARLY_IDEAL * t
            || extremes.critical_temperatures[1] > t * if self.is_lopsided() { LOPSIDED } else { SUPERCOOLED }
            || self.has_unlike_components()
    }

    /// The branches on which a phase that is nearly all one component may have a root.
    pub(super) fn sides_of_nearly_pure(&self, component: usize, t: f64, p: f64) -> impl Iterator<Item = Side> {
        let data = self.fluids()[component].data();
        let has_liquid = data.reducing.temperature > WARMEST_SOLVENT * t;
        let has_gas = !has_liquid || p * data.molar_mass < DENSEST_GAS * data.reducing.density * R * t;
        has_liquid.then_some(Side::Liquid).into_iter().chain(has_gas.then_some(Side::Vapor))
    }

    /// Unless it may have two liquids, no composition has two phases above this T.
    pub fn above_every_critical_point(&self) -> f64 {
        HIGHEST_CRITICAL_POINT * self.extremes.reducing_temperature
    }
}

/// For a blend with one bowl at most on each branch. A phase lies in its own branch's, so only the other can be lower.
impl<const N: usize> Phase<N> {
    pub(super) fn is_clearly_liquid(&self) -> bool {
        self.omega > CLEAR_LIQUID[0] && self.theta() > CLEAR_LIQUID[1]
    }

    pub(super) fn is_clearly_gas(&self) -> bool {
        self.omega < CLEAR_GAS
    }

    /// A gas's distance is at least its own ln φ less ln(Σ f_i/p), with the fugacities of this phase.
    pub(super) fn cannot_boil(&self, blend: &Blend<N>, p: f64) -> bool {
        self.is_clearly_liquid() && !blend.is_lopsided() && self.total_fugacity(blend) < LEAST_GAS_PHI * p
    }

    /// A liquid's distance is at least its excess Gibbs energy, which is over A/2 of the most attracted pair, less
    /// ln Σ f_i/f_i° with the pure liquids' f°.
    pub(super) fn cannot_condense(&self, blend: &Blend<N>, p: f64, pressures: &VaporPressures<N>) -> bool {
        let attraction = -0.5 * blend.extremes.repulsions[0] / self.t;
        // 1 − a is under exp(−a).
        let limit = LEAST_LIQUID_FUGACITY * (1.0 - attraction);
        self.is_clearly_gas() && p * blend.sum(|i| self.x[i] / pressures.values[i]) < limit
    }

    /// The same two bounds, for the other root of this phase's own composition.
    pub fn has_no_lower_root(&self, blend: &Blend<N>, p: f64, pressures: &VaporPressures<N>) -> bool {
        (self.omega > CLEAR_LIQUID[0] && self.residual_gibbs_energy(p) < LEAST_OWN_GAS_LN_PHI)
            || self.cannot_condense(blend, p, pressures)
    }

    /// Σ f_i
    pub(super) fn total_fugacity(&self, blend: &Blend<N>) -> f64 {
        let coefficients = blend.exp(self.potentials);
        self.ideal_pressure() * blend.sum(|i| self.x[i] * coefficients[i])
    }
}

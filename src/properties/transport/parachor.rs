//! An estimate of a mixture's surface tension: σ^¼ = Σ P_i (x_i ρ′ − y_i ρ″), after Weinaug and Katz (1943).
//!
//! Each parachor P comes from that fluid's own σ, ρ′ and ρ″ at the mixture's reduced temperature, so the estimate
//! ends in the pure fluids' curves.

/// How far below its critical point, in 1 − T/Tc, a parachor is taken at the least, per unit of 1 − Σx². A blend
/// still boils where its components would be supercritical.
const MARGIN: f64 = 0.2;

/// One component on the two sides of the surface.
#[derive(Clone, Copy)]
pub struct Share {
    /// Its mole fraction in the liquid.
    pub liquid: f64,
    /// Its mole fraction in the vapour.
    pub vapor: f64,
    pub triple_temperature: f64,
    /// The equation's own.
    pub critical_temperature: f64,
}

/// In N/m, from the molar densities of the liquid and the vapour.
///
/// `saturated(i, t)` gives σ and the molar ρ′ − ρ″ of pure component `i`, between its triple and critical points.
pub fn mixture_surface_tension(
    shares: &[Share],
    t: f64,
    [liquid_density, vapor_density]: [f64; 2],
    saturated: impl Fn(usize, f64) -> [f64; 2],
) -> f64 {
    let critical: f64 = shares.iter().map(|share| share.liquid * share.critical_temperature).sum();
    let impurity = 1.0 - shares.iter().map(|share| share.liquid * share.liquid).sum::<f64>();
    let (distance, margin) = ((1.0 - t / critical).max(0.0), MARGIN * impurity);
    let tau = 1.0 - (distance * distance + margin * margin).sqrt();
    let contribution = |(index, share): (usize, &Share)| {
        let [tension, gap] = saturated(index, (tau * share.critical_temperature).max(share.triple_temperature));
        let parachor = if gap > 0.0 { tension.max(0.0).sqrt().sqrt() / gap } else { 0.0 };
        parachor * (share.liquid * liquid_density - share.vapor * vapor_density)
    };
    // Between two liquids the sum may have either sign.
    let root = shares.iter().enumerate().map(contribution).sum::<f64>();
    (root * root) * (root * root)
}

//! How the feed divides between two phases with given ratios K = y/x.

use super::stability::logarithms;
use super::{Answer, Model, Plane, Trial, UNSTABLE};

/// Every substitution lowers the Gibbs energy, so a split that is clearly better shows long before it converges.
const SUBSTITUTIONS: usize = 40;

/// Rachford and Rice's Σ (y_i − x_i), which is zero at the second phase's true share and falls as that grows.
fn imbalance(feed: &[f64], k: &[f64], share: f64) -> f64 {
    feed.iter().zip(k).map(|(z, k)| z * (k - 1.0) / (1.0 - share + share * k)).sum()
}

fn balancing_share(feed: &[f64], k: &[f64]) -> f64 {
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..f64::MANTISSA_DIGITS {
        let middle = 0.5 * (low + high);
        *(if imbalance(feed, k, middle) > 0.0 { &mut low } else { &mut high }) = middle;
    }
    low
}

/// By how much every ln K of a state in two phases must change, for the blend to have that molar density instead.
pub fn shift_of_k(model: &Model, answer: &Answer, density: f64) -> f64 {
    let [liquid, vapor] = &answer.parts[..] else { return f64::INFINITY };
    let k: Vec<_> = vapor.x.iter().zip(&liquid.x).map(|(y, x)| y / x).collect();
    let share = (liquid.density / density - 1.0) / (liquid.density / vapor.density - 1.0);
    imbalance(&model.feed, &k, share.clamp(0.0, 1.0)).abs()
}

/// If the `third` phase and one of the answer's two make a better pair: how much lower its Gibbs energy is, over RT.
pub fn lower_split(plane: &Plane, answer: &Answer, third: &Trial) -> Option<f64> {
    let feed = &plane.model.feed;
    let from = |mut pair: [Trial; 2]| {
        for _ in 0..SUBSTITUTIONS {
            let ln_phi = |trial: &Trial, i: usize| trial.gradient[i] + trial.distance - trial.ln_x[i];
            let k: Vec<_> = (0..feed.len()).map(|i| (ln_phi(&pair[0], i) - ln_phi(&pair[1], i)).exp()).collect();
            let share = balancing_share(feed, &k);
            let x: Vec<_> = feed.iter().zip(&k).map(|(z, k)| z / (1.0 - share + share * k)).collect();
            let y: Vec<_> = x.iter().zip(&k).map(|(x, k)| x * k).collect();
            pair = [plane.moved(&pair[0], &logarithms(&x))?, plane.moved(&pair[1], &logarithms(&y))?];
            let gain = -(1.0 - share) * pair[0].distance - share * pair[1].distance;
            if gain > UNSTABLE {
                return Some(gain);
            }
        }
        None
    };
    let mut kept = answer.parts.iter().flat_map(|part| plane.trials(&logarithms(&part.x)));
    kept.find_map(|kept| from([kept, third.clone()]))
}

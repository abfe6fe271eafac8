//! Equations of one form: their terms differ in b alone, so a blend works out their exponentials once.

use crate::fluids::data::{Decay, FluidData, Term};
use crate::fluids::{ALL, Fluid};

/// Every fluid, with those of one form side by side.
pub const BY_FORM: [Fluid; ALL.len()] = {
    let (mut sorted, mut count, mut form) = ([Fluid::ALL[0]; _], 0, 0);
    while form < ALL.len() {
        let mut k = form;
        while k < ALL.len() {
            if form_of(&ALL[k]) == form {
                (sorted[count], count) = (Fluid::ALL[k], count + 1);
            }
            k += 1;
        }
        form += 1;
    }
    sorted
};

/// The place of the first fluid whose equation has the same form.
pub(super) const fn form_of(fluid: &FluidData) -> usize {
    let mut first = 0;
    while !have_one_form(ALL[first].terms, fluid.terms) {
        first += 1;
    }
    first
}

const fn have_one_form(first: &[Term], second: &[Term]) -> bool {
    let mut k = 0;
    while k < first.len() && k < second.len() && differ_in_b_alone(first[k], second[k]) {
        k += 1;
    }
    k == first.len() && k == second.len()
}

const fn differ_in_b_alone(first: Term, second: Term) -> bool {
    let have_one_decay = match (first.decay, second.decay) {
        (Decay::Power { l }, Decay::Power { l: other }) => l == other,
        (
            Decay::Gaussian { alpha, beta, epsilon, gamma },
            Decay::Gaussian { alpha: a, beta: b, epsilon: e, gamma: g },
        ) => alpha == a && beta == b && epsilon == e && gamma == g,
        _ => false,
    };
    have_one_decay && first.r == second.r && first.t == second.t
}

//! Equations of one form: their terms differ in b alone, so a blend works out their exponentials once.

use super::columns::Form;
use super::groups::Groups;
use crate::fluids::data::{Decay, FluidData, Term};
use crate::fluids::{ALL, Fluid};

/// Each fluid's place among the forms, and how many of those there are. A plain polynomial needs none, and takes the first.
const PLACES: ([usize; ALL.len()], usize) = {
    let (mut places, mut count, mut k) = ([0; _], 0, 0);
    while k < ALL.len() {
        let (mut first, has_form) = (0, !Groups::new(&ALL[k]).is_polynomial());
        while has_form && !have_one_form(ALL[first].terms, ALL[k].terms) {
            first += 1;
        }
        (places[k], count) = if first == k { (count, count + 1) } else { (places[first], count) };
        k += 1;
    }
    (places, count)
};

static FORMS: [Form; PLACES.1] = {
    let (mut forms, mut count, mut k) = ([Form::new(&[]); _], 0, 0);
    while k < ALL.len() {
        if PLACES.0[k] == count {
            (forms[count], count) = (Form::new(ALL[k].terms), count + 1);
        }
        k += 1;
    }
    forms
};

/// Every fluid, with those of one form side by side.
pub const BY_FORM: [Fluid; ALL.len()] = {
    let (mut sorted, mut count, mut form) = ([Fluid::ALL[0]; _], 0, 0);
    while form < PLACES.1 {
        let mut k = 0;
        while k < ALL.len() {
            if PLACES.0[k] == form {
                (sorted[count], count) = (Fluid::ALL[k], count + 1);
            }
            k += 1;
        }
        form += 1;
    }
    sorted
};

pub(super) const fn form_of(fluid: &FluidData) -> &'static Form {
    &FORMS[PLACES.0[fluid.number as usize - 1]]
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

//! A mixture's phases, fugacity coefficients, partial molar values and envelope: the functions that fill arrays.

use super::arguments;
use super::constants::*;
use super::guard::{Failure, Output, guard};
use super::mixture::{Composition, inputs};
use super::structs::GostfluidState;
use crate::Envelope;
use crate::mixture::MAX_ENVELOPE_POINTS;

/// The landmarks of a phase envelope; 64 bytes. One that lies outside the range is NaN.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GostfluidEnvelope {
    pub critical_temperature: f64,
    pub critical_pressure: f64,
    pub critical_density: f64,
    /// The highest temperature with two phases.
    pub cricondentherm_temperature: f64,
    pub cricondentherm_pressure: f64,
    pub cricondenbar_temperature: f64,
    /// The highest pressure with two phases.
    pub cricondenbar_pressure: f64,
    /// How many points, from the first, are dew points. The critical point is the last of them.
    pub dew_count: i32,
    /// 1 if the line comes down to a bubble point at the range's lowest temperature, else 0.
    pub is_closed: i32,
}

super::structs::c_struct!(GostfluidEnvelope from Envelope {
    critical_temperature critical_pressure critical_density cricondentherm_temperature cricondentherm_pressure
    cricondenbar_temperature cricondenbar_pressure;
    dew_count is_closed
});

/// An output of `length` elements that the caller may leave out.
struct Optional<T> {
    array: *mut T,
    length: usize,
}

impl<T: Output> Optional<T> {
    /// # Safety
    /// `array` is null, or `length` elements are writable there for as long as the result is used.
    unsafe fn new(array: *mut T, length: usize) -> Self {
        Self { array, length: if array.is_null() { 0 } else { length } }
    }

    /// Where `value` has none, the element is as after an error.
    fn fill(&self, value: impl Fn(usize) -> Option<T>) {
        for index in 0..self.length {
            // SAFETY: by `new`.
            unsafe { self.array.add(index).write_unaligned(value(index).unwrap_or(T::FAILED)) };
        }
    }

    fn fail(&self) {
        self.fill(|_| None);
    }

    fn required(&self) -> Result<(), Failure> {
        if self.array.is_null() { Err(Failure(GOSTFLUID_ERROR_NULL_POINTER)) } else { Ok(()) }
    }
}

/// Computes a mixture's state, and each phase's state and composition.
///
/// The fractions are in the order and the basis of the entries. An absent phase is NaN, with `phase` 0; at
/// Q = 0 or 1 the other phase is the first bubble or drop. A single phase denser than the mixture's reducing
/// density counts as the liquid.
///
/// # Safety
/// `whole` must point to a GostfluidState. So must `liquid` and `vapor`, and the fractions must hold
/// `component_count` elements; but any of these four may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_phases(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
    input1: i32,
    value1: f64,
    input2: i32,
    value2: f64,
    flags: i32,
    whole: *mut GostfluidState,
    liquid: *mut GostfluidState,
    liquid_fractions: *mut f64,
    vapor: *mut GostfluidState,
    vapor_fractions: *mut f64,
) -> i32 {
    // SAFETY: the caller's arrays are null or have these lengths.
    let (composition, states, fractions) = unsafe {
        let composition = Composition::new(fluids, amounts, component_count, basis);
        let fractions = [liquid_fractions, vapor_fractions].map(|array| Optional::new(array, composition.entries()));
        (composition, [liquid, vapor, whole].map(|state| Optional::new(state, 1)), fractions)
    };
    let status = guard(|| {
        states[2].required()?;
        let mixture = composition.read()??;
        let (first, second, flags) = inputs(input1, value1, input2, value2, flags)?;
        let phases = mixture.phases(first, second, flags)?;
        states[2].fill(|_| Some(phases.whole.into()));
        for (place, phase) in [phases.liquid.as_ref(), phases.vapor.as_ref()].into_iter().enumerate() {
            states[place].fill(|_| Some(phase?.state.into()));
            fractions[place].fill(|entry| Some(phase?.fractions()[entry]));
        }
        Ok(())
    });
    if status != GOSTFLUID_OK {
        states.iter().for_each(Optional::fail);
        fractions.iter().for_each(Optional::fail);
    }
    status
}

/// Computes each entry's ln(fugacity coefficient) in one phase, for your own column or flash solver.
///
/// There is no test of stability. The phase is the one that GOSTFLUID_FLAG_LIQUID or GOSTFLUID_FLAG_VAPOR
/// chooses, or else the root of least Gibbs energy. An entry with no amount gets its value at infinite dilution.
/// With two components or more, the range starts at 90 K here, whatever the flags.
///
/// The derivatives of `ln_phi` are analytic. `by_moles[i * component_count + j]` is that of entry `i` by the
/// moles of entry `j`, at constant T and p, for one mole of the mixture, whatever the basis; it is symmetric.
///
/// # Safety
/// `by_moles` must hold `component_count` squared elements, and the other arrays `component_count`. Each of
/// the three derivatives may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_fugacity(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
    temperature: f64,
    pressure: f64,
    flags: i32,
    ln_phi: *mut f64,
    by_temperature: *mut f64,
    by_pressure: *mut f64,
    by_moles: *mut f64,
) -> i32 {
    // SAFETY: the caller's arrays hold `component_count` elements.
    let composition = unsafe { Composition::new(fluids, amounts, component_count, basis) };
    let count = composition.entries();
    let outputs = [(ln_phi, count), (by_temperature, count), (by_pressure, count), (by_moles, count * count)];
    // SAFETY: the caller's arrays are null or have these lengths.
    let outputs = outputs.map(|(array, length)| unsafe { Optional::new(array, length) });
    let status = guard(|| {
        outputs[0].required()?;
        let fugacity = composition.read()??.fugacity(temperature, pressure, arguments::flags(flags))?;
        outputs[0].fill(|entry| Some(fugacity.ln_phi(entry)));
        outputs[1].fill(|entry| Some(fugacity.by_temperature(entry)));
        outputs[2].fill(|entry| Some(fugacity.by_pressure(entry)));
        outputs[3].fill(|place| Some(fugacity.by_moles(place / count, place % count)));
        Ok(())
    });
    if status != GOSTFLUID_OK {
        outputs.iter().for_each(Optional::fail);
    }
    status
}

/// Computes each entry's partial molar enthalpy (J/mol), entropy (J/(mol K)) and volume (m3/mol) in one phase.
///
/// The phase is that of gostfluid_mixture_fugacity, with no test of stability. The values are analytic, and per
/// mole whatever the basis. Their sums, weighted by mole fraction, are the phase's molar h, s and 1/rho, in the
/// reference state that the flags choose. Every entry must have that reference state, even one with no amount.
///
/// A fluid with no amount gets its values at infinite dilution. Its entropy leaves out the term -R ln x, which
/// would be infinite: add that for a trace x, with R = 8.314472 J/(mol K).
///
/// # Safety
/// Each of the three arrays must be NULL or hold `component_count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_partial_molar(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
    temperature: f64,
    pressure: f64,
    flags: i32,
    enthalpies: *mut f64,
    entropies: *mut f64,
    volumes: *mut f64,
) -> i32 {
    // SAFETY: the caller's arrays are null or hold `component_count` elements.
    let (composition, outputs) = unsafe {
        let composition = Composition::new(fluids, amounts, component_count, basis);
        (composition, [enthalpies, entropies, volumes].map(|array| Optional::new(array, composition.entries())))
    };
    let status = guard(|| {
        let partial = composition.read()??.partial_molar(temperature, pressure, arguments::flags(flags))?;
        outputs[0].fill(|entry| Some(partial.enthalpy(entry)));
        outputs[1].fill(|entry| Some(partial.entropy(entry)));
        outputs[2].fill(|entry| Some(partial.volume(entry)));
        Ok(())
    });
    if status != GOSTFLUID_OK {
        outputs.iter().for_each(Optional::fail);
    }
    status
}

/// Traces a mixture's phase envelope: from the dew point at the range's lowest temperature, over the top, to the
/// bubble point there, or as far as it stays in range.
///
/// `count` gets the number of points: evenly spread, each a solution, with the landmarks among them, and at most
/// `capacity` or 1000. The rest of the arrays is NaN. `capacity` is at least 8, or 0 for the landmarks alone.
///
/// # Safety
/// `temperatures` and `pressures` must hold `capacity` elements, and `count` must point to an int32_t.
/// `landmarks` must be NULL or point to a GostfluidEnvelope.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn gostfluid_mixture_envelope(
    fluids: *const i32,
    amounts: *const f64,
    component_count: i32,
    basis: i32,
    flags: i32,
    capacity: i32,
    temperatures: *mut f64,
    pressures: *mut f64,
    count: *mut i32,
    landmarks: *mut GostfluidEnvelope,
) -> i32 {
    let room = usize::try_from(capacity).ok();
    // SAFETY: the caller's arrays are null or have these lengths.
    let (composition, arrays, count, landmarks) = unsafe {
        let arrays = [temperatures, pressures].map(|array| Optional::new(array, room.unwrap_or(0)));
        (
            Composition::new(fluids, amounts, component_count, basis),
            arrays,
            Optional::new(count, 1),
            Optional::new(landmarks, 1),
        )
    };
    let status = guard(|| {
        let room = room.ok_or(Failure(GOSTFLUID_ERROR_INVALID_ARGUMENT))?.min(MAX_ENVELOPE_POINTS);
        count.required()?;
        arrays.iter().filter(|_| room > 0).try_for_each(Optional::required)?;
        // The caller's arrays may be unaligned.
        let [mut t, mut p] = [[0.0; MAX_ENVELOPE_POINTS]; 2];
        let envelope = composition.read()??.envelope(arguments::flags(flags), &mut t[..room], &mut p[..room])?;
        for (array, values) in arrays.iter().zip([&t, &p]) {
            array.fill(|index| values[..envelope.count].get(index).copied());
        }
        count.fill(|_| Some(envelope.count as i32));
        landmarks
            .fill(|_| Some(GostfluidEnvelope::new(&envelope, envelope.dew_count as i32, envelope.is_closed.into())));
        Ok(())
    });
    if status != GOSTFLUID_OK {
        arrays.iter().for_each(Optional::fail);
        count.fail();
        landmarks.fail();
    }
    status
}

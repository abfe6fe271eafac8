//! The phase of a state, and the remarks that follow from where it lies.

use crate::fluids::data::{CriticalPoint, FluidData, Range};
use crate::types::flags::Notes;
use crate::types::state::Phase;

// A computed T or p that only rounding puts past a limit earns no note. These and the functions
// below use `&` and `|` because a branch on the state would often be mispredicted.
pub const TEMPERATURE_SLACK: f64 = 1e-11;
/// In Pa
pub const PRESSURE_SLACK: f64 = 0.01;
/// The parts of the critical T and ρ within which a state is noted as near that point.
pub const NEAR_CRITICAL: [f64; 2] = [0.03, 0.25];

#[cfg_attr(optimized, inline(always))]
pub fn phase(critical: &CriticalPoint, t: f64, p: f64, rho: f64, quality: f64) -> Phase {
    let below = t < critical.temperature;
    let liquid = below & (rho > critical.density);
    let supercritical = !below & (p >= critical.pressure);
    let two_phase = (0.0 < quality) & (quality < 1.0);
    let index = (usize::from(liquid) + 2 * usize::from(supercritical)) | (3 * usize::from(two_phase));
    [Phase::Gas, Phase::Liquid, Phase::Supercritical, Phase::TwoPhase][index]
}

#[cfg_attr(optimized, inline(always))]
pub fn note_if(condition: bool, note: Notes) -> Notes {
    Notes::from_bits_retain(u32::from(condition) * note.bits())
}

#[cfg_attr(optimized, inline(always))]
pub fn within(value: f64, low: f64, high: f64, slack: f64) -> bool {
    (value >= low * (1.0 - slack)) & (value <= high * (1.0 + slack))
}

/// The notes that follow from where the state lies.
#[cfg_attr(optimized, inline(always))]
pub fn notes(data: &FluidData, t: f64, p: f64, rho: f64, quality: f64) -> Notes {
    let reducing = &data.reducing;
    let Range { min_temperature, max_temperature, max_pressure } = data.range;
    let standard = within(t, min_temperature, max_temperature, TEMPERATURE_SLACK)
        & (p >= data.min_pressure - PRESSURE_SLACK)
        & (p <= max_pressure + PRESSURE_SLACK);
    let near_critical = within(t, reducing.temperature, reducing.temperature, NEAR_CRITICAL[0])
        & within(rho, reducing.density, reducing.density, NEAR_CRITICAL[1]);
    note_if(!standard, Notes::EXTRAPOLATED)
        | note_if(near_critical, Notes::NEAR_CRITICAL)
        | note_if((quality == 0.0) | (quality == 1.0), Notes::ON_SATURATION)
}

//! The structs of the C interface: doubles first, then an even number of `i32`, so no padding.

use super::guard::Output;
use crate::{Fluid, State};

/// One state; 168 bytes. The doubles are the properties GOSTFLUID_T to GOSTFLUID_DRHO_DH_P in order,
/// NaN where one has no value. Inside the dome, cv, the speed of sound and the derivatives are those
/// of the two phases in equilibrium, as one homogeneous fluid.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GostfluidState {
    pub temperature: f64,
    pub pressure: f64,
    pub density: f64,
    pub enthalpy: f64,
    pub entropy: f64,
    pub internal_energy: f64,
    pub quality: f64,
    pub cv: f64,
    pub cp: f64,
    pub speed_of_sound: f64,
    pub viscosity: f64,
    pub conductivity: f64,
    pub compressibility_factor: f64,
    pub isentropic_exponent: f64,
    pub joule_thomson: f64,
    pub fugacity_coefficient: f64,
    pub dp_drho_t: f64,
    pub dp_dt_rho: f64,
    pub drho_dp_h: f64,
    pub drho_dh_p: f64,
    /// A GOSTFLUID_PHASE_ value.
    pub phase: i32,
    /// GOSTFLUID_NOTE_ bits.
    pub notes: i32,
}

/// A fluid's constants and ranges; 144 bytes.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GostfluidInfo {
    /// kg/mol
    pub molar_mass: f64,
    /// J/(kg K)
    pub gas_constant: f64,
    /// For helium, that of the lambda point.
    pub triple_temperature: f64,
    /// The equation's own saturation pressure at that temperature.
    pub triple_pressure: f64,
    /// The critical point as the standard or the paper prints it; it reduces the equation's variables.
    pub printed_critical_temperature: f64,
    pub printed_critical_pressure: f64,
    pub printed_critical_density: f64,
    /// The equation's own critical point, where saturation ends and phases are told apart.
    pub critical_temperature: f64,
    pub critical_pressure: f64,
    pub critical_density: f64,
    /// The range of the standard or of the paper's equation, limits included.
    pub min_temperature: f64,
    pub max_temperature: f64,
    /// Or 0. Lower pressures are computed, with GOSTFLUID_NOTE_EXTRAPOLATED.
    pub min_pressure: f64,
    pub max_pressure: f64,
    /// The range with GOSTFLUID_FLAG_EXTRAPOLATE.
    pub extrapolation_min_temperature: f64,
    pub extrapolation_max_temperature: f64,
    pub extrapolation_max_pressure: f64,
    /// 1 if the fluid has viscosity and conductivity, even as estimates, else 0.
    pub has_transport: i32,
    /// A GOSTFLUID_UNCERTAINTY_ value.
    pub uncertainty_kind: i32,
}

/// Gives a struct its value after an error, and a constructor that copies its doubles from `$source`.
macro_rules! c_struct {
    ($name:ident from $source:ty { $($double:ident)* ; $($integer:ident)* }) => {
        impl Output for $name {
            const FAILED: Self = Self { $($double: f64::NAN,)* $($integer: 0,)* };
        }

        impl $name {
            #[inline(always)]
            fn new(source: &$source, $($integer: i32),*) -> Self {
                Self { $($double: source.$double,)* $($integer,)* }
            }
        }
    };
}

pub(super) use c_struct;

c_struct!(GostfluidState from State {
    temperature pressure density enthalpy entropy internal_energy quality cv cp speed_of_sound
    viscosity conductivity compressibility_factor isentropic_exponent joule_thomson
    fugacity_coefficient dp_drho_t dp_dt_rho drho_dp_h drho_dh_p;
    phase notes
});

c_struct!(GostfluidInfo from crate::Info {
    molar_mass gas_constant triple_temperature triple_pressure
    printed_critical_temperature printed_critical_pressure printed_critical_density
    critical_temperature critical_pressure critical_density
    min_temperature max_temperature min_pressure max_pressure
    extrapolation_min_temperature extrapolation_max_temperature extrapolation_max_pressure;
    has_transport uncertainty_kind
});

impl From<State> for GostfluidState {
    #[inline(always)]
    fn from(state: State) -> Self {
        Self::new(&state, state.phase.number(), state.notes.bits() as i32)
    }
}

impl From<Fluid> for GostfluidInfo {
    fn from(fluid: Fluid) -> Self {
        let info = fluid.info();
        Self::new(&info, info.has_transport.into(), super::uncertainty::kind_number(fluid.uncertainty_kind()))
    }
}

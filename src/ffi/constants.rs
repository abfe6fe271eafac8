//! The numbers of the C interface. They never change. Those of the fluids come from `fluids/`.

#![allow(dead_code, reason = "some are for the header alone")]

/// Temperature, K.
pub const GOSTFLUID_T: i32 = 101;
/// Absolute pressure, Pa.
pub const GOSTFLUID_P: i32 = 102;
/// Density, kg/m3.
pub const GOSTFLUID_RHO: i32 = 103;
/// Enthalpy, J/kg.
pub const GOSTFLUID_H: i32 = 104;
/// Entropy, J/(kg K).
pub const GOSTFLUID_S: i32 = 105;
/// Internal energy, J/kg.
pub const GOSTFLUID_U: i32 = 106;
/// Quality: the vapour's mass fraction, or -1 off the dome.
pub const GOSTFLUID_Q: i32 = 107;
/// Isochoric heat capacity, J/(kg K).
pub const GOSTFLUID_CV: i32 = 108;
/// Isobaric heat capacity, J/(kg K). No value inside the dome.
pub const GOSTFLUID_CP: i32 = 109;
/// Speed of sound, m/s.
pub const GOSTFLUID_W: i32 = 110;
/// Dynamic viscosity, Pa s. No value inside the dome.
pub const GOSTFLUID_VISCOSITY: i32 = 111;
/// Thermal conductivity, W/(m K). No value inside the dome.
pub const GOSTFLUID_CONDUCTIVITY: i32 = 112;
/// Compressibility factor, p/(rho R T).
pub const GOSTFLUID_Z: i32 = 113;
/// w^2 rho/p.
pub const GOSTFLUID_ISENTROPIC_EXPONENT: i32 = 114;
/// dT/dp at constant h, K/Pa.
pub const GOSTFLUID_JOULE_THOMSON: i32 = 115;
/// Fugacity over pressure.
pub const GOSTFLUID_FUGACITY_COEFFICIENT: i32 = 116;
/// dp/drho at constant T.
pub const GOSTFLUID_DP_DRHO_T: i32 = 117;
/// dp/dT at constant rho.
pub const GOSTFLUID_DP_DT_RHO: i32 = 118;
/// drho/dp at constant h.
pub const GOSTFLUID_DRHO_DP_H: i32 = 119;
/// drho/dh at constant p.
pub const GOSTFLUID_DRHO_DH_P: i32 = 120;
/// The vapour's mole fraction, or -1 off the dome; Q itself in a pure fluid. It can be an input too.
/// This and the properties below are not in GostfluidState: ask gostfluid_property or a batch.
pub const GOSTFLUID_Q_MOLAR: i32 = 121;
/// Enthalpy of the vapour less that of the liquid, J/kg. Only on and inside the dome.
pub const GOSTFLUID_LATENT_HEAT: i32 = 122;
/// N/m. Only on and inside the dome, and never standard data.
pub const GOSTFLUID_SURFACE_TENSION: i32 = 123;
/// cp viscosity/conductivity.
pub const GOSTFLUID_PRANDTL: i32 = 124;
/// 1/rho, m3/kg.
pub const GOSTFLUID_SPECIFIC_VOLUME: i32 = 125;
/// 1 + (rho/w) dw/drho at constant s. No value inside the dome.
pub const GOSTFLUID_FUNDAMENTAL_DERIVATIVE: i32 = 126;
/// viscosity/rho, m2/s.
pub const GOSTFLUID_KINEMATIC_VISCOSITY: i32 = 127;
/// conductivity/(rho cp), m2/s.
pub const GOSTFLUID_THERMAL_DIFFUSIVITY: i32 = 128;
/// h - T s, J/kg.
pub const GOSTFLUID_GIBBS_ENERGY: i32 = 129;
/// cp/cv.
pub const GOSTFLUID_HEAT_CAPACITY_RATIO: i32 = 130;
/// -(1/rho) drho/dT at constant p, 1/K.
pub const GOSTFLUID_EXPANSIVITY: i32 = 131;
/// (1/rho) drho/dp at constant T, 1/Pa.
pub const GOSTFLUID_ISOTHERMAL_COMPRESSIBILITY: i32 = 132;
/// cp of the ideal gas at the state's T, J/(kg K).
pub const GOSTFLUID_IDEAL_GAS_CP: i32 = 133;
/// kg/mol. gostfluid_property gives this and the next five whatever the inputs and flags.
pub const GOSTFLUID_MOLAR_MASS: i32 = 134;
/// The equation's own, K.
pub const GOSTFLUID_CRITICAL_TEMPERATURE: i32 = 135;
/// The equation's own, Pa.
pub const GOSTFLUID_CRITICAL_PRESSURE: i32 = 136;
/// The equation's own, kg/m3.
pub const GOSTFLUID_CRITICAL_DENSITY: i32 = 137;
/// K.
pub const GOSTFLUID_TRIPLE_TEMPERATURE: i32 = 138;
/// -1 - log10(ps/pc) at 0.7 Tc.
pub const GOSTFLUID_ACENTRIC_FACTOR: i32 = 139;
/// The state's GOSTFLUID_PHASE_ value, as a double.
pub const GOSTFLUID_PHASE: i32 = 140;
/// The state's GOSTFLUID_NOTE_ bits, as a double.
pub const GOSTFLUID_NOTES: i32 = 141;

/// Leave viscosity and conductivity NaN, which saves time. Flags combine with |; 0 is none.
pub const GOSTFLUID_FLAG_NO_TRANSPORT: i32 = 1;
/// Allow the extrapolation range of GostfluidInfo.
pub const GOSTFLUID_FLAG_EXTRAPOLATE: i32 = 2;
/// For P-T and RHO-T: the liquid, metastable up to its spinodal.
pub const GOSTFLUID_FLAG_LIQUID: i32 = 4;
/// For P-T and RHO-T: the vapour, metastable up to its spinodal.
pub const GOSTFLUID_FLAG_VAPOR: i32 = 8;
/// h = 200 kJ/kg and s = 1 kJ/(kg K) for the saturated liquid at 273.15 K.
/// A reference state applies to h, s and u, given or returned. The default is the standard's; or
/// else GERG-2008's or CoolProp's, as docs/fluids.md lists. One at which the fluid does not boil is an invalid argument.
pub const GOSTFLUID_FLAG_REF_IIR: i32 = 16;
/// h = 0 and s = 0 for the saturated liquid at 233.15 K.
pub const GOSTFLUID_FLAG_REF_ASHRAE: i32 = 32;
/// h = 0 and s = 0 for the saturated liquid at 101325 Pa.
pub const GOSTFLUID_FLAG_REF_NBP: i32 = 64;

/// Below Tc, on the dense side; Q = 0 too.
pub const GOSTFLUID_PHASE_LIQUID: i32 = 1;
/// On the thin side, or from Tc up but below pc; Q = 1 too.
pub const GOSTFLUID_PHASE_GAS: i32 = 2;
/// 0 < Q < 1.
pub const GOSTFLUID_PHASE_TWO_PHASE: i32 = 3;
/// T >= Tc and p >= pc.
pub const GOSTFLUID_PHASE_SUPERCRITICAL: i32 = 4;

/// The state is outside the fluid's own range. Notes are bits.
pub const GOSTFLUID_NOTE_EXTRAPOLATED: i32 = 1;
/// The standard prints no viscosity here.
pub const GOSTFLUID_NOTE_VISCOSITY_EXTRAPOLATED: i32 = 2;
/// The standard prints no conductivity here.
pub const GOSTFLUID_NOTE_CONDUCTIVITY_EXTRAPOLATED: i32 = 4;
/// T/Tc is from 0.97 to 1.03 and rho/rhoc from 0.75 to 1.25.
pub const GOSTFLUID_NOTE_NEAR_CRITICAL: i32 = 8;
/// A superheated liquid or a subcooled vapour.
pub const GOSTFLUID_NOTE_METASTABLE: i32 = 16;
/// A saturated phase, or a given p within 1e-9 of the saturation pressure.
pub const GOSTFLUID_NOTE_ON_SATURATION: i32 = 32;
/// Viscosity and conductivity are estimates, with no correlation of the substance's own behind them.
pub const GOSTFLUID_NOTE_ESTIMATED_TRANSPORT: i32 = 64;
/// Two components of a mixture have no fitted mixing rule: theirs is borrowed from similar fluids, or estimated.
pub const GOSTFLUID_NOTE_BORROWED_PAIR: i32 = 128;
/// By an estimate, a component of a mixture would freeze out; gostfluid_mixture_explain names it.
pub const GOSTFLUID_NOTE_MAY_FREEZE: i32 = 256;
/// The two phases are in equilibrium, but the model has a third that would lower the Gibbs energy.
pub const GOSTFLUID_NOTE_THIRD_PHASE: i32 = 512;

/// Expanded uncertainties at 95 % confidence (propane, n-butane).
pub const GOSTFLUID_UNCERTAINTY_EXPANDED_95: i32 = 1;
/// Root-mean-square random errors, without the systematic part (ethane).
pub const GOSTFLUID_UNCERTAINTY_RANDOM_RMS: i32 = 2;
/// The fluid has no standard, so every figure is NaN.
pub const GOSTFLUID_UNCERTAINTY_NONE: i32 = 3;

/// Success.
pub const GOSTFLUID_OK: i32 = 0;
/// A required pointer is NULL.
pub const GOSTFLUID_ERROR_NULL_POINTER: i32 = 1;
/// No fluid has that number or name.
pub const GOSTFLUID_ERROR_UNKNOWN_FLUID: i32 = 2;
/// No property has that number or name.
pub const GOSTFLUID_ERROR_UNKNOWN_PROPERTY: i32 = 3;
/// The two inputs are not one of the pairs above.
pub const GOSTFLUID_ERROR_UNSUPPORTED_INPUTS: i32 = 4;
/// Unknown or contradictory flags, a negative count, or the like.
pub const GOSTFLUID_ERROR_INVALID_ARGUMENT: i32 = 5;
/// An input is NaN or infinite.
pub const GOSTFLUID_ERROR_NOT_FINITE: i32 = 6;
/// The state is outside the range.
pub const GOSTFLUID_ERROR_OUT_OF_RANGE: i32 = 7;
/// The state is past the melting line.
pub const GOSTFLUID_ERROR_SOLID: i32 = 8;
/// Saturation above the critical point, or a phase past its spinodal.
pub const GOSTFLUID_ERROR_NO_SUCH_PHASE: i32 = 9;
/// The property has no value at this state.
pub const GOSTFLUID_ERROR_UNDEFINED: i32 = 10;
/// A solver's result failed its check. No input is known to cause it.
pub const GOSTFLUID_ERROR_NO_CONVERGENCE: i32 = 11;
/// A defect in the library was caught. No input is known to cause it.
pub const GOSTFLUID_ERROR_INTERNAL: i32 = 12;
/// The text was cut to fit the buffer.
pub const GOSTFLUID_ERROR_BUFFER_TOO_SMALL: i32 = 13;

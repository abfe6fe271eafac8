//! Options of a call, and remarks on its result.

bitflags::bitflags! {
    /// Options of one call. The default, `Flags::empty()`, is the standard as printed.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Flags: u32 {
        /// Leave viscosity and conductivity NaN, which saves time.
        const NO_TRANSPORT = 1;
        /// Allow the wider range of [`Info`](crate::Info).
        const EXTRAPOLATE = 2;
        /// For p-T and ρ-T: the liquid, metastable if need be.
        const LIQUID = 4;
        /// For p-T and ρ-T: the vapour, metastable if need be.
        const VAPOR = 8;
        /// h = 200 kJ/kg and s = 1 kJ/(kg·K) for the saturated liquid at 273.15 K.
        const REF_IIR = 16;
        /// h = 0 and s = 0 for the saturated liquid at 233.15 K.
        const REF_ASHRAE = 32;
        /// h = 0 and s = 0 for the saturated liquid at 101325 Pa.
        const REF_NBP = 64;
    }

    /// What to know about a state before relying on it.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Notes: u32 {
        /// Outside the fluid's own range.
        const EXTRAPOLATED = 1;
        /// The standard prints no viscosity here.
        const VISCOSITY_EXTRAPOLATED = 2;
        /// The standard prints no conductivity here.
        const CONDUCTIVITY_EXTRAPOLATED = 4;
        /// T/Tc from 0.97 to 1.03 and ρ/ρc from 0.75 to 1.25.
        const NEAR_CRITICAL = 8;
        /// A superheated liquid or a subcooled vapour.
        const METASTABLE = 16;
        /// A saturated phase, or a given p within 1e-9 of the saturation pressure.
        const ON_SATURATION = 32;
        /// Viscosity and conductivity are estimates, with no correlation of the substance's own behind them.
        const ESTIMATED_TRANSPORT = 64;
        /// Two components of a mixture have no fitted mixing rule: theirs is borrowed from similar fluids, or estimated.
        const BORROWED_PAIR = 128;
        /// By an estimate, a component of a mixture would freeze out. The state is computed as if it did not.
        const MAY_FREEZE = 256;
        /// The two phases are in equilibrium, but the model has a third that would lower the Gibbs energy.
        const THIRD_PHASE = 512;
    }
}

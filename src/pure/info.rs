//! A fluid's constants and ranges.

use crate::fluids::Fluid;

/// A fluid's constants and ranges, in SI units.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Info {
    /// In kg/mol.
    pub molar_mass: f64,
    /// In J/(kg·K).
    pub gas_constant: f64,
    /// The triple point's temperature; for helium, that of the λ point, which lies under its range.
    pub triple_temperature: f64,
    /// The equation's own saturation pressure at that temperature.
    pub triple_pressure: f64,
    /// As the standard or the paper prints it; it reduces the equation's variables.
    pub printed_critical_temperature: f64,
    /// As the standard prints it; without a standard, the equation's at the printed T and ρ, rounded.
    pub printed_critical_pressure: f64,
    /// As the standard or the paper prints it; it reduces the equation's variables.
    pub printed_critical_density: f64,
    /// The equation's own, where saturation ends.
    pub critical_temperature: f64,
    /// The equation's own.
    pub critical_pressure: f64,
    /// The equation's own.
    pub critical_density: f64,
    /// The lowest temperature of the standard, or of the paper's equation.
    pub min_temperature: f64,
    /// The highest temperature.
    pub max_temperature: f64,
    /// The standard's lowest pressure, or 0. Lower pressures are computed, and noted as extrapolated.
    pub min_pressure: f64,
    /// The highest pressure.
    pub max_pressure: f64,
    /// The lowest temperature with [`Flags::EXTRAPOLATE`](crate::Flags::EXTRAPOLATE).
    pub extrapolation_min_temperature: f64,
    /// The highest temperature with that flag.
    pub extrapolation_max_temperature: f64,
    /// The highest pressure with that flag.
    pub extrapolation_max_pressure: f64,
    /// Whether it has viscosity and conductivity, even as estimates.
    pub has_transport: bool,
}

impl Fluid {
    /// Its constants and ranges.
    pub fn info(self) -> Info {
        let (data, critical) = (self.model().data, self.model().critical());
        Info {
            molar_mass: data.molar_mass,
            gas_constant: data.gas_constant,
            triple_temperature: data.triple_temperature,
            triple_pressure: self.model().tables.triple_pressure,
            printed_critical_temperature: data.reducing.temperature,
            printed_critical_pressure: data.reducing.pressure,
            printed_critical_density: data.reducing.density,
            critical_temperature: critical.temperature,
            critical_pressure: critical.pressure,
            critical_density: critical.density,
            min_temperature: data.range.min_temperature,
            max_temperature: data.range.max_temperature,
            min_pressure: data.min_pressure,
            max_pressure: data.range.max_pressure,
            extrapolation_min_temperature: data.extrapolation.min_temperature,
            extrapolation_max_temperature: data.extrapolation.max_temperature,
            extrapolation_max_pressure: data.extrapolation.max_pressure,
            has_transport: data.transport.is_some(),
        }
    }
}

//! States, properties, derivatives and batches of a blend.

use super::batch::{self, States};
use super::composition::Mixture;
use super::flash::{Flash, Request};
use super::outputs::Solved;
use super::{roomy, solved};
use crate::fluids::Fluid;
use crate::properties::derivative;
use crate::types::error::{Cause, Error};
use crate::types::flags::Flags;
use crate::types::property::Property::{self, *};
use crate::types::property::{Input, PropertySet};
use crate::types::state::State;

impl Mixture {
    /// Every property of the stable state, in one phase or two. The two inputs come back exactly as given.
    ///
    /// Q is the vapour's mass fraction. Where it has two answers, T-Q gives the lower pressure and p-Q the higher
    /// temperature. [`Flags::LIQUID`] and [`Flags::VAPOR`] give one phase, with no test of its stability.
    pub fn state(&self, first: Input, second: Input, flags: Flags) -> Result<State, Error> {
        if let Some(fluid) = self.alone() {
            return fluid.state(first, second, flags);
        }
        solved!(self, first, second, flags, |solved| Ok(solved.state(PropertySet::ALL)))
    }

    /// A state, and the component that its `Notes::MAY_FREEZE` is about.
    pub(crate) fn explained_state(
        &self,
        first: Input,
        second: Input,
        flags: Flags,
    ) -> Result<(State, Option<Fluid>), Error> {
        if let Some(fluid) = self.alone() {
            return Ok((fluid.state(first, second, flags)?, None));
        }
        solved!(self, first, second, flags, |solved| Ok((solved.state(PropertySet::ALL), solved.likeliest_solid())))
    }

    /// One property of a state; [`ErrorKind::Undefined`](crate::ErrorKind::Undefined) if it has no value there.
    ///
    /// The critical constants are the blend's true ones. The latent heat is from the bubble point to the dew point
    /// at the state's pressure.
    pub fn property(&self, first: Input, second: Input, flags: Flags, property: Property) -> Result<f64, Error> {
        if let Some(fluid) = self.alone() {
            return fluid.property(first, second, flags, property);
        }
        if property.is_constant() {
            return self.constant(property).map_err(Request::error);
        }
        solved!(self, first, second, flags, |solved| solved.property(property))
    }

    pub(super) fn constant(&self, property: Property) -> Result<f64, Cause> {
        let undefined = |reason| Cause::Undefined { what: property.name(), reason };
        if !matches!(property, CriticalTemperature | CriticalPressure | CriticalDensity) {
            return (property == MolarMass).then(|| self.molar_mass()).ok_or(undefined("for a mixture"));
        }
        let request = Request::new(self.components.parts(), [Temperature, Pressure], Flags::EXTRAPOLATE)
            .map_err(|error| error.cause)?;
        let critical = roomy!(self.components, |blend| Flash::with(blend, &request, Flash::stable_critical_point));
        let critical = critical.ok_or(undefined("here: the envelope has no critical point in range"))?;
        Ok(match property {
            CriticalTemperature => critical.temperature,
            CriticalPressure => critical.pressure,
            _ => critical.density,
        })
    }

    /// As [`Fluid::derivative`](crate::Fluid::derivative). In two phases, equilibrium is kept.
    pub fn derivative(
        &self,
        first: Input,
        second: Input,
        flags: Flags,
        of: Property,
        by: Property,
        constant: Property,
    ) -> Result<f64, Error> {
        if let Some(fluid) = self.alone() {
            return fluid.derivative(first, second, flags, of, by, constant);
        }
        derivative::check([of, by, constant]).map_err(Request::error)?;
        solved!(self, first, second, flags, |Solved { flash, point, .. }| {
            derivative::at(&point, flash.gas_constant(), [of, by, constant], || {
                flash.split.derivative_along(constant, of, by)
            })
        })
    }

    /// As [`Fluid::batch`](crate::Fluid::batch).
    pub fn batch(
        &self,
        first: (Property, &[f64]),
        second: (Property, &[f64]),
        flags: Flags,
        properties: &[Property],
        results: &mut [f64],
        mut on_error: impl FnMut(usize, Error),
    ) -> Result<(), Error> {
        if let Some(fluid) = self.alone() {
            return fluid.batch(first, second, flags, properties, results, on_error);
        }
        let count = first.1.len();
        if second.1.len() != count || count.checked_mul(properties.len()) != Some(results.len()) {
            let rule = "a batch needs two inputs per state, and a result per state and property";
            return Err(Request::error(Cause::Invalid(rule)));
        }
        let mut states = Slices { inputs: [first.1, second.1], properties, results, on_error: &mut on_error };
        self.solve_all([first.0, second.0], flags, &mut states)
    }

    pub(crate) fn solve_all(&self, pair: [Property; 2], flags: Flags, states: &mut dyn States) -> Result<(), Error> {
        if let Some(fluid) = self.alone() {
            for index in 0..states.count() {
                let [first, second] = states.inputs(index);
                let (first, second) = ((pair[0], first), (pair[1], second));
                for row in 0..states.property_count() {
                    let value = fluid.property(first, second, flags, states.property(row));
                    states.put(index, row, value.unwrap_or(f64::NAN));
                }
                states.finish(index, fluid.state(first, second, flags).map(drop));
            }
            return Ok(());
        }
        batch::solve(self, &Request::new(self.components.parts(), pair, flags)?, states);
        Ok(())
    }
}

struct Slices<'a> {
    inputs: [&'a [f64]; 2],
    properties: &'a [Property],
    results: &'a mut [f64],
    on_error: &'a mut dyn FnMut(usize, Error),
}

impl States for Slices<'_> {
    fn count(&self) -> usize {
        self.inputs[0].len()
    }

    fn inputs(&self, index: usize) -> [f64; 2] {
        self.inputs.map(|values| values[index])
    }

    fn property_count(&self) -> usize {
        self.properties.len()
    }

    fn property(&self, row: usize) -> Property {
        self.properties[row]
    }

    fn put(&mut self, index: usize, row: usize, value: f64) {
        self.results[row * self.count() + index] = value;
    }

    fn report(&mut self, index: usize, outcome: Result<(), Error>) {
        outcome.unwrap_or_else(|error| (self.on_error)(index, error));
    }
}

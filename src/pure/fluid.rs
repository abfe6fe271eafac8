//! What can be asked of a fluid.

use crate::fluids::Fluid;
use crate::properties::additional::{self, Substance};
use crate::properties::derivative;
use crate::properties::point::Point;
use crate::pure::batch::{Batch, CHUNK};
use crate::pure::flash::Request;
use crate::pure::model::{MODELS, Model};
use crate::pure::single;
use crate::types::error::{Cause, Error};
use crate::types::flags::Flags;
use crate::types::property::{Input, Property, PropertySet};
use crate::types::state::{Saturation, State};

impl Fluid {
    #[cfg_attr(optimized, inline(always))]
    pub(crate) const fn model(self) -> &'static Model {
        &MODELS[self as usize]
    }

    /// Every property of a state. The two inputs come back exactly as given.
    pub fn state(self, first: Input, second: Input, flags: Flags) -> Result<State, Error> {
        let request = Request::new(self.model(), first.0, second.0, flags)?;
        single::solve(&request, first.1, second.1, PropertySet::ALL, None)
    }

    /// One property of a state; [`ErrorKind::Undefined`](crate::ErrorKind::Undefined) if it has no value there.
    ///
    /// A property that [is a constant](Property::is_constant) comes back whatever the inputs and flags.
    pub fn property(self, first: Input, second: Input, flags: Flags, property: Property) -> Result<f64, Error> {
        let model = self.model();
        if property.is_constant() {
            return Ok(model.constant(property));
        }
        let request = Request::new(model, first.0, second.0, flags)?;
        let state = single::solve(&request, first.1, second.1, additional::needs(property), None)?;
        let value = if property.is_field() { state.get(property) } else { additional::value(&model, &state, property) };
        if !value.is_nan() {
            return Ok(value);
        }
        let what = property.name();
        Err(request.error(if additional::is_transport(property) && model.data.transport.is_none() {
            let source_kind = if self.is_standard() { "standard" } else { "data" };
            Cause::NotInSource { what, source_kind, successor: model.data.successor.map(Self::name) }
        } else {
            let state = single::solve(&request, first.1, second.1, additional::needs(Property::Phase), None)?;
            Cause::Undefined {
                what,
                reason: additional::why_undefined(&state, property, flags.contains(Flags::NO_TRANSPORT)),
            }
        }))
    }

    /// (∂`of`/∂`by`) at constant `constant`, for T, p, ρ, h, s and u; analytic, inside the dome too.
    ///
    /// On and inside the dome `constant` may also be Q, which gives the derivative along saturation.
    pub fn derivative(
        self,
        first: Input,
        second: Input,
        flags: Flags,
        of: Property,
        by: Property,
        constant: Property,
    ) -> Result<f64, Error> {
        let request = Request::new(self.model(), first.0, second.0, flags)?;
        let (model, mut point) = (self.model(), Point::UNSOLVED);
        derivative::check([of, by, constant]).map_err(|cause| request.error(cause))?;
        single::solve(&request, first.1, second.1, PropertySet::default(), Some(&mut point))?;
        derivative::at(&point, model.r, [of, by, constant], || model.derivative_along_saturation(&point, of, by))
            .map_err(|cause| request.error(cause))
    }

    /// The liquid and vapour in equilibrium at a temperature or a pressure.
    pub fn saturation(self, at: Input, flags: Flags) -> Result<Saturation, Error> {
        let phase = |quality: f64| self.state(at, (Property::Quality, quality), flags);
        Ok(Saturation { liquid: phase(0.0)?, vapor: phase(1.0)? })
    }

    /// The `properties` of many states: property `k` of state `i` goes to `results[k * count + i]`.
    ///
    /// A state that fails has NaN results and is passed to `on_error`, with its index; the rest go on.
    /// A property with no value at a good state is NaN. `Err` means that the call itself is wrong, and
    /// leaves `results` untouched.
    ///
    /// ```
    /// use gostfluid::{Flags, Fluid, Property::{Density, Pressure, Temperature}};
    ///
    /// let (p, t) = ([2e6, 2e6], [300.0, 27.0]);
    /// let (mut density, mut failed) = ([0.0; 2], Vec::new());
    /// let on_error = |index, _| failed.push(index);
    /// Fluid::Propane.batch((Pressure, &p), (Temperature, &t), Flags::empty(), &[Density], &mut density, on_error)?;
    /// assert_eq!(format!("{density:.2?}"), "[492.62, NaN]");
    /// assert_eq!(failed, [1]);
    /// # Ok::<(), gostfluid::Error>(())
    /// ```
    // Its buffers must not join the frame of a caller that may never need them.
    #[inline(never)]
    pub fn batch(
        self,
        first: (Property, &[f64]),
        second: (Property, &[f64]),
        flags: Flags,
        properties: &[Property],
        results: &mut [f64],
        mut on_error: impl FnMut(usize, Error),
    ) -> Result<(), Error> {
        let request = Request::new(self.model(), first.0, second.0, flags)?;
        let count = first.1.len();
        if second.1.len() != count || count.checked_mul(properties.len()) != Some(results.len()) {
            return Err(request
                .error(Cause::Invalid("a batch needs two inputs per state, and a result per state and property")));
        }
        let mut batch = Batch::new(
            request,
            properties
                .iter()
                .map(|&property| additional::needs(property))
                .fold(PropertySet::default(), PropertySet::and),
        );
        for start in (0..count).step_by(CHUNK) {
            let length = CHUNK.min(count - start);
            batch.inputs[0][..length].copy_from_slice(&first.1[start..][..length]);
            batch.inputs[1][..length].copy_from_slice(&second.1[start..][..length]);
            batch.solve(length, &mut |index, error| on_error(start + index, error));
            for (row, &property) in results.chunks_exact_mut(count).zip(properties) {
                row[start..][..length].copy_from_slice(&batch.results(property)[..length]);
            }
        }
        Ok(())
    }
}

//! The properties of a solved blend.

use super::equilibrium::{VAPOR, critical_window, is_colder_than_critical};
use super::flash::{Flash, Found, Request};
use super::freezing::likeliest_solid;
use super::model::{Blend, Phase, R};
use crate::fluids::Fluid;
use crate::fluids::data::CriticalPoint;
use crate::math::level::{Level, dispatch};
use crate::math::{One, Real};
use crate::properties::additional::{self, Substance};
use crate::properties::notes::{self, note_if, within};
use crate::properties::point::Point;
use crate::properties::{outputs, transport};
use crate::types::error::Cause;
use crate::types::flags::{Flags, Notes};
use crate::types::property::Property::{self, *};
use crate::types::property::{PROPERTY_COUNT, PropertySet};
use crate::types::state::{self, State};

/// No critical point has a lower ω.
const THINNEST_CRITICAL: f64 = 0.7;

/// A flash that holds the solution for `inputs`.
pub struct Solved<'a, 'b, const N: usize> {
    pub flash: &'a mut Flash<'b, N>,
    pub found: Found,
    pub point: Point<f64>,
    /// The anchor's and the target's values, as given.
    pub inputs: [f64; 2],
}

impl<'a, 'b, const N: usize> Solved<'a, 'b, N> {
    pub fn new(flash: &'a mut Flash<'b, N>, inputs: [f64; 2]) -> Result<Self, Cause> {
        let (point, found) = flash.solve(inputs)?;
        Ok(Self { flash, found, point, inputs })
    }

    /// Flashes the blend, and hands the solution to `work`.
    pub fn with<R>(
        blend: &Blend<N>,
        request: &Request,
        inputs: [f64; 2],
        work: impl FnOnce(Solved<N>) -> Result<R, Cause>,
    ) -> Result<R, Cause> {
        Flash::with(blend, request, |flash| work(Solved::new(flash, inputs)?))
    }

    pub fn property(&self, property: Property) -> Result<f64, Cause> {
        let state = self.state(additional::needs(property).and(additional::needs(Property::Phase)));
        let reason = match (additional::value(self, &state, property), property) {
            (value, _) if !value.is_nan() => return Ok(value),
            (_, LatentHeat) if state.quality >= 0.0 => "at a pressure that lacks a bubble point or a dew point",
            _ => additional::why_undefined(&state, property, self.flash.request.flags.contains(Flags::NO_TRANSPORT)),
        };
        Err(Cause::Undefined { what: property.name(), reason })
    }

    /// The whole blend. Fields that are not `wanted` are NaN.
    pub fn state(&self, wanted: PropertySet) -> State {
        let (flash, request) = (&*self.flash, self.flash.request);
        let is_saturated = self.found != Found::OnePhase && !self.point.is_two_phase();
        let phase =
            if is_saturated { &flash.split.phases[usize::from(self.point.quality == 1.0)] } else { &flash.feed };
        let given = [(request.anchor, self.inputs[0]), (request.target, self.inputs[1])];
        self.state_of(phase, &self.point, wanted, |property, value| {
            let input = given.into_iter().find(|input| input.0 == property);
            input.map_or(value + request.offset(property), |input| input.1)
        })
    }

    /// One of two phases, by itself.
    pub fn phase_state(&self, place: usize) -> State {
        let (flash, phase) = (&*self.flash, &self.flash.split.phases[place]);
        let request = flash.request.for_phase(flash.blend.fluids(), &phase.x);
        let point = Point { t: self.point.t, p: self.point.p, ..flash.point_of(place) };
        self.state_of(phase, &point, PropertySet::ALL, |property, value| value + request.offset(property))
    }

    /// The component that may freeze out.
    pub fn likeliest_solid(&self) -> Option<Fluid> {
        let Flash { blend, feed, split, .. } = &*self.flash;
        let (phase, density) = match self.found {
            _ if self.point.t >= blend.extremes.triple_temperature => return None,
            Found::OnePhase => (feed, self.point.rho / feed.molar_mass),
            _ => (&split.phases[VAPOR], split.phases[VAPOR].density),
        };
        likeliest_solid(blend, phase, density)
    }

    /// For a point in two phases, `phase` is the feed. `as_reported` takes h, s and u.
    fn state_of(
        &self,
        phase: &Phase<N>,
        point: &Point<f64>,
        wanted: PropertySet,
        as_reported: impl Fn(Property, f64) -> f64,
    ) -> State {
        let (flash, Point { t, p, quality, .. }) = (&*self.flash, *point);
        let (mut fields, cp) = thermodynamic_fields(R / phase.molar_mass, point, wanted);
        for property in [Enthalpy, Entropy, InternalEnergy] {
            fields[property as usize] = as_reported(property, fields[property as usize]);
        }

        let ([in_t, in_rho], [liquid, vapor]) = (notes::NEAR_CRITICAL, &flash.split.phases);
        let spread = (1.0 + in_rho) / (1.0 - in_rho);
        let is_near_critical = match self.found {
            Found::OnePhase => within(phase.theta(), 1.0, 1.0, in_t) && within(phase.omega, 1.0, 1.0, in_rho),
            // A compressed gas can be as dense as a liquid that is nothing like it.
            _ => {
                within(liquid.mass_density() / vapor.mass_density(), 1.0 / spread, spread, 0.0)
                    && liquid.cohesion() < spread * spread * vapor.cohesion()
            }
        };
        let own = &flash.ranges.own;
        let is_in_range = within(t, own.min_temperature, own.max_temperature, notes::TEMPERATURE_SLACK);
        let mut notes = note_if(!is_in_range, Notes::EXTRAPOLATED)
            | note_if(is_near_critical, Notes::NEAR_CRITICAL)
            | note_if(quality == 0.0 || quality == 1.0, Notes::ON_SATURATION)
            | note_if(flash.blend.has_borrowed_pair, Notes::BORROWED_PAIR)
            | note_if(self.likeliest_solid().is_some(), Notes::MAY_FREEZE)
            | note_if(self.found == Found::TwoOfThree, Notes::THIRD_PHASE);
        let with_transport =
            (wanted.has(Viscosity) || wanted.has(Conductivity)) && !flash.request.flags.contains(Flags::NO_TRANSPORT);
        if with_transport
            && !point.is_two_phase()
            && let Some(transport) = self.transport(phase, point, cp)
        {
            [fields[Viscosity as usize], fields[Conductivity as usize]] = transport;
            notes |= Notes::ESTIMATED_TRANSPORT;
        }

        let label = match quality {
            0.0 => state::Phase::Liquid,
            1.0 => state::Phase::Gas,
            _ => notes::phase(&self.dividing_point(point), t, p, point.rho, quality),
        };
        State::new(&fields, label, notes)
    }

    /// What tells liquid, gas and supercritical apart: the critical T and ρ, and the pseudocritical pressure. Where
    /// T is known to be on one side of the critical one, an end of the window gives the same label with no solve.
    fn dividing_point(&self, &Point { t, p, .. }: &Point<f64>) -> CriticalPoint {
        let (blend, feed) = (self.flash.blend, &self.flash.feed);
        let (pressure, density) = (blend.pseudocritical_pressure(), 1.0 / feed.omega_at(1.0));
        let [coldest, warmest] = critical_window(blend, feed);
        let is_thin = feed.omega < THINNEST_CRITICAL && p < pressure;
        if self.found != Found::OnePhase || t < coldest || t > warmest || is_thin {
            return CriticalPoint { temperature: coldest, pressure, density };
        }
        if let Some(is_colder) = is_colder_than_critical(blend, feed, t) {
            return CriticalPoint { temperature: if is_colder { warmest } else { coldest }, pressure, density };
        }
        let most_abundant = blend.indices().max_by(|&i, &j| blend.feed[i].total_cmp(&blend.feed[j])).unwrap_or(0);
        let solvent = CriticalPoint { temperature: blend.constants[0][most_abundant], pressure, density };
        CriticalPoint { pressure, ..self.flash.critical_point().unwrap_or(solvent) }
    }

    /// `None` if a component has no correlations.
    fn transport(&self, phase: &Phase<N>, point: &Point<f64>, cp: f64) -> Option<[f64; 2]> {
        let fluids = self.flash.blend.fluids();
        let component = |i: usize| {
            let reference = fluids[i].model().tables.reference_stiffness.as_ref()?;
            Some(transport::Component { fraction: phase.x[i], data: fluids[i].data(), reference })
        };
        let mut components = [component(0)?; N];
        for (i, place) in components.iter_mut().enumerate().take(fluids.len()) {
            *place = component(i)?;
        }
        let blend = transport::Blend {
            t: point.t,
            molar_density: point.rho / phase.molar_mass,
            reducing_temperature: phase.reducing_temperature,
            reducing_molar_density: 1.0 / phase.reducing_volume,
            molar_mass: phase.molar_mass,
            cp,
            cv: point.cv,
            stiffness: point.stiffness,
        };
        Some(transport::of_mixture(&components[..fluids.len()], &blend))
    }
}

fn thermodynamic_fields(r: f64, point: &Point<f64>, wanted: PropertySet) -> ([f64; PROPERTY_COUNT], f64) {
    let mut fields = [f64::NAN; PROPERTY_COUNT];
    let cp = dispatch!(Level::best_up_to_four_lanes(), simd => {
        let point: Point<Real<One<_>>> = point.spread(simd);
        outputs::thermodynamic(r, &point, wanted, #[cfg_attr(optimized, inline(always))] |property, value| fields[property as usize] = value.lane(0)).lane(0)
    });
    (fields, cp)
}

impl<const N: usize> Substance for Solved<'_, '_, N> {
    fn gas_constant(&self) -> f64 {
        self.flash.gas_constant()
    }

    /// The callers take the constants from the composition, since they need no state.
    fn constant(&self, _: Property) -> f64 {
        f64::NAN
    }

    fn one_phase(&self, t: f64, rho: f64) -> Point<f64> {
        let mut phase = self.flash.feed.clone();
        phase.evaluate(self.flash.blend, t, phase.omega_at(rho));
        phase.point(self.flash.blend)
    }

    fn molar_quality(&self, _: &State) -> f64 {
        if self.flash.request.target == MolarQuality { self.inputs[1] } else { self.flash.split.at.shares()[VAPOR] }
    }

    /// From the bubble point to the dew point at the state's pressure.
    #[inline(never)]
    fn latent_heat(&self, state: &State) -> f64 {
        let blend = self.flash.blend;
        let Ok(request) = Request::new((blend.fluids(), &blend.feed), [Pressure, Quality], Flags::EXTRAPOLATE) else {
            return f64::NAN;
        };
        let [bubble, dew] = Flash::with(blend, &request, |flash| {
            [0.0, 1.0].map(|quality| flash.solve([state.pressure, quality]).map_or(f64::NAN, |(point, _)| point.h))
        });
        dew - bubble
    }

    fn surface_tension(&self, state: &State) -> f64 {
        let (fluids, [liquid, vapor]) = (self.flash.blend.fluids(), &self.flash.split.phases);
        let shares: [_; N] = std::array::from_fn(|i| {
            let model = fluids.get(i).unwrap_or(&fluids[0]).model();
            let (triple_temperature, critical_temperature) =
                (model.data.triple_temperature, model.critical().temperature);
            transport::Share { liquid: liquid.x[i], vapor: vapor.x[i], triple_temperature, critical_temperature }
        });
        let saturated = |i: usize, t: f64| {
            let model = fluids[i].model();
            let [liquid, vapor] = model.line(Level::best(), t).rho;
            [additional::surface_tension(&model.data.surface_tension, t), (liquid - vapor) / model.data.molar_mass]
        };
        let densities = [liquid.density, vapor.density];
        transport::mixture_surface_tension(&shares[..fluids.len()], state.temperature, densities, saturated)
    }
}

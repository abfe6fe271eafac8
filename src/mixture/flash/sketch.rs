//! A first guess for any pair: the state of a similar pure fluid, scaled by corresponding states.

use super::request::value_of;
use super::workspace::Flash;
use crate::eos::Ideal;
use crate::fluids::Fluid;
use crate::math::table;
use crate::mixture::model::{Phase, R, ideal_gas};
use crate::properties::point::{OFF_DOME, Point};
use crate::pure::batch::{Batch, CHUNK};
use crate::pure::{flash, single};
use crate::types::flags::Flags;
use crate::types::property::Property::{self, *};
use crate::types::property::{Input, PropertySet};

#[derive(Clone, Copy)]
pub struct Sketch {
    pub t: f64,
    pub p: f64,
    pub omega: f64,
    pub quality: f64,
}

/// A model's range has to span these parts of its Tc.
const SPAN: [f64; 2] = [0.5, 1.1];
/// Of T, over Tr.
const FIRST_GUESS: f64 = 0.9;
/// The ideal gases are exchanged anew while that would change h by this many RT, but in no more passes than these.
const EXCHANGE_ERROR: f64 = 0.4;
const PASSES: usize = 3;
/// In choosing a model, a relative difference of volume counts this much beside one of temperature.
const VOLUME_WEIGHT: f64 = 0.25;

/// The inverses of each fluid's Tc and molar volume there, or zeros if it cannot be a model.
const MODELS: [[f64; 2]; Fluid::ALL.len()] = table!(Fluid::ALL.len(), |k| {
    let data = Fluid::ALL[k].data();
    let (range, critical) = (&data.range, data.reducing.temperature);
    let is_wide = range.min_temperature < SPAN[0] * critical && range.max_temperature > SPAN[1] * critical;
    if is_wide && data.successor.is_none() {
        [1.0 / critical, data.reducing.density / data.molar_mass]
    } else {
        [0.0; 2]
    }
});

/// The model with the nearest critical point.
fn model_for<const N: usize>(feed: &Phase<N>) -> Option<Fluid> {
    let distance = |[per_t, per_v]: [f64; 2]| {
        (feed.reducing_temperature * per_t - 1.0).abs() + VOLUME_WEIGHT * (feed.reducing_volume * per_v - 1.0).abs()
    };
    let models = Fluid::ALL.iter().zip(MODELS).filter(|(_, own)| own[0] > 0.0);
    models.min_by_key(|&(_, own)| distance(own).to_bits()).map(|(&fluid, _)| fluid)
}

/// The pure fluid that stands for a blend, for one pair of inputs.
struct Likeness<'a> {
    components: (&'a [Fluid], &'a [f64]),
    molar_mass: f64,
    model: Fluid,
    request: flash::Request,
    /// The model's Tr and ρr over the blend's.
    warmth: f64,
    packing: f64,
    /// What the model's s/R has over the blend's, beside their ideal gases'; 0 unless s is an input.
    entropy_shift: f64,
    /// Only the residual parts correspond. These, the blend's and the model's, are exchanged at this guess of T.
    gases: (f64, [Ideal<f64>; 2]),
}

/// A guess of T, and by how much the cv/R of the ideal gases differ there.
type Guess = [f64; 2];

impl Likeness<'_> {
    fn first_guess(&self, inputs: [Input; 2]) -> Guess {
        let usual = FIRST_GUESS * self.model.data().reducing.temperature / self.warmth;
        [value_of(inputs, Temperature).unwrap_or(usual), 0.0]
    }

    #[inline(never)]
    fn model_inputs(&mut self, inputs: [Input; 2], [t, cv_excess]: &mut Guess) -> [f64; 2] {
        let has = |property| value_of(inputs, property).is_some();
        if *t != self.gases.0 && (has(Entropy) || has(Enthalpy) || has(InternalEnergy)) {
            let models = ideal_gas((&[self.model], &[1.0]), *t * self.warmth, has(Entropy));
            self.gases = (*t, [ideal_gas(self.components, *t, has(Entropy)), models]);
        }
        let (per_r, model_mass, [own, models]) = (self.molar_mass / R, self.model.data().molar_mass, &self.gases.1);
        *cv_excess = own.cv - models.cv;
        inputs.map(|(property, value)| match property {
            Temperature => value * self.warmth,
            Pressure => value * self.warmth * self.packing,
            Density => value * self.packing * model_mass / self.molar_mass,
            Entropy => R / model_mass * (value * per_r - own.entropy + self.entropy_shift + models.entropy),
            Quality | MolarQuality => value,
            _ => R / model_mass * ((value * per_r - own.enthalpy) * self.warmth + models.enthalpy),
        })
    }

    /// From the model's T, p, ρ and Q. Also returns the next guess, unless the last one was close enough.
    fn scaled_back(
        &self,
        [t, p, rho, quality]: [f64; 4],
        [guess, cv_excess]: Guess,
    ) -> Option<(Sketch, Option<Guess>)> {
        let (t, omega) = (t / self.warmth, rho / self.model.data().reducing.density);
        let next = (((t / guess - 1.0) * cv_excess).abs() > EXCHANGE_ERROR).then_some([t, 0.0]);
        (omega > 0.0).then_some((Sketch { t, p: p / (self.warmth * self.packing), omega, quality }, next))
    }

    fn sketch(&mut self, inputs: [Input; 2]) -> Option<Sketch> {
        let (mut point, mut next) = (Point::UNSOLVED, Some(self.first_guess(inputs)));
        let passes = (0..PASSES).map_while(|_| {
            let mut guess = next?;
            let [a, b] = self.model_inputs(inputs, &mut guess);
            single::solve(&self.request, a, b, PropertySet::default(), Some(&mut point)).ok()?;
            let (sketch, better) = self.scaled_back([point.t, point.p, point.rho, point.quality], guess)?;
            next = better;
            Some(sketch)
        });
        passes.last()
    }

    #[inline(never)]
    fn sketch_all(&mut self, states: &[Option<[Input; 2]>], found: &mut dyn FnMut(usize, Sketch)) {
        const FIELDS: [Property; 4] = [Temperature, Pressure, Density, Quality];
        let mut batch = Batch::new(self.request, FIELDS.into_iter().fold(PropertySet::default(), PropertySet::with));
        let (mut open, mut count) = ([(0, [(Temperature, 0.0); 2], [0.0; 2]); CHUNK], 0);
        for (index, inputs) in states.iter().enumerate().filter_map(|(index, inputs)| Some((index, (*inputs)?))) {
            (open[count], count) = ((index, inputs, self.first_guess(inputs)), count + 1);
        }
        for _ in 0..PASSES {
            for (place, (_, inputs, guess)) in open[..count].iter_mut().enumerate() {
                [batch.inputs[0][place], batch.inputs[1][place]] = self.model_inputs(*inputs, guess);
            }
            if count > 0 {
                batch.solve(count, &mut |_, _| ());
            }
            for place in 0..std::mem::take(&mut count) {
                let ((index, inputs, guess), fields) = (open[place], FIELDS.map(|field| batch.results(field)[place]));
                let Some((sketch, next)) = self.scaled_back(fields, guess) else { continue };
                found(index, sketch);
                (open[count], count) = ((index, inputs, next.unwrap_or(guess)), count + usize::from(next.is_some()));
            }
        }
    }
}

impl<'a, const N: usize> Flash<'a, N> {
    fn likeness(&self, pair: [Property; 2]) -> Option<Likeness<'a>> {
        let (blend, feed, model) = (self.blend, &self.feed, model_for(&self.feed)?);
        let packing = model.data().reducing.density / model.data().molar_mass * feed.reducing_volume;
        Some(Likeness {
            components: (blend.fluids(), &blend.feed),
            molar_mass: feed.molar_mass,
            model,
            request: flash::Request::new(model.model(), pair[0], pair[1], Flags::EXTRAPOLATE).ok()?,
            warmth: model.data().reducing.temperature / feed.reducing_temperature,
            packing,
            entropy_shift: if pair.contains(&Entropy) {
                -blend.mixing_entropy(&blend.feed) - libm::log(packing)
            } else {
                0.0
            },
            gases: (f64::NAN, [Ideal::filled(0.0); 2]),
        })
    }

    pub(super) fn sketch(&self, inputs: [Input; 2]) -> Option<Sketch> {
        match inputs {
            // A model has no dome to show there.
            [(Temperature, t), (Density, rho)] if t > self.feed.reducing_temperature => {
                Some(Sketch { t, p: f64::NAN, omega: self.feed.omega_at(rho), quality: OFF_DOME })
            }
            _ => self.likeness(inputs.map(|input| input.0))?.sketch(inputs),
        }
    }

    /// The same for up to `CHUNK` states, through the pure fluid's batch. `found` may hear of a state twice.
    pub fn sketch_all(&self, states: &[Option<[Input; 2]>], found: &mut dyn FnMut(usize, Sketch)) {
        if let Some(mut likeness) = self.likeness([self.request.anchor, self.request.target]) {
            likeness.sketch_all(states, found);
        }
    }
}

//! The phase envelope: the dew line, over the critical point, and down the bubble line.

use super::composition::Mixture;
use super::equilibrium::{Axis, Line, Node, Place, VAPOR, critical_point};
use super::flash::{Flash, Request};
use super::model::Phase;
use super::roomy;
use crate::fluids::Fluid;
use crate::properties::notes::TEMPERATURE_SLACK;
use crate::types::error::{Cause, Error};
use crate::types::flags::Flags;
use crate::types::property::Property::{Pressure, Quality, Temperature};
use std::ops::ControlFlow;

const MIN_POINTS: usize = 8;
pub const MAX_POINTS: usize = 1000;
/// The spans of T and of √p that are equally long on a chart, in K and √Pa.
const CHART: [f64; 2] = [200.0, 2000.0];

/// The landmarks of a phase envelope, in SI units; NaN for one that lies outside the range.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Envelope {
    /// Where the dew line and the bubble line meet.
    pub critical_temperature: f64,
    /// The pressure there.
    pub critical_pressure: f64,
    /// The density there.
    pub critical_density: f64,
    /// The highest temperature with two phases.
    pub cricondentherm_temperature: f64,
    /// The pressure there.
    pub cricondentherm_pressure: f64,
    /// The temperature at the highest pressure with two phases.
    pub cricondenbar_temperature: f64,
    /// That pressure.
    pub cricondenbar_pressure: f64,
    /// How many points were written.
    pub count: usize,
    /// How many of them, from the first, are dew points; the critical point is the last of those.
    pub dew_count: usize,
    /// Whether the line comes down to a bubble point at the range's lowest temperature.
    pub is_closed: bool,
}

impl Envelope {
    fn new([critical, warmest, highest]: [[f64; 3]; 3], is_closed: bool) -> Self {
        Self {
            critical_temperature: critical[0],
            critical_pressure: critical[1],
            critical_density: critical[2],
            cricondentherm_temperature: warmest[0],
            cricondentherm_pressure: warmest[1],
            cricondenbar_temperature: highest[0],
            cricondenbar_pressure: highest[1],
            count: 0,
            dew_count: 0,
            is_closed,
        }
    }
}

/// The caller's arrays, as they fill.
struct Points<'a> {
    temperatures: &'a mut [f64],
    pressures: &'a mut [f64],
    envelope: Envelope,
}

impl Points<'_> {
    fn push(&mut self, [t, p]: [f64; 2], is_dew: bool) {
        let Envelope { count, dew_count, .. } = &mut self.envelope;
        if *count < self.temperatures.len() {
            (self.temperatures[*count], self.pressures[*count]) = (t, p);
            *count += 1;
            *dew_count = if is_dew { *count } else { *dew_count };
        }
    }
}

impl Mixture {
    /// The boundary of the two-phase region, from the dew point at the lowest temperature over the top to the
    /// bubble point there, or as far as it stays in range and meets no third phase.
    ///
    /// The slices are equally long: at least 8, or empty for the landmarks alone. They get up to 1000 evenly
    /// spread points, each a solution, with the landmarks among them.
    pub fn envelope(&self, flags: Flags, temperatures: &mut [f64], pressures: &mut [f64]) -> Result<Envelope, Error> {
        let capacity = temperatures.len().min(MAX_POINTS);
        if temperatures.len() != pressures.len() || (1..MIN_POINTS).contains(&capacity) {
            let rule = "an envelope needs room for 8 temperatures and as many pressures, or more";
            return Err(Request::error(Cause::Invalid(rule)));
        }
        let envelope = Envelope::new([[f64::NAN; 3]; 3], false);
        let mut points = Points { temperatures: &mut temperatures[..capacity], pressures, envelope };
        match self.alone() {
            Some(fluid) => of_pure_fluid(fluid, flags, &mut points)?,
            None => {
                let request = Request::new(self.components.parts(), [Temperature, Quality], flags)?;
                roomy!(self.components, |blend| Flash::with(blend, &request, |flash| of_blend(flash, &mut points)))
                    .map_err(Request::error)?;
            }
        }
        Ok(points.envelope)
    }
}

/// Up the saturation line, and down it again.
fn of_pure_fluid(fluid: Fluid, flags: Flags, points: &mut Points) -> Result<(), Error> {
    let (data, critical) = (fluid.data(), fluid.model().critical());
    let coldest = if flags.contains(Flags::EXTRAPOLATE) { &data.extrapolation } else { &data.range }.min_temperature;
    points.envelope = Envelope::new([[critical.temperature, critical.pressure, critical.density]; 3], true);
    let steps = points.temperatures.len().saturating_sub(1) as i32 / 2;
    for step in -steps..=steps {
        let depth = f64::from(step.abs()) / f64::from(steps.max(1));
        let t = (critical.temperature - depth * (critical.temperature - coldest)).max(coldest);
        points.push([t, fluid.property((Temperature, t), (Quality, 1.0), flags, Pressure)?], step <= 0);
    }
    Ok(())
}

fn coordinates<const N: usize>(node: &Node<N>) -> [f64; 3] {
    [Axis::Temperature, Axis::Pressure, Axis::Density].map(|axis| node.get(axis))
}

/// The distance on a chart. The root of p keeps points on the cold ends, which a logarithmic axis shows.
fn distance<const N: usize>([(_, from), (_, to)]: &[Place<N>; 2]) -> f64 {
    let ([t0, p0, _], [t1, p1, _]) = (coordinates(from), coordinates(to));
    libm::hypot((t1 - t0) / CHART[0], (p1.sqrt() - p0.sqrt()) / CHART[1])
}

/// Its place on the line, as the segment's number plus the position on that; and its T, p and ρ.
type Landmark = (f64, [f64; 3]);

/// What a first walk along the line finds.
struct Survey<const N: usize> {
    length: f64,
    segments: usize,
    /// The critical point, the cricondentherm and the cricondenbar.
    landmarks: [Option<Landmark>; 3],
    end: Node<N>,
}

fn survey<const N: usize>(flash: &mut Flash<N>) -> Result<Survey<N>, Cause> {
    let (range, mut scratch) = (flash.ranges.allowed, Phase::unset(0.0));
    let (mut length, mut segments, mut landmarks) = (0.0, 0, [None::<Landmark>; 3]);
    let end = Line { phases: &mut flash.split }.walk(&range, &mut |line, segment, part| {
        line.phases.evaluate(&part[1].1.split);
        // The first segment stands in any case, since it starts from a stable dew point.
        if segments > 0 && !segment.has_critical_point && line.phases.third_phase(&mut scratch).is_some() {
            return ControlFlow::Break(());
        }
        let mut peak = |axis| line.peak(segment, axis).map(|(position, node)| (position, coordinates(&node)));
        let (warmest, highest) = (peak(Axis::Temperature), peak(Axis::Pressure));
        let ([first, last], blend) = (&segment.ends, line.phases.blend);
        let guess = [first.get(Axis::Temperature), libm::exp(first.split.free[VAPOR])];
        let critical = segment.has_critical_point.then(|| critical_point(blend, Some(guess), &mut scratch)).flatten();
        let critical =
            critical.map(|at| (first.gap / (first.gap - last.gap), [at.temperature, at.pressure, at.density]));
        // A nearly pure feed's peaks lie within rounding of its critical point, so that stands for them too.
        for (kind, found) in [(0, critical), (1, critical), (2, critical), (1, warmest), (2, highest)] {
            if let Some((position, at)) = found.filter(|found| (part[0].0..=part[1].0).contains(&found.0))
                && landmarks[kind].is_none_or(|(_, best)| kind > 0 && at[kind - 1] > best[kind - 1])
            {
                landmarks[kind] = Some((segments as f64 + position, at));
            }
        }
        (length, segments) = (length + distance(part), segments + 1);
        ControlFlow::Continue(())
    });
    let end = end?.ok_or(Cause::NoTwoPhases { at: (Temperature, range.min_temperature), quality: (Quality, 1.0) })?;
    landmarks[1] = landmarks[1].filter(|(_, peak)| peak[0] >= end.get(Axis::Temperature));
    landmarks[2] = landmarks[2].filter(|(_, peak)| peak[1] >= end.get(Axis::Pressure));
    Ok(Survey { length, segments, landmarks, end })
}

fn of_blend<const N: usize>(flash: &mut Flash<N>, points: &mut Points) -> Result<(), Cause> {
    let range = flash.ranges.allowed;
    let Survey { length, segments, mut landmarks, end } = survey(flash)?;
    let is_closed = end.gap < 0.0 && end.get(Axis::Temperature) < range.min_temperature * (1.0 + TEMPERATURE_SLACK);
    points.envelope = Envelope::new(landmarks.map(|landmark| landmark.map_or([f64::NAN; 3], |(_, at)| at)), is_closed);
    if points.temperatures.is_empty() {
        return Ok(());
    }

    let place = |landmark: &Option<Landmark>| landmark.map_or(f64::INFINITY, |landmark| landmark.0);
    let (intervals, critical) =
        (points.temperatures.len() - landmarks.iter().flatten().count() - 1, place(&landmarks[0]));
    landmarks.sort_unstable_by(|a, b| place(a).total_cmp(&place(b)));
    let (mut landmarks, mut covered, mut index, mut next) = (landmarks.into_iter().flatten().peekable(), 0.0, 0, 0);
    let in_range =
        |[t, p, _]: [f64; 3]| [t.clamp(range.min_temperature, range.max_temperature), p.min(range.max_pressure)];
    // The same steps as the survey's, so it cannot be lost.
    let _ = Line { phases: &mut flash.split }.walk(&range, &mut |line, segment, part| {
        loop {
            let share = (length * next as f64 / intervals as f64 - covered) / distance(part);
            let is_due = next < intervals && share < 1.0;
            let position = if is_due { part[0].0 + share * (part[1].0 - part[0].0) } else { 1.0 };
            if let Some((there, at)) = landmarks.next_if(|landmark| landmark.0 <= index as f64 + position) {
                points.push(in_range(at), there <= critical);
            } else if is_due {
                let node = if share <= 0.0 { part[0].1 } else { line.at(segment, position) };
                points.push(in_range(coordinates(&node)), index as f64 + position <= critical);
                next += 1;
            } else {
                break;
            }
        }
        (covered, index) = (covered + distance(part), index + 1);
        if index < segments { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    points.push(in_range(coordinates(&end)), critical.is_infinite());
    Ok(())
}

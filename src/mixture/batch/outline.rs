//! Bounds on a blend's two-phase region, which spare the states of a batch their tests of stability.
//!
//! They are boxes about the envelope, so they hold only where that is the whole boundary: where the blend
//! cannot form two liquids.

use crate::mixture::equilibrium::{Axis, Line, Segment};
use crate::mixture::flash::{Flash, Request};
use crate::mixture::model::{Blend, MEDIUM};
use std::ops::ControlFlow;

const CELLS: usize = 256;
const BOXES_PER_SEGMENT: u8 = 16;
/// In ln T and ln p, on top of twice the error of the interpolation.
const MARGINS: [f64; 2] = [5e-4, 5e-3];
/// A start gives each phase at least this share.
const LEAST_SHARE: f64 = 0.05;
const AXES: [Axis; 2] = [Axis::Temperature, Axis::Pressure];

#[derive(Clone, Copy, PartialEq)]
pub enum Region {
    /// Below the dew line.
    Gas,
    /// Above the envelope.
    Dense,
    /// Past the cricondentherm.
    Hot,
    /// Inside the envelope, or close to it.
    Unsure,
}

pub struct Outline {
    coldest: f64,
    cells_per_kelvin: f64,
    /// The lowest and the highest pressure with two phases. Where there is none, they are out of order.
    cells: [[f32; 2]; CELLS],
}

impl Outline {
    /// `None` if the envelope is lost, or does not turn back in range.
    #[inline(never)]
    pub fn new(blend: &Blend<MEDIUM>, request: &Request) -> Option<Self> {
        Flash::with(blend, request, Self::trace)
    }

    fn trace(flash: &mut Flash<MEDIUM>) -> Option<Self> {
        let (coldest, hottest) = (flash.ranges.allowed.min_temperature, flash.blend.above_every_critical_point());
        let cells_per_kelvin = (CELLS - 1) as f64 / (hottest - coldest).max(1.0);
        let mut outline = Self { coldest, cells_per_kelvin, cells: [[f32::INFINITY, 0.0]; CELLS] };
        let mut warmest = 0.0_f64;
        let end = Line { phases: &mut flash.split }.walk(&flash.ranges.allowed, &mut |line, segment, part| {
            let middle = line.at(segment, 0.5);
            outline.enclose(segment, AXES.map(|axis| libm::log(middle.get(axis))));
            warmest = warmest.max(part[1].1.get(Axis::Temperature));
            ControlFlow::Continue(())
        });
        let end = end.ok()??.get(Axis::Temperature);
        // Colder than the line's end, the region may be open at the top.
        let open = if end > coldest * (1.0 + MARGINS[0]) { outline.cell(end) + 1 } else { 0 };
        outline.cells[..open].iter_mut().for_each(|cell| cell[1] = f32::INFINITY);
        (end < warmest).then_some(outline)
    }

    /// `middle` holds the true ln T and ln p halfway along.
    fn enclose(&mut self, segment: &Segment<MEDIUM>, middle: [f64; 2]) {
        let margins = [0, 1].map(|k| MARGINS[k] + 2.0 * (segment.interpolate(AXES[k], 0.5) - middle[k]).abs());
        for piece in 0..BOXES_PER_SEGMENT {
            let [[cold, warm], [low, high]] = [0, 1].map(|k| {
                let at = |end: u8| segment.interpolate(AXES[k], f64::from(end) / f64::from(BOXES_PER_SEGMENT));
                let (first, last) = (at(piece), at(piece + 1));
                [first.min(last) - margins[k], first.max(last) + margins[k]].map(libm::exp)
            });
            for cell in self.cell(cold)..=self.cell(warm) {
                self.cells[cell] = [self.cells[cell][0].min(low as f32), self.cells[cell][1].max(high as f32)];
            }
        }
    }

    fn cell(&self, t: f64) -> usize {
        (((t - self.coldest) * self.cells_per_kelvin) as usize).min(CELLS - 1)
    }

    pub fn region(&self, t: f64, p: f64) -> Region {
        match self.cells[self.cell(t)].map(f64::from) {
            [low, high] if low > high => Region::Hot,
            [low, _] if p < low => Region::Gas,
            [_, high] if p > high => Region::Dense,
            _ => Region::Unsure,
        }
    }

    /// Roughly, the vapour's share at an `Unsure` state.
    pub fn vapor_share(&self, t: f64, p: f64) -> f64 {
        let [low, high] = self.cells[self.cell(t)].map(f64::from);
        if high.is_finite() { ((high - p) / (high - low)).clamp(LEAST_SHARE, 1.0 - LEAST_SHARE) } else { 0.5 }
    }
}

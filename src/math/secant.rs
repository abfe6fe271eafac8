//! A root finder that needs neither a bracket nor a derivative.

const MAX_STEPS: usize = 60;

#[derive(Clone, Copy)]
pub struct Secant {
    /// The longest step, and the length of one that is the last.
    pub longest: f64,
    pub last: f64,
    /// A guess.
    pub slope: f64,
}

impl Secant {
    /// The nearest x at which `measure` rises through zero. It keeps the slope there for the next time.
    pub fn solve(&mut self, mut x: f64, mut measure: impl FnMut(f64) -> Option<f64>) -> Option<f64> {
        let (mut bracket, mut before) = ([f64::NEG_INFINITY, f64::INFINITY], None::<[f64; 2]>);
        for _ in 0..MAX_STEPS {
            let value = measure(x)?;
            bracket[usize::from(value > 0.0)] = x;
            let slope = before.map_or(self.slope, |[x_before, value_before]| (value - value_before) / (x - x_before));
            let is_rising = slope > 0.0 && slope.is_finite();
            let step = if is_rising { -value / slope } else { -f64::INFINITY.copysign(value) };
            if step.abs() < self.last || bracket[1] - bracket[0] < self.last {
                return Some(x + step.clamp(-self.last, self.last));
            }
            let next = x + step.clamp(-self.longest, self.longest);
            (before, self.slope) = (Some([x, value]), if is_rising { slope } else { self.slope });
            x = if bracket[0] < next && next < bracket[1] { next } else { 0.5 * (bracket[0] + bracket[1]) };
        }
        None
    }
}

//! Runs a sweep on every core, and counts what it finds.

use crate::support::setting;
use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

#[derive(Default)]
pub struct Tally {
    counts: BTreeMap<&'static str, u64>,
    /// The largest value seen of each measure.
    extremes: BTreeMap<&'static str, f64>,
    /// Each failure's kind, and the line that repeats it.
    failures: Vec<(String, String)>,
}

impl Tally {
    pub fn count(&mut self, what: &'static str) {
        *self.counts.entry(what).or_default() += 1;
    }

    pub fn measure(&mut self, what: &'static str, value: f64) {
        let extreme = self.extremes.entry(what).or_default();
        *extreme = extreme.max(value);
    }

    pub fn fail(&mut self, kind: String, line: String) {
        self.failures.push((kind, line));
    }

    fn print(&self) {
        self.counts.iter().for_each(|(what, count)| println!("{count:>10}  {what}"));
        self.extremes.iter().for_each(|(what, value)| println!("{value:>10.1e}  largest {what}"));
    }

    #[track_caller]
    pub fn assert_no_failures(&self) {
        let lines: Vec<_> = self.failures.iter().map(|(_, line)| line.as_str()).collect();
        assert!(lines.is_empty(), "\n{}", lines.join("\n"));
    }
}

/// The sum of a sweep's tallies. Failures are printed as they come, since a long sweep may be cut short.
#[derive(Default)]
struct Total {
    tally: Tally,
    failures: BTreeMap<String, u64>,
}

impl Total {
    fn add(&mut self, part: Tally) {
        part.counts.into_iter().for_each(|(what, count)| *self.tally.counts.entry(what).or_default() += count);
        part.extremes.into_iter().for_each(|(what, value)| self.tally.measure(what, value));
        for (kind, line) in part.failures {
            let count = self.failures.entry(kind).or_default();
            *count += 1;
            if *count <= setting("GOSTFLUID_SWEEP_SHOWN", 20) {
                println!("{line}");
            }
        }
    }

    fn print(&self) {
        self.tally.print();
        self.failures.iter().for_each(|(kind, count)| println!("{count:>10}  FAILED {kind}"));
    }
}

/// Runs each job with a seed of its own, so that the states do not depend on the number of cores. Panics if any fails.
pub fn on_every_core(title: &str, jobs: u64, job: impl Fn(u64, &mut Tally) + Sync) {
    let cores = std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64);
    // The title keeps one sweep from repeating another's blends.
    let mix = |seed: u64, byte: u8| fastrand::Rng::with_seed(seed ^ u64::from(byte)).u64(..);
    let mut seeds = fastrand::Rng::with_seed(title.bytes().fold(setting("GOSTFLUID_SWEEP_SEED", 1), mix));
    let seeds: Vec<_> = (0..jobs).map(|_| seeds.u64(..)).collect();
    let (next, total, start) = (AtomicU64::new(0), Mutex::new(Total::default()), std::time::Instant::now());
    let work = || {
        while let Some(&seed) = seeds.get(next.fetch_add(1, Relaxed) as usize) {
            let mut tally = Tally::default();
            job(seed, &mut tally);
            total.lock().unwrap().add(tally);
        }
    };
    println!("\n{title}");
    std::thread::scope(|scope| (0..setting("GOSTFLUID_SWEEP_THREADS", cores)).for_each(|_| _ = scope.spawn(work)));
    let total = total.into_inner().unwrap();
    total.print();
    println!("{:>10.1}  seconds", start.elapsed().as_secs_f64());
    assert!(!total.tally.counts.is_empty(), "nothing was checked");
    assert_eq!(total.failures.values().sum::<u64>(), 0, "failures");
}

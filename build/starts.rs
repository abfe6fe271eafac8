//! Fills the tables of starting values that `Tables` describes.

use super::surface::{Node, Surface, search};
use crate::tables::{DENSITY_ROW_WEIGHT, Nodes, StartTable};
use std::array::from_fn;

/// The ends of both sides, then the nodes by side and column.
type Row<const N: usize> = ([f64; 4], Vec<[f64; N]>);

/// Rows that span `low` to `high`. One lies at 0, the critical point, where the boundaries bend.
fn table<const ROWS: usize, const COLUMNS: usize, const N: usize, const BOUNDS: usize>(
    low: f64,
    high: f64,
    row_at: &dyn Fn(f64) -> Row<N>,
) -> StartTable<ROWS, COLUMNS, N, BOUNDS> {
    let below = (-low / (high - low) * (ROWS - 1) as f64).floor();
    let step = -low / below;
    let rows: Vec<_> = (0..ROWS).map(|row| row_at((row as f64 - below) * step)).collect();
    let (least, resolution, bytes) = pack(&rows);
    StartTable {
        least,
        resolution,
        first_row: low,
        rows_per_unit: 1.0 / step,
        bounds: from_fn(|row| rows[row].0.map(|bound| bound as f32)),
        nodes: Nodes::new(&bytes),
    }
}

/// Each channel's least value and resolution, and the bytes of `Nodes`.
#[inline(never)]
fn pack<const N: usize>(rows: &[Row<N>]) -> ([f64; N], [f64; N], Vec<u8>) {
    let values = |channel: usize| rows.iter().flat_map(move |(_, nodes)| nodes.iter().map(move |node| node[channel]));
    let least: [_; N] = from_fn(|channel| values(channel).fold(f64::INFINITY, f64::min));
    let resolution: [_; N] =
        from_fn(|channel| (values(channel).fold(0.0, f64::max) - least[channel]) / f64::from(u16::MAX));
    let mut bytes = Vec::new();
    for side in rows.iter().flat_map(|(_, nodes)| nodes.chunks(nodes.len() / 2)) {
        for channel in 0..N {
            for node in side {
                bytes.extend((((node[channel] - least[channel]) / resolution[channel]).round() as u16).to_le_bytes());
            }
        }
    }
    (least, resolution, bytes)
}

fn signed_root(x: f64) -> f64 {
    x.abs().sqrt().copysign(x)
}

impl Surface<'_> {
    /// An isoline through `node_at(T)`, on which `off_line` is zero, with two sides between the four `ends`.
    #[inline(never)]
    fn row<const N: usize>(
        &self,
        columns: usize,
        ends: [Node; 4],
        node_at: &dyn Fn(f64) -> Node,
        off_line: &dyn Fn(&Node) -> f64,
        across: &dyn Fn(&Node) -> f64,
        stored: &dyn Fn(usize, &Node) -> [f64; N],
    ) -> Row<N> {
        let mut nodes = Vec::new();
        for side in 0..2 {
            let (first, last) = (ends[2 * side], ends[2 * side + 1]);
            let mut node = first;
            for column in 0..columns {
                let target = across(&first) + (across(&last) - across(&first)) * column as f64 / (columns - 1) as f64;
                let off_target = |node: &Node| across(node) - target;
                node = match column {
                    _ if column == 0 || last.t - first.t < 1e-6 => first,
                    _ if column == columns - 1 => last,
                    _ => Some(node)
                        .filter(|near| self.is_one_phase(near))
                        .and_then(|near| self.follow(&near, |node| [off_line(node), off_target(node)]))
                        .filter(|next| (node.t..last.t).contains(&next.t))
                        .unwrap_or_else(|| search(first.t, last.t, node_at, off_target)),
                };
                nodes.push(stored(side, &node));
            }
        }
        (ends.each_ref().map(across), nodes)
    }

    fn compressibility(&self, node: &Node) -> f64 {
        node.p / (node.rho * self.fluid.gas_constant * node.t)
    }

    /// Where an isoline leaves the standard's range, but far enough from `start` to hold columns.
    fn hot_end(&self, start: &Node, node_at: impl Fn(f64) -> Node, on_top_isobar: impl Fn(&Node) -> f64) -> Node {
        let range = &self.fluid.range;
        let top = |t: f64| self.at_pressure(t, range.max_pressure);
        let t = search(self.coldest(), range.max_temperature, top, on_top_isobar).t;
        node_at(t.max(start.t + 1.0))
    }

    pub fn temperature_pressure<const ROWS: usize, const COLUMNS: usize>(&self) -> StartTable<ROWS, COLUMNS, 1, 0> {
        let (tc, range) = (self.critical.temperature, &self.fluid.range);
        let coordinate = |t: f64| signed_root(t / tc - 1.0);
        table(coordinate(self.coldest()), coordinate(range.max_temperature), &|x| {
            let t = tc * (1.0 + x * x.abs());
            let [liquid, vapor] = self.saturated(t);
            let share = |column: usize| (column as f64 / (COLUMNS - 1) as f64).powi(2);
            let gas = (0..COLUMNS).map(|column| match COLUMNS - 1 - column {
                _ if column == 0 => [1.0],
                0 => [self.compressibility(&vapor)],
                depth => [self.compressibility(&self.at_pressure(t, vapor.p * (1.0 - share(depth))))],
            });
            let dense = (0..COLUMNS).map(|column| match column {
                0 => [liquid.rho / self.critical.density],
                _ => [self.at_pressure(t, liquid.p + (range.max_pressure - liquid.p) * share(column)).rho
                    / self.critical.density],
            });
            ([-1.0, 0.0, 0.0, 1.0], gas.chain(dense).collect())
        })
    }

    pub fn isobars<const ROWS: usize, const COLUMNS: usize>(
        &self,
        across: fn(&Node) -> f64,
    ) -> StartTable<ROWS, COLUMNS, 2> {
        let (critical, range, coldest) = (&self.critical, &self.fluid.range, self.coldest());
        let coordinate = |p: f64| signed_root(libm::log(p / critical.pressure));
        let lowest = 1.001 * self.saturated(coldest)[0].p;
        table(coordinate(lowest), coordinate(range.max_pressure), &|y| {
            let p = critical.pressure * libm::exp(y * y.abs());
            let node_at = |t: f64| self.at_pressure(t, p);
            let [liquid, vapor] = if y < 0.0 {
                self.boiling(p)
            } else if y == 0.0 {
                self.saturated(critical.temperature)
            } else {
                // Carry the saturation line on (ln p rises some 6.6 times as fast as ln T), then level off.
                let room = 0.4 * (range.max_temperature - critical.temperature);
                [node_at(critical.temperature + room * libm::tanh(critical.temperature * y * y / 6.6 / room)); 2]
            };
            let ends = [node_at(coldest), liquid, vapor, node_at(range.max_temperature)];
            self.row(COLUMNS, ends, &node_at, &|node| node.p - p, &across, &|side, node| {
                [node.t, if side == 0 { node.rho / critical.density } else { self.compressibility(node) }]
            })
        })
    }

    pub fn isochores<const ROWS: usize, const COLUMNS: usize>(
        &self,
        across: fn(&Node) -> f64,
    ) -> StartTable<ROWS, COLUMNS, 1> {
        let coldest = self.coldest();
        let coordinate = |node: &Node| {
            let omega = node.rho / self.fluid.reducing.density;
            libm::log(omega) + DENSITY_ROW_WEIGHT * omega
        };
        let lightest = self.saturated(coldest)[1];
        let densest = self.at_pressure(coldest, self.fluid.range.max_pressure);
        table(coordinate(&lightest), coordinate(&densest), &|x| {
            let rho =
                search(lightest.rho, 2.0 * densest.rho, |rho| Node { rho, ..lightest }, |node| coordinate(node) - x)
                    .rho;
            let node_at = |t: f64| self.at_density(t, rho);
            let (side, sign) = if rho > self.critical.density { (0, -1.0) } else { (1, 1.0) };
            let saturated = |t: f64| self.saturated(t)[side];
            let edge = node_at(
                search(coldest, self.critical.temperature, saturated, |node| sign * libm::log(node.rho / rho)).t,
            );
            let ends = [node_at(coldest), edge, edge, self.hot_end(&edge, node_at, |node| rho - node.rho)];
            self.row(COLUMNS, ends, &node_at, &|node| node.rho - rho, &across, &|_, node| [node.t])
        })
    }

    pub fn isentropes<const ROWS: usize, const COLUMNS: usize>(&self) -> StartTable<ROWS, COLUMNS, 2> {
        let (tc, range, coldest) = (self.critical.temperature, &self.fluid.range, self.coldest());
        let critical_entropy = self.saturated(tc)[0].s;
        // Less entropy than this is solid.
        let lowest = self.saturated(coldest)[0].s;
        // Past both of these an isentrope is an ideal gas all along.
        let highest = self.saturated(coldest)[1].s.max(self.at_pressure(range.max_temperature, 1e3).s);
        table(lowest - critical_entropy, highest - critical_entropy, &|x| {
            let s = critical_entropy + x;
            let node_at = |t: f64| self.at_entropy(t, s);
            // The saturated liquid itself: a hair inside the cold dome, the density is far lower.
            let edge =
                if x < 0.0 { search(coldest, tc, |t| self.saturated(t)[0], |node| node.s - s) } else { node_at(tc) };
            let ends = [node_at(coldest), edge, edge, self.hot_end(&edge, node_at, |node| node.s - s)];
            self.row(COLUMNS, ends, &node_at, &|node| node.s - s, &|node| node.h, &|_, node| {
                [node.t, libm::log(node.rho)]
            })
        })
    }
}

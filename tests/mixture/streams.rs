//! Seeded compositions that resemble real streams.

use crate::sampling::Sampler;
use gostfluid::Fluid::{self, *};

#[derive(Clone, Copy, Debug)]
pub enum Stream {
    LpgWithGases,
    Condensate,
    PipelineGas,
    RichGas,
    SourGas,
    Lng,
    BoilOff,
    RefineryGas,
    PropaneAir,
    Azeotrope,
}

pub const STREAMS: [Stream; 10] = {
    use Stream::*;
    [LpgWithGases, Condensate, PipelineGas, RichGas, SourGas, Lng, BoilOff, RefineryGas, PropaneAir, Azeotrope]
};

/// Fluids, each with the least and the most of it in mole per cent, and the share of the blends that have it.
type Recipe = &'static [(&'static [Fluid], [f64; 2], f64)];

const BUTANES: &[Fluid] = &[Isobutane, Butane];
const PENTANES: &[Fluid] = &[Isopentane, Pentane];
const HEAVY_ENDS: &[Fluid] = &[Heptane, Octane, Nonane, Decane];
const AZEOTROPES: [[Fluid; 2]; 4] =
    [[CarbonDioxide, Ethane2006], [CarbonDioxide, Ethylene], [HydrogenSulfide, Propane], [DimethylEther, Propane]];

impl Stream {
    fn recipe(self) -> Recipe {
        match self {
            Self::LpgWithGases => &[
                (&[Propane], [10.0, 95.0], 1.0),
                (BUTANES, [0.5, 50.0], 0.9),
                (&[Nitrogen], [1e-3, 2.0], 1.0),
                (&[Methane, CarbonDioxide, Ethane2006], [1e-3, 3.0], 0.6),
                (&[HydrogenSulfide, Oxygen, Butadiene], [1e-4, 0.5], 0.3),
                (&[Propylene, DimethylEther], [0.1, 30.0], 0.2),
                (PENTANES, [0.01, 2.0], 0.5),
            ],
            Self::Condensate => &[
                (&[Methane], [0.1, 200.0], 0.9),
                (&[Ethane2006, Propane], [2.0, 40.0], 1.0),
                (BUTANES, [1.0, 15.0], 1.0),
                (&[Isopentane, Pentane, Hexane], [0.5, 15.0], 0.9),
                (HEAVY_ENDS, [0.05, 10.0], 0.7),
                (&[Nitrogen, CarbonDioxide, HydrogenSulfide], [0.01, 3.0], 0.4),
            ],
            Self::PipelineGas => &[
                (&[Methane], [85.0, 99.0], 1.0),
                (&[Nitrogen, Ethane2006], [0.05, 8.0], 1.0),
                (&[CarbonDioxide, Propane], [0.01, 2.5], 0.95),
                (BUTANES, [1e-3, 0.5], 0.9),
                (&[Isopentane, Pentane, Hexane], [1e-3, 0.15], 0.7),
                (HEAVY_ENDS, [1e-4, 0.03], 0.3),
                (&[Helium, Hydrogen, Oxygen, Argon], [1e-3, 0.3], 0.2),
            ],
            Self::RichGas => &[
                (&[Methane], [55.0, 85.0], 1.0),
                (&[Ethane2006, Propane], [3.0, 20.0], 1.0),
                (BUTANES, [0.3, 4.0], 1.0),
                (&[Isopentane, Pentane, Hexane], [0.05, 1.5], 0.9),
                (HEAVY_ENDS, [1e-3, 0.5], 0.5),
                (&[Nitrogen, CarbonDioxide], [0.1, 15.0], 0.9),
            ],
            Self::SourGas => &[
                (&[Methane], [40.0, 90.0], 1.0),
                (&[HydrogenSulfide, CarbonDioxide], [0.5, 35.0], 1.0),
                (&[Nitrogen, Ethane2006], [0.2, 8.0], 0.9),
                (&[Propane, Isobutane, Butane], [0.05, 3.0], 0.8),
                (&[Pentane, Hexane, Heptane, Decane], [0.01, 1.0], 0.4),
            ],
            Self::Lng => &[
                (&[Methane], [80.0, 99.5], 1.0),
                (&[Ethane2006], [0.1, 12.0], 1.0),
                (&[Propane], [0.02, 4.0], 0.9),
                (BUTANES, [0.01, 1.0], 0.8),
                (PENTANES, [1e-3, 0.1], 0.4),
                (&[Nitrogen], [0.01, 1.5], 0.9),
            ],
            Self::BoilOff => &[
                (&[Methane], [70.0, 99.5], 1.0),
                (&[Nitrogen], [0.3, 30.0], 1.0),
                (&[Ethane2006], [1e-3, 0.1], 0.7),
                (&[Helium], [1e-3, 0.1], 0.1),
            ],
            Self::RefineryGas => &[
                (&[Hydrogen], [5.0, 90.0], 1.0),
                (&[Methane], [5.0, 50.0], 1.0),
                (&[Ethane2006, Ethylene, Propane, Propylene], [0.5, 20.0], 0.8),
                (&[Isobutane, Butane, Butene1], [0.1, 4.0], 0.5),
                (&[Nitrogen, CarbonMonoxide, CarbonDioxide, HydrogenSulfide], [0.05, 5.0], 0.4),
            ],
            Self::PropaneAir => &[
                (&[Propane], [2.0, 300.0], 1.0),
                (&[Butane], [1.0, 100.0], 0.3),
                (&[Nitrogen], [78.12; 2], 1.0),
                (&[Oxygen], [20.96; 2], 1.0),
                (&[Argon], [0.92; 2], 0.7),
            ],
            Self::Azeotrope => &[(&[Methane, Nitrogen, Butane], [1e-3, 1.0], 0.1)],
        }
    }

    pub fn draw(self, sampler: &mut Sampler) -> Vec<(Fluid, f64)> {
        let mut entries = Vec::new();
        if let Self::Azeotrope = self {
            let ([first, second], share) = (sampler.rng.choice(AZEOTROPES).unwrap(), sampler.uniform(1.0, 99.0));
            entries.extend([(first, share), (second, 100.0 - share)]);
        }
        for &(fluids, [least, most], likelihood) in self.recipe() {
            for &fluid in fluids {
                if sampler.rng.f64() < likelihood {
                    entries.push((fluid, sampler.logarithmic(least, most)));
                }
            }
        }
        if entries.len() > 1 { entries } else { self.draw(sampler) }
    }
}

//! The fluids: a file of data for each, and the one list of them. The build script reads these files too.

pub mod data;
pub mod departures;
pub mod pairs;

use data::{FluidData, Source};

/// A line is a fluid's file, its variant and that variant's documentation. The file's name, in capitals,
/// is also its constant in the C interface.
macro_rules! fluids {
    ($($file:ident: $variant:ident, $doc:literal;)*) => {
        $(mod $file;)*

        /// A pure fluid, computed as its standard or its published equation defines it.
        ///
        /// A state is given by two [`Input`](crate::Input)s, in either order: p-T, ρ-T, T-Q, p-Q, p-h, p-s, ρ-u,
        /// h-s, ρ-p, ρ-h, ρ-s, T-s, p-u, or ρ-Q with Q = 0 or 1. No method allocates, and none needs a
        /// starting value.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Fluid {
            $(#[doc = $doc] $variant,)*
        }

        impl Fluid {
            /// Every fluid, in the order of the numbers of the C interface.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];
        }

        /// In the order of [`Fluid::ALL`].
        pub static ALL: [FluidData; Fluid::ALL.len()] = [$($file::DATA,)*];

        #[allow(dead_code, reason = "the build script names the header's constants by them")]
        pub const FILES: &[&str] = &[$(stringify!($file),)*];
    };
}

fluids! {
    propane: Propane, "Propane, GOST R 8.938-2017";
    butane: Butane, "n-Butane, GOST R 8.952-2018";
    ethane: Ethane, "Ethane, GSSSD 48-83";
    ethane_2006: Ethane2006, "Ethane, by the reference equation of 2006; not standard data";
    isobutane: Isobutane, "Isobutane; not standard data";
    methane: Methane, "Methane; not standard data";
    ethylene: Ethylene, "Ethylene; not standard data";
    propylene: Propylene, "Propylene; not standard data";
    butene_1: Butene1, "1-Butene; not standard data";
    isobutene: Isobutene, "Isobutene; not standard data";
    cis_2_butene: Cis2Butene, "cis-2-Butene; not standard data";
    trans_2_butene: Trans2Butene, "trans-2-Butene; not standard data";
    neopentane: Neopentane, "Neopentane; not standard data";
    isopentane: Isopentane, "Isopentane; not standard data";
    pentane: Pentane, "n-Pentane; not standard data";
    hexane: Hexane, "n-Hexane; not standard data";
    nitrogen: Nitrogen, "Nitrogen; not standard data";
    carbon_dioxide: CarbonDioxide, "Carbon dioxide; not standard data";
    hydrogen_sulfide: HydrogenSulfide, "Hydrogen sulfide; not standard data";
    oxygen: Oxygen, "Oxygen; not standard data";
    argon: Argon, "Argon; not standard data";
    carbon_monoxide: CarbonMonoxide, "Carbon monoxide; not standard data";
    hydrogen: Hydrogen, "Hydrogen; not standard data";
    helium: Helium, "Helium; not standard data";
    heptane: Heptane, "n-Heptane; not standard data";
    octane: Octane, "n-Octane; not standard data";
    nonane: Nonane, "n-Nonane; not standard data";
    decane: Decane, "n-Decane; not standard data";
    butadiene: Butadiene, "1,3-Butadiene; not standard data";
    dimethyl_ether: DimethylEther, "Dimethyl ether; not standard data";
}

const _: () = {
    let mut place = 0;
    while place < ALL.len() {
        ALL[place].check(place);
        place += 1;
    }
};

impl Fluid {
    /// Its usual name, such as `propane` or `n-butane`.
    pub fn name(self) -> &'static str {
        self.data().name
    }

    /// Its other names: formula, refrigerant number, CAS number, the trade's shorthand and Russian.
    pub fn aliases(self) -> &'static [&'static str] {
        self.data().aliases
    }

    /// Whether its equation is that of a GOST or GSSSD standard.
    pub fn is_standard(self) -> bool {
        matches!(self.data().source, Source::Standard { .. })
    }

    /// The designation of its standard or, for a fluid that has none, the paper with its equation.
    pub fn standard(self) -> &'static str {
        self.data().citation()
    }

    pub(crate) const fn data(self) -> &'static FluidData {
        &ALL[self as usize]
    }

    /// Its constant in the C interface.
    pub(crate) const fn number(self) -> i32 {
        self as i32 + 1
    }

    #[inline]
    pub(crate) fn from_number(number: i32) -> Option<Self> {
        Self::ALL.get(number.wrapping_sub(1) as usize).copied()
    }
}

//! Names that mean more than one thing, and what to write instead.

use super::index::{Key, keys};

/// Names, and the rest of a sentence that begins with one of them.
type Advice = (&'static [Key], &'static str);

const FLUIDS: &[Advice] = &[
    (&keys(["C4", "C4H10", "butanes", "бутаны"]), "may be n-butane or isobutane; name one"),
    (&keys(["C5", "C5H12", "pentanes", "пентаны"]), "may be n-pentane, isopentane or neopentane; name one"),
    (
        &keys(["C4H8", "C4=", "butene", "butenes", "butylene", "butylenes", "бутен", "бутены", "бутилен", "бутилены"]),
        "may be 1-butene, isobutene, cis-2-butene or trans-2-butene; name one",
    ),
    (&keys(["2-butene", "butene-2", "2-бутен", "бутен-2"]), "may be cis-2-butene or trans-2-butene; name one"),
    (
        &keys(["C4+", "C5+", "C5+высшие", "C5 и выше"]),
        "is a lump of heavier hydrocarbons; share it among isopentane, n-pentane, n-hexane and the like, or name one to \
         stand for it",
    ),
    (
        &keys(["C6+", "C6+высшие", "C6 и выше"]),
        "is a lump of heavier hydrocarbons; share it among n-hexane, n-heptane and the like, or name one to stand for it",
    ),
    (
        &keys(["C7+", "C7+высшие", "C7 и выше"]),
        "is a lump of heavier hydrocarbons; share it among n-heptane to n-decane, or name one to stand for it",
    ),
    (
        &keys([
            "LPG",
            "LP gas",
            "autogas",
            "NGL",
            "HD-5",
            "propane-butane",
            "СУГ",
            "СНГ",
            "ШФЛУ",
            "СПБТ",
            "ПБТ",
            "ПБА",
            "ПА",
            "ПТ",
            "БТ",
            "пропан-бутан",
        ]),
        "is a blend of no fixed make-up; give its composition, such as \"mass: propane 60; n-butane 40\"",
    ),
    (
        &keys(["natural gas", "LNG", "CNG", "природный газ", "СПГ"]),
        "is a blend of no fixed make-up; give its composition, such as \"mol: methane 95; ethane 5\"",
    ),
];

const PROPERTIES: &[Advice] = &[
    (&keys(["k"]), "may be conductivity, isentropic_exponent or heat_capacity_ratio; name one"),
    (&keys(["alpha", "α"]), "may be thermal_diffusivity or expansivity; name one"),
    (
        &keys(["compressibility", "сжимаемость"]),
        "may be compressibility_factor or isothermal_compressibility; name one",
    ),
    (
        &keys(["heat capacity", "specific heat", "specific heat capacity", "теплоёмкость", "удельная теплоёмкость"]),
        "may be cp or cv; name one",
    ),
    (&keys(["energy", "энергия"]), "may be internal_energy, enthalpy or gibbs_energy; name one"),
    (
        &keys(["vapor fraction", "vapour fraction", "доля пара", "доля отгона"]),
        "may be Q, by mass, or Qmolar, by mole; name one",
    ),
    (
        &keys(["psat", "ps", "vapor pressure", "vapour pressure", "saturation pressure", "давление насыщенных паров"]),
        "is p at a given T, with Q = 0 for the bubble point or Q = 1 for the dew point",
    ),
    (
        &keys(["Tsat", "boiling point", "dew point", "saturation temperature", "температура кипения", "точка росы"]),
        "is T at a given p, with Q = 0 for the bubble point or Q = 1 for the dew point",
    ),
];

pub fn fluid_advice(name: &Key) -> Option<&'static str> {
    find(FLUIDS, name)
}

pub fn property_advice(name: &Key) -> Option<&'static str> {
    find(PROPERTIES, name)
}

fn find(table: &[Advice], name: &Key) -> Option<&'static str> {
    table.iter().find(|(names, _)| names.contains(name)).map(|(_, advice)| *advice)
}

"""Questions on every name and unit in release 1.1's manual, and on compositions as text."""

import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

MANUAL = "63f4f27:docs/names-and-units.md"
LPG = "mass: propane 60; n-butane 40"
COMPOSITIONS = [
    LPG,
    "wt: C3 0.6 / nC4 0.4",
    "mol: C2=3,2%; C3=96,8%",
    "mole: propane 59.7, isobutane 40",
    "масс: пропан – 60, бутан – 40",
    "мол: пропан 60\nбутан 40",
    "Propane[0.6]&n-Butane[0.4]",
    "HEOS::Propane[0.6]&n-Butane[0.4]",
    "mass: propane 100",
    "mass: propane 60; n-butane 30",
    "mass: propane 60; unobtainium 40",
    "mol: C3= 25; nC4 75",
    "vol: propane 60; n-butane 40",
    "propane 60; n-butane 40",
]
# This property is recorded by its number, with fewer digits.
BY_DIFFERENCES = "fundamental_derivative"


def table_rows(manual: str, heading: str) -> list[str]:
    section = manual.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return [line for line in section.splitlines() if line.startswith("| ") and "`" in line]


def spellings(row: str) -> list[str]:
    return re.findall(r"`([^`]+)`", row)


def of_saturated_propane(output: str, units: str = "SI") -> list[Any]:
    return ["props", "propane", output, "T [K]", 300.0, "Q", 0.0, units, 0]


def calls() -> Iterator[list[Any]]:
    manual = subprocess.check_output(["git", "show", MANUAL], cwd=Path(__file__).parent, encoding="utf-8")
    for row in table_rows(manual, "Fluids"):
        yield from (["fluid_id", name] for name in spellings(row))
    yield from (["fluid_id", name] for name in ("butene", "C5+", "LPG", LPG))
    for row in table_rows(manual, "Properties"):
        if BY_DIFFERENCES not in row:
            yield from map(of_saturated_propane, spellings(row))
    for row in table_rows(manual, "Units"):
        symbols = row.split("|")[1].strip().split(", ")
        yield from (of_saturated_propane(f"{symbols[0]} [{unit}]") for unit in spellings(row))
        yield from (of_saturated_propane(symbols[-1], units) for units in ("GOST", "C-BAR"))
    yield from map(of_saturated_propane, ("p [barg]", "p (psig)", "Давление, МПа изб", "p [ати]", "p [psia]"))
    yield from map(of_saturated_propane, ("U(rho) [kg/L]", "p [mPa]"))
    yield ["props", "R600a", "rho [lb/ft3]", "T[F]", 68.0, "p [psig]", 150.0, None, 0]
    yield ["props", "R600a", "T", "Dmolar", 9000.0, "Hmolar", 18000.0, "SI", 0]
    yield from (["props", fluid, "M", "", 0.0, "", 0.0, "GOST", 0] for fluid in ("methane", LPG))
    yield from (["props", text, "p", "T", 20.0, "Q", 0.0, "C-BAR", 0] for text in COMPOSITIONS)
    for output in ("Dmolar", "Hmolar", "Q", "Q_molar", "hvap [Btu/lb]", "phase", "notes", "cp", "U(rho)"):
        yield ["props", LPG, output, "T", 20.0, "p", 5.0, "C-BAR", 0]

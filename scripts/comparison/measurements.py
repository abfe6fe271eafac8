"""The deviations of binary mixtures from measurements. Run it through scripts/deviations."""

import csv
import math
import statistics
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from .library import EXTRAPOLATE, LIQUID, VAPOR, is_fluid, props

Row = Mapping[str, str]


@dataclass(frozen=True)
class Measurement:
    quantity: str
    pair: tuple[str, str]
    first_fraction: float
    temperature: float
    # None at the bubble point.
    pressure: float | None
    value: float
    paper: str


@dataclass
class Comparison:
    """Of one quantity for one pair."""

    per_cent: list[float] = field(default_factory=list)
    refused: int = 0
    papers: set[str] = field(default_factory=set)


# Each file's quantity, the column of its value, and whether it is at the bubble point.
FILES: dict[str, tuple[Callable[[Row], str], str, bool]] = {
    "bubble-pressure.csv": (lambda _: "pressure", "p_Pa", True),
    "density.csv": (lambda _: "density", "rho_kg_m3", False),
    "surface-tension.csv": (lambda _: "surface_tension", "sigma_N_m", True),
    "transport.csv": (lambda row: row["property"], "value_SI", False),
}


def positive(row: Row, column: str) -> float:
    if not 0 < (value := float(row[column])) < math.inf:
        raise ValueError(f"{column} is not a positive number")
    return value


def read(path: Path) -> Iterator[Measurement]:
    quantity, column, is_saturated = FILES[path.name]
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.DictReader(file, restval="")
        try:
            for row in rows:
                if not 0 <= (fraction := float(row["x1"])) <= 1:
                    raise ValueError("x1 is not a fraction")
                pair, pressure = (
                    (row["component1"], row["component2"]),
                    None if is_saturated else positive(row, "p_Pa"),
                )
                state = (fraction, positive(row, "T_K"), pressure)
                yield Measurement(quantity(row), pair, *state, positive(row, column), row["paper"])
        except KeyError as error:
            sys.exit(f"{path}: there is no column {error}")
        except (ValueError, csv.Error) as error:
            sys.exit(f"{path}, line {rows.line_num}: {error}")


def deviation(point: Measurement) -> float | None:
    """In per cent, or None if the model has no such state."""
    blend = f"mole: {point.pair[0]} {point.first_fraction!r}; {point.pair[1]} {1 - point.first_fraction!r}"
    # What was measured is one phase, even just inside the model's envelope. So the nearer root counts.
    states = (
        [("Q", 0.0, 0)]
        if point.pressure is None
        else [("P", point.pressure, side) for side in (LIQUID, VAPOR)]
    )
    values = []
    for name, value, flag in states:
        with suppress(ValueError):
            values.append(props(blend, point.quantity, point.temperature, name, value, flag | EXTRAPOLATE))
    return min((100 * abs(value / point.value - 1) for value in values), default=None)


def summary(per_cent: list[float]) -> str:
    if not per_cent:
        return "| |"
    ninetieth = statistics.quantiles(per_cent, n=10, method="inclusive")[-1] if per_cent[1:] else per_cent[0]
    return f"| {statistics.median(per_cent):#.2g} | {ninetieth:#.2g}".replace(". ", " ").rstrip(".")


def report(folder: Path) -> None:
    paths = [folder / name for name in FILES if (folder / name).is_file()]
    if not paths:
        sys.exit(f"{folder} has none of {', '.join(FILES)}")
    comparisons: dict[str, dict[str, Comparison]] = defaultdict(lambda: defaultdict(Comparison))
    unknown: set[str] = set()
    for point in (point for path in paths for point in read(path) if 0 < point.first_fraction < 1):
        if lacking := [name for name in point.pair if not is_fluid(name)]:
            unknown.update(lacking)
            continue
        comparison = comparisons[point.quantity][" + ".join(sorted(point.pair))]
        comparison.papers.add(point.paper)
        if (per_cent := deviation(point)) is None:
            comparison.refused += 1
        else:
            comparison.per_cent.append(per_cent)

    for quantity, pairs in comparisons.items():
        print(f"\nDeviations in {quantity}, per cent\n")
        print("| Pair | Median | 90th percentile | Points | Refused | Papers |\n|---|---|---|---|---|---|")
        for pair, it in sorted(pairs.items()):
            papers = "; ".join(sorted(it.papers))
            print(f"| {pair} {summary(it.per_cent)} | {len(it.per_cent)} | {it.refused} | {papers} |")
    if unknown:
        print(f"\nLeft out, as the library lacks them: {', '.join(sorted(unknown))}")


if __name__ == "__main__":
    report(Path(sys.argv[1]))

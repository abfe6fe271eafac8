"""Compares the release library with CoolProp. Run it through scripts/compare-coolprop."""

import argparse

from . import equations, fit_transport, gerg, standards, transport

PARTS = {
    "standards": standards,
    "equations": equations,
    "gerg": gerg,
    "transport": transport,
    "fit": fit_transport,
}

parser = argparse.ArgumentParser(prog="scripts/compare-coolprop", description=__doc__)
parser.add_argument("part", nargs="?", choices=PARTS, help="by default all but fit")
chosen = parser.parse_args().part
for name in [chosen] if chosen else ["standards", "transport", "gerg", "equations"]:
    PARTS[name].report()

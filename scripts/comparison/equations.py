"""Holds each added fluid to CoolProp over its whole range. Both compute the same published equations.

GERG-2008's are left out, since CoolProp has others for those fluids.
"""

import random
import sys
from collections.abc import Iterator

import CoolProp.CoolProp as coolprop

from .library import added_fluids, constants, props
from .sources import coolprop_name

TOLERANCE = 1e-7
COUNT = 2000
OUTPUTS = ("P", "Dmass", "Hmass", "Smass", "Cvmass", "Cpmass", "speed_of_sound")

State = tuple[float, str, float]  # T, then another input and its value


def states(fluid: str, critical: tuple[float, float]) -> Iterator[tuple[str, State]]:
    (*_, coldest, hottest, highest, _), (tc, rhoc), draw = (
        constants(fluid),
        critical,
        random.Random(1).uniform,
    )
    for index in range(COUNT):
        yield "range", (draw(coldest, hottest), "P", 1e2 * (highest / 1e2) ** draw(0, 1))
        yield "saturation", (draw(coldest, tc - 0.01), "Q", index % 2)
        yield "critical", (tc * (1 + 10 ** draw(-4, -1.5)), "Dmass", rhoc * draw(0.5, 1.5))
    # CoolProp has no gas at the triple temperature itself.
    for t in (coldest + 1e-6, hottest):
        yield from (("range", (t, "P", p)) for p in (1e-6, 1e5, highest))


def vapor_pressure(peer: coolprop.AbstractState, t: float) -> float:
    """From CoolProp's equation at its own vapour density. Its fitted ps is good only to some 1e-7 Pa."""
    vapor = peer.saturated_vapor_keyed_output(coolprop.iDmass)
    return float(coolprop.PropsSI("P", "T|gas", t, "Dmass", vapor, peer.name()))


def differences(fluid: str, peer: coolprop.AbstractState, state: State) -> Iterator[tuple[float, str]]:
    """Relative; h and s, whose zeros are arbitrary, relative to RT and R where those are larger."""
    t, name, value = state
    inputs = coolprop.generate_update_pair(coolprop.iT, t, coolprop.get_parameter_index(name), value)
    peer.update(*inputs)
    r = peer.gas_constant() / peer.molar_mass()
    for output in OUTPUTS:
        theirs = peer.keyed_output(coolprop.get_parameter_index(output))
        if output == "P" and name == "Q":
            theirs = vapor_pressure(peer, t)
        scale = max(abs(theirs), {"Hmass": r * t, "Smass": r}.get(output, 0))
        yield abs(props(fluid, output, *state) - theirs) / scale, output


def report() -> None:
    print(f"\nThe largest relative difference from CoolProp, in {COUNT} states of each set\n")
    print("| Fluid | Range | Saturation | Critical region | Solid | CoolProp refuses |\n|" + "---|" * 6)
    misses = []
    for fluid, source in added_fluids().items():
        if source.startswith("GERG") or not (name := coolprop_name(fluid)):
            continue
        peer, solid, refused = coolprop.AbstractState("HEOS", name), 0, 0
        worst: dict[str, tuple[float, str, State]] = {}
        for group, state in states(fluid, (peer.T_critical(), peer.rhomass_critical())):
            try:
                props(fluid, "T", *state)
            except ValueError as error:
                if "solid" not in str(error):
                    raise
                solid += 1
                continue
            try:
                found = (*max(differences(fluid, peer, state)), state)
            except ValueError as error:
                refused += 1
                print(f"{fluid} {state}: {error}", file=sys.stderr)
                continue
            worst[group] = max(worst.get(group, found), found)
        print(
            f"| {fluid} | {' | '.join(f'{each[0]:.0e}' for each in worst.values())} | {solid} | {refused} |"
        )
        misses += [f"{fluid}: {each}" for each in worst.values() if not each[0] <= TOLERANCE]
    if misses:
        sys.exit("\n".join([f"\nBeyond {TOLERANCE}:", *misses]))

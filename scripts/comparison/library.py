"""The release library, which knows CoolProp's names of fluids and properties."""

import ctypes
from functools import cache
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
LIBRARY = ctypes.CDLL(str(ROOT / "target/release/libgostfluid.so"))
EXTRAPOLATE, LIQUID, VAPOR = 2, 4, 8


def props(
    fluid: str, output: str, temperature: float, name: str, value: float, flags: int = 0, first: str = "T"
) -> float:
    """`first` names another input in the temperature's place."""
    result, message = ctypes.c_double(), ctypes.create_string_buffer(512)
    inputs = (first.encode(), ctypes.c_double(temperature), name.encode(), ctypes.c_double(value))
    outputs = (ctypes.byref(result), message, len(message))
    if LIBRARY.gostfluid_props(fluid.encode(), output.encode(), *inputs, b"SI", flags, *outputs):
        raise ValueError(message.value.decode())
    return result.value


def is_fluid(name: str) -> bool:
    return not LIBRARY.gostfluid_fluid_id(name.encode(), ctypes.byref(ctypes.c_int32()))


def added_fluids() -> dict[str, str]:
    """The name and the source of each fluid that is not a standard's."""
    count, name, source = ctypes.c_int32(), ctypes.create_string_buffer(256), ctypes.create_string_buffer(256)
    LIBRARY.gostfluid_fluid_count(ctypes.byref(count))
    sources = {}
    for number in range(1, count.value + 1):
        LIBRARY.gostfluid_fluid_name(number, name, len(name))
        LIBRARY.gostfluid_fluid_source(number, source, len(source))
        if not source.value.startswith((b"GOST", b"GSSSD")):
            sources[name.value.decode()] = source.value.decode()
    return sources


class Constants(NamedTuple):
    molar_mass: float
    # The critical point as printed, which reduces the equation's variables.
    tc: float
    pc: float
    rhoc: float
    # Of the range.
    coldest: float
    hottest: float
    highest: float
    coldest_extrapolated: float


@cache
def constants(fluid: str) -> Constants:
    number, info = ctypes.c_int32(), (ctypes.c_double * 18)()
    LIBRARY.gostfluid_fluid_id(fluid.encode(), ctypes.byref(number))
    LIBRARY.gostfluid_fluid_info(number, info)
    return Constants(*(info[field] for field in (0, 4, 5, 6, 10, 11, 13, 14)))

"""The release library, which knows CoolProp's names of fluids and properties."""

import ctypes
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIBRARY = ctypes.CDLL(str(ROOT / "target/release/libgostfluid.so"))
EXTRAPOLATE, LIQUID, VAPOR = 2, 4, 8


def props(fluid: str, output: str, temperature: float, name: str, value: float, flags: int = 0) -> float:
    result, message = ctypes.c_double(), ctypes.create_string_buffer(512)
    inputs = (b"T", ctypes.c_double(temperature), name.encode(), ctypes.c_double(value))
    outputs = (ctypes.byref(result), message, len(message))
    if LIBRARY.gostfluid_props(fluid.encode(), output.encode(), *inputs, b"SI", flags, *outputs):
        raise ValueError(message.value.decode())
    return result.value


def is_fluid(name: str) -> bool:
    return not LIBRARY.gostfluid_fluid_id(name.encode(), ctypes.byref(ctypes.c_int32()))


def added_fluids() -> dict[str, str]:
    """Our name and CoolProp's, for each fluid that is not a standard's."""
    count, text = ctypes.c_int32(), ctypes.create_string_buffer(256)
    LIBRARY.gostfluid_fluid_count(ctypes.byref(count))
    spellings = {"ethane-2006": "Ethane", "isobutane": "IsoButane", "isobutene": "IsoButene"}
    names = {}
    for number in range(1, count.value + 1):
        LIBRARY.gostfluid_fluid_source(number, text, len(text))
        if not text.value.startswith((b"GOST", b"GSSSD")):
            LIBRARY.gostfluid_fluid_name(number, text, len(text))
            prefix, dash, stem = (name := text.value.decode()).rpartition("-")
            names[name] = spellings.get(name, prefix + dash + stem.capitalize())
    return names


def limits(fluid: str) -> tuple[float, float, float]:
    """The lowest and the highest temperature of its range, and the highest pressure."""
    number, info = ctypes.c_int32(), (ctypes.c_double * 18)()
    LIBRARY.gostfluid_fluid_id(fluid.encode(), ctypes.byref(number))
    LIBRARY.gostfluid_fluid_info(number, info)
    return info[10], info[11], info[13]

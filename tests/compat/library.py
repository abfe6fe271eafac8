"""Puts the record's questions to a build of the C library, through the releases' own declarations."""

import ctypes as c
import math
from typing import Any

from notes import RELEASED_BITS

INT, DOUBLE, TEXT = c.c_int32, c.c_double, c.c_char_p
INPUTS = [INT, INT, DOUBLE, INT, DOUBLE, INT]
# What an output holds until the library writes it.
UNTOUCHED = 77
NOTES_PROPERTY = 141
RELEASED_FLUIDS = 16


def structure(doubles, has_notes):
    class Structure(c.Structure):
        _fields_ = (("doubles", DOUBLE * doubles), ("integers", INT * 2), ("guard", INT))
        last_integer_mask = RELEASED_BITS if has_notes else -1

    return lambda: Structure((UNTOUCHED,) * doubles, (UNTOUCHED,) * 2, UNTOUCHED)


STATE, UNCERTAINTY = structure(20, has_notes=True), structure(9, has_notes=True)
INFO, ENVELOPE = structure(17, has_notes=False), structure(7, has_notes=False)


def double():
    return DOUBLE(UNTOUCHED)


def integer():
    return INT(UNTOUCHED)


def text():
    return c.create_string_buffer(b"?", 512)


def array(kind: Any, values: list[Any]) -> Any:
    return (kind * len(values))(*values)


def doubles(count: int) -> Any:
    return array(DOUBLE, [UNTOUCHED] * count)


# Name: (the arguments that a question gives, the outputs). An output of text is followed by its size.
EXPORTS = {
    "state": (INPUTS, [STATE]),
    "property": ([*INPUTS, INT], [double]),
    "derivative": ([*INPUTS, INT, INT, INT], [double]),
    "explain": (INPUTS, [text]),
    "saturation": ([INT, INT, DOUBLE, INT], [STATE, STATE]),
    "uncertainty": (INPUTS, [UNCERTAINTY]),
    "fluid_id": ([TEXT], [integer]),
    "fluid_info": ([INT], [INFO]),
    "status_text": ([INT], [text]),
    "version": ([], [integer] * 3),
    "props": ([TEXT, TEXT, TEXT, DOUBLE, TEXT, DOUBLE, TEXT, INT], [double, text]),
    "fluid_count": ([], [integer]),
    "fluid_name": ([INT], [text]),
    "fluid_source": ([INT], [text]),
}


def mixture_exports(count: int) -> dict[str, tuple[list[Any], list[Any]]]:
    """As EXPORTS, after the arguments that name a mixture of `count` entries."""

    def each() -> Any:
        return doubles(count)

    return {
        "mixture_state": (INPUTS[1:], [STATE]),
        "mixture_property": ([*INPUTS[1:], INT], [double]),
        "mixture_derivative": ([*INPUTS[1:], INT, INT, INT], [double]),
        "mixture_explain": (INPUTS[1:], [text]),
        "mixture_phases": (INPUTS[1:], [STATE, STATE, each, STATE, each]),
        "mixture_fugacity": ([DOUBLE, DOUBLE, INT], [each, each, each, lambda: doubles(count * count)]),
    }


def is_text(output: object) -> bool:
    return isinstance(output, c.Array) and output._type_ is c.c_char


def released_notes(bits: float) -> float:
    return bits if math.isnan(bits) else float(int(bits) & RELEASED_BITS)


def contents(output):
    if isinstance(output, c.Structure):
        assert output.guard == UNTOUCHED, "the library wrote past a struct"
        return [*output.doubles, output.integers[0], output.integers[1] & output.last_integer_mask]
    if is_text(output):
        # A sentence may be reworded.
        return ["text" if len(output.value) > 1 and output.value.isascii() else repr(output.value)]
    return list(output) if isinstance(output, c.Array) else [output.value]


def lasting_part(name: str, arguments: list[Any], outputs: list[Any]) -> list[Any]:
    """The outputs, without what a later release may add to them."""
    values = [value for output in outputs for value in contents(output)]
    if name == "version":
        return values[:1]
    if name == "fluid_count":
        return [min(values[0], RELEASED_FLUIDS)]
    if name == "fluid_name":
        return [repr(outputs[0].value.decode())]
    asks_for_notes = name.endswith("property") and arguments[-1] == NOTES_PROPERTY
    if asks_for_notes or (name == "props" and arguments[1] == "notes"):
        return [released_notes(values[0]), *values[1:]]
    return values


def batch(function: Any, leading: list[Any], *arguments: Any) -> list[Any]:
    fluid_or_composition_count, input1, values1, input2, values2, flags, properties = arguments
    count = len(values1)
    results, statuses = doubles(count * len(properties)), array(INT, [UNTOUCHED] * count)
    inputs = (input1, array(DOUBLE, values1), input2, array(DOUBLE, values2), count, flags)
    outputs = (array(INT, properties), len(properties), results, statuses)
    status = function(*leading, fluid_or_composition_count, *inputs, *outputs)
    values = (
        released_notes(value) if properties[place // count] == NOTES_PROPERTY else value
        for place, value in enumerate(results)
    )
    return [status, *values, *statuses]


def envelope(function: Any, leading: list[Any], flags: int, capacity: int) -> list[Any]:
    """The landmarks, and whether the arrays are filled as promised. Where the points lie is not promised."""
    lines, count, landmarks = [doubles(capacity), doubles(capacity)], integer(), ENVELOPE()
    status = function(*leading, flags, capacity, *lines, c.byref(count), c.byref(landmarks))
    *places, dew_count, is_closed = contents(landmarks)
    has_points = 0 < dew_count <= count.value <= capacity
    is_filled = all(
        value > 0 if index < count.value else math.isnan(value)
        for line in lines
        for index, value in enumerate(line)
    )
    return [status, *places, is_closed, has_points, is_filled]


class Library:
    def __init__(self, path):
        self.exports = c.CDLL(str(path))

    def ask(self, name, *arguments, null=False, size=512, encoding="utf-8"):
        """The status, then every output."""
        function, exports = getattr(self.exports, f"gostfluid_{name}"), EXPORTS
        leading = []
        if name.startswith("mixture_"):
            fluids, amounts, basis, *arguments = arguments
            leading = [array(INT, fluids), array(DOUBLE, amounts), len(fluids), basis]
            exports = mixture_exports(len(fluids))
        if name in ("batch", "mixture_batch"):
            return batch(function, leading, *arguments)
        if name == "mixture_envelope":
            return envelope(function, leading, *arguments)
        types, outputs = exports[name]
        given = [
            kind(value.encode(encoding) if isinstance(value, str) else value)
            for kind, value in zip(types, arguments, strict=True)
        ]
        outputs = [make() for make in outputs]
        given += [None if null else c.byref(output) for output in outputs]
        if is_text(outputs[-1]):
            given.append(size)
        status = function(*leading, *given)
        return [status, *lasting_part(name, arguments, outputs)]

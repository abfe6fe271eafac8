"""Reads the constants, structs and functions out of include/gostfluid.h."""

import re
from dataclasses import dataclass
from enum import Enum, auto

# C spells a pointer to one result and a pointer to an array of results alike.
OPTIONAL_ARRAYS = {
    "statuses",
    "by_temperature",
    "by_pressure",
    "by_moles",
    "enthalpies",
    "entropies",
    "volumes",
}
OUTPUT_ARRAYS = {
    *OPTIONAL_ARRAYS,
    "results",
    "liquid_fractions",
    "vapor_fractions",
    "ln_phi",
    "temperatures",
    "pressures",
}
NUMBERS = {"int32_t": 4, "double": 8}

COMMENT = re.compile(r"/\*.*?\*/|//[^\n]*", re.DOTALL)
DEFINE = re.compile(r"^#\s*define\s+(GOSTFLUID_\w+)[ \t]+(\S.*?)\s*$", re.MULTILINE)
DIRECTIVE = re.compile(r"^\s*#.*$", re.MULTILINE)
STRUCT = re.compile(r"typedef\s+struct\s+(\w+)\s*\{(.*?)\}\s*\1\s*;", re.DOTALL)
FUNCTION = re.compile(r"int32_t\s+GOSTFLUID_CALL\s+(gostfluid_\w+)\s*\((.*?)\)\s*;", re.DOTALL)
PARAMETER = re.compile(r"(const\s+)?(?:struct\s+)?(\w+)\b\s*(\*?)\s*(\w+)")
EXTERN_C = re.compile(r'extern\s+"C"\s*\{(.*)\}', re.DOTALL)


class HeaderError(Exception):
    """The header holds something that the bindings would miss or get wrong."""


class Passing(Enum):
    VALUE = auto()
    OUTPUT = auto()
    INPUT_ARRAY = auto()
    OUTPUT_ARRAY = auto()
    INPUT_TEXT = auto()
    OUTPUT_TEXT = auto()


@dataclass(frozen=True)
class Parameter:
    name: str
    c_type: str
    passing: Passing


@dataclass(frozen=True)
class Function:
    """Every function returns an int32_t status."""

    name: str
    parameters: list[Parameter]


@dataclass(frozen=True)
class Field:
    name: str
    c_type: str


@dataclass(frozen=True)
class Struct:
    name: str
    fields: list[Field]


@dataclass(frozen=True)
class Header:
    constants: dict[str, int]
    structs: list[Struct]
    functions: list[Function]

    def function(self, name: str) -> Function:
        return next(function for function in self.functions if function.name == name)


def parse(source: str) -> Header:
    """Raises HeaderError rather than pass over a declaration that it does not understand."""
    source = COMMENT.sub("", source)
    constants = {
        name: _integer(name, value) for name, value in DEFINE.findall(source) if name != "GOSTFLUID_CALL"
    }
    code = EXTERN_C.sub(r"\1", DIRECTIVE.sub("", source))
    structs = [_struct(name, body) for name, body in STRUCT.findall(code)]
    struct_names = {struct.name for struct in structs}
    functions = [
        Function(name, [_parameter(text.strip(), struct_names) for text in parameters.split(",")])
        for name, parameters in FUNCTION.findall(code)
    ]
    if unread := FUNCTION.sub("", STRUCT.sub("", code)).strip():
        raise HeaderError(f"cannot read: {unread}")
    _check_case_blind([*constants, *struct_names, *(function.name for function in functions)])
    return Header(constants, structs, functions)


def _integer(name: str, value: str) -> int:
    try:
        return int(value, 0)
    except ValueError:
        raise HeaderError(f"{name} is not a plain integer: {value}") from None


def _struct(name: str, body: str) -> Struct:
    fields = []
    for declaration in body.split(";")[:-1]:
        c_type, names = declaration.split(None, 1)
        for field in map(str.strip, names.split(",")):
            if c_type not in NUMBERS or not field.isidentifier():
                raise HeaderError(f"{name}: cannot read the field {declaration.strip()}")
            fields.append(Field(field, c_type))
    sizes = [NUMBERS[field.c_type] for field in fields]
    if sizes != sorted(sizes, reverse=True) or sum(sizes) % 8:
        raise HeaderError(f"{name} has padding, on which C, VBA and LabVIEW disagree")
    return Struct(name, fields)


def _parameter(text: str, struct_names: set[str]) -> Parameter:
    if match := PARAMETER.fullmatch(text):
        const, c_type, pointer, name = match.groups()
        if c_type == "char" and pointer:
            return Parameter(name, c_type, Passing.INPUT_TEXT if const else Passing.OUTPUT_TEXT)
        if c_type in struct_names and pointer and not const:
            return Parameter(name, c_type, Passing.OUTPUT)
        if c_type in NUMBERS:
            output = Passing.OUTPUT_ARRAY if name in OUTPUT_ARRAYS else Passing.OUTPUT
            by_pointer = Passing.INPUT_ARRAY if const else output
            return Parameter(name, c_type, by_pointer if pointer else Passing.VALUE)
    raise HeaderError(f"cannot read the parameter {text}")


def _check_case_blind(names: list[str]) -> None:
    folded = [name.lower() for name in names]
    if clashes := [name for name in names if folded.count(name.lower()) > 1]:
        raise HeaderError(f"Fortran and VBA cannot tell these apart: {', '.join(clashes)}")

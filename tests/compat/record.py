"""Writes a release's calls.txt and commands.txt. Usage: record.py LIBRARY TOOL, both built from that release.

A result is uncertain by rounding or by a solver's tolerance, and a state's conditioning multiplies that. So
each call is repeated with its inputs nudged, and a number keeps only the digits that this leaves alone and
that precision.py allows. A number that is an input or -1 is marked `=`, and must stay exact.
"""

import json
import math
import re
import shlex
import sys
from decimal import Decimal

from library import Library
from precision import allowances, nudge_for
from releases import RELEASES
from tool import Tool

NO_CONVERGENCE = 11
# Of these only the start of a line is promised.
OPENINGS = {
    "chart": "<svg ",
    "verify": "Result: PASS. 6384 of 6384",
    "--version": "gostfluid 1.",
    "--help": "Usage:",
    "fluids": "GOST data",
}
# The rest of these lines is a sentence, which may be reworded.
SENTENCE = re.compile(r"(\berror\b|^source not GOST data|^\.source |^\.?caution ).+")


def nudged(value, factor):
    if isinstance(value, list):
        return [nudged(item, factor) for item in value]
    return value * factor if isinstance(value, float) else value


def labels(answer):
    return [value for value in answer if not isinstance(value, float)]


def written(value, neighbours, allowance, is_exact):
    if allowance is None:
        return "*"
    if not isinstance(value, float) or not math.isfinite(value):
        return str(value)
    spread = max(abs(value - other) for other in (value, *neighbours) if math.isfinite(other))
    if is_exact or value == spread == allowance == 0:
        return f"={value!r}".removesuffix(".0")
    last_digit = math.ceil(math.log10(max(spread, allowance)))
    return str(Decimal(value).quantize(Decimal(1).scaleb(last_digit))).lower()


def answer_line(library, call):
    *arguments, options = call if isinstance(call[-1], dict) else [*call, {}]
    answer = library.ask(*arguments, **options)
    assert answer[0] != NO_CONVERGENCE, f"{call} is a fault, not an answer"
    nudge = nudge_for(arguments)
    neighbours = [
        library.ask(*arguments[:place], nudged(value, factor), *arguments[place + 1 :], **options)
        for place, value in enumerate(arguments)
        for factor in (1 - nudge, 1 + nudge)
    ]
    # A nudge across a limit or a phase boundary says nothing about rounding.
    neighbours = [other for other in neighbours if labels(other) == labels(answer)]
    echoes_inputs = call[0] in ("state", "mixture_state")
    exact = [-1.0, *(value for value in arguments if isinstance(value, float) and echoes_inputs)]
    items = zip(allowances(library, arguments, answer), answer, *neighbours, strict=True)
    return " ".join(written(value, others, allowance, value in exact) for allowance, value, *others in items)


def command_lines(tool, command):
    arguments = shlex.split(command)
    status, lines = tool.run(arguments)
    if status == 0 and arguments[0] in OPENINGS:
        lines = [OPENINGS[arguments[0]] + "..."]
    return [f"exit {status}", *(SENTENCE.sub(r"\1...", line) for line in lines)]


def main(library_path, tool_path):
    _, [version_line] = Tool(tool_path, json_digits=1).run(["--version"])
    [release] = (release for release in RELEASES if version_line == f"gostfluid {release.version}.0")
    library, tool = Library(library_path), Tool(tool_path, release.json_digits)
    heading = f"# Release {release.version}'s answers"
    with (release.folder / "calls.txt").open("w", encoding="utf-8") as file:
        print(f"{heading} to C calls: the status, then each output. Never edit it.", file=file)
        for call in release.questions.calls(library):
            question = json.dumps(call, ensure_ascii=False, separators=(",", ":"))[1:-1]
            print(question, answer_line(library, call), sep="\n ", file=file)
    with (release.folder / "commands.txt").open("w", encoding="utf-8") as file:
        print(f"{heading} on the command line. Never edit it.", file=file)
        for command in release.questions.COMMANDS:
            print(f"$ {command}", *command_lines(tool, command), sep="\n ", file=file)


if __name__ == "__main__":
    main(*sys.argv[1:])

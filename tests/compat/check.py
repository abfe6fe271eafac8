"""Checks that a build gives every release's answers. Usage: check.py LIBRARY TOOL

An entry of a record is a question, then its answer on indented lines. A number must come back to one unit of
its last recorded digit (record.py says how many are kept), a whole number and a word exactly.
`*` stands for anything.

A later release may answer what an earlier one refused, reword a sentence, add notes, and add lines or JSON
keys to a state's output. Any other change fails, unless corrections.txt gives the new answer with a reason.
"""

import json
import math
import re
import shlex
import sys
from decimal import Decimal
from pathlib import Path

from library import Library
from releases import RELEASES
from tool import Tool

FOLDER = Path(__file__).parent
# A null pointer, an input that is not finite, a buffer that is too small.
NEVER_ANSWERED = (1, 6, 13)
NUMBER = r"(-?\d+\.\d+(?:e[-+]?\d+)?)"


def entries(path):
    """Each question, with its answer's lines and the comment of its paragraph."""
    found, comment = {}, ""
    for line in path.read_text(encoding="utf-8").splitlines():
        if not line or line.startswith("#"):
            comment = line
        elif line.startswith(" "):
            found[next(reversed(found))][0].append(line.strip())
        else:
            found[line] = ([], comment)
    return found


def is_close(recorded, value):
    unit = 10.0 ** Decimal(recorded).as_tuple().exponent
    return abs(value - float(recorded)) <= unit * (1 + 1e-4)


def is_same_value(recorded, value):
    if recorded == "*":
        return True
    if isinstance(value, float) and math.isfinite(value) and recorded not in ("nan", "inf", "-inf"):
        return value == float(recorded[1:]) if recorded.startswith("=") else is_close(recorded, value)
    return recorded == str(value)


def is_same_line(recorded, line):
    """A recorded line that ends in `...` stands for any that begins so."""
    if recorded.endswith("..."):
        return line.startswith(recorded[:-3])
    old, new = re.split(NUMBER, recorded), re.split(NUMBER, line)
    return old[::2] == new[::2] and all(
        len(a) == len(b) and is_close(a, float(b)) for a, b in zip(old[1::2], new[1::2], strict=True)
    )


def check_call(library, question, answer):
    """Whether a refusal is now answered, and what differs."""
    name, *arguments = json.loads(f"[{question}]")
    options = arguments.pop() if arguments and isinstance(arguments[-1], dict) else {}
    recorded, now = answer[0].split(), library.ask(name, *arguments, **options)
    if int(recorded[0]) not in (0, *NEVER_ANSWERED) and now[0] == 0:
        return True, []
    pairs = enumerate(zip(recorded, now, strict=True))
    return False, [f"item {i} was {old}, is {new}" for i, (old, new) in pairs if not is_same_value(old, new)]


def check_command(tool, question, answer):
    arguments = shlex.split(question)[1:]
    status, lines = tool.run(arguments)
    recorded_status, *recorded = answer
    if recorded_status != f"exit {status}":
        return status == 0, [] if status == 0 else [f"was {recorded_status}, is exit {status}"]
    if arguments[:1] == ["table"] and len(lines) != len(recorded):
        return False, [f"had {len(recorded)} rows, has {len(lines)}"]
    differences = []
    for old in recorded:
        place = next((index for index, line in enumerate(lines) if is_same_line(old, line)), None)
        if place is None:
            differences.append(f"lacks: {old}")
        else:
            lines = lines[place + 1 :]
    return False, differences


def count_broken(version, record, corrections, library, tool):
    corrections = {question: entry for question, entry in corrections.items() if question in record}
    answered = broken = 0
    for question, (answer, _) in (record | corrections).items():
        check, subject = (check_command, tool) if question.startswith("$") else (check_call, library)
        is_new_answer, differences = check(subject, question, answer)
        if is_new_answer and question in corrections:
            differences = ["is answered again"]
        answered += is_new_answer
        if differences:
            broken += 1
            print(question, *differences, sep="\n    ")
    print(
        f"{len(record)} answers of release {version}: {broken} broken, "
        f"{len(corrections)} corrected on purpose, {answered} refusals now answered"
    )
    return broken


def main(library_path, tool_path):
    library, corrections = Library(library_path), entries(FOLDER / "corrections.txt")
    records = {
        release: entries(release.folder / "calls.txt") | entries(release.folder / "commands.txt")
        for release in RELEASES
    }
    for question, (_, reason) in corrections.items():
        assert any(question in record for record in records.values()), f"no record has {question}"
        assert reason, f"the correction of {question} gives no reason"
    broken = sum(
        count_broken(release.version, record, corrections, library, Tool(tool_path, release.json_digits))
        for release, record in records.items()
    )
    return int(broken > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

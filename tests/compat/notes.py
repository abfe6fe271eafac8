"""Tells the notes that the records know from those added since, which any answer may gain."""

import re
from pathlib import Path

RELEASED_BITS = 255
HEADER = Path(__file__).parents[2] / "include/gostfluid.h"
#: As the tool prints them.
LATER_NAMES = [
    name.lower()
    for name, bit in re.findall(r"#define GOSTFLUID_NOTE_(\w+) (\d+)", HEADER.read_text(encoding="utf-8"))
    if not int(bit) & RELEASED_BITS
]


def without_later_notes(line: str) -> str:
    """A line of the tool's output with single spaces, as it would be without those notes."""
    for name in LATER_NAMES:
        line = re.sub(rf'(, | )"?{name}\b"?|"?\b{name}\b"?', "", line)
    return "notes none" if line == "notes" else line

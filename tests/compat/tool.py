"""Puts the record's questions to a build of the command-line tool."""

import json
import subprocess
from dataclasses import dataclass

from notes import without_later_notes


def flattened(value: object, digits: int, path: str = "") -> list[str]:
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        value = dict(enumerate(value))
    if isinstance(value, dict):
        return [line for key in sorted(value) for line in flattened(value[key], digits, f"{path}.{key}")]
    return [f"{path} {value:.{digits - 1}e}" if isinstance(value, float) else f"{path} {json.dumps(value)}"]


@dataclass(frozen=True)
class Tool:
    path: str
    json_digits: int

    def run(self, arguments: list[str]) -> tuple[int, list[str]]:
        """The exit status, and standard output's lines with single spaces. JSON becomes a line a key."""
        result = subprocess.run([self.path, *arguments], capture_output=True, encoding="utf-8", check=False)
        assert result.returncode == 0 or result.stderr, f"{arguments} failed without a word"
        if "--json" in arguments and result.returncode == 0:
            lines = flattened(json.loads(result.stdout), self.json_digits)
        else:
            lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
        return result.returncode, [without_later_notes(line) for line in lines]

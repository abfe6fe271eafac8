"""The releases that have a record."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from types import ModuleType


@dataclass(frozen=True)
class Release:
    version: str
    #: How many digits of a number in the tool's JSON are recorded.
    json_digits: int

    @property
    def folder(self) -> Path:
        return Path(__file__).with_name(f"release_{self.version.replace('.', '_')}")

    @property
    def questions(self) -> ModuleType:
        return import_module(f"{self.folder.name}.questions")


# From 1.1 on, JSON has mixtures and a property that is made by differences.
RELEASES = [Release("1.0", json_digits=10), Release("1.1", json_digits=6)]

"""The two libraries behind the C loops of loops.c."""

import ctypes
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
# A column of values for each property's name.
States = dict[str, Array]
# A pure fluid's name, or the amounts of a mixture by mole.
Substance = str | Mapping[str, float]

EXPORTS = ("state", "batch", "property", "props", "mixture_state", "mixture_batch", "mixture_fugacity")
PROPERTIES = {
    name: 101 + i
    for i, name in enumerate(["T", "P", "RHO", "H", "S", "U", "Q", "CV", "CP", "W", "MU", "LAMBDA"])
}
OUTPUTS = ("RHO", "H", "S", "CP", "W")
# Propane to n-hexane. CoolProp has other equations for most of the rest.
TIMED_FLUIDS = 16
NO_TRANSPORT, LIQUID, VAPOR = 1, 4, 8


class Job(ctypes.Structure):
    _fields_ = (
        *((name, ctypes.c_void_p) for name in ("values1", "values2", "results", "fluids", "amounts")),
        *((name, ctypes.c_int32) for name in ("component_count", "fluid", "input1", "input2", "flags")),
        *((name, ctypes.c_int32) for name in ("count", "failures")),
    )

    def __init__(
        self, fluid: int, inputs: Sequence[int], values: Sequence[Array], rows: int, flags: int = 0
    ) -> None:
        self.columns = values
        # Written once here, so that no timed loop pays for page faults.
        self.table: Array = np.full((rows, len(values[0])), np.inf)
        pointers = (array.ctypes.data for array in (*values, self.table))
        super().__init__(*pointers, None, None, 0, fluid, *inputs, flags, len(values[0]))

    def mix(self, fluids: Sequence[int], amounts: Sequence[float]) -> "Job":
        self.composition = np.array(fluids, np.int32), np.array(amounts, np.float64)
        self.fluids, self.amounts = (array.ctypes.data for array in self.composition)
        self.component_count = len(fluids)
        return self


def load_loops(path: Path) -> ctypes.CDLL:
    loops = ctypes.CDLL(str(path))
    for name in ("single", "batch", "property", "props", "fugacity", "coolprop"):
        getattr(loops, f"time_{name}").restype = ctypes.c_double
    return loops


class Gostfluid:
    def __init__(self, loops: ctypes.CDLL, path: Path) -> None:
        self.loops = loops
        self.library = ctypes.CDLL(str(path))
        functions = (getattr(self.library, f"gostfluid_{name}") for name in EXPORTS)
        self.table = (ctypes.c_void_p * len(EXPORTS))(
            *(ctypes.cast(each, ctypes.c_void_p) for each in functions)
        )
        name = ctypes.create_string_buffer(64)
        self.fluids: dict[str, int] = {}
        for number in range(1, TIMED_FLUIDS + 1):
            self.library.gostfluid_fluid_name(number, name, len(name))
            self.fluids[name.value.decode()] = number

    def job(
        self,
        substance: Substance,
        pair: str,
        states: States,
        rows: int = len(OUTPUTS),
        flags: int = NO_TRANSPORT,
    ) -> Job:
        names = pair.split("-")
        inputs, values = [PROPERTIES[name] for name in names], [states[name] for name in names]
        if isinstance(substance, str):
            return Job(self.fluids[substance], inputs, values, rows, flags)
        fluids = [self.fluids[name] for name in substance]
        return Job(0, inputs, values, rows, flags).mix(fluids, list(substance.values()))

    def timed(self, loop: str, job: Job, *arguments: object) -> float:
        """A failure would be timed in place of an answer, so it ends the run."""
        elapsed = float(getattr(self.loops, f"time_{loop}")(self.table, ctypes.byref(job), *arguments))
        if job.failures:
            raise RuntimeError(
                f"gostfluid failed in time_{loop}: fluid {job.fluid}, pair {job.input1}-{job.input2}"
            )
        return elapsed

    def single(self, job: Job) -> float:
        return self.timed("single", job)

    def batch(self, job: Job, outputs: Sequence[str] = OUTPUTS, may_fail: bool = False) -> float:
        properties = (ctypes.c_int32 * len(outputs))(*(PROPERTIES[name] for name in outputs))
        if may_fail:
            return float(self.loops.time_batch(self.table, ctypes.byref(job), properties, len(outputs)))
        return self.timed("batch", job, properties, len(outputs))

    def each(self, job: Job) -> Array:
        """Each call's least time in several passes, which drops interrupts, less the clock's own."""
        times = []
        for library, passes in ((self.table, 5), (None, 1)):
            job.table.fill(np.inf)
            for _ in range(passes):
                self.loops.time_each(library, ctypes.byref(job))
            times.append(job.table[0].copy())
        return np.asarray(times[0] - np.median(times[1]))

    def tail(self, job: Job) -> float:
        """The 99.9th percentile of single calls over their median."""
        each = self.each(job)
        return float(np.quantile(each, 0.999) / np.median(each))

    def complete(self, substance: Substance, pair: str, states: States, flags: int = NO_TRANSPORT) -> States:
        """T, p, ρ, h, s, u and Q of those states that exist."""
        names = list(PROPERTIES)[:7]
        job = self.job(substance, pair, states, len(names), flags)
        self.batch(job, names, may_fail=True)
        return taken(dict(zip(names, job.table, strict=True)), np.isfinite(job.table[3]))

    def info(self, fluid: str) -> dict[str, float]:
        values = (ctypes.c_double * 18)()
        self.library.gostfluid_fluid_info(self.fluids[fluid], values)
        return {
            "Tc": values[7],
            "rhoc": values[9],
            "Tmin": values[10],
            "Tmax": values[11],
            "pmax": values[13],
        }


def taken(states: States, which: slice | NDArray[Any]) -> States:
    return {name: column[which] for name, column in states.items()}


def coolprop_name(fluid: str) -> str:
    """CoolProp knows most of our names."""
    names = {
        "ethane-2006": "Ethane",
        "n-butane": "n-Butane",
        "n-pentane": "n-Pentane",
        "n-hexane": "n-Hexane",
    }
    names |= {"1-butene": "1-Butene", "cis-2-butene": "cis-2-Butene", "trans-2-butene": "trans-2-Butene"}
    return names.get(fluid, fluid.upper())


class CoolProp:
    """One backend for one fluid, through the table of C functions that the Python package exports."""

    def __init__(self, loops: ctypes.CDLL, backend: str, fluid: str, cache: Path) -> None:
        import CoolProp.CoolProp as module

        module.set_config_string(module.ALTERNATIVE_TABLES_DIRECTORY, f"{cache}/")
        pointer = ctypes.pythonapi.PyCapsule_GetPointer
        pointer.restype, pointer.argtypes = ctypes.c_void_p, (ctypes.py_object, ctypes.c_char_p)
        self.loops = loops
        self.module: Any = module
        self.api = ctypes.c_void_p(pointer(module._capi, b"CoolProp._capi"))
        make = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_char_p, ctypes.c_char_p)
        name = coolprop_name(fluid).encode()
        first_function = ctypes.cast(self.api, ctypes.POINTER(ctypes.c_void_p))[0]
        self.handle = ctypes.c_void_p(make(first_function)(backend.encode(), name))

    def run(self, pair: str, states: States, outputs: Sequence[str]) -> tuple[float, Job]:
        keys = {"T": "iT", "P": "iP", "RHO": "iDmass", "H": "iHmass", "S": "iSmass", "U": "iUmass", "Q": "iQ"}
        keys |= {"CP": "iCpmass", "W": "ispeed_sound"}
        names = pair.split("-")
        first, second = (getattr(self.module, keys[name]) for name in names)
        number, index1, index2 = self.module.generate_update_pair(first, 0, second, 1)
        job = Job(
            0, [int(number), 0], [states[names[int(index)]] for index in (index1, index2)], len(outputs)
        )
        wanted = (ctypes.c_long * len(outputs))(*(int(getattr(self.module, keys[name])) for name in outputs))
        return float(
            self.loops.time_coolprop(self.api, self.handle, ctypes.byref(job), wanted, len(outputs))
        ), job

    def complete(self, pair: str, states: States) -> States:
        """The same states with CoolProp's own h, s, u and ρ, as its reference state is another."""
        names = list(PROPERTIES)[:7]
        return dict(zip(names, self.run(pair, states, names)[1].table, strict=True))

"""The module inside the built gostfluid.xlam: linted, and run under vba_host."""

import re
import zipfile
from pathlib import Path

import pytest
from conftest import LIBRARY, ROOT
from pyopenvba import ExcelFile
from pyopenvba.cfb import CFB
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import VBAErrorValue
from pytest import approx
from pyvbaanalysis import analyze_loose_files, analyze_module, analyze_office_file
from sheet_cases import ARRAY_CASES, CASES, COMPOSITIONS, DENSITY, Block, Cell, column, exact
from vba_host import Excel

BAS = ROOT / "bindings/vba/gostfluid.bas"
MACROS = Path(__file__).with_name("macros.bas")
FOLDER = "C:\\Расчёты\\надстройки"
ERROR_VALUES = {2007: "#DIV/0!", 2015: "#VALUE!", 2036: "#NUM!", 2042: "#N/A"}
GOOD = '"propane", "rho", "T", 300, "p", 2000000'


@pytest.fixture(scope="module")
def source(addins):
    with ExcelFile(addins / "gostfluid.xlam") as workbook:
        return workbook.get_module("GostfluidModule")


@pytest.fixture(scope="module", params=[32, 64])
def bits(request):
    return request.param


def start_excel(module, bits):
    return Excel(module, LIBRARY, bits=bits, folder=FOLDER, files={f"{FOLDER}\\gostfluid{bits}.dll": 0})


@pytest.fixture(scope="module")
def excel(source, bits):
    return start_excel(source, bits)


def as_in_a_cell(value):
    return ERROR_VALUES[value.number] if isinstance(value, VBAErrorValue) else value


def shown(excel, expression):
    return as_in_a_cell(excel.evaluate(expression))


def written(excel, arguments):
    """Excel hands a function a Range for each reference."""
    texts = []
    excel.evaluate('Range("A1:J99").ClearContents')
    # The interpreter would cut a range off at the last cell in use.
    excel.sheet().set_value("K100", 0)
    for position, argument in enumerate(arguments):
        if isinstance(argument, (Cell, Block)):
            rows = argument.rows if isinstance(argument, Block) else [[argument.content]]
            cells = {
                f"{letter}{10 * position + row}": content
                for row, contents in enumerate(rows, 1)
                for letter, content in zip("ABCDEFGHIJ", contents, strict=False)
            }
            for address, content in cells.items():
                if content is not None:
                    excel.sheet().set_value(address, content)
            texts.append(f'Range("{min(cells)}:{max(cells)}")')
        else:
            texts.append(f'"{argument}"' if isinstance(argument, str) else repr(float(argument)))
    return ", ".join(texts)


def test_the_addin_holds_the_module_with_private_declares(addins, source):
    assert "Public Declare" not in source
    assert source.encode("ascii") == BAS.read_bytes().replace(b"Public Declare", b"Private Declare")
    with zipfile.ZipFile(addins / "gostfluid.xlam") as archive:
        assert b"application/vnd.ms-excel.addin.macroEnabled" in archive.read("[Content_Types].xml")
        project = CFB.from_bytes(archive.read("xl/vbaProject.bin"))
    assert project.get_stream_in_storage("VBA", "_VBA_PROJECT").hex() == "cc61ffff000100"


def test_lint(addins):
    for report in analyze_office_file(addins / "gostfluid.xlam"), analyze_loose_files([BAS, MACROS]):
        assert "GostfluidModule" in report
        assert [problem.message for problems in report.values() for problem in problems] == []


def test_lint_sees_a_missing_ptrsafe_and_a_missing_argument(source):
    assert analyze_module(source.replace("PtrSafe ", "", 1))
    assert analyze_module(source.replace("computed, message, MESSAGE_SIZE", "computed, message"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_formula(excel, case):
    arguments = written(excel, case.arguments)
    assert shown(excel, f"{case.function}({arguments})") == case.value
    assert case.reason in shown(excel, f"GOSTFLUID_REASON({arguments})")


@pytest.mark.parametrize("case", ARRAY_CASES, ids=lambda case: case.name)
def test_array_formula(excel, case):
    table = excel.evaluate(f"{case.function}({written(excel, case.arguments)})")
    assert [list(map(as_in_a_cell, row)) for row in table] == case.value


@pytest.mark.parametrize("case", COMPOSITIONS, ids=lambda case: case.name)
def test_composition(excel, case):
    formula = f"GOSTFLUID_COMPOSITION({written(excel, case.arguments)})"
    assert shown(excel, formula) == case.text
    assert shown(excel, f'GOSTFLUID({formula}, "p", "T", 20, "Q", 0, "C-MPA")') == case.bubble
    assert case.reason in shown(excel, f'GOSTFLUID_REASON({formula}, "p", "T", 20, "Q", 0, "C-MPA")')


def test_ranges_of_different_sizes_are_refused(excel):
    arguments = written(excel, ("propane", "rho", "T", column(300, 310), "p", column(1e5, 2e5, 3e5)))
    assert shown(excel, f"GOSTFLUID({arguments})") == "#VALUE!"
    assert shown(excel, f"GOSTFLUID_REASON({arguments})") == "the ranges differ in size"


@pytest.mark.parametrize(
    ("temperature", "reason"),
    [
        ("True", "must be a number"),
        ('"300"', "must be a number"),
    ],
)
def test_what_vba_would_coerce_is_refused(excel, temperature, reason):
    arguments = GOOD.replace("300", temperature)
    assert shown(excel, f"GOSTFLUID({arguments})") == "#VALUE!"
    assert shown(excel, f"GOSTFLUID_REASON({arguments})") == f"value1 {reason}"


def test_an_array_of_one_is_a_value_and_a_longer_one_a_row(excel):
    assert shown(excel, f"GOSTFLUID({GOOD.replace('300', 'Array(300)')})") == DENSITY
    assert shown(excel, f"GOSTFLUID({GOOD.replace('300', 'Array(300, 300)')})") == [[DENSITY, DENSITY]]


def test_every_declare_has_a_macro():
    declared = set(re.findall(r"Public Declare PtrSafe Function (\w+)", BAS.read_text()))
    assert declared == set(re.findall(r"(gostfluid_\w+)\(", MACROS.read_text()))


def test_macros(bits):
    excel = start_excel(BAS.read_text(), bits)
    excel.add_module(MACROS.read_text())
    states = [exact(21.41616144), 2, exact(489.4473753), exact(21.62953202), 32]
    assert excel.run("StateAndSaturation") == states
    cp, slope = excel.run("CpTwoWays")
    assert cp == approx(slope, rel=1e-12) and cp == approx(2707, abs=0.5)
    assert excel.run("Isobar") == [300, exact(489.4549628), 0, 7, 7]
    assert excel.run("Facts") == [700, 1, approx(0.049262, rel=1e-4), 1, 1]
    explanation, message, status_text = (text.split("\0")[0] for text in excel.run("Texts"))
    assert "86 K" in explanation and "86 K" in message and "range" in status_text
    count, name, paper = excel.run("Catalogue")
    assert count >= 16 and name.startswith("n-butane\0") and "8.952" in paper
    bubble = approx(610137.7, abs=0.05)
    *numbers, sentence = excel.run("Lpg")
    assert (
        numbers == [bubble, bubble, bubble, approx(293.15), approx(0.6), approx(0.4)] and "liquid" in sentence
    )
    assert excel.run("LpgByMole") == [approx(397.025, abs=5e-4), 1, approx(0, abs=1e-9), True]
    assert excel.run("LpgPartialMolar") == approx([26197.20, 238.2490, 100.6222e-6])


@pytest.mark.parametrize(
    ("folder", "files", "loaded"),
    [
        (FOLDER, {"gostfluid64.dll": 0, f"{FOLDER}\\gostfluid64.dll": 0}, f"{FOLDER}\\gostfluid64.dll"),
        (FOLDER, {"gostfluid64.dll": 0}, "gostfluid64.dll"),
        ("", {"gostfluid64.dll": 0, "\\gostfluid64.dll": 0}, "gostfluid64.dll"),
    ],
)
def test_the_dll_is_loaded_once_from_the_folder_or_else_the_path(source, folder, files, loaded):
    excel = Excel(source, LIBRARY, bits=64, folder=folder, files=files)
    assert [shown(excel, f"GOSTFLUID({GOOD})") for _ in range(2)] == [DENSITY, DENSITY]
    assert excel.loaded == [loaded]


@pytest.mark.parametrize(
    ("folder", "files", "advice"),
    [
        (FOLDER, {f"{FOLDER}\\gostfluid64.dll": 0}, f"needs gostfluid32.dll: copy it to {FOLDER}"),
        (FOLDER, {f"{FOLDER}\\gostfluid32.dll": 193}, "other bitness"),
        (FOLDER, {f"{FOLDER}\\gostfluid32.dll": 5}, "Windows error 5"),
        ("", {}, "in a local folder"),
        ("https://example.invalid/Documents", {}, "outside OneDrive"),
    ],
)
def test_a_failed_load_says_what_to_do_and_is_tried_again(source, folder, files, advice):
    excel = Excel(source, LIBRARY, bits=32, folder=folder, files=dict(files))
    assert shown(excel, f"GOSTFLUID({GOOD})") == "#VALUE!"
    assert advice in shown(excel, f"GOSTFLUID_REASON({GOOD})")
    with pytest.raises(VBARuntimeError, match=re.escape(advice)):
        excel.run("GostfluidLoad")
    excel.files["gostfluid32.dll"] = 0
    assert shown(excel, f"GOSTFLUID({GOOD})") == DENSITY

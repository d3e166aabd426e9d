"""The examples of the docstrings and of the docs print what they say."""

import doctest
import importlib
import pkgutil
from pathlib import Path

import pytest

import mst_toolkit as mst

MODULES = ["mst_toolkit"] + [
    f"mst_toolkit.{module.name}"
    for module in pkgutil.iter_modules(mst.__path__)
    if module.name not in ("_core", "_arguments")]


@pytest.mark.parametrize("name", MODULES)
def test_docstrings(name):
    if "networkx" in name:
        pytest.importorskip("networkx", minversion="3.4")
    if "sklearn" in name:
        pytest.importorskip("sklearn", minversion="1.6")
    result = doctest.testmod(importlib.import_module(name))
    assert result.attempted > 0 and result.failed == 0


def test_the_page():
    pytest.importorskip("sklearn", minversion="1.6")
    page = (Path(__file__).parents[2] / "docs/python.md").read_text()
    examples = doctest.DocTestParser().get_doctest(
        page.replace("```", ""), {}, "python.md", None, 0)
    result = doctest.DocTestRunner().run(examples)
    assert result.attempted > 0 and result.failed == 0


def test_the_types_are_installed():
    for name in ("py.typed", "_core.pyi"):
        assert (Path(mst.__path__[0]) / name).exists()

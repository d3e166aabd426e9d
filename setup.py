"""Builds the Python package's extension module with CMake.

CMAKE_ARGS in the environment adds arguments, such as -DCMAKE_PREFIX_PATH=...
"""

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pybind11
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, ext: Extension) -> None:
        if shutil.which("cmake") is None:
            sys.exit("building mst_toolkit needs cmake; see docs/python.md")
        folder = Path(self.get_ext_fullpath(ext.name)).resolve().parent
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", os.cpu_count())
        with tempfile.TemporaryDirectory() as scratch:
            subprocess.check_call([
                "cmake", "-S", str(ROOT / "python"), "-B", scratch,
                "-DCMAKE_BUILD_TYPE=Release",
                f"-DCMAKE_LIBRARY_OUTPUT_DIRECTORY={folder}",
                f"-DPython_EXECUTABLE={sys.executable}",
                f"-Dpybind11_DIR={pybind11.get_cmake_dir()}",
                *shlex.split(os.environ.get("CMAKE_ARGS", ""))])
            subprocess.check_call(
                ["cmake", "--build", scratch, "--parallel", str(jobs or 1)])


setup(
    version=(ROOT / "mst/version.h").read_text().split('"')[-2],
    ext_modules=[Extension("mst_toolkit._core", sources=[])],
    cmdclass={"build_ext": BuildWithCMake},
    # Where case does not count, the usual "build" would be Bazel's BUILD.
    options={"build": {"build_base": "python/.build"}},
)

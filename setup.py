"""Builds the Python package's extension module and the mst command with CMake.

CMAKE_ARGS in the environment adds arguments, such as -DCMAKE_PREFIX_PATH=...
MST_TOOLKIT_BUILD_DIR names a folder to build in, which is kept for next time.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pybind11
import setuptools
from setuptools.command.build_ext import build_ext
from setuptools.command.install_scripts import install_scripts

ROOT = Path(__file__).resolve().parent
# Where case does not count, the usual "build" would be Bazel's BUILD.
BUILD_BASE = "python/.build"
COMMAND = ROOT / BUILD_BASE / "mst"
LEAST_CMAKE = (3, 19)


def has_cmake() -> bool:
    try:
        text = subprocess.check_output(["cmake", "--version"], text=True)
    except (OSError, subprocess.CalledProcessError):
        return False
    return tuple(map(int, re.findall(r"\d+", text)[:2])) >= LEAST_CMAKE


def tools_from_pypi() -> list[str]:
    """Those that the system lacks. pip installs them just for the build."""
    return (([] if has_cmake() else ["cmake>=%d.%d" % LEAST_CMAKE])
            + ([] if shutil.which("make") else ["ninja"]))


def build_with_cmake(folder: str, prefix: str) -> None:
    if not has_cmake():
        sys.exit("building mst_toolkit needs cmake; see docs/python.md")
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", os.cpu_count())
    subprocess.check_call([
        "cmake", "-S", str(ROOT / "python"), "-B", folder,
        *([] if shutil.which("make") else ["-G", "Ninja"]),
        "-DCMAKE_BUILD_TYPE=Release", "-U", "*Python_*", "-U", "PYTHON_*",
        f"-DPython_EXECUTABLE={sys.executable}",
        f"-Dpybind11_DIR={pybind11.get_cmake_dir()}",
        *shlex.split(os.environ.get("CMAKE_ARGS", ""))])
    subprocess.check_call(
        ["cmake", "--build", folder, "--parallel", str(jobs or 1)])
    subprocess.check_call(["cmake", "--install", folder, "--prefix", prefix,
                           "--component", "python", "--strip"])


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, ext: setuptools.Extension) -> None:
        module = Path(self.get_ext_fullpath(ext.name))
        for path in (module, COMMAND):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.unlink(missing_ok=True)
        with tempfile.TemporaryDirectory() as scratch:
            build_with_cmake(os.environ.get("MST_TOOLKIT_BUILD_DIR")
                             or f"{scratch}/build", scratch)
            next(Path(scratch).glob("package/_core*")).rename(
                Path(scratch, "package", module.name))
            shutil.copytree(Path(scratch, "package"), module.parent,
                            dirs_exist_ok=True)
            if Path(scratch, "bin/mst").exists():
                shutil.copy(Path(scratch, "bin/mst"), COMMAND)


class InstallCommand(install_scripts):  # type: ignore[misc]
    """The command is a program of its own, so it starts without Python."""

    def run(self) -> None:
        super().run()
        if COMMAND.exists():
            self.mkpath(self.install_dir)
            copy, _ = self.copy_file(str(COMMAND), self.install_dir)
            self.outfiles.append(copy)


class WithCommand(setuptools.Distribution):  # type: ignore[misc]
    def has_scripts(self) -> bool:
        """Otherwise setuptools would not run InstallCommand."""
        return True


setuptools.setup(
    version=(ROOT / "mst/version.h").read_text().split('"')[-2],
    # In pyproject.toml, no form of it suits both old and new setuptools.
    license="Apache-2.0",
    setup_requires=tools_from_pypi(),
    ext_modules=[setuptools.Extension("mst_toolkit._core", sources=[])],
    cmdclass={"build_ext": BuildWithCMake, "install_scripts": InstallCommand},
    distclass=WithCommand,
    scripts=[],
    options={"build": {"build_base": BUILD_BASE}},
)

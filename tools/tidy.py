"""Runs clang-tidy on many sources, several to a translation unit.

Most of its time goes to the system headers, so sources that share no local
name are checked as one text. If that text has a finding, its sources are
checked again one by one, so that each finding names its own file.

Usage: tidy.py SOURCE... -- COMPILER_FLAG...
"""

import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

MAX_BATCH = 16

# What is declared in the first column, unless it is a member of a class.
DECLARATION = re.compile(
    r"^(?:(?:class|struct|enum class|using) (\w+)[ ;]"
    r"|(?!TEST)[a-zA-Z][^=(\n]*? (\w+)(?:\[\])?(?:\(| =))", re.MULTILINE)


def declared_names(source: Path) -> set[str]:
    return {kind or value for kind, value
            in DECLARATION.findall(source.read_text())} - {"main"}


def has_idle_using(source: Path) -> bool:
    """In a batch, another source's use of the name would hide the finding."""
    text = source.read_text()
    return any(len(re.findall(rf"\b{name}\b", text)) == 1 for name
               in re.findall(r"^using [\w:]*::(\w+);", text, re.MULTILINE))


def batches(sources: list[Path]) -> list[list[Path]]:
    """Groups the sources of each top folder so that no two names clash."""
    groups: list[tuple[list[Path], set[str]]] = []
    alone = []
    for source in sources:
        # A kernel includes itself once for each instruction set.
        if has_idle_using(source) or "HWY_ONCE" in source.read_text():
            alone.append([source])
            continue
        names = declared_names(source)
        for members, taken in groups:
            if (members[0].parts[0] == source.parts[0]
                    and len(members) < MAX_BATCH and not names & taken):
                members.append(source)
                taken |= names
                break
        else:
            groups.append(([source], names))
    together = [members for members, _ in groups]
    return sorted(together + alone, key=len, reverse=True)


def joined(batch: list[Path]) -> str:
    return "".join(
        f'#define main main{index}\n#line 1 "{source}"\n'
        f"{source.read_text()}#undef main\n"
        for index, source in enumerate(batch))


def tidy(path: Path, flags: list[str]) -> str:
    """Returns the findings, or the empty string."""
    run = subprocess.run(
        ["clang-tidy", "--quiet", "--config-file=.clang-tidy", str(path),
         "--", *flags], capture_output=True, text=True)
    if run.returncode == 0:
        return ""
    return (run.stdout + run.stderr
            or f"{path}: clang-tidy ended with status {run.returncode}\n")


def check(batch: list[Path], flags: list[str]) -> str:
    with tempfile.NamedTemporaryFile("w", suffix=".cc") as unit:
        unit.write(joined(batch))
        unit.flush()
        beside = [f"-iquote{source.parent}" for source in batch]
        together = tidy(Path(unit.name), flags + beside)
    if unit.name not in together:
        return together
    print(f"checking {len(batch)} files one by one, after: "
          f"{together.splitlines()[0]}", flush=True)
    return "".join(tidy(source, flags) for source in batch)


def main() -> int:
    split = sys.argv.index("--")
    sources = [Path(name) for name in sys.argv[1:split]]
    flags = sys.argv[split + 1:]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        findings = "".join(
            pool.map(lambda batch: check(batch, flags), batches(sources)))
    print(findings, end="")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())

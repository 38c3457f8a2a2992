"""Checks that the folders of model/src form layers, and that the commands use only public headers."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# Lowest first. A file may include its own folder and those before it, so folders cannot form a cycle.
LAYERS = (
    "base",
    "instance",
    "constraints",
    "constraints/pairs",
    "constraints/load",
    "constraints/measures",
    "constraints/agendas",
    "constraints/students",
    "search",
    "tasks",
    "compile",
    "explain",
    "read/cells",
    "read/decode",
    "read/fet",
    "read/files",
    "read/sheets",
    "read/semester",
    "read/itc",
    "check",
    "lp",
    "flatzinc",
    "write/files",
    "write/json",
    "write/tables",
    "write/itc",
    "write/fet",
    "write/reports",
    "write/weeks",
    "write/workbook",
    "write/page",
    "api",
    "edit",
)

# These must work without the solver, and the checker must share nothing with what it judges.
MAY_INCLUDE_ONLY = {
    "read": {"base", "read"},
    "check": {"base", "check"},
    "write": {"base", "read", "check", "write"},
}

# What the public headers rest on, and how the command words its messages as the library does.
SHARED_DETAIL = "horario/model/detail/"

FLATZINC = "cli/flatzinc"

INCLUDE = re.compile(r'^\s*#\s*include\s*([<"])([^>"]+)[>"]', re.MULTILINE)


def sources(folder: Path) -> list[Path]:
    return sorted(folder.rglob("*.[ch]pp"))


def includes(file: Path) -> list[tuple[bool, str]]:
    """Each included name, and whether it is in quotes."""
    return [(mark == '"', name) for mark, name in INCLUDE.findall(file.read_text(encoding="utf-8"))]


def folder_of(name: str) -> str:
    return name.rpartition("/")[0]


def layer_fault(layer: str, name: str) -> str | None:
    """Why a file of `layer` may not include the private header `name`."""
    other = folder_of(name)
    if other not in LAYERS:
        return "which is in no layer; name it from model/src"
    if LAYERS.index(other) > LAYERS.index(layer):
        return "which is in a higher layer"
    top = layer.partition("/")[0]
    allowed = MAY_INCLUDE_ONLY.get(top)
    if allowed is not None and other.partition("/")[0] not in allowed:
        return f"but {top} may include only {', '.join(sorted(allowed))}"
    return None


def model_faults(src: Path) -> Iterator[str]:
    for folder in sorted({folder_of(file.relative_to(src).as_posix()) for file in sources(src)}):
        if folder not in LAYERS:
            yield f"model/src/{folder} is no layer; give it a place in tests/layers.py"
            continue
        for file in sorted((src / folder).glob("*.[ch]pp")):
            for quoted, name in includes(file):
                fault = layer_fault(folder, name) if quoted or (src / name).is_file() else None
                if fault is None and name.startswith("horario/engine") and folder == "check":
                    fault = "but the checker may not use the engine"
                if fault is not None:
                    yield f"model/src/{folder}/{file.name} includes {name}, {fault}"


def flatzinc_owns(root: Path, name: str) -> bool:
    """Besides its own files, the FlatZinc solver has only the command's handler of Ctrl-C."""
    return name == "interrupt.hpp" or (".." not in name and (root / FLATZINC / name).is_file())


def flatzinc_faults(root: Path) -> Iterator[str]:
    """It needs no model, and what it does before `solve` needs no engine, so that is quick to fuzz."""
    for file in sources(root / FLATZINC):
        barred = ["horario/model"]
        if file.parent.name in ("read", "simplify"):
            barred += ["horario/engine", "solve/"]
        for _, name in includes(file):
            if name.startswith(tuple(barred)):
                yield f"{file.relative_to(root)} includes {name}, which it must work without"


def public_faults(root: Path, folder: str) -> Iterator[str]:
    """`folder` may include public headers, libraries and its own files."""
    for file in sources(root / folder):
        for quoted, name in includes(file):
            own = "/" not in name and (file.parent / name).is_file()
            if file.is_relative_to(root / FLATZINC):
                own = flatzinc_owns(root, name)
            private = (root / "model/src" / name).is_file() or re.match("horario/.*detail/", name)
            if not own and (quoted or private) and not name.startswith(SHARED_DETAIL):
                yield f"{file.relative_to(root)} includes {name}, which is not a public header"


def header_cycles(folder: Path) -> Iterator[str]:
    """Layers rule out cycles between folders; this finds those within one."""
    left = {
        file.relative_to(folder).as_posix(): {name for _, name in includes(file)}
        for file in folder.rglob("*.hpp")
    }
    # What includes nothing that is left, or is included by nothing, is on no cycle.
    while free := [
        name
        for name, used in left.items()
        if used.isdisjoint(left) or not any(name in other for other in left.values())
    ]:
        for name in free:
            del left[name]
    if left:
        yield f"these headers include each other in a cycle: {', '.join(sorted(left))}"


def main() -> int:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent
    faults = [
        *model_faults(root / "model/src"),
        *public_faults(root, "cli"),
        *public_faults(root, "model/include"),
        *flatzinc_faults(root),
    ]
    for folder in ("model/src", "model/include", "engine/include", "cli", FLATZINC):
        faults += header_cycles(root / folder)
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())

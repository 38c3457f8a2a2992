"""The memory that the classic puzzles take, and the length of their models."""

import re
from pathlib import Path

from bench.markdown import table
from bench.results import Result

FOLDER = Path(__file__).parent / "classic"
# A function or a class, from its first line to the brace in the first column that ends it.
DEFINITION = re.compile(r"^(?:inline \w+|struct) (\w+).*?^};?$", re.MULTILINE | re.DOTALL)
TOKEN = re.compile(r"'.'|\w+|::|<<|&&|\+\+|[-+<>=!]=|\S")


def definitions(solver: str) -> dict[str, str]:
    source = (FOLDER / f"{solver}_models.hpp").read_text(encoding="utf-8")
    return {found[1]: found[0] for found in DEFINITION.finditer(source)}


def length(*pieces: str) -> str:
    code = "\n".join(pieces)
    return f"{len(code.splitlines())} / {len(TOKEN.findall(code))}"


def length_table() -> str:
    ours, theirs = definitions("horario"), definitions("gecode")
    rows = [
        [name, length(code), length(theirs["Model"], theirs[name]), length(theirs[name])]
        for name, code in ours.items()
    ]
    header = ["Model", "Horario", "Gecode", "Gecode without its Space class"]
    return table("The classic models, in lines / tokens", header, rows)


def classic_tables(memory: list[Result]) -> str:
    if not memory:
        return ""
    rows = [[r.instance, f"{r.counters['peak_bytes'] / 1e6:.1f}" if r.settled else "–"] for r in memory]
    return table("Horario in a process of its own", ["Instance", "Peak MB"], rows) + length_table()

"""Runs the benchmarks, and writes their JSON, Markdown tables and SVG plots into a folder."""

import argparse
import re
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from bench import competitions, cost, thesis
from bench.plots import solved_against_time, time_against_size
from bench.results import OURS, SETTING, load, maker
from bench.tables import detail_tables, main_tables

SUITES = ["peers", "counts", "strategies", "scaling", "kernel", "memory"]
PLOTS = {"solved-against-time": solved_against_time, "time-against-size": time_against_size}


def parse_arguments() -> tuple[argparse.Namespace, list[str]]:
    parser = argparse.ArgumentParser(
        usage="./dev bench [PATH]... [OPTION]...", description=__doc__, allow_abbrev=False, add_help=False
    )
    parser.add_argument("binary", help=argparse.SUPPRESS)
    parser.add_argument("-h", "--help", action="store_true", help="show every option")
    parser.add_argument("--out", type=Path, metavar="FOLDER", help="by default build/bench-results")
    parser.add_argument("--suites", metavar="A,B", help=f"only these, of {', '.join(SUITES)}")
    parser.add_argument(
        "--families", help=argparse.SUPPRESS
    )  # The binary's, which takes only the form with =.
    parser.add_argument("--peers", metavar="A,B", help="only these beside Horario; 'none' for Horario alone")
    parser.add_argument(
        "--render", nargs="+", type=Path, metavar="JSON", help="run nothing; merge saved runs"
    )
    parser.add_argument("--thesis", action="store_true", help="run the two models of the thesis instead")
    parser.add_argument("--cost", action="store_true", help="run cost against time instead; see its --help")
    parser.add_argument(
        "--competitions", action="store_true", help="solve ITC problems instead; see its --help"
    )
    arguments, passed_on = parser.parse_known_args()
    if arguments.help and arguments.competitions:
        competitions.parse_arguments(["--help"])
    if arguments.help and arguments.cost:
        cost.parse_arguments(["--help"])
    if arguments.help:
        parser.print_help()
        print(flush=True)
        sys.exit(subprocess.run([arguments.binary, "--help"]).returncode)
    if arguments.render and (passed_on or arguments.suites or arguments.families or arguments.peers):
        parser.error("--render runs nothing, so it takes only --out")
    return arguments, passed_on


def any_of(option: str, chosen: str | None, known: list[str]) -> str:
    if chosen is None:
        return "[^/]*"
    for name in chosen.split(","):
        if name not in known:
            raise ValueError(f"{option} has no '{name}'; choose from {', '.join(dict.fromkeys(known))}")
    return "(" + "|".join(re.sub(r"([.+])", r"[\1]", name) for name in chosen.split(",")) + ")"


def selection(arguments: argparse.Namespace, command: list[str]) -> list[str]:
    """Google Benchmark's filter for the suites and peers asked for."""
    if not (arguments.suites or arguments.peers):
        return []
    if any(word.startswith("--benchmark_filter") for word in command):
        raise ValueError("give either --benchmark_filter, or --suites and --peers")
    listing = subprocess.run([*command, "--benchmark_list_tests"], stdout=subprocess.PIPE, text=True)
    if listing.returncode:
        sys.exit(listing.returncode)
    names = [line.split("/") for line in listing.stdout.splitlines()]
    suite = any_of("--suites", arguments.suites, SUITES)
    peers = [name[3] for name in names if name[0] == "peers"]
    peer = any_of("--peers", arguments.peers, [*map(maker, peers), *peers, "none"]) + f"({SETTING})?"
    patterns = [
        f"^{name}/[^/]*/" + (f"[^/]*/({OURS}|{peer})/" if name == "peers" else "")
        for name in SUITES
        if re.fullmatch(suite, name)
    ]
    return ["--benchmark_filter=" + "|".join(patterns)]


def run(arguments: argparse.Namespace, passed_on: list[str], saved: Path) -> int:
    """Leaves `saved` as it was unless the run finishes. Exit code 1 is a finished run with wrong answers."""
    partial = saved.with_suffix(".partial")
    command = [arguments.binary, *passed_on]
    if arguments.families:
        command.append(f"--families={arguments.families}")
    if arguments.peers:
        command.append("--all-peers")
    command += [*selection(arguments, command), f"--benchmark_out={partial}", "--benchmark_out_format=json"]
    code = subprocess.run(command, stdout=sys.stderr).returncode
    if code not in (0, 1):
        sys.exit(code if code > 0 else f"The benchmarks were ended by signal {-code}; see {partial}.")
    partial.replace(saved)
    return code


def render(saved: list[Path], folder: Path) -> None:
    context, results = load(saved)
    heading = (
        f"Run on {context['date'][:10]}, on {context['num_cpus']} cores at {context['mhz_per_cpu']} MHz, "
        f"with compiler {context.get('compiler', 'unknown')}.\n\n"
    )
    report, details = heading + main_tables(results), heading + detail_tables(results)
    print(report, end="")
    for name, draw in PLOTS.items():
        if svg := draw(results):
            (folder / f"{name}.svg").write_text(svg, encoding="utf-8")
            details += f"![{name.replace('-', ' ').capitalize()}]({name}.svg)\n\n"
    (folder / "results.md").write_text(report.rstrip() + "\n", encoding="utf-8")
    (folder / "details.md").write_text(details.rstrip() + "\n", encoding="utf-8")
    print(f"The results are in {folder}; details.md has every solver's time.", file=sys.stderr)


def main() -> int:
    arguments, passed_on = parse_arguments()
    folder = arguments.out or Path(arguments.binary).parent / "bench-results"
    folder.mkdir(parents=True, exist_ok=True)
    if arguments.competitions:
        return competitions.run(Path(arguments.binary).with_name("horario"), passed_on, folder)
    if arguments.cost:
        cost.run(Path(arguments.binary).with_name("horario"), passed_on, folder)
        return 0
    if arguments.thesis:
        table = thesis.markdown(thesis.run(Path(arguments.binary).with_name("horario")))
        (folder / "thesis.md").write_text(table, encoding="utf-8")
        print(table)
        return 0
    code = 0 if arguments.render else run(arguments, passed_on, folder / "results.json")
    render(arguments.render or [folder / "results.json"], folder)
    return code


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (OSError, ValueError) as error:
        print(f"bench: {error}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)

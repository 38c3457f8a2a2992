"""Results as Markdown tables."""

from collections.abc import Iterable, Sequence
from statistics import geometric_mean

from bench.classic_tables import classic_tables
from bench.markdown import Row, mean_ratio, settled_cell, table, time_cell
from bench.peer_tables import Runs, every_peer_tables, fastest_peer_tables
from bench.results import OURS, Result, by_instance, grouped
from bench.units import duration, figure


def count_table(results: list[Result]) -> str:
    rows = [
        [r.instance, f"{r.counters['solutions']:,.0f}" if r.settled else "–", time_cell(r)] for r in results
    ]
    return table("Counting every solution", ["Instance", "Solutions, as listed", "Horario"], rows)


def detail_table(title: str, results: list[Result]) -> str:
    def row(result: Result) -> Row:
        counters = result.counters
        return [
            result.instance,
            f"{counters['sections']:,.0f}",
            time_cell(result),
            duration(counters["worst"]) if "worst" in counters else f"> {duration(counters['limit'])}",
            *(duration(counters[name]) for name in ("setup", "search")),
            *(f"{counters[name]:,.0f}" for name in ("nodes", "failures", "revisions")),
            f"{counters['peak_bytes'] / 1e6:.1f}" if "peak_bytes" in counters else "–",
        ]

    header = ["Instance", "Size", "Median", "Worst", "Set-up", "Search", "Nodes", "Failures", "Revisions"]
    return table(title, [*header, "Peak MB"], [row(r) for r in results if r.ran])


def strategy_of(result: Result) -> str:
    return result.solver.rsplit("-", 1)[0]


def isa_of(result: Result) -> str:
    return result.solver.rsplit("-", 1)[1]


def mean_time(results: Iterable[Result]) -> float:
    return geometric_mean(r.charged for r in results)


def mean_cell(results: Sequence[Result]) -> str:
    if not any(r.settled for r in results):
        return "none settled" if results else "–"
    time = duration(mean_time(results))
    return time if all(r.settled for r in results) else f"> {time} ({settled_cell(results)})"


def paired(above: list[Result], below: list[Result]) -> list[tuple[Result, Result]]:
    return [
        (a, b) for a in above for b in below if (a.instance, strategy_of(a)) == (b.instance, strategy_of(b))
    ]


def auto_row(family: str, results: list[Result]) -> Row:
    strategies = grouped(results, strategy_of)
    auto = strategies.get("auto-auto", [])
    fixed = [name for name in strategies if "auto" not in name]
    best = min(fixed, key=lambda name: mean_time(strategies[name]), default="–")
    rival = strategies.get(best, [])
    ratio = mean_ratio((a, b) for a in auto for b in rival if a.instance == b.instance)
    return [family, mean_cell(auto), best if any(r.settled for r in rival) else "–", mean_cell(rival), ratio]


def strategy_tables(results: list[Result]) -> str:
    isas = grouped((r for r in results if r.ran), isa_of)
    if not isas:
        return ""
    widest = max(isas, key=["portable", "avx2", "avx512"].index)
    families = grouped(isas[widest], lambda r: r.family)
    grid = [
        [name, *(mean_cell([r for r in runs if r.family == family]) for family in families)]
        for name, runs in grouped(isas[widest], strategy_of).items()
    ]

    def gain(isa: str, family: str) -> str:
        pairs = paired(isas["portable"], [r for r in isas[isa] if r.family == family])
        return mean_ratio((a, b) for a, b in pairs if a.settled and b.settled)

    gains = [
        [isa, *(gain(isa, f) for f in families)] for isa in isas if isa != "portable" and "portable" in isas
    ]
    header = ["Family", "auto", "Best fixed", "Its time", "auto ÷ best"]
    return (
        table("auto against the best fixed strategy", header, [auto_row(*item) for item in families.items()])
        + table(
            f"Geometric mean time of each strategy, with {widest}", ["Propagation-order", *families], grid
        )
        + table("Gain over portable code in whole solves", ["Instruction set", *families], gains)
    )


def kernel_table(results: list[Result]) -> str:
    def row(runs: Runs, kernel: Result) -> Row:
        bare, portable = runs.get(f"bare-{isa_of(kernel)}"), runs.get("revise-portable")
        times = [figure(r.seconds * 1e9) if r else "–" for r in (kernel, bare)]
        ratios = [mean_ratio([(a, b)]) if a and b else "–" for a, b in ((kernel, bare), (portable, kernel))]
        return [kernel.instance, isa_of(kernel), *times, *ratios]

    instances = by_instance(r for r in results if r.ran)
    rows = [row(runs, r) for runs in instances for r in runs.values() if strategy_of(r) == "revise"]
    header = ["Masks from", "Instruction set", "Kernel", "Bare loop", "Kernel ÷ bare", "Gain over portable"]
    return table("Nanoseconds a revision", header, rows)


def trouble_table(title: str, results: Iterable[Result]) -> str:
    groups = grouped(results, lambda r: f"{r.solver} {r.outcome}")
    rows = [[what, ", ".join(dict.fromkeys(r.instance for r in rs))] for what, rs in groups.items()]
    return table(title, ["What", "Instances"], rows)


def main_tables(results: list[Result]) -> str:
    suites = grouped(results, lambda r: r.suite)
    return (
        fastest_peer_tables(suites.get("peers", []))
        + count_table(suites.get("counts", []))
        + strategy_tables(suites.get("strategies", []))
        + kernel_table(suites.get("kernel", []))
        + classic_tables(suites.get("memory", []))
        + trouble_table("Skipped or failed", (r for r in results if not r.ran and r.applicable))
    )


def detail_tables(results: list[Result]) -> str:
    peers = [r for r in results if r.suite == "peers"]
    return (
        every_peer_tables(peers)
        + detail_table("Horario's runs", [r for r in peers if r.solver == OURS])
        + detail_table("Time against size", [r for r in results if r.suite == "scaling"])
        + trouble_table("Not applicable", (r for r in results if not r.applicable))
    )

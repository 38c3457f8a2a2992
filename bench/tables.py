"""Results as Markdown tables."""

import re
from collections.abc import Iterable, Sequence
from statistics import geometric_mean

from bench.results import OURS, Result, by_instance, duration, figure, grouped

Row = Sequence[str]
Runs = dict[str, Result]


def table(title: str, header: Row, rows: Iterable[Row]) -> str:
    def line(cells: Row) -> str:
        return "| " + " | ".join(re.sub(r"([\\|<*`\[])", r"\\\1", " ".join(c.split())) for c in cells) + " |"

    body = [line(row) for row in rows]
    return (
        "\n".join([f"### {title}", "", line(header), "|---" * len(header) + "|", *body, "\n"]) if body else ""
    )


def time_cell(result: Result | None) -> str:
    if result is None:
        return "–"
    if not result.ran:
        return result.outcome.split(":")[0]
    if not result.settled:
        return f"> {duration(result.charged)}"
    if result.seconds == 0:
        return "too short to time"
    return duration(result.seconds) + (" (unverified)" if result.outcome.endswith("unverified") else "")


def fastest(results: Iterable[Result]) -> Result | None:
    return min((r for r in results if r.ran), key=lambda r: (not r.settled, r.charged), default=None)


def mean_ratio(pairs: Iterable[tuple[Result, Result]]) -> str:
    """The geometric mean of first over second. Time-outs on one side make it a bound, on both an estimate."""
    known = [(a, b) for a, b in pairs if (a.settled or b.settled) and a.charged and b.charged]
    if not known:
        return "–"
    above, below = any(not a.settled for a, _ in known), any(not b.settled for _, b in known)
    sign = "≈ " if above and below else "> " if above else "< " if below else ""
    return f"{sign}{figure(geometric_mean(a.charged / b.charged for a, b in known))}×"


def peer_ratio(instances: Iterable[Runs]) -> str:
    pairs = [(fastest(r for r in runs.values() if r.solver != OURS), runs.get(OURS)) for runs in instances]
    return mean_ratio((peer, ours) for peer, ours in pairs if peer and ours and ours.ran)


def settled_cell(results: Sequence[Result]) -> str:
    ran = [r for r in results if r.ran]
    return f"{sum(r.settled for r in ran)}/{len(ran)}" if ran else time_cell(results[0] if results else None)


def first(runs: Runs) -> Result:
    return next(iter(runs.values()))


def peer_tables(results: list[Result]) -> str:
    solvers = list(grouped(results, lambda r: r.solver))
    summary = [
        [
            family,
            peer_ratio(by_instance(rs)),
            *(settled_cell([r for r in rs if r.solver == s]) for s in solvers),
        ]
        for family, rs in grouped(results, lambda r: r.family).items()
    ]
    times = [
        [first(runs).instance, peer_ratio([runs]), *(time_cell(runs.get(s)) for s in solvers)]
        for runs in by_instance(results)
    ]
    ratio = "Fastest peer ÷ Horario"
    return (
        table("Geometric mean and instances settled", ["Family", ratio, *solvers], summary)
        + table("Time for each instance", ["Instance", ratio, *solvers], times)
        + detail_table("Horario's runs", [r for r in results if r.solver == OURS])
    )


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

    header = ["Instance", "Sections", "Median", "Worst", "Set-up", "Search", "Nodes", "Failures", "Revisions"]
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


def all_tables(results: list[Result]) -> str:
    suites = grouped(results, lambda r: r.suite)
    problems = grouped((r for r in results if not r.ran), lambda r: f"{r.solver} {r.outcome}")
    return (
        peer_tables(suites.get("peers", []))
        + strategy_tables(suites.get("strategies", []))
        + kernel_table(suites.get("kernel", []))
        + detail_table("Time against size", suites.get("scaling", []))
        + table(
            "Skipped or failed",
            ["What", "Instances"],
            [[what, ", ".join(dict.fromkeys(r.instance for r in rs))] for what, rs in problems.items()],
        )
    )

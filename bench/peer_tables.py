"""Horario beside its peers, as Markdown tables."""

from collections import Counter

from bench.markdown import Row, mean_ratio, settled_cell, table, time_cell
from bench.results import OURS, Result, by_instance, grouped, maker

Runs = dict[str, Result]
RATIO = "Peer ÷ Horario"


def fastest_peer(runs: Runs) -> Result | None:
    """If none settled the instance, the one with the shortest limit, since that is all that is known."""
    ran = (r for r in runs.values() if r.ran and r.solver != OURS)
    return min(ran, key=lambda r: (not r.settled, r.charged), default=None)


def peer_ratio(instances: list[Runs]) -> str:
    pairs = [(fastest_peer(runs), runs.get(OURS)) for runs in instances]
    return mean_ratio((peer, ours) for peer, ours in pairs if peer and ours and ours.ran)


def instance_of(runs: Runs) -> str:
    return next(iter(runs.values())).instance


def summary_row(family: str, results: list[Result]) -> Row:
    instances = by_instance(results)
    fastest = [peer for runs in instances if (peer := fastest_peer(runs))]
    wins = Counter(maker(peer.solver) for peer in fastest if peer.settled)
    return [
        family,
        settled_cell([r for r in results if r.solver == OURS]),
        settled_cell(fastest),
        peer_ratio(instances),
        ", ".join(f"{name} {count}" for name, count in wins.most_common()) or "–",
    ]


def instance_row(runs: Runs) -> Row:
    peer = fastest_peer(runs)
    return [
        instance_of(runs),
        next((r.outcome.split(",")[0] for r in runs.values() if r.settled), "–"),
        time_cell(runs.get(OURS)),
        peer.solver if peer and peer.settled else "–",
        time_cell(peer or next((r for r in runs.values() if not r.applicable), None)),
        peer_ratio([runs]),
    ]


def who_ran(results: list[Result]) -> str:
    ran = list(dict.fromkeys(r.solver for r in results if r.ran and r.solver != OURS))
    # An instance that no peer can state says so in its own row.
    stated = {r.instance for r in results if r.ran and r.solver != OURS}
    unable = dict.fromkeys(
        maker(r.solver) for r in results if not r.applicable and (r.instance in stated or not stated)
    )
    always = [name for name in unable if name not in map(maker, ran)]
    lists = {
        "Peers": ran,
        "Not applicable": always,
        "Not applicable to some": [name for name in unable if name not in always],
    }
    return " ".join(f"{title}: {', '.join(names)}." for title, names in lists.items() if names)


def family_table(family: str, results: list[Result]) -> str:
    header = ["Instance", "Answer", "Horario", "Fastest peer", "Its time", RATIO]
    width = len(header) if any(r.ran and r.solver != OURS for r in results) else 3
    rows = [instance_row(runs)[:width] for runs in by_instance(results)]
    return table(family, header[:width], rows, who_ran(results))


def fastest_peer_tables(results: list[Result]) -> str:
    families = grouped(results, lambda r: r.family)
    header = ["Family", "Horario settles", "Some peer settles", f"{RATIO}, geometric mean", "Fastest on"]
    summary = table("Against the fastest peer", header, [summary_row(*item) for item in families.items()])
    return summary + "".join(family_table(*item) for item in families.items())


def every_peer_tables(results: list[Result]) -> str:
    tables = ""
    for family, own in grouped(results, lambda r: r.family).items():
        solvers = list(grouped(own, lambda r: r.solver))
        rows = [
            [instance_of(runs), peer_ratio([runs]), *(time_cell(runs.get(s)) for s in solvers)]
            for runs in by_instance(own)
        ]
        tables += table(f"Every solver on {family}", ["Instance", RATIO, *solvers], rows)
    return tables

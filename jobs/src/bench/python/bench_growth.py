"""How the cost of a verdict grows with the box."""

import json
import math
from collections.abc import Callable, Sequence

import peers
from harness import JAVA, ROOT, Rule, agree, duration, engine, heading, row, rule, run
from matplotlib.figure import Figure

# Each side is one less than a prime, so that no axis has special structure. The second box has ten times the cells.
TENFOLD = [
    ([10**17 + 2], [10**18 - 12]),
    ([316_222] * 2, [1_000_002] * 2),
    ([498, 502, 508], [1068, 1086, 1090]),
    ([276, 280, 282, 292], [490, 498, 502, 522]),
]


def peak_megabytes(of: Rule) -> float:
    """The resident memory of one verdict, with a heap that grows only as far as it must."""
    tight = ["-XX:-UseParallelGC", "-XX:+UseSerialGC", "-Xms16m", "-Xmn8m", "-Xmx4g", "-XX:MinHeapFreeRatio=10"]
    timer = run([*JAVA, *tight, "org.kronca.bench.EngineTimer", "verdict", "1", "0", json.dumps(of)])
    return float(json.loads(timer.output)["peak_kilobytes"]) / 1000


def growth() -> None:
    heading("Ten times the cells, p = 5", "d", "Cells", "Time", "Exponent of N", "The paper's 3/d", "Peak memory")
    for boxes in TENFOLD:
        d = len(boxes[0])
        rules = [rule(5, sides, 1, [1, 2, 3, 4][:d]) for sides in boxes]
        cells = [math.prod(sides) for sides in boxes]
        times = [engine("verdict", of)["best"] for of in rules]
        row(
            str(d),
            " → ".join(f"{n:.1e}" for n in cells),
            " → ".join(map(duration, times)),
            f"{math.log(times[1] / times[0]) / math.log(cells[1] / cells[0]):.2f}",
            f"{3 / d:.2f}",
            " → ".join(f"{peak_megabytes(of):.0f} MB" for of in rules),
        )


def plot() -> None:
    """Writes docs/img/time-against-cells.png."""
    figure = Figure(figsize=(10, 4.2), layout="constrained")
    squares, cubes = figure.subplots(1, 2, sharey=True)
    for axes, d, sides, name, peer in (
        (squares, 2, [10, 30, 60, 1008, 10_006, 100_002, 1_000_002], "FLINT, doubling and gcd", square_peer),
        (cubes, 3, [6, 10, 16, 60, 126, 250, 502], "PARI, gcds over extensions", cube_peer),
    ):
        ours = {m: engine("verdict", rule(5, [m] * d)) for m in sides}
        curves: list[tuple[str, str, Sequence[int], Callable[[Rule], tuple[float, int]]]] = [
            (name, "tab:orange", sides if d == 2 else sides[2:], peer),
            ("FLINT, dense rank", "tab:red", sides[:3], lambda of: peers.flint_rank(of, 0.5)),
        ]
        axes.loglog([m**d for m in sides], [ours[m]["best"] for m in sides], "o-", label="Kronca, 1 thread")
        for label, colour, own, solve in curves:
            results = [solve(rule(5, [m] * d)) for m in own]
            agree(label, [ours[m]["nullity"] for m in own], [nullity for _, nullity in results])
            axes.loglog([m**d for m in own], [seconds for seconds, _ in results], "s-", color=colour, label=label)
        axes.set(title=f"Verdict in {d}-D, p = 5", xlabel="cells")
        axes.grid(alpha=0.3)
        axes.legend(loc="lower right")
    squares.set_ylabel("seconds")
    figure.savefig(ROOT / "docs" / "img" / "time-against-cells.png", dpi=100)


def square_peer(of: Rule) -> tuple[float, int]:
    return peers.flint_square(of["p"], of["shape"][0], 0.5)


def cube_peer(of: Rule) -> tuple[float, int]:
    return peers.pari_box(of["p"], of["shape"], [1, 1, 1])

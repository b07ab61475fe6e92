"""Whole sweeps, from the start of the JVM to its end, each with a 1 GiB heap."""

import json
import statistics
import tempfile
from typing import Any

import duckdb
import peers
from harness import CORES, JAVA, ROOT, agree, duration, heading, ratio, row, rule, run, target

HEAP = "1g"


def sweep(flags: str, out: str | None = None, one_core: bool = False) -> tuple[float, dict[str, Any]]:
    """The seconds and the manifest."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = out or scratch
        command = [*(["taskset", "-c", "0"] if one_core else []), f"{ROOT}/bin/kronca", "sweep", *flags.split()]
        seconds = run([*command, "--out", folder], KRONCA_HEAP=HEAP).seconds
        return seconds, json.loads((ROOT / folder / "manifest.json").read_text())


def floor(p: int) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        command = [*JAVA, f"-Xmx{HEAP}", "@conf/spark-jvm.options", "org.kronca.bench.Floor", str(p), f"{scratch}/out"]
        return run(command, SPARK_LOCAL_IP="127.0.0.1").seconds


def compare(name: str, ours: float, peer: str, theirs: float, most: float) -> None:
    row(name, duration(ours), f"{peer}: {duration(theirs)}", f"**{ratio(ours, theirs)}**", target(ours, theirs, most))


def sweeps() -> None:
    heading("Sweeps", "Work", "Time", "Peer", "Ratio", "Target")
    pairs = [(sweep("--p 11 --shape 4x4x4 --tables verdicts")[0], floor(11)) for _ in range(3)]
    ours, theirs = (statistics.median(times) for times in zip(*pairs, strict=True))
    compare("Verdicts, p = 11, 4×4×4 (19,487,171 rules)", ours, "Spark, no mathematics", theirs, 1.25)
    each = peers.flint_rank(rule(11, [4] * 3, 1, [1, 2, 3]), 1)[0]
    row("The same", duration(ours), f"FLINT, dense rank at {1 / each:,.0f} a second", ratio(ours, each * 11**7), "")
    paper = sweep("--config conf/paper.yaml")[0]
    summary = sweep("--p 101 --shape 4x4x4 --tables summary")[0]
    compare("Summary, p = 101, 4×4×4 (1.07·10¹⁴ rules)", summary, "The paper's sweep", paper, 3)
    with tempfile.TemporaryDirectory() as out:
        ours = sweep("--p 2 --shape 1..25000^2 --center 1 --left 1 --right 1 --tables verdicts", out)[0]
        nullities = [n for (n,) in duckdb.sql(f"SELECT nullity FROM '{out}/verdicts/*.parquet' ORDER BY m1").fetchall()]
    theirs, expected = peers.ntl_lights_out("all", 25_000)
    agree("Lights Out", nullities, expected)
    compare("Lights Out, every side to 25,000", ours, "NTL, a loop on one core", theirs, 1)


def cores() -> None:
    heading("Little symmetry: summaries of radius 2 on 8×8×8", "p", "Rules", "1 core", f"{CORES} cores", "Speed-up")
    for p in 5, 7:
        flags = f"--p {p} --shape 8x8x8 --radius 2 --tables summary"
        (one, first), (every, second) = sweep(flags, one_core=True), sweep(flags)
        agree("The summary", first["rules_by_nullity"], second["rules_by_nullity"])
        row(str(p), f"{first['rules']:,}", duration(one), duration(every), ratio(one, every))


def long_sweep() -> None:
    heading("A long sweep: verdicts of p = 11 on 4×4×2..11", "Rows", "Time", "Rows a second", "Files", "Each file")
    seconds, manifest = sweep("--p 11 --shape 4x4x2..11 --tables verdicts")
    sizes = [file["bytes"] / 1e6 for file in manifest["files"]["verdicts"]]
    rows = manifest["row_counts"]["verdicts"]
    agree("The rows", rows, 10 * 11**7)
    row(
        f"{rows:,}",
        duration(seconds),
        f"{rows / seconds:,.0f}",
        str(len(sizes)),
        f"{min(sizes):.0f} to {max(sizes):.0f} MB",
    )


def task_cost() -> None:
    heading("The cost of a task: the paper's verdicts", "8 tasks", "408 tasks", "Core time for each more task")
    few, many = (sweep(f"--p 5 --shape 4x4x4 --tables verdicts --partitions {n}")[0] for n in (8, 408))
    row(duration(few), duration(many), duration((many - few) * CORES / 400))

"""Runs Kronca for the benchmarks and prints their tables."""

import json
import os
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[4]
TARGET = ROOT / "jobs" / "target"
CORES = len(os.sched_getaffinity(0))
JAVA = [
    "java",
    "-XX:+UseParallelGC",
    "--add-modules=jdk.incubator.vector",
    "-cp",
    f"{TARGET}/kronca.jar:{TARGET}/bench:{TARGET}/bench-lib/*:{TARGET}/lib/*",
]

# Short calls move to the vector kernels only after about three seconds in all, and compiling those takes two more.
WARM_SECONDS = 10

Rule = dict[str, Any]


@dataclass(frozen=True)
class Run:
    seconds: float
    output: str


def run(command: Sequence[str | Path], stdin: str = "", **env: str) -> Run:
    """Times a whole process, which must succeed."""
    start = time.perf_counter()
    done = subprocess.run(command, input=stdin, capture_output=True, text=True, env=os.environ | env, cwd=ROOT)
    if done.returncode:
        raise SystemExit(f"{command} failed:\n{done.stderr}")
    return Run(time.perf_counter() - start, done.stdout)


def rule(p: int, sides: Sequence[int], center: int = 1, right: Sequence[int] = (1,)) -> Rule:
    """A null rule of radius 1 whose left weights are 1, so that the right ones are the products."""
    return {"p": p, "shape": list(sides), "center": center, "left": 1, "right": list(right)}


def engine(work: str, of: Rule, threads: int = 1, repeat: float = WARM_SECONDS, heap: str = "2g") -> dict[str, Any]:
    """One call timed inside a new JVM, and repeated for that many seconds. See EngineTimer."""
    command = [*JAVA, f"-Xms{heap}", f"-Xmx{heap}", "org.kronca.bench.EngineTimer"]
    result: dict[str, Any] = json.loads(run([*command, work, str(threads), str(repeat), json.dumps(of)]).output)
    return result


def agree(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        raise SystemExit(f"{what}: Kronca says {str(ours)[:200]}, but the peer says {str(theirs)[:200]}")


def duration(seconds: float) -> str:
    value, unit = (
        (seconds, "s") if seconds >= 1 else (seconds * 1e3, "ms") if seconds >= 1e-3 else (seconds * 1e6, "µs")
    )
    return f"{float(f'{value:.3g}'):g} {unit}"


def ratio(ours: float, theirs: float) -> str:
    return f"{float(f'{ours / theirs:.3g}'):g}×" if ours >= theirs / 100 else f"1/{float(f'{theirs / ours:.3g}'):,.0f}"


def target(ours: float, theirs: float, most: float) -> str:
    return f"at most {ratio(most, 1)}" + ("" if ours <= most * theirs else ", **missed**")


def heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)

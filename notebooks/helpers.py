"""What the notebooks share: running Kronca, and where its results go."""

import json
import os
import shlex
import subprocess
from collections.abc import Iterable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
KRONCA = os.environ.get("KRONCA", str(ROOT / "bin" / "kronca"))
RESULTS = Path(os.environ.get("KRONCA_RESULTS", ROOT / "results" / "notebooks"))


def kronca(command: str, stdin: str = "") -> str:
    """Runs a command in the results folder, and returns what it prints."""
    RESULTS.mkdir(parents=True, exist_ok=True)
    done = subprocess.run([KRONCA, *shlex.split(command)], input=stdin, capture_output=True, text=True, cwd=RESULTS)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return done.stdout


def analyze(rules: Iterable[dict[str, Any]], flags: str = "") -> list[dict[str, Any]]:
    """The answers for many rules from one run."""
    lines = kronca(f"analyze --batch - {flags}", "".join(json.dumps(rule) + "\n" for rule in rules))
    return [json.loads(line) for line in lines.splitlines()]


def sweep(name: str, flags: str) -> Path:
    """The folder of a sweep, which is run or resumed unless it is finished."""
    kronca(f"sweep {flags} --out {name}")
    return RESULTS / name

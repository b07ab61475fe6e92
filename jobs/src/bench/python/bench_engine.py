"""One rule at a time, beside the peers."""

import statistics
from typing import Any

import peers
from harness import CORES, ROOT, Rule, agree, duration, engine, heading, ratio, row, rule, run, target


def compare(name: str, work: str, of: Rule, peer: str, seconds: float, most: float, heap: str = "2g") -> dict[str, Any]:
    one, every = (engine(work, of, threads, heap=heap) for threads in (1, CORES))
    row(
        name,
        f"{peer}: {duration(seconds)}",
        f"{duration(one['best'])}, **{ratio(one['best'], seconds)}**",
        f"{duration(every['best'])}, {ratio(every['best'], seconds)}",
        duration(every["first"]),
        target(one["best"], seconds, most),
    )
    return one


def verdict(name: str, of: Rule, peer: str, theirs: tuple[float, int], most: float) -> None:
    agree(name, compare(name, "verdict", of, peer, theirs[0], most)["nullity"], theirs[1])


def one_rule() -> None:
    heading("One rule", "Work", "Peer", "1 thread", f"{CORES} threads", "First call", "Target")
    gcd = "FLINT, doubling and gcd"
    verdict("Verdict, 1,000,002², p = 5", rule(5, [1_000_002] * 2), gcd, peers.flint_square(5, 1_000_002), 1)
    big = 1_000_003
    verdict("Verdict, 100,002², p = 1,000,003", rule(big, [100_002] * 2), gcd, peers.flint_square(big, 100_002), 1)
    seconds, [nullity] = min(peers.ntl_lights_out("one", 10**6) for _ in range(3))
    verdict("Lights Out, 1,000,000²", rule(2, [10**6] * 2), "NTL, GF2X gcd", (seconds, nullity), 3)
    sides, products = [502, 508, 520], [1, 2, 3]
    pari = min(peers.pari_box(5, sides, products) for _ in range(3))
    verdict("Verdict, 502×508×520, p = 5", rule(5, sides, 1, products), "PARI, gcds over extensions", pari, 0.5)
    cube = rule(5, [16] * 3, 1, products)
    verdict("Verdict, 16³, p = 5", cube, "FLINT, dense rank", peers.flint_rank(cube), 1e-4)
    seconds, checksum = peers.flint_solve(cube)
    agree(
        "16³",
        compare("Predecessor, 16³, p = 5", "preimage", cube, "FLINT, dense solve", seconds, 0.01)["checksum"],
        checksum,
    )
    cube = rule(5, [256] * 3, 1, products)
    compare("Forward step, 256³, p = 5", "step", cube, "Copying the state", engine("copy", cube)["best"], 5)
    board = rule(2, [10_000] * 2)
    step = engine("step", board, heap="6g")["best"]
    compare("Lights Out predecessor, 10,000²", "preimage", board, "One forward step", step, 20, heap="6g")
    # Most random rules are reversible, so agreement is also checked where the nullity is not 0.
    agree("99,999²", engine("verdict", rule(5, [99_999] * 2), repeat=0)["nullity"], peers.flint_square(5, 99_999, 0)[1])
    agree("62³", engine("verdict", rule(5, [62] * 3), repeat=0)["nullity"], peers.pari_box(5, [62] * 3, [1] * 3)[1])


def predecessors() -> None:
    heading("Predecessors in a 1 GiB heap, p = 5", "Rule", "Nullities", "64³", "128³", "Growth", "Target")
    for products in [1, 2, 3], [1, 1, 1]:
        name = "Centre 1, products " + ", ".join(map(str, products))
        small, large = (engine("preimage", rule(5, [m] * 3, 1, products), heap="1g") for m in (64, 128))
        times = large["best"], small["best"]
        row(
            name,
            f"{small['nullity']}, {large['nullity']}",
            *map(duration, times[::-1]),
            ratio(*times),
            target(*times, 20),
        )


def leaps() -> None:
    heading("10¹⁸ steps", "Box", "p", "One step", "10¹⁸ steps", "Ratio")
    for name, sides, p in ("63³", [63] * 3, 5), ("1,000²", [1000] * 2, 2), ("63³", [63] * 3, 1_000_003):
        step, leap = (engine(work, rule(p, sides))["best"] for work in ("step", "leap"))
        row(name, f"{p:,}", duration(step), duration(leap), ratio(leap, step))


def start_up() -> None:
    heading("Start-up", "Work", "Time", "`java -version`", "Ratio", "Target")
    command = [f"{ROOT}/bin/kronca", "analyze", "--p=5", "--shape=4x4x4", "--left=1,1,4", "--right=1,1,4"]
    pairs = [(run(command).seconds, run(["java", "-version"]).seconds) for _ in range(21)]
    ours, java = (statistics.median(times) for times in zip(*pairs, strict=True))
    row("`analyze` on 4×4×4", duration(ours), duration(java), ratio(ours, java), target(ours, java, 10))

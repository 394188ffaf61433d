"""Looks for cliffs: inputs on which ruffini takes over three times as long as the best peer, or grows faster.

    cargo build --release && python benches/sweep.py [PATTERN...]

Each family of inputs doubles in size until one side takes `--until` seconds. It compares times only; `scripts/compare`
compares values. The peers are those of `python benches`.
"""

import argparse
import math
import re
import sys
from pathlib import Path
from random import Random

from families import FAMILIES, Family
from jobs import Jobs, Run

MOST_RATIO = 3
# A time below this is mostly noise.
LEAST_SECONDS = 0.02
# How many times more than the peer's a time may grow in one doubling.
MOST_GROWTH = 2
LARGEST_SIZE = 2**22


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("patterns", nargs="*", metavar="PATTERN", help="a regular expression for a family's name")
    parser.add_argument("--binary", default=Path(__file__).parent.parent / "target/release/ruffini")
    parser.add_argument("--until", type=float, default=2, help="seconds at which a family ends (default 2)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--all", action="store_true", help="print the last size of every family too")
    parser.add_argument("--script", type=int, metavar="SIZE", help="print what ruffini would run at this size")
    options = parser.parse_args()
    options.threads, options.limit = 1, 3 + 5 * options.until
    return options


def verdict(size: int, ours: Run, rival: tuple[str, Run], before: tuple[float, float]) -> tuple[str, bool]:
    """The row for this size, and whether it is a cliff. `before` holds both times at half the size."""
    peer, theirs = rival
    ratio = ours.seconds / theirs.seconds
    growth = ratio / (before[0] / before[1]) if LEAST_SECONDS / 4 < before[1] < math.inf else 1
    grows = growth > MOST_GROWTH and ratio > 1
    is_cliff = ours.seconds > LEAST_SECONDS and (ratio > MOST_RATIO or grows)
    remark = ours.failure or (f"the peer failed: {theirs.failure}" if theirs.failure else "grows faster" * grows)
    return f"{size} | {ours.seconds:.3f} | {peer} | {theirs.seconds:.3f} | {ratio:.2g} | {remark}", is_cliff


def race(peers: Jobs, patience: float, options: argparse.Namespace) -> dict[str, Run]:
    """A peer is stopped where its time no longer matters: when it ends the family, or is far behind another peer."""
    runs = {}
    for name, job in peers.items():
        runs[name] = job.run(argparse.Namespace(**vars(options), patience=patience))
        patience = min(patience, max(options.until / 4, 2 * runs[name].seconds))
    return runs


def measure(jobs: Jobs, beaten: set[str], options: argparse.Namespace) -> tuple[Run, dict[str, Run]]:
    """Our run, and those of the peers unless ours met a limit that ruffini states, or did not finish its setup."""
    ours = jobs["ruffini"].run(options)
    if re.search(r"over the (memory )?limit", ours.failure):
        return ours, {}
    peers = {name: job for name, job in jobs.items() if name not in {"ruffini", *beaten}}
    return ours, race(peers, min(options.limit, max(options.until, ours.seconds)), options)


def best(runs: dict[str, Run]) -> tuple[str, Run]:
    return min(runs.items(), key=lambda entry: entry[1].seconds, default=("", Run()))


def climb(family: Family, options: argparse.Namespace) -> list[tuple[str, bool]]:
    """The verdict at each size."""
    size, before = family.first, (math.inf, math.inf)
    beaten: set[str] = set()
    verdicts: list[tuple[str, bool]] = []
    while True:
        jobs = family.build(size, Random(options.seed))
        ours, runs = measure(jobs, beaten, options)
        if not runs and verdicts:
            row, is_cliff = verdicts.pop()
            return [*verdicts, (f"{row} (then {ours.failure})", is_cliff)]
        # A stall of the machine must not make a cliff, or end a family early.
        is_sudden = before[1] < options.until / 16 and best(runs)[1].seconds >= options.until
        if is_sudden or verdict(size, ours, best(runs), before)[1]:
            # The limit covers the setup too, so it is doubled here.
            again, others = measure(jobs, beaten, argparse.Namespace(**vars(options) | {"limit": 2 * options.limit}))
            ours = min(ours, again, key=lambda run: run.seconds)
            runs |= {name: run for name, run in others.items() if run.seconds < runs[name].seconds}
        peer, theirs = best(runs)
        beaten |= {name for name, run in runs.items() if run.seconds > max(options.until / 4, 2 * theirs.seconds)}
        slower = max(ours.seconds, theirs.seconds)
        is_long_text = len(jobs["ruffini"].text()) > 4e6 * options.until
        verdicts.append(verdict(size, ours, (peer, theirs), before))
        if slower >= options.until or size >= LARGEST_SIZE or is_long_text:
            return verdicts
        # Sizes that take no time at all tell nothing.
        is_idle = slower < LEAST_SECONDS / 40 and not family.name.startswith("det")
        size, before = (4 * size, (math.inf, math.inf)) if is_idle else (2 * size, (ours.seconds, theirs.seconds))


def main() -> int:
    options, cliffs = arguments(), 0
    sys.set_int_max_str_digits(0)
    families = [each for each in FAMILIES if any(re.search(pattern, each.name) for pattern in options.patterns or [""])]
    if options.script:
        for family in families:
            print(family.build(options.script, Random(options.seed))["ruffini"].text())
        return 0
    print("| family | size | ruffini, s | against | s | ratio | |\n|---|--:|--:|---|--:|--:|---|")
    for family in families:
        verdicts = climb(family, options)
        cliffs += any(is_cliff for _, is_cliff in verdicts)
        for place, (row, is_cliff) in enumerate(verdicts, 1):
            if is_cliff or options.all and place == len(verdicts):
                print(f"| {family.name} | {row} |", flush=True)
    print(f"\n{cliffs} cliffs in {len(families)} families.")
    return cliffs


sys.exit(main() > 0)

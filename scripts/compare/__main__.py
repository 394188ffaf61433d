"""Compares ruffini with PARI/GP, Singular and python-flint on seeded random cases."""

import argparse
import importlib
import sys
from pathlib import Path
from random import Random

import harness

AREAS = sorted(path.stem for path in Path(__file__).parent.glob("[!_]*.py") if path.stem != "harness")


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python scripts/compare", description=__doc__)
    parser.add_argument("binary", help="the ruffini to run")
    parser.add_argument("areas", nargs="*", metavar="AREA[.CHECK]", help=f"default: {', '.join(AREAS)}")
    parser.add_argument("--count", type=int, default=200, help="cases for each check (default 200)")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--show", type=int, default=10, help="differences to print for each check (default 10)")
    parser.add_argument("--width", type=int, default=600, help="characters to print of each text (default 600)")
    options = parser.parse_intermixed_args()
    options.checks = []
    for wanted in options.areas or AREAS:
        area, _, name = wanted.partition(".")
        if area in AREAS:
            importlib.import_module(area)
        found = [check for check in harness.CHECKS.get(area, []) if name in ("", check.__name__)]
        if not found and options.areas:
            parser.error(f"no check matches {wanted}")
        options.checks += found
    return options


def show(outcome: harness.Outcome, width: int) -> None:
    case = outcome.case
    texts = {"input": case.source, "ruffini": outcome.ours, case.peer: outcome.theirs}
    for label, value in texts.items():
        text = str(getattr(value, "message", value))
        print(f"  {label:>8}: {text[:width]}{'…' * (len(text) > width)}".replace("\n", "\n" + " " * 12))
    print()


def main() -> bool:
    options = arguments()
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    total = different = 0
    for check in options.checks:
        name = f"{check.__module__}.{check.__name__}"
        # One generator for each case, so that a case does not depend on the count or on other checks.
        drawn = (check(Random(f"{options.seed} {name} {index}")) for index in range(options.count))
        outcomes = harness.compare(options.binary, [case for case in drawn if case])
        differences = [outcome for outcome in outcomes if not outcome.agree]
        refused = sum(outcome.agree and isinstance(outcome.ours, harness.Refusal) for outcome in outcomes)
        print(f"{name}: {len(outcomes)} cases, {len(differences)} differ, {refused} refused by both", flush=True)
        for outcome in differences[: options.show]:
            show(outcome, options.width)
        total, different = total + len(outcomes), different + len(differences)
    print(f"{total} cases, {different} differ")
    return different > 0 or total == 0


sys.exit(main())

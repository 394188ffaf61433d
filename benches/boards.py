"""Times `steps` on each textbook-sized request in boards.txt, and fails if one is over the limit or shows no work.

    cargo build --release && python benches/boards.py

A time is the best of several whole runs of the program, with its start-up and the printing of the board.
"""

import argparse
import statistics
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).parent
SLOWEST_SHOWN = 5


def milliseconds(binary: Path, request: str) -> float:
    """One run. Raises ValueError if it gives no board."""
    start = time.perf_counter()
    finished = subprocess.run(
        [binary, "--lang", "en", "-e", f"steps {request}"], capture_output=True, text=True, timeout=60, check=False
    )
    elapsed = time.perf_counter() - start
    if finished.returncode or "no steps to show" in finished.stdout:
        raise ValueError((finished.stderr or finished.stdout).partition("\n")[0])
    return 1000 * elapsed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--binary", type=Path, default=HERE.parent / "target/release/ruffini")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--limit", type=float, default=50, help="milliseconds for one request (default 50)")
    options = parser.parse_args()

    lines = (HERE / "boards.txt").read_text(encoding="utf-8").splitlines()
    times: dict[str, float] = {}
    faults: list[str] = []
    for request in (line for line in lines if line and not line.startswith("#")):
        try:
            times[request] = min(milliseconds(options.binary, request) for _ in range(options.runs))
        except (ValueError, subprocess.TimeoutExpired) as error:
            faults.append(f"{request}: {error}")
    faults += [f"{request}: {taken:.1f} ms" for request, taken in times.items() if taken > options.limit]

    slowest = sorted(times, key=times.__getitem__, reverse=True)[:SLOWEST_SHOWN]
    print("| slowest requests | ms |\n|---|--:|")
    for request in slowest:
        print(f"| `steps {request}` | {times[request]:.1f} |")
    if times:
        median = statistics.median(times.values())
        print(f"\n{len(times)} requests: median {median:.1f} ms, slowest {times[slowest[0]]:.1f} ms.")
    for fault in faults:
        print(fault, file=sys.stderr)
    sys.exit(bool(faults))


if __name__ == "__main__":
    main()

"""What a workload is, and how each program is run and measured."""

import math
import re
import subprocess
import sys
import sysconfig
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

# Each suite's title, and whether its rivals are other programs.
SUITES = {
    "core": ("Core workloads", True),
    "wider": ("Other families", True),
    "threads": ("Two threads against one", False),
    "language": ("The interpreter", True),
    "methods": ("The modular gcd over a number field against Euclid's algorithm", False),
    "scaling": ("Ten times the size", False),
}
WORKLOADS = []
MSOLVE = Path(sysconfig.get_paths()["purelib"]) / "sage_wheels/bin/msolve"
GP = ["gp", "-q", "-f", "-s", "4G", "-D", "nbthreads=1"]
SAMPLING_SECONDS = 0.01


@dataclass
class Workload:
    suite: str
    name: str
    summary: str
    # From a `random.Random` to a job for "ruffini" and for each rival.
    build: Callable


def add(suite, name, summary, build):
    WORKLOADS.append(Workload(suite, name, summary, build))


def workload(suite):
    """Registers a function under its name, with its docstring."""
    return lambda build: add(suite, build.__name__.replace("_", "-"), build.__doc__, build)


@dataclass
class Run:
    seconds: float = math.inf
    megabytes: float = 0
    answer: str = ""
    failure: str = ""


def peak_megabytes(process):
    """The figure of `getrusage` would not do: a child starts with that of its parent."""
    try:
        found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())
    except OSError:
        return 0
    return int(found[1]) / 1024 if found else 0


@contextmanager
def started(command, text, limit):
    """The process that `command(path)` gives for a file with this text. It is killed at the limit."""
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(text)
        file.flush()
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        start = time.perf_counter()
        with subprocess.Popen(command(file.name), text=True, **pipes) as process:
            alarm = threading.Timer(limit, process.kill)
            alarm.start()
            try:
                yield process, start
            finally:
                alarm.cancel()


def failed(process, output):
    return Run(
        failure="over the time limit" if process.returncode == -9 else " ".join(output.split())[-200:] or "no output"
    )


@dataclass
class Statement:
    """A statement between two printed marks. `answer` is an expression that sums up its result."""

    setup: str
    statement: str
    answer: str

    def text(self):
        return f'{self.setup}\nprint("start")\n{self.statement}\nprint("end")\n'

    def run(self, options):
        with started(lambda path: self.command(path, options), self.text(), options.limit) as (process, _):
            marks, last = {}, ""
            while "end" not in marks and (line := process.stdout.readline()):
                if line in ("start\n", "end\n"):
                    marks[line.strip()] = time.perf_counter()
                else:
                    last = (last + line)[-400:]
            megabytes = peak_megabytes(process)
            answer = process.communicate(f"print({self.answer})\n")[0]
        if process.returncode or "end" not in marks:
            return failed(process, last + answer)
        return Run(marks["end"] - marks["start"], megabytes, answer.strip())


class Ruffini(Statement):
    def command(self, path, options):
        return [options.binary, "--threads", str(options.threads), path, "-"]


class Pari(Statement):
    def text(self):
        # An error in a file would leave gp waiting for input.
        return "default(recover, 0);\n" + super().text()

    def command(self, path, _):
        return [*GP, path]


class Flint(Statement):
    def text(self):
        return f"from flint import *\n{super().text()}exec(input())\n"

    def command(self, path, _):
        return [sys.executable, "-u", path]


@dataclass
class Process:
    """A whole run of `command(path, options)` on a file. `answer` sums up what it printed."""

    command: Callable
    source: str
    answer: Callable = str.strip

    def text(self):
        return self.source

    def run(self, options):
        peaks, has_ended = [0], threading.Event()
        with started(lambda path: self.command(path, options), self.source, options.limit) as (process, start):

            def sample():
                while not has_ended.wait(SAMPLING_SECONDS):
                    peaks.append(peak_megabytes(process))

            threading.Thread(target=sample, daemon=True).start()
            process.stdin.close()
            output = process.stdout.readline()
            peaks.append(peak_megabytes(process))
            output += process.stdout.read()
            process.wait()
            seconds = time.perf_counter() - start
            has_ended.set()
        return failed(process, output) if process.returncode else Run(seconds, max(peaks), self.answer(output))

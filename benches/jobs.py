"""What a workload is, and how each program is run and measured."""

import functools
import math
import os
import re
import subprocess
import sys
import sysconfig
import tempfile
import threading
import time
from abc import ABC, abstractmethod
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from random import Random
from subprocess import PIPE, STDOUT
from typing import IO, Protocol

# Each suite's title, and whether its rivals are other programs.
SUITES = {
    "core": ("Core workloads", True),
    "wider": ("Other families", True),
    "large": ("Larger systems", True),
    "matrices": ("Matrices", True),
    "numbers": ("Number theory", True),
    "ideals": ("Ideals", True),
    "everyday": ("Everyday work", True),
    "threads": ("Two threads against one", False),
    "language": ("The interpreter", True),
    "methods": ("The modular gcd over a number field against Euclid's algorithm", False),
    "marking": ("Marking a class, against its budget", False),
    "scaling": ("Ten times the size", False),
}
MSOLVE = Path(sysconfig.get_paths()["purelib"]) / "sage_wheels/bin/msolve"
GP = ["gp", "-q", "-f", "-s", "4G", "-D", "nbthreads=1"]
SAMPLING_SECONDS = 0.01
NTL_MODULES = ["mat_GF2", "mat_lzz_p", "lzz_pXFactoring", "GF2XFactoring", "ZZXFactoring"]
NTL_HEADERS = [f"NTL/{name}.h" for name in NTL_MODULES] + ["fstream"]


@dataclass
class Run:
    seconds: float = math.inf
    megabytes: float = 0
    answer: str = ""
    failure: str = ""


class Job(Protocol):
    """One program's part in a workload."""

    def text(self) -> str: ...

    def run(self, options: Namespace) -> Run: ...


# A job for "ruffini" and for each rival.
Jobs = dict[str, Job]
Build = Callable[[Random], Jobs]
Command = list[str | Path]


@dataclass
class Workload:
    suite: str
    name: str
    summary: str
    build: Build


WORKLOADS: list[Workload] = []


def add(suite: str, name: str, summary: str, build: Build) -> None:
    WORKLOADS.append(Workload(suite, name, summary, build))


def workload(suite: str) -> Callable[[Build], None]:
    """Registers a function under its name, with its docstring."""
    return lambda build: add(suite, build.__name__.replace("_", "-"), build.__doc__ or "", build)


def peak_megabytes(process: subprocess.Popen[str]) -> float:
    """The figure of `getrusage` would not do: a child starts with that of its parent."""
    try:
        found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())
    except OSError:
        return 0
    return int(found[1]) / 1024 if found else 0


@contextmanager
def started(
    command: Callable[[str], Command], text: str, limit: float
) -> Iterator[tuple[subprocess.Popen[str], float]]:
    """The process that `command(path)` gives for a file with this text. It is killed at the limit."""
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(text)
        file.flush()
        start = time.perf_counter()
        with subprocess.Popen(command(file.name), text=True, stdin=PIPE, stdout=PIPE, stderr=STDOUT) as process:
            alarm = threading.Timer(limit, process.kill)
            alarm.start()
            try:
                yield process, start
            finally:
                alarm.cancel()


def failed(process: subprocess.Popen[str], output: str) -> Run:
    reason = found[0] if (found := re.search("error: .*", output)) else " ".join(output.split())[-200:]
    return Run(failure="over the time limit" if process.returncode == -9 else reason or "no output")


@dataclass
class Statement(ABC):
    """A statement between two printed marks. `answer` is an expression that sums up its result."""

    setup: str
    statement: str
    answer: str

    @abstractmethod
    def command(self, path: str, options: Namespace) -> Command: ...

    def text(self) -> str:
        return f'{self.setup}\nprint("start")\n{self.statement}\nprint("end")\n'

    def run(self, options: Namespace) -> Run:
        with started(lambda path: self.command(path, options), self.text(), options.limit) as (process, _):
            assert process.stdin and process.stdout
            marks: dict[str, float] = {}
            last = ""
            # `limit` covers the setup too, and `patience` only the statement.
            alarm = threading.Timer(getattr(options, "patience", options.limit), process.kill)
            while "end" not in marks and (line := process.stdout.readline()):
                if line in ("start\n", "end\n"):
                    marks[line.strip()] = time.perf_counter()
                else:
                    last = (last + line)[-400:]
                if line == "start\n":
                    alarm.start()
            alarm.cancel()
            megabytes = peak_megabytes(process)
            # What was read ahead lies in the buffer of the stream, which `communicate` would pass by.
            with suppress(BrokenPipeError), process.stdin:
                process.stdin.write(f"print({self.answer})\n")
            answer = process.stdout.read()
            process.wait()
        if process.returncode == -9 and "start" not in marks:
            return Run(failure="the setup is over the limit of time")
        if process.returncode or "end" not in marks:
            return failed(process, last + answer)
        return Run(marks["end"] - marks["start"], megabytes, answer.strip())


class Ruffini(Statement):
    def command(self, path: str, options: Namespace) -> Command:
        return [options.binary, "--threads", str(options.threads), path, "-"]


class Pari(Statement):
    def text(self) -> str:
        # An error in a file would leave gp waiting for input.
        return "default(recover, 0);\n" + super().text()

    def command(self, path: str, _: Namespace) -> Command:
        return [*GP, path]


class Flint(Statement):
    def text(self) -> str:
        return f"from flint import *\n{super().text()}exec(input())\n"

    def command(self, path: str, _: Namespace) -> Command:
        return [sys.executable, "-u", path]


class Singular(Statement):
    def text(self) -> str:
        return f'{self.setup};\nprint("start");\n{self.statement};\nprint("end");\nprint({self.answer});\nquit;\n'

    def command(self, path: str, _: Namespace) -> Command:
        return ["stdbuf", "-oL", "Singular", "-q", "--no-rc", "--no-warn", "-t", path]


@functools.cache
def compiled(source: str) -> IO[bytes]:
    """A file with the program, which lasts as long as this process."""
    with tempfile.TemporaryDirectory() as folder:
        compiler = ["g++", "-O2", "-march=native", "-x", "c++", "-", "-o", f"{folder}/peer", "-lntl", "-lgmp"]
        subprocess.run(compiler, input=source, text=True, check=True)
        return Path(folder, "peer").open("rb")


@dataclass
class Ntl(Statement):
    """`setup` is C++ that reads `data` from the stream `input`."""

    data: str

    def text(self) -> str:
        return self.data

    def command(self, path: str, _: Namespace) -> Command:
        headers = "".join(f"#include <{name}>\n" for name in NTL_HEADERS)
        body = f'{self.setup}; cout << "start" << endl; {self.statement}; cout << "end" << endl; cin.get();'
        main = f"int main(int, char** path) {{ ifstream input(path[1]); {body} cout << {self.answer} << endl; }}"
        program = compiled(f"{headers}using namespace NTL; using namespace std;\n{main}")
        return [f"/proc/{os.getpid()}/fd/{program.fileno()}", path]


@dataclass
class Budget:
    """Stands for the rival where no peer does the job: the time allowed, and the right answer."""

    seconds: float
    answer: str

    def text(self) -> str:
        return ""

    def run(self, _: Namespace) -> Run:
        return Run(self.seconds, 0, self.answer)


@dataclass
class Process:
    """A whole run of `command(path, options)` on a file. `answer` sums up what it printed."""

    command: Callable[[str, Namespace], Command]
    source: str
    answer: Callable[[str], str] = str.strip

    def text(self) -> str:
        return self.source

    def run(self, options: Namespace) -> Run:
        peaks, has_ended = [0.0], threading.Event()
        with started(lambda path: self.command(path, options), self.source, options.limit) as (process, start):
            assert process.stdin and process.stdout

            def sample() -> None:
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

"""Runs seeded random cases through ruffini and a peer, and compares the answers.

An area is a module beside this one. Each of its checks makes one case from a `random.Random`:

    from harness import Case, check, gp, python, singular

    @check
    def binomial(random: Random) -> Case:
        n, k = random.randrange(100), random.randrange(100)
        return gp(f"binomial({n}, {k})", f"print(binomial({n}, {k}))")

    @check
    def isqrt(random: Random) -> Case:
        n = random.getrandbits(200)
        return python(f"isqrt({n})", lambda: flint.fmpz(n).isqrt())

Cases share one process on each side. The ring in use is reset between them, but names are not:
a case must not bind a name that another case uses as a variable.
"""

import re
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Any, TypeVar, final

# Stands for any error, on either side: two sides that both refuse a case agree.
ERROR = "error"
# Stands in a peer's script where ruffini's answer goes, for the peer to read and judge.
ANSWER = "@ANSWER@"

BATCH = 250
STATEMENT_SECONDS = 20
BATCH_SECONDS = 90
MARKER = "@@case@@"

T = TypeVar("T")
# Judges ruffini's text by the peer's answer.
Same = Callable[[str, T], bool]


def same_text(ours: str, theirs: str) -> bool:
    return "".join(ours.split()) == "".join(theirs.split())


def accepted(_ours: str, theirs: str) -> bool:
    """For a script that holds ANSWER, and prints 1 when that is right."""
    return theirs.strip() == "1"


@dataclass
class Case:
    source: str
    peer: str
    question: str | Callable[[], object]
    same: Same[Any]


def gp(source: str, script: str, same: Same[str] | None = None) -> Case:
    """`script` prints its answer. With ANSWER in it, it prints 1 to accept ruffini's."""
    return Case(source, "gp", script, same or (accepted if ANSWER in script else same_text))


def singular(source: str, script: str, same: Same[str] | None = None) -> Case:
    """As `gp`. The script declares its own ring."""
    return Case(source, "singular", script, same or (accepted if ANSWER in script else same_text))


def python(source: str, compute: Callable[[], T], same: Same[T] | None = None) -> Case:
    """`compute()` gives the peer's answer, as any object; `same(text, answer)` judges ruffini's."""
    return Case(source, "python", compute, same or (lambda ours, theirs: same_text(ours, str(theirs))))


Check = Callable[[Random], Case | None]
CHECKS: dict[str, list[Check]] = {}


def check(function: Check) -> Check:
    """Registers a maker of cases. It may return None to pass over a draw."""
    CHECKS.setdefault(function.__module__, []).append(function)
    return function


@dataclass
class Failure:
    """A crash or a timeout, which agrees with nothing."""

    reason: str

    def __str__(self) -> str:
        return f"<{self.reason}>"


@final
class Refusal(str):
    """Equal to ERROR, and keeps the message for the report."""

    message: str

    def __new__(cls, message: str) -> "Refusal":
        refusal = super().__new__(cls, ERROR)
        refusal.message = message
        return refusal


Answer = str | Failure


@dataclass
class Program:
    command: list[str]
    preamble: str
    after_case: str
    error: str

    def answers(self, scripts: list[str]) -> list[Answer]:
        """One answer for each script. After a crash, a new process takes the scripts that are left."""
        answers: list[Answer] = []
        while len(answers) < len(scripts):
            batch = scripts[len(answers) :][:BATCH]
            output, ending = self._run(self.preamble + "".join(f"{script}\n{self.after_case}\n" for script in batch))
            *finished, rest = output.split(MARKER + "\n")
            answers += [self._answer(text.strip()) for text in finished]
            if len(finished) < len(batch):
                answers.append(Failure(f"{ending}: {rest.strip()[-300:]}"))
        return answers

    def _run(self, script: str) -> tuple[str, str]:
        try:
            run = subprocess.run(
                self.command,
                input=script.encode(),
                timeout=BATCH_SECONDS,
                check=False,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
            )
        except subprocess.TimeoutExpired as expired:
            return (expired.stdout or b"").decode(errors="replace"), "timeout"
        return run.stdout.decode(errors="replace"), f"status {run.returncode}"

    def _answer(self, text: str) -> Answer:
        if not re.search(self.error, text, re.MULTILINE):
            return "\n".join(line for line in text.splitlines() if not re.match(r"note:|\s*\*\*\*.*Warning", line))
        return Failure(text[:300]) if re.search("panicked|internal error|time limit|timed out", text) else Refusal(text)


def ruffini(binary: str) -> Program:
    command = [binary, "--keep-going", "--format", "plain", "--timeout", str(STATEMENT_SECONDS)]
    return Program(command, "", f'use default\nprint("{MARKER}")', r"^(\S+: )?error\b|panicked")


PEERS = {
    "gp": Program(
        ["gp", "-q", "-f", "-D", "parisizemax=1G", "-D", "debugmem=0", "-D", "breakloop=0", "-D", "colors=no"],
        "",
        f'print("{MARKER}")',
        r"^\s*\*\*\*(?!.*Warning)",
    ),
    "singular": Program(
        ["Singular", "-q", "--no-rc", "--no-warn", "-t"],
        "option(noredefine); option(noloadLib); option(redSB);\n",
        f'print("{MARKER}");',
        r"^\s*\? ",
    ),
}


def _computed(compute: Callable[[], object]) -> object:
    try:
        return compute()
    except Exception as error:  # noqa: BLE001 - Peers refuse with exceptions of many classes.
        return Refusal(repr(error))


def _peer_answers(cases: list[Case], ours: list[Answer]) -> list[object]:
    answers = [_computed(case.question) if callable(case.question) else None for case in cases]
    for name, program in PEERS.items():
        scripts = {
            place: case.question.replace(ANSWER, _quotable(ours[place]))
            for place, case in enumerate(cases)
            if case.peer == name and isinstance(case.question, str)
        }
        for place, answer in zip(scripts, program.answers(list(scripts.values())), strict=False):
            answers[place] = answer
    return answers


def _quotable(answer: Answer) -> str:
    return "0" if isinstance(answer, (Failure, Refusal)) else " ".join(answer.splitlines())


def _agree(case: Case, ours: Answer, theirs: object) -> bool:
    if isinstance(ours, Failure) or isinstance(theirs, Failure):
        return False
    if isinstance(ours, Refusal) and isinstance(case.question, str) and ANSWER in case.question:
        return False
    if isinstance(ours, Refusal) or isinstance(theirs, Refusal):
        return all(isinstance(answer, str) and answer == ERROR for answer in (ours, theirs))
    try:
        return bool(case.same(ours, theirs))
    except Exception as error:  # noqa: BLE001 - An answer that cannot be read is a difference.
        print(f"  while comparing: {error!r}", file=sys.stderr)
        return False


@dataclass
class Outcome:
    case: Case
    ours: Answer
    theirs: object
    agree: bool


def compare(binary: str, cases: list[Case]) -> list[Outcome]:
    ours = ruffini(binary).answers([case.source for case in cases])
    theirs = _peer_answers(cases, ours)

    # A case on which only the peer runs out of time proves nothing.
    def is_void(ours: Answer, theirs: object) -> bool:
        return isinstance(theirs, Failure) and theirs.reason.startswith("timeout") and not isinstance(ours, Failure)

    return [
        Outcome(*answers, _agree(*answers))
        for answers in zip(cases, ours, theirs, strict=False)
        if not is_void(*answers[1:])
    ]

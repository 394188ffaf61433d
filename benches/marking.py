"""`ruffini mark` on a large class, whose work is that of Euclid's algorithm and of quadratic equations."""

import csv
import json
import re
import subprocess
import tempfile
from argparse import Namespace
from dataclasses import dataclass
from pathlib import Path
from random import Random

from jobs import Budget, Jobs, Process, Run, workload

STUDENTS = 200
BUDGET_SECONDS = 10
# Ten exercises.
SHEET = """for k in 1..5 {
    gcd(random(1000, 9999), random(100, 999))
    a = random(1, 20); b = random(21, 40)
    solve(x^2 - (a + b)*x + a*b = 0)
}
"""


def work(problem: str, has_slip: bool) -> list[str]:
    numbers = [int(digits) for digits in re.findall(r"\d+", problem)]
    if problem.startswith("gcd"):
        a, b = numbers
        lines: list[str] = []
        while b:
            lines.append(f"{a} = {a // b + (has_slip and not lines)}*{b} + {a % b}")
            a, b = b, a % b
        return [*lines, str(a)]
    total, product = numbers[1:3]
    a = next(root for root in range(1, total) if root * (total - root) == product)
    b = total - a + has_slip
    return [f"x^2 - {a + b}x + {a * b} = 0", f"(x - {a})(x - {b}) = 0", f"x = {a} or x = {b}"]


def total_score(output: str) -> str:
    rows = csv.DictReader(line for line in output.splitlines() if not line.startswith("marked"))
    return str(sum(int(row["score"]) for row in rows))


@dataclass
class Marking:
    slips: list[list[bool]]

    def text(self) -> str:
        return SHEET

    def run(self, options: Namespace) -> Run:
        with tempfile.TemporaryDirectory() as folder:
            exam, answers = Path(folder, "exam"), Path(folder, "answers")
            command = [options.binary, "exam", "-", "--versions", str(STUDENTS), "--out", exam]
            subprocess.run(command, input=SHEET, text=True, capture_output=True, check=True)
            answers.mkdir()
            for paper, slips in zip(json.loads((exam / "exam.json").read_text())["papers"], self.slips, strict=True):
                lines = [f"Version: {paper['number']}"]
                for number, (exercise, has_slip) in enumerate(zip(paper["exercises"], slips, strict=True), 1):
                    lines += [f"Exercise {number}", *work(exercise["problem"], has_slip)]
                (answers / f"{paper['number']}.txt").write_text("\n".join(lines))
            mark = [options.binary, "mark", str(exam), str(answers), "--threads", str(options.threads)]
            return Process(lambda *_: mark, "", total_score).run(options)


@workload("marking")
def mark_class(random: Random) -> Jobs:
    """200 students with 10 exercises each, a fifth of them with a slip"""
    slips = [[random.random() < 0.2 for _ in range(10)] for _ in range(STUDENTS)]
    return {
        "ruffini": Marking(slips),
        "the budget": Budget(BUDGET_SECONDS, str(sum(own.count(False) for own in slips))),
    }

"""The workloads that can be shared out, on two threads against one."""

from argparse import Namespace
from dataclasses import dataclass
from functools import partial
from random import Random

from jobs import WORKLOADS, Build, Job, Jobs, Run, add

SHARED_OUT = [
    "mul-z",
    "gcd-z",
    "resultant-z",
    "gcd-number-field",
    "factor-60-digits",
    "mul-dense-4",
    "mul-sparse-5",
    "groebner-cyclic-8-q",
    "groebner-katsura-10-q",
    "groebner-eco-12-q",
    "groebner-katsura-13-mod-p",
    "groebner-cyclic-9-mod-p",
    "groebner-eco-14-mod-p",
    "groebner-reimer-8-mod-p",
]


@dataclass
class Threaded:
    job: Job
    threads: int

    def text(self) -> str:
        return self.job.text()

    def run(self, options: Namespace) -> Run:
        return self.job.run(Namespace(**{**vars(options), "threads": self.threads}))


def pair(build: Build, random: Random) -> Jobs:
    job = build(random)["ruffini"]
    return {"ruffini": Threaded(job, 2), "one thread": Threaded(job, 1)}


for each in [each for each in WORKLOADS if each.name in SHARED_OUT]:
    add("threads", f"two-{each.name}", f"{each.name} on two threads", partial(pair, each.build))

"""Small inputs against gp, and how the time grows with the size of large ones."""

from collections.abc import Callable
from random import Random

from jobs import Budget, Job, Jobs, Pari, Process, Ruffini, add, workload


def whole_run(source: str) -> Process:
    return Process(lambda path, options: [options.binary, "--threads", str(options.threads), path], source)


@workload("language")
def start_up(_: Random) -> Jobs:
    """A whole run that prints 1 + 1"""
    return {
        "ruffini": whole_run("print(1 + 1)\n"),
        "PARI/GP": Process(lambda path, _: ["gp", "-q", "-f", path], "print(1 + 1)\n"),
    }


@workload("language")
def million_steps(_: Random) -> Jobs:
    """A loop of a million steps of integer arithmetic"""
    step = "s = (s + k^2) % 1000003"
    return {
        "ruffini": Ruffini("s = 0", f"for k in 1..1000000 {{ {step} }}", "s"),
        "PARI/GP": Pari("s = 0;", f"for(k = 1, 1000000, {step});", "s"),
    }


def dense(random: Random, name: str, degree: int) -> str:
    return f"{name} = poly({[random.randrange(1, 2**59) for _ in range(degree + 1)]})\n"


def typed_terms(random: Random, count: int) -> str:
    return " + ".join(f"{random.randrange(1, 10**6)}*x^{index % 1000}*y^{index // 1000}" for index in range(count))


def product(random: Random, degree: int) -> Job:
    return Ruffini(
        "use GF(2^60 - 93)\n" + dense(random, "f", degree) + dense(random, "g", degree), "r = f*g", "degree(r)"
    )


def gcd(random: Random, degree: int) -> Job:
    parts = "".join(dense(random, name, degree // 2) for name in "fgh")
    return Ruffini(f"use GF(2^60 - 93)\n{parts}f = f*h\ng = g*h", "r = gcd(f, g)", "degree(r)")


def parsing(random: Random, count: int) -> Job:
    return whole_run(f"f = {typed_terms(random, count)}\nprint(degree(f))\n")


def printing(random: Random, count: int) -> Job:
    return Ruffini(f"f = {typed_terms(random, count)}", "print(f)", "degree(f)")


for job, size, summary in [
    (product, 1_000_000, "Product modulo a 60-bit prime, degree"),
    (gcd, 200_000, "Gcd modulo a 60-bit prime, degree"),
    (parsing, 200_000, "A whole run that reads a sum, terms:"),
    (printing, 200_000, "Printing a sum, terms:"),
]:

    def build(random: Random, job: Callable[[Random, int], Job] = job, size: int = size) -> Jobs:
        return {"ruffini": job(random, size), "a tenth": job(random, size // 10)}

    add("scaling", f"scale-{job.__name__}", f"{summary} {size:,} against {size // 10:,}", build)


def school_work(random: Random) -> list[str]:
    """Twenty lines: an expression, three equations, an inequality, a congruence and a system. One has a slip."""
    a, b, c = random.sample(range(2, 30), 3)
    return [
        *(
            f"(x + {a})^2 - (x - {b})",
            f"= x^2 + {2 * a}x + {a * a} - x - {b}",
            f"= x^2 + {2 * a - 1}x + {a * a - b}",
            "---",
        ),
        *(f"x^2 - {a + b}x + {a * b} = 0", f"(x - {a})(x - {b}) = 0", f"x = {a} or x = {b}", "---"),
        *(f"sqrt(x + {a * a - a}) = x", f"=> x + {a * a - a} = x^2", f"x = {a} or x = {1 - a}", f"x = {a}", "---"),
        *(f"{a}/x + {b} = {c}", f"x = {a}/({c} - {b})", "---"),
        *(f"x^2 < {c * c}", f"-{c} < x < {c}", "---"),
        *(f"{a}x ≡ {a * b} (mod {31 * a})", f"x ≡ {b} (mod 31)", f"x = {b} + 31k", "---"),
        *(f"x + y = {a + b} and x - y = {a - b}", f"2x = {2 * a} and y = {a + b} - x", f"x = {a} and y = {b}", "---"),
    ]


@workload("language")
def check_lines(random: Random) -> Jobs:
    """A whole run that checks 1,000 lines of school algebra, 50 of them wrong"""
    lines = "\n".join(line for _ in range(50) for line in school_work(random))
    source = f"check {{\n{lines}\n}}\n"
    ours = Process(whole_run(source).command, source, lambda output: f"{output.count('wrong')} wrong")
    return {"ruffini": ours, "the budget": Budget(1, "50 wrong")}

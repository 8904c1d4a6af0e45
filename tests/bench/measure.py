"""Runs commands under GNU time, and prints the rows of the table."""
import csv
import subprocess
import tempfile
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

SHORT_SECONDS = 2
SHORT_RUNS = 3


@dataclass
class Run:
    seconds: float
    megabytes: float  # of the largest process
    finished: bool
    output: Path


def run(pipeline: str, output: Path, limit: int = 600) -> Run:
    """Wall time of a shell pipeline. One that fails, other than by the limit, ends the benchmark."""
    with tempfile.NamedTemporaryFile("r") as memory, output.open("w") as out:
        timed = ["time", "-o", memory.name, "-f", "%M", "timeout", str(limit)]
        start = time.monotonic()
        done = subprocess.run(
            [*timed, "bash", "-o", "pipefail", "-c", pipeline],
            stdin=subprocess.DEVNULL, stdout=out, stderr=subprocess.PIPE, text=True, check=False,
        )
        seconds = time.monotonic() - start
        if done.returncode not in (0, 124):
            raise SystemExit(f"{pipeline}: exit status {done.returncode}\n{done.stderr}")
        return Run(seconds, int(memory.read().split()[-1]) / 1024, done.returncode == 0, output)


def median_run(pipeline: str, output: Path, limit: int = 600) -> Run:
    """Short runs vary the most, so those are repeated."""
    runs = [run(pipeline, output, limit)]
    if runs[0].finished and runs[0].seconds < SHORT_SECONDS:
        runs += [run(pipeline, output) for _ in range(SHORT_RUNS - 1)]
    return sorted(runs, key=lambda one: one.seconds)[len(runs) // 2]


def read_report(report: Path) -> list[dict[str, str]]:
    with report.open() as rows:
        return list(csv.DictReader(rows))


def verify(document: Path) -> list[dict[str, str]]:
    return read_report(run(f"cp-verify --csv {document}", document.with_suffix(".report")).output)


def quality(report: list[dict[str, str]]) -> str:
    """What cp-verify found, in a few words."""
    if len(report) > 1:
        return f"{len(report)} verified"
    row = report[0]
    if row["transversal"] and row["packing"] == "0":
        return f"transversal {row['transversal_cost']}, at least {row['transversal_bound']}"
    if row["packing"] not in ("", "0"):
        return row["packing"] + (f" of {row['upper_bound']}" if row["upper_bound"] else "")
    lower, upper = Fraction(row["fractional"]), Fraction(row["prices"])
    gap = f"gap {float(1 - lower / upper):.1e}" if lower < upper else "exact"
    return f"{float(lower):.4f}, {gap}"


def print_row(instance: str, solver: str, *cells: str) -> None:
    print(f"{instance:<44} {solver:<22} {cells[0]:>8} {cells[1]:>6}  {cells[2]}", flush=True)


def report(instance: str, solver: str, result: Run, outcome: str) -> None:
    if result.finished:
        print_row(instance, solver, f"{result.seconds:.2f}", f"{result.megabytes:.0f}", outcome)
    else:
        print_row(instance, solver, f">{result.seconds:.0f}", "", "unfinished")

"""The general solvers. Each gets the final columns of cp-lp, as an MPS file of the negated value."""
import re
from pathlib import Path

from measure import median_run, report

NUMBER = r"(\d[\d.e+]*)"
HIGHS = f"node {Path(__file__).with_name('highs.cjs')}"
PEERS = {
    "Clp dual": ("clp {mps} -dualsimplex", r"Optimal objective -?" + NUMBER),
    "Clp barrier": ("clp {mps} -barrier", r"Optimal objective -?" + NUMBER),
    "Clp barrier only": ("clp {mps} -crossover off -barrier", r"objective (?:value )?-?" + NUMBER),
    "HiGHS interior only": (HIGHS + " {mps} ipm", r"value " + NUMBER),
    "HiGHS PDLP": (HIGHS + " {mps} pdlp", r"value " + NUMBER),
    "glpsol --xcheck": ("glpsol --freemps {mps} --xcheck", r"objval = +-?" + NUMBER),
    "esolver": ("esolver {mps} 2>&1", r"(Solved Exactly)"),
    "CBC": ("cbc {mps} -timeMode elapsed -sec {limit} -solve", r"Objective value: +-?" + NUMBER),
    "HiGHS MIP": (HIGHS + " {mps} choose {limit}", r"value " + NUMBER),
}


def run_peer(instance: str, name: str, mps: Path, limit: int) -> None:
    """The MIP solvers watch the limit themselves, and get as long again to write their best."""
    command, pattern = PEERS[name]
    grace = 2 if "{limit}" in command else 1
    result = median_run(command.format(mps=mps, limit=limit), mps.with_suffix(".log"), grace * limit)
    found = re.findall(pattern, result.output.read_text())
    solving = re.search(r"^seconds (\d+\.\d\d)", result.output.read_text(), re.MULTILINE)
    if solving and result.finished:  # HiGHS is not charged for starting Node.js, or for reading
        result.seconds = float(solving[1])
    report(instance, name, result, found[-1][:14].lower() if found else "no solution")


def with_integer_columns(mps: Path) -> Path:
    marker = "    MARKER    'MARKER'                 '{}'\n"
    text = mps.read_text().replace("COLUMNS\n", "COLUMNS\n" + marker.format("INTORG"))
    integer = mps.with_name("integer.mps")
    integer.write_text(text.replace("RHS\n", marker.format("INTEND") + "RHS\n"))
    return integer

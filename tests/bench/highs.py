"""highs.py FILE.mps [SECONDS]: SciPy's HiGHS on an LP of cp-lp; with a time limit, on the MIP."""
import sys

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, linprog, milp
from scipy.sparse import csr_matrix


def read_mps(path: str) -> tuple[np.ndarray, csr_matrix]:
    cost, rows, columns = [], [], []
    with open(path, encoding="ascii") as lines:
        for words in map(str.split, lines):
            if len(words) < 3 or not words[0][1:].isdigit():
                continue
            if words[1] == "worth":
                cost.append(float(words[2]))
            else:
                rows.append(int(words[1][1:]) - 1)
                columns.append(len(cost) - 1)
    return np.array(cost), csr_matrix((np.ones(len(rows)), (rows, columns)))


def main(path: str, seconds: str = "") -> None:
    cost, matrix = read_mps(path)
    if seconds:
        result = milp(cost, integrality=np.ones(len(cost)), bounds=Bounds(0, 1),
                      constraints=LinearConstraint(matrix, ub=1),
                      options={"time_limit": float(seconds)})
    else:
        result = linprog(cost, A_ub=matrix, b_ub=np.ones(matrix.shape[0]), method="highs-ipm")
    if result.fun is not None:
        print(f"value {abs(result.fun):.10g}")


main(*sys.argv[1:])

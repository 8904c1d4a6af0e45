#!/usr/bin/env python3
"""Seeded graphs for the benchmarks: generate.py KIND VERTICES [SEED], on standard output."""
import sys

import numpy as np
from numpy.random import Generator
from scipy.spatial import Delaunay


def delaunay(n: int, rng: Generator) -> np.ndarray:
    """Random points, so the numbering has no locality to offer."""
    triangles = Delaunay(rng.random((n, 2))).simplices.astype(np.int64)
    sides = np.sort(np.vstack([triangles[:, [0, 1]], triangles[:, [1, 2]], triangles[:, [2, 0]]]))
    keys = np.unique(sides[:, 0] * n + sides[:, 1])
    return np.column_stack([keys // n, keys % n])


def sparse(n: int, rng: Generator) -> np.ndarray:
    edges = delaunay(n, rng)
    return edges[rng.random(len(edges)) >= 0.4]


def directed(n: int, rng: Generator) -> np.ndarray:
    edges = delaunay(n, rng)
    return np.where(rng.random((len(edges), 1)) < 0.5, edges, edges[:, ::-1])


def demands(n: int, rng: Generator) -> np.ndarray:
    """A triangulation in which an eighth of the edges are demands, of weight 1 to 9."""
    edges = delaunay(n, rng)
    weights = rng.integers(1, 10, len(edges)) * (rng.random(len(edges)) < 0.125)
    return np.column_stack([edges, weights])


def grid(n: int, rng: Generator) -> np.ndarray:
    """A square grid, with a random nested set of demands between the vertices of its rim."""
    side = round(n**0.5)
    v = np.arange(side * side).reshape(side, side)
    rows = [(a, b, 0) for a, b in zip(v[:, :-1].flat, v[:, 1:].flat)]
    rows += [(a, b, 0) for a, b in zip(v[:-1].flat, v[1:].flat)]
    waiting = []
    for vertex in [*v[0, :-1], *v[:-1, -1], *v[-1, :0:-1], *v[:0:-1, 0]]:
        if waiting and rng.random() < 0.5:
            rows.append((waiting.pop(), vertex, rng.integers(1, 10)))
        else:
            waiting.append(vertex)
    return np.array(rows)


def rings(n: int, _: Generator) -> np.ndarray:
    """Pentagons, each inside the one before and joined to it at every corner."""
    v = np.arange(n // 5 * 5).reshape(-1, 5)
    return np.array([*zip(v.flat, np.roll(v, -1, 1).flat), *zip(v[:-1].flat, v[1:].flat)])


def write_torus(n: int) -> None:
    """An OFF mesh of squares. Only the cycles that go round the odd way are odd."""
    width = round(n**0.5) | 1
    height = n // width // 2 * 2
    print(f"OFF\n{width * height} {width * height} 0")
    v = np.arange(width * height).reshape(height, width)
    print("".join(f"{i % width} {i // width} 0\n" for i in v.flat), end="")
    corners = [v, np.roll(v, -1, 1), np.roll(v, (-1, -1), (0, 1)), np.roll(v, -1, 0)]
    print("\n".join("4 %d %d %d %d" % square for square in zip(*(c.flat for c in corners))))


def main(kind: str, vertices: str, seed: str = "1") -> None:
    if kind == "torus":
        write_torus(int(vertices))
        return
    makers = {maker.__name__: maker for maker in (delaunay, sparse, directed, demands, grid, rings)}
    rows = makers[kind](int(vertices), np.random.default_rng(int(seed)))
    print(",".join(["source", "target", "demand"][: rows.shape[1]]))
    print("\n".join(",".join(map(str, row)) for row in rows.tolist()))


main(*sys.argv[1:])

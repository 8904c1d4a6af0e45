#!/usr/bin/env python3
"""An oracle for a family that is not built in: the cycles of least total `weight` in an
undirected graph. It is uncrossable, as `shortest` is. formats/oracle.md has the protocol."""
import heapq
import sys
from fractions import Fraction

Edge = tuple[int, int]
Cost = tuple[Fraction, int]  # the document's weight first, then the weight in the question
Ring = tuple[Cost, list[int]]


def ring(edges: dict[int, Edge], cost: dict[int, Cost], first: int) -> Ring | None:
    """The cheapest cycle through one edge, by Dijkstra's algorithm."""
    goal, start = edges[first]
    queue = [(cost[first], start, [first])]
    done: set[int] = set()
    while queue:
        total, vertex, darts = heapq.heappop(queue)
        if vertex == goal:
            return total, darts
        if vertex not in done:
            done.add(vertex)
            for e, (tail, head) in edges.items():
                if e != first and vertex in (tail, head):
                    further = (total[0] + cost[e][0], total[1] + cost[e][1])
                    onward, dart = (head, e) if vertex == tail else (tail, -e)
                    heapq.heappush(queue, (further, onward, darts + [dart]))
    return None


def rings(edges: dict[int, Edge], cost: dict[int, Cost]) -> list[Ring]:
    return [found for e in edges if (found := ring(edges, cost, e))]


def main() -> None:
    edges: dict[int, Edge] = {}
    cost: dict[int, Cost] = {}
    least = Fraction(0)
    in_document = False
    for line in sys.stdin:
        keyword, *fields = line.split()
        if keyword == "cyclepack":
            edges, cost, in_document = {}, {}, True
        elif keyword == "edge":
            edges[int(fields[0])] = (int(fields[1]), int(fields[2]))
            cost[int(fields[0])] = (Fraction(1), 0)
        elif keyword == "weight" and in_document:
            cost[int(fields[0])] = (Fraction(fields[1]), 0)
        elif keyword == "end":
            in_document = False
            least = min((total[0] for total, _ in rings(edges, cost)), default=least)
            print("ready weight support", flush=True)
        elif keyword == "weight":
            found = rings(edges, {e: (cost[e][0], int(fields[e - 1])) for e in edges})
            words = ["cycle", *(f"{dart:+}" for dart in min(found)[1])] if found else ["none"]
            print(*words, flush=True)
        elif keyword == "support":
            left = {e: ends for e, ends in edges.items() if str(e) not in fields}
            on_rings = [darts[0] for total, darts in rings(left, cost) if total[0] == least]
            print("support", *on_rings, flush=True)


main()

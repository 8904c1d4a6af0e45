#!/usr/bin/env python3
"""mutate.py COUNT [SEED]: changes true certificates at random; cp-verify must agree with judge.py."""
import csv
import random
import subprocess
import sys
from collections import Counter
from fractions import Fraction

sys.dont_write_bytecode = True
from judge import FAMILIES, Document, judge  # noqa: E402

MUTANTS_OF_EACH = 25
dice = random.Random(int(sys.argv[2]) if len(sys.argv) > 2 else 1)


def certificate():
    """Of a small multigraph with loops, which need not be planar."""
    n, directed = dice.randint(2, 7), dice.random() < 0.2
    m = dice.randint(n, n + 5)
    lines = ["cyclepack 1", f"graph {'directed' if directed else 'undirected'} {n} {m}"]
    for e in range(1, m + 1):
        ends = dice.sample(range(1, n + 1), 2) if dice.random() < 0.95 else (1, 1)
        lines.append("edge %d %d %d" % (e, *ends))
        if dice.random() < 0.3:
            lines.append(f"demand {e} {dice.choice(['0', '1', '1', '2', '3/2'])}")
    problem = f"--family {dice.choice(FAMILIES[: 2 if directed else 6])} --disjoint {dice.choice(['vertex', 'edge'])}"
    pipeline = f"cp-embed --genus any | cp-lp {problem} | cp-uncross | cp-round | cp-hit"
    done = subprocess.run(pipeline, shell=True, input="\n".join([*lines, "end\n"]), text=True,
                          capture_output=True, check=True)
    return [line for line in done.stdout.splitlines() if not line.startswith("title")]


def changed_word(word, document):
    if word[0] in "+-" and word[1:].isdigit():
        return f"{dice.choice([-int(word), dice.randint(-document.m, document.m + 1)]):+d}"
    if word[0].isdigit():
        step = dice.choice([1, 1, Fraction(1, 2), Fraction(1, 10**30), Fraction(word) / 2])
        return str(Fraction(word) + dice.choice([-1, 1]) * step)
    for words in (FAMILIES, ("vertex", "edge"), ("directed", "undirected")):
        if word in words:
            return dice.choice(words)
    return word


def new_record(document):
    cycles = [cycle for dart in range(1, document.m + 1) for cycle in document.walks((dart,))]
    darts = " ".join(f"{dart:+d}" for dart in dice.choice(cycles or [(1,)]))
    number, value = dice.randint(1, document.n), dice.choice(["0", "1/10", "1/2", "1", "5"])
    return dice.choice([f"cycle {darts}", f"fraction 1/9 {darts}", f"price {number} {value}", f"hit {number}",
                        f"demand {number} {value}", f"claim gap {value}", f"claim rounded {value}",
                        "claim uncrossed", "claim transversal"])


def change_words(line, document):
    words = line.split()
    i, j = dice.randrange(len(words)), dice.randrange(len(words))
    kind = dice.randrange(6) if min(i, j) > 0 else 0
    if kind < 4:
        words[-1 - i] = changed_word(words[-1 - i], document)
    elif kind == 4:
        words[i], words[j] = words[j], words[i]
    else:
        words[i:i + 1] = [words[i]] * dice.choice([0, 2])
    return " ".join(words)


def mutate(lines, document):
    """Results are hit more often than the graph."""
    first = 1 if dice.random() < 0.4 else max(1, len(lines) - 12)
    i, j = (dice.randrange(first, len(lines) - 1) for _ in range(2))
    kind = dice.randrange(10)
    if kind < 4:
        lines[i] = change_words(lines[i], document)
    elif kind == 4:
        del lines[i]
    elif kind == 5:
        lines.insert(i, lines[i])
    elif kind == 6:
        lines[i], lines[j] = lines[j], lines[i]
    elif kind == 7:
        lines[:] = [line for line in lines if line.split()[0] != lines[i].split()[0]]
    else:
        lines.insert(-1, new_record(document))


def tangle(lines, document):
    """Another rotation and other fractions, so that the verdict hangs on the crossings."""
    kept = [line for line in lines[:-1] if line.split()[0] in ("cyclepack", "graph", "edge", "demand", "problem")]
    for vertex, darts in document.rotation.items():
        kept.append(f"rotation {vertex} " + " ".join(f"{d:+d}" for d in dice.sample(darts, len(darts))))
    members = list(document.members())
    for cycle in dice.sample(members, min(4, len(members))):
        kept.append("fraction 1/4 " + " ".join(f"{dart:+d}" for dart in cycle))
    lines[:] = [*kept, "claim uncrossed", "end"]


def agrees(done, status, figures):
    if done.returncode != status or bool(done.stderr) != (status != 0):
        return False
    if figures is None:
        return status == 0 or done.stdout == ""
    row = next(csv.DictReader(done.stdout.splitlines()))
    return (all(Fraction(row[key] or 0) == figures[key] for key in ("packing", "fractional"))
            and Fraction(row["upper_bound"] or figures["best"]) >= figures["best"]
            and (row["optimal"] == "no" or figures["packing"] == figures["best"]))


def main(count):
    statuses = Counter()
    for number in range(count):
        if number % MUTANTS_OF_EACH == 0:
            original = certificate()
            document = Document(original)
        lines = list(original)
        while lines == original:
            for _ in range(dice.choice([1, 1, 2])):
                (tangle if dice.random() < 0.1 else mutate)(lines, document)
        text = "\n".join([*lines, ""])
        done = subprocess.run(["cp-verify", "--csv"], input=text, text=True, capture_output=True)
        status, figures = judge(lines)
        if not agrees(done, status, figures):
            sys.exit(f"{text}the judge says {status}, {figures}; cp-verify says\n{done}")
        statuses[status] += 1
    print(f"{count} mutants: {statuses[0]} true, {statuses[1]} false, {statuses[2]} malformed")


main(int(sys.argv[1]))

"""What a document's exit status must be, straight from formats/document.md, by brute force.
It shares no code with cyclepack, and knows only the records that mutate.py can make."""
import itertools
import re
from fractions import Fraction

FAMILIES = ("all", "shortest", "odd", "demand", "through", "odd-demand")
FIELDS = {
    "edge": "EVV", "demand": "EQ", "genus": "N", "rotation": "V*", "fraction": "P*", "price": "RQ",
    "cycle": "*", "hit": "R", "claim gap": "Q", "claim rounded": "Q", "claim uncrossed": "",
    "claim transversal": "",
}


class Verdict(Exception):
    pass


def well_formed(condition):
    if not condition:
        raise Verdict(2)


def true(condition):
    if not condition:
        raise Verdict(1)


class Document:
    def __init__(self, lines):
        well_formed(lines[0] == "cyclepack 1" and lines[-1] == "end")
        header = re.fullmatch(r"graph (un)?directed (\d+) (\d+)", lines[1])
        well_formed(header)
        self.directed, self.n, self.m = not header[1], int(header[2]), int(header[3])
        self.family = self.mode = None
        self.records = {keyword: [] for keyword in FIELDS}
        for line in lines[2:-1]:
            self.read_record(line.split())
        for keyword in set(FIELDS) - {"fraction", "cycle"}:
            keys = [r[0] if FIELDS[keyword][:1] in ("E", "V", "R") else 0 for r in self.records[keyword]]
            well_formed(len(set(keys)) == len(keys))
        well_formed(len(self.records["edge"]) == self.m)
        self.tail = {}
        for edge, tail, head in self.records["edge"]:
            self.tail[edge], self.tail[-edge] = tail, head
        self.demand = dict(self.records["demand"])
        self.rotation = {vertex: darts for vertex, *darts in self.records["rotation"]}

    def read_record(self, words):
        if words[0] == "problem":
            well_formed(self.family is None and len(words) == 3)
            self.family, self.mode = words[1:]
            well_formed(self.family in FAMILIES[: 2 if self.directed else 6])
            well_formed(self.mode in ("vertex", "edge"))
            return
        start = 2 if words[0] == "claim" else 1
        keyword, words = " ".join(words[:start]), words[start:]
        well_formed(keyword in FIELDS)
        well_formed(self.family or keyword in ("edge", "demand", "genus", "rotation"))
        kinds = FIELDS[keyword].replace("*", "D" * (len(words) - len(FIELDS[keyword]) + 1))
        well_formed(len(kinds) == len(words))
        self.records[keyword].append([self.read_field(*pair) for pair in zip(kinds, words)])

    def read_field(self, kind, word):
        if kind in "PQ":
            well_formed(re.fullmatch(r"[-+]?\d+(/0*[1-9]\d*)?", word))
            well_formed(Fraction(word) > 0 if kind == "P" else Fraction(word) >= 0)
            return Fraction(word)
        well_formed(re.fullmatch(r"[-+]\d+" if kind == "D" else r"\d+", word))
        is_vertex = kind == "V" or (kind == "R" and self.mode == "vertex")
        most = 50000000 if kind == "N" else self.n if is_vertex else self.m
        well_formed((kind != "N") <= abs(int(word)) <= most)
        return int(word)

    def genus(self):
        """Also checks the rotation."""
        for vertex in range(1, self.n + 1):
            leaving = [dart for dart, tail in self.tail.items() if tail == vertex]
            true(sorted(self.rotation.get(vertex, [])) == sorted(leaving))
        after = {a: b for darts in self.rotation.values() for a, b in zip(darts, darts[1:] + darts)}
        faces = count_classes(self.tail, [(dart, after[-dart]) for dart in self.tail])
        vertices = set(self.tail.values())
        parts = count_classes(vertices, [(self.tail[d], self.tail[-d]) for d in self.tail])
        return (2 * parts - len(vertices) + self.m - faces) // 2

    def walks(self, path):
        """The simple cycles that go on from this path, as tuples of darts."""
        here = self.tail[-path[-1]]
        if here == self.tail[path[0]]:
            yield path
        elif all(self.tail[dart] != here for dart in path):
            for dart, tail in self.tail.items():
                if tail == here and dart != -path[-1] and (dart > 0 or not self.directed):
                    yield from self.walks((*path, dart))

    def members(self):
        """Each cycle of the family, in every spelling, with its worth."""
        starts = [dart for dart in self.tail if dart > 0 or not self.directed]
        cycles = [cycle for dart in starts for cycle in self.walks((dart,))]
        girth = min(map(len, cycles), default=0)
        worth = {}
        for cycle in cycles:
            demands = [self.demand[abs(dart)] for dart in cycle if abs(dart) in self.demand]
            tests = (True, len(cycle) == girth, len(cycle) % 2, len(demands) == 1, demands, len(demands) % 2)
            if tests[FAMILIES.index(self.family)]:
                worth[cycle] = demands[0] if self.family == "demand" else 1
        return worth

    def resources(self, cycle):
        return frozenset(self.tail[dart] if self.mode == "vertex" else abs(dart) for dart in cycle)

    def crossings(self, a, b):
        """The fewest, over all ways to draw the shared edges side by side."""
        shared = {abs(dart) for dart in a} & {abs(dart) for dart in b}
        corners = [{self.tail[d]: (-before, d) for before, d in zip(c[-1:] + c, c)} for c in (a, b)]

        def crosses(vertex, side):
            def place(dart, sign):
                return self.rotation[vertex].index(dart) + sign * side.get(abs(dart), 0) * dart / abs(dart)

            low, high = sorted(place(dart, 1) for dart in corners[0][vertex])
            return sum(low < place(dart, -1) < high for dart in corners[1][vertex]) == 1

        return min(sum(crosses(v, dict(zip(shared, sides))) for v in corners[0].keys() & corners[1].keys())
                   for sides in itertools.product((-0.25, 0.25), repeat=len(shared)))


def count_classes(items, pairs):
    label = {item: item for item in items}
    for a, b in pairs:
        label = {item: label[a] if own == label[b] else own for item, own in label.items()}
    return len(set(label.values()))


def packed_worth(document, worth, packing):
    load = {}
    for value, cycle in packing:
        true(cycle in worth)
        for resource in document.resources(cycle):
            load[resource] = load.get(resource, 0) + value
    true(all(own <= 1 for own in load.values()))
    return sum(value * worth[cycle] for value, cycle in packing)


def best_packing(items):
    return max((worth + best_packing([item for item in items[i + 1:] if not item[0] & resources])
                for i, (resources, worth) in enumerate(items)), default=0)


def check_results(document, embedded):
    records, worth = document.records, document.members()
    fractions = [(value, tuple(darts)) for value, *darts in records["fraction"]]
    fractional = packed_worth(document, worth, fractions)
    packing = packed_worth(document, worth, [(1, tuple(darts)) for darts in records["cycle"]])
    items = {(document.resources(cycle), own) for cycle, own in worth.items()}
    price, hits = dict(records["price"]), {hit for hit, in records["hit"]}
    if price or records["claim gap"]:
        true(all(sum(price.get(r, 0) for r in resources) >= own for resources, own in items))
    if hits or records["claim transversal"]:
        true(all(resources & hits for resources, _ in items))
    for gap, in records["claim gap"]:
        true((1 - gap) * sum(price.values()) <= fractional)
    for factor, in records["claim rounded"]:
        true(factor * packing >= fractional)
    if records["claim uncrossed"]:
        true(embedded)
        true(all(document.crossings(a, b) <= 1 for (_, a), (_, b) in itertools.combinations(fractions, 2)))
    return {"packing": packing, "fractional": fractional, "best": best_packing(list(items))}


def judge(lines):
    """The exit status, and the figures of a document that holds."""
    try:
        document = Document(lines)
        embedded = bool(document.records["genus"] or document.rotation)
        genus = document.genus() if embedded else 0
        true(all(stated == genus for stated, in document.records["genus"]))
        return 0, check_results(document, embedded) if document.family else None
    except Verdict as verdict:
        return verdict.args[0], None

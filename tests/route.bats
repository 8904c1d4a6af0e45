#!/usr/bin/env bats
# Paths between pairs that are far apart.
load helpers

# The document of a board: a square grid of side $1, with pairs that can all be joined.
board() {
    grid "$1" "$1" | awk -F, -v n="$1" 'NR == 1; NR > 1 { printf "r%dc%d,r%dc%d\n", $1 / n, $1 % n, $2 / n, $2 % n }' |
        cp-embed --genus any --demands "$FIXTURES/board-$1.csv"
}

@test "the router alone comes close to brute force" { properties route 600; }
@test "and keeps all capacities" { properties route-capacities 600; }

@test "every pair of a full board is joined" {
    for case in 9:8 12:13 14:16; do
        equal "$(board "${case%:*}" | cp-improve | figures packing)" "${case#*:}"
    done
}

@test "cycles through demands are rerouted too" {
    equal "$(board 14 | cp-improve --family through | figures packing)" 16
}

@test "the paths are the same for any number of threads" {
    board 12 >in.cp
    cp-improve --threads 1 in.cp | cmp - <(cp-improve --threads 3 in.cp)
}

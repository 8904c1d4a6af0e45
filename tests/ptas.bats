#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats sets $stderr
load helpers

# $1 nested rings of $2 vertices. Each shares a vertex with the next; the rotation makes them nest.
touching_rings() {
    awk -v rings="$1" -v size="$2" 'BEGIN {
        print "cyclepack 1\ngraph undirected", rings * (size - 1) + 1, rings * size
        for (r = 0; r < rings; r++) {
            v = r * (size - 1) + 1; e = r * size
            for (i = 1; i <= size; i++) print "edge", e + i, v + i - 1, i < size ? v + i : v
            print "rotation", v, (r ? "-" e - 1 " " : "") "-" e + size, "+" e + 1 (r ? " +" e : "")
            for (i = 1; i < size - 1; i++) print "rotation", v + i, "-" e + i, "+" e + i + 1
        }
        print "rotation", v + size - 1, "-" e + size - 1, "+" e + size "\nend"
    }'
}

@test "the ratio holds against brute force" { properties ptas 4800; }
@test "the dynamic program is optimal" { properties strips 3000; }
@test "all face-minimal cycles are found as edges go" { properties face-minimal 4800; }

@test "prices pass through, and a replaced packing loses its claim" {
    cp-embed "$EXAMPLES/us-states.csv" | solve | cp-ptas >out.cp
    equal "$(grep ^claim out.cp | xargs)" 'claim gap 0 claim uncrossed'
    equal "$(reported 'upper bound' <out.cp)" 13
}

@test "the trace shows rounds, shifts and strips, and k is 1 + ceil(1 / epsilon)" {
    cp-embed "$EXAMPLES/us-states.csv" | cp-ptas --disjoint edge --epsilon 0.3 --trace 2>trace | cp-verify --quiet
    grep -E 'round 1: [0-9]+ face-minimal cycles, k = 5' trace
    grep -E 'strip of levels .* width [0-9]+, [0-9]+ states' trace
    grep 'shift 4' trace
}

@test "nested rings are peeled round by round" {
    touching_rings 3001 4 >in.cp
    equal "$(cp-ptas --trace in.cp 2>trace | reported packing)" 1501
    [ "$(grep -c round trace)" -gt 700 ]
    equal "$(cp-ptas --disjoint edge in.cp | reported packing)" 3001
}

@test "the girth stays that of the whole graph" {
    equal "$(graph 'a-b b-c c-a c-p p-q q-r r-s s-p' | cp-ptas --family shortest | reported packing)" 1
}

@test "a strip that is too wide is an error that names an epsilon that fits" {
    grid 24 24 3 | cp-embed --disjoint edge >in.cp
    refused 3 'too wide for memory at epsilon 1/100' cp-ptas --epsilon 1/100 --states 20 in.cp
    cp-ptas --epsilon "$(sed -E 's/.*--epsilon (.*) fits/\1/' <<<"$stderr")" --states 20 in.cp | cp-verify --quiet
}

@test "weights get a note, and other surfaces a refusal" {
    graph 'a-b a=b:2 a=b:3' | cp-ptas 2>note | cp-verify --quiet
    contains "$(cat note)" 'unequal weights'
    graph "$K4" | sed '/^genus/d; s/^\(rotation 1\) \(..\) \(..\)/\1 \3 \2/' >torus.cp
    refused 2 'use cp-lp | cp-uncross | cp-round' cp-ptas torus.cp
    refused 2 'must be positive' cp-ptas --epsilon 0 torus.cp
}

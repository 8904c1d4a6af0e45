#!/usr/bin/env bats
# cp-uncross and cp-round on packings that a user typed.
load helpers

# K4 with the given records.
typed() {
    graph "$K4" | sed '$d'
    printf '%s\n' "$@" end
}

@test "crossing input is refused, and cp-uncross mends it" {
    typed 'problem all vertex' 'fraction 0.5 +1 +4 +6 -3' 'fraction 1/3 +1 +5 -6 -2' >in.cp
    refused 2 'in.cp:20: this cycle crosses the one in line 19; put cp-uncross' cp-round in.cp
    cp-uncross in.cp | cp-round >out.cp
    equal "$(reported 'fractional value' <out.cp)" 5/6
    grep -x 'claim uncrossed' out.cp
}

@test "an infeasible or foreign packing is refused" {
    typed 'problem all vertex' 'fraction 1 +1 +4 -2' 'fraction 1/9 +1 +5 -3' >over.cp
    typed 'problem odd vertex' 'fraction 1 +1 +4 +6 -3' >even.cp
    typed >none.cp
    for filter in cp-uncross cp-round; do
        refused 2 'over.cp:20: the packing is not feasible' $filter over.cp
        refused 2 "even.cp:19: +1 +4 +6 -3 is not a cycle of the family 'odd'" $filter even.cp
        refused 2 'put cp-lp before' $filter none.cp
    done
}

@test "a planar digraph loses nothing, arc-disjoint" {
    grid 14 14 9 | awk -F, 'NR > 1 && NR * NR % 7 < 3 { $0 = $2 "," $1 } 1' | cp-embed --directed >in.cp
    solve --disjoint edge in.cp >exact.cp
    grep -x 'claim rounded 1' exact.cp
    equal "$(reported packing <exact.cp)" "$(reported 'sum of prices' <exact.cp)"
    equal "$(solve --disjoint edge --gap 1/1000 in.cp | reported packing)" "$(reported packing <exact.cp)"
}

@test "the trace shows the steps and changes nothing" {
    cp-embed "$EXAMPLES/us-states.csv" | cp-lp --disjoint edge | cp-uncross >in.cp
    cp-round --trace in.cp 2>trace >traced.cp
    cp-round in.cp | cmp - traced.cp
    grep -q 'step 1: cycle .*witness W .*mass removed' trace
    grep -q 'chain LP' trace
    grep -q 'colour 4' trace
}

@test "weights decide between rival demands" {
    graph 'a-b b-c a=b:2 b=c:2 a=c:5' >in.cp
    equal "$(solve --disjoint edge in.cp | reported packing)" 5
    equal "$(solve in.cp | reported packing)" 5
}

#!/usr/bin/env bats
# shellcheck disable=SC2154,SC2016 # bats sets $stderr; the oracles' variables are their own
# Families that users define.
load helpers

# The built-in family $1 as an oracle that offers only the words $2.
offering() {
    echo "cp-oracle --serve --family $1 | sed -u 's/^ready.*/ready $2/'"
}

# An oracle that gives the answer $1 to every question.
answering() {
    echo 'sed -nu "/^end/q"; echo ready weight support; while read -r line; do echo "'"$1"'"; done'
}

@test "served families have the LP values of the built-in ones" {
    grid 6 6 11 | awk 'NR == 1 { print $0 ",demand"; next } { print $0 "," (NR % 7 ? "" : NR % 5 + 1) }' | cp-embed >in.cp
    for family in all shortest odd demand through odd-demand; do
        for mode in vertex edge; do
            oracle="cp-oracle --serve --family $family"
            cp-lp --oracle "$oracle" --disjoint $mode in.cp | cp-uncross --oracle "$oracle" | cp-round --oracle "$oracle" >out.cp
            equal "$(cp-verify --oracle "$oracle" out.cp | grep value)" "$(cp-lp --family $family --disjoint $mode in.cp | cp-verify | grep value)"
        done
    done
}

@test "a weight oracle is enough for the LP pipeline, and a support oracle for cp-ptas" {
    cp-embed "$EXAMPLES/us-states.csv" >in.cp
    oracle=$(offering odd weight)
    cp-lp --oracle "$oracle" in.cp | cp-uncross --oracle "$oracle" | cp-round --oracle "$oracle" >out.cp
    contains "$(cp-verify --oracle "$oracle" out.cp)" 137/10
    refused 2 "does not answer 'support'" cp-ptas --oracle "$oracle" in.cp
    oracle=$(offering odd support)
    cp-ptas --oracle "$oracle" in.cp >packed.cp
    equal "$(grep '^cycle ' packed.cp)" "$(cp-ptas --family odd in.cp | grep '^cycle ')"
    cp-verify --oracle "$oracle" packed.cp
    refused 2 "does not answer 'weight'" cp-verify --oracle "$oracle" out.cp
}

@test "the oracle is started once for a stream" {
    { graph "$K4" && graph 'a>b b>a'; } >in.cp
    cp-lp --oracle 'echo started >>log; exec cp-oracle --serve' in.cp >out.cp
    equal "$(cat log)" started
    equal "$(cp-verify --oracle 'cp-oracle --serve' out.cp | grep -c ^verified)" 2
}

@test "cp-verify says what rests on the oracle, and uses it" {
    graph "$K4" | cp-lp --oracle 'cp-oracle --serve' >out.cp
    grep -x 'problem user vertex' out.cp
    run -1 grep serve out.cp
    contains "$(cp-verify --oracle 'cp-oracle --serve' out.cp)" "on the oracle's word: the cycles belong to the family; the prices are feasible"
    refused 2 'give its program with --oracle' cp-verify out.cp
    refused 2 'give its program with --oracle' cp-uncross out.cp
    refused 1 'the oracle denies it' cp-verify --oracle 'cp-oracle --serve --family through' out.cp
    refused 2 "about 'user'" cp-verify --oracle 'cp-oracle --serve --family demand' out.cp
    sed 's|^price 1 .*|price 1 1/4|' out.cp >cheap.cp
    refused 1 'not dual feasible' cp-verify --oracle 'cp-oracle --serve' cheap.cp
    sed 's/^end/hit 1\nend/' out.cp >missed.cp
    refused 1 'no hit record meets' cp-verify --oracle 'cp-oracle --serve' missed.cp
    refused 2 'both choose the family' cp-lp --family odd --oracle true out.cp
}

@test "an oracle that dies, hangs or talks nonsense" {
    graph "$K4" >in.cp
    refused 2 'ended before it answered (status 7)' cp-lp --oracle 'exit 7' in.cp
    refused 2 '(status 127)' cp-lp --oracle no-such-program in.cp
    refused 3 'no answer within 0.2 s' cp-lp --oracle 'sleep 1000' --oracle-timeout 0.2 in.cp
    grid 100 100 | cp-embed >large.cp
    refused 3 'no answer within' cp-lp --oracle 'sleep 1000' --oracle-timeout 0.2 large.cp
    refused 2 "with 'y', not 'ready'" cp-lp --oracle yes in.cp
    refused 2 'offers neither' cp-lp --oracle 'yes ready' in.cp
    refused 2 "answered 'support' with 'perhaps'" cp-lp --oracle "$(answering perhaps)" in.cp
    refused 2 'not one of the remaining edges' cp-ptas --oracle "$(answering 'support 1 2 3 4 5 6')" in.cp
    refused 2 "'+1 +2', which is no cycle" cp-oracle --oracle "$(answering 'cycle +1 +2')" in.cp
    refused 2 "'+9' is not a dart" cp-oracle --oracle "$(answering 'cycle +9')" in.cp
}

@test "even cycles are reported as not uncrossable, with two cycles" {
    oracle="python3 $FIXTURES/even-cycles.py"
    graph "$K4" | cp-lp --disjoint edge --oracle "$oracle" >in.cp
    for filter in cp-uncross cp-ptas; do
        refused 2 'the family is not uncrossable' $filter --oracle "$oracle" in.cp
        equal "$(grep -cE '^ ( [-+][1-6]){4} \([1-4]( - [1-4]){4}\)$' <<<"$stderr")" 2
    done
}

@test "the example oracle agrees with the family shortest when all weights are 1" {
    oracle="python3 $EXAMPLES/lightest-rings.py"
    grid 4 3 5 | cp-embed >in.cp
    cp-lp --oracle "$oracle" in.cp | cp-ptas --oracle "$oracle" >out.cp
    equal "$(cp-verify --oracle "$oracle" out.cp | grep -E '^(pack|frac)')" "$(cp-lp --family shortest in.cp | cp-ptas | cp-verify | grep -E '^(pack|frac)')"
}

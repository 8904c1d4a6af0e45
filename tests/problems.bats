#!/usr/bin/env bats
# Problems with costs, capacities and directed pairs, from the user's files to a verified answer.
load helpers

# A grid with a seeded capacity from 1 to $3 on each edge, times 10 to the power $4.
wide_grid() {
    grid "$1" "$1" "$2" | awk -v most="$3" -v power="${4:-0}" '
        { print $0 "," (NR == 1 ? "capacity" : 1 + NR * NR * 7919 % 10007 % most "e" power) }'
}

@test "the cheapest arcs to drop" {
    for case in imports:5 imports-large:298; do
        cp-embed --directed --cost weight --disjoint edge --no-embedding "$FIXTURES/${case%:*}.csv" | cp-lp | cp-hit >out.cp
        equal "$(figures transversal_cost transversal_bound transversal_optimal directed <out.cp)" "${case#*:} ${case#*:} yes yes"
    done
}

@test "the cheapest feedback vertex set" {
    cp-embed --vertices "$FIXTURES/hub-costs.csv" --cost cost "$FIXTURES/hub.csv" | cp-lp | cp-hit >out.cp
    equal "$(cp-show out.cp | awk '/^hit/ { printf "%s", $2 }')" ac
    equal "$(figures transversal_cost transversal_optimal <out.cp)" '2 yes'
}

@test "paths that share only terminals" {
    cp-embed --demands "$FIXTURES/fan-pairs.csv" --shared-terminals --genus any "$FIXTURES/grid-5.csv" | solve | cp-improve >out.cp
    equal "$(figures packing optimal <out.cp)" '3 yes'
}

@test "a multicut takes edges of the network" {
    cp-embed --demands "$FIXTURES/three-terminals.csv" --multicut --disjoint edge --no-embedding "$FIXTURES/grid-5.csv" |
        cp-hit 2>note | cp-prove >out.cp
    equal "$(figures transversal_cost transversal_optimal <out.cp)" '7 yes'
    equal "$(cat note)" ''
}

@test "directed pairs are solved, or refused with the pipeline that works" {
    cp-embed --directed --demands "$FIXTURES/one-way-pairs.csv" --disjoint edge "$FIXTURES/one-way.csv" | cp-lp >lp.cp
    equal "$(cp-improve lp.cp | figures packing optimal)" '1 yes'
    for filter in cp-uncross cp-round cp-ptas; do
        refused 2 'use cp-lp | cp-improve' $filter lp.cp
    done
    equal "$(graph 'a>b b>c a=c c=a' | cp-oracle --support)" 'support 1 2 3'
    equal "$(graph 'a>b b>c a=c' | cp-oracle --member '+1 +2 -3')" yes
}

@test "paths are short by weight" {
    cp-embed --demands "$FIXTURES/lengths-pairs.csv" --disjoint edge "$FIXTURES/lengths.csv" | solve | cp-improve >out.cp
    equal "$(figures packing <out.cp)" 2
    contains "$(cp-show out.cp)" 'total length 8'
}

@test "the LP with capacities is optimal over all cycles" { properties lp-capacities 5400; }
@test "the first-order method with capacities certifies its gap" { properties first-order-capacities 3600; }
@test "nests come with a transversal under any capacities" { properties nests-capacities 3600; }
@test "rounding with capacities keeps the whole parts, and ends maximal" { properties round-capacities 3200; }
@test "so it does on surfaces" { properties round-surface-capacities 1600; }
@test "cp-improve with capacities agrees with brute force, and ends short" { properties improve-capacities 3600; }

@test "neither work nor output grows with the capacities" {
    for power in 0 30; do
        wide_grid 12 5 1000 $power | cp-embed --capacity capacity --disjoint edge | solve --gap 1/1000 | cp-improve | cp-hit >"$power.cp"
        awk '{ exit !($1 >= 0.99 * $2) }' < <(figures packing upper_bound <"$power.cp")
    done
    [ "$(wc -l <30.cp)" -lt $((2 * $(wc -l <0.cp))) ]
    grep -q '^copies [0-9]\{30,\} ' 30.cp
}

@test "cp-improve finds the bulk of large capacities without an LP before it" {
    wide_grid 30 5 1000 | cp-embed --capacity capacity --disjoint edge | cp-improve | cp-lp --gap 1/1000 >out.cp
    awk '{ exit !($1 >= 0.99 * $2) }' < <(figures packing upper_bound <out.cp)
}

@test "capacities that differ beyond a double get an exact optimum" {
    wide_grid 6 5 3 | awk -F, -v OFS=, 'NR > 1 { $3 = "100000000000000000000000000000" substr($3, 1, 1) } 1' |
        cp-embed --capacity capacity --disjoint edge | cp-lp >out.cp
    equal "$(figures fractional <out.cp)" "$(figures prices <out.cp)"
}

@test "cp-round claims the factor that it reached, or none" {
    triangle() { printf 'source,target,capacity\na,b,%s\nb,c,9\nc,a,9\nx,x,%s\n' "$@" | cp-embed --capacity capacity --disjoint edge; }
    equal "$(triangle 7/2 1 | solve | grep -E '^(claim rounded|copies)')" $'copies 3 +1 +2 +3\nclaim rounded 7/2'
    triangle 1/2 1/2 | solve 2>note >out.cp
    contains "$(cat note)" 'no factor is claimed'
    run -1 grep rounded out.cp
    { echo source,target,capacity && echo a,a,1 && seq 10 | sed 's/.*/&,&,9\/10/'; } |
        cp-embed --capacity capacity --disjoint edge | solve >out.cp
    grep -x 'claim rounded 10' out.cp
    cp-verify --quiet out.cp
}

@test "a cycle with nothing finite has no largest packing" {
    printf 'source,target,capacity\na,b,inf\nb,c,inf\nc,a,inf\n' | cp-embed --capacity capacity --disjoint edge >in.cp
    for filter in cp-lp cp-improve cp-prove; do
        refused 1 'no largest packing: nothing on the cycle' $filter in.cp
    done
    equal "$(cp-lp --disjoint vertex in.cp | figures fractional)" 1
}

@test "cp-ptas refuses capacities, and cp-hit notes costs of the other kind" {
    cp-embed --cost weight "$FIXTURES/lengths.csv" >in.cp
    refused 2 'use cp-lp | cp-uncross | cp-round' cp-ptas --disjoint edge in.cp
    contains "$(cp-hit in.cp 2>&1 >/dev/null)" '--disjoint edge uses them'
}

@test "a user's oracle gets format 1, and its family gets the capacities" {
    wide_grid 4 5 5 | cp-embed --capacity capacity --disjoint edge >in.cp
    oracle='tee seen | cp-oracle --serve --family odd'
    equal "$(cp-lp --oracle "$oracle" in.cp | cp-verify --oracle "$oracle" | grep value)" "$(cp-lp --family odd in.cp | cp-verify | grep value)"
    equal "$(grep '^c' seen | sort -u)" 'cyclepack 1'
}

@test "the exported LP has the capacities" {
    wide_grid 4 5 5 | cp-embed --capacity capacity --disjoint edge | cp-lp --write-lp out.lp >out.cp
    glpsol --lp out.lp -o solution >/dev/null
    awk -v exact="$(figures fractional <out.cp)" '/^Objective/ { split(exact "/1", q, "/"); found = ($4 - q[1] / q[2])^2 < 1e-9 }
        END { exit !found }' solution
}

@test "the checker rejects an overload, a price on inf, a hit on inf and new records in format 1" {
    printf 'source,target,capacity\na,b,2\nb,a,inf\n' | cp-embed --multi --capacity capacity --disjoint edge | solve | cp-hit >in.cp
    refused 1 'to 3, more than 2' cp-verify <(sed 's/^copies 2/copies 3/' in.cp)
    refused 1 'vertex 1 (a) to 2, more than 1' cp-verify <(sed '/^genus/i capacity vertex 1 1' in.cp)
    refused 1 'unlimited' cp-verify <(sed 's/^price 1/price 2/' in.cp)
    refused 1 'unlimited' cp-verify <(sed '/^price/a toll 1 1' in.cp)
    refused 2 "a second 'rotation 1'" cp-verify <(sed -e '/^price/a toll 1 1' -e '/^rotation 1 /p' in.cp)
    refused 1 'may not be hit' cp-verify <(sed 's/^hit 1/hit 2/' in.cp)
    refused 2 'not a whole number' cp-verify <(sed 's/^copies 2/copies 3\/2/' in.cp)
    refused 2 "must be 'cyclepack 2'" cp-verify <(sed '1s/2/1/' in.cp)
}

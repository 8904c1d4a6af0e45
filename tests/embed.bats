#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats sets $stderr
load helpers

@test "a non-planar graph is refused with a Kuratowski subgraph in the user's names" {
    edges 'a-b a-c a-d a-e b-c b-d b-e c-d c-e d-via via-e a-a' >k5.csv
    refused 1 'k5.csv: the graph is not planar' cp-embed k5.csv
    contains "$stderr" 'subdivision of K5'
    contains "$stderr" 'd - via - e'
    edges 'gas-x gas-y gas-z water-x water-y water-z power-x power-y power-z' >k33.csv
    refused 1 'subdivision of K3,3' cp-embed k33.csv
}

@test "--demands adds pairs, with or without weights and a header" {
    edges 'a-b b-c c-d' >net.csv
    printf 'source,target,weight\na,c,2.5\nb,d,\n' >named.csv
    printf 'a,c,2.5\nb,d\n' >bare.csv
    for file in named.csv bare.csv; do
        equal "$(cp-embed --demands $file net.csv | grep -E '^(demand|edge [45])' | xargs)" 'edge 4 1 3 edge 5 2 4 demand 4 5/2 demand 5 1'
    done
    printf 'a,c\nb,nowhere\n' >typo.csv
    refused 2 "typo.csv:2: the graph has no vertex 'nowhere'" cp-embed --demands typo.csv net.csv
    printf 'a,c,-1\n' >negative.csv
    refused 2 "negative.csv:1: the weight '-1' is negative" cp-embed --demands negative.csv net.csv
}

@test "--terminals asks for cycles through the listed vertices" {
    edges 'a-b b-c c-a x-y y-z z-x' >net.csv
    printf 'vertex\na\n' >list.txt
    cp-embed --terminals list.txt net.csv | solve >out.cp
    equal "$(grep -E '^(demand|problem|cycle) ' out.cp | xargs)" 'demand 1 1 demand 3 1 problem through vertex cycle +1 +2 +3'
    echo q >list.txt
    refused 2 "list.txt:1: the graph has no vertex 'q'" cp-embed --terminals list.txt net.csv
}

@test "the demand column takes weights, yes and no" {
    printf 'source,target,demand\na,b,\na,b,0\na,b,no\na,b,YES\na,b,2/3\n' >in.csv
    equal "$(cp-embed --multi in.csv | grep ^demand | xargs)" 'demand 4 1 demand 5 2/3'
}

@test "a broken row is refused with its line" {
    printf 'source,target\na,b\nc\n' >short.csv
    refused 2 'short.csv:3: the row has no target' cp-embed short.csv
    printf 'source,target\na,b\nBay, East,c\n' >long.csv
    refused 2 'long.csv:3: the row has 3 cells' cp-embed long.csv
    printf 'source,target\na,b\n"c,d\ne,f\n' >quote.csv
    refused 2 'quote.csv:3: a quotation mark' cp-embed quote.csv
    printf 'source,target,demand\na,b,maybe\n' >word.csv
    refused 2 "word.csv:2: the demand 'maybe' is not a number" cp-embed word.csv
    refused 2 'missing.csv: cannot open' cp-embed missing.csv
}

@test "awkward names survive every filter" {
    printf 'source,target\n"two\nlines"," pad "\n" pad ",back\\slash\nback\\slash,"two\nlines"\n' >in.csv
    cp-embed in.csv | solve | cp-embed | grep ^vertex >names
    printf '%s\n' 'vertex 1 two\nlines' 'vertex 2 \x20pad\x20' 'vertex 3 back\\slash' | cmp - names
}

@test "every filter has --help and --version, and refuses bad usage" {
    for source in "$ROOT"/bin/cp-*.c; do
        filter=$(basename "$source" .c)
        contains "$($filter --help)" "Usage: $filter"
        contains "$($filter --version)" "$filter (cyclepack) "
        refused 2 "unknown option '--nonsense'" "$filter" --nonsense
    done
    refused 2 'choose from all, shortest' cp-lp --family even
    refused 2 'is negative' cp-lp --gap=-1
    refused 2 'needs a value' cp-lp --gap
}

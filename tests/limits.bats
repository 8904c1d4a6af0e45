#!/usr/bin/env bats
# The limits that cyclepack(7) states, and counts that a file does not back up.
load helpers

# Within 100 MB. The timeout only turns a hang into a failure.
confined() {
    [ -n "${SANITIZED-}" ] || ulimit -v 100000
    timeout 60 "$@"
}

# Each line of standard input is a file's ending, and its content for printf.
all_refused() {
    while read -r ending content; do
        # shellcheck disable=SC2059 # the content has escapes
        printf "$content" >"file.$ending"
        echo "$content"
        refused 2 "$1" confined cp-embed "file.$ending"
    done
}

@test "too many vertices or edges are refused, with the limit" {
    all_refused 50000000 <<'END'
cp cyclepack 1\ngraph undirected 50000001 0\nend\n
cp cyclepack 1\ngraph undirected 1 4294967297\nend\n
cp cyclepack 1\ngraph undirected 18446744073709551617 0\nend\n
col p edge 50000001 0\n
col p edge 2 4294967297\ne 1 2\n
mtx %%%%MatrixMarket matrix coordinate pattern symmetric\n4294967298 4294967298 1\n2 1\n
off OFF\n4294967299 1 0\n
s6 :~~~~~~~~\n
g6 ~~~~~~~~\n
END
}

@test "counts that the file does not back up cost no memory" {
    all_refused file. <<'END'
cp cyclepack 1\ngraph undirected 50000000 50000000\nedge 50000000 1 2\nend\n
cp cyclepack 1\ngraph undirected 50000000 0\nvertex 50000000 a\n
col p edge 50000000 50000000\ne 1 2\n
mtx %%%%MatrixMarket matrix coordinate pattern symmetric\n50000000 50000000 50000000\n2 1\n
off OFF\n50000000 50000000 0\n0 0 0\n
obj v 0 0 0\nf 1 2 50000000\n
g6 ~~?A????\n
d6 &~~?A????\n
plc >>planar_code le<<\0\377\377\1\0
pace 50000000 50000000 0\n2\n
END
}

@test "a number may have 100000 digits and the exponent 1000, and no more" {
    local digits
    digits=$(printf '7%099999d' 0)
    for good in "$digits" "1/$digits" 1e1000 1e-1000; do
        graph "a-b" | sed '$d' | cat - <(printf 'demand 1 %s\nend\n' "$good") | cp-lp | cp-verify --quiet
    done
    for bad in "${digits}0" "1/${digits}0" 1e1001 1e-1001 1e99999999999999999999; do
        printf 'source,target,demand\na,b,%s\n' "$bad" >bad.csv
        refused 2 bad.csv:2: confined cp-embed bad.csv
        printf 'cyclepack 1\ngraph undirected 1 1\nedge 1 1 1\ndemand 1 %s\nend\n' "$bad" >bad.cp
        refused 2 bad.cp:4: confined cp-verify bad.cp
    done
}

@test "endless zeros are refused at once" {
    refused 2 NUL confined cp-verify /dev/zero
    refused 2 NUL confined cp-embed /dev/zero
}

@test "nothing recurses along a path or a ring" {
    ulimit -s 256
    through_every_filter 30000
}

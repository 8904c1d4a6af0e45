#!/usr/bin/env bats
# What goes wrong around a filter gives its exit status and a message, and no whole document.
# shellcheck disable=SC2154 # bats sets $stderr
load helpers

FILTERS=(cp-embed cp-oracle cp-lp cp-uncross cp-round cp-ptas cp-improve cp-hit cp-verify cp-show)

# The filter $1 with the arguments that it needs besides the file $2.
call() {
    if [ "$1" = cp-oracle ]; then cp-oracle --support "$2"; else "$@"; fi
}

@test "a document that is cut at any byte is refused" {
    graph 'a-b b-c c=a:2.5' | solve | cp-hit >whole.cp
    local text filter
    text=$(<whole.cp)
    for ((length = 1; length < ${#text}; length++)); do
        filter=${FILTERS[length % ${#FILTERS[@]}]}
        for filter in cp-verify "$filter"; do
            # Too short to say that it is a document, it is for cp-embed to guess at.
            [ "$filter" != cp-embed ] || [ "$length" -gt 9 ] || continue
            printf %s "${text:0:length}" >cut.cp
            status=0
            call "$filter" cut.cp >out 2>message || status=$?
            equal "$filter at $length: $status" "$filter at $length: 2"
            [ -s message ]
            [ ! -s out ]
        done
    done
}

@test "a cut in a later document keeps the earlier ones, and still fails" {
    graph "$K4" >k4.cp
    run --separate-stderr cp-lp <(cat k4.cp && head -n -1 k4.cp)
    equal "$status" 2
    equal "$output" "$(cp-lp k4.cp)"
}

@test "a killed stage makes every later one fail" {
    grid 100 100 1 | cp-embed >grid.cp
    mkfifo pipe
    cp-lp --gap 1/10 grid.cp >pipe &
    exec 4<pipe
    head -c 1000 <&4 >start
    kill -KILL $!
    cat start - <&4 >rest
    refused 2 'cut off' cp-uncross rest
    refused 2 'no document' bash -c 'cp-uncross rest | cp-round | cp-verify'
}

@test "a full disk is status 3" {
    graph "$K4" | solve >k4.cp
    for filter in "${FILTERS[@]}"; do
        status=0
        call "$filter" k4.cp >/dev/full 2>message || status=$?
        equal "$filter $status" "$filter 3"
        contains "$(<message)" 'No space left'
    done
    ln -s /dev/full full.lp
    refused 3 'No space left' cp-lp --write-lp full.lp k4.cp
}

@test "a file that may not grow is status 3, and what was written is refused" {
    grid 30 30 >grid.csv
    refused 3 'File too large' bash -c 'ulimit -f 8; cp-embed grid.csv >part.cp'
    refused 2 'cut off' cp-verify part.cp
}

@test "a closed pipe ends a filter by SIGPIPE, without a message" {
    grid 100 100 >grid.csv
    for disposition in "''" -; do
        run --separate-stderr bash -o pipefail -c "trap $disposition PIPE; cp-embed grid.csv | head -n 1"
        equal "$status $output $stderr" '141 cyclepack 1 '
    done
}

# Raises the limit on memory until the command fits. Each run before must end in status 3.
squeeze() {
    local failures=0
    for ((megabytes = 4; megabytes < 400; megabytes += 1 + megabytes / 8)); do
        (ulimit -v $((megabytes * 1024)) && "$1" --version) &>/dev/null || continue
        status=0
        (ulimit -v $((megabytes * 1024)) && "$@") >out 2>message || status=$?
        [ "$status" -ne 0 ] || break
        equal "$* in $megabytes MB: $status" "$* in $megabytes MB: 3"
        contains "$(<message)" 'out of memory'
        [ "$(tail -n 1 out)" != end ]
        failures=$((failures + 1))
    done
    equal "$* ends in $status" "$* ends in 0"
    [ "$failures" -gt 0 ]
}

@test "memory may run out at any point" {
    needs_memory_limits
    grid 120 120 1 >grid.csv
    squeeze cp-embed grid.csv
    cp out grid.cp
    squeeze cp-ptas grid.cp
    squeeze cp-lp --gap 1/10 grid.cp
    for filter in cp-uncross cp-round cp-verify; do
        cp out before.cp
        squeeze "$filter" before.cp
    done
    cp-show --format dot grid.cp >grid.gv
    squeeze cp-embed grid.gv
}

@test "memory may run out inside GMP" {
    needs_memory_limits
    grid 10 10 | cp-embed | awk '/^end/ {
        print "problem all vertex"
        while (length(digits) < 3000) digits = digits "1234567890"
        for (v = 1; v <= 100; v++) print "price", v, digits "0" v "/" digits v "1"
    } 1' >long.cp
    squeeze cp-verify long.cp
}

@test "GLPK may run out of memory, stop, or fail numerically" {
    graph "$K4" >k4.cp
    FAULT=memory refused 3 'out of memory' faulty-lp k4.cp
    FAULT=abort refused 3 'GLPK stopped' faulty-lp k4.cp
    FAULT=floating,rational refused 3 'GLPK failed numerically' faulty-lp k4.cp
}

@test "the result stays exact when GLPK's floating point fails or is wrong" {
    cp-embed "$EXAMPLES/us-states.csv" >states.cp
    for fault in floating noise; do
        FAULT=$fault faulty-lp states.cp >out.cp
        equal "$(reported 'fractional value' <out.cp) $(reported 'sum of prices' <out.cp)" '137/10 137/10'
    done
}

@test "a locale with decimal commas changes no byte" {
    localedef -i de_DE -f UTF-8 ./de_DE.UTF-8
    printf 'graph { a [pos="0.5,1.5"]; a -- b -- c; c -- a [demand=2.5] }' >in.gv
    everything() {
        cp-embed in.gv | solve --gap 0.001 --time-limit 99.5 --write-lp out.mps | tee out.cp | cp-verify
        cp-show --format svg out.cp | cat - out.cp out.mps
    }
    LC_ALL=C everything >plain
    equal "$(env LOCPATH="$PWD" LC_ALL=de_DE.UTF-8 locale decimal_point)" ,
    LOCPATH=$PWD LC_ALL=de_DE.UTF-8 everything 2>/dev/null | cmp - plain
}

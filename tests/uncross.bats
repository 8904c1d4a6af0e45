#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats sets $stderr
# The two orders of cp-uncross, and the switch between them.
load helpers

# K4 with two crossing cycles, of values $1 and $2.
two_squares() {
    graph "$K4" | sed '$d'
    printf '%s\n' 'problem all vertex' "fraction $1 +1 +4 +6 -3" "fraction $2 +1 +5 -6 -2" end
}

@test "repeats of a face become one record, in its normal spelling" {
    graph "$K4" | sed '$d' >in.cp
    printf '%s\n' 'problem all vertex' 'fraction 1/4 +4 -2 +1' 'fraction 1/3 +2 -4 -1' end >>in.cp
    equal "$(cp-uncross in.cp | grep '^fraction')" 'fraction 7/12 +1 +4 -2'
}

# A 7 by 7 grid with weighted demands, the problem $1 $2, and up to 12 rectangles with 30-digit
# values. The awk condition $3 on a rectangle's number d of demands says if it is in the family.
rectangles() {
    grid 7 7 | awk 'NR == 1 { print $0 ",demand"; next } { print $0 "," (NR % 11 ? "" : NR % 5 + 1) }' >grid.csv
    cp-embed grid.csv | sed '$d'
    echo "problem $1 $2"
    awk -F, 'function draw(below) { seed = seed * 75 % 65537; return seed % below }
        function go(stride, count) {
            for (; count > 0; count--) { walk = walk " " dart[v, v + stride]; d += demand[v, v + stride]; v += stride }
        }
        NR > 1 { dart[$1, $2] = "+" NR - 1; dart[$2, $1] = "-" NR - 1; demand[$1, $2] = demand[$2, $1] = $3 != "" }
        END {
            seed = 1
            for (try = 0; try < 200 && made < 12; try++) {
                w = 2 + draw(3); h = 2 + draw(3); v = draw(7 - w) + 7 * draw(7 - h); walk = ""; d = 0
                go(1, w); go(7, h); go(-1, w); go(-7, h)
                if (!('"$3"')) continue
                for (value = "0.00"; length(value) < 32;) value = value draw(10)
                print "fraction", value walk; made++
            }
            print "end"
        }' grid.csv
}

# cp-uncross --plain makes the crossing packing in in.cp laminar, and keeps its value.
plain_keeps_the_value() {
    cp-uncross --plain --trace "$@" in.cp 2>trace >out.cp
    grep -q 'Definition 1' trace
    grep -qx 'claim uncrossed' out.cp
    cp-verify "$@" in.cp | grep '^fractional value' >before
    cp-verify "$@" out.cp | grep '^fractional value' | diff before -
}

@test "the proved order alone makes long cycles with 30-digit denominators laminar, within its bound" {
    properties heavy-plain 32
}

@test "both orders keep all capacities" { properties uncross-capacities 1600; }

@test "off the plane, the fast order drops light cycles once its patience is spent" { properties impatience 2; }

@test "--plain serves a user's family, with either oracle and with weights" {
    while read -r family problem mode lacking condition; do
        rectangles "$problem" "$mode" "$condition" >in.cp
        plain_keeps_the_value --oracle "cp-oracle --serve --family $family | sed -uE '/^ready/s/ ($lacking|member)//g'"
    done <<'END'
all user vertex weight 1
through user edge support d > 0
odd-demand user vertex weight d % 2
demand user-demand edge support d == 1
END
}

@test "--plain reports a family that is not uncrossable, with two cycles" {
    two_squares 1/2 1/2 | sed 's/^problem all/problem user/' >in.cp
    refused 2 'the family is not uncrossable' cp-uncross --plain --oracle "python3 $FIXTURES/even-cycles.py" in.cp
    equal "$(grep -cE '^ ( [-+][1-6]){4} \([1-4]( - [1-4]){4}\)$' <<<"$stderr")" 2
}

@test "the proved order inserts a cycle once for each bit of its value" {
    two_squares 5/16 3/16 >in.cp
    plain_keeps_the_value
    equal "$(grep -o 'bit .*' trace | awk '{ print $NF }' | xargs)" '1/4 1/8 1/16'
    grep 'Theorem 29: laminar after 4 insertions' trace
    two_squares 1/3 1e-300 >in.cp
    plain_keeps_the_value
    grep 'their values have 997 bits' trace
}

@test "the fast order goes first, and the proved one takes over when its steps are spent" {
    rectangles demand edge 'd == 1' >in.cp
    cp-uncross --trace in.cp 2>trace >out.cp
    grep -q 'Theorem 22, step 2: ' trace
    run -1 grep 'Theorem 29' trace
    cp-uncross --trace --steps 2 in.cp 2>trace >switched.cp
    equal "$(grep -oE 'Theorem 2[29]|gives up' trace | uniq | xargs)" 'Theorem 22 gives up Theorem 29'
    equal "$(reported 'fractional value' <switched.cp)" "$(reported 'fractional value' <in.cp)"
    plain_keeps_the_value
    run -1 grep -E 'Theorem 22|fast order' trace
}

@test "the trace changes nothing" {
    rectangles all vertex 1 >in.cp
    cp-uncross --trace in.cp 2>trace | cmp - <(cp-uncross in.cp 2>quiet)
    cp-uncross --plain --trace in.cp 2>trace | cmp - <(cp-uncross --plain in.cp 2>>quiet)
    [ ! -s quiet ]
}

@test "off the plane, --plain rounds the values and then uncrosses pairs" {
    {
        graph "$K4 1-5 2-5 3-5 4-5" --genus 1 | sed '$d'
        echo 'problem all edge'
        printf 'fraction 1/7 %s\n' '+1 +4 +6 -3' '+1 +5 -6 -2' '+2 -4 +5 -3' '+1 +4 +6 +10 -7' \
            '+2 +9 -8 +5 -3' '+7 -9 -4 +5 -3' '+2 +6 -5 +8 -7'
        echo end
    } >in.cp
    cp-uncross --plain --trace --epsilon 1/4 in.cp 2>trace >out.cp
    equal "$(grep -oE '(Lemma|Theorem) [0-9]+' trace | uniq | xargs)" 'Lemma 27 Lemma 25 Theorem 22'
    grep 'multiples of 1/32$' trace
    equal "$(reported 'fractional value' <out.cp)" 7/8
}

@test "--plain has no fast order for --steps to limit" {
    two_squares 1/2 1/2 >in.cp
    refused 2 'which --plain leaves out' cp-uncross --plain --steps 5 in.cp
}

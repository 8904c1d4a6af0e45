#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats sets $stderr
# Which rows and columns of a table cp-embed reads, and what it says about its guesses.
load helpers

# Writes the edges of the text $1 by name, with :demand and *weight, and keeps the notes in a file.
listed() {
    printf '%b' "$1" | cp-embed "${@:2}" 2>notes | awk '
        $1 == "vertex" { v = $2; sub(/^vertex [0-9]+ /, ""); name[v] = $0 }
        $1 == "edge" { m = $2; edge[m] = ($3 in name ? name[$3] : $3) "-" ($4 in name ? name[$4] : $4) }
        $1 == "demand" { edge[$2] = edge[$2] ":" $3 }
        $1 == "weight" { edge[$2] = edge[$2] "*" $3 }
        END { for (e = 1; e <= m; e++) printf "%s%s", (e > 1 ? " " : ""), edge[e] }'
}

noted() {
    contains "$(cat notes)" "$1"
}

quiet() {
    equal "$(cat notes)" ''
}

# The demand edges that the text $1 adds to a path.
pairs() {
    printf '%b' "$1" >pairs.csv
    listed 'source,target\na,b\nb,c\nc,u\nu,v\n' --demands pairs.csv | cut -d ' ' -f 5-
}

# The demand edges that the text $1, as --terminals, marks in a path.
marked() {
    printf '%b' "$1" >list.txt
    listed 'source,target\n0,1\n1,2\n2,3\n3,4\n4,5\n' --terminals list.txt | tr ' ' '\n' | sed -n 's/:1$//p' | xargs
}

@test "rows above a usual pair of names are not dropped in silence" {
    equal "$(listed 'x,x\nu,v\na,b\n')" 'x-x u-v a-b'
    noted ':2: taking this row as an edge, since edges stand above it; if it is the header, give --columns u,v'
    equal "$(listed 'x,x\nu,v\na,b\n' --columns u,v)" 'a-b'
    noted ":1: taking the row of 'x' as a title"
    equal "$(listed 'Roads, 2020\nsource,target\na,b\n')" 'a-b'
    noted ":1: taking the row of 'Roads' as a title"
    equal "$(listed 'v1,v2\nv3,v4\n')" 'v3-v4'
    noted '--no-header makes the row an edge'
    equal "$(listed 'u,v\n1,2\n')" '1-2'
    quiet
}

@test "the numbered header of pandas" {
    equal "$(listed ',0,1\n0,0,1\n1,1,2\n')" '0-1 1-2'
    equal "$(listed '0,1\na,b\nb,c\n')" 'a-b b-c'
    noted "taking '0' and '1' as the header"
    equal "$(listed '0,1\n1,2\n2,3\n')" '0-1 1-2 2-3'
    noted 'if this is the header that pandas writes'
    equal "$(listed '0 1\n1 2\n2 0\n')" '0-1 1-2 2-0'
    quiet
}

@test "of two usual pairs of names the leftmost counts" {
    equal "$(listed 'u,v,from,to\na,b,1990,1995\n')" 'a-b'
    noted "taking the columns 'u' and 'v' as the ends, not 'from' and 'to'"
    equal "$(listed 'line,bus0,bus1\nL1,a,b\nL2,b,c\n')" 'a-b b-c'
    quiet
}

@test "a first line of counts" {
    equal "$(listed '3 3\n1 2\n2 3\n3 1\n')" '3-3 1-2 2-3 3-1'
    noted ":1: taking '3 3' as an edge; if these are the counts"
    equal "$(listed '3 3\n1 2 5\n2 3 6\n3 1 7\n' --columns 1,2,,3)" '1-2*5 2-3*6 3-1*7'
    noted "taking '3 3' as the counts"
    equal "$(listed '3 4\n1 2 5\n2 3 6\n3 1 7\n1 1 8\n')" '1-2 2-3 3-1 1-1'
    equal "$(listed '3 9\n1 2\n2 3\n')" '3-9 1-2 2-3'
    noted 'the file is cut off or the count is wrong'
}

@test "--columns by number says when it skips the first row" {
    equal "$(listed 'Oslo,Bergen\nRome,Milan\n' --columns 1,2)" 'Rome-Milan'
    noted '--no-header makes the row an edge'
    equal "$(listed 'u,v\n1,2\n' --columns 2,1)" '2-1'
    quiet
}

@test "an empty field of --columns switches a column off" {
    printf 'source,target,demand,weight\na,b,2,-1\n' >in.csv
    refused 2 "in.csv:2: the weight '-1' is negative; correct it, or leave the weights out with '--columns 1,2,3,'" \
        cp-embed --columns 1,2,3,4 in.csv
    equal "$(listed "$(cat in.csv)" --columns 1,2,3,)" 'a-b:2'
    equal "$(listed "$(cat in.csv)" --columns source,target,,)" 'a-b'
    equal "$(listed 'source,target,demand,weight\na,b,2,3\n' --columns source,target,)" 'a-b*3'
    equal "$(listed "a b {'weight': -1}\n" --columns 1,2,,)" 'a-b'
}

@test "rules and comments" {
    equal "$(listed '| from | to |\n|---|:-:|\n| a | b |\n')" 'a-b'
    equal "$(listed 'p | q\n--- | ---\na | b\n')" 'a-b'
    equal "$(listed 'a b # the bridge\nb c\nc a\n')" 'a-b b-c c-a'
    quiet
    equal "$(listed 'a b # old, narrow\n  # the rest\nb c # new, wide\n')" 'a-b b-c'
    equal "$(listed 'a b\n#c a\n"#d" a\n')" 'a-b #d-a'
    noted ':2: taking this line as a comment'
    equal "$(listed 'a,b # the bridge\nb,Pier # 5\nb,"c # d"\n')" 'a-b b-Pier # 5 b-c # d'
    noted ":1: taking the text from ' # ' on as a comment (1 in all)"
    equal "$(listed 'source,target,note,demand\na,b,see # above,3\n')" 'a-b:3'
}

@test "what NetworkX and NumPy write" {
    equal "$(listed '(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n')" '(0, 0)-(0, 1) (0, 1)-(1, 1)'
    equal "$(listed '(0, 0),(0, 1)\n(0, 1),(1, 1)\n')" '(0, 0)-(0, 1) (0, 1)-(1, 1)'
    equal "$(listed "a b {'weight': np.float64(2.5), 'demand': np.True_}\n")" 'a-b:1*5/2'
    equal "$(listed 'source,target,weight\na,b,np.float64(2.5)\n')" 'a-b*5/2'
    equal "$(listed 'Graph of roads\na b {}\nb c {}\n')" 'a-b b-c'
    noted 'as a title'
}

@test "a constant middle column joins the ends" {
    for sign in '->' - -- pp; do
        equal "$(listed "a $sign b\nb $sign c\n")" 'a-b b-c'
        noted "every row has '$sign' in column 2"
    done
    equal "$(listed 'a <- b\n' --directed)" 'b-a'
    equal "$(listed 'a hub 3\nb hub 4\n')" 'a-hub b-hub'
}

@test "what R writes" {
    equal "$(listed '"from" "to" "demand"\n"1" "a" "b" NA\n"2" "b" "c" 2\n')" 'a-b b-c:2'
    noted 'row names of R'
    noted ":2: taking 'NA' as an empty cell"
    printf 'from to\n1 2 5\n2 3 7\n' >in.txt
    refused 2 'row.names=FALSE' cp-embed in.txt
}

@test "--demands tells a header from a pair by the graph" {
    equal "$(pairs 'a,c\nu,v\n')" 'a-c:1 u-v:1'
    equal "$(pairs 'u,v\na,c\n')" 'u-v:1 a-c:1'
    noted 'taking this row as a pair'
    equal "$(pairs 'u,v,weight\na,c,2\nu,v,3\n')" 'a-c:2 u-v:3'
    equal "$(pairs 's,t\na,c\n')" 'a-c:1'
    noted 'pairs.csv:1: taking this row as a header'
    equal "$(pairs ',0,1\n0,a,c\n')" 'a-c:1'
    equal "$(pairs "a c {'weight': 2.5}\nb u {'demand': 3, 'weight': 9}\na v {}\n")" 'a-c:5/2 b-u:3 a-v:1'
}

@test "--demands drops no pair and no part of a weight" {
    edges 'a-b b-c c-a' >net.csv
    printf 'a c\nb,c\na,b\n' >title.csv
    refused 2 "title.csv:1: 'a c' starts with a vertex, but is no pair" cp-embed --demands title.csv net.csv
    printf 'aa,cc,2\nb,c,1\n' >typo.csv
    refused 2 "typo.csv:1: the graph has no vertex 'aa'" cp-embed --demands typo.csv net.csv
    printf 'a,c,2,5\n' >comma.csv
    refused 2 'comma.csv:1: the row has 4 cells' cp-embed --demands comma.csv net.csv
    refused 2 'can come from standard input' cp-embed --demands - <net.csv
    echo a,c | cp-embed --demands - net.csv | grep -x 'demand 4 1'
    echo source,target >none.csv
    cp-embed --demands none.csv net.csv 2>notes | grep -x 'problem demand vertex'
    noted 'none.csv: the file has no pairs'
}

@test "--terminals reads one column" {
    for text in ',0\n0,5\n' '"","x"\n"1",5\n' 'id;vertex\n1;5\n' '\tstop\n0\t5\n' '"x"\n5\n' '# stops\n\nvertex\n5\n'; do
        equal "$(marked "$text")" 4-5
    done
    equal "$(marked '0, 5\n')" '0-1 4-5'
    edges '0-1 1-2' >net.csv
    printf '0,2\n1,2\n' >index.csv
    refused 2 'index.csv:1: this line is no vertex of the graph, but has several cells' cp-embed --terminals index.csv net.csv
}

@test "--demands and --terminals keep --disjoint, and note earlier demands" {
    graph 'a-b b-c c=a' --disjoint edge >in.cp
    echo a,b >pairs.csv
    echo b >list.txt
    cp-embed --demands pairs.csv in.cp 2>notes | grep -x 'problem demand edge'
    noted 'the graph has 1 demand edge already'
    cp-embed --terminals list.txt in.cp 2>notes | grep -x 'problem through edge'
    noted 'the graph has 1 demand edge already'
    cp-embed --terminals list.txt --disjoint vertex in.cp | grep -x 'problem through vertex'
}

@test "names that differ only before their last seven or eight bytes are different vertices" {
    printf '%s\n' source,target abcdefg,xabcdefg xabcdefg,yabcdefg yabcdefg,xyabcdefg \
        xyabcdefg,zyabcdefg zyabcdefg,abcdefg >ring.csv
    cp-embed ring.csv | grep -x 'graph undirected 5 5'
}

#!/usr/bin/env bats
# shellcheck disable=SC2154 # bats sets $stderr
# What cp-embed reads.
load helpers

# The text that printf makes of $1 must give the same document as clean.csv.
same_as_clean() {
    # shellcheck disable=SC2059
    printf "$1" >variant
    cp-embed "${@:2}" variant | diff <(cp-embed clean.csv) -
}

@test "edge lists as people save them" {
    printf 'source,target,demand\nBonn,Köln,\nKöln,Old Mill,2.5\nOld Mill,Bonn,\n' >clean.csv
    same_as_clean '\xEF\xBB\xBF"Source","TARGET","Demand"\r\nBonn,Köln,\r\nKöln,Old Mill,2.5\r\nOld Mill,Bonn,'
    same_as_clean 'from;to;demand\rBonn;K\xF6ln;\rK\xF6ln;Old Mill;2,5\rOld Mill;Bonn;no\r'
    same_as_clean 'Roads, 2020\n\n\t\t\nid\tv\tu\tdemand\tnote\n1\tKöln\tBonn\n\n2\tOld Mill\tKöln\t2.5\tx\n3\tBonn\tOld Mill\n'
    same_as_clean '# roads\ntail  head demand\nBonn Köln\nKöln "Old Mill" 5/2\n"Old Mill"\tBonn\n'
    same_as_clean 'sep=|\nOrt|Nachbar|demand\nBonn|Köln\nKöln|Old Mill|2.5\nOld Mill|Bonn\n'
    same_as_clean "Bonn,Köln,{}\nKöln,Old Mill,{'colour': 'red', 'demand': 2.5}\nOld Mill,Bonn,{}\n"
    same_as_clean 'Bonn,Köln,\nKöln,Old Mill,2.5\nOld Mill,Bonn,\n' --columns 1,2,3
    same_as_clean 'km,b,a,wish\n3,Köln,Bonn,\n4,Old Mill,Köln,2.5\n5,Bonn,Old Mill,\n' --columns a,b,wish
    for encoding in UTF-16 UTF-16BE UTF-32; do
        iconv -f UTF-8 -t $encoding clean.csv | cp-embed | diff <(cp-embed clean.csv) -
    done
}

@test "a first row is an edge if it looks like one" {
    equal "$(printf 'u v\nv w\nw u\n' | shape)" 'undirected 3: 1-2 2-3 3-1'
    equal "$(printf 'p,q\na,b\nb,c\n' | shape)" 'undirected 5: 1-2 3-4 4-5'
    equal "$(printf '#1,#2\n#2,#3\n' | shape)" 'undirected 3: 1-2 2-3'
    equal "$(printf '1 2 0,5\n2 3 1,5\n' | shape)" 'undirected 3: 1-2 2-3'
    equal "$(printf 'Oslo,Bergen\nRome,Milan\n' | shape --no-header)" 'undirected 4: 1-2 3-4'
    equal "$(printf '3 4\n1 2\n2 3\n3 1\n1 1\n' | shape)" 'undirected 3: 1-2 2-3 3-1 1-1'
}

@test "names that may be slips get a note, and stay apart" {
    for twin in 'old mill' 'Old Mill.' $'Old\xC2\xA0Mill' 'Ｏld Mill'; do
        equal "$(printf 'source,target\nOld Mill,a\na,%s\n' "$twin" | shape 2>note)" 'undirected 3: 1-2 2-3'
        contains "$(cat note)" ":3: '$twin' looks like 'Old Mill' in line 2"
    done
    { grid 4 4 && echo 3,NaN; } | cp-embed 2>note >/dev/null
    contains "$(cat note)" "'NaN' is taken as a vertex"
    equal "$(cp-embed "$EXAMPLES/us-states.csv" 2>&1 >/dev/null)" ''
    printf 'source;target;demand\na;b;1 200,5\n' | cp-embed | grep -x 'demand 1 2401/2'
}

@test "what is ambiguous is refused, with the flag that settles it" {
    printf 'a,b\nb,a\nb,c\nc,b\n' >both.csv
    refused 2 'every edge is listed in both directions' cp-embed both.csv
    equal "$(shape --simple both.csv)" 'undirected 3: 1-2 2-3'
    equal "$(shape --multi both.csv)" 'undirected 3: 1-2 2-1 2-3 3-2'
    equal "$(shape --directed both.csv)" 'directed 3: 1-2 2-1 2-3 3-2'
    printf 'a,b,\nb,c,4\n' >third.csv
    refused 2 'third.csv:2: only some rows use column 3' cp-embed third.csv
    printf 'source;target;demand\na;b;1,250\n' >mark.csv
    refused 2 '--decimal' cp-embed mark.csv
    cp-embed --decimal comma mark.csv | grep -x 'demand 1 5/4'
    cp-embed --decimal point mark.csv | grep -x 'demand 1 1250'
    printf 'a,K\xF6ln\na,Köln\n' >mixed.csv
    refused 2 'mixed.csv:1: this line is not UTF-8' cp-embed mixed.csv
    refused 2 'no header has all of the columns' cp-embed --columns x,y both.csv
}

@test "graph6, sparse6 and digraph6" {
    for text in 'Cl' $'Cl\r\n' $'>>graph6<<Cl\n'; do
        equal "$(printf %s "$text" | shape)" 'undirected 4: 1-2 2-3 1-4 3-4'
    done
    equal "$(echo @ | shape)" 'undirected 1:'
    equal "$(echo :Bd | shape)" 'undirected 3: 1-2 2-3'
    equal "$(echo :Da@ | shape)" 'undirected 5: 1-2 1-3 2-3'
    equal "$(echo '&BP_' | shape)" 'directed 3: 1-2 2-3 3-1'
    echo 'E?' >short.g6
    refused 2 'short.g6:1: as graph6, this line is cut off' cp-embed short.g6
    printf 'Cl\nCl\nC l\n' >broken.g6
    run -2 cp-embed broken.g6
    contains "$output" 'broken.g6:3:'
}

@test "nauty's three codes and planar_code give the same graphs" {
    { nauty-geng -q 5 && nauty-genspecialg -gq -c300 -G-9,-9; } | nauty-planarg -q >planar.g6
    edge_sets() { cp-embed "$@" | awk '$1 == "graph" { n++ } $1 == "edge" { print n, $3 < $4 ? $3 " " $4 : $4 " " $3 }' | sort; }
    edge_sets planar.g6 >expected
    nauty-copyg -qs planar.g6 | edge_sets | cmp - expected
    nauty-copyg -qz planar.g6 | edge_sets | uniq | cmp - expected
    nauty-planarg -qp planar.g6 | edge_sets | cmp - expected
}

@test "planar_code keeps its embedding, in either byte order" {
    printf '>>planar_code<<\4\2\3\4\0\1\3\4\0\1\2\4\0\1\2\3\0' | cp-embed | grep -x 'genus 1'
    equal "$(printf '>>planar_code le<<\0\2\0\2\0\2\0\0\0\1\0\1\0\0\0' | shape)" 'undirected 2: 1-2 1-2'
    equal "$(printf '>>planar_code<<\0\2\0\2\0\0\0\1\0\0\0' | shape)" 'undirected 2: 1-2'
    printf '>>planar_code<<\3\2\0\1' >short.plc
    refused 2 'graph 1 of this planar_code is cut off' cp-embed short.plc
    printf '>>planar_code<<\2\2\0\0' >half.plc
    refused 2 'only one of its ends' cp-embed half.plc
}

@test "--skip drops and counts the graphs that are not planar" {
    equal "$(nauty-geng -q 6 | cp-embed --skip 2>note | grep -c ^end)" 142
    contains "$(cat note)" 'skipped 14 of 156 graphs'
}

@test "DIMACS, PACE and Matrix Market" {
    equal "$(printf 'c a comment\np edge 4 2\ne 1 2\ne 2 3\n' | shape)" 'undirected 4: 1-2 2-3'
    equal "$(printf 'p max 3 2\nn 1 s\na 1 2 14\na 3 2 9\n' | shape)" 'directed 3: 1-2 3-2'
    equal "$(printf 'p tw 3 2\n1 2\nc between\n2 3\n' | shape)" 'undirected 3: 1-2 2-3'
    equal "$(printf '%% PACE 2022\n3 3 0\n2 3\n\n1\n' | shape)" 'directed 3: 1-2 1-3 3-1'
    printf 'p sp 2 1\na 1 2 7\n' | cp-embed | grep -x 'weight 1 7'
    printf '%%%%MatrixMarket matrix coordinate real general\n%% c\n2 2 2\n1 2 0.5\n2 1 1\n' | cp-embed >out.cp
    equal "$(grep -E '^(graph|weight)' out.cp | xargs)" 'graph directed 2 2 weight 1 1/2'
    equal "$(printf '%%%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n' | shape)" 'undirected 2: 1-1 2-1'
    printf 'p edge 4 3\ne 1 2\n' >short.col
    refused 2 'short.col:1: this line announces 3 edges, but 1 follow' cp-embed short.col
    printf 'p edge 2 1\ne 1 3\n' >range.col
    refused 2 "range.col:2: '3' is not a vertex" cp-embed range.col
    printf '%%%%MatrixMarket matrix coordinate pattern general\n2 3 0\n' >wide.mtx
    refused 2 'not square' cp-embed wide.mtx
}

@test "DOT" {
    printf '/* two */ strict graph "g" {\n a [pos="1,2.5!"]; "b c" -- a [demand=3]\n a -- {d e} [weight=2] }\ndigraph { x -> y }\n' >in.gv
    equal "$(shape in.gv)" 'undirected 4: 2-1 1-3 1-4 directed 2: 1-2'
    equal "$(cp-embed in.gv | grep -E '^(point|demand|weight|vertex 2 b)' | xargs)" 'vertex 2 b c point 1 1 2.5 demand 1 3 weight 2 2 weight 3 2'
    printf 'graph {\na -- b\nc -> d\n}\n' >bad.gv
    refused 2 'bad.gv:3: Graphviz says' cp-embed bad.gv
    refused 2 'leave out --directed' cp-embed --directed in.gv
}

@test "GraphML" {
    equal "$(shape "$FIXTURES/triangle.graphml")" 'directed 3: 1-2 2-3 3-1'
    cp-embed "$FIXTURES/triangle.graphml" | grep -E '^(vertex 2|point|demand|weight)' >found
    printf '%s\n' 'vertex 2 b & c' 'point 1 8.8 53' 'demand 3 1' 'weight 1 1/2' 'weight 2 2' 'weight 3 2' | diff - found
    head -n -2 "$FIXTURES/triangle.graphml" >short.graphml
    refused 2 'broken or cut off' cp-embed short.graphml
    sed 's/target="a"/target="z"/' "$FIXTURES/triangle.graphml" >dangling.graphml
    refused 2 "ends in 'z', which is no node" cp-embed dangling.graphml
    sed 's/target="a"/& directed="false"/' "$FIXTURES/triangle.graphml" >mixed.graphml
    refused 2 'mixes directed and undirected' cp-embed mixed.graphml
}

@test "other formats are refused by name, with a remedy" {
    printf 'PK\3\4\0\0' >book.xlsx
    refused 2 'this is xlsx' cp-embed book.xlsx
    printf '<?xml version="1.0"?>\n<gexf/>\n' >net.gexf
    refused 2 'this is GEXF' cp-embed net.gexf
    echo '{"nodes": [], "links": []}' >net.json
    refused 2 'this is JSON' cp-embed net.json
}

@test "--format overrides the content" {
    printf 'v 1 2 3\nv 2 3 4\n' >in.txt
    equal "$(shape in.txt)" 'undirected 2:'
    equal "$(shape --format csv --no-header in.txt)" 'undirected 3: 1-2 1-3'
    refused 2 'choose from cyclepack, csv' cp-embed --format gexf in.txt
}

@test "--format pace refuses adjacency lists that are cut off" {
    printf '4 6 0\n2 3\n1 4\n' >short.graph
    refused 2 'short.graph:1: this line announces 6 edges, but 4 follow' cp-embed --format pace short.graph
    contains "$(cp-embed short.graph 2>&1)" '--format pace says why'
    equal "$(printf '1 2\n2 3\n' | shape --format pace)" 'undirected 3: 1-2 2-3'
}

@test "a symmetric matrix that is stored as general gets a note" {
    printf '%%%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n2 1\n' >both.mtx
    contains "$(cp-embed both.mtx 2>&1)" "for an undirected graph, give --undirected"
    equal "$(shape --undirected both.mtx 2>&1)" 'undirected 2: 1-2'
    equal "$(sed s/general/symmetric/ both.mtx | shape --simple)" 'undirected 2: 1-2'
    equal "$(cp-embed --directed both.mtx 2>&1 >/dev/null)" ''
}

@test "DOT keeps names that start with a percent sign" {
    printf 'graph\n"my graph" // name\n{ "%%a" -- b -- "%%a" }\n' | cp-embed >out.cp
    equal "$(grep ^vertex out.cp | xargs)" 'vertex 1 %a vertex 2 b'
}

@test "bad coordinates in DOT and GraphML are left out" {
    echo 'graph { a [pos="x,y"]; b [pos="1,2"]; a -- b }' | cp-embed 2>note >out.cp
    equal "$(grep ^point out.cp)" 'point 2 1 2'
    contains "$(cat note)" "the coordinate 'x'"
    sed 's/8\.8/NaN/' "$FIXTURES/triangle.graphml" | cp-embed 2>note | grep -x end
    contains "$(cat note)" "the coordinate 'NaN'"
}

@test "OBJ may start with normals, textures and groups" {
    equal "$(printf 'g\nvn 0 0 1\nvt 0 0\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n' | shape | cut -d : -f 1)" 'undirected 3'
    printf 'mg 1\nv 0 0 0\nv 1 2 0\n' >odd.obj
    refused 2 'give --format' cp-embed odd.obj
}

@test "the search for a first record stops at the end of a file of comments" {
    refused 2 'NUL byte' cp-embed "$FIXTURES/comment-only.bin"
}

#!/usr/bin/env bats
# Seeded comparisons with brute force; the code is in property/.
load helpers

@test "rationals agree with GMP on both sides of a machine word" { properties numbers 50000; }
@test "integers, sorted keys and faces agree with the obvious methods" { properties bulk 400; }
@test "the oracles agree with the list of all cycles" { properties oracles 8000; }
@test "the LP is optimal over all cycles" { properties lp 4000; }
@test "the first-order method certifies its gap, and so does a salvaged run" { properties first-order 2000; }
@test "a dissection cuts a large LP into halves by few columns" { properties dissection 4; }
@test "scouting brings far pairs to their gap in few rounds" { properties far-pairs 2; }
@test "nests are members, and come with a transversal" { properties nests 1800; }
@test "long odd cycles reach their gap in few rounds" { properties long-odd-cycles 2; }
@test "uncrossing keeps the value and raises no load, in both orders" { properties uncross 1600; }
@test "long random cycles with 30-digit denominators become laminar" { properties heavy-crossing 48; }
@test "planar graphs get four colours, and K5 does not" { properties colouring 200; }
@test "the complete search finds a smallest witness" { properties witness 2000; }

@test "a sample of the planar graphs on 7 vertices passes in every problem" {
    equal "$(nauty-geng -cq 7 | cp-embed --skip | properties given 20)" '33 graphs'
}

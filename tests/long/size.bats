#!/usr/bin/env bats
# Needs 8 GB of memory.
load ../helpers

@test "a path and a ring of ten million vertices overflow no stack" {
    through_every_filter 10000000
}

@test "a line beyond the limit is refused" {
    refused 2 'longer than the limit' cp-verify <(yes | tr -d '\n')
    refused 2 'limit' cp-embed <(yes | tr -d '\n')
}

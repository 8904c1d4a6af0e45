#!/usr/bin/env bash
# run.sh FOLDER SECONDS PARSER: fuzzes one parser with FOLDER/fuzzer. Findings stay in FOLDER.
set -euo pipefail
folder=$1 seconds=$2
export PARSER=$3
tests=$(dirname "$0")/..
corpus=$folder/corpus/$PARSER log=$folder/$PARSER.log
mkdir -p "$corpus"

# A refusal ends a filter, so the parsers free nothing on that path. Short rounds bound the loss.
export ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=16
runs=0
while [ "$SECONDS" -lt "$seconds" ]; do
    if ! "$folder/fuzzer" -runs=40000 -max_total_time=$((seconds - SECONDS + 1)) -max_len=2048 \
        -timeout=60 -close_fd_mask=3 -artifact_prefix="$folder/$PARSER-" \
        "$corpus" "$tests/fuzz/seeds" "$tests/fixtures" "$tests/compatibility" "$tests/../examples" >"$log" 2>&1; then
        tail -n 40 "$log"
        echo "$PARSER: failed after $runs runs"
        exit 1
    fi
    runs=$((runs + $(awk '/^Done / { print $2 }' "$log")))
done
echo "$PARSER: $runs runs"

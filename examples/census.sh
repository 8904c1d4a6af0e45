#!/usr/bin/env bash
# census.sh VERTICES FOLDER [SHARDS [OPTION for GNU parallel]...]
#
# Solves every connected planar graph on that many vertices exactly, writes FOLDER/table.csv, and
# prints the worst ratios. PROBLEM holds options such as "--family odd --disjoint edge".
# After an interruption, the same command goes on where the job log ends. For a cluster, add
# --sshloginfile HOSTS; each host needs nauty, bash and the filters in its PATH.
set -euo pipefail

if [ $# -lt 2 ]; then
    echo "usage: $0 VERTICES FOLDER [SHARDS [OPTION]...]" >&2
    exit 2
fi
export VERTICES=$1 SHARDS=${3:-16} PROBLEM=${PROBLEM:-}
folder=$2
shift $(($# < 3 ? $# : 3))

# shellcheck disable=SC2086 # PROBLEM is a list of words
solve_shard() (
    set -e -o pipefail
    graphs=$(mktemp)
    trap 'rm -f "$graphs"' EXIT
    nauty-geng -cq "$VERTICES" "$1/$SHARDS" | cp-embed --skip $PROBLEM >"$graphs"
    if [ -s "$graphs" ]; then # a shard may have no planar graph, and cp-verify would refuse that
        cp-lp "$graphs" | cp-improve | cp-hit | cp-prove --exact | cp-verify --csv
    fi
)
export -f solve_shard

# A mistake in the options shows here, before the folder remembers them.
# shellcheck disable=SC2086
echo Bw | cp-embed $PROBLEM | cp-lp >/dev/null || exit 2

mkdir -p "$folder"
settings="$VERTICES vertices, $SHARDS shards, options '$PROBLEM'"
if [ -e "$folder/settings" ] && [ "$(cat "$folder/settings")" != "$settings" ]; then
    echo "$0: $folder holds another census: $(cat "$folder/settings")" >&2
    exit 2
fi
echo "$settings" >"$folder/settings"

seq 0 $((SHARDS - 1)) |
    PARALLEL_SHELL=bash parallel --env solve_shard,VERTICES,SHARDS,PROBLEM "$@" \
        --joblog "$folder/jobs.log" --resume-failed --results "$folder/shard-{}/" \
        solve_shard >/dev/null || {
    status=$?
    echo "$0: some shards failed, and the same command tries them again; they said:" >&2
    cat "$folder"/shard-*/stderr | grep -v 'skipped .* graphs' | sort -u >&2 || true
    exit "$status"
}

# The header starts with a letter and the rows with a quotation mark, so it sorts last.
for ((shard = 0; shard < SHARDS; shard++)); do
    cat "$folder/shard-$shard/stdout"
done | LC_ALL=C sort -ru >"$folder/table.csv"
awk -f "$(dirname "$0")/worst-ratios.awk" "$folder/table.csv"

#!/bin/sh
# usage: run.sh FOLDER SECONDS
# Shares the time among the fuzzers that were built in FOLDER, and stops at the first fault. What they
# learn stays there for the next run, and so does the input that caused a fault.
set -eu
here=$(dirname "$(readlink -f "$0")")
cd "$1"

mkdir -p seeds
find "$here/../../lang" "$here/../../../docs/examples" -name '*.ms' -type f -exec sh -c \
    'for file; do cp "$file" "seeds/$(cksum <"$file" | tr " " -)"; done' sh {} +

# Each share is in tenths.
for share in lexer:1 parser:2 formatter:1 checker:6; do
    stage=${share%:*}
    mkdir -p "corpus/$stage"
    # The sanitizers make frames large, and the compiler too runs on a deep stack.
    prlimit --stack=$((256 << 20)) "./fuzz_$stage" -dict="$here/moss.dict" -max_len=4096 \
        -max_total_time=$(($2 * ${share#*:} / 10 + 1)) -timeout=60 -print_final_stats=1 \
        -artifact_prefix="$PWD/$stage-" "corpus/$stage" seeds
done

#!/bin/bash
# Prints the size of a build in bytes, and the processor time that it takes on a hard puzzle.
export LC_ALL=C

# This builds and tests $build/program, and removes it when the script ends.
. "$(dirname "$0")/size.sh" >/dev/null
bytes=$(size "$build/program" | awk 'NR == 2 { print $1 + $2 }')

hard=000000000000003085001020000000507000004000100090000000500000073002010000000040009
TIMEFORMAT='%3U %3S'
for _ in 1 2 3 4 5; do
  { time "$build/program" "$hard" >/dev/null; } 2>>"$build/times"
done

# Other work on the machine only ever adds time, so the quickest of the five counts.
milliseconds=$(awk '{ print 1000 * ($1 + $2) }' "$build/times" | sort -n | head -n 1)
echo "{\"values\": {\"bytes\": $bytes, \"milliseconds\": $milliseconds}}"

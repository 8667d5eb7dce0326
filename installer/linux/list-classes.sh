#!/usr/bin/env bash
# list-classes.sh JAVA APP: prints the classes that Credence loads, for the archive that makes it start quickly.
# It runs the commands, and where xvfb-run is installed the window too.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
sample=$2/samples/wildfire-baseline.json
java=("$1" -Duser.home="$scratch" -cp "$2/*")

"${java[@]}" -XX:DumpLoadedClassList="$scratch/run.list" credence.cli.Main run "$sample" --out "$scratch" >/dev/null 2>&1
"${java[@]}" -XX:DumpLoadedClassList="$scratch/report.list" credence.cli.Main report "$sample" -o "$scratch/report.pdf" >/dev/null
if command -v xvfb-run >/dev/null; then
    # The window never closes by itself, so timeout's status is expected.
    xvfb-run --auto-servernum timeout 30 \
        "${java[@]}" -XX:DumpLoadedClassList="$scratch/window.list" credence.cli.Main >/dev/null || true
else
    echo "Without xvfb-run, the window's classes are not archived and it will open more slowly." >&2
fi

# Each run numbers its classes afresh, and the numbers are optional.
sed 's/ id: .*//' "$scratch"/*.list | awk '!/^#/ && !seen[$0]++'

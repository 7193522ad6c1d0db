#!/bin/sh
# Remove Chordwise, its plugin and its settings. Scores and their labels are not touched.
set -eu

program=$(cd "$(dirname "$0")" >/dev/null && pwd -P)
link=$HOME/.local/bin/chordwise
[ -d "$program/packages/chordwise" ] || { echo "$program is not Chordwise's folder." >&2; exit 1; }

"$program/bin/chordwise" setup --remove || echo "The plugin may still be in MuseScore." >&2
if [ "$link" -ef "$program/bin/chordwise" ]; then
    rm "$link"
fi
rm -rf "$program"
echo "Removed $program"

#!/bin/sh
# Install Chordwise into a clean environment outside the checkout, and use it as a new user would.
#
#     sh packaging/check_install.sh dist/*.whl "git+file://$PWD"
#
# Each argument is anything that pip installs, and is checked in turn. They share one download of
# the dependencies. PYTHON means what it does in the Makefile.
set -eu
[ $# -gt 0 ] || { echo "usage: $0 WHEEL_OR_URL..." >&2; exit 2; }

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
bin=$work/venv/bin
unset PYTHONPATH
cp "$(dirname "$0")/../examples/chorale.musicxml" "$work"
"${PYTHON:-python3}" -m venv "$work/venv"

use() (
    cd "$work"
    rm -rf home plugins
    mkdir home
    export HOME="$work/home"
    unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME
    labellers=$("$bin/python" -c 'from chordwise.options import LABELLERS; print(*LABELLERS)')
    for labeller in $labellers; do
        "$bin/chordwise" analyse chorale.musicxml --labeller "$labeller" --format tsv >table.tsv
        labels=$(($(wc -l <table.tsv) - 1))
        echo "$labeller: $labels labels"
        [ "$labels" -ge 4 ]
    done
    "$bin/chordwise" plugin install --dir plugins --port 18000 >/dev/null
    test -s plugins/Chordwise/AnalyseHarmony.qml
    test -s plugins/Chordwise/AnalyseHarmonyNow.qml
    grep -q '^var PORT = 18000;' plugins/Chordwise/config.js
    "$bin/chordwise" plugin uninstall
    test ! -e plugins/Chordwise
    "$bin/chordwise" setup --help >/dev/null
    packaging=$("$bin/python" -c 'from chordwise.support.resources import *; print(PACKAGING)')
    test -s "$packaging/autostart/chordwise.service"
)

for source in "$@"; do
    "$bin/pip" install --quiet "$source"
    megabytes=$(($(du -sk "$work/venv" | cut -f1) * 1024 / 1000000))
    echo "The environment takes $megabytes MB"
    [ "$megabytes" -le 550 ]
    use
    "$bin/pip" uninstall --quiet --yes chordwise
    echo "$source works in a clean environment"
done

#!/bin/sh
# Install Chordwise for this user, in place of any older one. Arguments go to `chordwise setup`.
set -eu

source=$(dirname "$0")/program
link=$HOME/.local/bin/chordwise
if [ "$(uname)" = Darwin ]; then
    target=$HOME/Applications/Chordwise
else
    target=${XDG_DATA_HOME:-$HOME/.local/share}/chordwise
fi

fail() {
    echo "Chordwise was not installed: $1" >&2
    exit 1
}

[ ! -e "$target" ] || [ -d "$target/packages/chordwise" ] ||
    fail "$target holds something else. Move it away and try again."

# The older installation stays whole until the new one has been seen to run.
echo "Installing Chordwise in $target"
mkdir -p "$(dirname "$target")" "$(dirname "$link")"
new=$(mktemp -d "$target.XXXXXX")
trap 'rm -rf "$new"' EXIT
cp -R "$source/." "$new"
if [ "$(uname)" = Darwin ]; then
    # Or macOS would ask again about each library, having been told to open this script.
    xattr -dr com.apple.quarantine "$new" || true
fi
"$new/bin/chordwise" --version >/dev/null || fail "this download is for another kind of computer."
"$new/bin/chordwise" stop >/dev/null
rm -rf "$target"
mv "$new" "$target"
ln -sf "$target/bin/chordwise" "$link"

case :$PATH: in
*":$HOME/.local/bin:"*) ;;
*) echo "In a terminal, the command is $link" ;;
esac
echo "To remove Chordwise, run" "$target"/[Uu]ninstall*
"$link" setup "$@"

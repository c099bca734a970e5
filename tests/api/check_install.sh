#!/usr/bin/env bash
# Installs a build into a path with spaces, and uses it from there: usage `check_install.sh BUILD`.
set -euo pipefail
consumer=$(cd "$(dirname "${BASH_SOURCE[0]}")/consumer" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
prefix="$work/a prefix"
cmake --install "$1" --prefix "$prefix"
cd "$work"

tutorial="$prefix/share/foothold/levels/tutorial.foothold"
"$prefix/bin/foothold" check "$tutorial"
for command in $("$prefix/bin/foothold" --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]\+\) .*/\1/p'); do
    grep -qF "\\fB$command\\fR" "$prefix/share/man/man1/foothold.1" || { echo "the man page lacks $command"; exit 1; }
done

cmake -S "$consumer" -B consumer -DCMAKE_PREFIX_PATH="$prefix"
cmake --build consumer
[[ $(consumer/finish "$tutorial") == "completable 1, chance 0."* ]]
[[ $(consumer/finish nowhere.foothold) == "refused: nowhere.foothold"* ]]

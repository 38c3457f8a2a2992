#!/usr/bin/env bash
# Prints the template of a catalogue: every tr(), tr_for() and tr_n() of the C++ and JavaScript sources.
# With files as arguments, only theirs.
set -euo pipefail
cd "$(dirname "$0")/../.."
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

files=("$@")
(($#)) || mapfile -t files < <(find cli model/src -name '*.[ch]pp' -o -name '*.js' | LC_ALL=C sort)
# xgettext can lose its way in a template literal, and then skips the rest of the script without a word.
# So it is shown only the calls, with their leading literals, and the comments for translators.
calls='// Translators:.*|\btr(_for|_n)?\((\s*"(\\.|[^"\\])*",?)+'
for file in "${files[@]}"; do
  [[ $file == *.js ]] || continue
  mkdir -p "$scratch/$(dirname "$file")"
  { grep -zoP "$calls" "$file" || (($? == 1)); } | sed -z '/^tr/s/,\?$/);/' | tr '\0' '\n' >"$scratch/$file"
done
xgettext --directory="$scratch" --directory="$root" --from-code=UTF-8 --add-location=file --no-wrap --force-po \
  --keyword= --keyword=tr --keyword=tr_for:1c,2 --keyword=tr_n:1,2 --add-comments=Translators: \
  --package-name=Horario --output=- "${files[@]}"

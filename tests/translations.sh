#!/usr/bin/env bash
# Fails if a catalogue is malformed, lacks an entry of the source, or has one that the source no longer has.
set -euo pipefail
folder=$(dirname "$0")/../model/translations
template=$(mktemp)
trap 'rm -f "$template"' EXIT
"$folder/extract.sh" >"$template"
for catalogue in "$folder"/*.po; do
  msgfmt --check-domain --output=/dev/null "$catalogue"
  if ! msgcmp "$catalogue" "$template" || ! msgcmp --use-untranslated "$template" "$catalogue"; then
    echo "Run ./dev translate, and translate what is new in $catalogue." >&2
    exit 1
  fi
  grep -qF 'Plural-Forms: nplurals=2' "$catalogue" || { echo "$catalogue needs two plural forms." >&2; exit 1; }
done

#!/usr/bin/env bash
# use.sh PACKAGES FOLDER: unpacks the three packages into the new FOLDER, and uses the commands of two of them.
set -Eeuo pipefail
trap 'echo "$0, line $LINENO: failed: $BASH_COMMAND" >&2' ERR

packages=$(realpath "$1")
cases=$(realpath "$(dirname "$0")/../cases")
mkdir "$2"
cd "$2"
top=$(pwd -P)

mentions() { [[ $1 == *"$2"* ]] || { echo "No '$2' in: $1" >&2; return 1; }; }

# work COMMAND...: all that needs more than the program's own code. Writes into the current folder.
work() {
  cp "$cases/excel-spanish.csv" .
  iconv -f WINDOWS-1252 -t UTF-16 excel-spanish.csv >wide.csv
  "$@" solve excel-spanish.csv --first -o narrow.out.csv
  "$@" solve wide.csv --first -o wide.out.csv
  cmp narrow.out.csv wide.out.csv
  "$@" init autumn.xlsx
  "$@" solve autumn.xlsx --first -o timetable.out.xlsx -o calendar.out.ics \
    --term-start 2030-01-07 --term-end 2030-05-03 --time-zone Europe/Madrid
  "$@" check autumn.xlsx timetable.out.xlsx >/dev/null
  grep -q 'TZOFFSETTO:+0200' calendar.out.ics
  "$@" solve autumn.xlsx --threads 2 --time-limit 0.1 >/dev/null
}

# follow_help PREFIX
follow_help() {
  local help example
  help=$(horario --help)
  mentions "$help" "$1/share/doc/horario/docs/guide.md"
  test -s "$1/share/doc/horario/docs/guide.md"
  mentions "$(horario --help --lang es)" "$1/share/doc/horario/docs/guide.es.md"
  test -s "$1/share/doc/horario/docs/../datasets/README.md"
  test -s "$1/share/doc/horario/licences/libexpat1-dev.txt"
  example=$(sed -n '/^Example:/ { n; p }' <<<"$help")
  mentions "$example" "$1/share/horario/datasets"
  bash -c "$example --first"
}

# read_manual PREFIX: every flag of every command is in the man page, and is offered by bash and fish.
read_manual() {
  local page commands command flags flag in_bash in_fish
  page=$(MANWIDTH=200 man --warnings -M "$1/share/man" horario 2>man.log)
  mentions "$(man --warnings -l "$1"/share/man/es/man1/horario.1* 2>>man.log)" SINOPSIS
  test ! -s man.log
  zsh -n "$1"/share/zsh/*/_horario
  # shellcheck source=/dev/null
  source "$1/share/bash-completion/completions/horario"
  commands=$(horario --help | sed -n '/^Commands:/,/^$/ s/^  \([a-z]*\) .*/\1/p')
  mentions "$commands" solve
  for command in $commands; do
    flags=$(horario "$command" --help | sed -En 's/^  (-. \[ )?(--[a-z-]+).*/\2/p')
    test -n "$flags"
    in_bash=$(in_bash "$command" --)
    in_fish=$(HOME=$PWD fish --no-config -c "source '$1/share/fish/vendor_completions.d/horario.fish'
                                             complete -C 'horario $command --'")
    for flag in $flags; do
      mentions "$page" "$flag"
      mentions "$in_bash" "$flag"
      mentions "$in_fish" "$flag"
    done
  done
}

# in_bash WORD..., and the same for the other shells: what is offered for the last word.
in_bash() {
  COMP_WORDS=(horario "$@") COMP_CWORD=$#
  _horario
  echo "${COMPREPLY[*]}"
}
in_fish() {
  HOME=$PWD fish --no-config -c "horario --generate fish | source; complete -C 'horario $*'"
}
# Zsh completes only at a terminal, so its helpers here print what they are given.
in_zsh() {
  # shellcheck disable=SC2016
  zsh -fc '_describe() { print -l ${(P)2} }; _arguments() { print -l -- $@ }; compadd() { print $@ }; compset() { false }
           words=(horario "$@") CURRENT=$(($# + 1)) PREFIX=$@[-1]
           source <(horario --generate zsh)' zsh "$@"
}

complete_after_language() {
  local shell
  for shell in bash fish zsh; do
    mentions "$("in_$shell" --lang e)" es
    mentions "$("in_$shell" --lang es so)" solve
    mentions "$("in_$shell" --lang es solve --fi)" --first
  done
  mentions "$(in_bash --lang = es so)" solve
  mentions "$(in_fish --lang=es so)" solve
  mentions "$(in_zsh --lang=es so)" solve
}

# solve_with_minizinc PREFIX: MiniZinc looks in this folder unasked when the prefix is /usr or /usr/local.
solve_with_minizinc() {
  local page flag
  echo 'include "all_different.mzn"; array [1..3] of var 1..3: x; constraint all_different(x);
        solve maximize 2 * x[1] + x[2];' >three.mzn
  mentions "$(MZN_SOLVER_PATH=$1/share/minizinc/solvers minizinc --solver horario --fzn three.fzn three.mzn)" '[3, 2, 1]'
  grep -q fzn_all_different_int three.fzn
  page=$(MANWIDTH=200 man --warnings -M "$1/share/man" fzn-horario 2>man.log)
  test ! -s man.log
  for flag in $(fzn-horario --help | sed -En 's/^  (-. \[ )?(--[a-z-]+).*/\2/p'); do mentions "$page" "$flag"; done
}

# use PREFIX FOLDER
use() (
  mkdir "$2"
  cd "$2"
  PATH=$1/bin:$PATH
  test ! -e "$1/include"
  follow_help "$1"
  read_manual "$1"
  complete_after_language
  work horario
  solve_with_minizinc "$1"
)

lintian --fail-on error "$packages"/*.deb
dpkg-deb --extract "$packages"/horario_*.deb command
dpkg-deb --extract "$packages"/libhorario-dev_*.deb library
mentions "$(dpkg-deb --field "$packages"/libhorario-dev_*.deb Replaces)" horario
test -z "$(find command library ! -type d -printf '%P\n' | sort | uniq -d)"
use "$top/command/usr" with-deb

mkdir "any where"
tar -xf "$packages"/horario-*.tar.gz -C "any where" --strip-components=1
test -s "any where/share/doc/horario/licences/LGPL-2.1"
use "$top/any where" with-tarball

enter=(unshare)
((EUID == 0)) || enter+=(--map-root-user)
if "${enter[@]}" --root=/ true 2>/dev/null; then
  mkdir -p empty/{tmp,work}
  cp -r "any where" empty/opt
  # This root has no time zones, and an empty TZDIR names none, so they are the tarball's own.
  (cd empty/work && TZDIR='' work "${enter[@]}" --root="$top/empty" --wd=/work /opt/bin/horario)
  for file in with-deb/*.out.*; do cmp "$file" "empty/work/${file##*/}"; done
  cp with-deb/three.fzn empty/work
  mentions "$("${enter[@]}" --root="$top/empty" /opt/bin/fzn-horario /work/three.fzn)" '[3, 2, 1]'
fi

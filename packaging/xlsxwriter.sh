#!/usr/bin/env bash
# xlsxwriter.sh OBJECT: compiles libxlsxwriter into one object, since Debian has no static library of it.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
object=$(realpath -m "$1")
# The same version as the headers that the model was compiled with.
version=$(dpkg-query -W -f='${source:Version}' libxlsxwriter-dev)

# Takes the source from the machine's own mirrors, with private lists, so that it needs no root and changes nothing.
fetch() {
  local list lists=$PWD/apt
  rm -rf "$lists" partial
  mkdir -p "$lists"/{sources,lists/partial,cache}
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [[ -r $list ]] || continue
    sed -E '/^deb-src/d; s/^deb\b/deb-src/; s/^Types:.*/Types: deb-src/' "$list" >"$lists/sources/${list##*/}"
  done
  local apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$lists/sources"
             -o Dir::State::Lists="$lists/lists" -o Dir::Cache="$lists/cache")
  # A mirror that has no sources does no harm if another has this one.
  "${apt[@]}" update &>fetch.log || true
  if ! "${apt[@]}" source --download-only "libxlsxwriter=$version" &>>fetch.log; then
    cat fetch.log >&2
    echo "Could not fetch the source package libxlsxwriter $version, which the tarball needs." >&2
    exit 1
  fi
  dpkg-source -q --no-check --extract "libxlsxwriter_${version#*:}.dsc" partial >/dev/null
  mv partial "$version"
  rm -rf "$lists"
}

mkdir -p "${object%/*}"
cd "${object%/*}"
[[ -d $version ]] || fetch

# MD5 serves only to spot repeated images, and would bring OpenSSL.
flags=(-O1 -fPIE -DUSE_SYSTEM_MINIZIP -DUSE_NO_MD5 "-I$version/include")
cc "${flags[@]}" -w -r "$version"/src/*.c "$version/third_party/tmpfileplus/tmpfileplus.c" -o library.o
nm --defined-only library.o | sed -n 's/.* T \(.*\)/FUNCTION(\1)/p' >functions.inc
cc -O1 -fPIE -I. -r "$here/xlsxwriter_lookup.c" library.o -o "$object"

#!/usr/bin/env bash
# tarball.sh BUILD FOLDER: writes FOLDER/horario-VERSION-linux-MACHINE.tar.gz, which needs nothing installed.
set -euo pipefail

build=$1 folder=$2
version=$("$build/horario_portable" --version)
name=horario-${version#* }-linux-$(uname -m)
tree=$folder/$name

cmake --install "$build" --component command --prefix "$tree" >/dev/null
install "$build/horario_portable" "$tree/bin/horario"
install "$build/fzn-horario_portable" "$tree/bin/fzn-horario"
"$(dirname "$0")/licences.sh" tarball "$tree/share/doc/horario"
cp -r /usr/share/zoneinfo "$tree/share/horario"
rm -rf "$tree"/share/horario/zoneinfo/{localtime,posix,right}

# With no entries for folders, unpacking into ~/.local leaves the permissions there alone.
cd "$folder"
find "$name" ! -type d | LC_ALL=C sort | tar --owner=0 --group=0 --numeric-owner -czf "$name.tar.gz" -T -

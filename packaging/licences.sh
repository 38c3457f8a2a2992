#!/usr/bin/env bash
# licences.sh library|command|tarball FOLDER: fills FOLDER/licences with those of the code built into that part.
set -euo pipefail

# The Debian packages whose code is in each part. Boost is in all, but asks for no notice in a binary.
library=(libfmt-dev nlohmann-json3-dev rapidjson-dev)
command=("${library[@]}" libutf8proc-dev libabsl-dev libexpat1-dev libminizip-dev zlib1g-dev libevent-dev
         libstdc++6)
tarball=("${command[@]}" libc6 libxlsxwriter-dev tzdata)

case $1 in
  library) packages=("${library[@]}") ;;
  command) packages=("${command[@]}") ;;
  tarball) packages=("${tarball[@]}") ;;
  *) exit 2 ;;
esac
mkdir -p "$2/licences"
cd "$2/licences"

for package in "${packages[@]}"; do install -m 644 "/usr/share/doc/$package/copyright" "$package.txt"; done
{
  echo "Built in are parts of these source packages of $(sed -n 's/^PRETTY_NAME="\(.*\)"/\1/p' /etc/os-release)."
  echo "There, apt-get source NAME=VERSION fetches each."
  echo
  dpkg-query -W -f='${source:Package}=${source:Version} (${Package}.txt)\n' "${packages[@]}" | sort -u
} >README
[[ $1 == tarball ]] || exit 0

# Those files leave the long licences to a folder that only Debian has.
grep -oh '/usr/share/common-licenses/[[:alnum:].-]*[[:alnum:]]' ./*.txt | sort -u | xargs install -m 644 -t .
cat >>README <<'TEXT'

The GNU C Library is linked in under the LGPL, version 2.1. To use a changed copy of it, install that and run
./dev package in Horario's source, which is under the MIT licence.
TEXT

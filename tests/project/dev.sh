#!/usr/bin/env bash
# ./dev on a machine without root, with stand-ins for the tools that it calls.
set -euo pipefail
dev=$(dirname "${BASH_SOURCE[0]}")/../../dev
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/bin"

# Each stand-in logs its call. The one for cmake misses the libraries in $ABSENT, and makes programs.
cat >"$scratch/tool" <<'TEXT'
#!/usr/bin/env bash
echo "CALL ${0##*/} $*"
case ${0##*/}:${1:-} in
  cmake:-S)
    tr ' ' '\n' <<<"$ABSENT" >"$TTWAVE_BUILD/missing.txt"
    mkdir -p "$TTWAVE_BUILD/bin"
    for name in bin/demo bin/bench_speed first_wave; do ln -sf "$0" "$TTWAVE_BUILD/$name"; done
    [[ $ABSENT != *Boost* ]] ;;
  apt-get:* | sudo:*) exit 1 ;;
esac
TEXT
chmod +x "$scratch/tool"
for name in cmake ctest ninja c++ apt-get sudo; do ln -s ../tool "$scratch/bin/$name"; done

# expect status absent wanted unwanted command...
expect() {
  local output status=0
  output=$(env -u CXX -u CMAKE_BUILD_PARALLEL_LEVEL -u TTWAVE_NO_INSTALL ABSENT="$2" \
    PATH="$scratch/bin:$PATH" TTWAVE_BUILD="$scratch/build" "${@:5}" 2>&1) || status=$?
  [[ $status == "$1" && $output =~ $3 && ! $output =~ $4 ]] && return
  printf 'Without "%s", %s ended with %s and printed:\n%s\n' "$2" "${*:5}" "$status" "$output"
  exit 1
}

installs='CALL (apt-get|sudo)'
expect 0 '' 'CALL ctest.* -LE slow' "$installs" "$dev" test
expect 0 '' 'CALL ctest' "$installs|slow|--all" "$dev" test --all
expect 0 'Catch2' 'CALL demo.*ttwave_cli' "$installs|Catch2" "$dev" demo
expect 0 'Catch2 CLI11' 'CALL bench_speed' "$installs|Catch2|CLI11" "$dev" bench
expect 0 'CLI11' 'Not found: CLI11.*CALL demo' "$installs|ttwave_cli" "$dev" demo --no-install
expect 1 'Catch2' 'CALL ctest.*need Catch2' "$installs" env TTWAVE_NO_INSTALL=1 "$dev" test
expect 1 'Boost' 'CALL first_wave.*needs Boost' "$installs" "$dev" --no-install demo
expect 0 'CLI11' "libcli11-dev. Pass --no-install.*Going on without CLI11.*CALL demo" 'catch2' "$dev" demo
if command -v taskset >/dev/null; then
  core=$(taskset -cp $$ | sed 's/.*[ ,-]//')
  expect 0 '' 'CALL ctest --parallel 1 ' "$installs" taskset -c "$core" "$dev" test
fi

# What the scripts share. Source it; it sets $project to the checkout.
# shellcheck shell=bash

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() { echo "mst_toolkit: $*" >&2; }

as_root() {
  if [[ $EUID -eq 0 ]]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing, and says so.
need_packages() {
  local package missing=()
  if ! command -v dpkg-query >/dev/null; then
    say "this is not Debian, so see to the equivalents of: $*"
    return
  fi
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  say "installing ${missing[*]}"
  {
    as_root apt-get update -qq || say "some package lists could not be updated"
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install -qq --no-install-recommends "${missing[@]}"
  } </dev/null >&2
}

# A Bazel other than Debian's fetches the libraries from the registry itself.
uses_own_bazel() {
  local found
  found=$(command -v bazel) && ! dpkg-query -S "$(realpath "$found")" &>/dev/null
}

need_build_tools() {
  if uses_own_bazel; then return; fi
  need_packages bazel-bootstrap bazel-rules-java g++ pkg-config \
    libabsl-dev libcli11-dev zlib1g-dev "$@"
}

need_test_tools() {
  need_build_tools libgmock-dev libgtest-dev libbenchmark-dev libboost-graph-dev
}

# Builds the targets optimised, and prints the folder that they are under.
build_optimised() (
  cd "$project" || exit
  bazel build -c opt --ui_event_filters=-info --show_result=0 "$@" </dev/null >&2 &&
    readlink -f bazel-bin
)

# For compilers run without Bazel: sets $include_root to a folder in which
# oracle/ and verify/ stand under mst/, as they do in #include lines.
make_include_root() {
  include_root=$(mktemp -d)
  trap 'rm -rf "$include_root"' EXIT
  mkdir "$include_root/mst"
  ln -s "$project/oracle" "$project/verify" "$include_root/mst"
}

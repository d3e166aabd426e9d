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
    libabsl-dev libcli11-dev libexpat1-dev libhwy-dev zlib1g-dev "$@"
}

need_test_tools() {
  need_build_tools libgmock-dev libgtest-dev libbenchmark-dev libboost-graph-dev
  need_packages bzip2 xz-utils zip zstd
}

need_python_tools() {
  need_packages cmake g++ make libabsl-dev libcli11-dev libexpat1-dev libhwy-dev zlib1g-dev \
    python3-{dev,numpy,pybind11,setuptools,venv,wheel}
}

# Most of an unoptimised build goes to parsing the same system headers. This
# compiles them once, with the compiler $1 and the flags after it, and sets the
# array $precompiled to the Bazel flags that use them.
precompile_headers() {
  precompiled=()
  if uses_own_bazel || ! command -v dpkg-query >/dev/null; then return; fi
  # Under other flags, which these files may set, such a header is an error.
  if [[ -s $project/user.bazelrc || -s $HOME/.bazelrc ]]; then return; fi
  local header part last includes=() key folder
  for header in algorithm filesystem functional iostream memory optional thread variant vector \
    absl/{container/inlined_vector,status/statusor,strings/str_cat,strings/str_format}.h; do
    includes+=(-include "$header")
  done
  key=$({ echo "$@" "${includes[@]}" && "$1" --version && dpkg-query -W lib{absl,c6,gmock,gtest}-dev; } | cksum)
  folder=${XDG_CACHE_HOME:-$HOME/.cache}/mst_toolkit/headers/${key%% *}
  mkdir -p "$folder"
  for part in tests:gmock/gmock.h 'mst|oracle|verify|cli|benchmarks|examples:absl/types/span.h'; do
    last=/usr/include/${part#*:}
    header=$folder/$(basename "$last")
    if [[ ! -e $header.gch ]]; then
      "$@" -std=c++17 -fPIC -fstack-protector "${includes[@]}" -x c++-header "$last" -o "$header.tmp" &&
        mv "$header.tmp" "$header.gch" || return
    fi
    case $1 in
      clang*) precompiled+=("--per_file_copt=^//(${part%:*})@-include-pch,$header.gch") ;;
      *) precompiled+=("--per_file_copt=^//(${part%:*})@-include,$header") ;;
    esac
  done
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

# Usage: on_ranks COUNT COMMAND...
# Runs the command under mpirun, on this machine alone. Ranks talk by TCP over
# loopback, or by the Open MPI transport that $transport names.
on_ranks() {
  timeout "${seconds:-300}" mpirun --allow-run-as-root --oversubscribe --mca plm isolated \
    --mca pml ob1 --mca btl "self,${transport:-tcp}" --mca btl_tcp_if_include lo \
    --mca btl_vader_single_copy_mechanism none --mca oob_tcp_if_include lo \
    --mca mpi_yield_when_idle 1 --mca odls_base_sigkill_timeout 0 -n "$@" </dev/null
}

matrix:
  platform:
    - debian11
    - ubuntu2204
    - macos
    - macos_arm64
  bazel:
    - 7.x
    - 8.x
    - 9.x
tasks:
  verify_targets:
    name: Build the public targets
    platform: ${{ platform }}
    bazel: ${{ bazel }}
    build_flags:
      - --cxxopt=-std=c++17
      - --host_cxxopt=-std=c++17
      - --macos_minimum_os=10.15
    build_targets:
      - "@mst_toolkit"
      - "@mst_toolkit//cli:mst"
      - "@mst_toolkit//mst/boost"

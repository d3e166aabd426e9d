workspace(name = "mst_toolkit")

load("//third_party:debian.bzl", "mst_toolkit_debian_bazel_repos")
load("//third_party:deps.bzl", "mst_toolkit_system_deps")

mst_toolkit_debian_bazel_repos()

mst_toolkit_system_deps()

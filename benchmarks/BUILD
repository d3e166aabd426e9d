load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "generators",
    srcs = ["generators.cc"],
    hdrs = ["generators.h"],
    visibility = ["//tests:__subpackages__"],
    deps = [
        "//mst/graph",
        "//mst/graph:random",
    ],
)

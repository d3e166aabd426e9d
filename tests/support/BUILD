load("@rules_cc//cc:defs.bzl", "cc_library")

package(
    default_testonly = True,
    default_visibility = ["//tests:__subpackages__"],
)

cc_library(
    name = "brute_force",
    srcs = ["brute_force.cc"],
    hdrs = ["brute_force.h"],
    deps = [
        "//mst/graph",
        "//oracle:path_oracle",
    ],
)

cc_library(
    name = "oracle_kinds",
    hdrs = ["oracle_kinds.h"],
    deps = [
        "//oracle:oracle_options",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "samples",
    srcs = ["samples.cc"],
    hdrs = ["samples.h"],
    deps = [
        "//benchmarks:generators",
        "//mst/graph",
        "//oracle:path_oracle",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
    ],
)

cc_library(
    name = "solvers",
    hdrs = ["solvers.h"],
    deps = [
        "//mst:kkt",
        "//mst:spanning_forest",
        "//verify:verifier",
        "@com_google_googletest//:gtest",
    ],
)

cc_library(
    name = "shell",
    srcs = ["shell.cc"],
    hdrs = ["shell.h"],
    deps = [
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
    ],
)

cc_library(
    name = "numbered",
    hdrs = ["numbered.h"],
    deps = [
        "//mst/graph",
        "//mst/graph:numbered_edge",
    ],
)

cc_library(
    name = "pools",
    hdrs = ["pools.h"],
    deps = ["//mst/graph:parallelism"],
)

cc_library(
    name = "spy_oracle",
    hdrs = ["spy_oracle.h"],
    deps = [
        "//oracle:oracles",
        "//oracle:path_oracle",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

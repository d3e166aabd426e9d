# What lists spanning forests from the best on.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//:library"])

cc_library(
    name = "swap_finder",
    srcs = ["swap_finder.cc"],
    hdrs = ["swap_finder.h"],
    deps = [
        "//mst/base:prefetch",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:position",
        "//mst/graph:rooted_forest",
        "//mst/graph:sorting",
        "//verify:path_cover",
        "@com_google_absl//absl/types:span",
    ],
)

# The recursion of Karger, Klein and Tarjan, its sample and its filter.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//:library"])

# The algorithm. It knows no concrete oracle.
cc_library(
    name = "kkt",
    srcs = [
        "kkt_with_oracle.cc",
        "without_ties.cc",
    ],
    hdrs = [
        "contraction.h",
        "kkt_with_oracle.h",
        "light_edge_filter.h",
        "sample.h",
        "without_ties.h",
    ],
    deps = [
        "//mst:forest",
        "//mst:kkt_options",
        "//mst/base:bit_set",
        "//mst/base:random",
        "//mst/boruvka:multigraph",
        "//mst/boruvka:step",
        "//mst/graph",
        "//mst/graph:first_batch",
        "//mst/graph:gathered_edges",
        "//mst/graph:key_scan",
        "//mst/graph:ordered_graph",
        "//mst/internal/solver:chosen_edges",
        "//mst/internal/solver:steps",
        "//oracle:checked_oracle",
        "//oracle:edge_screen",
        "//oracle:path_oracle",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

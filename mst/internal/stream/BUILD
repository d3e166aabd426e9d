# The buffer of a streaming builder, and the numbering of its edges.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//:library"])

cc_library(
    name = "forest_buffer",
    srcs = [
        "forest_buffer.cc",
        "stream_numbering.cc",
    ],
    hdrs = [
        "forest_buffer.h",
        "held_edges.h",
        "stream_numbering.h",
    ],
    deps = [
        ":stream_screen",
        "//mst:spanning_forest",
        "//mst:streaming_options",
        "//mst/base:buffer",
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "//mst/graph:ordered_graph",
        "//mst/graph:sorting",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "stream_screen",
    srcs = ["stream_screen.cc"],
    hdrs = ["stream_screen.h"],
    deps = [
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//oracle:default_oracle",
        "//oracle:edge_screen",
    ],
)

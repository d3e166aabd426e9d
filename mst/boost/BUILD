load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "boost",
    hdrs = [
        "adapter.h",
        "internal/boost_graph.h",
        "internal/descriptor_traits.h",
        "internal/edge_search.h",
        "internal/graph_copy.h",
        "internal/vertex_key.h",
        "internal/vertex_numbering.h",
        "kruskal.h",
    ],
    visibility = ["//visibility:public"],
    deps = [
        ":library",
        "//mst:kkt",
        "//mst:spanning_forest",
        "//mst/base:buffer",
        "//mst/base:seeded_hash",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//oracle:oracles",
        "//verify:verifier",
        "@com_google_absl//absl/base:core_headers",
        "@com_google_absl//absl/container:inlined_vector",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

# To use your own Boost, pass --@mst_toolkit//mst/boost:library=@boost.graph.
label_flag(
    name = "library",
    build_setting_default = "@boost.graph",
    visibility = ["//visibility:public"],
)

filegroup(
    name = "public_headers",
    srcs = glob(["*.h"]),
    visibility = ["//tests/examples:__pkg__"],
)

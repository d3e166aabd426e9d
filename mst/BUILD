load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "spanning_forest",
    srcs = ["spanning_forest.cc"],
    hdrs = ["spanning_forest.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":boruvka",
        ":filter_kruskal",
        ":forest",
        "//mst/base:parallel",
        "//mst/boruvka:edge_pass",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
    ],
)

# Supplies the default oracle to :kkt_with_oracle.
cc_library(
    name = "kkt",
    srcs = ["kkt.cc"],
    hdrs = ["kkt.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":forest",
        ":kkt_options",
        ":kkt_with_oracle",
        "//mst/base:random",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//oracle:default_oracle",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "kkt_options",
    hdrs = ["kkt_options.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//mst/graph:parallelism",
        "//oracle:path_oracle",
    ],
)

cc_library(
    name = "forest",
    hdrs = ["forest.h"],
    visibility = ["//visibility:public"],
    deps = ["//mst/graph"],
)

cc_library(
    name = "bottleneck",
    srcs = ["bottleneck.cc"],
    hdrs = ["bottleneck.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":spanning_forest",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//mst/graph:rooted_forest",
        "//oracle:default_oracle",
        "//oracle:path_oracle",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "clustering",
    srcs = ["clustering.cc"],
    hdrs = ["clustering.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":spanning_forest",
        "//mst/graph",
        "//mst/graph:disjoint_sets",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "streaming",
    hdrs = ["streaming.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":forest_buffer",
        ":streaming_options",
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "version",
    hdrs = ["version.h"],
    visibility = ["//visibility:public"],
)

cc_library(
    name = "boruvka",
    srcs = ["internal/boruvka.cc"],
    hdrs = ["internal/boruvka.h"],
    visibility = ["//tests/mst:__pkg__"],
    deps = [
        ":chosen_edges",
        ":forest",
        "//mst/base:random",
        "//mst/boruvka:multigraph",
        "//mst/boruvka:step",
        "//mst/graph:disjoint_sets",
        "//mst/graph:first_batch",
        "//mst/graph:gathered_edges",
        "//mst/graph:key_scan",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
    ],
)

cc_library(
    name = "filter_kruskal",
    srcs = [
        "internal/filter_kruskal.cc",
        "internal/tree_labels.cc",
    ],
    hdrs = [
        "internal/filter_kruskal.h",
        "internal/tree_labels.h",
    ],
    deps = [
        ":boruvka",
        ":chosen_edges",
        ":forest",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/base:random",
        "//mst/graph:disjoint_sets",
        "//mst/graph:first_batch",
        "//mst/graph:key_scan",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//mst/graph:sorting",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "chosen_edges",
    hdrs = ["internal/chosen_edges.h"],
    deps = [
        ":forest",
        "//mst/base:buffer",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//mst/graph:position",
        "//mst/graph:sorting",
        "@com_google_absl//absl/types:span",
    ],
)

# The algorithm. It knows no concrete oracle.
cc_library(
    name = "kkt_with_oracle",
    srcs = [
        "internal/kkt_with_oracle.cc",
        "internal/without_ties.cc",
    ],
    hdrs = [
        "internal/kkt_with_oracle.h",
        "internal/light_edge_filter.h",
        "internal/without_ties.h",
    ],
    deps = [
        ":chosen_edges",
        ":forest",
        ":kkt_options",
        "//mst/base:buffer",
        "//mst/base:random",
        "//mst/boruvka:multigraph",
        "//mst/boruvka:step",
        "//mst/graph",
        "//mst/graph:gathered_edges",
        "//mst/graph:key_scan",
        "//mst/graph:ordered_graph",
        "//oracle:checked_oracle",
        "//oracle:edge_screen",
        "//oracle:path_oracle",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "streaming_options",
    hdrs = ["streaming_options.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":spanning_forest",
        "//mst/graph",
    ],
)

cc_library(
    name = "forest_buffer",
    srcs = [
        "internal/forest_buffer.cc",
        "internal/stream_numbering.cc",
    ],
    hdrs = [
        "internal/forest_buffer.h",
        "internal/held_edges.h",
        "internal/stream_numbering.h",
    ],
    deps = [
        ":spanning_forest",
        ":streaming_options",
        "//mst/base:buffer",
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "//mst/graph:ordered_graph",
        "//mst/graph:sorting",
        "//oracle:stream_screen",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

filegroup(
    name = "public_headers",
    srcs = glob(["*.h"]),
    visibility = [
        "//:__pkg__",
        "//tests/examples:__pkg__",
    ],
)

cc_library(
    name = "costs",
    hdrs = ["internal/costs.h"],
    deps = [
        ":fixed_point",
        "//mst/base:wide_uint",
        "//mst/graph:edge_array",
        "//mst/graph:ordered_graph",
    ],
)

cc_library(
    name = "arborescence",
    srcs = ["arborescence.cc"],
    hdrs = ["arborescence.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":costs",
        ":edmonds",
        ":summable",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:position",
        "//mst/graph:sorting",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "edmonds",
    hdrs = [
        "internal/arc_heaps.h",
        "internal/arc_lists.h",
        "internal/best_arcs.h",
        "internal/edmonds.h",
    ],
    deps = [
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/graph",
        "//mst/graph:disjoint_sets",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "constrained_forest",
    srcs = ["constrained_forest.cc"],
    hdrs = ["constrained_forest.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":chosen_edges",
        ":filter_kruskal",
        ":forest",
        ":spanning_forest",
        "//mst/graph",
        "//mst/graph:constrained_graph",
        "//mst/graph:constraints",
        "//mst/graph:ordered_graph",
        "//mst/graph:position",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "swap_finder",
    srcs = ["internal/swap_finder.cc"],
    hdrs = ["internal/swap_finder.h"],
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

cc_library(
    name = "forests_in_order",
    srcs = ["forests_in_order.cc"],
    hdrs = ["forests_in_order.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":constrained_forest",
        ":costs",
        ":summable",
        ":swap_finder",
        "//mst/graph",
        "//mst/graph:constraints",
        "//mst/graph:ordered_graph",
        "//verify:sensitivity",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "fixed_point",
    srcs = ["internal/fixed_point.cc"],
    hdrs = ["internal/fixed_point.h"],
    deps = [
        "@com_google_absl//absl/base",
        "@com_google_absl//absl/numeric:bits",
    ],
)

cc_library(
    name = "summable",
    hdrs = ["internal/summable.h"],
    deps = [
        "//mst/graph",
        "//mst/graph:edge_array",
        "//mst/graph:ordered_graph",
    ],
)

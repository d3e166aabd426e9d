load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//tests/oracle:__pkg__"])

# The interface alone.
cc_library(
    name = "path_oracle",
    hdrs = ["path_oracle.h"],
    include_prefix = "mst/oracle",
    visibility = ["//visibility:public"],
    deps = [
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

# Every kind of oracle.
cc_library(
    name = "oracles",
    srcs = ["oracles.cc"],
    hdrs = ["oracles.h"],
    include_prefix = "mst/oracle",
    visibility = ["//visibility:public"],
    deps = [
        ":boruvka_tree",
        ":cartesian_oracle",
        ":default_oracle",
        ":layered_oracle",
        ":offline_oracle",
        ":oracle_options",
        ":path_oracle",
        "//mst/graph",
        "//mst/graph:forest_checks",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "oracle_options",
    hdrs = ["oracle_options.h"],
    include_prefix = "mst/oracle",
    visibility = ["//visibility:public"],
    deps = ["//mst/graph:parallelism"],
)

cc_library(
    name = "vertex_oracle",
    srcs = ["vertex_oracle.cc"],
    hdrs = ["vertex_oracle.h"],
    include_prefix = "mst/oracle",
    visibility = ["//visibility:public"],
    deps = [
        ":oracle_options",
        ":oracles",
        ":path_oracle",
        "//mst/graph",
        "//mst/graph:forest_checks",
        "//mst/graph:ordered_graph",
        "//mst/graph:sorting",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "boruvka_tree",
    srcs = [
        "boruvka_tree.cc",
        "internal/paper/3_1_balanced_tree.cc",
        "internal/paper/3_1_path_order.cc",
    ],
    hdrs = [
        "boruvka_tree.h",
        "internal/paper/3_1_balanced_tree.h",
        "internal/paper/3_1_path_order.h",
    ],
    include_prefix = "mst/oracle",
    visibility = ["//visibility:public"],
    deps = [
        "//mst/base:bit_set",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:select",
        "//mst/graph:forest_checks",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/base:core_headers",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "ackermann",
    srcs = ["ackermann.cc"],
    hdrs = ["ackermann.h"],
    include_prefix = "mst/oracle",
    visibility = ["//visibility:public"],
)

# Uses the interface alone.
cc_library(
    name = "edge_screen",
    srcs = ["internal/screens/hub.cc"],
    hdrs = [
        "internal/screens/edge_screen.h",
        "internal/screens/forest_edges.h",
        "internal/screens/grade_scales.h",
        "internal/screens/grades.h",
        "internal/screens/hub.h",
        "internal/screens/screened_forest.h",
    ],
    include_prefix = "mst/oracle",
    visibility = [
        "//mst:__subpackages__",
        "//verify:__pkg__",
    ],
    deps = [
        ":path_oracle",
        "//mst/base:bit_set",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/base:random",
        "//mst/base:select",
        "//mst/graph:edge_array",
        "//mst/graph:key_scan",
        "//mst/graph:parallelism",
        "//mst/graph:position",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "default_oracle",
    srcs = ["internal/tuned/default_oracle.cc"],
    hdrs = [
        "internal/tuned/climbing_oracle.h",
        "internal/tuned/default_oracle.h",
        "internal/tuned/flat_oracle.h",
        "internal/tuned/level.h",
        "internal/tuned/level_bounds.h",
        "internal/tuned/levels.h",
        "internal/tuned/shrinking_forest.h",
        "internal/tuned/tier.h",
        "internal/tuned/top.h",
    ],
    include_prefix = "mst/oracle",
    visibility = [
        "//mst:__subpackages__",
        "//tests/oracle:__pkg__",
        "//verify:__pkg__",
    ],
    deps = [
        ":path_oracle",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/base:random",
        "//mst/base:select",
        "//mst/boruvka:multigraph",
        "//mst/boruvka:step",
        "//mst/graph",
        "//mst/graph:forest_checks",
        "//mst/graph:parallelism",
        "//mst/graph:sorting",
        "@com_google_absl//absl/base:core_headers",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "cartesian_oracle",
    srcs = ["internal/cartesian/oracle.cc"],
    hdrs = ["internal/cartesian/oracle.h"],
    include_prefix = "mst/oracle",
    deps = [
        ":cartesian_line",
        ":path_oracle",
        "//mst/base:range_maximum",
        "//mst/graph:forest_checks",
        "//mst/graph:sorting",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "offline_oracle",
    srcs = [
        "internal/offline/komlos.cc",
        "internal/offline/oracle.cc",
    ],
    hdrs = [
        "internal/offline/komlos.h",
        "internal/offline/oracle.h",
    ],
    include_prefix = "mst/oracle",
    visibility = ["//tests/mst:__pkg__"],
    deps = [
        ":boruvka_tree",
        ":leveled_forest",
        ":path_oracle",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:select",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "layered_oracle",
    srcs = [
        "internal/paper/3_4_recursion.cc",
        "internal/paper/layered_oracle.cc",
    ],
    hdrs = [
        "internal/paper/3_4_recursion.h",
        "internal/paper/layered_oracle.h",
    ],
    include_prefix = "mst/oracle",
    deps = [
        ":ackermann",
        ":boruvka_tree",
        ":leaf_to_ancestor",
        ":merged_ranks",
        ":oracle_options",
        ":path_oracle",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "merged_ranks",
    srcs = ["internal/paper/3_2_merged_ranks.cc"],
    hdrs = [
        "internal/paper/3_2_merged_ranks.h",
        "internal/paper/band.h",
    ],
    include_prefix = "mst/oracle",
    deps = [
        ":boruvka_tree",
        ":leveled_forest",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "leaf_to_ancestor",
    srcs = [
        "internal/paper/3_3_answer_table.cc",
        "internal/paper/3_5_komlos_stacks.cc",
        "internal/paper/3_5_long_paths.cc",
        "internal/paper/4_stack_masks.cc",
    ],
    hdrs = ["internal/paper/3_5_leaf_to_ancestor.h"],
    include_prefix = "mst/oracle",
    deps = [
        ":boruvka_tree",
        ":leveled_forest",
        ":merged_ranks",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:select",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "leveled_forest",
    srcs = [
        "internal/paper/3_1_ancestors.cc",
        "internal/paper/3_1_leveled_forest.cc",
    ],
    hdrs = [
        "internal/paper/3_1_ancestors.h",
        "internal/paper/3_1_leveled_forest.h",
        "internal/paper/level_set.h",
        "internal/paper/table_limit.h",
    ],
    include_prefix = "mst/oracle",
    deps = [
        ":boruvka_tree",
        "//mst/base:buffer",
        "//mst/base:count_bits",
        "//mst/base:prefetch",
        "//mst/base:range_maximum",
        "//mst/base:select",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "cartesian_line",
    hdrs = ["internal/cartesian/line.h"],
    include_prefix = "mst/oracle",
    visibility = ["//mst/points:__pkg__"],
    deps = [
        "//mst/graph",
        "//mst/graph:disjoint_sets",
    ],
)

cc_library(
    name = "checked_oracle",
    srcs = ["internal/checked_oracle.cc"],
    hdrs = ["internal/checked_oracle.h"],
    include_prefix = "mst/oracle",
    visibility = [
        "//mst:__subpackages__",
        "//verify:__pkg__",
    ],
    deps = [
        ":path_oracle",
        "//mst/base:parallel",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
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

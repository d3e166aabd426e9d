load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = [
    "//mst/io/graphml:__pkg__",
    "//tests/mst/io:__subpackages__",
])

# Everything here.
cc_library(
    name = "io",
    textual_hdrs = [":public_headers"],
    visibility = ["//visibility:public"],
    deps = [
        ":forest_matcher",
        ":input_file",
        ":read",
        ":row_writer",
        ":write",
    ],
)

cc_library(
    name = "read",
    srcs = ["read.cc"],
    hdrs = ["read.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":byte_stream",
        ":fields",
        ":formats",
        ":graph_file",
        ":input_file",
        ":read_any",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "write",
    srcs = [
        "internal/output/dot_writer.cc",
        "internal/output/dot_writer.h",
        "internal/output/drawing.cc",
        "internal/output/drawing.h",
        "internal/output/graphml_writer.cc",
        "internal/output/graphml_writer.h",
        "internal/output/newick_writer.cc",
        "internal/output/newick_writer.h",
        "internal/output/svg_writer.cc",
        "internal/output/svg_writer.h",
        "write.cc",
    ],
    hdrs = ["write.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":byte_stream",
        ":fields",
        ":graph_file",
        ":label_comments",
        ":output_file",
        ":read",
        ":row_writer",
        ":text",
        "//mst/base:prefetch",
        "//mst/graph",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "forest_matcher",
    srcs = ["forest_matcher.cc"],
    hdrs = ["forest_matcher.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":graph_file",
        ":pair_index",
        ":read_any",
        ":text",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/graph:numbered_edge",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "output_file",
    srcs = ["output_file.cc"],
    hdrs = ["output_file.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":byte_stream",
        ":output_target",
        ":replacement",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@zlib",
    ],
)

cc_library(
    name = "text",
    srcs = ["text.cc"],
    hdrs = ["text.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":fields",
        ":graph_file",
        ":shortest_real",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_library(
    name = "graph_file",
    srcs = [
        "labels.cc",
        "reading.cc",
    ],
    hdrs = [
        "edge_sink.h",
        "graph_file.h",
        "labels.h",
        "other_columns.h",
        "read_options.h",
        "reading.h",
    ],
    visibility = ["//visibility:public"],
    deps = [
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:seeded_hash",
        "//mst/graph",
        "//mst/graph:sorting",
        "//mst/points:metric",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "byte_stream",
    srcs = [
        "internal/text/byte_stream.cc",
        "internal/text/filter.cc",
        "internal/text/inflate.cc",
        "internal/text/text_stream.cc",
    ],
    hdrs = [
        "internal/text/byte_stream.h",
        "internal/text/file_names.h",
        "internal/text/filter.h",
        "internal/text/inflate.h",
        "internal/text/text_stream.h",
    ],
    # Elsewhere iconv is part of the C library.
    linkopts = select({
        "@platforms//os:osx": ["-liconv"],
        "//conditions:default": [],
    }),
    deps = [
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
        "@zlib",
    ],
)

cc_library(
    name = "fields",
    srcs = [
        "internal/text/fields.cc",
        "internal/text/line_reader.cc",
        "internal/text/numbers.cc",
    ],
    hdrs = [
        "internal/text/fields.h",
        "internal/text/line_reader.h",
        "internal/text/numbers.h",
        "internal/text/utf8.h",
    ],
    deps = [
        ":byte_stream",
        ":graph_file",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "edge_collector",
    srcs = [
        "internal/choices.cc",
        "internal/edge_collector.cc",
        "internal/graph_sink.cc",
        "internal/missing_value.cc",
    ],
    hdrs = [
        "internal/choices.h",
        "internal/edge_collector.h",
        "internal/graph_sink.h",
        "internal/missing_value.h",
    ],
    deps = [
        ":fields",
        ":graph_file",
        ":lookalikes",
        ":memory",
        ":shortest_real",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "label_comments",
    srcs = ["internal/label_comments.cc"],
    hdrs = ["internal/label_comments.h"],
    deps = [
        ":fields",
        ":graph_file",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "output_target",
    srcs = ["internal/output/output_target.cc"],
    hdrs = ["internal/output/output_target.h"],
    deps = [
        ":byte_stream",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "replacement",
    srcs = [
        "internal/output/file_attributes.cc",
        "internal/output/file_attributes.h",
        "internal/output/replacement.cc",
    ],
    hdrs = ["internal/output/replacement.h"],
    deps = [
        ":byte_stream",
        ":output_target",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "formats",
    srcs = glob(["internal/formats/*.cc"]),
    hdrs = glob(["internal/formats/*.h"]),
    deps = [
        ":all_pairs",
        ":byte_stream",
        ":edge_collector",
        ":fields",
        ":graph_file",
        ":label_comments",
        ":memory",
        ":shortest_real",
        ":table",
        "//mst/base:seeded_hash",
        "@com_google_absl//absl/base",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "read_any",
    srcs = ["internal/read_any.cc"],
    hdrs = ["internal/read_any.h"],
    deps = [
        ":all_pairs",
        ":byte_stream",
        ":edge_collector",
        ":fields",
        ":formats",
        ":graph_file",
        ":input_file",
        ":packed",
        ":table",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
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
    name = "shortest_real",
    srcs = ["internal/text/shortest_real.cc"],
    hdrs = ["internal/text/shortest_real.h"],
    deps = [
        ":digits",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_library(
    name = "row_writer",
    srcs = ["row_writer.cc"],
    hdrs = ["row_writer.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":digits",
        ":graph_file",
        ":output_file",
        ":shortest_real",
    ],
)

cc_library(
    name = "pair_index",
    hdrs = ["internal/pair_index.h"],
    deps = [
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:seeded_hash",
        "//mst/graph",
    ],
)

cc_library(
    name = "digits",
    hdrs = ["internal/text/digits.h"],
    deps = ["@com_google_absl//absl/numeric:bits"],
)

cc_library(
    name = "input_file",
    srcs = [
        "input_file.cc",
        "tsplib_rule.cc",
    ],
    hdrs = [
        "input_file.h",
        "tsplib_rule.h",
    ],
    # The published distances depend on each rounding.
    copts = [
        "-fno-fast-math",
        "-ffp-contract=off",
    ],
    visibility = ["//visibility:public"],
    deps = [
        ":graph_file",
        ":matrix_pairs",
        ":memory",
        "//mst/graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "matrix_pairs",
    hdrs = ["internal/matrix_pairs.h"],
)

cc_library(
    name = "memory",
    hdrs = ["internal/memory.h"],
    deps = [
        ":graph_file",
        "//mst/base:process_limits",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "all_pairs",
    srcs = [
        "internal/all_pairs.cc",
        "internal/settle.cc",
    ],
    hdrs = [
        "internal/all_pairs.h",
        "internal/settle.h",
    ],
    deps = [
        ":edge_collector",
        ":fields",
        ":input_file",
        ":matrix_pairs",
        ":shortest_real",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "lookalikes",
    srcs = [
        "internal/lookalikes.cc",
        "internal/text/accents.cc",
    ],
    hdrs = [
        "internal/lookalikes.h",
        "internal/text/accents.h",
    ],
    deps = [
        ":fields",
        ":graph_file",
        "//mst/base:seeded_hash",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_library(
    name = "table",
    srcs = glob(["internal/table/*.cc"]),
    hdrs = glob(["internal/table/*.h"]),
    deps = [
        ":all_pairs",
        ":edge_collector",
        ":fields",
        ":graph_file",
        ":matrix_pairs",
        ":memory",
        "//mst/base:hash_tables",
        "//mst/base:seeded_hash",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "packed",
    srcs = glob(["internal/packed/*.cc"]),
    hdrs = glob(["internal/packed/*.h"]),
    deps = [
        ":byte_stream",
        ":fields",
        ":graph_file",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
        "@zlib",
    ],
)

cc_library(
    name = "edge_list_part",
    srcs = ["internal/edge_list_part.cc"],
    hdrs = ["internal/edge_list_part.h"],
    visibility = ["//cli:__pkg__"],
    deps = [
        ":byte_stream",
        ":fields",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

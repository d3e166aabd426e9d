load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//tests/mst/io:__subpackages__"])

# Everything here.
cc_library(
    name = "io",
    textual_hdrs = [":public_headers"],
    visibility = ["//visibility:public"],
    deps = [
        ":forest_matcher",
        ":number_table",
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
        "internal/output/graphml_writer.cc",
        "internal/output/graphml_writer.h",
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
        ":row_writer",
        ":text",
        "//mst/base:prefetch",
        "//mst/graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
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
    srcs = ["labels.cc"],
    hdrs = [
        "edge_sink.h",
        "graph_file.h",
        "labels.h",
        "other_columns.h",
        "read_options.h",
    ],
    visibility = ["//visibility:public"],
    deps = [
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:seeded_hash",
        "//mst/graph",
        "//mst/graph:sorting",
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
        "internal/text/text_stream.cc",
    ],
    hdrs = [
        "internal/text/byte_stream.h",
        "internal/text/file_names.h",
        "internal/text/text_stream.h",
    ],
    # Elsewhere iconv is part of the C library.
    linkopts = select({
        "@platforms//os:osx": ["-liconv"],
        "//conditions:default": [],
    }),
    deps = [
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
        "internal/edge_collector.cc",
        "internal/graph_sink.cc",
    ],
    hdrs = [
        "internal/edge_collector.h",
        "internal/graph_sink.h",
    ],
    deps = [
        ":fields",
        ":graph_file",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:process_limits",
        "//mst/graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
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
    name = "table_layout",
    srcs = [
        "internal/table/columns.cc",
        "internal/table/preamble.cc",
        "internal/table/table_sample.cc",
    ],
    hdrs = [
        "internal/table/columns.h",
        "internal/table/preamble.h",
        "internal/table/table_sample.h",
    ],
    deps = [
        ":fields",
        ":graph_file",
        "//mst/base:hash_tables",
        "//mst/base:seeded_hash",
        "@com_google_absl//absl/status:statusor",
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
        ":edge_collector",
        ":fields",
        ":graph_file",
        ":label_comments",
        ":table_layout",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "read_any",
    srcs = ["internal/read_any.cc"],
    hdrs = ["internal/read_any.h"],
    deps = [
        ":byte_stream",
        ":edge_collector",
        ":fields",
        ":formats",
        ":graph_file",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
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
    name = "number_table",
    srcs = ["number_table.cc"],
    hdrs = ["number_table.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":byte_stream",
        ":fields",
        ":graph_file",
        ":table_layout",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

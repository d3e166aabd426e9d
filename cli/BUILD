load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library")

cc_binary(
    name = "mst",
    srcs = ["main.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":arguments",
        ":commands",
        ":console",
        "//oracle:oracles",
    ],
)

cc_library(
    name = "arguments",
    srcs = ["arguments.cc"],
    hdrs = ["arguments.h"],
    deps = [
        "//mst:kkt_options",
        "//mst:spanning_forest",
        "//mst:version",
        "//mst/io:graph_file",
        "//mst/io:write",
        "//oracle:oracle_options",
        "@cli11",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "console",
    srcs = ["console.cc"],
    hdrs = [
        "console.h",
        "files.h",
    ],
    deps = [
        ":arguments",
        "//mst/io:graph_file",
        "//mst/io:output_file",
        "//mst/io:read",
        "//mst/io:text",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_library(
    name = "commands",
    srcs = [
        "analyze.cc",
        "cluster.cc",
        "query.cc",
        "solve.cc",
        "verify.cc",
    ],
    hdrs = ["commands.h"],
    deps = [
        ":arguments",
        ":console",
        ":findings",
        ":streams",
        "//mst:bottleneck",
        "//mst:clustering",
        "//mst:kkt",
        "//mst/graph:total_weight",
        "//oracle:oracles",
        "//verify:sensitivity",
        "//verify:verifier",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_library(
    name = "findings",
    srcs = ["findings.cc"],
    hdrs = ["findings.h"],
    deps = [
        ":arguments",
        ":console",
        "//mst/io:forest_matcher",
        "//verify:verdict",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "streams",
    srcs = [
        "forest_sink.cc",
        "verify_stream.cc",
    ],
    hdrs = [
        "forest_sink.h",
        "verify_stream.h",
    ],
    deps = [
        ":arguments",
        ":console",
        ":findings",
        "//mst:streaming",
        "//mst/io:forest_matcher",
        "//mst/io:graph_file",
        "//verify:streaming_verifier",
        "@com_google_absl//absl/status:statusor",
    ],
)

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library")

cc_binary(
    name = "mst",
    srcs = ["main.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":commands",
        ":console",
        ":parser",
    ],
)

cc_library(
    name = "parser",
    srcs = ["parser.cc"],
    hdrs = [
        "command.h",
        "flags.h",
    ],
    deps = [
        ":library",
        "//mst:version",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "console",
    srcs = ["console.cc"],
    hdrs = ["console.h"],
    deps = [
        ":parser",
        "//mst/io:graph_file",
        "//mst/io:output_file",
        "//mst/io:text",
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
        "describe.cc",
        "query.cc",
        "solve.cc",
        "verify.cc",
    ],
    hdrs = ["commands.h"],
    deps = [
        ":all_pairs",
        ":console",
        ":files",
        ":findings",
        ":forest_file",
        ":parser",
        ":shared_flags",
        ":solving",
        ":streams",
        ":verify_directed",
        "//mst:bottleneck",
        "//mst:clustering",
        "//mst:constrained_forest",
        "//mst:kkt",
        "//mst:spanning_forest",
        "//mst/base:parallel",
        "//mst/graph:total_weight",
        "//mst/io:read",
        "//mst/io:row_writer",
        "//mst/io:text",
        "//mst/io:write",
        "//mst/points:hdbscan",
        "//oracle:oracles",
        "//verify:constrained_verifier",
        "//verify:sensitivity",
        "//verify:verifier",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_library(
    name = "findings",
    srcs = ["findings.cc"],
    hdrs = [
        "findings.h",
        "verify_arguments.h",
    ],
    deps = [
        ":console",
        ":constraint_files",
        ":directed_flags",
        ":named_edge",
        ":outcome",
        ":shared_flags",
        "//mst/graph:total_weight",
        "//mst/io:forest_matcher",
        "//mst/io:graph_file",
        "//verify:arborescence_verdict",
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
        ":files",
        ":findings",
        ":forest_file",
        "//mst:streaming",
        "//mst/io:forest_matcher",
        "//mst/io:graph_file",
        "//verify:streaming_verifier",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "shared_flags",
    srcs = ["shared_flags.cc"],
    hdrs = [
        "shared_flags.h",
    ],
    deps = [
        ":console",
        ":parser",
        "//mst/base:process_limits",
        "//mst/graph",
        "//mst/graph:parallelism",
        "//mst/io:graph_file",
        "//mst/io:read",
        "//mst/io/graphml",
        "//mst/points:views",
        "//oracle:oracle_options",
        "//oracle:oracles",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
    ],
)

# To use your own CLI11, pass --@mst_toolkit//cli:library=@cli11.
label_flag(
    name = "library",
    build_setting_default = "@cli11",
    visibility = ["//visibility:public"],
)

cc_library(
    name = "all_pairs",
    srcs = ["all_pairs.cc"],
    hdrs = ["all_pairs.h"],
    deps = [
        ":console",
        ":shared_flags",
        "//mst/base:process_limits",
        "//mst/io:input_file",
        "//mst/points:tree",
        "//mst/points:views",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "files",
    srcs = ["files.cc"],
    hdrs = ["files.h"],
    deps = [
        ":all_pairs",
        ":console",
        ":shared_flags",
        "//mst/io:output_file",
        "//mst/io:read",
        "//mst/io:write",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "forest_file",
    srcs = ["forest_file.cc"],
    hdrs = ["forest_file.h"],
    deps = [
        ":all_pairs",
        ":console",
        ":constraint_files",
        ":findings",
        "//mst/io:forest_matcher",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "named_edge",
    srcs = ["named_edge.cc"],
    hdrs = ["named_edge.h"],
    deps = [
        ":console",
        "//mst/io:graph_file",
        "//mst/io:text",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "constraint_files",
    srcs = ["constraint_files.cc"],
    hdrs = ["constraint_files.h"],
    deps = [
        ":console",
        ":named_edge",
        ":parser",
        ":shared_flags",
        "//mst/graph",
        "//mst/graph:constraints",
        "//mst/graph:disjoint_sets",
        "//mst/graph:ordered_graph",
        "//mst/io:forest_matcher",
        "//mst/io:graph_file",
        "@com_google_absl//absl/container:btree",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "solving",
    srcs = ["solve_variants.cc"],
    hdrs = [
        "solve_arguments.h",
        "solve_report.h",
        "solve_variants.h",
    ],
    deps = [
        ":console",
        ":constraint_files",
        ":directed_flags",
        ":files",
        ":named_edge",
        ":outcome",
        ":shared_flags",
        "//mst:arborescence",
        "//mst:forests_in_order",
        "//mst:kkt_options",
        "//mst:spanning_forest",
        "//mst/graph",
        "//mst/graph:total_weight",
        "//mst/io:graph_file",
        "//mst/io:text",
        "//mst/io:write",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "directed_flags",
    srcs = ["directed_flags.cc"],
    hdrs = ["directed_flags.h"],
    deps = [
        ":named_edge",
        ":parser",
        ":shared_flags",
        "//mst:arborescence",
        "//mst/graph:constraints",
        "//mst/io:graph_file",
        "//mst/io:text",
        "//verify:arborescence_verdict",
        "//verify:arborescence_verifier",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "verify_directed",
    srcs = ["verify_directed.cc"],
    hdrs = ["verify_directed.h"],
    deps = [
        ":console",
        ":constraint_files",
        ":files",
        ":findings",
        ":forest_file",
        "//mst/io:forest_matcher",
        "//mst/io:write",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "outcome",
    srcs = ["outcome.cc"],
    hdrs = ["outcome.h"],
    deps = [
        ":console",
        ":named_edge",
        "//mst/graph",
        "//mst/io:text",
        "//verify:verdict",
        "@com_google_absl//absl/strings",
    ],
)

# Manual, so that //... builds without MPI.
cc_binary(
    name = "mst_mpi",
    srcs = ["mpi/main.cc"],
    tags = ["manual"],
    visibility = ["//visibility:public"],
    deps = [
        ":console",
        ":mpi_commands",
        ":parser",
        "//mst/mpi:library",
        "@com_google_absl//absl/status",
    ],
)

cc_library(
    name = "mpi_commands",
    srcs = [
        "mpi/commands.cc",
        "mpi/forest_output.cc",
        "mpi/read_lists.cc",
    ],
    hdrs = [
        "mpi/commands.h",
        "mpi/forest_output.h",
        "mpi/read_lists.h",
    ],
    tags = ["manual"],
    deps = [
        ":console",
        ":named_edge",
        ":outcome",
        ":parser",
        "//mst/graph:total_weight",
        "//mst/io:edge_list_part",
        "//mst/io:graph_file",
        "//mst/io:output_file",
        "//mst/io:text",
        "//mst/io:write",
        "//mst/mpi:job",
        "//mst/mpi:library",
        "//mst/mpi:spread",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

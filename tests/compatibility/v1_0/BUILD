# Frozen: what release 1.0.0 promised. Never edit this file to make it pass.

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")
load(":targets.bzl", "gives_headers")

# A target gives its own headers, and the public ones that those include.

GRAPH = [
    "mst/graph/edge.h",
    "mst/graph/graph.h",
]

ORDERED_GRAPH = GRAPH + ["mst/graph/ordered_graph.h"]

PARALLELISM = ["mst/graph/parallelism.h"]

NUMBERED_EDGE = [
    "mst/graph/edge.h",
    "mst/graph/numbered_edge.h",
]

FOREST = [
    "mst/forest.h",
    "mst/graph/edge.h",
]

SPANNING_FOREST = FOREST + ORDERED_GRAPH + PARALLELISM + ["mst/spanning_forest.h"]

PATH_ORACLE = ORDERED_GRAPH + PARALLELISM + ["mst/oracle/path_oracle.h"]

ORACLE_OPTIONS = PARALLELISM + ["mst/oracle/oracle_options.h"]

ORACLES = ORACLE_OPTIONS + PATH_ORACLE + ["mst/oracle/oracles.h"]

VERDICT = [
    "mst/graph/edge.h",
    "mst/verify/verdict.h",
]

GRAPH_FILE = GRAPH + [
    "mst/io/edge_sink.h",
    "mst/io/graph_file.h",
    "mst/io/labels.h",
    "mst/io/read_options.h",
]

CORE = {
    "//mst:bottleneck": PATH_ORACLE + ["mst/bottleneck.h"],
    "//mst:clustering": SPANNING_FOREST + ["mst/clustering.h"],
    "//mst:forest": FOREST,
    "//mst:kkt": FOREST + PATH_ORACLE + [
        "mst/kkt.h",
        "mst/kkt_options.h",
    ],
    "//mst:kkt_options": PATH_ORACLE + ["mst/kkt_options.h"],
    "//mst:spanning_forest": SPANNING_FOREST,
    "//mst:streaming": NUMBERED_EDGE + SPANNING_FOREST + ["mst/streaming.h"],
    "//mst:version": ["mst/version.h"],
    "//mst/graph": GRAPH,
    "//mst/graph:conversions": GRAPH + ["mst/graph/conversions.h"],
    "//mst/graph:disjoint_sets": [
        "mst/graph/disjoint_sets.h",
        "mst/graph/edge.h",
    ],
    "//mst/graph:numbered_edge": NUMBERED_EDGE,
    "//mst/graph:ordered_graph": ORDERED_GRAPH,
    "//mst/graph:parallelism": PARALLELISM,
    "//mst/graph:total_weight": GRAPH + ["mst/graph/total_weight.h"],
    "//oracle:ackermann": ["mst/oracle/ackermann.h"],
    "//oracle:boruvka_tree": ORDERED_GRAPH + ["mst/oracle/boruvka_tree.h"],
    "//oracle:oracle_options": ORACLE_OPTIONS,
    "//oracle:oracles": ORACLES,
    "//oracle:path_oracle": PATH_ORACLE,
    "//oracle:vertex_oracle": ORACLE_OPTIONS + PATH_ORACLE + ["mst/oracle/vertex_oracle.h"],
    "//verify:sensitivity": ORDERED_GRAPH + PARALLELISM + ["mst/verify/sensitivity.h"],
    "//verify:streaming_verifier": NUMBERED_EDGE + ORACLES + VERDICT + ["mst/verify/streaming_verifier.h"],
    "//verify:verdict": VERDICT,
    "//verify:verifier": PATH_ORACLE + VERDICT + [
        "mst/verify/verifier.h",
        "mst/verify/verify_options.h",
    ],
    "//verify:verify_options": PATH_ORACLE + ["mst/verify/verify_options.h"],
}

IO = {
    "//mst/io:forest_matcher": GRAPH_FILE + NUMBERED_EDGE + [
        "mst/io/forest_matcher.h",
        "mst/io/text.h",
    ],
    "//mst/io:graph_file": GRAPH_FILE,
    "//mst/io:output_file": ["mst/io/output_file.h"],
    "//mst/io:read": GRAPH_FILE + ["mst/io/read.h"],
    "//mst/io:text": ["mst/io/text.h"],
    "//mst/io:write": [
        "mst/graph/edge.h",
        "mst/io/labels.h",
        "mst/io/output_file.h",
        "mst/io/write.h",
    ],
}

ALL_OF_CORE = [header for headers in CORE.values() for header in headers]

ALL_OF_IO = [header for headers in IO.values() for header in headers]

WHOLES = {
    "//:core": ALL_OF_CORE,
    "//:mst_toolkit": ALL_OF_CORE + ALL_OF_IO,
    "//mst/boost": CORE["//mst:kkt"] + CORE["//verify:verifier"] + ORACLES + SPANNING_FOREST + [
        "mst/boost/adapter.h",
        "mst/boost/kruskal.h",
    ],
    "//mst/io": ALL_OF_IO,
}

[
    gives_headers(
        name = "uses" + target[1:].replace("/", "_").replace(":", "_"),
        headers = headers,
        target = target,
    )
    for group in [
        CORE,
        IO,
        WHOLES,
    ]
    for target, headers in group.items()
]

gives_headers(
    name = "uses_mst_mpi",
    headers = CORE["//mst:streaming"] + CORE["//verify:streaming_verifier"] + ["mst/mpi/distributed.h"],
    tags = ["manual"],
    target = "//mst/mpi",
)

cc_test(
    name = "core_test",
    size = "small",
    srcs = ["core_test.cc"],
    deps = [
        "//:core",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

# The release wrote the files, so they are as frozen as this one.
cc_test(
    name = "io_test",
    size = "small",
    srcs = ["io_test.cc"],
    data = glob(["files/*"]),
    deps = [
        ":scratch",
        "//mst/io",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "boost_test",
    size = "small",
    srcs = ["boost_test.cc"],
    deps = [
        "//mst/boost",
        "@boost.graph",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "command_test",
    size = "medium",
    srcs = ["command_test.cc"],
    data = ["//cli:mst"],
    deps = [
        ":scratch",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

# Manual, so that //... builds without MPI; .ci/run builds it.
cc_binary(
    name = "mpi_program",
    testonly = True,
    srcs = ["mpi_program.cc"],
    tags = ["manual"],
    deps = [
        ":uses_mst_mpi",
        "//mst/mpi",
        "//mst/mpi:library",
    ],
)

cc_library(
    name = "scratch",
    testonly = True,
    hdrs = ["scratch.h"],
    deps = ["@com_google_googletest//:gtest"],
)

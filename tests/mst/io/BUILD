load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

cc_test(
    name = "formats_test",
    size = "small",
    srcs = ["formats_test.cc"],
    deps = [
        ":parsed",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "tables_test",
    size = "small",
    srcs = ["tables_test.cc"],
    deps = [
        ":parsed",
        "//mst/base:random",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
        "@zlib",
    ],
)

cc_test(
    name = "write_test",
    size = "small",
    srcs = ["write_test.cc"],
    deps = [
        ":parsed",
        "//mst/base:random",
        "//mst/io:row_writer",
        "//mst/io:shortest_real",
        "//mst/io:text",
        "//mst/io:write",
        "//tests/support:shell",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_library(
    name = "parsed",
    testonly = True,
    hdrs = ["parsed.h"],
    deps = [
        "//mst/io:read",
        "//mst/io:text",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
    ],
)

cc_test(
    name = "output_file_test",
    size = "small",
    srcs = ["output_file_test.cc"],
    deps = [
        "//mst/io:output_file",
        "//mst/io:output_target",
        "//mst/io:replacement",
        "//tests/support:shell",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "labels_test",
    size = "small",
    srcs = ["labels_test.cc"],
    deps = [
        "//mst/base:random",
        "//mst/io:graph_file",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "forest_matcher_test",
    size = "small",
    srcs = ["forest_matcher_test.cc"],
    deps = [
        "//mst/base:random",
        "//mst/io:forest_matcher",
        "//mst/io:read",
        "//tests/support:shell",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "exchange_formats_test",
    size = "small",
    srcs = ["exchange_formats_test.cc"],
    deps = [
        ":parsed",
        "//mst/io:write",
        "//mst/io/graphml",
        "//tests/support:shell",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "table_kind_test",
    size = "small",
    srcs = ["table_kind_test.cc"],
    deps = [
        ":parsed",
        "//mst/base:random",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "rules_test",
    size = "small",
    srcs = ["rules_test.cc"],
    deps = [
        ":parsed",
        "//mst/io:read_any",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "reading_test",
    size = "small",
    srcs = ["reading_test.cc"],
    deps = [
        ":parsed",
        "//mst/base:random",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

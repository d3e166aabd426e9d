load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "graphml",
    srcs = ["reader.cc"],
    hdrs = ["reader.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":library",
        "//mst/base:seeded_hash",
        "//mst/io:fields",
        "//mst/io:formats",
        "//mst/io:graph_file",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
    ],
)

# To use your own expat, pass --@mst_toolkit//mst/io/graphml:library=@libexpat.
label_flag(
    name = "library",
    build_setting_default = "@mst_toolkit_expat//:expat",
    visibility = ["//visibility:public"],
)

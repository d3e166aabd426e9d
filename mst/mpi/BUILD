load("@rules_cc//cc:defs.bzl", "cc_library")

# Manual, so that //... builds without MPI.
cc_library(
    name = "mpi",
    hdrs = ["distributed.h"],
    tags = ["manual"],
    visibility = ["//visibility:public"],
    deps = [
        ":channel",
        ":library",
        "//mst:streaming",
        "//verify:streaming_verifier",
        "@com_google_absl//absl/cleanup",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "channel",
    srcs = ["internal/channel.cc"],
    hdrs = ["internal/channel.h"],
    tags = ["manual"],
    deps = [
        ":library",
        ":lockstep",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "lockstep",
    srcs = [
        "internal/failure.cc",
        "internal/lockstep.cc",
    ],
    hdrs = [
        "internal/failure.h",
        "internal/lockstep.h",
    ],
    tags = ["manual"],
    deps = [
        ":library",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

# To use your own MPI, pass --@mst_toolkit//mst/mpi:library=//your:mpi.
label_flag(
    name = "library",
    build_setting_default = "@mst_toolkit_mpi//:mpi",
    tags = ["manual"],
    visibility = ["//visibility:public"],
)

filegroup(
    name = "public_headers",
    srcs = glob(["*.h"]),
    visibility = ["//tests/examples:__pkg__"],
)

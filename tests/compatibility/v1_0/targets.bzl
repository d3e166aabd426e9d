# Frozen: what release 1.0.0 promised. Never edit this file to make it pass.

"""Checks that a target exists, is visible, and gives certain headers."""

load("@rules_cc//cc:defs.bzl", "cc_library")

_CHECK = """
#if !__has_include("{header}")
#error "{target} does not give {header}"
#endif
"""

def gives_headers(name, target, headers, tags = []):
    """A library that depends on `target` alone, and fails to build without one of `headers`.

    The sandbox hides every header that `target` does not give. Looking for them
    costs no time, where including them would cost seconds for each target.

    Args:
      name: Of the library.
      target: A public cc_library.
      headers: As they stand in #include lines.
      tags: For the rules made.
    """
    checks = [_CHECK.format(header = header, target = target) for header in depset(headers).to_list()]
    native.genrule(
        name = name + "_source",
        outs = [name + ".cc"],
        cmd = "cat >$@ <<'END'" + "".join(checks) + "END",
        tags = tags,
    )
    cc_library(
        name = name,
        testonly = True,
        srcs = [name + ".cc"],
        linkstatic = True,
        tags = tags,
        deps = [target],
    )

"""The lit suite. docs/contributing.md describes the substitutions."""

import os
import shlex
import sys

import lit.formats

config = globals()["config"]
params = globals()["lit_config"].params
tools = os.path.join(os.path.dirname(__file__), "tools")
matcha = os.path.join(params["build"], "bin", "matcha")


def tool(name):
    return shlex.join([sys.executable, "-BS", os.path.join(tools, name), matcha])


config.name = "matcha"
config.test_format = lit.formats.ShTest(execute_external=True)
config.suffixes = [".hs", ".lhs", ".fc", ".test"]
config.excludes = ["Inputs", "tools"]
config.test_source_root = os.path.dirname(__file__)
config.test_exec_root = os.path.join(params["build"], "test")
config.environment["PATH"] = os.pathsep.join([params["llvm"], os.environ["PATH"]])
config.environment["LC_ALL"] = "C.UTF-8"
config.substitutions += [
    ("%matcha", shlex.quote(matcha)),
    ("%verify", tool("verify.py")),
    ("%runs", tool("runs.py")),
    ("%exits", shlex.quote(os.path.join(tools, "exits"))),
    ("%python", shlex.quote(sys.executable)),
    ("%build", shlex.quote(params["build"])),
    ("%root", shlex.quote(os.path.dirname(config.test_source_root))),
]

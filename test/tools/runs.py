"""runs.py MATCHA FILE [FLAG...]: build a program at -O0 and -O2, and compare what it prints with NAME.stdout.

Each runs twice, the second time with a tiny nursery and a heap check after each collection.
NAME.stdin, if there is one, is its input. `--expect=PATH` names another NAME for those two files.
"""

import difflib
import os
import subprocess
import sys
import tempfile

COLLECTOR_STRESS = {"MATCHA_NURSERY": "4k", "MATCHA_CHECK_HEAP": "1"}


def read(path):
    with open(path, "rb") as file:
        return file.read()


def difference(expected, actual):
    lines = [text.decode(errors="replace").splitlines(keepends=True) for text in (expected, actual)]
    return "".join(list(difflib.unified_diff(*lines, "expected", "actual"))[:60])


def main(matcha, path, *flags):
    stem = os.path.splitext(path)[0]
    if flags and flags[0].startswith("--expect="):
        stem, flags = flags[0].removeprefix("--expect="), flags[1:]
    stdin = read(stem + ".stdin") if os.path.exists(stem + ".stdin") else b""
    expected = read(stem + ".stdout")
    with tempfile.TemporaryDirectory() as scratch:
        program = os.path.join(scratch, "program")
        for level in ("-O0", "-O2"):
            build = [matcha, "build", level, "--verify-passes", path, "-o", program, *flags]
            if subprocess.run(build, timeout=300).returncode:
                return f"{level}: the build failed"
            for stress in ({}, COLLECTOR_STRESS):
                result = subprocess.run([program], input=stdin, stdout=subprocess.PIPE, cwd=scratch, timeout=120,
                                        env={**os.environ, **stress})
                if result.returncode or result.stdout != expected:
                    return f"{level} {stress}: exit status {result.returncode}\n{difference(expected, result.stdout)}"
    return None


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

"""catalogue.py MATCHA ROOT: hold docs/diagnostics.md to the compiler.

Every code in the C++ sources has a section, and every section a code. An example gets its code and no other error,
and its cure is accepted in silence. A code without an example must be expected by some other test.
"""

import pathlib
import re
import subprocess
import sys
import tempfile

FOLDERS = ["support", "frontend", "ir", "typecheck", "backend", "driver"]
DECLARED = re.compile(r'\b(?:Error|Warning)<[^;{]*>\s+\w+\s*\{\s*"([\w-]+)"|"matcha: error\[([\w-]+)\]')
EXPECTED = re.compile(r"(?:error|warning)(?:\[|: )([\w-]+)")
REPORTED = re.compile(r"(error|warning)\[([\w-]+)\]: ")
EXAMPLE = re.compile(r"^```diff\n(.*?)^```$", re.M | re.S)


def codes_in(paths, pattern):
    return {match[match.lastindex] for path in paths for match in pattern.finditer(path.read_text(errors="replace"))}


def side_of(diff, mark):
    return [line[1:] for line in diff.splitlines() if line[0] in (" ", mark)]


def with_header(lines):
    if any(line.startswith("module ") for line in lines):
        return lines
    pragmas = sum(line.startswith(("{-# LANGUAGE", "{-# OPTIONS_GHC")) for line in lines)
    return lines[:pragmas] + ["module Example where"] + lines[pragmas:]


def check(matcha, code, lines):
    is_core = lines[0].startswith("matcha core")
    with tempfile.NamedTemporaryFile("w", suffix=".fc" if is_core else ".hs") as file:
        file.write("\n".join(with_header(lines)) + "\n")
        file.flush()
        command = ["lint"] if is_core else ["check", "-W" + code]
        return subprocess.run([matcha, *command, file.name], capture_output=True, text=True, timeout=120)


def example_faults(matcha, code, diff):
    faulty = check(matcha, code, side_of(diff, "-"))
    reported = REPORTED.findall(faulty.stderr)
    errors = {name for severity, name in reported if severity == "error"}
    if code not in {name for _, name in reported} or errors - {code} or faulty.returncode != len(errors):
        yield f"{code}: the example does not get just this code\n{faulty.stderr}"
    cured = check(matcha, code, side_of(diff, "+"))
    if cured.returncode or cured.stderr:
        yield f"{code}: the cure is not accepted\n{cured.stderr}"


def faults(matcha, root):
    page = (root / "docs" / "diagnostics.md").read_text()
    sections = [section.split("\n", 1) for section in page.split("\n### ")[1:]]
    codes = [code for code, _ in sections]
    sources = [path for folder in FOLDERS for path in (root / folder).rglob("*") if path.suffix in (".h", ".cpp")]
    declared = codes_in(sources, DECLARED)
    tests = [path for path in (root / "test").rglob("*") if path.suffix in (".hs", ".lhs", ".fc", ".test")]
    tested = codes_in(tests, EXPECTED)

    yield from (f"{code}: docs/diagnostics.md has no section" for code in sorted(declared - set(codes)))
    yield from (f"{code}: the compiler has no such code" for code in sorted(set(codes) - declared))
    if codes != sorted(set(codes)):
        yield "the sections are not in alphabetical order, each once"
    for code, text in sections:
        if example := EXAMPLE.search(text):
            yield from example_faults(matcha, code, example[1])
        elif code not in tested:
            yield f"{code}: it has no example, and no test expects it"


if __name__ == "__main__":
    sys.exit("\n".join(faults(sys.argv[1], pathlib.Path(sys.argv[2]))) or None)

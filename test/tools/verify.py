"""verify.py MATCHA FILE [FLAG...]: check a file, and expect exactly the diagnostics that it marks.

A line that holds `-- error: CODE` or `-- warning: CODE` must get that diagnostic, and no other may appear.
A file with no marked error must also dump core that lints, and that prints the same when read back.
"""

import os
import re
import subprocess
import sys
import tempfile

MARK = re.compile(r"-- (error|warning): ([\w-]+)")
REPORT = re.compile(r"^(.+?):(\d+):\d+: (error|warning)\[([\w-]+)\]", re.M)
REPEATS = re.compile(r"^  note: also on lines? ([\d, ]+)", re.M)


def run(*command):
    return subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=120)


def reports(text, path):
    for entry in re.split(r"^(?=\S)", text, flags=re.M):
        if found := REPORT.match(entry):
            file, first, severity, code = found.groups()
            for line in [first, *re.findall(r"\d+", "".join(REPEATS.findall(entry)))]:
                yield int(line) if os.path.basename(file) == os.path.basename(path) else 0, severity, code


def diagnostic_faults(matcha, path, flags):
    with open(path, errors="replace") as source:
        marked = {(number, *mark) for number, line in enumerate(source, 1) for mark in MARK.findall(line)}
    rejected = any(severity == "error" for _, severity, _ in marked)
    result = run(matcha, "check", path, *flags)
    reported = set(reports(result.stderr, path))
    faults = [f"line {line}: missing {severity}[{code}]" for line, severity, code in sorted(marked - reported)]
    faults += [f"line {line}: extra {severity}[{code}]" for line, severity, code in sorted(reported - marked)]
    if result.returncode != int(rejected):
        faults.append(f"exit status {result.returncode}")
    if result.stdout or (result.stderr and not marked):
        faults.append("unexpected output")
    if faults:
        return faults + [result.stdout + result.stderr]
    return [] if rejected else core_faults(matcha, path, flags)


def core_faults(matcha, path, flags):
    dumped = run(matcha, "dump", "core", path, *flags)
    if dumped.returncode:
        return ["dump core failed", dumped.stderr]
    with tempfile.NamedTemporaryFile("w", suffix=".fc") as core:
        core.write(dumped.stdout)
        core.flush()
        again = run(matcha, "dump", "core", core.name)
    if again.returncode:
        return ["the dumped core does not lint", again.stderr]
    return [] if again.stdout == dumped.stdout else ["the dumped core prints differently when read back"]


if __name__ == "__main__":
    sys.exit("\n".join(diagnostic_faults(sys.argv[1], sys.argv[2], sys.argv[3:])) or None)

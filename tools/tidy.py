"""Runs clang-tidy on every C++ file of a build, skipping those that have passed before with the same content."""

from __future__ import annotations

import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "matcha" / "tidy"


def fingerprint(entry: dict[str, str], settings: bytes) -> str:
    """A hash of the flags and of the project's files that the source includes, whatever the checkout's path."""
    command = shlex.split(entry["command"])
    flags = command[:command.index("-o")]
    rule = subprocess.run([*flags, "-MM", entry["file"]], capture_output=True, text=True, check=True).stdout
    digest = hashlib.sha256(settings + " ".join(flags).replace(str(ROOT), "").encode())
    for name in shlex.split(rule.replace("\\\n", " "))[1:]:
        digest.update(Path(name).read_bytes().replace(bytes(ROOT), b""))
    return digest.hexdigest()


def findings(entry: dict[str, str], build: Path, settings: bytes) -> str:
    passed = CACHE / fingerprint(entry, settings)
    if passed.exists():
        return ""
    result = subprocess.run([TIDY, "--quiet", f"--config-file={ROOT}/.clang-tidy", "-p", build, entry["file"]],
                            capture_output=True, text=True)
    if result.returncode:
        return result.stdout or result.stderr or f"{entry['file']}: {TIDY} failed\n"
    passed.touch()
    return ""


def main(build: Path) -> int:
    entries: list[dict[str, str]] = json.loads((build / "compile_commands.json").read_text())
    sources = {entry["file"]: entry for entry in entries if entry["file"].endswith((".cpp", ".cxx"))}
    settings = subprocess.check_output([TIDY, "--version"]) + (ROOT / ".clang-tidy").read_bytes()
    CACHE.mkdir(parents=True, exist_ok=True)
    failures = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for report in pool.map(lambda entry: findings(entry, build, settings), sources.values()):
            print(report, end="", flush=True)
            failures += bool(report)
    print(f"clang-tidy: findings in {failures} of {len(sources)} files")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))

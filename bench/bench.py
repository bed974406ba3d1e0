"""Measures Matcha beside GHC, in one run. Times are CPU seconds; each ratio is Matcha's figure over GHC's.

  run      time and peak memory of the programs in programs/, both built with -O2
  build    time from source to executable, at -O2 and at -O0
  check    `matcha check` against `ghc -fno-code`
  types    the same on generated modules, with the growth over a tenfold size
  size     a stripped hello world
  throws   the time of the exception analysis as a program grows (Matcha alone)
  large    checking and building a long list, `do` block and module, and a quarter of each (Matcha alone)
  prompt   the wall time of one input at the prompt (Matcha alone)
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean
from typing import Callable, Sequence

from workloads import LARGE, WORKLOADS, everyday

ROOT = Path(__file__).resolve().parent.parent
Command = Sequence[str | Path]


@dataclass
class Sample:
    seconds: float
    megabytes: float
    output: bytes


def sample(command: Command, stdin: Path | None = None) -> Sample:
    with open(stdin or os.devnull, "rb") as source, tempfile.TemporaryFile() as sink:
        child = subprocess.Popen(command, stdin=source, stdout=sink)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            sys.exit(f"failed: {' '.join(map(str, command))}")
        sink.seek(0)
        return Sample(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, sink.read())


def median(command: Command, rounds: int, stdin: Path | None = None) -> Sample:
    return sorted((sample(command, stdin) for _ in range(rounds)), key=lambda one: one.seconds)[rounds // 2]


def memory(ours: Sample, theirs: Sample) -> str:
    return f"{ours.megabytes:.0f} MB / {theirs.megabytes:.0f} MB"


class Table:
    """Prints rows as they are measured, and then the mean of their ratios."""

    def __init__(self, title: str) -> None:
        self.ratios: list[float] = []
        print(f"\n{title:24} {'Matcha':>9} {'GHC':>9} {'ratio':>7}")

    def row(self, name: str, ours: float, theirs: float, note: str = "") -> None:
        self.ratios.append(ours / theirs)
        print(f"{name:24} {ours:9.3f} {theirs:9.3f} {ours / theirs:7.3f}  {note}", flush=True)

    def close(self) -> None:
        print(f"{'geometric mean':44} {geometric_mean(self.ratios):7.3f}  worst {max(self.ratios):.3f}")


@dataclass
class Bench:
    matcha: Path
    programs: list[Path]
    rounds: int
    scratch: Path

    def builds(self, source: Path, level: str) -> tuple[Sample, Sample]:
        """Leaves the two executables in the scratch folder, as `ours` and `theirs`."""
        return (sample([self.matcha, "build", level, source, "-o", self.scratch / "ours"]),
                sample(["ghc", "-w", level, "-fforce-recomp", "-outputdir", self.scratch, source,
                        "-o", self.scratch / "theirs"]))

    def generated(self, text: str) -> Path:
        path = self.scratch / "Generated.hs"
        path.write_text(text)
        return path

    def run(self) -> None:
        table = Table("run time")
        for source in self.programs:
            self.builds(source, "-O2")
            ours, theirs = (median([self.scratch / name], self.rounds, source.with_suffix(".stdin"))
                            for name in ("ours", "theirs"))
            if ours.output != theirs.output:
                sys.exit(f"{source.name}: the outputs differ")
            table.row(source.stem, ours.seconds, theirs.seconds, memory(ours, theirs))
        table.close()

    def build(self) -> None:
        for level in ("-O2", "-O0"):
            table = Table(f"build time, {level}")
            for source in self.programs:
                ours, theirs = self.builds(source, level)
                table.row(source.stem, ours.seconds, theirs.seconds)
            table.close()

    def check(self) -> None:
        table = Table("check time")
        for source in self.programs:
            table.row(source.stem, median([self.matcha, "check", source], self.rounds).seconds,
                      median(["ghc", "-w", "-fno-code", source], self.rounds).seconds)
        table.close()

    def types(self) -> None:
        table = Table("type-level check time")
        for name, (generate, size) in WORKLOADS.items():
            small = median([self.matcha, "check", self.generated(generate(size // 10))], self.rounds)
            source = self.generated(generate(size))
            ours = median([self.matcha, "check", source], self.rounds)
            theirs = sample(["ghc", "-w", "-fno-code", source])
            table.row(name, ours.seconds, theirs.seconds,
                      f"{memory(ours, theirs)}, growth x{ours.seconds / small.seconds:.1f}")
        table.close()

    def size(self) -> None:
        self.builds(ROOT / "examples" / "hello.hs", "-O2")
        ours, theirs = self.scratch / "ours", self.scratch / "theirs"
        sample(["strip", ours, theirs])
        Table("stripped size, KB").row("hello", ours.stat().st_size / 1024, theirs.stat().st_size / 1024)

    def throws(self) -> None:
        print(f"\n{'exception analysis':24} {'seconds':>9} {'MB':>9}")
        for lines in (500, 2000, 8000):
            ours = median([self.matcha, "throws", "--sites", self.generated(everyday(lines)), "main"], self.rounds)
            print(f"{f'{lines} lines':24} {ours.seconds:9.3f} {ours.megabytes:9.0f}", flush=True)

    def large(self) -> None:
        print(f"\n{'large programs':24} {'check':>17} {'build -O0':>17} {'build':>17}")
        output = self.scratch / "ours"
        for name, (generate, size) in LARGE.items():
            for part in (size // 4, size):
                source = self.generated(generate(part))
                runs = (sample([self.matcha, "check", source]),
                        *(sample([self.matcha, "build", level, source, "-o", output]) for level in ("-O0", "-O1")))
                cells = (f"{one.seconds:7.2f} s {one.megabytes:4.0f} MB" for one in runs)
                print(f"{f'{name}, {part}':24}", *cells, flush=True)

    def prompt(self) -> None:
        print(f"\n{'at the prompt':24} {'ms':>9}")
        repeats, session = 20, self.scratch / "session"
        for line in (":type map", "1 + 2", "map succ [1 .. 5]"):
            session.write_text(f"{line}\n" * repeats)
            start = time.monotonic()
            sample([self.matcha, "repl"], session)
            print(f"{line:24} {(time.monotonic() - start) * 1000 / repeats:9.0f}", flush=True)


MEASURES: dict[str, Callable[[Bench], None]] = {
    measure.__name__: measure
    for measure in (Bench.run, Bench.build, Bench.check, Bench.types, Bench.size, Bench.throws, Bench.large,
                    Bench.prompt)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("measures", nargs="*", metavar="MEASURE", help="all of them by default")
    parser.add_argument("--matcha", type=Path, default=ROOT / "build" / "bin" / "matcha")
    parser.add_argument("--programs", type=Path, nargs="+", default=sorted((ROOT / "bench" / "programs").glob("*.hs")),
                        help="each with its input in NAME.stdin")
    parser.add_argument("--rounds", type=int, default=3, help="the median of this many runs is shown")
    arguments = parser.parse_args()
    if unknown := set(arguments.measures) - set(MEASURES):
        parser.error(f"no such measure: {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.matcha, arguments.programs, arguments.rounds, Path(scratch))
        for name in arguments.measures or MEASURES:
            MEASURES[name](bench)


if __name__ == "__main__":
    main()

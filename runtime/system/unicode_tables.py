#!/usr/bin/env python3
"""Prints UnicodeTables.inc from the Unicode database that Python carries."""

import textwrap
import unicodedata
from collections.abc import Callable, Iterator

# In the order of Data.Char.GeneralCategory.
CATEGORIES = ("Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po "
              "Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn").split()
CHARACTERS = [chr(code) for code in range(0x110000)]


def category_runs() -> Iterator[str]:
    previous = None
    for character in CHARACTERS:
        category = unicodedata.category(character)
        if category != previous:
            yield hex(ord(character) << 5 | CATEGORIES.index(category))
        previous = category


# Python has only the full mappings, which may give several characters. These
# recover the simple ones.
def simple_title(character: str) -> str:
    return character.title() if len(character.title()) == 1 else character


def simple_upper(character: str) -> str:
    full = character.upper()
    return full if len(full) == 1 else simple_title(character)


def simple_lower(character: str) -> str:
    return character.lower()[0]


def case_runs(mapping: Callable[[str], str]) -> Iterator[str]:
    runs: list[tuple[int, int, int, int]] = []
    for code, character in enumerate(CHARACTERS):
        offset = ord(mapping(character)) - code
        if offset == 0:
            continue
        if runs:
            first, last, stride, run_offset = runs[-1]
            gap = code - last
            fits = gap <= 2 if first == last else gap == stride
            if offset == run_offset and fits:
                runs[-1] = (first, code, gap, offset)
                continue
        runs.append((code, code, 1, offset))
    for first, last, stride, offset in runs:
        yield f"{{{first:#x},{last:#x},{stride},{offset}}}"


def print_table(declaration: str, entries: Iterator[str]) -> None:
    print(f"\nconstexpr {declaration}[] = {{")
    print(textwrap.fill(", ".join(entries), 120, initial_indent="    ",
                        subsequent_indent="    ", break_on_hyphens=False))
    print("};")


def main() -> None:
    print("// Written by unicode_tables.py from Unicode",
          f"{unicodedata.unidata_version}.")
    print_table("uint32_t Categories", category_runs())
    print_table("CaseRun UpperCase", case_runs(simple_upper))
    print_table("CaseRun LowerCase", case_runs(simple_lower))
    print_table("CaseRun TitleCase", case_runs(simple_title))


if __name__ == "__main__":
    main()

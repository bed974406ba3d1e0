"""encodings.py FOLDER: write one module in many encodings."""

import pathlib
import sys

TEXT = "module T where\ngröße = do\n\t\"é€😀\"\n        'x'\n"
FILES = {
    "plain": TEXT.encode(),
    "bom": TEXT.encode("utf-8-sig"),
    "crlf": TEXT.replace("\n", "\r\n").encode(),
    "cr": TEXT.replace("\n", "\r").encode(),
    "shebang": ("#!/usr/bin/env matcha\n" + TEXT).encode(),
    "no-newline": TEXT.rstrip().encode(),
    "utf16le": ("\ufeff" + TEXT).encode("utf-16-le"),
    "utf16be": ("\ufeff" + TEXT).encode("utf-16-be"),
    "utf16-no-bom": TEXT.encode("utf-16-le"),
    "utf32": TEXT.encode("utf-32"),
    "dos-end": TEXT.encode() + b"\x1a",
    "latin1-comment": b"-- caf\xe9\n{- na\xefve -}\n" + TEXT.encode(),
    "latin1-string": b'module T where\nx = "caf\xe9"\n',
    "utf16-cut": TEXT.encode("utf-16")[:-1],
}
for name, data in FILES.items():
    pathlib.Path(sys.argv[1], name + ".hs").write_bytes(data)

"""slips.py MATCHA COUNT FILE...: one fault gives one error.

In each file, which must be valid, COUNT names are misspelt, one at a time. The compiler must never crash, and if it
finds that very name out of scope, it must find nothing else.
"""

import os
import random
import re
import subprocess
import sys
import tempfile

SKIPPED = r'--.*|\d[\w.]*(?:(?<=[eE])[-+])?|(?s:\{-.*?-\})|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\\\'])\'|^(?:import|module) .*'
TOKEN = re.compile(SKIPPED + r"|([A-Za-z][\w']*|[-!$%&*+./<=>?^|:]+)", re.M)
RESERVED = set("case class data default deriving do else family forall foreign if in infix infixl infixr instance let "
               "newtype of then type where :: = -> <- => | .. : - . ! *".split())
ERROR = re.compile(r"^.+?:(\d+):(\d+): error\[([\w-]+)\]", re.M)


def misspelt(name):
    """Of the same length and sort, so that the layout stays."""
    if name[0].isalpha():
        return ("Ж" if name[0].isupper() else "ж") + name[1:]
    return name[:-1] + "⊛"


def fault_in(matcha, path, text, token):
    line = text.count("\n", 0, token.start()) + 1
    column = len(text[text.rfind("\n", 0, token.start()) + 1:token.start()].expandtabs()) + 1
    with tempfile.NamedTemporaryFile("w", suffix=".hs", encoding="utf-8") as file:
        file.write(text[:token.start()] + misspelt(token[1]) + text[token.end():])
        file.flush()
        result = subprocess.run([matcha, "check", "-w", "-i" + os.path.dirname(path), file.name],
                                capture_output=True, text=True, timeout=120)
    errors = ERROR.findall(result.stderr)
    is_missed = (str(line), str(column), "not-in-scope") in errors
    if result.returncode not in (0, 1) or (is_missed and len(errors) > 1):
        return f"{path}:{line}:{column}: misspelling `{token[1]}` gives status {result.returncode}\n{result.stderr}"
    return None


def faults(matcha, count, paths):
    for path in paths:
        with open(path, encoding="utf-8") as source:
            text = source.read()
        names = [token for token in TOKEN.finditer(text) if token[1] and token[1] not in RESERVED]
        for token in random.Random(os.path.basename(path)).sample(names, min(count, len(names))):
            if fault := fault_in(matcha, path, text, token):
                yield fault


if __name__ == "__main__":
    sys.exit("\n".join(faults(sys.argv[1], int(sys.argv[2]), sys.argv[3:])) or None)

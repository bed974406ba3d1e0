"""transcript.py MATCHA PAGE FOLDER: runs the `console` blocks of a page in a folder, and compares what they print.

A `haskell` block whose first line is `-- NAME.hs` is saved there first. In expected output, `...` stands for any text.
"""

import os
import re
import subprocess
import sys


def faults(matcha, page, folder):
    with open(page) as file:
        blocks = re.findall(r"^```(\w+)\n(.*?)^```", file.read(), re.M | re.S)
    environment = {**os.environ, "PATH": os.path.dirname(matcha) + os.pathsep + os.environ["PATH"]}
    commands = 0
    for language, text in blocks:
        if language == "haskell" and (name := re.match(r"-- (\w+\.hs)\n", text)):
            with open(os.path.join(folder, name[1]), "w") as source:
                source.write(text)
        if language != "console":
            continue
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
            commands += 1
            actual = subprocess.run(command, shell=True, cwd=folder, env=environment, text=True,
                                    stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout
            if not re.fullmatch(".*".join(map(re.escape, expected.split("..."))), actual, re.S):
                yield f"$ {command}\nexpected:\n{expected}actual:\n{actual}"
    if commands == 0:
        yield "the page has no commands"


if __name__ == "__main__":
    sys.exit("\n".join(faults(*sys.argv[1:])) or None)

"""semantics.py MATCHA FILE: random core steps to a value, linted at each step, and the executable agrees with it."""

import subprocess
import sys

from generate import program

SEED, COUNT, DEPTH = 1, 40, 5
RULES = {"Beta", "TBeta", "CBeta", "Push", "TPush", "CPush", "KPush", "Trans", "Refl", "Case", "Default", "Let",
         "LetRec", "Join", "Primitive"}
matcha, path = sys.argv[1:]


def output(*arguments):
    return subprocess.run([matcha, *arguments], check=True, stdout=subprocess.PIPE, text=True).stdout


def save(text):
    with open(path, "w") as file:
        file.write(text)


source = program(SEED, COUNT, DEPTH)
save(source)
printed = output("dump", "core", path)
save(printed)
assert output("dump", "core", path) == printed, "printing is not a fixed point"

used, main = set(), "returnIO @() ()"
for index in reversed(range(COUNT)):
    *steps, value = output("step", path, f"test{index}").splitlines()
    used |= {step.split()[1] for step in steps}
    verdict = f"case intEq test{index} {int(value)} return Int of {{ True -> {ord('=')}; False -> {ord('!')} }}"
    main = f"bindIO @Int @() (putchar ({verdict})) (\\(done :: Int) -> {main})"
assert RULES <= used, f"no step used {RULES - used}"

save(source + f'foreign putchar :: Int -> IO Int = ccall "putchar" int32 -> io int32\nvalue main :: IO () = {main}\n')
for level in "-O0", "-O2":
    verdicts = output("run", level, path)
    assert verdicts == "=" * COUNT, f"at {level} the executable differs from the stepper at each `!`: {verdicts}"

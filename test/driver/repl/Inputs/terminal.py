"""terminal.py MATCHA: type at the prompt through a pseudo-terminal, and fail if an answer does not come."""

import os
import pty
import select
import sys
import termios
import time

PATIENCE = 60


class Prompt:
    def __init__(self):
        self.process, self.terminal = pty.fork()
        if self.process == 0:
            os.execv(sys.argv[1], [sys.argv[1], "repl"])
        self.seen = b""

    def expect(self, text):
        while text.encode() not in self.seen:
            if not select.select([self.terminal], [], [], PATIENCE)[0]:
                sys.exit(f"expected {text!r}, but saw {self.seen!r}")
            self.seen += os.read(self.terminal, 4096)
        self.seen = self.seen.split(text.encode(), 1)[1]

    def press(self, keys):
        os.write(self.terminal, keys.encode())

    def ask(self, keys, answer):
        self.expect("matcha> ")
        # The editor prints its prompt just before it takes over the terminal.
        while termios.tcgetattr(self.terminal)[3] & termios.ICANON:
            time.sleep(0.01)
        self.press(keys)
        self.expect(answer)

    def leave(self):
        self.ask("\x04", "\n")
        assert os.waitpid(self.process, 0)[1] == 0


prompt = Prompt()
prompt.ask("größe = 6\n", "\n")
prompt.ask("replica\t 2 grö\t\n", "[6,6]")
prompt.ask(":ty\t not\n", "Bool -> Bool")
prompt.ask("half typed", "half typed")
time.sleep(0.2)
prompt.press("\x03")
prompt.ask("kept <- pure 4000\n", "\n")
prompt.ask('print (7 * 7) >> print (length (repeat ()))\n', "49")
prompt.press("\x03")
prompt.expect("Interrupted.")
prompt.ask("größe + 94\n", "100")
prompt.ask("kept + 321\n", "4321")
prompt.ask("import Data.Rat\t\n", "\n")
prompt.ask("2 % 6\n", "1 % 3")
prompt.ask("111 * 9\n", "999")
prompt.leave()

prompt = Prompt()
prompt.ask("\x1b[A\n", "999")
prompt.leave()

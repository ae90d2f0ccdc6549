"""The completion scripts in their shells, the manual page in groff, and the debugger on a terminal."""
import os
import pty
import select
import subprocess

from support import InFolder

COMPLETIONS = [("cairn che", "check"), ("cairn check --sli", "--slice"), ("cairn why --solver gre", "greedy"),
               ("cairn compare --format c", "csv"), ("cairn directives ch", "check"),
               ("cairn directives check --wi", "--with"), ("cairn completion z", "zsh"),
               ("cairn check Hom", "Homework.hs")]


class Shells(InFolder):
    def setUp(self):
        super().setUp()
        self.write("Homework.hs", "x = 'c'\n")

    def on_terminal(self, command, exchanges):
        """Types the keys of each exchange, and waits for its answer."""
        ours, theirs = pty.openpty()
        process = subprocess.Popen(command, cwd=self.folder, env=self.environment, start_new_session=True,
                                   stdin=theirs, stdout=theirs, stderr=theirs)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        for descriptor in (ours, theirs):
            self.addCleanup(os.close, descriptor)
        for keys, answer in exchanges:
            os.write(ours, keys.encode())
            shown = b""
            while answer.encode() not in shown:
                self.assertTrue(select.select([ours], [], [], 20)[0], f"no {answer!r} in {shown!r}")
                shown += os.read(ours, 4096)

    def completes_in(self, command, set_up):
        exchanges = [(set_up + "; echo set' 'up\n", "set up")]
        for line, word in COMPLETIONS:
            words = line.split()[:-1] + [word]
            exchanges.append((f"{line}\t\x01printf '<%s>' \n", "".join(f"<{each}>" for each in words)))
        self.on_terminal(command, exchanges)

    def test_bash(self):
        self.completes_in(["bash", "--norc", "-i"], "source <(cairn completion bash)")

    def test_zsh(self):
        self.write("_cairn", self.run_here("cairn", "completion", "zsh").stdout)
        self.completes_in(["zsh", "-f", "-i"],
                          "bindkey -e; fpath=($PWD $fpath); autoload compinit; compinit -u")

    def test_fish(self):
        for line, word in COMPLETIONS:
            done = self.run_here("fish", "-c", f"cairn completion fish | source; complete -C '{line}'")
            offered = [row.split("\t")[0] for row in done.stdout.splitlines()]
            self.assertEqual((offered[:1], done.stderr), ([word], ""))

    def test_the_manual_page(self):
        page = self.run_here("cairn", "man").stdout
        done = self.run_here("groff", "-man", "-ww", "-Tascii", "-P-cbou", given=page)
        self.assertEqual(done.stderr, "")
        for piece in ("cairn directives check [OPTIONS] FILE...", "--focus VALUE",
                      "One of: text, csv, json, html."):
            self.assertIn(piece, " ".join(done.stdout.split()))

    def test_the_debugger_recalls_a_line(self):
        self.on_terminal(["cairn", "debug", "Homework.hs"],
                         [("", "(cairn) "), ("show 1:5\n", "has type `Char`\r\n(cairn) "),
                          ("\x1b[A\n", "has type Char")])

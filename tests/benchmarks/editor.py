#!/usr/bin/env python3
"""Times `cairn lsp` from an edit to its diagnostics, in generated files of 5,000 lines.

usage: editor.py CAIRN
"""
import json
import statistics
import subprocess
import sys
import tempfile
import time
from typing import Any

LINES = 5000
ROUNDS = 40
UNITS = {
    "Large.hs": """\
merge# [] ys = ys
merge# xs [] = xs
merge# (x : xs) (y : ys) = if x < y then x : merge# xs (y : ys) else y : merge# (x : xs) ys
total# :: [Int] -> Int
total# ns = foldr (+) 0 (merge# ns [1, 2]) + total@ (map negate ns)
""",
    "large.ml": """\
let rec merge# xs ys = match xs, ys with
  | [], rest | rest, [] -> rest
  | x :: xs', y :: ys' -> if x < y then x :: merge# xs' ys else y :: merge# xs ys'
let total# ns =
  List.fold_left (+) 0 (merge# ns [1; 2]) + total@ (List.map succ ns)
"""}
FIRST = {"Large.hs": "total0 _ = 0\n", "large.ml": "let total0 _ = 0\n"}
EDITS = {"well typed": "{}", "unknown name": "zero{}", "syntax error": "({}", "type error": '"{}"'}


class Server:
    def __init__(self, cairn: str) -> None:
        self.process = subprocess.Popen([cairn, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def exchange(self, method: str, parameters: Any, **more: Any) -> Any:
        assert self.process.stdin and self.process.stdout
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": parameters, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()
        length = int(self.process.stdout.readline().split(b":")[1])
        self.process.stdout.readline()
        return json.loads(self.process.stdout.read(length))


def milliseconds(cairn: str, uri: str, text: str, replacement: str) -> list[float]:
    """Retypes the `0` of a definition in the middle."""
    server = Server(cairn)
    server.exchange("initialize", {}, id=1)
    server.exchange("textDocument/didOpen", {"textDocument": {"uri": uri, "version": 0, "text": text}})
    line = LINES // 2
    column = text.splitlines()[line].index(" 0 ") + 1
    times, old = [], "0"
    for version in range(1, ROUNDS + 1):
        new = replacement.format(version)
        place = {"start": {"line": line, "character": column},
                 "end": {"line": line, "character": column + len(old)}}
        change = {"textDocument": {"uri": uri, "version": version},
                  "contentChanges": [{"range": place, "text": new}]}
        start = time.perf_counter()
        answer = server.exchange("textDocument/didChange", change)
        times.append((time.perf_counter() - start) * 1000)
        assert bool(answer["params"]["diagnostics"]) == (replacement != "{}")
        old = new
    server.process.communicate()
    return times


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        for name, unit in UNITS.items():
            units = (unit.replace("#", str(n + 1)).replace("@", str(n)) for n in range(LINES // 5))
            text = FIRST[name] + "".join(units)
            for kind, replacement in EDITS.items():
                times = milliseconds(sys.argv[1], f"file://{folder}/{name}", text, replacement)
                median = statistics.median(times)
                print(f"{name:10}{kind:14}median {median:5.1f} ms, most {max(times):5.1f} ms")


if __name__ == "__main__":
    main()

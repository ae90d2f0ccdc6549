#!/usr/bin/env python3
"""Compares Cairn with ocamlc on OCaml files and on seeded mutants of them, and prints each disagreement.

  against_ocamlc.py --mutants 2000 tests/files/ocaml/*/*.ml

Each file is checked alone in an empty folder. Exits with 1 if Cairn accepts what ocamlc rejects.
"""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

TOKEN = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[\w']+(?:\.\w*)?|[-+*/<>=:@^|&!.;]+|\S""")
EXPECTATION = "\n(* {expect|"


def mutant(text: str, chance: random.Random) -> str:
    """Drops a token, or puts another of the file's tokens in its place or in front of it."""
    tokens = list(TOKEN.finditer(text))
    target = chance.choice(tokens)
    alike = [token for token in tokens if token[0][0].isalnum() == target[0][0].isalnum()]
    other = chance.choice(alike)[0]
    new = chance.choice(["", other, other, other, f"{other} {target[0]}"])
    return f"{text[:target.start()]} {new} {text[target.end():]}"


def canonical(type_text: str) -> str:
    names: dict[str, str] = {}
    renamed = re.sub(r"'(_?)\w+", lambda m: names.setdefault(m[0], f"'{m[1]}{len(names)}"), type_text)
    return re.sub(r"\s|\b[A-Z]\w*\.|/\d", "", renamed)


def compare(cairn: str, text: str) -> tuple[str, str]:
    """The kind of outcome, and what to show of it."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "program.ml")
        path.write_text(text)
        theirs = subprocess.run(["ocamlc", "-i", "-w", "-a", path], capture_output=True, errors="replace")
        ours = subprocess.run([cairn, "check", "--format", "json", path], capture_output=True, text=True)
    if ours.returncode not in (0, 1):
        return "crashed", ours.stderr
    report = json.loads(ours.stdout)
    if any(diagnostic["stage"] == "unsupported" for diagnostic in report["diagnostics"]):
        return "unsupported", ""
    if theirs.returncode != 0:
        return ("wrongly accepted", theirs.stderr) if report["ok"] else ("both reject", "")
    if not report["ok"]:
        first = report["diagnostics"][0]
        line = text.split("\n")[first["span"]["start"]["line"] - 1]
        return "wrongly rejected", f"{first['message']}\n{line}"
    types = dict(re.findall(r"^val (\w[\w']*) :((?:.|\n )*)", theirs.stdout, re.MULTILINE))
    for value in report["types"]:
        if canonical(types.get(value["name"], value["type"])) != canonical(value["type"]):
            return "types differ", f"{value['name']} : {value['type']}, not{types[value['name']]}"
    return "both accept", ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--cairn", default="build/cairn")
    parser.add_argument("--mutants", type=int, default=0, help="how many, of the files that both accept")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    outcomes: Counter[str] = Counter()

    def run(name: str, text: str) -> str:
        outcome, detail = compare(arguments.cairn, text)
        outcomes[outcome] += 1
        if detail or outcome == "crashed":
            print(f"{name}: {outcome}: {detail}")
        return outcome

    texts = [(path, path.read_text(errors="replace").split(EXPECTATION)[0]) for path in arguments.files]
    accepted = [(path, text) for path, text in texts if run(str(path), text) == "both accept"]
    chance = random.Random(arguments.seed)
    for number in range(arguments.mutants):
        path, text = chance.choice(accepted)
        run(f"{path}, mutant {number}", mutant(re.sub(r"\(\*.*?\*\)", "", text, flags=re.DOTALL), chance))
    print(dict(outcomes))
    return 1 if outcomes["wrongly accepted"] or outcomes["crashed"] else 0


if __name__ == "__main__":
    sys.exit(main())

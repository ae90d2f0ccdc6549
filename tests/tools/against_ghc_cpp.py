#!/usr/bin/env python3
"""Compares Cairn's verdict on all configurations at once with that of `ghc -cpp` on each.

It puts random conditionals around lines of Haskell modules. An `#else` holds the same lines with one
word changed.
"""
import argparse
import itertools
import json
import random
import re
import subprocess
import tempfile
from pathlib import Path

NAMES = ["OPT_A", "OPT_B", "OPT_C"]
TESTS = ["#ifdef {0}", "#ifndef {0}", "#if defined({0}) && !defined({1})", "#if {0} || {1}"]
WORD = re.compile(r"\b[A-Za-z]\w*\b|\b\d+\b")


def with_conditionals(text: str, chance: random.Random) -> str:
    lines = [line for line in text.splitlines() if line.strip()]
    words = WORD.findall(text)
    first = next((n + 1 for n, line in enumerate(lines) if line.startswith("module")), 0)
    starts = sorted(chance.sample(range(first, len(lines)), min(3, len(lines) - first)))
    for start, limit in reversed(list(zip(starts, starts[1:] + [len(lines)]))):
        end = min(limit, start + chance.choice([1, 1, 2, 3]))
        run = lines[start:end]
        other = "\n".join(run)
        if places := list(WORD.finditer(other)):
            place = chance.choice(places)
            other = other[:place.start()] + chance.choice(words) + other[place.end():]
        otherwise = ["#else", other] if chance.random() < 0.6 else []
        lines[start:end] = [chance.choice(TESTS).format(*chance.sample(NAMES, 2)), *run, *otherwise, "#endif"]
    return "{-# LANGUAGE CPP #-}\n" + "\n".join(lines) + "\n"


def holds(condition: str, defined: set[str]) -> bool:
    """Evaluates a `when` from the inside out."""
    words = re.findall(r"\w+|\S", condition)
    text: str = "".join(word if word in "!&|()" else str(int(word in defined)) for word in words) or "1"
    while len(text) > 1:
        inner = re.search(r"\([^()]*\)", text)
        flat = (inner.group()[1:-1] if inner else text).replace("!0", "1").replace("!1", "0")
        value = str(int(any("0" not in term for term in flat.split("||"))))
        text = text[:inner.start()] + value + text[inner.end():] if inner else value
    return text == "1"


def accepts(command: list[str], folder: str) -> bool:
    return subprocess.run(command, cwd=folder, capture_output=True).returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cairn", type=Path)
    parser.add_argument("modules", type=Path, nargs="+")
    parser.add_argument("--count", type=int, default=50)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--self", action="store_true", help="compare with `cairn -D -U` in place of GHC")
    arguments = parser.parse_args()
    check = [str(arguments.cairn.resolve()), "check", "--no-fixes", "Subject.hs"]
    chance = random.Random(arguments.seed)
    tally = {"accepted by both": 0, "rejected by both": 0, "different": 0}
    for _ in range(arguments.count):
        text = with_conditionals(chance.choice(arguments.modules).read_text(), chance)
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "Subject.hs").write_text(text)
            answer = subprocess.run([*check, "--format", "json"], cwd=folder, capture_output=True).stdout
            errors = [found for found in json.loads(answer)["diagnostics"] if found["severity"] == "error"]
            for bits in itertools.product([False, True], repeat=len(NAMES)):
                defined = set(itertools.compress(NAMES, bits))
                flags = [("-D" if name in defined else "-U") + name for name in NAMES]
                peer = check if arguments.self else ["ghc", "-XHaskell2010", "-fno-code", "Subject.hs"]
                is_typed = accepts([*peer, *flags], folder)
                agrees = is_typed != any(holds(error.get("when", ""), defined) for error in errors)
                verdict = "accepted by both" if is_typed else "rejected by both"
                tally[verdict if agrees else "different"] += 1
                if not agrees:
                    print(f"--- only {'the peer' if is_typed else 'Cairn'} accepts with {flags}:\n{text}")
    print(tally)
    return 1 if tally["different"] else 0


if __name__ == "__main__":
    raise SystemExit(main())

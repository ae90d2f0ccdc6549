#!/usr/bin/env python3
"""Writes the interface files of the Haskell library from what GHC 9.0.2 says about its own.

base/ agrees with GHC. teaching/ is searched before it under `--prelude teaching`, and holds only the modules
that differ. To add a module, put it into PUBLIC in layout.py.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from ghc import read_library
from layout import PUBLIC, hidden_seeds, lay_out
from model import Library, LibraryError, Name
from render import render
from teaching import teaching_library

ROOT = Path(__file__).resolve().parent
FOLDERS = ("base", "teaching")


def module_texts(library: Library, hidden: dict[str, set[Name]]) -> dict[str, str]:
    return {f"{module.name.replace('.', '/')}.hsi": render(module, library)
            for module in lay_out(library, hidden)}


def interface_files() -> dict[Path, str]:
    library = read_library(PUBLIC)
    hidden = hidden_seeds(library)
    base = module_texts(library, hidden)
    teaching = module_texts(teaching_library(library), hidden)
    files = {ROOT / "base" / path: text for path, text in base.items()}
    return files | {ROOT / "teaching" / path: text for path, text in teaching.items() if text != base[path]}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail if a file is out of date")
    check_only = parser.parse_args().check
    try:
        wanted = interface_files()
    except LibraryError as error:
        print(f"generate.py: {error}", file=sys.stderr)
        return 2

    present = {path: path.read_text("utf-8") for folder in FOLDERS for path in (ROOT / folder).rglob("*.hsi")}
    stale = sorted(path for path in wanted.keys() | present.keys() if wanted.get(path) != present.get(path))
    for path in stale:
        if check_only:
            print(f"out of date: {path.relative_to(ROOT)}")
        elif path in wanted:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(wanted[path], "utf-8")
        else:
            path.unlink()
    return 1 if check_only and stale else 0


if __name__ == "__main__":
    sys.exit(main())

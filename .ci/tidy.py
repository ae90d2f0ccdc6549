#!/usr/bin/env python3
"""Runs clang-tidy on each compiled file, except those that have passed before with the same content.

usage: tidy.py BUILD_FOLDER
"""
import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "cairn" / "tidy"


@dataclass(frozen=True)
class Compilation:
    source: Path
    folder: Path
    arguments: tuple[str, ...]


def compilations(build: Path) -> list[Compilation]:
    found = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        arguments = shlex.split(entry["command"])
        output = arguments.index("-o")
        del arguments[output:output + 2]
        found.append(Compilation(Path(entry["file"]), Path(entry["directory"]), tuple(arguments)))
    return found


@cache
def digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).digest()


def fingerprint(compilation: Compilation, tool: bytes) -> str:
    """Covers the tool, the flags and every included file, but not where the checkout is."""
    rule = subprocess.run([*compilation.arguments, "-M"], cwd=compilation.folder, check=True,
                          capture_output=True, text=True).stdout
    key = hashlib.sha256(tool + " ".join(compilation.arguments).replace(str(ROOT), "").encode())
    for name in shlex.split(rule.replace("\\\n", " "))[1:]:
        key.update(digest(compilation.folder / name))
    return key.hexdigest()


def passes(compilation: Compilation, build: Path, tool: bytes) -> bool:
    record = PASSED / fingerprint(compilation, tool)
    if record.exists():
        return True
    command = ["clang-tidy", "--quiet", "-p", str(build), "--extra-arg=-Wno-unknown-warning-option"]
    done = subprocess.run([*command, str(compilation.source)], capture_output=True, text=True)
    if done.returncode == 0:
        record.touch()
    else:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    build = Path(sys.argv[1]).resolve()
    PASSED.mkdir(parents=True, exist_ok=True)
    version = subprocess.run(["clang-tidy", "--version"], check=True, capture_output=True).stdout
    tool = version.split(b"Default target")[0] + digest(ROOT / ".clang-tidy")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda each: passes(each, build, tool), compilations(build)))
    print(f"clang-tidy: {results.count(True)} of {len(results)} files are clean")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())

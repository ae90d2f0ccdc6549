#!/usr/bin/env python3
"""Writes the interfaces in this folder from what `ocamlc -i` prints for the standard library.

Optional parameters are dropped. A value that needs labels gets the type `_`, and a module that is a functor
or is not covered gets the module type `_`, so that Cairn can say why it cannot check their uses.
"""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

MODULES = """Stdlib Arg Array Atomic Bool Buffer Bytes Char Complex Digest Either Filename Float Format Fun Gc
Hashtbl Int Int32 Int64 Lazy Lexing List Marshal Nativeint Obj Option Printexc Printf Queue Random Result
Scanf Seq Stack Stream String Sys Uchar Unit Weak""".split()
ITEM = re.compile(r"(val|external|type|exception|module)\b")
REWRITES = [
    (r" ?\[@[^]]*\]", ""),
    (r"(?<!val )(?<!external )\((\w+)\)", r"\1"),
    (r"^external (.*?)( = \".*)$", r"val \1"),
    (r"^val (mod|land|lor|lxor|lsl|lsr|asr|or) ", r"val ( \1 ) "),
    (r"^type (\w+) = \1 =", r"type \1 = Stdlib.\1 ="),
    (r"\bCamlinternalLazy\.t\b", "lazy_t"),
    (r" = \([^)]*\) CamlinternalFormatBasics\.format6$", ""),
    (r" = (\.\.|private .*|\[\].*|false \| true|\(\))$", ""),
    (r"(?<=[ (+])!(?=[+']|$)", ""),
]


def printed_interface(library: Path, module: str) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(library / f"{module.lower()}.mli", Path(folder, "copy.mli"))
        command = ["ocamlc", "-i", "-w", "-a", "copy.mli"]
        return subprocess.check_output(command, cwd=folder, text=True).splitlines()


def items(lines: list[str]) -> Iterator[list[str]]:
    """The lines of each item; those of a nested signature stay with their module."""
    starts = [number for number, line in enumerate(lines) if ITEM.match(line)]
    for start, end in zip(starts, starts[1:] + [len(lines)]):
        yield lines[start:end]


def without_optional_parameters(text: str) -> str:
    while found := re.search(r"\?\w+:", text):
        end = found.end()
        while not text.startswith("-> ", end) or text.count("(", found.end(), end) > text.count(
            ")", found.end(), end
        ):
            end += 1
        text = text[:found.start()] + text[end + len("-> "):]
    return text


def simple_item(text: str) -> Iterator[str]:
    for pattern, replacement in REWRITES:
        text = re.sub(pattern, replacement, text)
    text = without_optional_parameters(text)
    if text.startswith("val ") and re.search(r"\w:", text):
        yield text.split(" : ")[0] + " : _"
    elif not (text.startswith("type ") and " += " in text):
        yield text


def module_item(text: str) -> Iterator[str]:
    name = text.split()[1]
    if name == "type":
        yield f"module type {text.split()[2]} = _"
    elif text.startswith(f"module {name} : sig") and "functor" not in text:
        inner = re.sub(r" (?=(val|external|type|exception) )", "\n", text[text.index("sig") + 3:-len(" end")])
        yield f"module {name} : sig"
        yield from ("  " + line for line in converted(inner.splitlines()))
        yield "end"
    elif name not in MODULES + ["Pervasives"]:
        yield f"module {name} : _"


def converted(lines: list[str]) -> Iterator[str]:
    for item in items(lines):
        text = " ".join(" ".join(item).split())
        yield from module_item(text) if text.startswith("module ") else simple_item(text)


def main() -> None:
    library = Path(subprocess.check_output(["ocamlc", "-where"], text=True).strip())
    for module in MODULES:
        lines = list(converted(printed_interface(library, module)))
        if module == "Stdlib":
            lines += sorted(f"module C{path.stem[1:]} : _" for path in library.glob("camlinternal*.mli"))
        Path(__file__).with_name(f"{module.lower()}.mli").write_text("".join(line + "\n" for line in lines))


if __name__ == "__main__":
    main()

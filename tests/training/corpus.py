"""Labelled programs, and what Cairn says about them."""
import json
import re
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Range = tuple[int, int]


@dataclass
class Case:
    """A program. A site is right if it equals one of `blame` or lies inside one of `within`."""
    files: dict[str, str]
    entry: str
    blame: list[Range] = field(default_factory=list)
    within: list[Range] = field(default_factory=list)
    exercise: str = ""
    line: str = ""

    @property
    def text(self) -> str:
        return self.files[self.entry]

    def with_text(self, text: str) -> "Case":
        return Case(self.files | {self.entry: text}, self.entry, exercise=self.exercise)

    def grade(self, site: Range) -> int:
        """2 for a labelled span itself, 1 for a site inside one of `within`, and 0 for a wrong site."""
        start, end = bare(self.text, site)
        if any(bare(self.text, label) == (start, end) for label in self.blame + self.within):
            return 2
        return int(any(first <= start and end <= last for first, last in self.within))


def line_starts(text: str) -> list[int]:
    return [0] + [found.end() for found in re.finditer("\n", text)]


def offsets(starts: Sequence[int], span: Sequence[int]) -> Range:
    """Of `[line, column, end line, end column]`."""
    return (starts[min(span[0], len(starts)) - 1] + span[1] - 1,
            starts[min(span[2], len(starts)) - 1] + span[3] - 1)


def bare(text: str, site: Range) -> Range:
    """Without the blanks and parentheses around it."""
    start, end = site
    while start < end:
        if text[start].isspace():
            start += 1
        elif text[end - 1].isspace():
            end -= 1
        elif end - start > 2 and closing(text, start) == end - 1:
            start, end = start + 1, end - 1
        else:
            break
    return start, end


def closing(text: str, start: int) -> int:
    """The offset of the parenthesis that closes the one at `start`, or -1."""
    depth = 0
    rest = text[start:] if text[start] == "(" else ""
    for token in re.finditer(r"""[()]|"(?:\\.|[^"\\])*"|'[()]'""", rest):
        depth += (token[0] == "(") - (token[0] == ")")
        if depth == 0:
            return start + token.start()
    return -1


def read_corpus(path: Path) -> list[Case]:
    cases = []
    for number, line in enumerate(path.read_text(encoding="utf-8-sig").split("\n"), 1):
        if not line.strip():
            continue
        try:
            entry = json.loads(line)
            case = Case(entry["files"], entry["entry"], exercise=entry.get("exercise", ""), line=line)
            starts = line_starts(case.text)
            case.blame = [offsets(starts, span) for span in entry.get("blame", [])]
            case.within = [offsets(starts, span) for span in entry.get("within", [])]
        except (ValueError, LookupError, TypeError) as error:
            raise SystemExit(f"{path}:{number}: this is no labelled program: {error!r}")
        if any(Path(name).is_absolute() or ".." in Path(name).parts for name in case.files):
            raise SystemExit(f"{path}:{number}: a file's name leads out of its folder")
        cases.append(case)
    return cases


def read_programs(path: Path) -> list[Case]:
    """A corpus, or one source file."""
    if path.suffix == ".jsonl":
        return read_corpus(path)
    name = f"program{path.suffix}"
    return [Case({name: path.read_text(encoding="utf-8-sig", errors="replace")}, name)]


def write_case(case: Case, folder: Path) -> str:
    for name, text in case.files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return str(folder / case.entry)


def reports(cairn: Path, cases: Sequence[Case], flags: Sequence[str]) -> Iterator[dict[str, Any]]:
    """The JSON report of `cairn check` on each case."""
    batch = 500
    for first in range(0, len(cases), batch):
        with tempfile.TemporaryDirectory() as folder:
            paths = [write_case(case, Path(folder, str(i)))
                     for i, case in enumerate(cases[first:first + batch])]
            done = subprocess.run([str(cairn), "check", "--format", "json", "--no-fixes", *flags, *paths],
                                  capture_output=True, text=True)
        lines = done.stdout.splitlines()
        if len(lines) != len(paths):
            raise SystemExit(f"cairn ended with status {done.returncode}: {done.stderr}")
        yield from map(json.loads, lines)


def sites_of(cairn: Path, case: Case) -> dict[str, Any] | None:
    """The constraint file of a program, or nothing if the program has errors."""
    with tempfile.TemporaryDirectory() as folder:
        path = write_case(case, Path(folder))
        if subprocess.run([str(cairn), "check", "--no-fixes", path], capture_output=True).returncode != 0:
            return None
        done = subprocess.run([str(cairn), "constraints", "--format", "json", path], capture_output=True)
    sites: dict[str, Any] | None = json.loads(done.stdout).get("sites") if done.returncode == 0 else None
    return sites

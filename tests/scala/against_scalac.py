#!/usr/bin/env python3
"""Compares Cairn's verdicts with those of scalac, on programs and on mutants with one token changed.

It also gives scalac each file whose only error Cairn has a fix for, with that fix applied.
"""
import argparse
import json
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

# One compiler serves all files, each in a package of its own, since a start takes seconds.
DRIVER = """
import scala.reflect.internal.util.BatchSourceFile
import scala.tools.nsc.{Global, Settings, reporters}
object Driver extends App {
  val settings = new Settings
  settings.usejavacp.value = true
  settings.stopAfter.value = List("refchecks")
  val reporter = new reporters.StoreReporter
  var compiler = new Global(settings, reporter)
  for ((path, number) <- io.Source.stdin.getLines.zipWithIndex) {
    reporter.reset()
    val text = s"package p$number; " + io.Source.fromFile(path, "UTF-8").mkString
    val verdict = try {
      val current = compiler
      new current.Run().compileSources(List(new BatchSourceFile(path, text)))
      reporter.infos.find(_.severity == reporter.ERROR).fold("")(one => one.pos.line + ": " + one.msg)
    } catch { case _: Throwable => compiler = new Global(settings, reporter); "crash" }
    println("verdict " + verdict.replace("\\n", " "))
  }
}
"""
TOKEN = re.compile(r"""s?"(?:\\.|[^"\\])*"|'(?:\\.|[^'])'|\d+\.\d+|\w+|[-+*/%<>=!&|:^~]+""")
KEYWORDS = set("""abstract case catch class def do else extends final finally for if implicit import lazy
    match new object override private protected return sealed super this throw trait try val var while with
    yield _ = => <- <: >: :""".split())
LITERALS = ["0", "1.5", "2L", '"s"', "'c'", "true", "()", "Nil", "None", "null", "List()"]
TYPES = ["Int", "Double", "String", "Boolean", "Any", "Nothing", "Unit", "Long"]
OPERATORS = ["+", "*", "<", "==", "&&", "::", "++", "->"]
SWAPS = {"val": ["var", "def"], "var": ["val"], "implicit": [""], "override": [""], "abstract": [""],
         "new": [""], "<:": [">:"], ">:": ["<:"], "case": [""], "trait": ["class"]}


def mutate(text: str, chance: random.Random) -> str:
    """Replaces a token, or drops an annotation, a type argument or a variance."""
    if chance.random() < 0.2:
        spots = list(re.finditer(r": \w+(\[[\w, ]+\])?(?= =)|\[[\w, ]+\](?=\()|(?<=\[)[-+]", text))
        if spots:
            spot = chance.choice(spots)
            return text[:spot.start()] + text[spot.end():]
    tokens = list(TOKEN.finditer(text))
    token = chance.choice([one for one in tokens if one.group() not in KEYWORDS or one.group() in SWAPS])
    word = token.group()
    near = [one.group() for one in tokens if abs(one.start() - token.start()) < 300]
    alike = [other for other in near if other not in KEYWORDS and other[0].isalpha()
             and other[0].isupper() == word[0].isupper()]
    if word in SWAPS:
        choices = SWAPS[word]
    elif word[0].isupper():
        choices = chance.choice([alike, TYPES])
    elif word[0].isalpha():
        choices = chance.choice([alike, alike, LITERALS])
    else:
        choices = LITERALS if word[0].isdigit() or word[-1] in "\"'" else OPERATORS
    return text[:token.start()] + chance.choice(choices or LITERALS) + text[token.end():]


def ask_scalac(paths: list[Path], folder: Path) -> list[str]:
    """The first error of each file, or an empty text."""
    (folder / "Driver.scala").write_text(DRIVER)
    subprocess.run(["scalac", "-d", folder, folder / "Driver.scala"], check=True)
    jars = Path(shutil.which("scalac") or "").resolve().parent.parent / "lib"
    done = subprocess.run(["java", "-Xmx4g", "-Xss8m", "-cp", f"{jars}/*:{folder}", "Driver"], check=True,
                          input="".join(f"{path}\n" for path in paths), stdout=subprocess.PIPE, text=True)
    verdicts = [line[8:] for line in done.stdout.splitlines() if line.startswith("verdict ")]
    assert len(verdicts) == len(paths), done.stdout
    return verdicts


def ask_cairn(cairn: str, path: Path) -> list[dict[str, Any]]:
    done = subprocess.run([cairn, "check", "--format", "json", path], capture_output=True, timeout=60)
    return list(json.loads(done.stdout)["diagnostics"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="+", type=Path, help="each line of a .txt file is an object")
    parser.add_argument("--cairn", default="build/cairn")
    parser.add_argument("--mutants", type=int, default=20, help="for each program")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    chance = random.Random(arguments.seed)
    cases: dict[str, Path] = {}
    for program in arguments.programs:
        whole = program.read_text()
        is_table = program.suffix == ".txt"
        for text in [f"object A {{\n{line}\n}}\n" for line in whole.splitlines()] if is_table else [whole]:
            for variant in [text, *(mutate(text, chance) for _ in range(arguments.mutants))]:
                cases.setdefault(variant, program)

    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        paths = [folder / f"case{number}.scala" for number in range(len(cases))]
        fixed = []
        reports = []
        for path, text in zip(paths, cases):
            path.write_text(text)
            reports.append(errors := ask_cairn(arguments.cairn, path))
            if len(errors) == 1 and errors[0].get("fixes"):
                fixed.append(path.with_suffix(".fixed.scala"))
                fixed[-1].write_text(text)
                subprocess.run([arguments.cairn, "fix", "--apply", fixed[-1]], capture_output=True)
        verdicts = ask_scalac(paths + fixed, folder)
        for (text, program), errors, verdict in zip(cases.items(), reports, verdicts):
            if verdict == "crash" or any(error["stage"] == "unsupported" for error in errors):
                tally["scalac crashed" if verdict == "crash" else "outside the subset"] += 1
                if text == program.read_text():
                    print(f"--- {program}: {errors[0]['message'] if errors else verdict}")
            elif bool(errors) == bool(verdict):
                tally["rejected by both" if errors else "accepted by both"] += 1
            else:
                tally["different"] += 1
                changed = set(text.splitlines()) - set(program.read_text().splitlines())
                said = f"scalac: {verdict}" if verdict else "Cairn: {span}: {message}".format(**errors[0])
                print(f"--- {program}", *changed, said, sep="\n")
        for path, verdict in zip(fixed, verdicts[len(paths):]):
            tally["fixes that scalac rejects" if verdict else "fixes that scalac accepts"] += 1
            if verdict:
                print(f"--- after a fix, scalac says {verdict}\n{path.read_text()}")
    print(dict(tally))
    return 1 if tally["different"] * 100 > len(cases) else 0


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/env python3
"""Compares `cairn check` with GHC and ocamlc on seeded mutants of the well-typed programs of corpora.

A corpus has one JSON case per line, with `files`, `entry` and `expect`; cases of one file that expect `ok`
are used. Exits with 1 if Cairn crashes, or accepts what the compiler rejects for a type, kind or class error.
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
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from against_ghc import HEADER, ROOT, Module, ask_ghc, without_comments

BATCH = 500
SECONDS_PER_BATCH = 120
UNSOUND = "Cairn accepts, compiler rejects: type, kind or class error"
# A documented difference: Cairn reports these only when another file uses this one.
WEAK = "Cairn accepts, compiler rejects: weak variable left open"
LAX = "Cairn accepts, compiler rejects: other error"
STRICT = "Cairn rejects, compiler accepts"
UNSUPPORTED = "Cairn rejects as unsupported, compiler accepts"
CRASH = "Cairn crashes or hangs"
AGREEMENTS = ["both accept", "both reject"]

SYNTAX_ERROR = re.compile(r"parse error|lexical error|syntax error|illegal character|invalid literal|"
                          r"not terminated|unterminated|malformed|invalid type signature", re.I)
SCOPE_ERROR = re.compile(r"not in scope|unbound|conflicting definitions|multiple declarations|"
                         r"ambiguous occurrence|lacks an accompanying|duplicate type sig|several times|"
                         r"precedence parsing|different numbers of arguments", re.I)
TOKEN = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\[^']*|[^'\\])'|\d+\.(?!\.)\d*|`\w+`|\(\)|\[\]|;;|"""
                   r"(?:[A-Z]\w*\.)*[\w']+|[-+*/<>=:@^|&!.$~\\]+|\S")
PREAMBLE = re.compile(r"^module\b[\s\S]*?\bwhere\b|^import\b.*", re.M)
BRACKETS = {"(": ")", "[": "]"}


@dataclass(frozen=True)
class Language:
    """Lists of words are separated by blanks. In `wrappers` and `rewrites`, `#` is the old text."""
    suffix: str
    reserved: str
    words: dict[str, str]
    wrappers: list[str]
    rewrites: dict[str, list[str]]
    type_context: str


HASKELL = Language(
    ".hs",
    "case class data default deriving do else if import in infix infixl infixr instance let module newtype "
    "of then type where = -> <- => :: | \\ .. @ ~",
    {"name": "id const map foldr fst head length show read return fmap mempty minBound fromIntegral negate "
             "undefined otherwise toEnum div _",
     "constructor": "Just Nothing True Left LT",
     "literal": "0 1 2.5 'c' \"s\" [] () (-1)",
     "operator": "+ - * / ^ ++ : . $ == < && >>= >> <$> <*> <> !! `div` `seq` `elem`",
     "type": "Int Integer Double Bool Char String Maybe Either IO [] () (->) (,) a b f m",
     "class": "Eq Ord Show Read Enum Bounded Num Integral Fractional Functor Applicative Monad Foldable "
              "Semigroup Monoid"},
    ["(#)", "[#]", "(#, #)", "(# #)", "(Just #)", "(Maybe #)", "(# -> #)", "(\\_ -> #)", "(# :: Int)",
     "(# :: a)", "(# :: Num a => a)", "(- #)", "(# +)", "[# ..]", "(let z = # in z)", "(do #)", "(~ #)",
     "(show #)", "(# {})"],
    {r"\bdata\b": ["newtype", "type", "data Eq a =>"], r"\b(newtype|type)\b": ["data", "newtype", "type"],
     r"::": ["# Eq a =>", "# Num a =>", "# Monad m =>", "# Functor a =>", "# a ->", "# Show (f a) =>"],
     r"(?<=::)[^=\n]*=>|(?<=instance)[^=\n]*=>|(?<=class)[^=\n]*=>": [""],
     r"\b(instance|class)\b": ["# Eq a =>", "# Monad a =>", "# Show b =>"],
     r"^(data|newtype)\b(?!.*deriving).*": [f"# deriving {name}" for name in
                                            "Eq Ord Show Read Enum Bounded Functor (Eq,Ord) (Eq,Eq)".split()],
     r"\bderiving *\(": ["#Eq, ", "#Ord, ", "#Enum, ", "#Bounded, ", "#Read, "],
     r"\binfix[lr]?\b": ["infix", "infixl", "infixr"], r"^\w.*::.*\n": [""], r"^.+\n": ["", "##"]},
    r"::[^=]*(=>[^=]*)?$|^(data|newtype|type|class|instance|default)\b|^\s*(\||deriving)\s*[A-Z(]")
OCAML = Language(
    ".ml",
    "and as begin do done downto else end exception for fun function if in let match module mutable of open "
    "rec sig struct then to try type val when while with -> | . ..",
    {"name": "fst ref not ignore raise failwith compare float_of_int List.map List.hd List.rev "
             "List.fold_left Printf.sprintf _",
     "constructor": "Some None Not_found Failure Ok",
     "literal": "0 1 2.5 'c' \"s\" \"%d\" [] () true [||] (-1) 1L",
     "operator": "+ - * +. -. ** :: @ ^ = < == && := <- |> @@ mod , ;",
     "type": "int float bool string unit list option ref array exn 'a 'b _"},
    ["(#)", "[#]", "[|#|]", "(#, #)", "(# #)", "(Some #)", "(ref #)", "(!#)", "(# list)", "(# -> #)",
     "(fun _ -> #)", "(# : int)", "(# : 'a)", "(# : 'a list)", "(# : _ -> _)", "(- #)", "(-. #)", "(lazy #)",
     "(assert #)", "(let z = # in z)", "(#; #)", "(# | #)", "(# as z)", "#.(0)", "#.contents"],
    {r"\brec\b": [""], r"\blet\b(?! rec)": ["let rec"], r"\btype\b": ["type nonrec", "type 'a"],
     r"\bfun\b": ["function"], r"\bmatch\b": ["try"], r"\belse\b": [";"], r"\bmutable\b": [""],
     r";;\s*let( rec)?\b": [" and"], r"->": ["when true ->"], r"\|": ["| exception"], r"^.+\n": ["", "##"]},
    r"\bof\b|^\s*(type|val|exception)\b|(?<!:):(?![:=])[^=)]*$")


def kind_of(token: re.Match[str], language: Language) -> str:
    word = token[0]
    if word in language.reserved.split() or word in (";;", *"()[]{},;"):
        return "reserved"
    if word in language.words.get("class", "").split():
        return "class"
    line = token.string[token.string.rfind("\n", 0, token.start()) + 1:token.start()]
    if re.match(r"'?[a-zA-Z]|\(\)", word) and re.search(language.type_context, line):
        return "type"
    if re.fullmatch(r"[\d\"(\[].*|'.+'|true|false", word, re.S):
        return "literal"
    last = word.rpartition(".")[2][:1]
    return "constructor" if last.isupper() else "name" if last.isalpha() or last in ("_", "'") else "operator"


@cache
def tokens_of(text: str, language_suffix: str) -> list[tuple[int, int, str]]:
    """The start, end and kind of each token after the module's header and imports."""
    language = LANGUAGES[language_suffix]
    headers = PREAMBLE.finditer(text if language is HASKELL else "")
    start = max((found.end() for found in headers), default=0)
    return [(*token.span(), kind_of(token, language)) for token in TOKEN.finditer(text, start)]


def mutant(text: str, language: Language, chance: random.Random) -> str:
    """Makes one change, or none if the one that it picks does not apply."""
    tokens = tokens_of(text, language.suffix)
    atoms = [(start, end) for start, end, kind in tokens if kind not in ("reserved", "operator")]
    groups, opened = [], []
    for start, end, _ in tokens:
        if text[start:end] in BRACKETS:
            opened.append(start)
        elif text[start:end] in BRACKETS.values() and opened:
            groups.append((opened.pop(), end))
    if not atoms:
        return text
    action = chance.choices(["local", "library", "rewrite", "wrap", "bracket", "swap", "copy", "delete"],
                            [6, 4, 4, 4, 1, 2, 2, 2])[0]
    start, end = chance.choice(atoms + groups)
    old, other = text[start:end], chance.choice(atoms + groups)
    if action in ("local", "library"):
        start, end, kind = chance.choice([token for token in tokens if token[2] != "reserved"])
        new = chance.choice([text[first:last] for first, last, alike in tokens if alike == kind]
                            if action == "local" else language.words[kind].split())
    elif action == "rewrite":
        places = [(found, news) for pattern, news in language.rewrites.items()
                  if (found := list(re.compile(pattern, re.M).finditer(text, tokens[0][0])))]
        if not places:
            return text
        found, news = chance.choice(places)
        start, end = chance.choice(found).span()
        new = chance.choice(news).replace("#", text[start:end])
    elif action == "wrap":
        new = chance.choice(language.wrappers).replace("#", old)
    elif action == "bracket" and groups:
        start, end = chance.choice(groups)
        new = chance.choice([" # ", "(#)", "[#]"]).replace("#", text[start + 1:end - 1])
    elif action == "swap":
        first, last = min((span for span in atoms + groups if span[0] >= end), default=(end, end))
        new, end = text[first:last] + text[end:first] + old, last
    elif action == "copy":
        new = chance.choice([f"{old} {old}", f"{old} {text[slice(*other)]}", text[slice(*other)]])
    else:
        new = ""
    return text[:start] + new + text[end:]


def mutants(parents: list[str], language: Language, count: int, chance: random.Random) -> list[str]:
    """Distinct ones, with one change or sometimes two; fewer than `count` if the parents yield no more."""
    made: dict[str, str] = {}
    originals = {" ".join(parent.split()) for parent in parents}
    for _ in range(20 * count):
        text = chance.choice(parents)
        for _ in range(chance.choice([1, 1, 1, 2])):
            text = mutant(text, language, chance)
        if (key := " ".join(text.split())) not in originals:
            made.setdefault(key, text)
        if len(made) == count:
            break
    return list(made.values())


def read_parents(corpora: list[Path]) -> dict[str, list[str]]:
    """By suffix and without comments. Each Haskell module is named `Mutant`."""
    parents: dict[str, list[str]] = {}
    lines = [line for path in corpora for line in path.read_text("utf-8-sig").split("\n")]
    for line in filter(str.strip, lines):
        case = json.loads(line)
        text, suffix = case["files"][case["entry"]], Path(case["entry"]).suffix
        if case.get("expect") != "ok" or len(case["files"]) > 1 or suffix not in LANGUAGES:
            continue
        if suffix == HASKELL.suffix:
            text = without_comments(Module("Mutant", text))
            if header := HEADER.search(text):
                text = Module(header[2], text).renamed("Mutant").text
            else:
                text = re.sub(r"\A(\{-#.*\n)*", r"\g<0>module Mutant where\n", text)
        else:
            text = re.sub(r'("(?:\\.|[^"\\])*")|\(\*.*?\*\)', lambda found: found[1] or " ", text, flags=re.S)
        parents.setdefault(suffix, []).append(text)
    return parents


def ghc_errors(paths: list[Path]) -> list[str]:
    """The first error in each file, or an empty string."""
    folder = paths[0].parent
    modules = {path.stem: Module(path.stem, path.read_text("utf-8")) for path in paths}
    # One sound module tells a batch of faulty ones from a run that checked nothing.
    accepted = ask_ghc(modules | {"Sound": Module("Sound", "module Sound where\nx = ()\n")}, folder)
    log = (folder / "ghc.log").read_text("utf-8")
    if "Sound" not in accepted:
        sys.exit(f"mutants.py: ghc checked nothing: {log}")
    first = dict(reversed(re.findall(r"^(\w+)\.hs:(.*(?:\n .*)*)", log, re.M)))
    # The log lacks the modules that ask_ghc dropped for a faulty header.
    return ["" if path.stem in accepted else first.get(path.stem, "parse error") for path in paths]


def ocamlc_errors(paths: list[Path]) -> list[str]:
    errors = []
    for path in paths:
        done = subprocess.run(["ocamlc", "-w", "-a", "-stop-after", "typing", "-c", path.name],
                              cwd=path.parent, capture_output=True, encoding="utf-8", errors="replace")
        errors.append("Error" + done.stderr.split("\nError", 1)[-1] if done.returncode else "")
    return errors


LANGUAGES = {language.suffix: language for language in (HASKELL, OCAML)}
COMPILERS: dict[str, tuple[str, Callable[[list[Path]], list[str]]]] = {
    HASKELL.suffix: ("ghc", ghc_errors), OCAML.suffix: ("ocamlc", ocamlc_errors)}


def cairn_reports(cairn: Path, paths: list[Path]) -> list[dict[str, Any] | None]:
    """None for a file on which Cairn crashes or hangs."""
    command = [str(cairn), "check", "--format", "json", "--no-fixes", "--jobs", "1", *map(str, paths)]
    try:
        done = subprocess.run(command, capture_output=True, timeout=SECONDS_PER_BATCH)
        if done.returncode in (0, 1) and len(done.stdout.splitlines()) == len(paths):
            return [json.loads(line) for line in done.stdout.splitlines()]
    except subprocess.TimeoutExpired:
        pass
    half = len(paths) // 2
    return cairn_reports(cairn, paths[:half]) + cairn_reports(cairn, paths[half:]) if half else [None]


def outcome_of(error: str, report: dict[str, Any] | None) -> tuple[str, str]:
    """The row of the table, and what to show of a disagreement."""
    if report is None:
        return CRASH, ""
    if report["ok"] == (not error):
        return AGREEMENTS[bool(error)], ""
    if error:
        detail = " ".join(error.split())
        if re.search("type variable.* cannot be generalized", detail):
            return WEAK, detail
        return LAX if SYNTAX_ERROR.search(error) or SCOPE_ERROR.search(error) else UNSOUND, detail
    errors = [diagnostic for diagnostic in report["diagnostics"] if diagnostic["severity"] == "error"]
    unsupported = [diagnostic for diagnostic in errors if diagnostic["stage"] == "unsupported"]
    first = (unsupported or errors)[0]
    return UNSUPPORTED if unsupported else STRICT, f"{first['span']['start']['line']}: {first['message']}"


def compare(texts: list[str], suffix: str, cairn: Path, folder: Path) -> bool:
    """Prints each disagreement and the table. Returns whether Cairn passes."""
    compiler, errors_of = COMPILERS[suffix]
    if shutil.which(compiler) is None:
        sys.exit(f"mutants.py: {compiler} is not installed")
    counts: Counter[str] = Counter()
    parsed = 0
    for first in range(0, len(texts), BATCH):
        batch = Path(tempfile.mkdtemp(prefix=f"{compiler}-{first}-", dir=folder))
        paths = [batch / f"Mutant{number}{suffix}" for number in range(first, min(first + BATCH, len(texts)))]
        for path, text in zip(paths, texts[first:]):
            path.write_text(re.sub(r"\bMutant\b", path.stem, text), "utf-8")
        for path, report, error in zip(paths, cairn_reports(cairn, paths), errors_of(paths)):
            outcome, detail = outcome_of(error, report)
            counts[outcome] += 1
            parsed += not SYNTAX_ERROR.search(error)
            if outcome not in AGREEMENTS:
                print(f"{path.relative_to(folder)}: {outcome}: {detail[:200]}", flush=True)
    print(f"{compiler}: {len(texts)} mutants, {parsed} without a syntax error")
    for outcome in (*AGREEMENTS, UNSOUND, WEAK, LAX, STRICT, UNSUPPORTED, CRASH):
        print(f"{counts[outcome]:7}  {outcome}")
    return not counts[UNSOUND] and not counts[CRASH]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", nargs="+", type=Path, metavar="CORPUS.jsonl")
    parser.add_argument("--count", type=int, default=2000, help="how many mutants to make in each language")
    parser.add_argument("--seed", type=int, default=1, help="the seed of the mutants")
    parser.add_argument("--cairn", type=Path, default=ROOT / "build/cairn", help="the program to compare")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="leave the mutants in this folder")
    options = parser.parse_args()
    if not options.cairn.is_file():
        parser.error(f"there is no program {options.cairn}")
    try:
        parents = read_parents(options.corpora)
    except (OSError, ValueError, LookupError, TypeError) as error:
        parser.error(f"cannot read the corpora: {error!r}")
    if not parents:
        parser.error("the corpora hold no well-typed program")
    with tempfile.TemporaryDirectory() as temporary:
        folder = (options.keep or Path(temporary)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        passes = [compare(mutants(texts, LANGUAGES[suffix], options.count, random.Random(options.seed)),
                          suffix, options.cairn.resolve(), folder) for suffix, texts in parents.items()]
    return 0 if all(passes) else 1


if __name__ == "__main__":
    sys.exit(main())

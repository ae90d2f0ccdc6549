#!/usr/bin/env python3
"""Compares `cairn check` with GHC on the Haskell sources of Debian's Hugs packages.

Each module, with all that it imports, is one program. There are five sets: the modules as shipped, with only
module names changed; the same ported to today's class hierarchy; mtl, ported with the class extensions; and
seeded mutants of what GHC accepts in each of the last two. Exits with 1 if Cairn accepts what GHC rejects,
crashes, or agrees on under 98% of the rest.
"""

from __future__ import annotations

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Union

ROOT = Path(__file__).resolve().parents[2]
LIBRARY_FOLDER = ROOT / "frontends/haskell/library/base"
LIBRARY = {".".join(path.relative_to(LIBRARY_FOLDER).with_suffix("").parts)
           for path in LIBRARY_FOLDER.rglob("*.hsi")}
PACKAGES = ["hugs"] + [f"libhugs-{name}-bundled" for name in
                       "base cabal fgl haskell-src haxml hunit mtl parsec quickcheck xhtml".split()]
HASKELL_98 = {name: f"Data.{name}" for name in "Array Bits Char Complex Int Ix List Maybe Ratio Word".split()}
HASKELL_98 |= {"Monad": "Control.Monad", "IO": "System.IO", "System": "System.Environment"}
GHC = ["ghc", "-XHaskell2010", "-fno-code", "-w", "-v0", "-fkeep-going", "-ddump-types", "-ddump-to-file",
       "-dppr-cols=100000", "-dsuppress-module-prefixes"]
REQUIRED_AGREEMENT = 0.98

IMPORT = re.compile(r"^(>?[ \t]*import\s+(?:qualified\s+)?)([A-Z][\w.]*)(\s+as\b)?", re.M)
HEADER = re.compile(r"^(>?[ \t]*module\s+)([A-Z][\w.]*)", re.M)
INSTANCE = re.compile(r"^instance\s+([^=\n]*=>\s*)?(Monad|MonadPlus|Monoid)\s+([^\n]*?)\s+where\b"
                      r".*(?:\n(?:[ \t].*)?$)*", re.M)

# What a ported module imports in place of the Prelude and Control.Monad.
OLD_PRELUDE = """module OldPrelude (module Prelude, fail, catch) where
import Prelude hiding (Applicative(..), Foldable(foldMap), Monoid(..), Semigroup(..), Traversable(traverse,
  sequenceA), Word, (<$>), (<$), fail)
import Prelude (foldr, foldl, foldr1, foldl1, elem, length, null, sum, product, maximum, minimum, mapM,
  sequence)
import System.IO.Error (catchIOError)
fail :: Monad m => String -> m a
fail = error
catch :: IO a -> (IOError -> IO a) -> IO a
catch = catchIOError
"""
OLD_MONAD = """module OldMonad (module Control.Monad, fail) where
import Prelude ()
import Control.Monad hiding (fail, (<$>), (<$))
import OldPrelude (fail)
"""
NEW_SUPERCLASSES = {
    "Monad": ["New.Functor {} where {{ fmap = New.liftM }}",
              "New.Applicative {} where {{ pure = New.return; (<*>) = New.ap }}",
              "New.MonadFail {} where {{ fail = New.error }}"],
    "MonadPlus": ["New.Alternative {} where {{ empty = New.mzero; (<|>) = New.mplus }}"],
    "Monoid": ["New.Semigroup {} where {{ (<>) = New.mappend }}"]}

MTL = [f"Control.Monad.{name}"
       for name in "Cont Error Fix Identity List RWS Reader State Trans Writer".split()]
CLASS_EXTENSIONS = "{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts #-}\n"
# Instances that lift a class through a transformer need UndecidableInstances; base now has the others.
UNPORTABLE_INSTANCE = re.compile(
    r"^instance\s+(\([^=]*\b(Monad\w+ \S+) m\)\s*=>\s*\2 |.*\b(MonadPlus IO|Monad \(Either|MonadFix IO))"
    r".*(?:\n[ \t].*)*\n", re.M)


@dataclass(frozen=True)
class Module:
    name: str
    text: str
    suffix: str = ".hs"

    @property
    def path(self) -> str:
        return self.name.replace(".", "/") + self.suffix

    @cached_property
    def imports(self) -> set[str]:
        return {found[2] for found in IMPORT.finditer(self.text)} - LIBRARY

    def renamed(self, name: str) -> Module:
        text = re.sub(rf"\bmodule\s+{re.escape(self.name)}(?![\w.])", f"module {name}", self.text)
        if self.name not in {found[2] for found in IMPORT.finditer(text)}:
            text = re.sub(rf"(?<![\w.]){re.escape(self.name)}\.(?=[a-z])", f"{name}.", text)
        return replace(self, name=name, text=text)


Modules = dict[str, Module]


def with_imports_renamed(text: str, names: dict[str, str]) -> str:
    return IMPORT.sub(lambda found: f"{found[1]}{names[found[2]]}{found[3] or ' as ' + found[2]}"
                      if found[2] in names else found[0], text)


def shipped_modules() -> Modules:
    listing = subprocess.run(["dpkg", "-L", *PACKAGES], capture_output=True, text=True)
    if listing.returncode != 0:
        sys.exit(f"against_ghc.py: first run: apt-get install ghc {' '.join(PACKAGES)}")
    modules: Modules = {}
    for path in sorted(Path(line) for line in listing.stdout.splitlines() if re.search(r"\.l?hs$", line)):
        text = re.sub(r"\{-# *(OPTIONS|LINE).*?#-\}", "", path.read_text("latin-1"))
        header = HEADER.search(text)
        if header is None or path.name.startswith("Paths_"):
            continue
        module = Module(header[2], with_imports_renamed(text, HASKELL_98), path.suffix)
        if module.name in LIBRARY | modules.keys() | {"Main"}:
            module = module.renamed(f"Copy{len(modules)}.{module.name}")
        modules[module.name] = module
    return modules


def closure(name: str, modules: Modules, importers: tuple[str, ...] = ()) -> set[str] | None:
    """The modules of a program, or None if one is missing or they form a cycle."""
    if name not in modules or name in importers:
        return None
    found = {name}
    for imported in sorted(modules[name].imports):
        below = set() if imported in found else closure(imported, modules, (*importers, name))
        if below is None:
            return None
        found |= below
    return found


@cache
def without_comments(module: Module) -> str:
    text = module.text
    if module.suffix == ".lhs":
        code = re.findall(r"^\\begin\{code\}(.*?)^\\end\{code\}", text, re.M | re.S)
        text = "\n".join(code or re.findall(r"^> ?(.*)", text, re.M))
    token = r"""("(?:\\[\s\S]|[^"\\\n])*"|'\\?.')|\{-(?!# LANGUAGE)[\s\S]*?-\}|(?<!\S)--+(?![!-/:-@|]).*"""
    text = re.sub(token, lambda found: found[1] or re.sub(r"\S", " ", found[0]), text)
    return "".join(line.rstrip().expandtabs() + "\n" for line in text.split("\n") if line.strip())


def with_superclasses(found: re.Match[str], text: str) -> str:
    context, name, subject = found[1] or "", found[2], found[3]
    constructor = re.escape(subject.strip("()").split(" ")[0])
    added = [f"instance {context}{template.format(subject)}\n" for template in NEW_SUPERCLASSES[name]
             if not re.search(rf"^instance.*\b{template.split()[0][4:]}\s+\(?{constructor}\b", text, re.M)]
    return "".join(added) + re.sub(r"\n([ \t]+)fail\b.*(\n\1[ \t].*)*", "", found[0])


def ported(module: Module) -> Module:
    """Hides the Prelude's new names, and adds the instances and constraints that used to be implied."""
    text = without_comments(module)
    text = INSTANCE.sub(lambda found: with_superclasses(found, text), text)
    text = re.sub(r"\b(Num|Fractional|Floating|Integral) ([a-z]\w*)(?=[\w\s,]*\)\s*=>)",
                  r"Eq \2, Show \2, \1 \2", re.sub(r"(::\s*)(\w+ \w+)(\s*=>)", r"\1(\2)\3", text))
    text = re.sub(r"(?<=\w) *@ *(?=[(\[])", "@", text)
    imports = ["import Prelude ()"]
    if not re.search(r"^ *import\s+(qualified\s+)?Prelude\b", text, re.M):
        imports.append("import OldPrelude as Prelude")
    imports += [f"import qualified {name} as New"
                for name in ("Prelude", "Control.Monad", "Control.Applicative")]
    text = with_imports_renamed(text, {"Prelude": "OldPrelude", "Control.Monad": "OldMonad"})
    text = re.sub(r"^( *module\b.*?\bwhere\b)\s*?\n( *)(?=\S)",
                  lambda found: f"\n{found[2]}".join([found[1], *imports, ""]), text, 1, re.M | re.S)
    return Module(module.name, text)


def ported_mtl(module: Module) -> Module:
    text = UNPORTABLE_INSTANCE.sub("", without_comments(module))
    text = re.sub(r"^import Control\.Monad\.Instances.*\n", "", text, flags=re.M)
    return Module(module.name, CLASS_EXTENSIONS + ported(Module(module.name, text)).text)


def mutant(module: Module, name: str, chance: random.Random) -> Module:
    """Deletes a word or operator, or puts a nearby one in its place."""
    text = module.renamed(name).text
    start = max(text.find("\n", found.end()) for found in IMPORT.finditer(text))
    tokens = list(re.compile(r"[\w']+|[-+*/<>=.:$&|!]+").finditer(text, start))
    if not tokens:
        return Module(name, text)
    position = chance.randrange(len(tokens))
    nearby = [token[0] for token in tokens[max(0, position - 12):position + 12]
              if token[0][0].isalpha() == tokens[position][0][0].isalpha()]
    new = "" if chance.random() < 0.2 else chance.choice(nearby)
    return Module(name, text[:tokens[position].start()] + new + text[tokens[position].end():])


Type = Union[str, tuple["Type", "Type"]]
Synonyms = dict[str, tuple[list[str], Type]]


def applied(head: Type, arguments: list[Type]) -> Type:
    return applied((head, arguments[0]), arguments[1:]) if arguments else head


def parse_type(text: str) -> Type:
    tokens = re.findall(r"\(->\)|\(,*\)|\[\]|->|[\w']+|\S", re.sub(r"\b[A-Z]\w*\.", "", text))[::-1]

    def atom() -> Type:
        token: str = tokens.pop()
        if token not in ("(", "["):
            return token
        parts = [arrows()]
        while tokens and tokens.pop() == ",":
            parts.append(arrows())
        if token == "[":
            return "[]", parts[0]
        return parts[0] if len(parts) == 1 else applied(f"({',' * (len(parts) - 1)})", parts)

    def arrows() -> Type:
        left = atom() if tokens else "()"
        while tokens and tokens[-1] not in ("->", ",", ")", "]"):
            left = (left, atom())
        return (("(->)", left), arrows()) if tokens and tokens[-1] == "->" and tokens.pop() else left

    return arrows()


def expanded(subject: Type, synonyms: Synonyms, bound: dict[str, Type]) -> Type:
    arguments: list[Type] = []
    while isinstance(subject, tuple):
        arguments.insert(0, expanded(subject[1], synonyms, bound))
        subject = subject[0]
    if subject not in synonyms or len(arguments) < len(synonyms[subject][0]):
        return applied(bound.get(subject, subject), arguments)
    parameters, body = synonyms[subject]
    others = {name: synonym for name, synonym in synonyms.items() if name != subject}
    return applied(expanded(body, others, dict(zip(parameters, arguments))), arguments[len(parameters):])


def synonyms_of(texts: list[str]) -> Synonyms:
    library = [path.read_text("utf-8") for path in sorted(LIBRARY_FOLDER.rglob("*.hsi"))]
    declarations = re.findall(r"^type\s+(\w+)([\w\s]*)=(.*(?:\n[ \t].*)*)", "\n".join(library + texts), re.M)
    return {name: (parameters.split(), parse_type(body)) for name, parameters, body in declarations}


def canonical(text: str, synonyms: Synonyms) -> tuple[str, list[str]]:
    """Without synonyms, with its variables numbered and its context sorted."""
    context, _, body = re.sub(r"^forall [^.]*\.", "", text).rpartition("=>")
    numbers: dict[str, str] = {}

    def spell(subject: Type) -> str:
        if isinstance(subject, tuple):
            return f"({spell(subject[0])} {spell(subject[1])})"
        return numbers.setdefault(subject, str(len(numbers))) if subject[0].islower() else subject

    spelt = spell(expanded(parse_type(body), synonyms, {}))
    predicates = re.sub(r"^\((.*)\)$", r"\1", context.strip()).split(",")
    return spelt, sorted({spell(parse_type(predicate)) for predicate in predicates if predicate.strip()})


def ask_ghc(modules: Modules, folder: Path) -> dict[str, dict[str, str]]:
    """The top-level types of each module that GHC accepts."""
    for module in modules.values():
        (folder / module.path).parent.mkdir(parents=True, exist_ok=True)
        (folder / module.path).write_text(module.text, "utf-8")
    paths = [module.path for module in modules.values()]
    while True:
        log = subprocess.run(GHC + paths, cwd=folder, capture_output=True, text=True).stderr
        # A fault in a module's header stops GHC before it checks anything.
        faulty = set(re.findall(r"^(\S+\.l?hs):\d", log, re.M)) & set(paths)
        if not faulty or any(folder.rglob("*.dump-types")):
            break
        sound = {name: module for name, module in modules.items() if module.path in set(paths) - faulty}
        paths = [module.path for name, module in sound.items() if closure(name, sound)]
    (folder / "ghc.log").write_text(log, "utf-8")
    dumps = {name: (folder / module.path).with_suffix(".dump-types") for name, module in modules.items()}
    return {name: dict(re.findall(r"^  \(?(\S+?)\)? ::\s+(.*)",
                                  re.split(r"^(?!TYPE SIGNATURES)\w", dump.read_text("utf-8"), 1, re.M)[0],
                                  re.M))
            for name, dump in dumps.items() if dump.exists() and modules[name].path not in faulty}


def disagreement(module: Module, program: list[Module], expected: dict[str, str] | None, command: list[str],
                 folder: Path) -> str:
    done = subprocess.run([*command, module.path], cwd=folder, capture_output=True, text=True)
    if done.returncode not in (0, 1):
        return f"crashed with status {done.returncode}"
    report = json.loads(done.stdout)
    if expected is None:
        return "accepted, but GHC rejects it" if report["ok"] else ""
    for error in report["diagnostics"][:1]:
        return f"rejected: {error['file']}:{error['span']['start']['line']}: {error['message']}"
    synonyms = synonyms_of([without_comments(part) for part in [*program, module]])
    for value in report["types"]:
        theirs = expected.get(value["name"], "?")
        if canonical(value["type"], synonyms) != canonical(theirs, synonyms):
            return f"{value['name']} :: {value['type']}, but GHC says {theirs}"
    return ""


def compare(title: str, subjects: Modules, support: Modules, command: list[str],
            folder: Path) -> tuple[bool, Modules]:
    """Prints the counts and each disagreement. Returns whether Cairn passes, and what GHC accepts."""
    modules = support | subjects
    programs = {name: [modules[part] for part in sorted(parts)]
                for name in subjects if (parts := closure(name, modules))}
    answers = ask_ghc({part.name: part for parts in programs.values() for part in parts}, folder / title)
    faults = {name: fault for name, parts in programs.items()
              if (fault := disagreement(modules[name], parts, answers.get(name), command, folder / title))}
    accepted = programs.keys() & answers.keys()
    rejected = programs.keys() - accepted
    lines = sum(without_comments(modules[name]).count("\n") for name in accepted)
    print(f"{title}: same verdict and types on {len(accepted - faults.keys())} of {len(accepted)} that GHC "
          f"accepts ({lines} lines of code, {sum(len(answers[name]) for name in accepted)} values); "
          f"same verdict on {len(rejected - faults.keys())} of {len(rejected)} that it rejects")
    for name, fault in faults.items():
        print(f"  {modules[name].path}: {fault}", flush=True)
    is_safe = not any(name in rejected or fault.startswith("crashed") for name, fault in faults.items())
    return (is_safe and len(accepted - faults.keys()) >= REQUIRED_AGREEMENT * len(accepted),
            {name: modules[name] for name in sorted(accepted)})


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cairn", type=Path, default=ROOT / "build/cairn", help="the program to compare")
    parser.add_argument("--mutants", type=int, default=400,
                        help="how many mutants to make, and a quarter as many of mtl")
    parser.add_argument("--seed", type=int, default=1, help="the seed of the mutants")
    parser.add_argument("--keep", type=Path, help="leave the programs in this new folder")
    parser.add_argument("flags", nargs="*", help="flags for `cairn check`, after --")
    options = parser.parse_args()
    command = [str(options.cairn.resolve()), "check", "--types", "--format", "json", *options.flags]
    shipped = shipped_modules()
    modern = {name: ported(module) for name, module in shipped.items()}
    mtl = {name: ported_mtl(shipped[name]) for name in MTL}
    support = {"OldPrelude": Module("OldPrelude", OLD_PRELUDE), "OldMonad": Module("OldMonad", OLD_MONAD)}
    with tempfile.TemporaryDirectory() as temporary:
        folder = options.keep or Path(temporary)
        passes = [compare("shipped", shipped, {}, command, folder)[0]]
        for title, subjects, count in (("ported", modern, options.mutants),
                                       ("mtl", mtl, options.mutants // 4)):
            has_passed, accepted = compare(title, subjects, support, command, folder)
            chance = random.Random(options.seed)
            parents = [module for module in accepted.values() if 40 < len(module.text.split("\n")) < 600]
            mutants = {f"Mutant{i}": mutant(chance.choice(parents), f"Mutant{i}", chance)
                       for i in range(count)}
            passes.append(has_passed)
            if mutants:
                passes.append(compare(f"{title}-mutants", mutants, support | accepted, command, folder)[0])
    return 0 if all(passes) else 1


if __name__ == "__main__":
    sys.exit(main())

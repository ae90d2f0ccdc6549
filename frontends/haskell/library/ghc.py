"""Asks GHC what modules export: `ghc --show-iface` for the names, `:info!` in GHCi for the rest."""

from __future__ import annotations

import re
import subprocess
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from model import (QUALIFIED, Constructor, Instance, Library, LibraryError, Name, TypeDeclaration,
                   split_context, split_outside_brackets, with_context)

VERSION = "9.0.2"
PACKAGES = ("base", "array", "containers")
ONE_LINE_EACH = "-dppr-cols=1000000"
END_OF_ANSWER = "-- end of answer"
NOISE = re.compile(r"[a-z][a-z-]*-[\d.]+:(?=[A-Z])|\{-#.*?#-\}|\s*-- Defined .*|\[safe\] ")
# Type operators, and the one-element tuple, which GHC prints without a qualifier.
BEYOND_HASKELL_2010 = re.compile(r":|\bSolo\b")
CALL_STACK = "GHC.Stack.Types.HasCallStack"
# containers keeps the names of removed functions, under a constraint that makes any use a type error.
REMOVED = "Utils.Containers.Internal.TypeError.Whoops"


def run(command: list[str], stdin: str = "") -> str:
    try:
        done = subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", check=False)
    except OSError as error:
        raise LibraryError(f"cannot run {command[0]}: {error.strerror}") from error
    if done.returncode != 0 or "error:" in done.stderr:
        raise LibraryError(f"{command[0]} failed:\n{done.stderr.strip()}")
    return done.stdout


def package_folders() -> list[Path]:
    return [Path(run(["ghc-pkg", "field", "--simple-output", package, "import-dirs"]).strip())
            for package in PACKAGES]


def read_exports(module: str, folders: list[Path]) -> dict[Name, Name | None]:
    """Maps each name that the module exports to its class or type, if it is a member of one."""
    candidates = [folder / f"{module.replace('.', '/')}.hi" for folder in folders]
    path = next((path for path in candidates if path.exists()), None)
    if path is None:
        raise LibraryError(f"none of {', '.join(PACKAGES)} has a module {module}")
    dump = NOISE.sub("", run(["ghc", "--show-iface", str(path), ONE_LINE_EACH]))
    section = dump.split("\nexports:\n")[1].split("\nmodule dependencies:")[0]

    def parse(word: str, origin: str, is_type: bool) -> Name:
        return Name.parse(word, is_type) if QUALIFIED.fullmatch(word) else Name(word, origin, is_type)

    exports: dict[Name, Name | None] = {}
    for line in section.splitlines():
        # `T{a b}` exports T with two members, `T|{a b}` the members alone.
        family = re.fullmatch(r"(\S+?)(\|?)\{(.*)\}", line.strip())
        if family:
            parent = parse(family[1], module, True)
            exports.update({parse(word, parent.origin, False): parent for word in family[3].split()})
            if not family[2]:
                exports[parent] = None
        else:
            name = parse(line.strip(), module, False)
            exports[name._replace(is_type=name.text[0].isupper())] = None
    return exports


def ask(modules: list[str], questions: dict[Name, str]) -> dict[Name, list[str]]:
    """Runs `:info!` on each name, spelled as given.

    With nothing in scope GHCi qualifies every name by its origin. The empty imports make orphan instances
    visible.
    """
    script = [f"import {module} ()" for module in modules]
    for spelling in questions.values():
        script += [f":info! {spelling}", f'System.IO.putStrLn "{END_OF_ANSWER}"']
    command = ["ghci", "-v0", "-ignore-dot-ghci", "-package-env=-", "-XNoImplicitPrelude", ONE_LINE_EACH]
    answers = run(command, "\n".join(script) + "\n").split(END_OF_ANSWER + "\n")[:-1]
    return {name: [line.rstrip() for line in NOISE.sub("", answer).splitlines() if line.strip()]
            for name, answer in zip(questions, answers, strict=True)}


def plain_type(text: str) -> str:
    """Drops the quantifier and the call stack, which Haskell 2010 does not write."""
    assertions, body = split_context(re.sub(r"^forall .*?\. ", "", text))
    return with_context([assertion for assertion in assertions if assertion != CALL_STACK], body)


def parse_signature(text: str) -> tuple[Name, str]:
    name, type_text = text.strip().split(" :: ", 1)
    return Name.parse(name.strip("()"), False), plain_type(type_text)


def parse_constructor(text: str) -> Constructor:
    words = split_outside_brackets(text, " ")
    if words[-1].startswith("{"):
        fields = split_outside_brackets(words[-1][1:-1], ", ")
        return Constructor(Name.parse(words[0], False), fields=tuple(map(parse_signature, fields)))
    if len(words) == 3 and QUALIFIED.fullmatch(words[1]) and Name.parse(words[1], False).is_operator:
        return Constructor(Name.parse(words[1], False), (words[0], words[2]))
    return Constructor(Name.parse(words[0], False), tuple(words[1:]))


def parse_type(name: Name, lines: list[str], exported: set[Name]) -> TypeDeclaration:
    """A data type or class none of whose constructors or methods is in `exported` becomes abstract."""
    kind_prefix = f"type {name.qualified} :: "
    at = next((at for at, line in enumerate(lines) if line.startswith(kind_prefix)), None)
    if at is None:
        raise LibraryError(f"GHCi does not describe the type {name.qualified}")
    keyword, rest = lines[at + 1].split(" ", 1)
    left, _, right = rest.removesuffix(" where").partition(" = ")
    superclasses, head = split_context(left)
    declared = TypeDeclaration(keyword, name, tuple(head.split()[1:]), lines[at].removeprefix(kind_prefix))
    if keyword == "type":
        return replace(declared, expansion=right)
    if keyword == "class":
        declared = replace(declared, superclasses=tuple(superclasses))
        methods = tuple(map(parse_signature, takewhile(lambda line: line.startswith(" "), lines[at + 2:])))
        if any(method in exported for method, _ in methods):
            return replace(declared, methods=methods)
    elif any(Name(m[2], m[1][:-1], False) in exported for m in QUALIFIED.finditer(right)):
        return replace(declared, constructors=tuple(map(parse_constructor, right.split(" | "))))
    if "(" in declared.kind:
        raise LibraryError(f"the kind of {name.qualified} cannot be inferred without its members")
    return replace(declared, keyword="data") if keyword == "newtype" else declared


def parse_instances(lines: list[str]) -> set[Instance]:
    texts = [plain_type(line.removeprefix("instance ")) for line in lines if line.startswith("instance ")]
    return {Instance(head, tuple(context)) for context, head in map(split_context, texts)
            if not BEYOND_HASKELL_2010.search(head)}


def record(library: Library, name: Name, lines: list[str], exported: set[Name], is_member: bool) -> None:
    if name.is_type:
        library.types[name] = parse_type(name, lines, exported)
        return
    for line in lines:
        if fixity := re.fullmatch(r"(infix[lr]? \d) .*", line):
            library.fixities[name] = fixity[1]
    if not is_member:
        library.values[name] = parse_signature(lines[0])[1]


def read_library(modules: list[str]) -> Library:
    """The modules' exports, every type that those mention, and every instance among these types."""
    version = run(["ghc", "--numeric-version"]).strip()
    if version != VERSION:
        raise LibraryError(f"the interfaces describe GHC {VERSION}, but this is GHC {version}")

    library = Library()
    folders = package_folders()
    spellings: dict[Name, str] = {}
    members: set[Name] = set()
    for module in modules:
        exports = read_exports(module, folders)
        library.exports[module] = set(exports)
        for name, parent in exports.items():
            # The origin may be a hidden module, so ask through one that exports the name.
            spellings.setdefault(name, f"{module}.{name.text}")
            if parent:
                members.add(name)

    exported = set(spellings)
    questions = spellings
    while questions:
        for name, lines in ask(modules, questions).items():
            if not name.is_type and REMOVED in lines[0]:
                for names in library.exports.values():
                    names.discard(name)
            else:
                record(library, name, lines, exported, name in members)
        mentioned = {other for name in [*library.types, *library.values] for other in library.mentions(name)}
        questions = {name: name.qualified for name in sorted(mentioned - set(library.types))}

    # GHCi lists only the instances of interfaces that it has loaded, so ask about the classes last.
    by_keyword = sorted(library.types, key=lambda name: library.types[name].keyword == "class")
    answers = ask(modules, {name: spellings.get(name, name.qualified) for name in by_keyword})
    for name, lines in answers.items():
        if library.types[name].keyword == "class":
            library.instances |= {instance for instance in parse_instances(lines)
                                  if instance.mentions() <= set(library.types)}
    return library

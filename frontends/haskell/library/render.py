"""Writes one module as the text of an interface file."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable

from layout import BASE, ORDER, Module
from model import QUALIFIED, Constructor, Instance, Library, Name, TypeDeclaration, with_context
from teaching import GENERAL_MODULES

HEADER = ("-- cairn interface 1\n"
          "-- Generated from GHC 9.0.2 by `python3 frontends/haskell/library/generate.py`; do not edit.\n")
WIDTH = 110


def unqualify(text: str) -> str:
    return QUALIFIED.sub(r"\2", text)


def wrap(text: str, indent: str = "") -> str:
    return textwrap.fill(text, WIDTH, initial_indent=indent, subsequent_indent=indent + "    ",
                         break_long_words=False, break_on_hyphens=False)


def prefix(name: Name) -> str:
    return f"({name.text})" if name.is_operator else name.text


def infix(name: Name) -> str:
    return name.text if name.is_operator else f"`{name.text}`"


def entity_list(names: set[Name], library: Library) -> str:
    """An import or export list: types and classes with their members, then the other variables."""
    items = []
    alone = {name for name in names if not name.is_type}
    for name in sorted(names - alone):
        members = library.types[name].members()
        listed = [member for member in members if member in names]
        alone -= set(listed)
        inside = ".." if listed == members else ", ".join(map(prefix, listed))
        items.append(f"{name.text}({inside})" if listed else name.text)
    return f"({', '.join(items + [prefix(name) for name in sorted(alone)])})"


def import_line(module: Module, source: str, library: Library) -> str:
    if (module.name, source) != ("Prelude", BASE):
        return wrap(f"import {source} {entity_list(module.imports[source], library)}")
    # Prelude is read at every start-up, and a list here would repeat its export list.
    own = {name.text for name in module.declared}
    hidden = {name for general in GENERAL_MODULES for name in library.exports[general] if name.text in own}
    return wrap(f"import {BASE} hiding {entity_list(hidden, library)}") if hidden else f"import {BASE}"


def signatures(typed: Iterable[tuple[Name, str]], indent: str = "") -> list[str]:
    """Names of the same type share a signature as long as it fits on one line."""
    groups: list[tuple[list[str], str]] = []
    for name, qualified in typed:
        text = unqualify(qualified)
        for names, other in groups:
            if other == text and len(f"{indent}{', '.join([*names, prefix(name)])} :: {text}") <= WIDTH:
                names.append(prefix(name))
                break
        else:
            groups.append(([prefix(name)], text))
    return [wrap(f"{', '.join(names)} :: {text}", indent) for names, text in groups]


def constructor_text(constructor: Constructor) -> str:
    arguments = [unqualify(argument) for argument in constructor.arguments]
    if constructor.fields:
        fields = ", ".join(f"{prefix(name)} :: {unqualify(text)}" for name, text in constructor.fields)
        return f"{constructor.name.text} {{{fields}}}"
    if constructor.name.is_operator:
        return f" {constructor.name.text} ".join(arguments)
    return " ".join([constructor.name.text, *arguments])


def type_text(declared: TypeDeclaration) -> str:
    head = " ".join((declared.name.text, *declared.parameters))
    if declared.keyword == "class":
        line = unqualify(f"class {with_context(list(declared.superclasses), head)}")
        return "\n".join([f"{line} where", *signatures(declared.methods, "  ")]) if declared.methods else line
    right = unqualify(declared.expansion) or " | ".join(map(constructor_text, declared.constructors))
    return wrap(f"{declared.keyword} {head} = {right}" if right else f"{declared.keyword} {head}")


def instance_lines(instances: set[Instance]) -> list[str]:
    ordered = sorted(instances, key=lambda instance: unqualify(instance.head))
    return [wrap(unqualify(f"instance {with_context(list(context), head)}")) for head, context in ordered]


def fixity_lines(module: Module, library: Library) -> list[str]:
    names = set(module.declared)
    for name in module.declared & library.types.keys():
        names.update(library.types[name].members())
    groups: dict[str, list[str]] = {}
    for name in sorted(names & library.fixities.keys()):
        groups.setdefault(library.fixities[name], []).append(infix(name))
    tightest_first = sorted(groups, key=lambda fixity: (-int(fixity[-1]), fixity))
    return [wrap(f"{fixity} {', '.join(groups[fixity])}") for fixity in tightest_first]


def render(module: Module, library: Library) -> str:
    exports = "" if module.exports is None else f" {entity_list(module.exports, library)}"
    types = [library.types[name] for name in sorted(module.declared) if name.is_type]
    paragraphs = [
        [wrap(f"module {module.name}{exports} where")],
        [import_line(module, source, library) for source in sorted(module.imports, key=ORDER.index)],
        fixity_lines(module, library),
        [type_text(declared) for declared in types if declared.keyword != "class"],
        *([type_text(declared)] for declared in types if declared.keyword == "class"),
        signatures((name, library.values[name]) for name in sorted(module.declared) if not name.is_type),
        instance_lines(module.instances),
    ]
    return HEADER + "\n\n".join("\n".join(lines) for lines in paragraphs if lines) + "\n"

"""Derives the teaching library, which follows Helium's prelude, from GHC's."""

from __future__ import annotations

import re
from copy import deepcopy

from model import Library, Name, split_context, with_context

ORIGIN = "Teaching"
GENERAL_MODULES = ("Data.Foldable", "Data.Traversable")
CONTAINER_CLASSES = ("Data.Foldable.Foldable", "Data.Traversable.Traversable")
# These are not list functions. They stay methods, so that a program can still write instances of the classes.
GENERAL_METHODS = ("foldMap", "traverse", "sequenceA")
SPECIALISED_MODULES = ("Prelude", "Data.List", "Control.Monad")

FLOAT = "GHC.Types.Float"
FLOAT_OPERATORS = {"+.": "infixl 6", "-.": "infixl 6", "*.": "infixl 7", "/.": "infixl 7"}


def full_types(library: Library) -> dict[Name, str]:
    """The types of all variables and methods, the latter with their class in the context."""
    types = dict(library.values)
    for declared in library.types.values():
        for method, text in declared.methods:
            assertions, body = split_context(text)
            own = " ".join((declared.name.qualified, *declared.parameters))
            types[method] = with_context([own, *assertions], body)
    return types


def for_lists(text: str) -> str:
    """Puts the list type for each Foldable or Traversable variable."""
    assertions, body = split_context(text)
    kept = []
    for assertion in assertions:
        class_name, variable = assertion.split(" ", 1)
        if class_name not in CONTAINER_CLASSES:
            kept.append(assertion)
            continue
        applied = rf"\b{variable} (?:\(([^()]*)\)|([\w.]+|\[\w+\]))"
        for pattern in (rf"\({applied}\)", applied):
            body = re.sub(pattern, lambda match: f"[{match[1] or match[2]}]", body)
    return with_context(kept, body)


def teaching_library(base: Library) -> Library:
    library = deepcopy(base)
    types = full_types(base)
    specialised: dict[Name, Name] = {}
    for name in {name for module in SPECIALISED_MODULES for name in base.exports[module]}:
        if name in types and name.text not in GENERAL_METHODS and for_lists(types[name]) != types[name]:
            specialised[name] = name._replace(origin=ORIGIN)
            library.values[specialised[name]] = for_lists(types[name])
            if name in base.fixities:
                library.fixities[specialised[name]] = base.fixities[name]

    for module, names in base.exports.items():
        if module not in GENERAL_MODULES:
            library.exports[module] = {specialised.get(name, name) for name in names}
    still_exported = set[Name]().union(*library.exports.values())
    for name in specialised.keys() - still_exported:
        library.values.pop(name, None)

    library.exports["Prelude"] |= library.exports["Data.Char"]
    for text, fixity in FLOAT_OPERATORS.items():
        operator = Name(text, ORIGIN, False)
        library.exports["Prelude"].add(operator)
        library.values[operator] = f"{FLOAT} -> {FLOAT} -> {FLOAT}"
        library.fixities[operator] = fixity
    return library

"""What an interface file says: declarations, instances and export lists.

Types stay text. Every name in that text carries the module in which GHC defines it, as in
`GHC.Base.String`, so equal names mean the same entity. Qualifiers are dropped only when a file is written.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NamedTuple

QUALIFIED = re.compile(r"((?:[A-Z]\w*\.)+)([A-Za-z_][\w']*#?|[-!#$%&*+./<=>?@\\^|~:]+)")


class LibraryError(Exception):
    """GHC's answer was not understood, or the library cannot be laid out as asked."""


class Name(NamedTuple):
    """An entity. `origin` is the module in which GHC defines it; classes count as types."""

    text: str
    origin: str
    is_type: bool

    @staticmethod
    def parse(qualified: str, is_type: bool) -> Name:
        match = QUALIFIED.fullmatch(qualified)
        if not match:
            raise LibraryError(f"not a qualified name: {qualified}")
        return Name(match[2], match[1][:-1], is_type)

    @property
    def qualified(self) -> str:
        return f"{self.origin}.{self.text}"

    @property
    def is_operator(self) -> bool:
        return not (self.text[0].isalpha() or self.text[0] == "_")


def types_in(text: str) -> set[Name]:
    """The types and classes that a type mentions."""
    return {Name(m[2], m[1][:-1], True) for m in QUALIFIED.finditer(text) if m[2][0].isupper()}


def split_outside_brackets(text: str, separator: str) -> list[str]:
    parts, depth, start = [], 0, 0
    for at, char in enumerate(text):
        depth += (char in "([{") - (char in ")]}")
        if depth == 0 and at >= start and text.startswith(separator, at):
            parts.append(text[start:at])
            start = at + len(separator)
    return [*parts, text[start:]]


def split_context(text: str) -> tuple[list[str], str]:
    """Splits `(A a, B b) => t` into its assertions and `t`."""
    *contexts, body = split_outside_brackets(text, " => ")
    assertions = []
    for context in contexts:
        assertions += split_outside_brackets(context[1:-1] if context.startswith("(") else context, ", ")
    return assertions, body


def with_context(assertions: list[str], body: str) -> str:
    if not assertions:
        return body
    if len(assertions) == 1 and " ~ " not in assertions[0]:
        return f"{assertions[0]} => {body}"
    return f"({', '.join(assertions)}) => {body}"


@dataclass(frozen=True)
class Constructor:
    """`arguments` holds two types if the constructor is infix; a record has `fields` instead."""

    name: Name
    arguments: tuple[str, ...] = ()
    fields: tuple[tuple[Name, str], ...] = ()


@dataclass(frozen=True)
class TypeDeclaration:
    """A `data`, `newtype`, `type` or `class` declaration."""

    keyword: str
    name: Name
    parameters: tuple[str, ...]
    kind: str
    superclasses: tuple[str, ...] = ()
    methods: tuple[tuple[Name, str], ...] = ()
    constructors: tuple[Constructor, ...] = ()
    expansion: str = ""

    def members(self) -> list[Name]:
        """The methods, or the constructors and fields."""
        fields = [name for constructor in self.constructors for name, _ in constructor.fields]
        names = [name for name, _ in self.methods] + [c.name for c in self.constructors] + fields
        return list(dict.fromkeys(names))

    def mentions(self) -> set[Name]:
        texts = [*self.superclasses, self.expansion, *(text for _, text in self.methods)]
        for constructor in self.constructors:
            texts += [*constructor.arguments, *(text for _, text in constructor.fields)]
        return types_in(" ".join(texts))


class Instance(NamedTuple):
    head: str
    context: tuple[str, ...]

    def mentions(self) -> set[Name]:
        return types_in(" ".join((self.head, *self.context)))


@dataclass
class Library:
    """`values` holds the variables that are neither methods nor fields; a fixity reads `infixl 6`."""

    exports: dict[str, set[Name]] = field(default_factory=dict)
    types: dict[Name, TypeDeclaration] = field(default_factory=dict)
    values: dict[Name, str] = field(default_factory=dict)
    fixities: dict[Name, str] = field(default_factory=dict)
    instances: set[Instance] = field(default_factory=set)

    def parents(self) -> dict[Name, Name]:
        """Maps each method, constructor and field to its class or type."""
        return {member: name for name, declared in self.types.items() for member in declared.members()}

    def mentions(self, name: Name) -> set[Name]:
        return self.types[name].mentions() if name.is_type else types_in(self.values[name])

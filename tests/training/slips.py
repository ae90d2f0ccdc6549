"""Seeds beginners' slips into well-typed programs. It reads Cairn's sites, so it serves any language."""
import random
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from corpus import Case, Range, line_starts, offsets

LITERALS = ["0", "1", "1.0", '""', '"a"', "'a'", "[]"]
SIBLINGS = [["::", "@", "^"], [":", "++"], ["+", "+."], ["-", "-."], ["*", "*."], ["/", "/."], ["+", "++"],
            [".", "$"], ["fst", "snd"], ["head", "tail"], ["last", "init"], ["map", "concatMap", "filter"],
            ["foldr", "foldl", "map"], ["max", "maximum"], ["min", "minimum"], ["&&", "and"],
            ["words", "unwords"], ["zip", "zipWith"], ["take", "takeWhile"], ["drop", "dropWhile"],
            ["elem", "lookup"], ["all", "and"]]
EXPRESSIONS = {"variable", "constructor", "number", "literal", "application", "infix", "tuple", "list",
               "section"}


@dataclass
class Site:
    kind: str
    role: str
    inner: Range
    outer: Range
    is_pattern: bool
    name: str | None
    is_own_name: bool
    parent: "Site | None" = None
    children: list["Site"] = field(default_factory=list)

    def parts(self, role: str) -> list["Site"]:
        return [child for child in self.children if child.role == role]


@dataclass
class Slip:
    """`text` replaces `place`. The programmer would mend it somewhere inside the new text."""
    place: Range
    text: str


class Program:
    def __init__(self, case: Case, table: dict[str, Any], chance: random.Random) -> None:
        self.case, self.chance = case, chance
        starts = line_starts(case.text)
        by_name = {
            key: Site(entry["kind"], entry.get("role", ""), offsets(starts, entry["span"]),
                      offsets(starts, entry.get("outer", entry["span"])), entry.get("pattern", False),
                      entry.get("name"), "binder" in entry)
            for key, entry in table.items() if "span" in entry and "file" not in entry}
        for key, site in by_name.items():
            site.children = [by_name[child] for child in table[key].get("children", []) if child in by_name]
            for child in site.children:
                child.parent = site
        self.sites = [site for site in by_name.values() if "\n" not in self.text(site.outer)]
        self.expressions = [site for site in self.sites if not site.is_pattern and site.kind in EXPRESSIONS
                            and site.role != "operation"]

    def text(self, place: Range) -> str:
        return self.case.text[place[0]:place[1]]

    def pick(self, wanted: Callable[[Site], object], among: list[Site] | None = None) -> Site:
        return self.chance.choice(list(filter(wanted, self.expressions if among is None else among)))

    def call(self, arguments: int = 1) -> tuple[Site, list[str]]:
        site = self.pick(lambda site: site.kind == "application" and len(site.parts("argument")) >= arguments)
        return site, [self.text(part.outer) for part in site.parts("function") + site.parts("argument")]

    def other_name(self) -> Slip:
        site = self.pick(lambda site: site.kind == "variable" and site.is_own_name)
        nearby = [other for other in self.sites if other.kind == "binder" and other.name != site.name
                  and 0 < site.inner[0] - other.inner[0] < 200]
        return Slip(site.inner, self.text(self.chance.choice(nearby).inner))

    def sibling(self) -> Slip:
        site = self.pick(lambda site: not site.is_pattern and not site.is_own_name
                         and any(self.text(site.inner) in group for group in SIBLINGS), self.sites)
        name = self.text(site.inner)
        group = self.chance.choice([group for group in SIBLINGS if name in group])
        return Slip(site.inner, self.chance.choice([other for other in group if other != name]))

    def other_literal(self) -> Slip:
        site = self.pick(lambda site: site.kind in ("number", "literal") or self.text(site.inner) == "[]")
        return Slip(site.inner, self.chance.choice(LITERALS))

    def swapped_arguments(self) -> Slip:
        site, words = self.call(2)
        first = self.chance.randrange(1, len(words) - 1)
        words[first], words[first + 1] = words[first + 1], words[first]
        return Slip(site.inner, " ".join(words))

    def missing_argument(self) -> Slip:
        site, words = self.call(2)
        del words[self.chance.choice([-1, self.chance.randrange(1, len(words))])]
        return Slip(site.inner, " ".join(words))

    def extra_argument(self) -> Slip:
        site, words = self.call()
        words.insert(self.chance.randrange(1, len(words) + 1), self.chance.choice(words[1:]))
        return Slip(site.inner, " ".join(words))

    def missing_call(self) -> Slip:
        site, words = self.call()
        return Slip(site.inner, words[-1])

    def tupled_arguments(self) -> Slip:
        site, words = self.call(2)
        return Slip(site.inner, f"{words[0]} ({', '.join(words[1:])})")

    def missing_parentheses(self) -> Slip:
        site = self.pick(lambda site: site.outer != site.inner and site.kind in ("application", "infix")
                         and site.role in ("argument", "left-operand", "right-operand"))
        assert site.parent is not None
        (start, end), (first, last) = site.parent.inner, site.outer
        return Slip((start, end), self.text((start, first)) + self.text(site.inner) + self.text((last, end)))

    def extra_brackets(self) -> Slip:
        site = self.pick(lambda site: site.role != "function")
        return Slip(site.outer, f"[{self.text(site.inner)}]")

    def missing_brackets(self) -> Slip:
        site = self.pick(lambda site: site.kind == "list" and len(site.parts("element")) == 1)
        element = site.parts("element")[0]
        text = self.text(element.inner)
        return Slip(site.inner, f"({text})" if element.children else text)

    def bracketed_pattern(self) -> Slip:
        site = self.pick(lambda site: site.is_pattern and site.kind in ("infix", "binder")
                         and site.role == "pattern", self.sites)
        return Slip(site.outer, f"[{self.text(site.inner)}]")

    def wrong_signature(self) -> Slip:
        site = self.pick(lambda site: site.kind == "signature" and "(" not in self.text(site.inner),
                         self.sites)
        columns = [column.strip() for column in self.text(site.inner).split("->")]
        which = self.chance.randrange(len(columns))
        old = columns[which]
        columns[which:which + 1] = self.chance.choice(
            [[], [old.strip("[]")], [f"[{old}]"], [self.chance.choice(columns)], [old, old]])
        return Slip(site.inner, " -> ".join(columns))

    def with_slip(self) -> Case | None:
        kinds = [self.other_name, self.sibling, self.sibling, self.other_literal, self.swapped_arguments,
                 self.missing_argument, self.extra_argument, self.missing_call, self.tupled_arguments,
                 self.missing_parentheses, self.missing_parentheses, self.extra_brackets,
                 self.missing_brackets, self.bracketed_pattern, self.wrong_signature]
        try:
            slip = self.chance.choice(kinds)()
        except IndexError:  # the program has no place for this kind of slip
            return None
        start, end = slip.place
        seeded = self.case.with_text(self.case.text[:start] + slip.text + self.case.text[end:])
        seeded.within = [(start, start + len(slip.text))]
        return seeded

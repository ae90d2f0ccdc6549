"""Decides which file declares each entity and each instance."""

from __future__ import annotations

from dataclasses import dataclass, field

from model import Instance, Library, LibraryError, Name, types_in

BASE = "Cairn.Base"
COMMON = "Cairn.Common"

# A module imports only those before it, and an entity is declared by the first that exports it. So the
# modules that programs import most come first, and the rarer ones carry the instances that join two modules.
PUBLIC = [
    "Data.Char", "Prelude", "Data.List", "Data.Maybe", "Data.Either", "Data.Ord", "Data.Function",
    "Data.Tuple", "Data.Bool", "Data.Eq", "Data.Functor", "Control.Monad", "Control.Monad.Fail",
    "Debug.Trace", "Numeric", "Text.Show", "Text.Read", "System.IO", "System.IO.Error", "System.IO.Unsafe",
    "System.Environment", "System.Exit", "Data.IORef", "Data.Ratio", "Data.Set", "Data.Map",
    "Data.Map.Lazy", "Data.Map.Strict", "Data.List.NonEmpty", "Control.Applicative", "Data.Foldable",
    "Data.Traversable", "Data.Monoid", "Data.Functor.Identity", "Data.Complex", "Text.Printf", "Data.Ix",
    "Data.Array", "Data.Bits", "Data.Int", "Data.Word", "Data.String",
]
ORDER = [BASE, COMMON, *PUBLIC]

# What Cairn.Common declares: whatever a module on the left shares with one on the right, beyond Cairn.Base.
# Data.List and Control.Monad cannot declare it, because the teaching prelude replaces them, and should not
# import it from the larger modules on the right.
SHARING = (("Data.List", "Control.Monad"), ("Data.Foldable", "Data.Traversable", "Control.Applicative"))


@dataclass
class Module:
    """One file. `declared` has no methods, constructors or fields; `exports` is None for a hidden module."""

    name: str
    exports: set[Name] | None
    imports: dict[str, set[Name]] = field(default_factory=dict)
    declared: set[Name] = field(default_factory=set)
    instances: set[Instance] = field(default_factory=set)


def common_names(library: Library) -> set[Name]:
    left, right = ({name for module in side for name in library.exports[module]} for side in SHARING)
    # Control.Monad does not export Alternative, but `guard` and MonadPlus mention it.
    return (left & right) | {name for name in right if name.is_type and name.text == "Alternative"}


def find_homes(library: Library, seeds: dict[str, set[Name]]) -> dict[Name, str]:
    """Gives each entity to the first module that is seeded with it or needs it. Members go with parents."""
    parents = library.parents()
    homes: dict[Name, str] = {}
    for module in ORDER:
        pending = list(seeds[module])
        while pending:
            name = pending.pop()
            name = parents.get(name, name)
            if name not in homes:
                homes[name] = module
                pending += library.mentions(name)
    return homes | {member: homes[parent] for member, parent in parents.items()}


def home_of_instance(instance: Instance, homes: dict[Name, str]) -> str:
    """The last of the modules of the class and the types, which any program that needs the instance loads."""
    return max((homes[name] for name in types_in(instance.head)), key=ORDER.index)


def link(module: Module, modules: dict[str, Module], library: Library, homes: dict[Name, str]) -> None:
    """Imports each name that the module uses or exports from the module that declares it."""
    used = set(module.exports or ())
    for name in module.declared:
        used |= library.mentions(name)
    for instance in module.instances:
        used |= instance.mentions()

    for name in used:
        home = modules[homes[name]]
        if home is module:
            continue
        if ORDER.index(home.name) > ORDER.index(module.name):
            raise LibraryError(f"{module.name} needs {name.text} from {home.name}, which comes after it")
        if home.exports is not None and name not in home.exports:
            raise LibraryError(f"{module.name} needs {name.text}, which {home.name} does not export")
        module.imports.setdefault(home.name, set()).add(name)

    in_scope = used | {name for name, home_name in homes.items() if home_name == module.name}
    spelled: dict[tuple[str, bool], Name] = {}
    for name in sorted(in_scope):
        other = spelled.setdefault((name.text, name.is_type), name)
        if other != name:
            raise LibraryError(f"{name.qualified} and {other.qualified} clash in {module.name}")


def hidden_seeds(library: Library) -> dict[str, set[Name]]:
    return {BASE: library.exports["Prelude"], COMMON: common_names(library)}


def lay_out(library: Library, hidden: dict[str, set[Name]]) -> list[Module]:
    """`hidden` gives the names that each hidden module must declare."""
    homes = find_homes(library, library.exports | hidden)
    modules = {name: Module(name, library.exports.get(name)) for name in ORDER}
    for name in [*library.types, *library.values]:
        modules[homes[name]].declared.add(name)
    for instance in library.instances:
        modules[home_of_instance(instance, homes)].instances.add(instance)
    for module in modules.values():
        link(module, modules, library, homes)
    return list(modules.values())

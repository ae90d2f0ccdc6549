#!/usr/bin/python3
"""Prints the Haskell sources of Debian's Hugs as a corpus for tests/training/train.py --well-typed."""
import json

from against_ghc import OLD_MONAD, OLD_PRELUDE, Module, closure, ported, shipped_modules

LONGEST = 30_000


def main() -> None:
    shipped = {name: ported(module) for name, module in shipped_modules().items()}
    modules = shipped | {"OldPrelude": Module("OldPrelude", OLD_PRELUDE),
                         "OldMonad": Module("OldMonad", OLD_MONAD)}
    for name, module in shipped.items():
        program = closure(name, modules)
        if program and len(module.text) < LONGEST:
            files = {modules[part].path: modules[part].text for part in sorted(program)}
            print(json.dumps({"entry": module.path, "files": files}))


if __name__ == "__main__":
    main()

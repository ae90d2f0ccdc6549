#!/usr/bin/python3
"""Trains the model of `--heuristics ranked` on labelled programs. docs/ranking.md has the formats.

Needs Debian's python3-xgboost and a built Cairn.
"""
import argparse
import json
import os
import random
import re
import struct
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy
import xgboost

from corpus import Case, line_starts, offsets, read_corpus, read_programs, reports, sites_of
from slips import Program

ROOT = Path(__file__).resolve().parents[2]
PARAMETERS = {"objective": "rank:pairwise", "max_depth": 8, "eta": 0.06, "subsample": 0.8,
              "colsample_bytree": 0.3, "min_child_weight": 2, "tree_method": "hist", "seed": 1,
              "verbosity": 0}
TREES = 500


@dataclass
class Group:
    """The candidates for a program's first error. A category is a column `name==value`."""
    case: Case
    rows: list[dict[str, float]]
    labels: list[int]


def group_of(case: Case, report: dict[str, Any]) -> Group:
    group, starts = Group(case, [], []), line_starts(case.text)
    lines = report.get("trace", [])
    first = next((i for i, line in enumerate(lines) if line.startswith("ranked:")), len(lines))
    for line in lines[first + 1:]:
        found = re.match(r"  [-+]\S+ (\d+):(\d+)-(\d+):(\d+) ", line)
        if not found:
            break
        group.labels.append(case.grade(offsets(starts, [int(number) for number in found.groups()])))
        group.rows.append({f"{name}=={value}" if sign == "==" else name: 1 if sign == "==" else float(value)
                           for name, sign, value in re.findall(r"(\w+)(==?)(\S+)", line)})
    # The order of the rows must not tell what an earlier model thought.
    order = sorted(range(len(group.rows)), key=lambda i: (sorted(group.rows[i].items()), group.labels[i]))
    return Group(case, [group.rows[i] for i in order], [group.labels[i] for i in order])


def groups_of(cairn: Path, cases: list[Case]) -> list[Group]:
    """Only programs whose errors are all type errors give candidates."""
    return [group_of(case, report if all(found["stage"] == "type" for found in report["diagnostics"]) else {})
            for case, report in zip(cases, reports(cairn, cases, ["--features"]))]


def seeded(cairn: Path, programs: list[Case], tries: int, chance: random.Random) -> list[Case]:
    """About `tries` slips for each thousand characters, and at most ten times that in one program."""
    cases: dict[tuple[str, str], Case] = {}
    for case in programs:
        if table := sites_of(cairn, case):
            program = Program(case, table, chance)
            for _ in range(max(2, tries * min(len(case.text), 10_000) // 1000)):
                if slip := program.with_slip():
                    cases[slip.entry, slip.text] = slip
    return list(cases.values())


def train(groups: list[Group], threads: int) -> bytes:
    groups = [group for group in groups if len(set(group.labels)) > 1]
    if not groups:
        sys.exit("no program has both a right and a wrong candidate, so there is nothing to learn")
    columns = sorted({name for group in groups for row in group.rows for name in row})
    position = {name: i for i, name in enumerate(columns)}
    rows = [row for group in groups for row in group.rows]
    table = numpy.zeros((len(rows), len(columns)), dtype="float32")
    for i, row in enumerate(rows):
        table[i, [position[name] for name in row]] = list(row.values())
    data = xgboost.DMatrix(table, label=[float(label) for group in groups for label in group.labels])
    data.set_group([len(group.rows) for group in groups])
    booster = xgboost.train(PARAMETERS | {"nthread": threads}, data, TREES)
    return encode([json.loads(tree) for tree in booster.get_dump(dump_format="json")], columns)


def encode(trees: list[dict[str, Any]], columns: list[str]) -> bytes:
    names = sorted({column.partition("==")[0] for column in columns})

    def nodes(node: dict[str, Any]) -> bytes:
        if "leaf" in node:
            return struct.pack("<BBf", 0, 0, node["leaf"])
        children = {child["nodeid"]: nodes(child) for child in node["children"]}
        below, otherwise = children[node["yes"]], children[node["no"]]
        name, is_category, value = columns[int(node["split"][1:])].partition("==")
        if is_category:
            return struct.pack("<BBf", 2, names.index(name), float(value)) + otherwise + below
        return struct.pack("<BBf", 1, names.index(name), node["split_condition"]) + below + otherwise

    return f"cairn model 1\n{' '.join(names)}\n{len(trees)}\n".encode() + b"".join(map(nodes, trees))


def shares_of_exercises(groups: list[Group], count: int) -> list[set[str]]:
    """Deals the exercises out, the largest first, each to the share with the fewest programs."""
    sizes = Counter(group.case.exercise for group in groups)
    shares: list[set[str]] = [set() for _ in range(count)]
    for name, _ in sizes.most_common() if shares else []:
        min(shares, key=lambda share: sum(sizes[other] for other in share)).add(name)
    return shares


def save(content: bytes, path: Path) -> None:
    unfinished = path.with_name(path.name + ".part")
    unfinished.write_bytes(content)
    os.replace(unfinished, path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path, help="labelled programs, one JSON object to a line")
    parser.add_argument("--out", type=Path, required=True, help="the model file to write")
    parser.add_argument("--well-typed", type=Path, nargs="+", default=[], metavar="PATH",
                        help="corpora (.jsonl) and source files to seed slips into")
    parser.add_argument("--slips", type=int, default=14, help="tries for each thousand characters of those")
    parser.add_argument("--folds", type=int, default=0, metavar="N",
                        help="also write OUT.1 to OUT.N, each trained without that block of the corpus")
    parser.add_argument("--exercise-folds", type=int, default=0, metavar="N",
                        help="also write OUT.e1 to OUT.eN, each trained without a share of the exercises, "
                             "whose programs go to OUT.e1.jsonl and so on")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--cairn", type=Path, default=ROOT / "build" / "cairn")
    arguments = parser.parse_args()
    try:
        labelled = groups_of(arguments.cairn, read_corpus(arguments.corpus))
        programs = [case for path in arguments.well_typed for case in read_programs(path)]
        mistaken = seeded(arguments.cairn, programs, arguments.slips, random.Random(1))
        slips = groups_of(arguments.cairn, mistaken)
        print(f"{sum(any(group.labels) for group in labelled)} of {len(labelled)} labelled programs and "
              f"{sum(any(group.labels) for group in slips)} seeded slips have a right candidate", flush=True)
        training_sets = {"": labelled}
        for fold in range(arguments.folds):
            start, end = (len(labelled) * edge // arguments.folds for edge in (fold, fold + 1))
            training_sets[f".{fold + 1}"] = labelled[:start] + labelled[end:]
        for fold, names in enumerate(shares_of_exercises(labelled, arguments.exercise_folds), 1):
            training_sets[f".e{fold}"] = [group for group in labelled if group.case.exercise not in names]
            left_out = "".join(group.case.line + "\n" for group in labelled if group.case.exercise in names)
            save(left_out.encode(), Path(f"{arguments.out}.e{fold}.jsonl"))
        for suffix, groups in training_sets.items():
            save(train(groups + slips, arguments.threads), Path(f"{arguments.out}{suffix}"))
    except OSError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

"""The schemas of directive and project files against what Cairn reads.

usage: directive_schema_test.py CAIRN"""
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import jsonschema
import yaml

ROOT = Path(__file__).resolve().parents[2]
CAIRN = sys.argv.pop()


def validator(name):
    schema = json.loads((ROOT / "docs" / name).read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


DIRECTIVES = validator("directives.schema.json")
PROJECT = validator("project.schema.json")


class Schema(unittest.TestCase):
    def test_accepts_the_files_that_cairn_reads(self):
        paths = [*ROOT.glob("frontends/*/packs/*.yaml"), *ROOT.glob("docs/examples/**/*.cairn.yaml"),
                 *ROOT.glob("tests/files/directives/**/*.yaml"), *ROOT.glob("tests/files/scala/**/*.yaml")]
        self.assertGreater(len(paths), 20)
        for path in paths:
            text = path.read_text()
            for document in [] if "invalid-directive" in text else yaml.safe_load_all(text):
                with self.subTest(path.name):
                    (PROJECT if path.name == "cairn.yaml" else DIRECTIVES).validate(document)

    def test_rejects_what_cairn_rejects(self):
        for file in ({"version": 2}, {"rule": []}, {"rules": [{"type": "a"}]}, {"siblings": [["fst"]]},
                     {"repairs": [{"from": "fst"}]}, {"classes": {"never": [{"class": "Eq"}]}},
                     {"heuristics": {"trust": {"signature": "total"}}}, {"search": {"use": ["all"]}}):
            with self.subTest(file), tempfile.NamedTemporaryFile("w", suffix=".yaml") as saved:
                json.dump(file, saved)
                saved.flush()
                self.assertFalse(DIRECTIVES.is_valid(file))
                done = subprocess.run([CAIRN, "directives", "check", saved.name], capture_output=True)
                self.assertIn(b"invalid-directive", done.stdout)


unittest.main()

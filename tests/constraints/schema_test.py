"""The schema against what Cairn writes and reads, and the example client.  usage: schema_test.py CAIRN"""
import json
import subprocess
import sys
import unittest
from pathlib import Path

import jsonschema
import yaml

ROOT = Path(__file__).resolve().parents[2]
CAIRN = sys.argv.pop()
SCHEMA = json.loads((ROOT / "docs/constraint-file.schema.json").read_text())
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)
EXAMPLES = ROOT / "docs/examples/constraints"


def run(*command, given=None):
    return subprocess.run([str(word) for word in command], input=given, capture_output=True, text=True)


class Schema(unittest.TestCase):
    def test_is_a_schema(self):
        VALIDATOR.check_schema(SCHEMA)

    def test_accepts_what_cairn_writes(self):
        programs = sorted((ROOT / "tests/files").rglob("*.hs"))[::12]
        programs += sorted((ROOT / "tests/files").rglob("*.ml"))[::12]
        self.assertGreater(len(programs), 5)
        for program in programs:
            with self.subTest(program.name):
                VALIDATOR.validate(json.loads(run(CAIRN, "constraints", "--format", "json", program).stdout))

    def test_accepts_the_files_that_cairn_reads(self):
        for path in [*EXAMPLES.glob("*.yaml"), *(ROOT / "tests/files/constraints").glob("*.yaml")]:
            if "malformed-file" not in run(CAIRN, "solve", path).stdout:
                with self.subTest(path.name):
                    VALIDATOR.validate(yaml.safe_load(path.read_text()))

    def test_rejects_what_cairn_rejects(self):
        for file in ({"version": 2}, {"constraints": []}, {"version": 1, "class": []}, [{"equal": ["a"]}],
                     [{"equals": "a == b"}], [{"prove": "Eq a", "assume": "Eq a"}], [{"settle": False}]):
            with self.subTest(file):
                self.assertFalse(VALIDATOR.is_valid(file))
                self.assertIn("malformed-file", run(CAIRN, "solve", "-", given=json.dumps(file)).stdout)


class Client(unittest.TestCase):
    def answer(self, expression):
        done = run(sys.executable, EXAMPLES / "client.py", expression, CAIRN)
        return done.returncode, done.stdout

    def test_infers_a_type(self):
        self.assertEqual(self.answer("lambda f, x: f(x) if x else 0"), (0, "(Bool -> Int, Bool) -> Int\n"))

    def test_places_an_error_in_code_points(self):
        self.assertEqual(self.answer("lambda x: 'é' if x else 1"),
                         (1, "column 25: this branch has the wrong type: Int is not Str\n"))


unittest.main()

#!/usr/bin/env python3
"""Type-checks a Python expression through `cairn solve`.  usage: client.py EXPRESSION [CAIRN]"""
import ast
import json
import subprocess
import sys
from itertools import count

constraints: list[dict[str, object]] = []
fresh = (f"t{n}" for n in count())


def require(node: ast.expr, actual: str, expected: str, reason: str) -> None:
    lines = sys.argv[1].encode().split(b"\n")  # Python counts bytes from 0, Cairn code points from 1
    span: list[int] = []
    for line, byte in ((node.lineno, node.col_offset), (node.end_lineno or 1, node.end_col_offset or 0)):
        span += [line, len(lines[line - 1][:byte].decode()) + 1]
    constraints.append({"equal": [actual, expected], "reason": reason, "span": span})


def collect(node: ast.expr, scope: dict[str, str]) -> str:
    own = next(fresh)
    if isinstance(node, ast.Constant):
        require(node, type(node.value).__name__.capitalize(), own, "literal")
    elif isinstance(node, ast.Name) and node.id in scope:
        require(node, scope[node.id], own, "variable")
    elif isinstance(node, ast.Lambda):
        parameters = {parameter.arg: next(fresh) for parameter in node.args.args}
        body = collect(node.body, scope | parameters)
        require(node, f"({', '.join(parameters.values())}) -> {body}", own, "shape")
    elif isinstance(node, ast.Call):
        arguments = ", ".join(collect(argument, scope) for argument in node.args)
        require(node.func, collect(node.func, scope), f"({arguments}) -> {own}", "variable")
    elif isinstance(node, ast.IfExp):
        require(node.test, collect(node.test, scope), "Bool", "condition")
        for branch in (node.body, node.orelse):
            require(branch, collect(branch, scope), own, "branch")
    else:
        sys.exit(f"cannot check {ast.unparse(node)}")
    return own


if len(sys.argv) < 2:
    sys.exit(__doc__)
whole = collect(ast.parse(sys.argv[1], mode="eval").body, {})
file = {"version": 1, "files": [{"path": "input", "text": sys.argv[1]}], "constraints": constraints}
command = [sys.argv[2] if len(sys.argv) > 2 else "cairn", "solve", "--format", "json", "-"]
answer = subprocess.run(command, input=json.dumps(file | {"show": [whole]}), capture_output=True, text=True)
report = json.loads(answer.stdout)
for error in report["diagnostics"]:
    print(f"column {error['span']['start']['column']}: {error['message']}:", end=" ")
    print(f"{error.get('actual')} is not {error.get('expected')}")
if report["ok"]:
    print(report["types"][0]["type"])
sys.exit(answer.returncode)

"""Neovim, set up as the manual says, against `cairn lsp`."""
import json
import re
from pathlib import Path

from markdown_it import MarkdownIt
from support import InFolder

HERE = Path(__file__).resolve().parent
PROGRAM = """\
width count = count + length "ab"
rule = ("é😀", replicate "=" (width 1))
trap = "`<img src=x>[a](b)*c*"
"""


class Neovim(InFolder):
    def test_shows_errors_and_types_and_applies_a_fix(self):
        manual = (HERE.parents[1] / "docs/editors.md").read_text()
        self.write("init.lua", re.search(r"```lua\n(.*?)```", manual, re.S)[1])
        self.write("my work/Rule é.hs", PROGRAM.replace("\n", "\r\n"))
        self.run_here("nvim", "--headless", "-n", "-u", "init.lua", "my work/Rule é.hs",
                      "-c", f"luafile {HERE / 'neovim.lua'}")
        seen = json.loads((self.folder / "seen.json").read_text())
        self.assertNotIn("failure", seen)
        self.assertIn('"="', seen["blamed"])
        self.assertIn("```haskell\nInt\n```\n- `Int` because `length` has type", seen["hover"])
        self.assertEqual(seen["fixed"], 'rule = ("é😀", replicate (width 1) "=")')
        self.assertEqual(seen["typed"], "'x'")
        self.assertTrue(seen["stopped"])

        page = MarkdownIt("commonmark").render(seen["hostile"])
        self.assertIn("&lt;img src=x&gt;[a](b)*c*", page)
        self.assertLessEqual(set(re.findall(r"<(\w+)", page)), {"pre", "code", "ul", "li", "p"})

"""Cairn's pages in headless Chromium."""
import json
import os
import re
import signal
import subprocess
import urllib.request

from support import InFolder

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--window-size=1300,900"]
TRAP = "<img src=x onerror=alert(1)>"
RULE = """version: 1
rules:
  - name: trap
    match: not x
    where: {x: t}
    type: Bool
    steps:
      - check: t == Bool
        message: '</h3><script>alert(2)</script> ${x.text}'
"""


class Chromium(InFolder):
    def setUp(self):
        super().setUp()
        driver = subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True,
                                  env=self.environment, start_new_session=True)
        self.addCleanup(driver.stdout.close)
        self.addCleanup(driver.wait)
        self.addCleanup(os.killpg, driver.pid, signal.SIGKILL)
        started = re.compile(r"successfully on port (\d+)")
        port = next(found[1] for line in driver.stdout if (found := started.search(line)))
        self.address = f"http://127.0.0.1:{port}/session"
        flags = FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else [])
        session = self.call("", {"capabilities": {"alwaysMatch": {"goog:chromeOptions": {"args": flags}}}})
        self.address += "/" + session["sessionId"]
        self.addCleanup(self.call, "", None, "DELETE")

    def call(self, path, body, method="POST"):
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self.address + path, data, method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60) as answer:
            return json.load(answer)["value"]

    def show(self, *arguments):
        page = self.write("page.html", self.run_here("cairn", *arguments, "--format", "html").stdout)
        self.call("/url", {"url": page.as_uri()})

    def value(self, expression):
        return self.call("/execute/sync", {"script": "return " + expression, "args": []})

    def point_at(self, selector, clicks=False):
        element = self.value(f"document.querySelector({selector!r})")
        moves = [{"type": "pointerMove", "origin": element, "x": 0, "y": 0}]
        moves += [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp") if clicks]
        self.call("/actions", {"actions": [{"type": "pointer", "id": "mouse", "actions": moves}]})

    def texts(self, selector):
        return self.value(f"[...document.querySelectorAll({selector!r})].map(found => found.textContent)")

    def test_a_page_marks_the_blame_and_shows_types_trails_and_the_fix(self):
        source = "half :: Double -> Double\nhalf x = x `div` 2\n\nsum' = [half 1, 'é']\n"
        self.write("Half.hs", source)
        self.show("check", "Half.hs")
        self.assertEqual("\n".join(self.texts(".columns > div > .source .text")) + "\n", source)
        self.assertIn("'é'", self.texts(".source .blamed"))
        tip = "getComputedStyle(document.querySelector('[data-type=Char]'), '::after').content"
        self.assertEqual(self.value(tip), "none")
        self.point_at("[data-type=Char]")
        self.assertEqual(self.value(tip), '"Char"')
        is_unfolded = "document.querySelector('.trail li').checkVisibility()"
        self.assertFalse(self.value(is_unfolded))
        self.point_at(".trail summary", clicks=True)
        self.assertTrue(self.value(is_unfolded))
        self.assertIn("+ half x = x / 2", self.texts(".diff .added"))
        self.assertEqual(len(self.texts("svg")), 2)
        self.assertEqual(self.value("performance.getEntriesByType('resource').length"), 0)

    def test_a_folder_starts_with_its_most_frequent_mistakes(self):
        handed_in = {"ann": "a = missing", "bob": "b = not 'x'", "cat": "c = not ()", "dan": "d = 1"}
        for name, text in handed_in.items():
            self.write(f"class/{name}.hs", text)
        self.show("check", "class")
        self.assertRegex(self.texts("nav summary")[0], "^2 files: the first argument of … has the wrong type")
        self.point_at("nav summary", clicks=True)
        self.point_at("nav a", clicks=True)
        self.assertIn("bob.hs", self.value("document.querySelector(':target').closest('section').innerText"))
        self.assertTrue(self.value("[...document.links].every(link => document.querySelector(link.hash))"))

    def test_names_strings_and_messages_stay_text(self):
        self.write("trap.yaml", RULE)
        for name in ("a", "b"):
            self.write(f"class/{name}\"'>{TRAP}.hs",
                       f'y = head [(), "\\"><b>"]\nx = not "{TRAP}" -- </div>&amp;\n')
        for command in ("check", "compare"):
            self.show(command, "class", "--directives", "trap.yaml")
            self.assertEqual(self.texts("img, script, [onerror], .source b, svg b"), [])
            text = self.value("document.body.textContent")
            for piece in (f"a\"'>{TRAP}.hs", "-- </div>&amp;", f'</h3><script>alert(2)</script> "{TRAP}"'):
                self.assertIn(piece, text)

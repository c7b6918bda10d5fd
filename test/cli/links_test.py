"""What the manual points to exists: pages, their headings, and the files of the repository."""

import re
import unittest
from pathlib import Path

from runners.harness import ROOT
from runners.run_docs import find_pages

FOLDERS = "cmake|codegen|docs|driver|frontend|runtime|sema|stdlib|test"


def prose(page: Path) -> str:
    return re.sub(r"(?ms)^ *```.*?^ *```$", "", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(page: Path, link: str) -> bool:
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    return target.exists() and (not anchor or anchor in anchors(target))


class LinksTest(unittest.TestCase):
    def test_each_link_leads_somewhere(self) -> None:
        links = [(page, link) for page in find_pages(ROOT)
                 for link in re.findall(r"\]\(([^):]+)\)", re.sub(r"`.*?`", "", prose(page)))]
        self.assertTrue(links)
        self.assertEqual([f"{page.name}: {link}" for page, link in links
                          if not leads_somewhere(page, link)], [])

    def test_each_path_exists(self) -> None:
        paths = [(page, path) for page in find_pages(ROOT)
                 for path in re.findall(rf"`((?:{FOLDERS})/[a-z0-9_/.-]*)`", prose(page))]
        self.assertTrue(paths)
        self.assertEqual([f"{page.name}: {path}" for page, path in paths
                          if not (ROOT / path).exists()], [])

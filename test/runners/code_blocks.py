"""Finds the fenced code blocks of a Markdown page."""

import re
from dataclasses import dataclass, field
from typing import Optional

from runners.harness import Failure

FENCE = re.compile(r"( *)(`{3,}|~{3,})([^`]*)")
FILE_NAME = r"\w[\w-]*(?:/[\w-]+)*\.\w+|Makefile"
NAMING_COMMENT = re.compile(rf"(?://|##?) ({FILE_NAME})\n")


@dataclass
class Block:
    line: int
    section: int  # How many headings come before it.
    language: str
    marks: list[str] = field(default_factory=list)  # The words after the language.
    text: str = ""

    def file_name(self) -> Optional[str]:
        """It is given after the language, or alone in a comment on the first line."""
        for mark in self.marks:
            if re.fullmatch(FILE_NAME, mark):
                return mark
        comment = NAMING_COMMENT.match(self.text)
        return comment[1] if comment else None


def read_blocks(page: str) -> list[Block]:
    blocks = []
    section = 0
    lines = enumerate(page.splitlines(), 1)
    for number, line in lines:
        section += line.startswith("#")
        if not (fence := FENCE.fullmatch(line)):
            continue
        language, *marks = fence[3].split() or [""]
        block = Block(number, section, language, marks)
        for _, inner in lines:
            if inner.strip() == fence[2]:
                break
            block.text += inner.removeprefix(fence[1]) + "\n"
        else:
            raise Failure(f"the block on line {number} is never closed")
        blocks.append(block)
    return blocks

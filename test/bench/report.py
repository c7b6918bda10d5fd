"""Prints tables a row at a time, as plain text or Markdown, and judges figures against targets."""

from collections.abc import Sequence
from dataclasses import dataclass

FIGURE_WIDTH = 6


@dataclass(frozen=True)
class Target:
    """A limit on a ratio. The ratio is judged as it is printed, to two places."""

    limit: float
    is_strict: bool = False

    def is_met(self, ratio: float) -> bool:
        shown = round(ratio, 2)
        return shown < self.limit if self.is_strict else shown <= self.limit

    def verdict(self, ratio: float) -> str:
        sign = "<" if self.is_strict else "<="
        return f"{sign} {self.limit:.1f} {'met' if self.is_met(ratio) else 'MISSED'}"


class Table:
    """The first column and the targets are text. The others are figures, set to the right."""

    VERDICT_WIDTH = len("<= 12.0 MISSED")

    def __init__(self, headings: Sequence[str], labels: Sequence[str], is_markdown: bool) -> None:
        self.is_markdown = is_markdown
        self.is_text = [True, *(heading == "target" for heading in headings[1:])]
        self.widths = [self.VERDICT_WIDTH if is_text else max(FIGURE_WIDTH, len(heading))
                       for heading, is_text in zip(headings, self.is_text)]
        self.widths[0] = max(len(label) for label in (headings[0], *labels))
        print()
        self.row(*headings)
        if is_markdown:
            self.row(*("---" if is_text else "--:" for is_text in self.is_text))

    def row(self, *cells: str) -> None:
        if self.is_markdown:
            line = f"| {' | '.join(cells)} |"
        else:
            line = "  ".join(cell.ljust(width) if is_text else cell.rjust(width)
                             for cell, width, is_text in zip(cells, self.widths, self.is_text))
        print(line.rstrip(), flush=True)

"""Prints tables a row at a time, as plain text or Markdown."""

from collections.abc import Sequence

FIGURE_WIDTH = 6


class Table:
    """The first column is text. The others are figures, set to the right."""

    def __init__(self, headings: Sequence[str], labels: Sequence[str], is_markdown: bool) -> None:
        self.is_markdown = is_markdown
        self.label_width = max(len(label) for label in (headings[0], *labels))
        self.widths = [max(FIGURE_WIDTH, len(heading)) for heading in headings[1:]]
        print()
        self.row(*headings)
        if is_markdown:
            self.row("---", *("--:" for _ in self.widths))

    def row(self, label: str, *figures: str) -> None:
        if self.is_markdown:
            line = f"| {' | '.join([label, *figures])} |"
        else:
            cells = (figure.rjust(width) for figure, width in zip(figures, self.widths))
            line = "  ".join([label.ljust(self.label_width), *cells])
        print(line.rstrip(), flush=True)

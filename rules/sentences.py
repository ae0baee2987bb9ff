"""Sentences with measured numbers in them: "NPSH available is {npsha}"."""

import re
from dataclasses import dataclass

from rules.expressions import Parser
from rules.frames import Cells
from rules.nodes import ExpressionError, Node, dimension_of, words
from rules.problems import not_known
from rules.vocabulary import TEXT, Measure, Show


@dataclass(frozen=True)
class Sentence:
    parts: tuple[str | tuple[Node, Measure], ...] = ()

    @property
    def fixed_text(self) -> str:
        """With no reading to fill its blanks."""
        return "".join(part if isinstance(part, str) else "..." for part in self.parts)

    def say(self, cells: Cells, cell: int, show: Show) -> str:
        said = []
        for part in self.parts:
            if isinstance(part, str):
                said.append(part)
            else:
                node, measure = part
                said.append(
                    cells.text(node, cell, show)
                    if measure is TEXT
                    else show(float(cells.at(node, cell)), measure)
                )
        return "".join(said)


def parse_sentence(text: str, parser: Parser) -> Sentence:
    """Braces hold an expression, and after a colon the measure to show it as."""
    pieces = re.split(r"\{([^{}]*)\}", " ".join(text.split()))
    if any(brace in piece for piece in pieces[::2] for brace in "{}"):
        raise ExpressionError("a brace is not matched")
    return Sentence(
        tuple(_blank(piece, parser) if i % 2 else piece for i, piece in enumerate(pieces))
    )


def _blank(text: str, parser: Parser) -> tuple[Node, Measure]:
    expression, _, shown_as = (part.strip() for part in text.partition(":"))
    node = parser.parse(expression)
    if node.measure is TEXT:
        return node, TEXT
    dimension, measures = dimension_of(node), parser.vocabulary.measures
    if not shown_as:
        return node, node.measure
    if shown_as not in measures:
        raise ExpressionError(not_known("measure", shown_as, measures))
    if measures[shown_as].dimension != dimension:
        raise ExpressionError(f"{words(node.measure)} cannot be shown as {shown_as}")
    return node, measures[shown_as]

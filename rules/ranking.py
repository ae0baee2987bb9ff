"""Causes ranked by their evidence, for the cells in which some condition is active.

A cause starts from its prior odds, and each sign multiplies them by its weight.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import expit

from rules.engine import Verdict
from rules.frames import Cells
from rules.rulebook import Cause
from rules.sentences import Show
from rules.vocabulary import FALSE, TRUE, Array, Indices, Mask

# Scores from here up belong to causes that the evidence favours; the rest are things to check.
SUPPORTED = 0.2
# From this score a cause is listed without its usual symptom, and is put above its effects.
LIKELY = 0.6
# A cause whose odds the evidence has cut by this factor is left off the list.
RULED_OUT = 30.0


@dataclass(frozen=True)
class RankedCause:
    id: str
    title: str
    score: float
    supporting: tuple[str, ...] = ()
    opposing: tuple[str, ...] = ()
    unknown: tuple[str, ...] = ()
    actions: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "title": self.title,
            "score": self.score,
            "for": list(self.supporting),
            "against": list(self.opposing),
            "unknown": list(self.unknown),
            "actions": list(self.actions),
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "RankedCause":
        lists = (tuple(data[key]) for key in ("for", "against", "unknown", "actions"))
        return cls(data["id"], data["title"], data["score"], *lists)


class Ranking:
    """Scores for every cause in the given cells. Sentences are written only on request."""

    def __init__(self, verdict: Verdict, rows: Indices, columns: Indices) -> None:
        self._book = verdict.book
        self._cells = Cells(verdict.frame, rows, columns)
        self._causes = list(self._book.causes.values())
        self._symptoms = {name: np.zeros(len(rows), np.bool_) for name in self._book.symptoms}
        self._troubled = np.zeros(len(rows), np.bool_)
        for name, outcome in verdict.outcomes.items():
            active = outcome.active[rows, columns]
            self._troubled |= active
            for symptom in self._book.conditions[name].rule.symptoms:
                self._symptoms[symptom] |= active
        scores: dict[str, Array] = {}
        for cause in self._causes:
            scores[cause.id] = self._above_effects(cause, self._score(cause), scores)
        self._scores = np.array(list(scores.values())).reshape(len(scores), len(rows))

    def leading(self, count: int) -> list[tuple[str, ...]]:
        """For each cell, the ids of its first causes."""
        order = np.argsort(-self._scores, axis=0, kind="stable")[:count]
        order[np.take_along_axis(self._scores, order, axis=0) == 0] = -1
        ids = [cause.id for cause in self._causes]
        return [tuple(ids[i] for i in cell if i >= 0) for cell in order.T.tolist()]

    def summary(self, condition: str, cell: int, show: Show) -> str:
        """What was measured, against which limit."""
        return self._book.conditions[condition].says.say(self._cells, cell, show)

    def causes(self, cell: int, show: Show) -> tuple[RankedCause, ...]:
        scores = self._scores[:, cell]
        said: dict[str, tuple[int, str]] = {}
        return tuple(
            self._explain(self._causes[i], float(scores[i]), cell, show, said)
            for i in np.argsort(-scores, kind="stable")
            if scores[i] > 0
        )

    def _score(self, cause: Cause) -> Array:
        """Zero where the cause is not listed."""
        evidence = np.zeros(self._cells.shape)
        for name, weight in cause.rule.evidence.items():
            by_truth = np.log([weight.absent, 1.0, weight.seen])
            evidence += by_truth[self._cells[self._book.signs[name].when]]
        chance = expit(math.log(cause.rule.prior / (1 - cause.rule.prior)) + evidence)
        score = np.where(evidence > 0, SUPPORTED + (1 - SUPPORTED) * chance, SUPPORTED * chance)
        listed: Mask = self._troubled & (score >= LIKELY)
        for symptom in cause.rule.symptoms:
            listed |= self._symptoms[symptom] & (evidence > -math.log(RULED_OUT))
        return np.where(listed & (self._cells[cause.applies_if] != FALSE), score, 0.0)

    @staticmethod
    def _above_effects(cause: Cause, score: Array, scores: dict[str, Array]) -> Array:
        for effect in filter(scores.__contains__, cause.rule.brings):
            just_above = scores[effect] + (1 - scores[effect]) / 4
            score = np.where(score >= LIKELY, np.maximum(score, just_above), score)
        return score

    def _explain(
        self, cause: Cause, score: float, cell: int, show: Show, said: dict[str, tuple[int, str]]
    ) -> RankedCause:
        weighed: list[tuple[float, str]] = []
        unknown = []
        for name, weight in cause.rule.evidence.items():
            if name not in said:
                sign = self._book.signs[name]
                found = int(self._cells.at(sign.when, cell))
                sentence = (sign.absent, sign.unknown, sign.seen)[found]
                said[name] = found, sentence.say(self._cells, cell, show)
            found, text = said[name]
            if found in (TRUE, FALSE):
                weighed.append((weight.seen if found == TRUE else weight.absent, text))
            else:
                unknown.append(text)
        weighed.sort()
        return RankedCause(
            id=cause.id,
            title=cause.rule.title,
            score=round(score, 4),
            supporting=tuple(text for weight, text in reversed(weighed) if weight > 1),
            opposing=tuple(text for weight, text in weighed if weight < 1),
            unknown=tuple(dict.fromkeys(unknown)),
            actions=(cause.rule.check, cause.rule.remedy),
        )

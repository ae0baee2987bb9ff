import json

import pytest

from rules.answers import rerank
from rules.ranking import RankedCause
from tests.rigs.rule_books import book_of, ranked

RULES = """
symptoms: {weak: Weak, hot: Hot}
conditions:
  weak: {title: Weak, when: flow > 0, symptoms: [weak], says: Weak.}
  hot: {title: Hot, when: temperature > 0 degC, symptoms: [hot], says: Hot.}
signs:
  a: {when: a > 0, seen: "A is {a}.", absent: No A., unknown: A needs a sensor.}
  b: {when: b > 0, seen: B., absent: No B., unknown: B needs a sensor.}
  c: {when: c > 0, seen: C., absent: No C., unknown: C needs a sensor.}
causes:
  unseen: &texts {title: T, check: Look., remedy: Mend., prior: 0.9, symptoms: [weak]}
  effect: {<<: *texts, prior: 0.1, evidence: {a: [900, 0.01]}}
  root: {<<: *texts, prior: 0.1, brings: [effect], evidence: {b: [18, 0.5]}}
  twin: {<<: *texts, prior: 0.09, evidence: {b: [18, 0.5], c: [0.02, 1]}}
  other: {<<: *texts, prior: 0.1, symptoms: [hot], evidence: {c: [18, 1]}}
"""


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return book_of(tmp_path_factory.mktemp("rules"), RULES)


def test_nothing_is_ranked_while_no_condition_is_active(book):
    assert ranked(book, flow=0, a=1) == {}


def test_the_score_follows_bayes(book):
    # Odds of 1 to 9, times 18, are 2 to 1. Favoured causes take the scale from 0.2 up.
    assert ranked(book, flow=1, a=0, b=1)["root"].score == pytest.approx(0.2 + 0.8 * 2 / 3, 1e-3)


def test_what_no_sensor_sees_stays_listed_under_what_has_evidence(book):
    causes = ranked(book, flow=1, b=1)
    assert list(causes)[:3] == ["root", "twin", "unseen"]
    assert not causes["unseen"].supported
    assert "No sensor" in causes["unseen"].unknown[0]


def test_a_root_ranks_above_its_likelier_effect(book):
    causes = ranked(book, flow=1, a=3, b=1, c=1)
    assert list(causes)[:2] == ["root", "effect"]
    assert causes["root"].brings == ("effect",)
    assert causes["effect"].supporting == ("A is 3.",)


def test_a_cause_that_the_evidence_rules_out_is_dropped(book):
    causes = ranked(book, flow=1, a=0, b=0)
    assert "effect" not in causes
    assert causes["root"].opposing == ("No B.",)


def test_a_tie_names_the_sensor_that_would_settle_it(book):
    root = ranked(book, flow=1, b=1)["root"]
    assert (root.inseparable_from, root.separate_by) == (("twin",), "C needs a sensor.")
    assert ranked(book, flow=1, b=1, c=1)["root"].inseparable_from == ()


def test_with_the_sensor_there_a_tie_names_the_check(book):
    assert ranked(book, flow=1, b=1, c=0)["root"].separate_by == "Look."


def test_with_two_faults_each_alarm_leads_with_its_own(book):
    both = {"flow": 1, "temperature": 400, "a": 1, "c": 1}
    assert list(ranked(book, "weak", **both))[:2] == ["effect", "other"]
    assert list(ranked(book, "hot", **both))[:2] == ["other", "effect"]


def test_a_cause_survives_json(book):
    for cause in ranked(book, flow=1, a=1, b=1).values():
        assert RankedCause.from_json(json.loads(json.dumps(cause.to_json()))) == cause


def test_ruling_a_cause_out_puts_it_last_and_ends_its_tie(book):
    first, *_, last = rerank(tuple(ranked(book, flow=1, b=1).values()), {"root": "ruled_out"})
    assert (first.id, first.inseparable_from, first.separate_by) == ("twin", (), None)
    assert not any("cannot tell" in text for text in first.unknown)
    assert (last.id, last.score, last.answer) == ("root", 0, "ruled_out")


def test_a_confirmed_cause_comes_first_even_if_no_sensor_saw_it(book):
    causes = tuple(ranked(book, flow=1, a=1).values())
    answered = rerank(causes, {"unseen": "confirmed", "not_listed": "ruled_out"})
    assert (answered[0].id, answered[0].score) == ("unseen", 1)
    assert {cause.id for cause in answered} == {cause.id for cause in causes}


def test_a_check_that_found_nothing_changes_no_order(book):
    causes = tuple(ranked(book, flow=1, b=1).values())
    assert rerank(causes, {}) == causes
    assert [c.id for c in rerank(causes, {"root": "checked"})] == [c.id for c in causes]

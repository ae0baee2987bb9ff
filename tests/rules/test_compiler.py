import pytest

from rules.problems import InputError
from tests.rigs.plants import make_plant, pump
from tests.rigs.rule_books import book_of

CONDITION = "conditions:\n  low:\n    title: Low\n    says: It is low.\n"


@pytest.mark.parametrize(
    ("text", "line", "reason"),
    [
        (CONDITION + "    when: flwo < 3 m3/h", 5, "did you mean 'flow'"),
        (CONDITION + "    value: flow\n    below: 2 barg", 6, "units do not match"),
        (CONDITION + "    when: a > 1\n    on_delay: 5 m", 6, "expected a time"),
        (CONDITION + "    when: a > 1\n    folows: [x]", 6, "did you mean 'follows'"),
        (CONDITION + "    when: a > 1\n    symptoms: [smoke]", 6, "unknown symptom"),
        (CONDITION + "    when: " + "not " * 45 + "running", 5, "40 deep"),
        (CONDITION + "    when: head_at > 1 m", 5, "is a function"),
        (CONDITION + "    value: flow", 2, "one of 'above' and 'below'"),
        ("definitions:\n  x: y + 1\n  y: x + 1", 3, "goes in a circle"),
        ("definitions:\n  flow: a", 2, "a name of its own"),
        ("causes:\n  x: {title: X, check: C, remedy: R, evidence: {s: [2, 1]}}", 2, "unknown sign"),
        ("lookalikes:\n  x: {causes: [p, q], separate_by: S}", 2, "unknown cause"),
    ],
)
def test_a_fault_is_refused_with_its_line(tmp_path, text, line, reason):
    with pytest.raises(InputError, match=f"rules0.yaml:{line}: .*{reason}"):
        book_of(tmp_path, text)


def test_definitions_cannot_pile_up_without_end(tmp_path):
    links = (f"  d{n}: {'abs(' * 38}d{n + 1}{')' * 38}" for n in range(18))
    with pytest.raises(InputError, match="nested"):
        book_of(tmp_path, "\n".join(["definitions:", *links, "  d18: a"]))


def test_a_later_file_changes_one_key_and_answers_for_it(tmp_path):
    first = CONDITION + "    when: a > 1"
    low = book_of(tmp_path, first, "conditions: {low: {priority: high}}").conditions["low"]
    assert (low.rule.title, low.rule.priority) == ("Low", "high")
    with pytest.raises(InputError, match=r"rules1\.yaml:1"):
        book_of(tmp_path, first, "conditions: {low: {when: z > 1}}")


def with_own_rules(folder, text):
    (folder / "own.yaml").write_text(text, encoding="utf-8")
    return make_plant(folder, {"A": pump(), "B": pump()}, rules=["own.yaml"]).rulebooks


def test_a_plant_adds_overrides_and_disables_for_one_machine(tmp_path):
    books = with_own_rules(
        tmp_path,
        """
machines: [A]
conditions:
  trickle: {title: Trickle, value: flow, below: 90 m3/h, says: "It is {flow}."}
  run_out: {on_delay: 2 min}
causes:
  gasket_leak: {enabled: false}
""",
    )
    for name, is_own in (("A", True), ("B", False)):
        assert ("trickle" in books[name].conditions) == is_own
        assert (books[name].conditions["run_out"].on_delay == 120) == is_own
        assert ("gasket_leak" not in books[name].causes) == is_own


def test_a_plant_changes_a_whole_type(tmp_path):
    books = with_own_rules(tmp_path, "types: [centrifugal_pump]\ncauses: {binding: {prior: 0.5}}")
    assert [book.causes["binding"].rule.prior for book in books.values()] == [0.5, 0.5]


@pytest.mark.parametrize("scope", ["types: [centrifugal_pmp]", "machines: [C]"])
def test_a_misspelt_scope_is_refused(tmp_path, scope):
    with pytest.raises(InputError, match=r"own\.yaml:1: .*unknown"):
        with_own_rules(tmp_path, scope)

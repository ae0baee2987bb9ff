"""Each machine type's shipped rules, with no plant behind them."""

from functools import cache

from monitor.health.terms import terms_of
from monitor.physics.atmosphere import SEA_LEVEL_PRESSURE
from monitor.plant.loading import vocabulary_with
from monitor.plant.machines import SETTINGS
from rules.compiler import compile_rules
from rules.library import shipped_rules
from rules.problems import InputError, not_known
from rules.rulebook import RuleBook


@cache
def shipped_book(machine_type: str) -> RuleBook:
    if machine_type not in SETTINGS:
        raise InputError(not_known("type", machine_type, SETTINGS))
    sources = [source for source in shipped_rules() if source.applies_to(machine_type, None)]
    return compile_rules(sources, vocabulary_with(terms_of(machine_type), SEA_LEVEL_PRESSURE))

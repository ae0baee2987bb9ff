"""Baselines learned from recordings."""

from collections.abc import Iterable

from monitor.health.baseline import Baseline
from monitor.health.fitting import Samples, fit_baseline
from monitor.health.learning import Learner
from monitor.pipeline import Pipeline
from monitor.plant.plant import Plant
from monitor.sources.readings import Block


def learn_baselines(
    plant: Plant, blocks: Iterable[Block], whole: bool, steady: bool = False
) -> dict[str, Baseline]:
    """From the whole of a healthy recording, or from its start as a live service would."""
    pipeline = Pipeline(plant, steady)
    learners = [Learner(group, whole) for group in pipeline.groups]
    samples: list[Samples] = []
    for block in blocks:
        for learner, assessment in zip(learners, pipeline.step(block).assessments, strict=True):
            samples += learner.observe(assessment)
        if len(samples) == len(plant.machines):
            break
    if whole:
        samples = [each for learner in learners for each in learner.finish()]
    return {each.machine: fit_baseline(each) for each in samples}

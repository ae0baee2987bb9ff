"""Baselines learned from recordings."""

from collections.abc import Iterable

from monitor.health.baseline import Baseline
from monitor.health.fitting import Samples, fit_baseline
from monitor.health.learning import Learner, RecordingLearner
from monitor.pipeline import Pipeline
from monitor.plant.plant import Plant
from monitor.sources.readings import Block


def learn_baselines(
    plant: Plant, blocks: Iterable[Block], whole: bool, steady: bool = False
) -> dict[str, Baseline]:
    """From the whole of a healthy recording, or from its start as a live service would."""
    gather = whole_recording if whole else _start_of_recording
    return {each.machine: fit_baseline(each) for each in gather(Pipeline(plant, steady), blocks)}


def whole_recording(pipeline: Pipeline, blocks: Iterable[Block]) -> list[Samples]:
    learners = [RecordingLearner(group) for group in pipeline.groups]
    for block in blocks:
        for learner, assessment in zip(learners, pipeline.step(block).assessments, strict=True):
            learner.observe(assessment, block.filler)
    return [samples for learner in learners for samples in learner.finish()]


def _start_of_recording(pipeline: Pipeline, blocks: Iterable[Block]) -> list[Samples]:
    learners = [Learner(group) for group in pipeline.groups]
    for group, position in pipeline.places.values():
        learners[group].begin(position)
    samples = []
    for block in blocks:
        for learner, assessment in zip(learners, pipeline.step(block).assessments, strict=True):
            samples += learner.observe(assessment)
        if not any(learner.lessons for learner in learners):
            break
    return samples

"""Learning baselines while the service runs. Fitting has a thread of its own."""

from collections import deque
from collections.abc import Callable, Sequence

from monitor.health.assessment import Assessment
from monitor.health.baseline import Baseline
from monitor.health.fitting import Samples, fit_baseline
from monitor.health.learning import Learner
from monitor.pipeline import Pipeline
from monitor.store.folder import Store
from monitor.tasks.repeating import Repeating
from monitor.tasks.task import Task


class BaselineKeeper(Task):
    def __init__(self, pipeline: Pipeline, store: Store, clock: Callable[[], float]) -> None:
        self._pipeline, self._store = pipeline, store.baselines
        self._learners = [Learner(group) for group in pipeline.groups]
        self._to_fit: deque[Samples] = deque()
        self._fitted: deque[tuple[str, Baseline]] = deque(self._store.latest().items())
        self._fitting = Repeating("fit", self._fit_next)
        for machine, (group, position) in pipeline.places.items():
            if machine not in dict(self._fitted):
                self._learners[group].begin(position)
        self._put_in_force()

    def in_force(self, machine: str) -> Baseline | None:
        return self._store.latest().get(machine)

    def start(self) -> None:
        self._fitting.start()

    def stop(self) -> None:
        self._fitting.stop()

    def observe(self, assessments: Sequence[Assessment]) -> None:
        for learner, assessment in zip(self._learners, assessments, strict=True):
            self._to_fit.extend(learner.observe(assessment))
        self._put_in_force()

    def status(self, machine: str) -> dict[str, object]:
        number, position = self._pipeline.places[machine]
        if self._pipeline.groups[number].baselines.expectations.learned[position]:
            return {"state": "learned", "progress": 1.0}
        return {"state": "learning", "progress": self._learners[number].progress(position)}

    def _put_in_force(self) -> None:
        while self._fitted:
            machine, baseline = self._fitted.popleft()
            if machine in self._pipeline.places:
                self._pipeline.set_baseline(machine, baseline)

    def _fit_next(self) -> float:
        if not self._to_fit:
            return 1.0
        samples = self._to_fit.popleft()
        baseline = fit_baseline(samples)
        self._store.save(samples.machine, baseline)
        self._fitted.append((samples.machine, baseline))
        return 0.0

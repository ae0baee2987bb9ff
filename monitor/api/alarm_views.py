"""Alarms as the API and the dashboard show them, and what operators can do to them."""

from monitor.alarms.presentation import alarm_json
from monitor.api.machine_views import Json, NotFoundError
from monitor.service import Service
from rules.schema import PRIORITIES


class AlarmViews:
    def __init__(self, service: Service) -> None:
        self._service = service

    def alarms(self) -> list[Json]:
        """Those that stand or await acknowledgement, the most urgent and newest first."""
        alarms = self._service.alarms.open_alarms()
        alarms.sort(key=lambda a: (a.stands, PRIORITIES.index(a.priority), a.raised), reverse=True)
        return [alarm_json(alarm, self._service.plant) for alarm in alarms]

    def alarm(self, alarm_id: str) -> Json:
        """Any alarm, open or past."""
        if alarm := self._service.store.alarms.get(alarm_id):
            return alarm_json(alarm, self._service.plant)
        raise NotFoundError(f"there is no alarm {alarm_id!r}")

    def acknowledge(self, alarm_id: str, by: str, comment: str = "") -> Json:
        try:
            self._service.alarms.acknowledge(alarm_id, by, comment)
        except KeyError:
            raise NotFoundError(f"there is no open alarm {alarm_id!r}") from None
        return self.alarm(alarm_id)

"""What the service asks of each of its parts."""

from monitor.alarms.trouble import Troubles


class Task:
    """A part overrides what it needs. `troubles` is asked on every tick, so it must be quick."""

    def start(self) -> None:
        """Start its threads."""

    def stop(self) -> None:
        """End its threads and save what it holds. It may never have been started."""

    def troubles(self, now: float) -> Troubles:
        return {}

import pytest

from tests.rigs.control_room import ControlRoom
from tests.rigs.web_receiver import WebReceiver


@pytest.fixture
def open_room(tmp_path):
    rooms = []

    def open_room(**settings):
        rooms.append(ControlRoom(tmp_path / "data", **settings))
        return rooms[-1]

    yield open_room
    for room in rooms:
        room.service.close()


@pytest.fixture
def room(open_room):
    return open_room()


@pytest.fixture
def web():
    with WebReceiver() as receiver:
        yield receiver

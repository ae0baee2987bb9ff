from contextlib import closing

import pytest

from monitor.store.folder import Store


@pytest.fixture
def store(tmp_path):
    with closing(Store(tmp_path / "data")) as opened:
        yield opened


@pytest.fixture
def history(store):
    return store.history


@pytest.fixture(params=["in the intake", "archived"])
def settle(request, history):
    """What is read must not depend on whether it has been archived."""
    return history.compact if request.param == "archived" else lambda: None

"""Viewers without browsers. Each asks for what assets/region.js asks for, at the same pace."""

import threading
import time
from contextlib import contextmanager

import httpx

REGIONS = ("header", "main", "detail")


@contextmanager
def crowd(url, addresses):
    """Gives the seconds that each answer took, by region, as they come."""
    waits, failures, leaving = {region: [] for region in REGIONS}, [], threading.Event()

    def view(region, address, pause):
        with httpx.Client(base_url=url, trust_env=False, timeout=60) as http:
            while not leaving.wait(pause):
                began = time.monotonic()
                try:
                    pause = _ask(http, region, address)["every"]
                except Exception as error:
                    failures.append(error)
                    return
                waits[region].append(time.monotonic() - began)

    threads = [
        threading.Thread(target=view, args=(region, address, 0.5 * number))
        for number, address in enumerate(addresses)
        for region in REGIONS
    ]
    for thread in threads:
        thread.start()
    try:
        yield waits
    finally:
        leaving.set()
        for thread in threads:
            thread.join()
    assert not failures, failures


def _ask(http, region, address):
    request = {"number": 1, "visit": 0, "address": address, "fresh": False}
    request |= {"units": "", "theme": "", "dark": False, "narrow": False, "sound": False}
    body = {
        "output": f"{region}.answer",
        "outputs": {"id": region, "property": "answer"},
        "inputs": [{"id": region, "property": "request", "value": request}],
        "changedPropIds": [f"{region}.request"],
    }
    response = http.post("/_dash-update-component", json=body).raise_for_status()
    answer = response.json()["response"][region]["answer"]
    assert "could not be drawn" not in answer["content"], address
    return answer

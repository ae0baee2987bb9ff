"""Whether a browser's memory stays flat while it shows a large plant for a long time."""

import argparse
import os
import sys
import time

import numpy as np

from benchmarks.live.fleet import LEVELS, served
from benchmarks.viewing.browser import chromium, new_page, shake

# Of the median over the middle third of the run, which the last third may exceed by this share.
MOST_GROWTH = 0.05
COUNT_ANSWERS = "answers = 0; addEventListener('dutypoint:answer', () => answers++)"
MEASURES = {"JSHeapUsedSize": "MB of heap", "Nodes": "nodes", "JSEventListeners": "listeners"}


def held(page, session):
    """What is still there after garbage collection."""
    session.send("HeapProfiler.collectGarbage")
    found = {m["name"]: m["value"] for m in session.send("Performance.getMetrics")["metrics"]}
    found["JSHeapUsedSize"] /= 1e6
    # A trail gains a node with each point, until it is half an hour long.
    found["Nodes"] -= page.locator(".curves .point").count()
    return [found[name] for name in MEASURES]


def acknowledge_ended(service):
    """As an operator would. Left alone, they would add a diagnosis to one row after another."""
    for alarm in service.http.get("/api/v1/alarms").json()["alarms"]:
        if alarm["cleared"]:
            address = f"/api/v1/alarms/{alarm['id']}/acknowledge"
            service.http.post(address, json={"by": "benchmark"}).raise_for_status()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pumps", type=int, default=1000)
    parser.add_argument("--minutes", type=int, default=30)
    options = parser.parse_args()
    with served(options.pumps) as fleet, fleet.service() as service, chromium() as browser:
        shake(fleet, fleet.names[0])
        pages = {address: new_page(browser) for address in ("/", f"/machines/{fleet.names[0]}")}
        sessions, samples = {}, {address: [] for address in pages}
        for address, page in pages.items():
            page.add_init_script(COUNT_ANSWERS)
            page.goto(service.url + address)
            sessions[address] = page.context.new_cdp_session(page)
            sessions[address].send("Performance.enable")
        began = time.monotonic()
        for minute in range(1, options.minutes + 1):
            # Alarms come and go, so that rows move.
            shake(fleet, fleet.names[minute % options.pumps])
            if minute > 3:
                shake(fleet, fleet.names[(minute - 3) % options.pumps], LEVELS["de_radial"])
            acknowledge_ended(service)
            pages["/"].wait_for_timeout(max(began + 60 * minute - time.monotonic(), 0) * 1000)
            for address, session in sessions.items():
                samples[address].append(held(pages[address], session))
            print(minute, *(np.round(each[-1], 1) for each in samples.values()), file=sys.stderr)
        answers = {address: page.evaluate("answers") for address, page in pages.items()}

    print(
        f"{options.pumps} pumps, {options.minutes} minutes; load average {os.getloadavg()[2]:.1f}"
    )
    flat = True
    for address, rows in samples.items():
        print(f"{address}, refreshed {answers[address]} times:")
        _, middle, last = (np.median(third, axis=0) for third in np.array_split(rows, 3))
        for unit, before, after in zip(MEASURES.values(), middle, last, strict=True):
            met = after <= before * (1 + MOST_GROWTH)
            flat &= met
            print(f"{'met   ' if met else 'MISSED'} {before:.1f}, then {after:.1f} {unit}")
    sys.exit(not flat)


if __name__ == "__main__":
    main()

"""Whether the whole service's memory stays flat, with its history growing."""

import argparse
import sys
import time

import numpy as np

from benchmarks.live.fleet import metrics, served

MOST_MEGABYTES = 600
MOST_GROWTH = 0.02


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pumps", type=int, default=1000)
    parser.add_argument("--minutes", type=int, default=30)
    options = parser.parse_args()

    sizes = []
    with served(options.pumps) as fleet, fleet.service() as service:
        first = metrics(service)
        print("minute      MB      values  alarms")
        for step in range(1, 6 * options.minutes + 1):
            time.sleep(10)
            now = metrics(service)
            sizes.append(now["megabytes"])
            if step % 6 == 0:
                values = now["values"] - first["values"]
                print(
                    f"{step // 6:6}{sizes[-1]:8.0f}{values:12,.0f}{now['alarms']:8.0f}", flush=True
                )
    _, middle, last = (np.median(third) for third in np.array_split(sizes, 3))
    print(f"Peak {max(sizes):.0f} MB; the middle third {middle:.0f} MB, the last {last:.0f} MB.")
    print(f"{1e6 * (now['cpu'] - first['cpu']) / values:.1f} µs of CPU a value over the whole run.")
    if (share := values / (len(fleet.nodes) * 60 * options.minutes)) < 0.95:
        sys.exit(f"Only {share:.0%} of the values came, so this run does not count.")
    sys.exit(not (max(sizes) < MOST_MEGABYTES and last <= middle * (1 + MOST_GROWTH)))


if __name__ == "__main__":
    main()

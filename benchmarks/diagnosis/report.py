"""The benchmark's tables."""

from collections import Counter, defaultdict

from benchmarks.diagnosis.lookalikes import GROUPS
from benchmarks.diagnosis.trials import START


def score(trials):
    first, three = (sum(trial.is_within(places) for trial in trials) for places in (1, 3))
    count = len(trials)
    exact = sum(trial.is_exact for trial in trials)
    return (
        f"{count} faults, first {first / count:.1%}, in the first three {three / count:.1%} "
        f"(first with no groups {exact / count:.1%})"
    )


def print_confusion(title, trials):
    """A row for each true fault, which lists the cells of that row that are not empty."""
    by_fault = defaultdict(list)
    for trial in trials:
        by_fault[trial.fault].append(trial)
    print(f"\n{title}: {score(trials)}")
    print(f"  {'true fault':<26}runs first three  put first instead")
    for fault, runs in sorted(by_fault.items()):
        first, three = (sum(run.is_within(places) for run in runs) for places in (1, 3))
        wrong = Counter(run.answers[0] for run in runs if not run.is_within(1))
        instead = ", ".join(f"{cause} {count}" for cause, count in wrong.most_common())
        print(f"  {fault:<26}{len(runs):>4}{first:>6}{three:>6}  {instead}")


def print_groups():
    print("\nCauses that count as one answer")
    for group in GROUPS:
        where = f" (where the fault is {' or '.join(group.only_for)})" if group.only_for else ""
        print(f"  {', '.join(group.causes)}{where}: {group.why}")


def print_false_alarms(title, trials, days):
    alarms = [alarm for trial in trials for alarm in trial.alarms]
    urgent, total = sum(alarm.priority != "low" for alarm in alarms), len(trials) * days
    rate = f"{30 * len(alarms) / total:.2f} in 30 machine-days"
    print(f"\n{title}: {total:g} machine-days, {len(alarms)} alarms ({rate}), {urgent} above low")
    for (condition, priority), count in Counter((a.condition, a.priority) for a in alarms).items():
        machines = sorted({alarm.machine for alarm in alarms if alarm.condition == condition})
        print(f"  {condition} ({priority}) {count}: {', '.join(machines)}")


def explain(trial):
    machine = trial.machine
    print(f"\n--- {machine.design.TYPE} {machine.name}, {machine.units.system} units")
    print(f"{machine.design}\n{machine.operation}\nsensors: {machine.fitted or 'all'}")
    if trial.fault:
        print(f"severity {trial.severity}, over {trial.onset:.0f} s; answers: {trial.answers[:5]}")
    zero = trial.began if trial.fault else START
    for alarm in trial.alarms[:12]:
        ended = "stands" if alarm.cleared is None else f"to {alarm.cleared - zero:+.0f} s"
        when = f"{alarm.raised - zero:+.0f} s {ended}"
        print(f"  {alarm.machine} {alarm.condition} ({alarm.priority}) {when}: {alarm.summary}")
    if trial.fault and (alarm := trial.leading_alarm):
        print(f"  Ranked on {alarm.condition}:")
        for place, cause in enumerate(alarm.causes):
            if place < 2 or cause.id == (trial.kind.cause or trial.fault):
                print(f"  {place + 1}. {cause.id} {cause.score:.2f}")
                for mark, said in (
                    ("+", cause.supporting),
                    ("-", cause.opposing),
                    ("?", cause.unknown),
                ):
                    print("".join(f"       {mark} {sentence}\n" for sentence in said), end="")

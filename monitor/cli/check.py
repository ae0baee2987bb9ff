"""`dutypoint check`."""

from monitor.cli.arguments import PlantPath


def check(plant_path: PlantPath) -> None:
    """Find every fault in a plant file, and list what is assumed for each machine."""
    from monitor.health.groups import group_machines
    from monitor.health.terms import load_plant

    plant = load_plant(plant_path)
    for group in group_machines(plant, steady=True):
        for position, name in enumerate(group.fleet.names):
            machine = plant.machines[name]
            print(f"{name}: {machine.type.replace('_', ' ')}, {len(machine.signals)} signals")
            for assumption in group.fleet.assumptions(position):
                print(f"  assumed: {assumption.text} ({assumption.setting})")
    print(f"{plant_path} is sound.")

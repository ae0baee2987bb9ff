"""The `dutypoint` command."""

import io
import logging
import sys
from importlib import import_module
from pkgutil import iter_modules

import typer

from monitor import cli
from rules.problems import InputError

BAD_INPUT, FAILURE = 2, 1

app = typer.Typer(
    help="Watches a plant's pumps, and says what is wrong, why, and what to check first.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
# A module's command has the module's name: a function, or a Typer group of subcommands.
for name in (module.name for module in iter_modules(cli.__path__) if module.name != "main"):
    command = getattr(import_module(f"monitor.cli.{name}"), name, None)
    if isinstance(command, typer.Typer):
        app.add_typer(command, name=name)
    elif command:
        app.command()(command)


def main() -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s", level=logging.WARNING)
    logging.getLogger("monitor").setLevel(logging.INFO)
    about_the_plant_file = logging.getLogger("monitor.plant")
    about_the_plant_file.addHandler(logging.StreamHandler())
    about_the_plant_file.propagate = False
    # We report their failures in our own words, and Apprise's lines can hold secrets.
    for library in ("asyncua", "apprise"):
        logging.getLogger(library).setLevel(logging.CRITICAL + 1)
    # A Windows console or a pipe may lack a character such as ³; that must not end a command.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="dutypoint")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(BAD_INPUT)
    except OSError as error:
        print(f"dutypoint: {error}", file=sys.stderr)
        sys.exit(FAILURE)

"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

PlantPath = Annotated[Path, typer.Argument(metavar="PLANT", help="The plant file.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="The port of the dashboard and API.")]

"""`dutypoint rules`."""

from pathlib import Path
from typing import Annotated

import typer

rules = typer.Typer(help="Work with rule files.", no_args_is_help=True)


@rules.command()
def test(
    path: Annotated[
        Path | None,
        typer.Argument(help="A file or a folder of rule tests. By default, the shipped ones."),
    ] = None,
) -> None:
    """Run rule tests: series in, conditions and causes out."""
    from monitor.replay.rule_tests import SHIPPED_TESTS, suites_in

    passed = failed = 0
    for suite in suites_in(path or SHIPPED_TESTS):
        for name in suite.file.tests:
            failures = suite.run(name).failures
            passed, failed = passed + (not failures), failed + bool(failures)
            for failure in failures:
                print(failure)
    print(f"{passed} passed, {failed} failed" if failed else f"{passed} passed")
    if failed:
        raise typer.Exit(1)

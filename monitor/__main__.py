"""Lets `python -m monitor` stand in for the `dutypoint` command."""

from monitor.cli.main import main

if __name__ == "__main__":
    main()

"""The entry point: finds the commands, and turns Corridor's errors into messages."""

from __future__ import annotations

import importlib
import io
import pkgutil
import sys
from typing import Annotated

import typer

from corridor.cli import commands
from corridor.cli.console import announce_compiling, begin_command, print_json, tell
from corridor.model.errors import CorridorError


def build_app() -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

    @app.callback()
    def corridor(
        version: Annotated[
            bool,
            typer.Option("--version", help="Print the version.", is_eager=True, callback=_version),
        ] = False,
    ) -> None:
        """Drivable, energy-optimal train path envelopes from a real-time traffic plan.

        Exit status: 0 done; 1 findings or no solution; 2 bad input or usage.
        """
        begin_command()
        if "--help" not in sys.argv:
            announce_compiling()

    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        build_app()(prog_name="corridor")
    except CorridorError as error:
        tell(f"error: {error}")
        if "--json" in sys.argv:
            print_json({"error": str(error)})
        sys.exit(error.exit_status)


def _version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"corridor {version('corridor')}")
        raise typer.Exit

"""The entry point: finds the commands, and turns Corridor's errors into messages."""

from __future__ import annotations

import atexit
import gc
import importlib
import io
import pkgutil
import sys
from typing import Annotated

import typer

from corridor.cli import commands
from corridor.cli.console import announce_compiling, begin_command, print_json, tell
from corridor.model.errors import CorridorError

GROUPS = {
    "Main commands": ("solve", "validate", "compare"),
    "Preparing an instance": ("example", "import", "inspect", "sections", "plan"),
    "Operation, drivers and devices": ("serve", "advise", "export", "extract"),
    "Studies": ("simulate", "run", "tables", "capacity", "sweep", "draw"),
}
"""The headings of `corridor --help`, and the commands under each, in order."""


def build_app(only: str = "") -> typer.Typer:
    """With all commands or, to start sooner, with `only` one if there is one of that name."""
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

    modules = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [only] if only in modules else modules:
        importlib.import_module(f"{commands.__name__}.{name}").register(app)
    _group(app)
    return app


def _group(app: typer.Typer) -> None:
    headings = {name: heading for heading, names in GROUPS.items() for name in names}
    for command in app.registered_commands:
        command.name = command.name or getattr(command.callback, "__name__", "")
        command.rich_help_panel = headings[command.name]
    app.registered_commands.sort(key=lambda command: list(headings).index(command.name or ""))


def main() -> None:
    # Imports make a million objects that stay; collecting among them, and at exit, is time lost.
    # A service runs for weeks, and needs its garbage collected as usual.
    if sys.argv[1:2] != ["serve"]:
        gc.set_threshold(200_000, 20, 50)
    atexit.register(gc.freeze)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        build_app("".join(sys.argv[1:2]))(prog_name="corridor")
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

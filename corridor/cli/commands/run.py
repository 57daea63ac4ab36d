"""`corridor run`: one train on one line."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import typer

from corridor.cli import run_options as options
from corridor.cli.console import JsonFlag, begin_command, print_json, warn, warned

if TYPE_CHECKING:
    from corridor.calculator.calculation import Calculation


def register(app: typer.Typer) -> None:
    app.command()(run)


def run(
    track: options.Track,
    train: options.Train,
    route: options.Route = None,
    formation: options.Formation = None,
    settings: options.SettingsFile = None,
    origin: options.Origin = None,
    destination: options.Destination = None,
    from_kmh: options.FromKmh = None,
    to_kmh: options.ToKmh = None,
    open_end: options.OpenEnd = False,
    stops: options.Stops = None,
    all_stops: options.AllStops = False,
    dwell: options.Dwell = 0.0,
    time: options.Time = None,
    supplement: options.Supplement = None,
    windows: options.Windows = None,
    envelope: options.Envelope = None,
    minimum_kmh: options.MinimumKmh = 3.6,
    saw_tooth_kmh: options.SawTooth = None,
    mass_model: options.Mass = None,
    integrator: options.Integrator = None,
    step: options.Step = None,
    effort_spline: options.Spline = None,
    gradient_length: options.GradientLength = 0.0,
    gradient_difference: options.GradientDifference = 0.0,
    deceleration: options.Deceleration = None,
    auxiliary_kw: options.Auxiliary = None,
    etcs: options.Etcs = None,
    head_wind_kmh: options.HeadWind = None,
    adhesion_factor: options.Adhesion = None,
    tunnel_factor: options.TunnelFactor = None,
    compare_integrators: options.Compare = False,
    csv: options.Csv = None,
    speed_grid: options.SpeedGrid = None,
    diagram: options.Picture = None,
    as_json: JsonFlag = False,
) -> None:
    """Run one train over one line: fastest, or at least energy for a time or through windows.

    Positions are those of the head, and times count from the start. Effort is a
    share of the greatest there: 100 % is full effort, and -100 % is service
    braking. Options for brakes and auxiliaries go before --settings, in which the
    formation has the name that this command prints.

    The JSON has `time_s`, `energy_kwh`, `distance_m`, `end_speed_kmh`,
    `balance_kwh`, `regimes`, `points`, `etcs_curves` and `warnings`.
    """
    from corridor.cli.run_tables import print_run
    from corridor.pipeline import running

    begin_command()
    done = running.run(
        track,
        train,
        route=route,
        formation=formation,
        settings=settings,
        windows=windows,
        envelope=envelope,
        warn=warn,
        time=time,
        supplement=supplement,
        origin=origin,
        destination=destination,
        from_kmh=from_kmh,
        to_kmh=to_kmh,
        open_end=open_end,
        stops=stops,
        all_stops=all_stops,
        dwell=dwell,
        minimum_kmh=minimum_kmh,
        mass_model=mass_model.value if mass_model else None,
        integrator=integrator,
        step=step,
        compare_integrators=compare_integrators,
        saw_tooth_kmh=saw_tooth_kmh,
        effort_spline=effort_spline,
        gradient_length=gradient_length,
        gradient_difference=gradient_difference,
        deceleration=deceleration,
        auxiliary_kw=auxiliary_kw,
        etcs=etcs,
        head_wind_kmh=head_wind_kmh,
        adhesion_factor=adhesion_factor,
        tunnel_factor=tunnel_factor,
    )
    _write(done.calculation, csv, speed_grid, diagram)
    (print_json if as_json else print_run)(done.summary())


def _write(
    calculation: Calculation, csv: Path | None, grid: Path | None, diagram: Path | None
) -> None:
    from corridor.formats.run_summary import render_csv, render_speed_grid
    from corridor.runtime.atomic import write_files

    files: dict[Path, str | bytes] = {csv: render_csv(calculation)} if csv else {}
    if grid:
        files[grid] = render_speed_grid(calculation.case)
    if diagram:
        from corridor.report.diagram import check_suffix
        from corridor.report.train_run import run_diagram, run_page

        if (suffix := check_suffix(diagram)) == ".html":
            files[diagram] = run_page(calculation, warned())
        else:
            files[diagram] = run_diagram(calculation).render(suffix)
    write_files(files)

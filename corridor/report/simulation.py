"""The page of a simulation."""

from __future__ import annotations

from corridor.checking.verification.collisions import collisions
from corridor.model.instance import Instance
from corridor.report.content import Remark, Totals
from corridor.report.page import render_page
from corridor.simulation.outcome import Simulation


def simulation_page(instance: Instance, simulation: Simulation, route: str | None = None) -> str:
    """The runs, with each collision, signal passed at danger and signal stop marked."""
    dangers = [
        Remark(
            "danger", _pair(seen.train, seen.waited_for), seen.section, seen.as_danger(), seen.time
        )
        for seen in simulation.passed_at_danger
    ]
    met = [
        Remark("collision", one.trains, None, one.message, one.time)
        for one in collisions(instance, simulation.trajectories)
    ]
    verdict = "A signal was passed at danger." if dangers else "All trains arrived, no conflict."
    stops = [
        Remark(
            "signal-stop",
            _pair(hold.train, hold.waited_for),
            hold.section,
            f"{hold.train} stops at {hold.signal:.0f} m for {hold.waited_for}, "
            f"and is held for {hold.duration:.0f} s",
            hold.end,
        )
        for hold in sorted(simulation.holds, key=lambda hold: hold.end)
        if hold.stopped
    ]
    return render_page(
        instance,
        simulation.trajectories,
        title=f"Simulation of {instance.name}" if instance.name else "Simulation",
        verdict="Two trains were on the same track at once." if met else verdict,
        ok=not (met or dangers),
        findings=[*met, *dangers, *stops],
        outcome=Totals.of(simulation),
        driving="flat out",
        route=route,
    )


def _pair(train: str, other: str) -> tuple[str, ...]:
    return (train, other) if other else (train,)

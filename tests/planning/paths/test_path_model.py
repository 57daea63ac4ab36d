"""The path program in Pyomo is the one that the default passes straight to HiGHS."""

from dataclasses import replace

import highspy
import numpy as np
import pytest

import corridor
from corridor.model.journey import Stop
from corridor.model.line import Line
from corridor.model.profile import Profile
from corridor.planning.events import event_graph
from corridor.planning.paths.critical_points import plan_on_surrogates
from corridor.planning.paths.hull_model import path_model, solve_in_pyomo
from corridor.planning.paths.hull_program import solve_on_hulls
from corridor.planning.paths.program import Program
from corridor.planning.paths.tables import Tables
from corridor.planning.solvers import lp_file
from corridor.planning.workspace import Workspace
from tests.builders import LEVEL, instance, journey, train_type

IN_PYOMO = Profile(solver="highs")


def queue(seed):
    """The program, with every arc, of three trains that are in each other's way."""
    random = np.random.default_rng(seed)
    line = Line(LEVEL.limits, tuple((700.0 * k, random.uniform(-0.01, 0.01)) for k in range(6)))
    halt = Stop("Halt", 2000.0, arrival=170.0, departure=200.0, min_dwell=25.0)
    kind = train_type(auxiliary_power=seed * 150e3)
    common = {"end": 4000.0, "line": line, "train": kind}
    entering = journey("A_1", 90.0, random.uniform(350, 450), start_speed=25.0, **common)
    case = instance(
        journey("A-1", 0.0, random.uniform(380, 450), stops=(halt,), **common),
        replace(entering, stops=entering.stops[1:], start="edge"),
        journey("C", 150.0, random.uniform(450, 600), **common),
    )
    graph = event_graph(case)
    rough = plan_on_surrogates(Tables(case, graph, Profile(), Workspace()))
    assert rough.arc_prices.max() > 0
    return Program(rough.trains, graph.arcs, case.settings.objective, IN_PYOMO), rough


def optimum_of(path):
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    assert solver.readModel(str(path)) == highspy.HighsStatus.kOk
    solver.run()
    assert solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return solver.getObjectiveValue()


@pytest.mark.parametrize("seed", range(3))
def test_both_forms_reach_the_same_optimum(seed):
    program, _ = queue(seed)
    straight, stated = solve_on_hulls(program), solve_in_pyomo(program)
    assert stated.cost == pytest.approx(straight.cost, rel=1e-4)
    for solution in (straight, stated):
        parts = sum(path.cost for path in solution.paths.values())
        assert parts == pytest.approx(solution.cost, abs=1e-3)


def test_both_forms_agree_while_other_trains_keep_their_times():
    program, rough = queue(1)
    arcs = tuple(a for a in program.arcs if "A_1" in (a.headway.leader, a.headway.follower))
    part = replace(program, trains={"A_1": rough.trains["A_1"]}, arcs=arcs, before=rough.paths)
    assert solve_in_pyomo(part).cost == pytest.approx(solve_on_hulls(part).cost, rel=1e-4)


def test_the_file_has_the_optimum_even_where_names_become_alike(tmp_path):
    program, _ = queue(1)
    best = solve_on_hulls(program)
    (tmp_path / "p.lp").write_text(lp_file(path_model(replace(program, before=best.paths))))
    assert optimum_of(tmp_path / "p.lp") == pytest.approx(best.cost, rel=1e-5)


def test_solve_writes_both_programs_in_place_of_earlier_ones(cli, tmp_path):
    corridor.write_example("tiny", tmp_path / "tiny")
    models = tmp_path / "models"
    models.mkdir()
    for name in ("paths-9.lp", "mine.lp"):
        (models / name).write_text("earlier")
    out = tmp_path / "out"
    done = cli("solve", tmp_path / "tiny", "--out", out, "--no-html", "--write-model", models)
    assert done.returncode == 0, done.stderr
    assert {p.name for p in models.iterdir()} == {"mine.lp", "paths-1.lp", "windows-1.lp"}
    assert "running_time(" in (models / "paths-1.lp").read_text()
    assert optimum_of(models / "windows-1.lp") > 0
    cost = corridor.Result.read(out).figures.cost
    assert optimum_of(models / "paths-1.lp") == pytest.approx(cost, rel=0.02)


def test_a_profile_hands_both_programs_to_its_solver(tmp_path, monkeypatch):
    from corridor.planning.paths import hull_model
    from corridor.planning.solvers import optimise
    from corridor.planning.windows import program

    handed = set()

    def noting(model, solver, **options):
        handed.add((model.name, solver))
        optimise(model, solver, **options)

    monkeypatch.setattr(hull_model, "optimise", noting)
    monkeypatch.setattr(program, "optimise", noting)
    case = instance(journey("A", due=600.0), journey("B", 100.0, due=420.0))
    default = corridor.solve(case)
    assert not handed
    (tmp_path / "own.toml").write_text('solver = "highs"')
    stated = corridor.solve(case, profile=tmp_path / "own.toml")
    assert handed == {("path", "highs"), ("window", "highs")}
    assert stated.verified
    assert stated.figures.cost == pytest.approx(default.figures.cost, rel=1e-3)


def test_an_unknown_solver_is_refused(tmp_path):
    (tmp_path / "own.toml").write_text('solver = "hihgs"')
    with pytest.raises(corridor.InputError, match="Pyomo knows no solver hihgs"):
        corridor.solve(instance(journey("A", due=600.0)), profile=tmp_path / "own.toml")

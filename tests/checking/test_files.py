import importlib.util
import json
import re
import sys
from dataclasses import replace

import numpy as np
import pytest

import corridor
from corridor.assembly.occupations import plan_of
from corridor.checking.validation.plans import check_plan
from corridor.formats.rttp_writer import rttp_text
from corridor.formats.tpe import render_tpe
from corridor.model.errors import InputError
from corridor.model.plan import Plan
from corridor.pipeline.validating import validate
from tests.assembly.test_assembly import THERE_AND_BACK
from tests.checking.cases import causes, driven, kinds, plan_with, retimed
from tests.formats.files import AND_BACK, BY_LOOP, rttp, write

LIKE_APPENDIX_B = """<rTTP>
<rTTPTrainView><rTTPForSingleTrain trainId="S1">
<tDSectionOccupation tDSectionID="T1" trainID="S1" occupationStart="{0} 07:22:00.0 MEZ"
 occupationEnd="{0} 07:22:23.0 MEZ"/>
</rTTPForSingleTrain></rTTPTrainView>
<rTTPInfrastructureView><rTTPForSingleTDSection tDSectionId="T1">
<tDSectionOccupation tDSectionID="T1" trainID="S1" occupationStart="{0} 07:22:00.0 MEZ"
 occupationEnd="{0} 07:07:59.0 MEZ"/>
</rTTPForSingleTDSection></rTTPInfrastructureView>
</rTTP>""".format("2018-12-10")


@pytest.fixture(scope="module")
def folder(shared):
    return shared / "instances" / "single-track"


@pytest.fixture(scope="module")
def case(folder):
    return corridor.load(folder)


@pytest.fixture(scope="module")
def result(case):
    return corridor.solve(case)


def saved(plan, path):
    path.write_text(rttp_text(plan), encoding="utf-8")
    return path


@pytest.mark.parametrize("name", ["single-track", "main-line", "munich-trunk"])
def test_the_reference_plans_are_clean(shared, name):
    found = validate(shared / "instances" / name)
    assert (found.findings, found.violation) == ((), 0)


@pytest.mark.parametrize("kind", ["too-fast", "deadlock"])
def test_the_faulty_plans_and_their_nearest(cli, folder, tmp_path, kind):
    plan, nearest, page = (
        folder / f"faulty-plans/{kind}.xml",
        tmp_path / "n.xml",
        tmp_path / "p.html",
    )
    done = cli("validate", folder, "--rttp", plan, "--json", "--nearest", nearest, "--html", page)
    summary = json.loads(done.stdout)
    first = summary["findings"][0]
    assert (done.returncode, first["kind"]) == (1, kind)
    assert summary["violation"] > 0
    line = plan.read_text().splitlines()[first["line"] - 1]
    assert first["section"] in line
    assert any(train in line for train in first["trains"])
    assert f"{kind}.xml:{first['line']}" in page.read_text(encoding="utf-8")
    assert validate(folder, rttp=nearest).clean


def test_the_deadlock_is_told_from_the_order_that_was_changed(folder):
    (finding,) = causes(validate(folder, rttp=folder / "faulty-plans/deadlock.xml"))
    assert [(w.train, w.section) for w in finding.ring] == [
        ("Ore9172", "TDS005"),
        ("F9907", "TDS006"),
    ]


def test_plans_alone(shared):
    found = validate(shared / "data/rttp/RTTP.3branch_full.xml")
    assert (found.clean, found.counts) == (True, {"trains": 26, "occupations": 306, "sections": 34})
    with pytest.raises(InputError, match=r"_C\.xml:\d+: not well-formed"):
        validate(shared / "data/rttp/RTTP.3branch_C.xml")


def test_views_that_disagree_and_an_end_before_its_start(cli, tmp_path):
    (tmp_path / "plan.xml").write_text(LIKE_APPENDIX_B)
    done = cli("validate", "plan.xml", cwd=tmp_path)
    assert done.returncode == 1
    found = re.findall(r"^plan\.xml:\d+: ([a-z-]+):", done.stdout, re.MULTILINE)
    assert found == ["views-disagree", "end-before-start"]


def test_wrong_uses_are_refused(cli, tmp_path):
    plan, tpe = tmp_path / "plan.xml", tmp_path / "tpe.xml"
    plan.write_text(LIKE_APPENDIX_B)
    tpe.write_text("<tpe/>")
    with pytest.raises(InputError, match="--tpe"):
        validate(tpe)
    with pytest.raises(InputError, match="name the folder"):
        validate(plan, tpe=tpe)
    with pytest.raises(InputError, match="no plan with a train"):
        validate(saved(Plan({}, {}), tmp_path / "empty.xml"))
    assert cli("validate", plan, "--html", plan).returncode == 2
    assert plan.read_text() == LIKE_APPENDIX_B


@pytest.mark.parametrize("seed", range(20))
def test_every_spoilt_plan_is_caught(case, folder, tmp_path, seed):
    random, plan = np.random.default_rng(seed), case.plan
    train = str(random.choice(list(plan.trains)))
    own = plan.trains[train]
    at = own[random.integers(2, len(own) - 2)]
    order = case.orders[at.section]
    without = {**plan.trains, train: tuple(o for o in own if o is not at)}
    match seed % 4:
        case 0:
            bad = retimed(case, plan, train, lambda t: t - 300 * (t >= at.start))
            expected = {"too-fast", "missing-stop", "short-dwell"}
        case 1:
            section = next(o.section for o in own[own.index(at) :] if case.orders[o.section][1:])
            swapped = {**case.orders, section: case.orders[section][::-1]}
            bad, expected = (
                plan_with(replace(case, orders=swapped), plan.trains),
                {"deadlock", "overlap"},
            )
        case 2:
            fewer = {**case.orders, at.section: tuple(t for t in order if t != train)}
            bad, expected = plan_with(replace(case, orders=fewer), without), {"broken-route"}
        case _:
            bad, expected = replace(plan, trains=without), {"views-disagree"}
    found = validate(folder, rttp=saved(bad, tmp_path / "bad.xml"))
    assert any(f.kind in expected and train in f.trains and f.source.line for f in found.findings)


def test_a_broken_route_leaves_the_other_trains_checked(case, folder, tmp_path):
    fast = retimed(
        case, case.plan, "F9910", lambda t: t - 10 * (t > case.plan.trains["F9910"][4].start)
    )
    text = rttp_text(fast).replace('"RB8102"', '"Ghost"')
    (tmp_path / "bad.xml").write_text(text, encoding="utf-8")
    found = validate(folder, rttp=tmp_path / "bad.xml")
    assert (kinds(found), found.violation) == ({"unknown-train", "too-fast"}, None)


def test_the_same_train_twice_is_a_conflict(folder, tmp_path):
    text = (folder / "rttp.xml").read_text()
    train = re.search(r"<rTTPForSingleTrain .*?</rTTPForSingleTrain>", text, re.DOTALL)[0]
    (tmp_path / "twice.xml").write_text(text.replace(train, 2 * train))
    assert "overlap" in kinds(validate(folder, rttp=tmp_path / "twice.xml"))
    assert "overlap" in kinds(validate(tmp_path / "twice.xml"))


def test_what_the_solver_makes_is_clean(case, result, tmp_path):
    assert check_plan(case, plan_of(case, result.trajectories, case.clock)).clean
    result.write(tmp_path)
    assert validate(case, tpe=tmp_path / "tpe.xml").clean


def test_damaged_envelopes_fail_where_the_reference_check_does(shared, case, result, tmp_path):
    spec = importlib.util.spec_from_file_location("reference", shared / "tools/check_solution.py")
    reference = sys.modules["reference"] = importlib.util.module_from_spec(spec)
    exec(spec.loader.get_source("reference"), vars(reference))
    result.write(tmp_path)
    random, failed = np.random.default_rng(0), 0
    for bound, by in 2 * [("time_max", 20), ("time_min", -20), ("vel_max", 4), ("time_opt", 3)]:
        train = str(random.choice(list(result.envelopes)))
        windows = list(result.envelopes[train].windows)
        k = random.integers(1, len(windows) - 1)
        windows[k] = replace(windows[k], **{bound: getattr(windows[k], bound) + by})
        damaged = {**result.envelopes, train: replace(result.envelopes[train], windows=(*windows,))}
        (tmp_path / "tpe.xml").write_bytes(render_tpe(damaged))
        if reference.check(shared / "instances/single-track", tmp_path, corners=True)[0]:
            failed += 1
            assert any(train in f.trains for f in validate(case, tpe=tmp_path / "tpe.xml").findings)
    assert failed >= 3


@pytest.mark.parametrize("terminus", ["", " C:line-"])
def test_a_train_that_reverses(tmp_path, terminus):
    home = write(tmp_path, THERE_AND_BACK, rttp(R1=BY_LOOP + terminus + AND_BACK))
    assert validate(home).clean
    there_and_back = corridor.load(home)
    plan = driven(there_and_back)
    assert validate(home, rttp=saved(plan, tmp_path / "driven.xml")).clean
    assert validate(tmp_path / "driven.xml").clean
    begin = plan.trains["R1"][0].start
    hasty = retimed(there_and_back, plan, "R1", lambda t: round(begin + (t - begin) / 2))
    found = validate(home, rttp=saved(hasty, tmp_path / "hasty.xml"))
    assert "too-fast" in kinds(found)
    assert validate(home, rttp=saved(found.nearest_plan().plan, tmp_path / "near.xml")).clean

"""Reading RailJSON, from synthetic files and from OSRD's own."""

import json
import math
import random
import shutil

import pytest

import corridor
from corridor.assembly.cells import Cells
from corridor.dispatch.plans import make_plan
from corridor.formats.inspection import inspect_file
from corridor.formats.instance import read_parts
from corridor.formats.railjson import nodes, read_railjson
from corridor.formats.rttp_writer import rttp_text
from corridor.formats.run_files import read_case_files
from corridor.formats.sections import render_sections
from corridor.model.errors import InputError
from corridor.model.line import value_at
from tests.formats.railjson_files import (
    DOWN,
    LENGTHS,
    UP,
    infrastructure,
    mode,
    over,
    schedule,
    signal,
    speed,
    switch,
    vehicle,
    write,
)

EIGHT = 8 * 3600
BACK = schedule("B", "east", "west")


def planned(folder, date=None, **files):
    parts = read_parts(write(folder, **files) if files else folder, with_plan=False, date=date)
    made = make_plan(parts.assembler(), parts.states, parts.clock)
    (folder / "rttp.xml").write_text(rttp_text(made.plan, ""))
    (folder / "sections.csv").write_text(render_sections(parts.sections.values()))
    return made


def journeys(folder, **files):
    return planned(folder, **files).instance.journeys


def read(folder, **files):
    contents = read_railjson(sorted(write(folder, **files).glob("*.json")))
    contents.check()
    return contents


def test_a_run_takes_the_time_of_the_closed_form(tmp_path):
    run = planned(tmp_path, trains=[schedule()]).simulation.runs["A"]
    assert run.final_arrival_s - EIGHT == pytest.approx(5800 / 20 + 20 / 0.5, abs=0.1)


def test_two_trains_that_cross_are_planned_solved_and_verified(tmp_path):
    timed = [
        {"at": "p1", "arrival": "PT4M", "stop_for": "PT30S"},
        {"at": "p2", "arrival": "PT9M", "stop_for": "P0D"},
    ]
    planned(tmp_path, trains=[schedule("A", "west", "middle", "east", schedule=timed), BACK])
    instance = corridor.load(tmp_path)
    stops = [(s.position, s.arrival, s.departure) for s in instance.journeys["A"].stops]
    assert stops == [(0, None, EIGHT), (2900, EIGHT + 240, EIGHT + 270), (5800, EIGHT + 540, None)]
    assert len({j.tracks[1].track for j in instance.journeys.values()}) == 2
    result = corridor.solve(instance)
    assert result.verified, result.problems
    assert result.lateness_s < 1


def test_the_calculator_takes_a_line_and_a_vehicle(tmp_path):
    sections = [speed(20, *map(over, LENGTHS), SLOW=5)]
    write(tmp_path, infrastructure(speed_sections=sections))
    track, stock = read_case_files(tmp_path / "a.json", tmp_path / "b.json", [], "in,loop,out")
    assert (track.end, stock.train.mass) == (6800, 100e3)
    assert {limit for _, limit in track.line.limits} == {20}
    assert [place.position for place in track.places] == [500, 3400, 6300]


@pytest.mark.parametrize("seed", range(4))
def test_each_train_has_the_lowest_speed_of_the_sections_for_its_tag_and_direction(tmp_path, seed):
    draw, sections = random.Random(seed), []
    for _ in range(8):
        track = draw.choice(["in", "out"])
        ends = sorted(draw.sample(range(0, 3001, 500), 2))
        tags = {tag: draw.randint(5, 45) for tag in "XY" if draw.random() < 0.6}
        ranges = over(track, *ends, draw.choice([UP, DOWN, "BOTH"]))
        sections.append(speed(draw.choice([None, *range(10, 40, 5)]), ranges, **tags))
    trains = [
        schedule(f"{tag}{way}", *ends, speed_limit_tag=tag)
        for tag in (None, "X", "Y", "Z")
        for way, ends in ((UP, ("west", "east")), (DOWN, ("east", "west")))
    ]
    for k, train in enumerate(trains):
        train["start_time"] = f"2026-03-10T{k + 1:02}:00:00Z"
    found = journeys(tmp_path, infra=infrastructure(speed_sections=sections), trains=trains)
    for train in trains:
        journey, tag = found[train["train_name"]], train["speed_limit_tag"]
        for run in range(50, 5800, 100):
            leg = next(one for one in journey.tracks if one.entry <= run < one.exit)
            limits = [
                one["speed_limit_by_tag"].get(tag, one["speed_limit"]) or math.inf
                for one in sections
                for span in one["track_ranges"]
                if span["track"] == leg.track and span["begin"] < leg.on_track(run) < span["end"]
                if span["applicable_directions"] in ("BOTH", UP if leg.up else DOWN)
            ]
            assert value_at(journey.line.limits, run) == min([50, *limits])


def test_slopes_curves_and_neutral_sections_follow_the_direction(tmp_path):
    gap = {"track": "in", "begin": 1500, "end": 1600, "direction": UP}
    neutral = {"track_ranges": [gap], "announcement_track_ranges": [gap | {"begin": 1400}]}
    infra = infrastructure(neutral_sections=[neutral])
    infra["track_sections"][0] |= {
        "slopes": [{"begin": 1000, "end": 2000, "gradient": 5}],
        "curves": [{"begin": 1000, "end": 2000, "radius": -600}],
    }
    found = journeys(tmp_path, infra=infra, trains=[schedule(), BACK])
    up, down = found["A"].line, found["B"].line
    assert [value_at(up.gradients, at) for at in (400, 600, 1600)] == [0, 0.005, 0]
    assert (value_at(down.gradients, 4800), value_at(down.curves, 4800)) == (-0.005, 600)
    assert up.power_gap(950) == up.power_gap(1050) == "in a neutral section"
    assert not up.power_gap(1200)
    assert not down.neutral_sections


CROSSED = {"A1": "a.END", "A2": "b.END", "B1": "c.BEGIN", "B2": "d.END"}


@pytest.mark.parametrize(
    ("kind", "ports", "ways"),
    [
        ("link", {"A": "a.END", "B": "d.END"}, "ad"),
        ("point_switch", {"A": "a.END", "B1": "c.BEGIN", "B2": "d.END"}, "ac ad"),
        ("crossing", CROSSED, "ac bd"),
        ("single_slip_switch", CROSSED, "ac bd ad"),
        ("double_slip_switch", CROSSED, "ac bd ad bc"),
        ("three_way", CROSSED, "ab ac ad"),
    ],
)
def test_each_type_of_switch_has_its_ways_and_lies_in_one_section(tmp_path, kind, ports, ways):
    groups = {port: [{"src": "A1", "dst": port}] for port in ("A2", "B1", "B2")}
    infra = {
        "track_sections": [{"id": name, "length": 100} for name in "abcd"],
        "extended_switch_types": [{"id": "three_way", "ports": list(CROSSED), "groups": groups}],
        "switches": [switch("x", kind, **ports)],
    }
    (path := tmp_path / "x.json").write_text(json.dumps(infra))
    network = read_railjson([path]).network
    assert {k.track + k.to_track for k in network.links} == {*f"{ways} {ways[::-1]}".split()}
    assert all(link.reverse() in network.links for link in network.links)
    assert all(k.position == 100 * k.up == 100 * (k.track != "c") for k in network.links)
    assert max(len(cell.spans) for cell in Cells(network).all) == len(ports)


def test_signals_are_of_the_kind_of_their_system(tmp_path):
    signals = [
        signal("in", 1, UP, "BAL"),
        signal("in", 2, UP, distant="true"),
        signal("in", 3, UP, distant="false"),
        signal("in", 4, DOWN, "ETCS_LEVEL2"),
    ]
    found = read(tmp_path, infra=infrastructure(signals=signals)).network.tracks["in"].signals
    assert [one.kind for one in found] == ["combined", "distant", "main", "main"]
    assert [one.up for one in found] == [True, True, True, False]


def test_no_train_passes_a_buffer_stop_within_a_track(tmp_path):
    infra = infrastructure()
    infra["buffer_stops"] += [{"id": "bm", "track": "main", "position": 600}]
    infra["buffer_stops"][0]["position"] = 200
    assert journeys(tmp_path, infra=infra)["A"].tracks[-2].track == "loop"


@pytest.mark.parametrize(
    ("item", "track", "position"),
    [
        ({"track": "loop", "offset": 300_000}, "loop", 2800),
        ({"uic": 2, "secondary_code": "BV", "track_reference": {"track_id": "loop"}}, "loop", 2900),
        ({"trigram": "MID", "track_reference": {"track_name": "V1"}}, "main", 2900),
        ({"location": {"type": "track_offset", "track": "main", "offset": 1e5}}, "main", 2600),
        (
            {"location": {"operational_point": {"main_code": "MID"}, "local_track_name": "V2"}},
            "loop",
            2900,
        ),
    ],
)
def test_each_kind_of_path_item_decides_route_and_stop(tmp_path, item, track, position):
    stop = {"schedule": [{"at": "p1", "stop_for": "PT1M"}], "start_time": "2026-03-10T09:00:00Z"}
    trains = [schedule("A", "west", item, "east"), schedule("B", "west", item, "east", **stop)]
    found = journeys(tmp_path, trains=trains)
    assert [journey.tracks[1].track for journey in found.values()] == [track, track]
    assert len(found["A"].stops) == 2
    assert (found["B"].stops[1].position, found["B"].stops[1].min_dwell) == (position, 60)


def test_the_effort_is_that_of_comfort_and_power_restriction_unless_it_is_set(tmp_path):
    modes = {"25000V": mode(55e3, C1=30e3, HEATING=50e3), "1500V": mode(10e3)}
    whole = [{"from": "p0", "to": "p1", "value": "C1"}]
    own = {"A": {}, "B": {"comfort": "HEATING"}, "C": {"power_restrictions": whole}}
    trains = [schedule(name, **changes) for name, changes in own.items()]
    found = journeys(tmp_path, stock=vehicle(modes), trains=trains)
    assert [found[name].train.effort.table[0][1] for name in own] == [55e3, 50e3, 30e3]
    (tmp_path / "corridor.toml").write_text("[formations.unit]\neffort_kn = [[0, 70], [200, 70]]")
    assert {j.train.effort.table[0][1] for j in corridor.load(tmp_path).journeys.values()} == {70e3}


def test_a_dual_mode_train_is_thermal_under_no_wire_and_under_a_foreign_one(tmp_path):
    wires = [
        {"voltage": "25000V", "track_ranges": [over("in", 0, 2000)]},
        {"voltage": "1500V", "track_ranges": [over("out")]},
    ]
    stock = vehicle({"diesel": mode(20e3, electric=False), "25000V": mode(55e3)})
    journey = journeys(tmp_path, infra=infrastructure(electrifications=wires), stock=stock)["A"]
    assert [bool(journey.line.power_gap(at)) for at in (1000, 2000, 5000)] == [False, True, True]
    train = journey.train
    assert (train.effort.table[0][1], train.off_wire_effort.table[0][1]) == (55e3, 20e3)


@pytest.mark.parametrize(("system", "supervised"), [("BAL", False), ("ETCS_LEVEL2", True)])
def test_etcs_data_count_only_on_a_line_with_etcs(tmp_path, system, supervised):
    tables = "gamma_emergency gamma_service gamma_normal_service k_dry k_wet k_n_pos k_n_neg"
    data = {key: {"boundaries": [], "values": [0.8]} for key in tables.split()}
    data |= {"t_traction_cut_off": 1, "t_be": 2, "t_bs1": 3, "t_bs2": 4}
    stock = vehicle(supported_signaling_systems=[{"type": "ETCS_LEVEL2", "brake_params": data}])
    infra = infrastructure(signals=[signal("in", 1, UP, system)])
    assert bool(read(tmp_path, infra=infra, stock=stock).formations["unit"].etcs) == supervised


def test_trains_of_several_days_and_zones_keep_their_distance_in_time(tmp_path):
    paced = {"time_window": "PT1H", "interval": "PT30M"}
    trains = {
        "train_schedules": [schedule("B", start_time="2026-03-11T07:00:00Z")],
        "paced_trains": [schedule(paced=paced)],
    }
    planned(tmp_path, trains=trains)
    starts = {name: j.start_time - EIGHT for name, j in corridor.load(tmp_path).journeys.items()}
    assert starts == {"A": 0, "A #2": 1800, "B": 86400}
    (tmp_path / "corridor.toml").write_text('[time]\nzone = "Europe/Helsinki"')
    assert "2 trains do not set out on 2026-03-11" in str(planned(tmp_path, "2026-03-11").warnings)
    (only,) = corridor.load(tmp_path).journeys.values()
    assert (only.id, only.stops[0].departure) == ("B", 9 * 3600)


def test_a_state_gives_a_train_its_initial_speed(tmp_path):
    (tmp_path / "state.csv").write_text("train,time,track,position_m,speed_kmh\nA,28800,in,500,72")
    run = planned(tmp_path, trains=[schedule(initial_speed=20)]).simulation.runs["A"]
    assert run.final_arrival_s - EIGHT == pytest.approx(5800 / 20 + 20, abs=0.1)


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"trains": [schedule(initial_speed=5)]}, "initial_speed is not applied"),
        ({"trains": [schedule(margins={"values": ["5%"]})]}, "margins are not applied"),
        ({"trains": [schedule(comfrot="HEATING")]}, "Did you mean comfort?"),
        ({"infra": infrastructure(level_crossings=[{}])}, "'level_crossings' is not read"),
        (
            {"infra": infrastructure(speed_sections=[speed(9, over("in")) | {"on_routes": ["r"]}])},
            "applied to all trains",
        ),
        ({"stock": vehicle(startup_time=10)}, "comfort_acceleration are not applied"),
    ],
)
def test_what_is_not_applied_is_named(tmp_path, files, words):
    assert words not in str(read(tmp_path).warnings)
    assert words in str(read(tmp_path, **files).warnings)


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (
            {"infra": infrastructure(signals=[signal("mian", 1, UP)])},
            "a.json:$.signals[0].track: there is no track 'mian'. Did you mean main?",
        ),
        (
            {"infra": infrastructure(signals=[signal("main", 900, UP)])},
            "$.signals[0].position: this is at 900 m, off track main",
        ),
        (
            {"infra": infrastructure(switches=[switch("w", "link", A="in.END")])},
            "$.switches[0].ports: switch w has the ports A. Give it those of its type: A, B.",
        ),
        ({"stock": vehicle(max_speed=250)}, "b.json:$.max_speed: this is 250. Give a value from"),
        ({"stock": vehicle(mass=math.nan)}, "$.mass: this is nan"),
        ({"trains": [schedule("A", "west", {"uic": 9})]}, "c.json:$[0].path[1]: no operational"),
        ({"trains": [schedule(start_time="08:00")]}, "$[0].start_time: '08:00' has no date"),
        ({"trains": [schedule(schedule=[{"at": "x"}])]}, "$[0].schedule[0].at: no item"),
        ({"trains": [schedule(), {"train_name": "B"}]}, "$[1]: this has no 'start_time'"),
        ({"trains": [schedule(paced={"duration": "P9D", "step": "PT1S"})]}, "1 to 1440 times"),
    ],
)
def test_errors_give_file_path_cause_and_remedy(tmp_path, files, message):
    with pytest.raises(InputError) as caught:
        read(tmp_path, **files)
    assert message in str(caught.value)
    assert caught.value.remedy


def test_broken_and_oversized_files_are_refused(tmp_path, monkeypatch):
    path = write(tmp_path) / "a.json"
    for text, cause in (
        ('{\n"track_sections": [1,]}', "a.json:2: not valid JSON"),
        ('{"track_sections": [], "track_sections": []}', "given twice"),
        ('{"track_sections": ' + "[" * 100_000, "nested too deep"),
    ):
        path.write_text(text)
        with pytest.raises(InputError, match=cause):
            read_parts(tmp_path, with_plan=False)
    monkeypatch.setattr(nodes, "MAX_RAILJSON_BYTES", 1000)
    with pytest.raises(InputError, match="over the limit"):
        inspect_file(path)


def test_any_value_in_any_place_is_read_or_refused_with_a_remedy(tmp_path):
    def slots(value):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from slots(value[key]) if isinstance(value[key], dict | list) else ()

    draw, refused = random.Random(1), 0
    timed = schedule(schedule=[{"at": "p1", "arrival": "PT9M"}], margins={"values": ["1%"]})
    whole = json.dumps({"infra": infrastructure(), "stock": vehicle(), "trains": [timed]})
    for _ in range(200):
        files = json.loads(whole)
        owner, key = draw.choice(list(slots(draw.choice(list(files.values())))))
        owner[key] = draw.choice(
            [None, "", "x", -1, 0, 1e300, 10**400, True, [], [1], {}, "\ud800"]
        )
        try:
            read(tmp_path, **files)
        except InputError as error:
            assert error.source and error.remedy and str(error).encode()
            refused += 1
    assert 100 < refused < 200


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_files_are_read_as_editors_save_them(tmp_path, encoding):
    text = json.dumps([schedule("Zürich")], indent="\t", ensure_ascii=False).replace("\n", "\r\n")
    (write(tmp_path) / "c.json").write_bytes(text.encode(encoding))
    assert list(read_parts(tmp_path, with_plan=False).timetable.services) == ["Zürich"]


def test_all_files_of_osrd_are_read_with_all_their_objects(shared):
    paths = sorted((shared / "data/osrd").glob("*/*.json"))
    assert len(paths) >= 14
    for path in paths:
        found, data = inspect_file(path), json.loads(path.read_text())
        assert (found.format, found.defects) == ("RailJSON", [])
        assert "' is not read" not in str(found.assumed)
        json.dumps(found.as_dict(), allow_nan=False)
        if "track_sections" in data:
            counts = [found.counts[key] for key in ("tracks", "signals", "detectors", "ocps")]
            keys = ("track_sections", "signals", "detectors", "operational_points")
            assert counts == [len(data[key]) for key in keys]


def test_the_scenario_of_osrd_is_planned_and_verified(shared, tmp_path):
    for path in (shared / "data/osrd/small").iterdir():
        shutil.copyfile(path, tmp_path / path.name)
    planned(tmp_path)
    result = corridor.solve(corridor.load(tmp_path))
    assert result.verified, result.problems
    assert len(result.envelopes) == 20

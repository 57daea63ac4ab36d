"""The timetable of a day: which trains run, what they consist of, and what passes between them."""

from datetime import date, timedelta

import pytest

from corridor.formats.instance import load, read_parts
from corridor.formats.railml import read_railml
from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError
from corridor.model.horizon import Horizon
from corridor.model.line import value_at
from corridor.model.timetable import FormationChange, Use
from tests.formats.files import BY_LOOP, HEAD, RAILML, before, changed, rttp, write

TUESDAY = date(2026, 3, 10)
SEASON = (
    '<timetablePeriods><timetablePeriod id="march" startDate="2026-03-09" endDate="2026-03-15">'
    '<holidays><holiday holidayDate="2026-03-12"/></holidays></timetablePeriod></timetablePeriods>'
)


def periods(**given):
    listed = "".join(f'<operatingPeriod id="{k}" {v}</operatingPeriod>' for k, v in given.items())
    return f"{SEASON}<operatingPeriods>{listed}</operatingPeriods>"


def part(id, calls, formation="u", more="", period="", **inside):
    """Calls like "A 8:00, B 8:05 8:06"; `inside` adds elements to the call at a place."""
    listed, steps = "", [step.split() for step in calls.split(",")]
    for k, (ocp, *times) in enumerate(steps):
        keys = ["departure"] if k == 0 else ["arrival", "departure"]
        written = " ".join(f'{key}="{time}"' for key, time in zip(keys, times, strict=False))
        listed += f'<ocpTT ocpRef="{ocp}" ocpType="stop"><times {written}/>'
        listed += f"{inside.get(ocp, '')}</ocpTT>\n"
    dated = f'<operatingPeriodRef ref="{period}"/>' * bool(period)
    return (
        f'<trainPart id="{id}" {more}><formationTT formationRef="{formation}"/>{dated}'
        f"<ocpsTT>{listed}</ocpsTT></trainPart>"
    )


def train(id, stages, more=""):
    """Stages like "a b+c": the part a, then b and c coupled."""
    sequences = (
        "".join(f'<trainPartRef ref="{ref}"/>' for ref in stage.split("+"))
        for stage in stages.split()
    )
    listed = "".join(f"<trainPartSequence>{one}</trainPartSequence>" for one in sequences)
    return f'<train id="{id}" {more}>{listed}</train>'


def link(operation, other, more=""):
    attributes = f'connOperation="{operation}" trainRef="{other}" {more}'
    return f"<connections><connection {attributes}/></connections>"


@pytest.fixture
def read(tmp_path):
    def read(parts, trains=(), more="", day=None):
        path = tmp_path / "timetable.xml"
        body = f"<trainParts>{''.join(parts)}</trainParts><trains>{''.join(trains)}</trains>"
        path.write_text(f"<timetable>{body}{more}</timetable>")
        found = read_railml(path, horizon=Horizon(Clock(day)))
        found.check()
        return found

    return read


def links(found):
    return {(t.feeder, t.kind, t.train, t.ocp, t.duration) for t in found.timetable.transfers}


@pytest.mark.parametrize("on_feeder", [True, False])
def test_a_turnaround_leads_from_the_train_that_ends_whichever_states_it(read, on_feeder):
    stated = 'minConnTime="PT5M"'
    found = read(
        [
            part("IN", "A 8:00, B 8:05", B=link("turnaround", "OUT", stated) * on_feeder),
            part("OUT", "B 8:25, A 8:30", B=link("turnaround", "IN", stated) * (not on_feeder)),
        ]
    )
    assert links(found) == {("IN", "turnaround", "OUT", "B", 300)}


@pytest.mark.parametrize("on_through", [True, False])
def test_joins_and_splits_are_read_from_either_train(read, on_through):
    through = {"M": link("join", "J"), "N": link("split", "S")} if on_through else {}
    found = read(
        [
            part("T", "A 8:00, M 8:05 8:15, N 8:20 8:25, B 8:30", **through),
            part("J", "A 8:05, M 8:10", M=link("join", "T") * (not on_through)),
            part("S", "N 8:28, C 8:40", N=link("split", "T") * (not on_through)),
        ]
    )
    assert links(found) == {("J", "join", "T", "M", 0), ("T", "split", "S", "N", 0)}


WINGS = (
    part("f1", "A 8:00, M 8:04"),
    part("r1", "A 8:04, M 8:09"),
    *(part(name, "M 8:12, N 8:17") for name in ("f2", "r2")),
    part("f3", "N 8:20, B 8:25"),
    part("r3", "N 8:23, C 8:30"),
)


@pytest.mark.parametrize(
    ("others", "guessed"),
    [
        ([train("R", "r1"), train("S", "r3")], True),
        ([train("R", "r1"), train("S", "r3"), train("C", "r1 r2 r3", 'type="commercial"')], False),
    ],
)
def test_coupled_parts_join_and_split(read, others, guessed):
    found = read(WINGS, [train("F", "f1 f2+r2 f3"), *others])
    assert links(found) == {("R", "join", "F", "M", 0), ("F", "split", "S", "N", 0)}
    changes = (FormationChange(1, ("u", "u")), FormationChange(2, ("u",)))
    assert found.timetable.services["F"].changes == changes
    assert any("no file says which train joins" in one for one in found.warnings) == guessed


def test_a_part_that_two_trains_list_runs_once(read):
    found = read(WINGS[:4], [train("F", "f1 f2+r2"), train("R", "r1 r2")])
    assert [call.ocp for call in found.timetable.services["R"].calls] == ["A", "M"]
    assert links(found) == {("R", "join", "F", "M", 0)}


@pytest.mark.parametrize(
    ("mission", "kind"), [("cleaning", "turnaround"), ("shunting", "connection")]
)
def test_a_rostering_gives_turnarounds_within_blocks_and_between_them(read, mission, kind):
    def block(id, *refs):
        steps = (f'<blockPartSequence><blockPartRef ref="{r}"/></blockPartSequence>' for r in refs)
        return f'<block id="{id}">{"".join(steps)}</block>'

    duties = "".join(f'<blockPart id="b{n}" trainPartRef="{n}"/>' for n in "xyz")
    roster = (
        '<rosterings><rostering defaultPreProcessingTime="PT1M" defaultPostProcessingTime="PT2M">'
        f'<blockParts>{duties}<blockPart id="work" mission="{mission}"/></blockParts>'
        f"<blocks>{block('one', 'bx', 'by', 'work')}{block('two', 'bz')}</blocks><circulations>"
        '<circulation blockRef="one" nextBlockRef="two"/>'
        '<circulation blockRef="two" nextBlockRef="one"/></circulations></rostering></rosterings>'
    )
    parts = part("x", "A 8:00, B 8:10"), part("y", "B 8:20, A 8:30"), part("z", "A 9:00, A 9:30")
    found = read(parts, more=roster)
    assert links(found) == {("x", "turnaround", "y", "B", 180), ("y", kind, "z", "A", 180)}
    assert any("z go on as train x on a later day" in one for one in found.warnings)


def test_a_connection_has_its_longest_wait(read):
    waits = link("IsWaitingFor", "a", 'maxConnTime="PT2M"')
    found = read([part("a", "A 8:00, B 8:05"), part("b", "B 8:06, C 8:10", B=waits)])
    assert [(t.kind, t.longest) for t in found.timetable.transfers] == [("connection", 120)]


def test_cancelled_trains_and_parts_do_not_run(read):
    gone = 'cancellation="true"'
    parts = (
        part("a", "A 8:00, B 8:05"),
        part("b", "A 9:00, B 9:05"),
        part("c", "B 9:06, C 9:09", more=gone),
    )
    trains = train("T", "a", f'{gone} trainNumber="7"'), train("U", "b c")
    found = read(parts, [*trains, train("sold", "a", 'type="commercial"')]).timetable
    assert found.not_running == {"T": "is cancelled", "7": "is cancelled"}
    assert {n: [c.ocp for c in one.calls] for n, one in found.services.items()} == {"U": ["A", "B"]}


def test_a_part_without_a_formation_still_limits_the_speed(read):
    slow = part("b", "B 8:06, C 8:10").replace('formationRef="u"', 'speed="36"')
    service = read([part("a", "A 8:00, B 8:05"), slow], [train("T", "a b")]).timetable.services["T"]
    assert service.changes == (FormationChange(1, ("u",), (Use(top_speed=10),)),)


@pytest.mark.parametrize(
    ("period", "week"),
    [
        ('bitMask="0110001">', "0110001"),
        ('bitMask="0110001" dayOffset="1">', "0011000"),
        ('bitMask="101" startDate="2026-03-11" endDate="2026-03-13">', "0010100"),
        ('startDate="2026-03-10" endDate="2026-03-11">', "0110000"),
        ('><operatingDay operatingCode="1111100"/>', "1111100"),
        (
            '><operatingDay operatingCode="1111100">'
            '<operatingDayDeviance operatingCode="0000000" holidayOffset="0"/>'
            '<operatingDayDeviance operatingCode="0000000" holidayOffset="-2"/></operatingDay>',
            "1010100",
        ),
        (
            '><operatingDay operatingCode="1111100"/>'
            '<specialService type="exclude" startDate="2026-03-09" endDate="2026-03-10"/>'
            '<specialService type="include" singleDate="2026-03-15"/>',
            "0011101",
        ),
        ('><specialService type="include" singleDate="2026-03-11"/>', "0010000"),
    ],
)
def test_a_train_runs_on_the_days_of_its_period(read, period, week):
    days = (date(2026, 3, 9) + timedelta(days=k) for k in range(7))
    parts = [part("T", "A 8:00, B 8:05", period="p")]
    found = (read(parts, more=periods(p=period), day=day).timetable for day in days)
    assert "".join(str(len(one.services)) for one in found) == week


def test_without_a_day_all_trains_run_with_a_warning(read):
    found = read([part("T", "A 8:00, B 8:05", period="p")], more=periods(p='bitMask="0">'))
    assert list(found.timetable.services) == ["T"]
    assert "--date" in found.warnings[0]


@pytest.mark.parametrize(
    ("mask", "starts"),
    [("1000000", {"N": -600}), ("1100000", {"N": DAY - 600, "N@2026-03-09": -600})],
)
def test_a_train_of_the_day_before_is_still_under_way(read, mask, starts):
    parts = [part("N", "A 23:50, B 0:20", period="p")]
    found = read(parts, more=periods(p=f'bitMask="{mask}">'), day=TUESDAY).timetable.services
    assert {name: one.calls[0].departure for name, one in found.items()} == starts


def test_a_part_after_midnight_has_the_days_of_its_own_times(read):
    parts = part("a", "A 23:50, B 23:59", period="p"), part("b", "B 0:02, C 0:20", period="q")
    more = periods(p='bitMask="0100000">', q='bitMask="0100000" dayOffset="1">')
    (service,) = read(parts, [train("N", "a b")], more, TUESDAY).timetable.services.values()
    assert service.calls[-1].arrival == DAY + 1200


@pytest.mark.parametrize(("day", "stops"), [(TUESDAY, True), (date(2026, 3, 11), False)])
def test_a_stop_is_made_on_its_days(read, day, stops):
    parts = [
        part("T", "A 8:00, B 8:05 8:06, C 8:09", B='<stopDescription operatingPeriodRef="p"/>')
    ]
    found = read(parts, more=periods(p='bitMask="0100000">'), day=day)
    assert found.timetable.services["T"].calls[1].stops == stops


@pytest.mark.parametrize(
    "period", ['bitMask="01x">', 'startDate="March">', '><operatingDay operatingCode="11"/>']
)
def test_a_bad_period_is_refused(read, period):
    with pytest.raises(InputError, match=r"timetable\.xml:\d"):
        read([part("T", "A 8:00, B 8:05", period="p")], more=periods(p=period), day=TUESDAY)


@pytest.mark.parametrize(
    ("inside", "named"),
    [
        ('<sectionTT><runTimes minimalTime="PT3M"/></sectionTT>', "<runTimes>"),
        ('<sectionTT percentageSupplement="7"/>', "percentageSupplement"),
        ('<stopDescription stopOnRequest="true"/>', "stopOnRequest"),
        ('<stopDescription><stopTimes clearanceTime="PT9S"/></stopDescription>', "clearanceTime"),
        ('<times scope="latest" arrival="8:07"/>', "latest"),
    ],
)
def test_what_is_not_used_is_named(read, inside, named):
    (warning,) = read([part("T", "A 8:00, B 8:05", B=inside)]).warnings
    assert named in warning


def test_an_ordered_operational_stop_binds(read):
    ordered = '<stopDescription commercial="false" operationalStopOrdered="true"/>'
    parts = [part("T", "A 8:00, B 8:05, C 8:09", B=ordered, C=ordered.replace("true", "false"))]
    assert [c.commercial for c in read(parts).timetable.services["T"].calls] == [True, True, False]


TWO_DAYS = changed(
    *before("<trainParts>", periods(tue='bitMask="0100000">', wed='bitMask="0010000">')),
    *before("<ocpsTT>", '<operatingPeriodRef ref="tue"/>'),
    *before("</trainParts>", part("w", "A 7:00, C 7:20", "regional", period="wed")),
    *before("</trains>", train("W", "w", 'trainNumber="101"')),
)


@pytest.mark.parametrize(
    ("start", "given", "stops"),
    [
        ("2026-03-10 07:00", {}, 3),
        ("2026-03-11 07:00", {}, 2),
        ("25200", {"date": "2026-03-11"}, 2),
        ("25200", {"state": HEAD + "101,2026-03-10 07:00,line,400,0"}, 3),
    ],
)
def test_the_day_tells_apart_trains_with_one_number(tmp_path, start, given, stops):
    write(tmp_path, TWO_DAYS, rttp(start, **{"101": BY_LOOP}), state=given.get("state", ""))
    assert len(load(tmp_path, date=given.get("date")).journeys["101"].stops) == stops


def test_a_train_that_the_plan_lists_runs_on_any_day(tmp_path):
    instance = load(write(tmp_path, TWO_DAYS, rttp("2026-03-13 07:00")))
    assert list(instance.journeys) == ["R1"]
    assert any("R1 does not run on 2026-03-13" in one for one in instance.warnings)


def test_a_plan_finds_both_runs_of_a_night_train_again(tmp_path):
    times = "07:00:00", "23:58:00", "07:04:00", "00:04:00", "07:05:00", "00:05:00"
    railml = changed(*times, "07:09:00", "00:09:00", '"0100000"', '"1100000"', text=TWO_DAYS)
    plan = rttp("2026-03-09 23:58", **{"R1@2026-03-09": BY_LOOP, "R1": BY_LOOP})
    plan = plan.replace('"R1" occupationStart="2026-03-09', '"R1" occupationStart="2026-03-10')
    journeys = load(write(tmp_path, railml, plan)).journeys
    starts = {name: journey.stops[0].departure for name, journey in journeys.items()}
    assert starts == {"R1@2026-03-09": DAY - 120, "R1": 2 * DAY - 120}


def test_a_date_that_the_plan_contradicts_is_refused(tmp_path):
    with pytest.raises(InputError, match="date of its own, 2026-03-10"):
        load(write(tmp_path), date="2026-04-01")


def test_a_further_plan_gets_the_trains_of_its_day(tmp_path):
    parts = read_parts(write(tmp_path, TWO_DAYS))
    plan = read_parts(write(tmp_path, TWO_DAYS, rttp("2026-03-11 07:00", W=BY_LOOP))).plan
    assert list(parts.timetable.services) == ["R1"]
    assert list(parts.for_plan(plan, {}).timetable.services) == ["W"]


@pytest.mark.parametrize(
    ("validity", "influence", "speed"),
    [
        ('operatingPeriodRef="tue"', "decreasing", 10),
        ('operatingPeriodRef="wed"', "decreasing", 30),
        ('startTime="09:00:00" endTime="11:00:00"', "decreasing", 30),
        ('startTime="07:05:00" endTime="11:00:00"', "decreasing", 10),
        ('operatingPeriodRef="mon" startTime="22:00:00" endTime="08:00:00"', "decreasing", 10),
        ('operatingPeriodRef="tue" startTime="22:00:00" endTime="08:00:00"', "decreasing", 30),
        ('operatingPeriodRef="mon" endTime="08:00:00" endDayOffset="1"', "decreasing", 10),
        ('operatingPeriodRef="tue"', "increasing", 35),
        ('startTime="07:05:00" endTime="11:00:00"', "increasing", 30),
    ],
)
def test_a_speed_profile_holds_on_its_days_and_in_its_hours(tmp_path, validity, influence, speed):
    masks = {"mon": 'bitMask="1">', "tue": 'bitMask="01">', "wed": 'bitMask="001">'}
    profile = f'<speedProfile id="p" influence="{influence}" {validity}/>'
    limit = 36 if influence == "decreasing" else 126
    railml = changed(
        *before("<trainParts>", periods(**masks)),
        *before("</infrastructure>", f"<speedProfiles>{profile}</speedProfiles>"),
        *before(
            "</speedChanges>", f'<speedChange pos="1000" dir="up" vMax="{limit}" profileRef="p"/>'
        ),
        *before("</trainPartSequence>", '<speedProfileRef ref="p"/>'),
    )
    line = load(write(tmp_path, railml)).journeys["R1"].line
    assert value_at(line.limits, 1500) == pytest.approx(speed)


@pytest.mark.parametrize(("day", "falls"), [("2026-10-25", False), ("2026-10-24", True)])
def test_times_do_not_fall_where_the_clocks_go_back(tmp_path, day, falls):
    times = "07:00:00", "02:56:00", "07:04:00", "02:59:50", "07:05:00", "02:00:30"
    railml = changed(*times, "07:09:00", "02:04:40", text=RAILML)
    parts = read_parts(write(tmp_path, railml, rttp(f"{day} 02:56:00 MESZ")))
    assert any("fall here" in one for one in parts.warnings) == falls


@pytest.mark.parametrize(("written", "up"), [("Up", True), ("down", False), ("", None)])
def test_a_state_may_give_its_direction(tmp_path, written, up):
    state = f"{HEAD.strip()},direction\nR1,07:00:00,line,400,0,{written}\n"
    assert read_parts(write(tmp_path, state=state)).states["R1"].up is up

"""The pages in a real browser: headless Chromium from PATH, driven by Playwright."""

import shutil
from dataclasses import replace
from types import SimpleNamespace

import pytest

from corridor.report.content import Remark, TextTable, Totals
from corridor.report.page import render_page
from corridor.report.solution import solution_page
from corridor.report.styles import BUSY
from corridor.simulation.simulator import simulate
from tests import builders
from tests.builders import train_type
from tests.solved import HOSTILE, opposing, solved, stopping

SEVEN = 7 * 3600.0
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]
ON_SCREEN = """([plot, x, y]) => {
    const box = plot.querySelector(".nsewdrag").getBoundingClientRect();
    const [x0, x1] = plot.layout.xaxis.range, [y0, y1] = plot.layout.yaxis.range;
    const across = (x - x0) / (x1 - x0), up = (y - y0) / (y1 - y0);
    return [box.left + across * box.width, box.bottom - up * box.height];
}"""


@pytest.fixture(scope="module")
def browser():
    found = filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"]))
    if not (program := next(found, None)):
        pytest.skip("there is no chromium on PATH")
    api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def visit(browser, tmp_path):
    """Open a page from a file. It may ask for nothing else, and must report no error."""
    page, seen = browser.new_page(viewport={"width": 1400, "height": 1000}), []
    file = tmp_path / "page.html"
    page.on(
        "request",
        lambda r: r.url.startswith(("data:", "blob:", file.as_uri())) or seen.append(r.url),
    )
    page.on("console", lambda line: line.type == "error" and seen.append(line.text))
    page.on("pageerror", lambda error: seen.append(str(error)))
    page.set_default_timeout(120_000)

    def open_page(html):
        file.write_text(html, encoding="utf-8")
        page.goto(file.as_uri())
        return page

    yield open_page
    page.close()
    assert seen == []


def point_at(page, figure, x, y):
    """Move the mouse to a point of a diagram, and read what the page then tells."""
    plot = page.query_selector(f"#{figure} .plot")
    plot.evaluate("plot => plot.scrollIntoView({block: 'center'})")
    spot = page.evaluate(ON_SCREEN, [plot, x, y])
    page.mouse.move(*spot)
    tip = page.locator("#tip")
    return SimpleNamespace(spot=spot, text=tip.text_content() if tip.is_visible() else None)


def test_a_dispatcher_hovers_clicks_and_zooms(visit):
    instance, result = solved(stopping("RB1", SEVEN), opposing("G2", SEVEN + 600))
    page = visit(solution_page(instance, result, route="RB1"))
    page.set_viewport_size({"width": 1100, "height": 1000})
    page.wait_for_function("() => document.querySelector('#routes svg').clientWidth < 1100")
    assert page.locator("#routes .plot").bounding_box()["height"] > 600
    window = result.envelopes["RB1"].windows[3]
    told = point_at(page, "routes", window.position / 1000, window.time_opt).text
    assert f"Bound by: {window.reason}" in told
    assert instance.clock.display(window.time_max) in told
    assert point_at(page, "routes", 5.5, SEVEN + 20).text is None
    assert "RB1 blocks S2" in point_at(page, "routes", 1.8, SEVEN + 60).text
    assert window.reason in point_at(page, "speeds", window.position / 1000, 106).text

    back = result.envelopes["G2"].windows[2]
    hit = point_at(page, "routes", 6 - back.position / 1000, back.time_opt)
    assert hit.text.startswith("G2") and back.reason in hit.text

    page.mouse.down()
    page.mouse.move(hit.spot[0] - 300, hit.spot[1] - 60, steps=3)
    page.mouse.up()
    page.wait_for_function(
        "() => /^07:..:..$/.test(document.querySelector('#routes .ytick text').textContent)"
    )
    page.click("#routes .modebar-btn[data-title^='Reset']")
    page.mouse.click(*point_at(page, "routes", 6 - back.position / 1000, back.time_opt).spot)
    assert page.locator("#speeds .choice option:checked").text_content() == "G2"

    page.click("#routes .legend button:has-text('Blocking time')")
    assert point_at(page, "routes", 1.8, SEVEN + 60).text is None


def test_hostile_names_stay_text(visit):
    journey = replace(stopping(HOSTILE, SEVEN, HOSTILE), train=train_type(name=HOSTILE))
    instance, result = solved(journey, opposing("__proto__", SEVEN + 600))
    page = visit(
        render_page(
            replace(instance, warnings=(HOSTILE,)),
            result.trajectories,
            title=HOSTILE,
            verdict=HOSTILE,
            envelopes=result.envelopes,
            findings=[Remark(HOSTILE, (HOSTILE,), "S2", HOSTILE, SEVEN + 300)],
            outcome=Totals(1, 2),
            baselines={HOSTILE: Totals(2, 1, 0, {HOSTILE: Totals(1, 1)})},
            reference=HOSTILE,
            figures={HOSTILE: HOSTILE},
            tables=[TextTable(HOSTILE, [HOSTILE], [[HOSTILE]])],
            route=HOSTILE,
        )
    )
    arrival = next(w for w in result.envelopes[HOSTILE].windows if w.position == 3000)
    assert point_at(page, "routes", 3, arrival.time_opt).text.count(HOSTILE) == 3
    page.click("button.number")
    assert HOSTILE in point_at(page, "routes", 2.02, SEVEN + 300).text
    assert page.title() == page.locator("h1").text_content() == HOSTILE
    assert HOSTILE in page.locator("#routes .textpoint text").all_text_contents()
    assert HOSTILE in page.locator("#speeds svg text").all_text_contents()
    assert page.locator("img, b").count() == 0
    assert page.evaluate("window.hacked") is None


def test_a_hundred_trains_are_all_there(visit):
    instance, result = solved(*(stopping(f"T{k}", SEVEN + 200 * k) for k in range(100)))
    page = visit(solution_page(instance, result))
    assert page.locator("#speeds .choice option").count() == 100
    assert not page.locator("#routes .dense").is_visible()
    assert 0 < page.locator("#routes .textpoint text").count() < 60
    page.select_option("#routes select.period", label="All")
    assert page.locator("#routes .textpoint text").count() == 100
    page.click("button[data-train='99']")
    assert page.locator("#speeds .choice option:checked").text_content() == "T99"
    page.select_option(
        "#routes select.period", index=page.locator("#routes .period option").count() - 1
    )
    window = result.envelopes["T99"].windows[2]
    assert point_at(page, "routes", window.position / 1000, window.time_opt).text.startswith("T99")


def test_a_busy_line_opens_on_its_rush_and_is_coloured_by_direction(visit, monkeypatch):
    monkeypatch.setattr("corridor.report.web._MOST_PLAIN", 0)
    rush = [stopping(f"T{k}", SEVEN + 7200 + 200 * k) for k in range(BUSY)]
    case = builders.instance(opposing("Back", SEVEN), *rush)
    warnings = [f"a.xml:{k}: train T{k} gives no mass" for k in range(30)] + ["the clock is odd"]
    html = render_page(case, simulate(case).trajectories, title="Busy", warnings=warnings)
    assert "application/gzip" in html
    page = visit(html)
    page.wait_for_selector("#routes .legend button")
    assert page.locator("#routes .period option:checked").text_content()[:2] in ("09", "10")
    page.select_option("#routes select.period", label="All")
    page.click("#routes .legend button:has-text('→')")
    assert page.locator("#routes .textpoint text").all_text_contents() == ["Back"]
    assert page.locator(".remarks li:visible").count() == 2
    page.click(".remarks summary")
    assert page.locator(".remarks li:visible").count() == len(warnings)

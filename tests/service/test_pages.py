"""The live page and the OpenAPI page in a real browser, with a token."""

import pytest

from tests.report.test_browser import browser  # noqa: F401
from tests.service.serving import TOKEN, server, state


def test_both_pages_work_with_a_token_and_load_nothing_from_elsewhere(browser):  # noqa: F811
    with server("--partial", CORRIDOR_TOKEN=TOKEN) as (client, process):
        client.headers["Authorization"] = f"Bearer {TOKEN}"
        page, asked = browser.new_page(), []
        page.set_default_timeout(120_000)
        page.on("request", lambda request: asked.append(request.url))
        page.on("pageerror", lambda error: pytest.fail(str(error)))
        page.goto(f"{client.base_url}/live")
        page.fill("#access input", TOKEN)
        page.click("#access button")
        page.wait_for_selector("#reports td:text('07:01:10')")
        page.wait_for_selector("#diagram:visible")
        assert page.evaluate("async () => (await diagram.decode(), diagram.naturalWidth)") > 500
        page.wait_for_selector("#status.good")
        astray = {**state(0)[0], "time": "07:06:30", "track": "main_Middle", "position_m": 400}
        client.post("/states", json=[astray]).raise_for_status()
        page.wait_for_selector("#reports td:text('07:06:30')")
        assert "R1" in page.inner_text("#withheld")

        other = page.url
        page.click("nav >> text=API")
        summary = page.locator(".operation", has=page.locator("b:text-is('/summary')"))
        summary.locator("summary").first.click()
        summary.locator("button").click()
        summary.locator("pre:has-text('energy_kwh')").wait_for()

        page.goto(other)
        page.wait_for_selector("#view:visible")
        process.terminate()
        process.wait(120)  # An open stream of events must not keep it alive.
        page.wait_for_selector("#status:has-text('does not answer')")
        page.close()
    own = (str(client.base_url), "blob:", "data:")
    assert all(url.startswith(own) and TOKEN not in url for url in asked)

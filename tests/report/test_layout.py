import pytest

from corridor.report.layout import layout_of
from tests.conftest import ROOT
from tests.open_data import feed, imported, plain_line


def test_an_instance_without_coordinates_gets_a_schematic_whose_tracks_meet():
    picture = layout_of(ROOT / "instances" / "tiny")
    (view,) = picture.views
    assert len(view.lines["track"]) == int(picture.figures["tracks"]) > 1
    assert view.marks["switch"] and not view.lines["joined"]
    assert len({line[1][1] for line in view.lines["track"]}) > 1
    assert picture.render(".svg").count(b"main signal") == 1


def test_an_import_also_gets_a_map_and_names_stay_text(tmp_path):
    stops = ["stop_id,stop_name,stop_lat,stop_lon", "West,</script><i>,0,10", "East,East,0,10.09"]
    imported(tmp_path, plain_line(), feed(tmp_path, stops=stops))
    picture = layout_of(tmp_path / "made")
    west, east = sorted(label.x for label in picture.views[1].labels)
    assert east - west == pytest.approx(10, abs=0.05)
    assert picture.views[1].marks["assumed signal"]
    page = picture.render(".html").decode()
    assert "</script><i>" not in page and "<script src" not in page
    assert "© OpenStreetMap contributors" in page

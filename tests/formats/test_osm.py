import gzip

import osmium
import pytest

from corridor.formats.osm import read_osm
from corridor.model.errors import InputError
from tests.open_data import Map, plain_line


def shape(path):
    read = read_osm(path)
    return [[read.places[node] for node in way.nodes] for way in read.tracks]


def test_every_form_of_a_map_reads_the_same(tmp_path):
    path = plain_line().write(tmp_path)
    clean, lines = shape(path), path.read_text().splitlines()
    assert len(clean[0]) == 5
    with osmium.SimpleWriter(tmp_path / "map.pbf") as writer:
        osmium.apply(path, writer)
    (tmp_path / "packed").write_bytes(gzip.compress(path.read_bytes()))
    (tmp_path / "unsorted").write_text("\n".join([lines[0], *lines[-2:0:-1], lines[-1]]))
    for other in ((tmp_path / "map.pbf").rename(tmp_path / "download"), "packed", "unsorted"):
        assert shape(tmp_path / other) == clean
    assert shape(plain_line().write(tmp_path, sign=-1)) == clean


def test_a_way_ends_where_its_nodes_are_missing(tmp_path):
    path = plain_line().write(tmp_path)
    path.write_text(path.read_text().replace('<node id="3"', '<node id="33"'))
    assert [len(way) for way in shape(path)] == [2, 2]


def test_a_platform_may_be_a_relation(tmp_path):
    path = plain_line().way((0, 3), (200, 3), railway="").write(tmp_path)
    area = (
        '<relation id="7"><member type="way" ref="2" role="outer"/><tag k="railway" v="platform"/>'
    )
    path.write_text(path.read_text().replace("</osm>", f"{area}</relation></osm>"))
    assert [(way.id, way.nodes) for way in read_osm(path).platforms] == [(7, (6, 7))]


def test_bad_files_are_refused_with_place_and_cause(tmp_path):
    path = Map().way((0, 0), (9, 0), railway="tram").write(tmp_path)
    with pytest.raises(InputError, match="only 1 railway=tram"):
        read_osm(path)
    path.write_text(path.read_text().replace("</way>", "</wax>"))
    with pytest.raises(InputError, match=r"map.osm:4: cannot read"):
        read_osm(path)
    path.write_text("{}")
    with pytest.raises(InputError, match="neither PBF nor"):
        read_osm(path)

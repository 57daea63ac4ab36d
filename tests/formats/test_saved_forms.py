"""Files as people save them give the result of the clean ones, or name what is wrong."""

import re

import pytest

from corridor.formats import rttp as rttp_format
from corridor.formats import table, text, xml
from corridor.formats.instance import load
from corridor.formats.table import format_table, parse_table
from corridor.model.errors import InputError
from tests.formats.files import HEAD, RAILML, SECTIONS, STATE, changed, rttp, write

CLEAN = {
    "railml": RAILML,
    "plan": rttp(),
    "sections": SECTIONS,
    "state": STATE,
    "toml": "# Süd\n[signalling]\nsetup_s = 4.5\n",
}


def result(folder, **files):
    instance = load(write(folder, **{**CLEAN, **files}))
    return instance.journeys, instance.orders, instance.settings


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return result(tmp_path_factory.mktemp("clean"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, clean, encoding, line_end):
    saved = {name: one.replace("\n", line_end).encode(encoding) for name, one in CLEAN.items()}
    assert result(tmp_path, **saved) == clean


@pytest.mark.parametrize(
    "save",
    [
        lambda csv: csv.replace(",", ";").replace("399.5", "399,5"),
        lambda csv: csv.replace(",", "\t").replace("399.5", "399,5").encode("utf-16"),
        lambda csv: csv.replace("399.5", '"399,5"'),
        lambda csv: "Export of 10 March,,\n\n" + csv.replace("\n", ",,\n,,,\n"),
        lambda csv: "sep=;\n" + csv.replace(",", " ; "),
        lambda csv: re.sub(r"^.*", lambda head: head[0].upper().replace("_", " "), csv),
        lambda csv: re.sub(r"[^,\n]+", lambda cell: f'"{cell[0]}"', csv),
        lambda csv: "\n".join(",".join(row.split(",")[::-1]) for row in csv.splitlines()),
        lambda csv: csv.replace("2026-03-10 07:00:20.0 MEZ", "03/10/2026 7:00:20 AM"),
    ],
)
def test_tables_from_a_spreadsheet(tmp_path, clean, save):
    assert result(tmp_path, sections=save(SECTIONS), state=save(STATE)) == clean


@pytest.mark.parametrize(
    "save",
    [
        lambda doc: "\n  " + doc,
        lambda doc: re.sub(r"<(/?)(\w+)", lambda tag: f"<{tag[1]}{tag[2].upper()}", doc),
        lambda doc: (
            re.sub(r"<(/?)(\w+)", r"<\1r:\2", doc)
            .replace("<r:railml", '<r:railml xmlns:r="x"')
            .replace("<r:rTTP>", '<r:rTTP xmlns:r="x">')
        ),
        lambda doc: re.sub(r'(pos|ID|Ref)="([^"]*)"', r'\1=" \2 "', doc),
        lambda doc: doc.replace('"true"', '"True"').replace('"up"', '"Up"'),
        lambda doc: doc.replace('slope="4.5"', 'slope="4,5"'),
        lambda doc: doc.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
    ],
)
def test_xml_from_other_tools(tmp_path, clean, save):
    assert result(tmp_path, railml=save(RAILML), plan=save(rttp())) == clean


def test_letter_case_of_file_names_and_settings(tmp_path, clean):
    write(tmp_path, **{**CLEAN, "toml": "[Signalling]\nSETUP_S = 4.5"})
    for path in list(tmp_path.iterdir()):
        path.rename(path.with_name(path.name.upper()))
    instance = load(tmp_path)
    assert (instance.journeys, instance.orders, instance.settings) == clean


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("state", HEAD.replace(",", ";") + "R1;07:00;line;1.120;0", "csv:2: .*thousands or dec"),
        ("state", HEAD + "R1,07:00,line,399,5,0", "csv:2: the row has 6 cells"),
        ("state", HEAD + "R1,07:00,line,400,-3", "csv:2: .*-3 km/h"),
        ("state", STATE + "R1,07:00,line,400,0", "csv:3: .*second row"),
        ("state", "train,time,track,speed_kmh\n", "csv:1: no column is named position_m"),
        ("state", HEAD + "R1,0.2917,line,400,0", "csv:2: .*plan has dates"),
        ("sections", b"PK\x03\x04", "workbook"),
        ("toml", "[signalling]\nsetup = 3", "toml:2: .*Did you mean setup_s"),
        ("toml", "\nbuffer_s = 3", r"toml:2: .*belongs under \[signalling\]"),
        ("toml", "[signalling]\n\nsetup_s = -1", "toml:3: signalling.setup_s is -1. It should"),
        ("toml", "[signalling]\nsetup_s = 4,5", "toml:2: .*decimal point"),
        ("toml", "[signalling]\nsetup_s = true", "toml:2: .*number"),
        ("toml", "[formations.regional]\nmass_t = 0", "toml:2: formations.regional.mass_t"),
        ("toml", '[time]\nzone = "Europe/Olso"', "Did you mean Europe/Oslo"),
        ("toml", "a = " + "[" * 5000, "nested too deeply"),
        ("plan", "<rTTP>\n<a>\n</rTTP>", "xml:3: not well-formed"),
        ("plan", "<rTTP>" + "<a>" * 5000, "nested more than 256"),
        ("plan", " ", "empty"),
        ("plan", RAILML, "not <rTTP>"),
        ("plan", "", "no rttp.xml.*corridor plan"),
        ("railml", "", "no railML file"),
        ("railml", changed('pos="2500"', 'pos="2,500"'), "xml:10: .*not a number"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_named(tmp_path, name, content, words):
    with pytest.raises(InputError, match=words):
        result(tmp_path, **{name: content})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_refused_and_a_doctype_is_not_followed(tmp_path, clean, encoding):
    (tmp_path / "names.dtd").write_text("not a DTD <<<")
    beside = (tmp_path / "names.dtd").as_uri()
    for entity in (f'SYSTEM "{beside}"', '"aaaa"'):
        plan = f"<!DOCTYPE rTTP [<!ENTITY a {entity}>]>" + rttp().replace("R1", "&a;")
        with pytest.raises(InputError, match="declares entities"):
            result(tmp_path, plan=plan.encode(encoding))
    plan = f'<!DOCTYPE rTTP SYSTEM "{beside}">' + rttp()
    assert result(tmp_path, plan=plan.encode(encoding)) == clean


@pytest.mark.parametrize(
    ("module", "limit", "words"),
    [
        (xml, "MAX_ELEMENTS", "elements"),
        (table, "MAX_ROWS", "rows"),
        (rttp_format, "MAX_TRAINS", "trains"),
    ],
)
def test_limits_on_counts(tmp_path, monkeypatch, module, limit, words):
    monkeypatch.setattr(module, limit, 0)
    with pytest.raises(InputError, match=f"more than 0 {words}"):
        result(tmp_path)


def test_a_file_over_the_size_limit_is_refused_unread(tmp_path):
    with (write(tmp_path) / "rttp.xml").open("ab") as file:
        file.truncate(text.MAX_BYTES + 1)
    with pytest.raises(InputError, match="over the limit of 512 MiB"):
        load(tmp_path)


@pytest.mark.parametrize("name", ["=1+1", "'=1", "-x", "@a", 'a,"b"', "-1.5", "a;b"])
def test_names_survive_a_table_and_are_no_formulas(name):
    written = format_table(["train", "n"], [[name, 1]])
    assert parse_table(written, "t.csv", ["train", "n"])[0].text("train") == name
    assert not re.match(r"[=+@]|-\D", written.splitlines()[1])

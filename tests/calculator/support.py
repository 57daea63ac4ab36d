"""Synthetic files for `corridor run`, and the command itself in this process."""

import contextlib
import io
import json

import typer
import yaml

from corridor.cli.commands.run import register

_APP = typer.Typer(add_completion=False)
register(_APP)
_COMMAND = typer.main.get_command(_APP)


def screen(track, train, *options):
    """What `corridor run` prints. Corridor's errors are raised."""
    arguments = ["--track", track, "--train", train, *options]
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        _COMMAND.main([str(argument) for argument in arguments], standalone_mode=False)
    return printed.getvalue()


def run(track, train, *options):
    return json.loads(screen(track, train, *options, "--json"))


def write(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def track_file(folder, stops=(0, 10_000), limits=((0, 120),), gradients=((0, 0),), **more):
    """A TTOBench track, in m, km/h and ‰."""
    content = {
        "stops": {"unit": "m", "values": stops},
        "speed limits": {"units": {"position": "m", "velocity": "km/h"}, "values": limits},
        "gradients": {"units": {"position": "m", "slope": "permil"}, "values": gradients},
        **more,
    }
    return write(folder, "line.json", json.dumps(content, indent=1))


TRAIN = {
    "mass": (200, "t"),
    "rho": (0, "%"),
    "max speed": (160, "km/h"),
    "max traction force": (200, "kN"),
    "max traction power": (2400, "kW"),
    "max deceleration": (0.5, "m/s^2"),
    "rolling resistance r0": (2.5, "kN"),
    "rolling resistance r1": (40, "N/(m/s)"),
    "rolling resistance r2": (6, "N/(m/s)^2"),
}
FRICTIONLESS = {key: (0, unit) for key, (_, unit) in TRAIN.items() if "resistance" in key}


def train_file(folder, changes=None):
    """A TTOBench train; a change to None leaves an entry out."""
    entries = {key: entry for key, entry in (TRAIN | (changes or {})).items() if entry}
    content = {key: {"unit": unit, "value": value} for key, (value, unit) in entries.items()}
    return write(folder, "train.json", json.dumps({"metadata": {"id": "T1"}, **content}, indent=1))


LOCOMOTIVE = {
    "id": "loco",
    "vehicle_type": "traction unit",
    "length": 20,
    "mass": 80,
    "speed_limit": 120,
    "a_braking": -0.5,
    "base_resistance": 2.5,
    "air_resistance": 6,
    "tractive_effort": [[0, 300e3], [40, 260e3], [120, 100e3]],
}
WAGON = {"id": "wagon", "vehicle_type": "freight", "length": 20, "mass": 20, "base_resistance": 1.5}


def stock_file(folder, wagons=19, locomotive=LOCOMOTIVE):
    """A railtoolkit train, 400 m long by default."""
    content = {
        "trains": [{"id": "G1", "formation": ["loco", *["wagon"] * wagons]}],
        "vehicles": [locomotive, WAGON],
    }
    return write(folder, "stock.yaml", yaml.safe_dump(content))


def railml_file(folder, neutral=None):
    """5 km at 100 km/h with a 60 km/h loop from 2 km to 3 km, a tunnel, a halt and a formation."""
    isolation = "".join(
        f'<electrificationChange id="e{at}" pos="{at}" isolatedSection="{flag}"/>'
        for at, flag in zip(neutral or (), ("true", "false"), strict=False)
    )
    return write(folder, "line.xml", _RAILML.format(isolation=isolation))


_RAILML = """<railml version="2.4"><infrastructure id="i"><tracks>
<track id="main"><trackTopology>
  <trackBegin id="mb" pos="0"><bufferStop id="west"/></trackBegin>
  <trackEnd id="me" pos="5000"><bufferStop id="east"/></trackEnd>
  <connections>
    <switch id="w1" pos="2000"><connection id="c1" ref="c2" orientation="outgoing"/></switch>
    <switch id="w2" pos="3000"><connection id="c3" ref="c4" orientation="incoming"/></switch>
  </connections></trackTopology>
  <trackElements>
    <speedChanges>
      <speedChange id="s1" pos="0" dir="up" vMax="100"/>
      <speedChange id="s2" pos="5000" dir="down" vMax="100"/>
    </speedChanges>
    <gradientChanges><gradientChange id="g1" pos="0" slope="4"/></gradientChanges>
    <tunnels><tunnel id="t" pos="2500" length="1000"/></tunnels>
    <electrificationChanges>{isolation}</electrificationChanges>
  </trackElements>
  <ocsElements><stopPosts>
    <stopPost id="p" pos="4000" dir="up" ocpRef="o"/></stopPosts></ocsElements>
</track>
<track id="loop"><trackTopology>
  <trackBegin id="lb" pos="0"><connection id="c2" ref="c1"/></trackBegin>
  <trackEnd id="le" pos="1010"><connection id="c4" ref="c3"/></trackEnd></trackTopology>
  <trackElements>
    <speedChanges><speedChange id="s3" pos="0" dir="up" vMax="60"/></speedChanges>
  </trackElements>
</track></tracks>
<operationControlPoints><ocp id="o" name="Halt"/></operationControlPoints></infrastructure>
<rollingstock id="r"><vehicles><vehicle id="v" length="100" speed="140" bruttoWeight="200">
  <engine><propulsion id="pr" power="2400000" maxTractEffort="200000"/></engine>
</vehicle></vehicles>
<formations><formation id="unit">
  <trainOrder><vehicleRef orderNumber="1" vehicleRef="v"/></trainOrder>
  <trainBrakes meanDeceleration="0.5"/></formation></formations></rollingstock></railml>
"""

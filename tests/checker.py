"""Running the independent checker, also on instances that have no facts.json."""

import json
import subprocess
import sys

import numpy as np


def check(shared, instance_folder, out, *flags):
    """The checker's faults and figures."""
    command = [sys.executable, shared / "tools" / "check_solution.py", instance_folder, out, *flags]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert not done.stderr, done.stderr
    *faults, figures = done.stdout.splitlines()
    return faults, json.loads(figures)


def check_result(shared, instance, result, folder, flag="--corners"):
    """The faults in a result for an instance with plain physics, whose trains end at rest."""
    result.write(folder)
    facts = {
        "margin": instance.settings.signalling.margin,
        "order": instance.orders,
        "trains": {name: _facts(journey) for name, journey in instance.journeys.items()},
    }
    (folder / "facts.json").write_text(json.dumps(facts))
    return check(shared, folder, folder, flag)[0]


def _facts(journey):
    train, speeds = journey.train, np.arange(0.01, 60, 0.25)
    effort = np.minimum(
        np.interp(speeds, *np.transpose(train.effort.table)), train.effort.power / speeds
    )
    return {
        "length": train.length,
        "mass": train.mass,
        "rotation": train.rotation_factor,
        "decel": train.deceleration,
        "top_speed": train.top_speed,
        "davis": train.davis,
        "effort": np.column_stack([speeds, effort]).tolist(),
        "limits": journey.line.limits,
        "gradients": [(at, 1000 * slope) for at, slope in journey.line.gradients or [(0, 0)]],
        "signals": [signal.position for signal in journey.signals],
        "sections": {s.section: (s.entry, s.exit) for s in journey.sections},
        "stops": [vars(stop) for stop in journey.stops],
        "start_time": journey.start_time,
    }

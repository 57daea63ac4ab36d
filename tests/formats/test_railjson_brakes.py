"""Reading the ETCS data of a RailJSON vehicle."""

import json

import pytest

from corridor.formats.railjson.brakes import read_etcs_brakes
from corridor.model.errors import InputError


def vehicle(folder, **changes):
    tables = "gamma_emergency gamma_service gamma_normal_service k_dry k_wet k_n_pos k_n_neg"
    data = {key: {"boundaries": [], "values": [0.8]} for key in tables.split()}
    data |= {"t_traction_cut_off": 1, "t_be": 2, "t_bs1": 3, "t_bs2": 4} | changes
    path = folder / "synthetic.json"
    path.write_text(json.dumps({"etcs_brake_params": data}))
    return path


def test_boundaries_lie_between_the_values(tmp_path):
    path = vehicle(tmp_path, gamma_service={"boundaries": [10, 20], "values": [0.7, 0.9, 0.6]})
    brakes = read_etcs_brakes(path)
    assert brakes.service == ((0.0, 0.7), (10.0, 0.9), (20.0, 0.6))
    assert (brakes.emergency_build_up, brakes.service_build_up) == (2, 3)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"k_dry": {"boundaries": [10], "values": [0.7]}}, "1 boundaries and 1 values"),
        ({"k_dry": {"boundaries": [10, 5], "values": [1, 1, 1]}}, "do not rise"),
        ({"k_wet": {"boundaries": [], "values": [1.5]}}, "k_wet of 1.5"),
        ({"t_be": None}, "has no 't_be'"),
    ],
)
def test_bad_data_are_refused_with_their_cause(tmp_path, changes, cause):
    with pytest.raises(InputError, match=cause):
        read_etcs_brakes(vehicle(tmp_path, **changes))

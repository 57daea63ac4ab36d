"""Advice, and what following it costs, as the objects that `corridor advise --json` prints."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from corridor.advice.following import Followed
from corridor.advice.terms import Advice, Emergency, Instruction, Miss, State


def advice_object(train: str, advice: Advice) -> dict[str, Any]:
    return {
        "train": train,
        "state": _state(advice.state),
        "action": advice.instructions[0].action.value if advice.instructions else None,
        "instructions": [_instruction(one) for one in advice.instructions],
        "left_envelope": advice.left_envelope and _miss(advice.left_envelope),
        "emergency": advice.emergency and _emergency(advice.emergency),
        "notes": list(advice.notes),
    }


def following_object(followed: Mapping[str, Followed]) -> dict[str, Any]:
    advised = sum(one.advised.energy_kwh for one in followed.values())
    ideal = sum(one.ideal.energy_kwh for one in followed.values())
    return {
        "energy_kwh": round(advised, 3),
        "stepless_energy_kwh": round(ideal, 3),
        "lateness_s": round(sum(one.advised.lateness_s for one in followed.values()), 2),
        "stepless_lateness_s": round(sum(one.ideal.lateness_s for one in followed.values()), 2),
        "inside_windows": not any(one.missed for one in followed.values()),
        "trains": {
            name: {
                "energy_kwh": round(one.advised.energy_kwh, 3),
                "stepless_energy_kwh": round(one.ideal.energy_kwh, 3),
                "lateness_s": round(one.advised.lateness_s, 2),
                "changes": one.changes,
                "windows": len(one.windows),
                "missed_windows": [_miss(miss) for miss in one.missed],
                "notes": list(one.notes),
            }
            for name, one in followed.items()
        },
    }


def _state(state: State) -> dict[str, float]:
    return {
        "position_m": round(state.position, 2),
        "speed_ms": round(state.speed, 4),
        "time_s": round(state.time, 2),
    }


def _instruction(one: Instruction) -> dict[str, Any]:
    return {
        "action": one.action.value,
        "speed_ms": round(one.speed, 4),
        "start": _state(one.start),
        "end": _state(one.end),
    }


def _miss(miss: Miss) -> dict[str, Any]:
    return {
        "position_m": round(miss.window.position, 2),
        "late_s": round(miss.seconds, 2),
        "too_fast_ms": round(miss.speed, 4),
        "message": str(miss),
    }


def _emergency(emergency: Emergency) -> dict[str, Any]:
    return {
        "target": emergency.target,
        "position_m": round(emergency.position, 2),
        "allowed_speed_ms": round(emergency.allowed_speed, 4),
        "service_speed_ms": round(emergency.service_speed, 4),
        "emergency_speed_ms": round(emergency.emergency_speed, 4),
        "holds": emergency.holds,
        "message": str(emergency),
    }

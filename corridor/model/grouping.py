"""Groups of things that are joined to each other, directly or through others."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from typing import TypeVar

Member = TypeVar("Member", bound=Hashable)


def connected(
    members: Iterable[Member], pairs: Iterable[tuple[Member, Member]], largest: float = math.inf
) -> list[list[Member]]:
    """The members, in their order, in groups. Each pair in turn joins its two groups, unless they
    would then have more than `largest` members.

    >>> connected("abcde", ["ad", "db", "bc"], largest=3)
    [['a', 'b', 'd'], ['c'], ['e']]
    """
    group = {member: [member] for member in members}
    for one, other in pairs:
        small, large = sorted((group[one], group[other]), key=len)
        if small is not large and len(small) + len(large) <= largest:
            large += small
            group.update(dict.fromkeys(small, large))
    found: dict[int, list[Member]] = {}
    for member, own in group.items():
        found.setdefault(id(own), []).append(member)
    return list(found.values())

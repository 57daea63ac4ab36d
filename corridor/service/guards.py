"""What a request must meet before the planner sees it."""

from __future__ import annotations

import hmac
import ipaddress
from collections.abc import Callable, Collection

from fastapi import HTTPException, Request
from fastapi.security.utils import get_authorization_scheme_param


def is_loopback(host: str) -> bool:
    try:
        return host.lower() == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def access_guard(token: str | None) -> Callable[[Request], None]:
    """Without a token, only requests addressed to loopback pass: a web page whose name has been
    pointed at this machine must not get through to the planner."""

    def check(request: Request) -> None:
        scheme, given = get_authorization_scheme_param(request.headers.get("Authorization"))
        if token is None:
            if not is_loopback(request.url.hostname or ""):
                raise HTTPException(403, "address this service as localhost, or give it a token")
        elif scheme.lower() != "bearer" or not hmac.compare_digest(given.encode(), token.encode()):
            raise HTTPException(
                401,
                "send the token as `Authorization: Bearer TOKEN`",
                {"WWW-Authenticate": "Bearer"},
            )

    return check


def media_type(request: Request, accepted: Collection[str]) -> str:
    """None of the types that a form on a foreign web page can post is ever accepted."""
    given = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if given not in accepted:
        raise HTTPException(415, f"send the Content-Type {' or '.join(accepted)}")
    return given


async def limited_body(request: Request, limit: int) -> bytes:
    too_large = HTTPException(413, f"the body is over the limit of {limit:,} bytes")
    declared = request.headers.get("content-length", "")
    if declared.isdigit() and int(declared) > limit:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise too_large
    return bytes(body)

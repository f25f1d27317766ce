"""The API's failures, each sent as {"error": {"code", "message"}} in the language asked for."""

import json
from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.translation import gettext as _
from ninja import Field, Schema
from ninja.responses import NinjaJSONEncoder

from grader.web.middleware import Handler

JSON = "application/json"
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": "60"}}


class Fault(Schema):
    code: str = Field(description="For programs. It never changes.")
    message: str = Field(description="For people, in the language of Accept-Language.")
    fields: dict[str, str] = Field({}, description="What is wrong with single answers or parameters.")


class Error(Schema):
    error: Fault


class ApiError(Exception):
    def __init__(self, status: int, code: str, message: str, fields: Mapping[str, str] | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.fault = {"code": code, "message": message, **({"fields": dict(fields)} if fields else {})}
        self.headers = _HEADERS.get(status, {})

    def response(self) -> HttpResponse:
        body = encode({"error": self.fault})
        return HttpResponse(body, status=self.status, content_type=JSON, headers=self.headers)


def encode(data: Any) -> bytes:
    """The data as JSON. Russian stays readable, and half of a surrogate pair becomes its escape."""
    return json.dumps(data, cls=NinjaJSONEncoder, ensure_ascii=False).encode(errors="backslashreplace")


def error_of(status: int) -> ApiError:
    """The error for a status that needs no further explanation."""
    known = {
        401: ("invalid-token", _("Send a valid token in the header “Authorization: Bearer TOKEN”.")),
        403: ("forbidden", _("Only the course's instructor may do this.")),
        404: ("not-found", _("There is nothing at this address, or it belongs to someone else.")),
        405: ("method-not-allowed", _("This address does not take this method.")),
        413: ("too-large", _("The request is too large.")),
        429: ("too-many-requests", _("Too many requests. Wait a little and send it again.")),
    }
    other = ("bad-request", _("The request is malformed or too large. Check its headers and its body."))
    if status >= 500:
        other = ("server-error", _("Something went wrong on the server. Send the request again in a minute."))
    return ApiError(status, *known.get(status, other))


def invalid_request(fields: Mapping[str, str]) -> ApiError:
    causes = " ".join(f"{name}: {cause}" for name, cause in fields.items())
    return ApiError(
        422, "invalid-request", _("The request is not valid. %(causes)s") % {"causes": causes}, fields
    )


def cause_of(fault: Mapping[str, Any]) -> str:
    """A validation fault in the reader's language, since pydantic's own messages are English only."""
    kind, limits = fault["type"], dict(fault.get("ctx", {}))
    if kind == "missing":
        return _("This must be given.")
    if kind == "extra_forbidden":
        return _("There is no such field.")
    if kind == "string_type":
        return _("Send a string, in quotes.")
    if kind == "literal_error":
        return _("Choose one of: %(values)s.") % {"values": limits["expected"].replace(" or ", ", ")}
    if kind.startswith(("datetime_", "timezone_")):
        return _("Give a time with its offset, such as 2027-03-01T23:59:00+03:00.")
    if "ge" in limits:
        return _("The least allowed is %(ge)s.") % limits
    if "le" in limits:
        return _("The most allowed is %(le)s.") % limits
    if "max_length" in limits:
        return _("The greatest length allowed is %(max_length)s.") % limits
    return _("The value has the wrong type or form. See /api/v1/docs.")


def errors_as_json(get_response: Handler) -> Handler:
    """Middleware that turns the error pages under /api/ into JSON, for what fails before or after a route."""

    def reshape(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if not request.path_info.startswith("/api/"):
            return response
        response.headers.setdefault("Cache-Control", "no-store")
        if response.status_code >= 400 and response.get("Content-Type") != JSON:
            with translation.override(translation.get_language_from_request(request)):
                response.content = error_of(response.status_code).response().content
            response["Content-Type"], response["Content-Length"] = JSON, len(response.content)
        return response

    return reshape

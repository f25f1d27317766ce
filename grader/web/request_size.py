"""Middleware that refuses a request by its declared length, before any of it is read."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import translation

from grader.web import errors
from grader.web.middleware import Handler


def limit_request_size(get_response: Handler) -> Handler:
    def refuse_large(request: HttpRequest) -> HttpResponse:
        declared, limit = request.META.get("CONTENT_LENGTH", ""), _limit_for(request)
        # Django reads no more than is declared, and nothing if that is not a number.
        try:
            is_large = int(declared) > limit
        except ValueError:
            is_large = False
        if not is_large:
            return get_response(request)
        with translation.override(translation.get_language_from_request(request)):
            return errors.too_large(limit)

    return refuse_large


def _limit_for(request: HttpRequest) -> int:
    takes_files = request.path_info.startswith(("/admin/", "/api/v1/courses/"))
    is_upload = request.content_type == "multipart/form-data" and takes_files
    return int(settings.MAX_UPLOAD_REQUEST_BYTES if is_upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE or 0)

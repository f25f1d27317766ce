"""Version 1 of the API: its routers, its renderer and its handlers of errors."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language
from ninja import NinjaAPI, Swagger
from ninja.errors import HttpError, ValidationError
from ninja.operation import Operation
from ninja.renderers import JSONRenderer

from grader.api.access import BearerToken
from grader.api.errors import ApiError, cause_of, encode, error_of, invalid_request
from grader.api.routes import assignments, courses, exams, gradebook, problems, results, rosters, variants
from grader.web.errors import UnstorableText
from problems.errors import ProblemError

DESCRIPTION = """
Make a token on the [API tokens](/tokens/) page, and paste it under **Authorize**.
It may do what its owner may do on the site.

`Accept-Language: ru` or `en` chooses the language of texts and errors. The default is Russian.
"""


class _Api(NinjaAPI):
    def get_openapi_operation_id(self, operation: Operation) -> str:
        """The view's bare name.

        Generated clients name their methods by it, so it must survive a move of the code.
        """
        return operation.view_func.__name__


class _Renderer(JSONRenderer):
    def render(self, request: HttpRequest, data: Any, *, response_status: int) -> bytes:
        return encode(data)


api = _Api(
    title="Zadachnik API",
    version="1",
    description=DESCRIPTION,
    urls_namespace="api-v1",
    auth=BearerToken(),
    renderer=_Renderer(),
    # The validator is another site's.
    docs=Swagger(settings={"validatorUrl": None, "defaultModelsExpandDepth": 0}),
)
for area in (courses, rosters, problems, assignments, variants, results, gradebook, exams):
    api.add_router("", area.router)


@api.exception_handler(ApiError)
def _refused(request: HttpRequest, error: ApiError) -> HttpResponse:
    return error.response()


@api.exception_handler(HttpError)
def _failed(request: HttpRequest, error: HttpError) -> HttpResponse:
    return error_of(error.status_code).response()


@api.exception_handler(ProblemError)
def _faulty(request: HttpRequest, error: ProblemError) -> HttpResponse:
    return ApiError(422, error.code, error.text(get_language())).response()


@api.exception_handler(UnstorableText)
def _unstorable(request: HttpRequest, error: UnstorableText) -> HttpResponse:
    return ApiError(422, "invalid-request", str(error)).response()


@api.exception_handler(ValidationError)
def _invalid(request: HttpRequest, error: ValidationError) -> HttpResponse:
    return invalid_request({str(fault["loc"][-1]): cause_of(fault) for fault in error.errors}).response()

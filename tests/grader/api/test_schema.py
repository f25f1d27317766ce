"""Schemathesis against the API's own schema, on the WSGI application in this process."""

import pytest
import schemathesis
from django.core.wsgi import get_wsgi_application
from hypothesis import HealthCheck, Phase, given, seed, settings
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from grader.api.tokens import make_token
from grader.courses.membership import appoint

EXAMPLES = 15
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]


@pytest.mark.parametrize("mode", GenerationMode)
def test_every_reply_keeps_to_the_schema(transactional_db, course, variant, ids, mode):
    # Both a student and an instructor, so that every route gets past its permissions.
    user = appoint(course, variant.student.user).user
    headers = {"Authorization": f"Bearer {make_token(user, 'schema')}", "Host": "localhost"}
    application = get_wsgi_application()
    schema = schemathesis.openapi.from_wsgi("/api/v1/openapi.json", application, headers=headers)
    schema.validate()
    operations = [found.ok() for found in schema.get_all_operations()]
    reached = set()
    for operation in operations:
        rows = {parameter.name: ids[parameter.name] for parameter in operation.path_parameters}
        has_input = operation.query or operation.body
        if has_input or mode == GenerationMode.POSITIVE:
            statuses = try_out(operation.as_strategy(generation_mode=mode, path_parameters=rows), headers)
            assert statuses - {401, 403, 404}, operation.label
            reached |= statuses
        if rows:
            assert 404 in try_out(operation.as_strategy(generation_mode=mode), headers, examples=4)
    assert reached >= ({200, 202} if mode == GenerationMode.POSITIVE else {422})


def try_out(cases, headers, examples=EXAMPLES):
    statuses = set()

    @seed(2026)
    @settings(
        max_examples=examples,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(cases)
    def call(case):
        statuses.add(case.call_and_validate(headers=headers, checks=CHECKS).status_code)

    call()
    return statuses

"""Vetting reports by the text of their problem, remembered so that one save vets only once."""

import json
import re
import threading
from collections import OrderedDict

import problems
from problems.errors import ProblemError
from problems.i18n.language import Message, Text
from problems.vetting import Finding, Report, vet
from problems.vetting.findings import Place

_REMEMBERED = 64

_reports: OrderedDict[str, Report] = OrderedDict()
_lock = threading.Lock()


def with_plain_line_ends(definition: str) -> str:
    """The text with LF for CR LF.

    Browsers send a text area's lines with CR LF, which would make every save look like an edit.
    """
    return re.sub("\r\n?", "\n", definition)


def vetting_of(definition: str, seconds: float | None = None) -> Report:
    """The report on a problem's text.

    A file that cannot be read has that as its one error. Raises OutOfTime after so many `seconds`.
    """
    if report := remembered_report(definition):
        return report
    try:
        report = vet(problems.loads(with_plain_line_ends(definition)), seconds=seconds)
    except ProblemError as error:
        report = Report((Finding(error),))
    remember_report(definition, report)
    return report


def remembered_report(definition: str) -> Report | None:
    text = with_plain_line_ends(definition)
    with _lock:
        if text in _reports:
            _reports.move_to_end(text)
        return _reports.get(text)


def remember_report(definition: str, report: Report) -> None:
    with _lock:
        _reports[with_plain_line_ends(definition)] = report
        if len(_reports) > _REMEMBERED:
            _reports.popitem(last=False)


def report_to_json(report: Report) -> str:
    """The report as JSON, with each cause in both languages."""
    findings = [
        [each.fault.cause.in_all_languages().to_json(), each.fault.code, each.fault.line, vars(each.place)]
        for each in report.findings
    ]
    return json.dumps(vars(report) | {"findings": findings})


def report_from_json(stored: str) -> Report:
    fields = json.loads(stored)
    fields["findings"] = tuple(
        Finding(
            ProblemError(Message("{cause}", cause=Text.from_json(cause)), code, line=line), Place(**place)
        )
        for cause, code, line, place in fields["findings"]
    )
    return Report(**fields)

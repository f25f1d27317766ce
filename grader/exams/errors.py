"""The codes of the errors that composing and approving tickets raise."""

from problems.errors import ProblemError
from problems.i18n.language import Message

CANNOT_APPROVE = "cannot-approve"
CANNOT_COMPOSE = "cannot-compose"
KNOWN_PROBLEM = "known-problem"
NO_SUCH_EXAM = "no-such-exam"


def cannot_approve(cause: Message) -> ProblemError:
    return ProblemError(cause, CANNOT_APPROVE)


def cannot_compose(cause: Message) -> ProblemError:
    return ProblemError(cause, CANNOT_COMPOSE)

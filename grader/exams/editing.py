"""Changes single tickets of a set that is not yet approved. The functions that write raise ProblemError."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass

from django.db import transaction
from django.db.models import Prefetch, QuerySet

from grader.exams.clashes import clashes
from grader.exams.composer.arranging import with_candidate
from grader.exams.composer.candidates import Candidate, Selection, contents, is_varied
from grader.exams.composer.swaps import possible_swaps, redrawn_selection
from grader.exams.composing import lock_unapproved
from grader.exams.errors import cannot_compose
from grader.exams.models import Exam, Question, Ticket, TicketItem
from grader.exams.models.ticket import new_token
from grader.exams.pools import Stock, held, question_copy
from problems.errors import ProblemError
from problems.i18n.language import Message

# Enough that one of them is of a problem that the ticket does not already hold in another part.
_VARIANTS_TO_CHOOSE_FROM = 12
# This is done in a web request, and each variant takes a key and a figure.
MOST_REPLACED_AT_ONCE = 40


@dataclass(frozen=True)
class Offer:
    """A question that could be swapped in.

    If there is a `partner`, that ticket takes the old one in exchange.
    """

    question: Question
    partner: Ticket | None


def with_items(exam: Exam) -> QuerySet[Ticket]:
    items = TicketItem.objects.defer("printed", "key").prefetch_related("revision", "question", "slot")
    return exam.tickets.prefetch_related(Prefetch("items", items))


def selection_of(ticket: Ticket) -> Selection:
    return tuple(map(held, ticket.items.all()))


def offers(item: TicketItem) -> list[Offer]:
    """The questions that could stand in the item's place with every rule of the set kept."""
    if item.revision_id or item.slot is None:
        return []
    tickets, stock = list(with_items(item.ticket.exam)), Stock(item.ticket.exam, 0)
    selections, pool = list(map(selection_of, tickets)), stock.questions(item.slot)
    return [
        Offer(stock.question(swap.candidate), None if swap.partner is None else tickets[swap.partner])
        for swap in possible_swaps(selections, tickets.index(item.ticket), item.position - 1, pool)
    ]


@transaction.atomic
def swap_question(item: TicketItem, question_id: int) -> Offer:
    lock_unapproved(item.ticket.exam)
    current = TicketItem.objects.filter(pk=item.pk).first()
    offered = offers(current) if current else []
    offer = next((each for each in offered if each.question.pk == question_id), None)
    if current is None or offer is None:
        raise cannot_compose(Message("That question would break the rules of the set. Choose another."))
    if offer.partner:
        old = {name: getattr(current, name) for name in question_copy(offer.question)}
        _replace(offer.partner, item.position, old)
    _replace(item.ticket, item.position, question_copy(offer.question))
    return offer


def redraw(ticket: Ticket, seed: int | None = None) -> list[int]:
    """Redraws this ticket and no other. Returns the places that had to stay as they were."""
    seed = secrets.randbits(48) if seed is None else seed
    with transaction.atomic():
        exam = lock_unapproved(ticket.exam)
    tickets = list(with_items(exam))
    if ticket not in tickets:
        raise _composed_anew()
    index, selections = tickets.index(ticket), list(map(selection_of, tickets))
    stock = Stock(exam, seed, taken=frozenset().union(*map(contents, selections)))
    pools = [_choices(stock, item) for item in tickets[index].items.all()]
    pairs = enumerate(
        zip(selections[index], redrawn_selection(selections, index, pools, seed), strict=True), 1
    )
    changes = {
        (ticket, place): stock.copy(new) for place, (old, new) in pairs if new.identity != old.identity
    }
    if not changes:
        cause = Message(
            "Nothing is to spare for this ticket. Swap a question with another ticket, or add to the bank."
        )
        raise cannot_compose(cause)
    _save(exam, tickets, changes)
    return [place for place in range(1, len(pools) + 1) if (ticket, place) not in changes]


def replace_known(exam: Exam, seed: int | None = None) -> tuple[int, int]:
    """Replaces the problems that students know from homework, up to MOST_REPLACED_AT_ONCE, and nothing else.

    Returns how many were replaced, and for how many nothing unknown was found.
    """
    with transaction.atomic():
        exam = lock_unapproved(exam)
    tickets = list(with_items(exam))
    selections = {ticket: list(selection_of(ticket)) for ticket in tickets}
    taken = set().union(*map(contents, selections.values()))
    stock = Stock(exam, secrets.randbits(48) if seed is None else seed, taken=taken)
    changes: dict[tuple[Ticket, int], dict[str, object]] = {}
    spare: dict[int | None, list[Candidate]] = {}
    clashing, left = [item for item in clashes(exam) if item.ticket in selections], 0
    for item in clashing:
        if len(changes) == MOST_REPLACED_AT_ONCE:
            break
        if item.slot_id not in spare:
            spare[item.slot_id] = _choices(stock, item, min(len(clashing), MOST_REPLACED_AT_ONCE))
        selection, place = selections[item.ticket], item.position - 1
        fitting = (
            each for each in spare[item.slot_id] if is_varied(with_candidate(tuple(selection), place, each))
        )
        if new := next((each for each in fitting if each.identity not in taken), None):
            selection[place] = new
            taken.add(new.identity)
            changes[item.ticket, item.position] = stock.copy(new)
        else:
            left += 1
    _save(exam, tickets, changes)
    return len(changes), left


def _choices(stock: Stock, item: TicketItem, count: int = _VARIANTS_TO_CHOOSE_FROM) -> list[Candidate]:
    """The candidates for an item's place: none if its part has been removed, or has changed its kind."""
    if item.slot is None or item.slot.problems.exists() != bool(item.revision_id):
        return []
    return stock.pool(item.slot, count, unknown_only=True)


@transaction.atomic
def _save(exam: Exam, read: list[Ticket], changes: Mapping[tuple[Ticket, int], dict[str, object]]) -> None:
    """Saves the changes if the set is still the one that was read.

    Variants are solved outside the transaction.
    """
    tokens = lock_unapproved(exam).tickets.values_list("token", flat=True)
    if set(tokens) != {ticket.token for ticket in read}:
        raise _composed_anew()
    for (ticket, position), fields in changes.items():
        _replace(ticket, position, fields)


def _composed_anew() -> ProblemError:
    return cannot_compose(Message("The tickets have been composed anew. Look at them again."))


def _replace(ticket: Ticket, position: int, fields: dict[str, object]) -> None:
    TicketItem.objects.filter(ticket=ticket, position=position).update(**fields)
    Ticket.objects.filter(pk=ticket.pk).update(token=new_token())

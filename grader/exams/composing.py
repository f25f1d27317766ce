"""Fills an exam's tickets: no two alike, no topic twice in one, and the least used questions first."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from random import Random

from django.db import transaction

from grader.exams.errors import cannot_compose
from grader.exams.models import Exam, Ticket, TicketItem
from grader.exams.pools import Candidate, pool
from problems.language import Message

Hand = tuple[Candidate, ...]

# Bounds the search for one ticket when the bank has run out.
_MAX_STEPS = 100_000


def compose(exam: Exam, seed: int | None = None) -> None:
    """Replaces the exam's tickets. On ProblemError the old ones stay."""
    random = Random(seed)
    pools = [pool(slot, exam.ticket_count, random) for slot in exam.slots.all()]
    if not pools:
        raise cannot_compose(Message("Say what a ticket holds: add its parts to the exam."))
    _save(exam, deal(pools, exam.ticket_count, random))


def deal(pools: Sequence[Sequence[Candidate]], count: int, random: Random) -> list[Hand]:
    hands: dict[frozenset[Hashable], Hand] = {}
    uses: Counter[Hashable] = Counter()
    while len(hands) < count:
        ranked = [
            sorted(options, key=lambda item: (uses[item.identity], random.random())) for options in pools
        ]
        fresh = (hand for hand in _hands(ranked, (), iter(range(_MAX_STEPS))) if _contents(hand) not in hands)
        hand = next(fresh, None)
        if hand is None:
            raise cannot_compose(_shortage(len(hands), count))
        hands[_contents(hand)] = hand
        uses.update(_contents(hand))
    return list(hands.values())


def _hands(pools: Sequence[Sequence[Candidate]], taken: Hand, steps: Iterator[int]) -> Iterator[Hand]:
    if len(taken) == len(pools):
        yield taken
        return
    for candidate, _ in zip(pools[len(taken)], steps, strict=False):
        if all(candidate.subject != other.subject for other in taken):
            yield from _hands(pools, (*taken, candidate), steps)


def _contents(hand: Hand) -> frozenset[Hashable]:
    return frozenset(candidate.identity for candidate in hand)


def _shortage(found: int, count: int) -> Message:
    if not found:
        return Message(
            "Each part of a ticket needs a topic or a problem of its own. Add questions on other topics."
        )
    return Message(
        "Different tickets found: {found} of {count}. Add questions or problems, or ask for fewer tickets.",
        found=found,
        count=count,
    )


@transaction.atomic
def _save(exam: Exam, hands: list[Hand]) -> None:
    # The lock makes two people who compose at once take turns.
    Exam.objects.select_for_update().get(pk=exam.pk).tickets.all().delete()
    tickets = Ticket.objects.bulk_create(Ticket(exam=exam, number=n) for n in range(1, len(hands) + 1))
    TicketItem.objects.bulk_create(
        TicketItem(ticket=ticket, position=position, **candidate.fields)
        for ticket, hand in zip(tickets, hands, strict=True)
        for position, candidate in enumerate(hand, 1)
    )

"""The section on structure: the pairs, Chebyshev's formula, the Assur groups and the structural formula."""

from collections.abc import Sequence

from problems.definition.quantities import functions_of
from problems.formulas.tree import Call, Number
from problems.i18n.language import Message
from problems.solutions.document import Block, Picture, Section, table
from problems.solutions.kinematics.layout import Layout
from problems.solutions.notation import Notation, display
from problems.solutions.structure.drawing import draw_groups
from problems.solutions.structure.pairs import Pair, group_symbol, pairs_of
from problems.solver.structure.groups import Group, roman


def sections(notation: Notation, calls: Sequence[Call]) -> tuple[list[Section], dict[Call, float]]:
    """The section, if any is asked for, and the value of each of the `calls` that it works out."""
    asked = [call for call in calls if call.function in functions_of("pairs", "groups")]
    if not asked:
        return [], {}
    layout, plan = Layout(notation), notation.variant.plan
    pairs = pairs_of(layout)
    blocks, counts = _mobility(layout, pairs)
    groups: list[Group] = []
    lower_only = layout.mechanism.drive and not counts["higher_pairs"]
    if lower_only or any(call.function in functions_of("groups") for call in asked):
        groups = plan.kept("groups", lambda: plan.model.groups)
        counts["mechanism_class"] = max((group.assur_class for group in groups), default=1)
        blocks += _groups(layout, groups, pairs, counts["mechanism_class"])
    assur = [group for group in groups if group.assur_class > 1]
    counts["assur_groups"] = len(assur)

    def value(call: Call) -> int:
        match call.arguments:
            case (Number(number),):
                group = assur[int(number) - 1]
                own = {"group_class": group.assur_class, "group_order": group.order, "group_kind": group.kind}
                return own[call.function]
        return counts[call.function]

    return [Section(notation.say(Message("Structure")), blocks)], {call: value(call) for call in asked}


def _mobility(layout: Layout, pairs: list[Pair]) -> tuple[list[Block], dict[str, int]]:
    notation, say, counted = layout.notation, layout.notation.say, layout.variant.plan.model.counts
    links, repeated = counted.moving_links, counted.repeated
    lower, higher = (sum(pair.grade == grade for pair in pairs) for grade in (5, 4))
    mobility = 3 * links - 2 * lower - higher + repeated
    names = [
        f"${notation.link_number(link)}$ (${''.join(map(notation.point, points))}$)"
        for link in layout.mechanism.moving_links
        for points in [layout.mechanism.links[link][:4]]
    ]
    heads = (Message("Pair"), Message("Links"), Message("Kind of pair"), Message("Class"))
    rows = [
        [
            f"${notation.point(pair.point)}$",
            "–".join(f"${notation.link_number(link)}$" for link in pair.links),
            say(pair.kind),
            str(pair.grade),
        ]
        for pair in pairs
    ]
    letters, numbers = "3n - 2p_5 - p_4", rf"3\cdot {links} - 2\cdot {lower} - {higher}"
    blocks: list[Block] = [
        say(Message("The frame is link 0; the other links are {links}. The kinematic pairs:", links=names)),
        table([*map(say, heads)], rows),
        display(f"n = {links}", f"p_5 = {lower}", f"p_4 = {higher}"),
    ]
    if links < len(names):
        blocks.append(say(Message("A clamped link is part of the frame.")))
    if repeated:
        blocks.append(
            say(Message("Each loop of sliding pairs alone repeats one constraint; $q$ counts them."))
        )
        letters, numbers = f"{letters} + q", f"{numbers} + {repeated}"
    blocks.append(say(Message("The mobility, by Chebyshev's formula:")))
    blocks.append(notation.step("W", letters, numbers, value=mobility))
    return blocks, {"moving_links": links, "lower_pairs": lower, "higher_pairs": higher, "mobility": mobility}


def _groups(layout: Layout, groups: list[Group], pairs: list[Pair], highest: int) -> list[Block]:
    notation, say = layout.notation, layout.notation.say
    if not groups:
        return []
    heads = (Message("Links"), Message("Class"), Message("Order"), Message("Kind of group"))
    rows = [
        [
            ", ".join(f"${notation.link_number(link)}$" for link in group.links),
            roman(group.assur_class),
            str(group.order),
            str(group.kind or "—"),
        ]
        for group in reversed(groups)
        if group.assur_class > 1
    ]
    caption = say(Message("The input links and the Assur groups, drawn apart"))
    opening = Message("The Assur groups come off in turn, starting farthest from the input link:")
    replaced = Message("Each higher pair counts as a link with two pins.")
    return [
        *([say(replaced)] if any(pair.grade == 4 for pair in pairs) else []),
        *([say(opening), table([*map(say, heads)], rows)] if rows else []),
        Picture(draw_groups(layout, groups, pairs, caption), caption),
        say(Message("The structural formula:")),
        display(r" \to ".join(group_symbol(notation, group) for group in groups)),
        say(Message("The mechanism's class is that of its highest group: {number}.", number=roman(highest))),
    ]

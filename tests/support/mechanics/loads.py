"""The forces on a filmed mechanism and their power, worked out without the solver."""

import numpy as np

from tests.support.mechanics.rigs import dot, way


def unit(vector):
    return vector / abs(vector)


def sign(rate):
    return np.sign(round(rate, 8))


def guide_of(rig, block):
    joint = next(joint for joint in rig.joints if joint.get("slider") == block)
    point = rig.links[block][0]
    if "angle" in joint:
        return joint["guide"], point, way(joint["angle"])
    return joint["guide"], point, 1j * unit(rig.points[point] - rig.points[joint["centre"]])


def applied(rig, film):
    """Each action is a link, a point of it, a force and a moment."""
    owner = {point: link for link, points in rig.links.items() for point in points}
    anywhere = next(iter(rig.points))
    for mass in rig.masses:
        yield mass["link"], mass["point"], -1j * rig.gravity * mass["mass"], 0
    for load in rig.loads:
        if "force" in load:
            yield owner[load["point"]], load["point"], complex(*load["force"]), 0
        elif "moment" in load:
            yield load["link"], anywhere, 0j, load["moment"]
        elif "friction_moment" in load:
            yield load["link"], anywhere, 0j, -load["friction_moment"] * sign(film.of_link(load["link"])[0])
        elif "spring" in load:
            fixed, end = load["between"]
            span = rig.points[fixed] - rig.points[end]
            yield owner[end], end, unit(span) * load["spring"] * (abs(span) - load["free_length"]), 0
        else:
            block = load["slider"]
            guide, point, along = guide_of(rig, block)
            force = -along * load["friction"] * sign(film.rates(lambda pose, b=block: pose.travel(b))[0])
            yield from ((block, point, force, 0), (guide, point, -force, 0))


def inertial(rig, film):
    for mass in rig.masses:
        link, point = mass["link"], mass["point"]
        force = -mass["mass"] * film.of_point(link, point)[1]
        yield link, point, force, -mass["inertia"] * film.of_link(link)[1]


def power(actions, film):
    return sum(
        dot(force, film.of_point(link, point)[0]) + moment * film.of_link(link)[0]
        for link, point, force, moment in actions
    )

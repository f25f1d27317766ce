"""A mechanism's frames, for the button under its figure. The caller decides who may see the variant."""

from django.http import Http404, JsonResponse

from problems.figures.motion import frames
from problems.variants.variant import Variant


def motion_response(variant: Variant) -> JsonResponse:
    if (motion := frames(variant)) is None:
        raise Http404
    return JsonResponse(motion)

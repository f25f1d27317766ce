import logging

from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from grader.jobs.models import job_models

logger = logging.getLogger(__name__)


@require_safe
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """200 when answers can be taken. That needs the database, but neither a broker nor a worker."""
    try:
        for model in job_models():
            model._base_manager.exists()
    except Error as error:
        logger.error("The database is unavailable: %r", error)
        return JsonResponse({"status": "database-unavailable"}, status=503)
    return JsonResponse({"status": "ok"})

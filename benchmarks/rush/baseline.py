"""The least that a signed-in page can do: check the sign-in and insert one row."""

from django.db import models
from django.http import HttpRequest, HttpResponse
from django.urls import include, path


class Visit(models.Model):
    user_id = models.BigIntegerField()

    class Meta:
        app_label = "rush"

    def __str__(self) -> str:
        return str(self.user_id)


def baseline(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return HttpResponse(status=401)
    Visit(user_id=request.user.pk).save()
    return HttpResponse("ok")


urlpatterns = [path("baseline/", baseline), path("", include("grader.urls"))]

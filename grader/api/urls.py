"""The addresses of the API and of the page of tokens."""

from django.urls import path

from grader.api.v1 import api
from grader.api.views import tokens_page

urlpatterns = [
    path("api/v1/", api.urls),
    path("tokens/", tokens_page, name="api-tokens"),
]

"""The entry point of all routes and error pages."""

from django.contrib import admin
from django.urls import include, path

from grader.authoring.views import awaited_solution
from grader.monitoring.views import health, health_page

urlpatterns = [
    path("", include("grader.portal.urls")),
    path("", include("grader.coursework.urls")),
    path("", include("grader.exams.day.urls")),
    path("solutions/awaited/", awaited_solution, name="awaited-solution"),
    path("admin/health/", admin.site.admin_view(health_page), name="health-page"),
    path("", include("grader.api.urls")),
    path("admin/", admin.site.urls),
    path("healthz", health, name="health"),
]

handler400 = "grader.web.errors.bad_request"
handler403 = "grader.web.errors.forbidden"
handler404 = "grader.web.errors.not_found"
handler500 = "grader.web.errors.server_error"

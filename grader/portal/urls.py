"""The routes of a student's first page, of signing in and of choosing a language."""

from django.contrib.auth.views import LogoutView
from django.templatetags.static import static
from django.urls import path
from django.views.generic import RedirectView
from django.views.i18n import set_language

from grader.portal.admin_entry import enter_admin_link
from grader.portal.signing_in import ChangePasswordView, SignInView
from grader.portal.slip_entry import enter_slip
from grader.portal.student_home import assignments

urlpatterns = [
    path("", assignments, name="assignments"),
    path("sign-in/", SignInView.as_view(), name="sign-in"),
    path("slip/", enter_slip, name="slip"),
    path("administrator/", enter_admin_link, name="admin-link"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("password/", ChangePasswordView.as_view(), name="change-password"),
    path("language/", set_language, name="set-language"),
    path("favicon.ico", RedirectView.as_view(url=static("site/icon.svg"))),
]

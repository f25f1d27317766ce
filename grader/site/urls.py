from django.contrib.auth.views import LogoutView
from django.templatetags.static import static
from django.urls import path
from django.views.generic import RedirectView
from django.views.i18n import set_language

from grader.site.admin_entry import enter_admin_link
from grader.site.signing_in import ChangePasswordView, SignInView
from grader.site.slip_entry import enter_slip

urlpatterns = [
    path("sign-in/", SignInView.as_view(), name="sign-in"),
    path("slip/", enter_slip, name="slip"),
    path("administrator/", enter_admin_link, name="admin-link"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("password/", ChangePasswordView.as_view(), name="change-password"),
    path("language/", set_language, name="set-language"),
    path("favicon.ico", RedirectView.as_view(url=static("site/icon.svg"))),
]

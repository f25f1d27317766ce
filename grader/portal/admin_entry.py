"""The page that an administrator's one-time link opens."""

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from grader.courses.models import User
from grader.portal import admin_links
from grader.portal.slip_entry import PasswordForm, sign_in_with_new_password
from grader.web.errors import error_page


class FirstAdministratorForm(PasswordForm):
    username = forms.CharField(
        label=_("User name"),
        max_length=150,
        initial="admin",
        validators=[User.username_validator],
        widget=forms.TextInput({"autocapitalize": "none", "autocomplete": "username"}),
    )
    field_order = ["username"]

    def clean_username(self) -> str:
        username: str = User.normalize_username(self.cleaned_data["username"])
        if User.objects.filter(username__iexact=username).exists():
            raise forms.ValidationError(_("Someone already has this user name. Choose another."))
        self.user.username = username
        return username


@never_cache
@sensitive_post_parameters()
def enter_admin_link(request: HttpRequest) -> HttpResponse:
    """Sets the administrator's password. Opening the link spends nothing; saving the password does."""
    token = request.GET.get("token", "")
    user = admin_links.holder_of(token)
    if user is None:
        return _refusal(request)
    form = (PasswordForm if user.pk else FirstAdministratorForm)(user, request.POST or None)
    if not form.is_valid():
        return render(request, "site/admin_link.html", {"form": form, "holder": user})
    user.set_password(form.cleaned_data["new_password1"])
    if not admin_links.spend(token, user):
        return _refusal(request)
    return sign_in_with_new_password(request, user)


def _refusal(request: HttpRequest) -> HttpResponse:
    advice = _("It is used, out of date or cut short. For a new one, run admin_link on the server.")
    return error_page(request, 403, _("This link does not work"), advice)

"""The page where a slip's code is exchanged for a password."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth import authenticate, login, password_validation
from django.contrib.auth.backends import BaseBackend
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from grader.courses import slips
from grader.courses.models import User
from grader.portal.signing_in import stored_username

_AS_TYPED = {"autocorrect": "off", "spellcheck": "false"}
_REFUSAL = _(
    "This code does not work with this user name. It may be mistyped, used, out of date, or replaced by a "
    "newer slip. If you have set a password, sign in with it; if not, ask your instructor for a new slip."
)


class SlipBackend(BaseBackend):
    """A sign-in backend for slips' codes, so that wrong codes are throttled with wrong passwords."""

    def authenticate(self, request: HttpRequest | None, **credentials: Any) -> User | None:
        slip = slips.find(credentials["username"], credentials["code"]) if "code" in credentials else None
        return slip.user if slip else None


class CodeForm(forms.Form):
    username = forms.CharField(
        label=_("User name"),
        max_length=150,
        widget=forms.TextInput({**_AS_TYPED, "autocapitalize": "none", "autocomplete": "username"}),
    )
    code = forms.CharField(
        label=_("One-time code"),
        max_length=60,
        widget=forms.TextInput({**_AS_TYPED, "autocapitalize": "characters", "autocomplete": "off"}),
    )

    def holder(self, request: HttpRequest) -> User | None:
        if not self.is_valid():
            return None
        username = stored_username(self.cleaned_data["username"])
        user = authenticate(request, username=username, code=self.cleaned_data["code"])
        if isinstance(user, User):
            return user
        self.add_error(None, _REFUSAL)
        return None


class PasswordForm(forms.Form):
    new_password1 = forms.CharField(
        label=_("Choose a password"),
        strip=False,
        help_text=_("At least 8 characters, not all digits, and unlike your name."),
        widget=forms.PasswordInput({"autocomplete": "new-password", "autofocus": True}),
    )
    new_password2 = forms.CharField(
        label=_("The same password again"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )

    def __init__(self, user: User, data: Any) -> None:
        super().__init__(data)
        self.user = user

    def clean_new_password1(self) -> str:
        password: str = self.cleaned_data["new_password1"]
        password_validation.validate_password(password, self.user)
        return password

    def clean(self) -> None:
        if not self.errors and self.cleaned_data["new_password1"] != self.cleaned_data["new_password2"]:
            self.add_error("new_password2", _("The two passwords differ."))


@never_cache
@sensitive_post_parameters()
def enter_slip(request: HttpRequest) -> HttpResponse:
    """Takes a slip's code and a new password.

    Opening a link spends nothing, because scanners and messengers open links by themselves.
    """
    sent = request.POST or request.GET
    code_form = CodeForm(sent if "code" in sent else None)
    user = code_form.holder(request)
    if user is None:
        return render(request, "site/slip_code.html", {"form": code_form})
    code = code_form.cleaned_data["code"]
    form = PasswordForm(user, request.POST if "new_password1" in request.POST else None)
    if not form.is_valid():
        return render(request, "site/slip_password.html", {"form": form, "holder": user, "code": code})
    if not slips.spend(user, code, form.cleaned_data["new_password1"]):
        code_form.add_error(None, _REFUSAL)
        return render(request, "site/slip_code.html", {"form": code_form})
    return sign_in_with_new_password(request, user)


def sign_in_with_new_password(request: HttpRequest, user: User) -> HttpResponse:
    login(request, user, "django.contrib.auth.backends.ModelBackend")
    done = _("Your password is set. From now on, sign in with it as %(username)s.")
    messages.success(request, done % {"username": user.username})
    return redirect("admin:index" if user.is_staff else "/")

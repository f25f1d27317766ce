"""The pages for signing in and for changing a password."""

from typing import Any

from django.contrib.auth import forms, get_user_model, views
from django.contrib.messages.views import SuccessMessageMixin
from django.core.validators import MaxLengthValidator
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

MAX_USERNAME = 150


def stored_username(typed: str) -> str:
    """The account's name for a typed one, whose first letter a phone may have made a capital."""
    return typed if get_user_model().objects.filter(username=typed).exists() else typed.lower()


class SignInForm(forms.AuthenticationForm):
    error_messages = {
        **forms.AuthenticationForm.error_messages,
        "invalid_login": _("The user name or the password is wrong. Check the keyboard's language."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("User name")  # as on the printed slip
        # Django leaves the length to the browser, and a wrong password stores the name.
        self.fields["username"].validators.append(MaxLengthValidator(MAX_USERNAME))

    def clean_username(self) -> str:
        return stored_username(self.cleaned_data["username"])


class SignInView(views.LoginView):
    form_class = SignInForm
    template_name = "site/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(is_new_site=not get_user_model().objects.exists(), **kwargs)

    def get_default_redirect_url(self) -> str:
        return reverse("admin:index") if self.request.user.is_staff else super().get_default_redirect_url()


class ChangePasswordView(SuccessMessageMixin[Any], views.PasswordChangeView):
    template_name = "site/change_password.html"
    success_url = "/"
    success_message = _("Your password has been changed.")

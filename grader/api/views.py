"""The page on which anyone makes and revokes their own tokens."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from grader.api.models import Token
from grader.api.tokens import make_token, tokens_of


class TokenForm(forms.ModelForm[Token]):
    class Meta:
        model = Token
        fields = ["name"]

    def __init__(self, data: Any, user: Any) -> None:
        super().__init__(data)
        self.tokens = tokens_of(user)

    def clean_name(self) -> str:
        """Refuses a name in use, which also keeps a reload of the page from making a second token."""
        name: str = self.cleaned_data["name"]
        if self.tokens.filter(name=name).exists():
            raise forms.ValidationError(_("You already have a token of this name."))
        return name


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def tokens_page(request: Any) -> HttpResponse:
    if "revoke" in request.POST:
        return _revoke(request)
    form, secret = TokenForm(request.POST if request.method == "POST" else None, request.user), ""
    if form.is_valid():
        # No redirect: the secret would have to wait in the session or a cookie.
        secret = make_token(request.user, form.cleaned_data["name"])
        form = TokenForm(None, request.user)
    return render(request, "api/tokens.html", {"form": form, "secret": secret, "tokens": form.tokens})


def _revoke(request: Any) -> HttpResponse:
    for token in tokens_of(request.user):
        if str(token.pk) == request.POST["revoke"]:
            token.delete()
            messages.success(request, _("The token “%(name)s” is revoked.") % {"name": token.name})
    return redirect("api-tokens")

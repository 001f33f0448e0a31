from typing import Any

from django import forms
from django.contrib.auth import password_validation
from django.contrib.auth.hashers import make_password
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from courses.models import User


class EmailField(forms.EmailField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**{"label": _("Email address"), "max_length": 254, **kwargs})

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").lower()


class EmailForm(forms.Form):
    email = EmailField()


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Code"),
        max_length=300,
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}),
    )


class NewPasswordForm(forms.Form):
    password = forms.CharField(
        label=_("New password"),
        help_text=_("At least 10 characters."),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    repeated = forms.CharField(
        label=_("Repeat the password"), strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"})
    )

    def __init__(self, *args: Any, user: User | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user

    def clean_password(self) -> str:
        password_validation.validate_password(self.cleaned_data["password"], self.user)
        return str(self.cleaned_data["password"])

    def clean_repeated(self) -> str:
        if self.cleaned_data["repeated"] != self.data.get("password"):
            raise forms.ValidationError(_("The two passwords differ."))
        return str(self.cleaned_data["repeated"])

    def password_hash(self) -> str:
        """Hashing is slow by design, so it is done before any lock is taken."""
        return make_password(self.cleaned_data["password"])


class ChangePasswordForm(NewPasswordForm):
    current = forms.CharField(
        label=_("Current password"), strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )
    field_order = ["current"]

    def clean_current(self) -> None:
        if not (self.user and self.user.check_password(self.cleaned_data["current"])):
            raise forms.ValidationError(_("This is not your current password."))


class PersonForm(forms.Form):
    first_name = forms.CharField(label=_("First name"), max_length=150, required=False)
    last_name = forms.CharField(label=_("Last name"), max_length=150)
    email = EmailField()


class NewAccountForm(PersonForm, NewPasswordForm):
    field_order = ["first_name", "last_name", "email", "matriculation"]

    def clean_email(self) -> str:
        email = str(self.cleaned_data["email"])
        if not self.fields["email"].disabled and User.objects.filter(Q(email=email) | Q(username=email)).exists():
            raise forms.ValidationError(
                _("There is already an account with this address. Sign in, or ask for your personal link.")
            )
        return email

    def user_fields(self) -> dict[str, str]:
        fields = {
            name: self.cleaned_data.get(name, "") for name in ("first_name", "last_name", "email", "matriculation")
        }
        return {**fields, "password": self.password_hash()}


class NewStudentForm(NewAccountForm):
    matriculation = forms.CharField(label=_("Matriculation number"), max_length=64, required=False)


class DetailsForm(forms.ModelForm):
    """An account's details, as staff correct them."""

    email = EmailField(required=False)
    # An address that an instructor typed proves nothing about who holds the account.
    trusted = False

    class Meta:
        model = User
        fields = ["first_name", "last_name", "email", "matriculation"]

    def clean_email(self) -> str:
        email = str(self.cleaned_data["email"])
        if email and User.objects.exclude(pk=self.instance.pk).filter(Q(email=email) | Q(username=email)).exists():
            raise forms.ValidationError(_("Another account has this address."))
        return email

    def save(self, commit: bool = True) -> User:
        user: User = self.instance
        changed = list(self.changed_data)
        if "email" in changed:
            user.verified &= self.trusted
            # The old address must not stay behind as a login name, where it would block its real owner.
            if user.email and user.username == self.initial["email"]:
                user.username = user.email
            changed += ["verified", "username"]
        user.save(update_fields=changed)
        return user


class AccountAdministrationForm(DetailsForm):
    trusted = True

    class Meta:
        model = User
        fields = [*DetailsForm.Meta.fields, "can_teach", "is_administrator", "is_active"]
        labels = {
            "can_teach": _("May create courses"),
            "is_administrator": _("Administrator"),
            "is_active": _("May sign in"),
        }

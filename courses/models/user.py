from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class UserManager(BaseUserManager["User"]):
    def create_user(self, username: str, password: str | None = None, **fields: Any) -> "User":
        user = self.model(username=username, **fields)
        user.set_password(password)
        user.save()
        return user

    def create_superuser(self, username: str, password: str | None = None, **fields: Any) -> "User":
        return self.create_user(username, password, is_administrator=True, can_teach=True, verified=True, **fields)


class User(AbstractBaseUser):
    """A person. They sign in with their email address or, since some rosters have none, their login name."""

    username = models.CharField(_("Login name"), max_length=254, unique=True)
    email = models.EmailField(_("Email address"), blank=True)
    first_name = models.CharField(_("First name"), max_length=150, blank=True)
    last_name = models.CharField(_("Last name"), max_length=150, blank=True)
    matriculation = models.CharField(_("Matriculation number"), max_length=64, blank=True, db_index=True)
    # Shown to be this person by mail, by the university's sign-in or by an administrator.
    verified = models.BooleanField(default=False)
    can_teach = models.BooleanField(default=False)
    is_administrator = models.BooleanField(default=False)
    is_active = models.BooleanField(default=True)
    date_joined = models.DateTimeField(default=timezone.now)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        constraints = [models.UniqueConstraint(fields=["email"], condition=~models.Q(email=""), name="one_email")]
        indexes = [models.Index(fields=["email"], name="user_by_email")]

    def __str__(self) -> str:
        return self.name

    def save(self, **kwargs: Any) -> None:
        self.username = self.username.lower()
        self.email = self.email.lower()
        super().save(**kwargs)

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip() or self.login

    @property
    def sort_name(self) -> str:
        return ", ".join(filter(None, [self.last_name, self.first_name])) or self.login

    @property
    def login(self) -> str:
        """What to type on the sign-in page."""
        return self.email or self.username

    @property
    def in_use(self) -> bool:
        """Whether anybody has, or has had, a way into the account."""
        return self.last_login is not None or self.has_usable_password()

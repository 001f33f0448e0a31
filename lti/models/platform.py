"""What belongs to the whole site: registrations, keys and sign-ins."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from courses.models import User
from lti.hashing import digest
from lti.models.retry import Retried


class Platform(Retried):
    """One registration. Sites that share an issuer differ by client id, and share nothing here."""

    name = models.CharField(_("Name"), max_length=100)
    issuer = models.CharField(_("Issuer (platform ID)"), max_length=255)
    client_id = models.CharField(_("Client ID"), max_length=255)
    # Empty only after a dynamic registration that named none; the first launch then supplies it.
    deployment_ids = models.JSONField(default=list)
    login_url = models.CharField(_("Authentication request URL"), max_length=1000)
    token_url = models.CharField(_("Access token URL"), max_length=1000)
    keys_url = models.CharField(_("Public key set URL"), max_length=1000)
    audience = models.CharField(_("Audience for access tokens"), max_length=1000, blank=True)
    enabled = models.BooleanField(_("Accept launches and send grades"), default=True)
    creates_courses = models.BooleanField(_("Its instructors may create courses"), default=True)
    wants_fractions = models.BooleanField(_("Send scores as fractions of 1"), default=False)

    # The last that a correctly signed launch named, for the administrator to allow.
    refused_deployment = models.CharField(max_length=255, blank=True)
    public_keys = models.JSONField(default=list)
    keys_fetched_at = models.DateTimeField(null=True)
    # Leases: one request at a time fetches the keys, and one task at a time calls the services.
    fetching_until = models.DateTimeField(null=True)
    busy_until = models.DateTimeField(null=True)

    class Meta:
        ordering = ["name", "pk"]
        constraints = [models.UniqueConstraint(fields=["issuer", "client_id"], name="one_registration")]

    def __str__(self) -> str:
        return self.name


class RegistrationInvitation(models.Model):
    """Lets one platform register itself."""

    name = models.CharField(_("Name"), max_length=100)
    code_hash = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()
    used = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.name


class ToolKey(models.Model):
    kid = models.CharField(max_length=64, unique=True)
    private_pem = models.TextField()
    public_jwk = models.JSONField()
    created_at = models.DateTimeField(default=timezone.now)
    retired_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.kid


class Launch(models.Model):
    """One arrival, from the platform's first request until the person is where they wanted to go."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="+")
    state = models.CharField(max_length=64, unique=True)
    nonce = models.CharField(max_length=64)
    browser_hash = models.CharField(max_length=64)
    started_at = models.DateTimeField(default=timezone.now)
    # Set when the nonce is spent.
    ticket_hash = models.CharField(max_length=64, null=True, unique=True)
    subject = models.CharField(max_length=255, blank=True)
    # The signed token, which holds personal data and is emptied at the end.
    id_token = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Launch from {self.platform}"


class Identity(models.Model):
    """A login at a platform that opens an account."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="identities")
    subject = models.CharField(max_length=255)
    user = models.ForeignKey(User, models.CASCADE, related_name="lms_identities")
    account_hash = models.CharField(max_length=64)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["platform", "subject", "user"], name="one_identity")]

    def __str__(self) -> str:
        return f"{self.user} at {self.platform}"

    @staticmethod
    def hash_of(user: User) -> str:
        return digest(user.password)

    @property
    def is_valid(self) -> bool:
        """A new password shuts out earlier holders of the account, and so this login too."""
        return self.account_hash == self.hash_of(self.user)

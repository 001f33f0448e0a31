"""Settings, all taken from the environment. docs/running.md lists the variables."""

from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured
from django.utils.translation import get_language_info

from nachweis import data_dir
from solver.messages import SOURCE_LANGUAGE, add_locale_folder, languages

env = environ.Env()

DATA_DIR = data_dir.prepare()
SECRET_KEY = env.str("NACHWEIS_SECRET_KEY", "") or data_dir.secret_key(DATA_DIR)
DEBUG = env.bool("NACHWEIS_DEBUG", False)

# Address

PUBLIC_URL = env.str("NACHWEIS_URL", "").rstrip("/")
_public = urlsplit(PUBLIC_URL)
if PUBLIC_URL and (_public.scheme not in ("http", "https") or not _public.hostname or _public.path):
    raise ImproperlyConfigured(f"NACHWEIS_URL must look like https://nachweis.example.org, not {PUBLIC_URL!r}.")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *([_public.hostname] if _public.hostname else [])]
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL] if PUBLIC_URL else []
if _public.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    ACCOUNT_DEFAULT_HTTP_PROTOCOL = "https"
    SECURE_HSTS_SECONDS = 180 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = SECURE_SSL_REDIRECT = True
    # A container's health check does not pass through the proxy.
    SECURE_REDIRECT_EXEMPT = [r"^health/"]

# Limits

MAX_REQUEST_MEGABYTES = 100
REQUESTS_PER_MINUTE = 600
SUBMITS_PER_MINUTE = 120

# Application

_OWN_APPS = ["nachweis", "lti", "gradebook", "authoring", "grading", "courses", "exercises"]
INSTALLED_APPS = [
    *_OWN_APPS,
    "allauth",
    "allauth.account",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "django_htmx",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "nachweis.operations.request_log.log_requests",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "nachweis.operations.limits.limit_size",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "nachweis.middleware.SignInRequiredMiddleware",
    "nachweis.middleware.private_pages",
    "nachweis.operations.limits.RateLimitMiddleware",
    "nachweis.middleware.reset_time_zone",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
]
ROOT_URLCONF = "nachweis.urls"
WSGI_APPLICATION = "nachweis.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [(data_dir.CHECKOUT or data_dir.PACKAGE) / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "nachweis.context.installation",
            ],
        },
    }
]
FORM_RENDERER = "nachweis.form_renderer.FormRenderer"

# Storage

DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
SQLITE_FILE = DATA_DIR / "nachweis.sqlite3"
DATABASES: dict[str, dict[str, Any]] = {
    "default": env.db_url("DATABASE_URL")
    if env.str("DATABASE_URL", "")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": SQLITE_FILE}
}
DATABASES["default"].update(CONN_MAX_AGE=600, CONN_HEALTH_CHECKS=True)
if DATABASES["default"].get("ENGINE") == "django.db.backends.sqlite3":
    # A transaction that takes the write lock at its start waits its turn; one that upgrades later fails at once.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    DATABASES["default"]["OPTIONS"] = {"connect_timeout": 10, **DATABASES["default"].get("OPTIONS", {})}
# Sign-in throttling counts here, so that every process sees the same counts, with or without Redis.
CACHES: dict[str, dict[str, Any]] = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "nachweis_cache",
        "OPTIONS": {"MAX_ENTRIES": 50_000},
    }
}
MEDIA_ROOT = DATA_DIR / "uploads"
STORAGES = {
    "default": {"BACKEND": "nachweis.operations.storage.DurableStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

STATIC_URL = "/static/"
STATICFILES_FINDERS = ["django.contrib.staticfiles.finders.AppDirectoriesFinder", "nachweis.fonts.FontFinder"]
# `serve` collects compressed, fingerprinted copies. Anything else serves the files where they lie.
if env.bool("NACHWEIS_COLLECTED_STATIC", False):
    STATIC_ROOT = DATA_DIR / "static"
    STORAGES["staticfiles"] = {"BACKEND": "whitenoise.storage.CompressedManifestStaticFilesStorage"}
else:
    WHITENOISE_USE_FINDERS = WHITENOISE_AUTOREFRESH = True

# Background work

REDIS_URL = env.str("REDIS_URL", "")
CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
CELERY_TASK_ALWAYS_EAGER = not REDIS_URL
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_ACKS_LATE = True
CELERY_TASK_REJECT_ON_WORKER_LOST = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 230_000  # kB
# Otherwise Celery connects anew for every task, which costs more than the marking.
CELERY_DB_REUSE_MAX = 10_000
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
# A request must not wait for a broker that is down: the sweep sends what could not be sent.
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_TRANSPORT_OPTIONS = {
    "socket_connect_timeout": 1,
    "socket_timeout": 2,
    "max_retries": 0,
    # Redis need not track which tasks are under way: every lost one is found in the database, and far sooner.
    "ack_emulation": False,
}
_sweep = env.str("NACHWEIS_SWEEP_SECONDS", "") or "15"
if not (_sweep.isdecimal() and 1 <= int(_sweep) <= 600):
    raise ImproperlyConfigured(f"NACHWEIS_SWEEP_SECONDS must be a whole number from 1 to 600, not {_sweep!r}.")
SWEEP_SECONDS = int(_sweep)
# Run by `celery beat`, or by `serve` itself when there is no broker. Each schedule is in seconds.
CELERY_BEAT_SCHEDULE: dict[str, dict[str, Any]] = {
    "clear-expired": {"task": "courses.tasks.clear_expired", "schedule": 3600},
    "resume-checks": {"task": "authoring.tasks.resume_checks", "schedule": 60},
    "sweep": {"task": "grading.tasks.sweep", "schedule": SWEEP_SECONDS},
    "forget-drawings": {"task": "nachweis.tasks.forget_drawings", "schedule": 3600},
    "pulse": {"task": "nachweis.tasks.pulse", "schedule": SWEEP_SECONDS},
    "resume-corrections": {"task": "grading.examining.tasks.resume_corrections", "schedule": 15},
    "check-copies": {"task": "grading.examining.tasks.check_copies", "schedule": 15},
    "send-invitations": {"task": "courses.tasks.send_invitations", "schedule": 10},
    "lms-exchange": {"task": "lti.tasks.exchange", "schedule": 10},
    "lms-clear-expired": {"task": "lti.tasks.clear_expired", "schedule": 600},
}

# Mail

MAIL_ENABLED = bool(env.str("EMAIL_URL", ""))
globals().update(env.email_url_config(env.str("EMAIL_URL", "") or "dummymail://"))
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = env.str("NACHWEIS_MAIL_FROM", f"Nachweis <nachweis@{_public.hostname or 'localhost'}>")

# Signing in

AUTH_USER_MODEL = "courses.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "courses:home"
CSRF_FAILURE_VIEW = "nachweis.views.csrf_failure"
ACCOUNT_ADAPTER = "courses.accounts.adapters.AccountAdapter"
ACCOUNT_FORMS = {"login": "courses.accounts.adapters.SignInForm"}
ACCOUNT_LOGIN_METHODS = {"email", "username"}
ACCOUNT_SIGNUP_FIELDS = ["email", "username*", "password1*"]
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_PRESERVE_USERNAME_CASING = False
ACCOUNT_SESSION_REMEMBER = True
ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
# Limits count per account and never per network address, which a whole campus shares.
ACCOUNT_RATE_LIMITS = {
    "login": None,
    "login_failed": "10/10m/key",
    "reset_password": "3/10m/key",
}

OIDC_ISSUER = env.str("NACHWEIS_OIDC_ISSUER", "").rstrip("/")
OIDC_NAME = env.str("NACHWEIS_OIDC_NAME", "")
OIDC_TRUST_EMAIL = env.bool("NACHWEIS_OIDC_TRUST_EMAIL", False)
OIDC_LOGIN_CLAIM = env.str("NACHWEIS_OIDC_LOGIN_CLAIM", "")
SOCIALACCOUNT_ADAPTER = "courses.accounts.adapters.SingleSignOnAdapter"
SOCIALACCOUNT_PROVIDERS: dict[str, Any] = {}
_form_targets = ["'self'"]
if OIDC_ISSUER:
    _provider = {
        "provider_id": "university",
        "name": OIDC_NAME,
        "client_id": env.str("NACHWEIS_OIDC_CLIENT_ID"),
        "secret": env.str("NACHWEIS_OIDC_CLIENT_SECRET"),
        "settings": {"server_url": OIDC_ISSUER, "oauth_pkce_enabled": True},
    }
    SOCIALACCOUNT_PROVIDERS["openid_connect"] = {"APPS": [_provider]}
    # Browsers hold a form's redirects to the policy too, and a provider may pass the sign-in on to other hosts.
    _form_targets += ["https:", "://".join(urlsplit(OIDC_ISSUER)[:2])]

# Content security

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:", "blob:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
        "form-action": _form_targets,
    }
}

# Language and time

LANGUAGE_CODE = SOURCE_LANGUAGE
# A language is offered as soon as one of our packages has a catalogue for it.
for _app in _OWN_APPS:
    add_locale_folder(Path(__file__).parents[1] / _app / "locale")
LANGUAGES = [(code, get_language_info(code)["name_local"]) for code in languages()]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
FORMAT_MODULE_PATH = "nachweis.formats"
TIME_ZONE = "UTC"
USE_TZ = True

_log_level = env.str("NACHWEIS_LOG_LEVEL", "").upper() or "WARNING"
if _log_level not in ("DEBUG", "INFO", "WARNING", "ERROR"):
    raise ImproperlyConfigured(f"NACHWEIS_LOG_LEVEL must be DEBUG, INFO, WARNING or ERROR, not {_log_level!r}.")
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": _log_level},
    "loggers": {
        "django": {"handlers": [], "level": "NOTSET"},
        "django.request": {"level": "ERROR"},
        # These would write three lines for every task.
        **{name: {"level": "WARNING"} for name in ("celery.app.trace", "celery.beat", "celery.worker.strategy")},
    },
}

"""Settings, from the environment (see docs/deployment.md). Reading them leaves the data folder alone."""

from datetime import timedelta
from pathlib import Path

from django.utils.functional import lazy

from grader.config.connections import find_database, find_redis_url
from grader.config.data_folder import find_data_folder, given_secret_key, secret_key
from grader.config.exposure import find_exposure
from problems.i18n.catalogues import compile_catalogues
from problems.resources import TEMPLATES as TEMPLATE_FOLDER

DATA_FOLDER = find_data_folder()
REDIS_URL = find_redis_url()

DEBUG = False
SECRET_KEY = given_secret_key() or lazy(secret_key, str)(DATA_FOLDER)
ROOT_URLCONF = "grader.urls"
WSGI_APPLICATION = "grader.wsgi.application"

INSTALLED_APPS = [
    "problems",
    "grader.web",
    "grader.jobs",
    "grader.courses",
    "grader.audit",
    "grader.printouts",
    "grader.coursework",
    "grader.exams",
    "grader.authoring",
    "grader.portal",
    "grader.server",
    "grader.api",
    "ninja",
    "grader.backups",
    "grader.demo",
    "grader.portal.admin_config.AdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "django_htmx",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "grader.web.middleware.content_security_policy",
    "grader.api.errors.errors_as_json",
    "grader.web.request_size.limit_request_size",
    "grader.web.unstorable_text.refuse_unstorable_text",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "axes.middleware.AxesMiddleware",
]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [TEMPLATE_FOLDER],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]

# The public address, and proxies

_exposure = find_exposure()
BASE_URL = _exposure.base_url
PROXIES = _exposure.proxies
ALLOWED_HOSTS = list(_exposure.hosts)
CSRF_TRUSTED_ORIGINS = [BASE_URL] if BASE_URL else []
if _exposure.is_behind_https_proxy:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_SSL_HOST = BASE_URL.removeprefix("https://")
    # Health checks come from beside the server, not through the proxy.
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# The size of a request. Each kind of uploaded file has a smaller limit of its own, and its own refusal.

DATA_UPLOAD_MAX_MEMORY_SIZE = 3 * 2**20
MAX_UPLOAD_REQUEST_BYTES = 32 * 2**20

# Database

DATABASES = {"default": find_database(DATA_FOLDER)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Problems know nothing of courses, so the service says whose problems a user shares.
PROBLEMS_SHARED_WITH = "grader.portal.shared_problems.used_in_courses_of"

# Signing in

AUTH_USER_MODEL = "courses.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
    "grader.portal.slip_entry.SlipBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "/"
LOGOUT_REDIRECT_URL = "sign-in"
CSRF_FAILURE_VIEW = "grader.coursework.pages.views.stale_form"

# The pair, not the address alone: a classroom shares one address.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_CLIENT_IP_CALLABLE = "grader.web.addresses.client_address"
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_CALLABLE = "grader.web.errors.locked_out"
AXES_SENSITIVE_PARAMETERS = ["username", "ip_address", "code", "new_password1", "new_password2"]
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = False
AXES_VERBOSE = False

# Languages

LANGUAGE_CODE = "ru"
LANGUAGES = [("ru", "Русский"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 60 * 60
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [Path(__file__).resolve().parent / "locale"]
compile_catalogues(LOCALE_PATHS[0], "django")
FORMAT_MODULE_PATH = "grader.web.formats"
TIME_ZONE = "UTC"

# Static files are served from where they lie, so there is nothing to collect.

STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        # Missing pages, mistyped passwords and short queues are not faults of the service.
        "django": {"handlers": [], "level": "ERROR"},
        "axes": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}

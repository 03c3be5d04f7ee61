"""Authors, books and loans, with Django REST's view sets and numbered pages: serve.py PORT FOLDER."""

import sys
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command

port, folder = sys.argv[1:]

settings.configure(
    SECRET_KEY="only-for-tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF="library.api",
    INSTALLED_APPS=["rest_framework", "drf_spectacular", "library"],
    DATABASES={
        "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": Path(folder, "db.sqlite3")}
    },
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    USE_TZ=True,
    TIME_ZONE="UTC",
    REST_FRAMEWORK={
        "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 10,
        "DEFAULT_FILTER_BACKENDS": [
            "rest_framework.filters.SearchFilter",
            "rest_framework.filters.OrderingFilter",
        ],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()
call_command("migrate", run_syncdb=True, verbosity=0)

from library.models import Author, Book, Loan  # Models load only after the set-up.

authors = [Author.objects.create(name=f"Author {n:02}") for n in range(1, 13)]
for n in range(1, 31):
    Book.objects.create(
        title=f"Book {n:02}", author=authors[0], notes="Signed", binding="cloth", price="12.50"
    )
for n in range(1, 4):
    Loan.objects.create(borrower=f"Reader {n}", remark="On time", desk="North")

call_command("runserver", f"127.0.0.1:{port}", use_reloader=False)

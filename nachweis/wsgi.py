import os

from django.core.wsgi import get_wsgi_application

from nachweis.operations.tuning import with_roomy_stack

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "nachweis.settings")

application = with_roomy_stack(get_wsgi_application())

"""The site's own settings, with one more URL."""

from nachweis.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.speed.bare_view"

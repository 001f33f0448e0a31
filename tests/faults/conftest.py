"""One site for all the faults, started from docker-compose.yml. Each test finds it whole again."""

import pytest

from benchmarks.stage.processes import NotInstalled
from benchmarks.stage.site import ComposeSite
from tests.support.deadline_evening import Evening
from tests.support.environment import unavailable


@pytest.fixture(scope="module")
def deployed(tmp_path_factory):
    try:
        site = ComposeSite(tmp_path_factory.mktemp("site"), NACHWEIS_SWEEP_SECONDS="1")
    except NotInstalled as missing:
        unavailable(str(missing))
    with site:
        yield site, site.enrol("composite-column", 120)


@pytest.fixture
def site(deployed):
    site, _ = deployed
    site.start()
    yield site
    for name, process in site.processes.items():
        print(f"--- {name}\n{process.output()[-3000:]}")


@pytest.fixture
def evening(site, deployed):
    with Evening(site, deployed[1]) as evening:
        yield evening

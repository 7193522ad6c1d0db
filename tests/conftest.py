"""What every test shares: one real daemon, and the rule that nothing is skipped in CI."""

import os

import pytest

from harness.daemon import running_daemon


@pytest.fixture(scope="session")
def daemon(tmp_path_factory):
    """A daemon for tests that leave it as they found it; others use `running_daemon`."""
    with running_daemon(tmp_path_factory.mktemp("daemon")) as running:
        yield running


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _fail_a_skip_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _fail_a_skip_in_ci((yield))


def _fail_a_skip_in_ci(report):
    if report.skipped and not hasattr(report, "wasxfail") and os.environ.get("CI") == "true":
        report.outcome = "failed"
        report.longrepr = f"No test may be skipped in CI. {report.longrepr[-1]}"
    return report

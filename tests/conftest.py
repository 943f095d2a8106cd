import sys

import pytest

FLOATS_AND_GMP = "flint", "gmpy2", "highspy", "numpy"


def pytest_addoption(parser):
    parser.addoption("--bare", action="store_true", help="with no FLINT, gmpy2, HiGHS or NumPy")


def pytest_configure(config):
    if config.getoption("--bare"):
        sys.modules.update(dict.fromkeys(FLOATS_AND_GMP))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    """With --bare, a test that asks for the guided method by name is skipped."""
    try:
        return (yield)
    except ValueError as error:
        if item.config.getoption("--bare") and "'guided' needs" in str(error):
            pytest.skip("needs HiGHS")
        raise


@pytest.fixture
def cli(capsys):
    """Run a command in this process; gives its exit status, stdout and stderr."""
    from exactlp.cli.main import main

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run

import warnings
from fractions import Fraction

import pytest

from exactlp import INF, parse, solve

MODELS = {
    "mps": "ROWS\n N c\n L r\nCOLUMNS\n x c -1 r 1\nRHS\n s r {}\nENDATA",
    "lp": "Minimize\n c: - x\nSubject To\n r: x <= {}\nEnd",
}


def read(text, format, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return parse(text, format, **options), " ".join(str(w.message) for w in caught)


@pytest.mark.parametrize("format", MODELS)
class TestAHugeSide:
    @pytest.mark.parametrize(
        "text",
        [
            *"1e30 1.0E+030 10e29 9.9999999999999988e+29 1e+100 1e308 1.79769e+308".split(),
            f"{1e30:f}",
            f"{1.7976931348623157e308:.0f}",
        ],
    )
    def test_a_marker_is_infinite(self, text, format):
        problem, said = read(MODELS[format].format(text), format)
        assert (problem.rows[0].upper, said) == (INF, "")

    @pytest.mark.parametrize("text", ["1e31", "5.0e+40", "9.99e99", "1e400"])
    def test_another_round_number_is_infinite_with_a_warning(self, text, format):
        problem, said = read(MODELS[format].format(text), format)
        assert problem.rows[0].upper == INF
        assert f"'{text}' is read as infinite; --infinity inf" in said

    @pytest.mark.parametrize(
        "text",
        ["1832624140942590534000000000000017", "2.5e35", "1.000001e30", "1e25", str(10**30)],
    )
    def test_any_other_number_counts(self, text, format):
        problem, said = read(MODELS[format].format(text), format)
        assert solve(problem).objective == -Fraction(text)
        assert "is read as finite" in said

    def test_the_callers_threshold_decides_alone(self, format):
        assert read(MODELS[format].format("2.5e35"), format, infinity=1e30) == read(
            MODELS[format].format("1e30"), format
        )
        assert read(MODELS[format].format("1e30"), format, infinity=INF)[0].rows[0].upper == 10**30


@pytest.mark.parametrize("sides", [("1e28", "1e30"), ("1e30", "1e28")])
def test_a_marker_among_huge_data_gets_a_warning(sides):
    _, said = read("Minimize\n c: x\nSubject To\n x <= {}\n y <= {}\nEnd".format(*sides), "lp")
    assert "'1e30' is read as infinite" in said

import numpy as np
import pytest

from tagger.tagging.confidence import SIGNALS, calibrate


def test_a_style_adds_its_own_coefficients_to_the_general_ones():
    values = np.array([[name == "constant" for name in SIGNALS]], float)
    coefficients = {"constant": np.log(3), "ifla constant": -np.log(3)}
    assert calibrate(values, coefficients, "rda") == pytest.approx(0.75)
    assert calibrate(values, coefficients, "ifla") == pytest.approx(0.5)

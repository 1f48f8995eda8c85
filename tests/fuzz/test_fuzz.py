"""A few of the fuzz cases, without AddressSanitizer."""

import pytest

from tests.fuzz.kernels import faults
from tests.oracles import need


@pytest.mark.once
def test_the_kernel_does_what_its_twin_does():
    need("cc")
    assert faults("parses", 1000, 15) == []

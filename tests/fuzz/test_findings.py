"""What the fuzzer found."""

from support import SLEEVE, but, refusal


def test_a_unit_so_long_that_its_resolved_form_could_not_be_read_back():
    assert "too long" in refusal(but(SLEEVE, load=",3N" + "." * 96))

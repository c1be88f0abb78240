"""What the fuzzer found."""

from support import SLEEVE, but, refusal


def test_a_unit_so_long_that_its_resolved_form_could_not_be_read_back():
    assert "too long" in refusal(but(SLEEVE, load=",3N" + "." * 96))


def test_a_run_of_separators_is_no_unit():
    assert "cannot read the unit" in refusal(but(SLEEVE, load="1407N" + "-" * 59))

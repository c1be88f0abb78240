"""What the calculation basis says of overhung loads, static ratings and the whole screw."""

from reportgen.engine.findings import Assessment
from reportgen.report.wording import Wording
from reportgen.spec.model import Spec
from reportgen.spec.stock import kind_of


def type_name(spec: Spec, words: Wording) -> str:
    """A rod end is rated as a spherical bearing, but keeps its own name."""
    return words.text(f"part.{kind_of(spec.part.type, {**spec.inputs, **spec.choices})}.name")


def joint_sentences(assessment: Assessment) -> dict[str, dict[str, object]]:
    """For each topic, its phrases and whether they apply. One that the basis has already may be turned off here."""
    spec, found = assessment.spec, {result.id for result in assessment.results}
    checked, noted = {check.id for check in assessment.checks}, {note.code for note in assessment.notes}
    is_pair, has_collar, whirls = "bush_load" in found, "collar_torque" in found, "critical_speed" in found
    by_rule = "contact_factor" in found and not ("contact_factor" in spec.inputs or spec.material.bears_on_whole_flank)
    pressure: dict[str, object] = {
        f"part.{spec.part.type}.pressure": is_pair and "length" in spec.inputs,
        "basis.pair": is_pair,
        "basis.edge": "edge_p" in found,
        "basis.binding": "binding" in found,
        "basis.default_contact": by_rule and "rated_load" not in spec.inputs,
        "note.contact-factor-interpolated": by_rule
        and "rated_load" in spec.inputs
        and "contact-factor-interpolated" not in noted,
    }
    sentences: dict[str, dict[str, object]] = {
        "pressure": {key: applies for key, applies in pressure.items() if applies},
        "rating": {"basis.eye": "eye" in checked, "basis.static_rating": "static_load_rating" in checked},
        "friction": {
            "basis.drive": "flank_angle" in found and not has_collar,
            "basis.collar": has_collar,
            "basis.lowering": any(each.id == "lowering_torque" and each.value < 0 for each in assessment.results),
        },
        "screw": {
            "basis.shaft": "buckling" in checked,
            "basis.tension": whirls and "buckling" not in checked,
            "basis.other_modulus" if "screw_modulus" in spec.inputs else "basis.steel_screw": whirls,
            "basis.root_stress": "root_stress" in found,
            "basis.root_stress_limit" if "root_stress" in checked else "basis.root_stress_unrated": (
                "root_stress" in found
            ),
            "basis.estimated_root": "root_diameter" in found,
        },
    }
    if "edge_p" in found:
        sentences["assumed"] = {"basis.assumed": False, "basis.assumed_varying": False, "basis.assumed_overhung": True}
    if "edge_p" in found or is_pair:
        edges = "basis.not_covered_but_edges" if "edge_p" in found else "basis.shaft_bending"
        sentences["not_covered"] = {"basis.not_covered": "edge_p" not in found, edges: True}
    return sentences

"""The report's sentences: the verdict, the remedies and the calculation basis."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from reportgen.engine.findings import Assessment, Note
from reportgen.report.sequels import after_note, cure, standing
from reportgen.report.views.joints import joint_sentences
from reportgen.report.views.printing import phrase
from reportgen.report.wording import Wording, with_unit
from reportgen.spec.model import Motion


class Verdict(NamedTuple):
    rating: str
    word: str
    sentence: str
    reservations: Sequence[str] = ()
    caveat: str = ""  # "with 2 reservations", with which `word` ends


class Topic(NamedTuple):
    id: str
    title: str
    text: str


def verdict(assessment: Assessment, words: Wording) -> Verdict:
    check, rating = assessment.governing, assessment.overall.value
    criterion = words.in_sentence(words.check_name(check.id))
    if check.case:
        criterion = words.text("verdict.in_case", criterion=criterion, case=check.case)
    value, limit = (with_unit(number, words.unit(check.demand.kind)) for number in words.comparison(check))
    key = rating if check.utilisation is not None else "temperature" if rating == "fail" else "met"
    if key in ("pass", "met") and assessment.unrated:
        key += "_as_rated"
    sentence = phrase(
        words,
        f"verdict.{check.id}" if key == "temperature" and f"verdict.{check.id}" in words.phrases else f"verdict.{key}",
        criterion=criterion,
        utilisation=Markup("<b>{}</b>").format(words.utilisation(check)),
        threshold=words.percent(check.marginal_above),
        value=value,
        limit=limit,
    )
    reserved = reservations(assessment, words)
    return qualified(rating, sentence, reserved, len(reserved), words, assessment.accepted_count)


def reservations(assessment: Assessment, words: Wording, with_cure: bool = True) -> list[str]:
    """How to clear one is addressed to the author and may name keys of the spec, so it is set apart in grey.

    Of a run of unread texts only the first has the sentence around it, so that page 1 holds as many as it can.
    """
    part_type = assessment.spec.part.type
    lines: list[str] = []
    open_first = sorted(assessment.reservations, key=lambda note: note.accepted is not None)
    for at, note in enumerate(open_first):
        if with_cure and at and open_first[at - 1].code == note.code == "stated-not-rated" and not note.accepted:
            lines.append(phrase(words, "unread.likewise", **words.note_details(note, part_type)))
            continue
        key = f"reservation.{note.code}"
        line = phrase(
            words, key if key in words.phrases else f"note.{note.code}", **words.note_details(note, part_type)
        )
        line += standing(note, words)
        if with_cure and not note.accepted:
            line += Markup("<muted>{}</muted>").format(cure(note, words))
        lines.append(line)
    return lines


def notes(assessment: Assessment, chosen: Iterable[Note], words: Wording) -> list[str]:
    part_type = assessment.spec.part.type
    return [
        phrase(words, f"note.{note.code}", **words.note_details(note, part_type)) + after_note(note, words)
        for note in chosen
    ]


def caveat(count: int, words: Wording, accepted: int = 0) -> str:
    text = words.text("verdict.reservation" if count == 1 else "verdict.reservations", count=count) if count else ""
    return f"{text} {words.text('sequel.of_them_accepted', count=accepted)}" if accepted else text


def qualified(rating: str, sentence: str, lines: Sequence[str], count: int, words: Wording, accepted: int) -> Verdict:
    """The count of reservations is part of the word, so that no template can print the one without the other."""
    word = ", ".join(filter(None, (words.text(f"rating.{rating}"), caveat(count, words, accepted))))
    return Verdict(rating, word, sentence, lines, caveat(count, words, accepted))


def remedies(assessment: Assessment, words: Wording) -> Iterator[str]:
    part_type = assessment.spec.part.type
    for remedy in assessment.remedies:
        changes = "; ".join(words.change(change, part_type) for change in remedy.changes)
        yield " ".join([f"{changes[0].upper()}{changes[1:]}.", *(words.note(n, part_type) for n in remedy.caveats)])


def basis(assessment: Assessment, words: Wording, references: Sequence[str]) -> Iterator[Topic]:
    for id, sentences in basis_sentences(assessment, words).items():
        if sentences:
            yield Topic(id, words.text(f"topic.{id}"), Markup(" ").join(sentences))
    cited = (Markup("[{}]\u00a0{}.").format(number, text) for number, text in enumerate(references, 1))
    unproven = filter(None, [words.phrases.get(f"part.{assessment.spec.part.type}.unproven")])
    yield Topic("references", words.text("topic.references"), Markup(" ").join([*cited, *unproven]))


def own_limits(assessment: Assessment, words: Wording) -> str:
    """What this part's calculation leaves out, beyond what every calculation does."""
    general = phrase(words, "basis.not_covered")
    return Markup(" ").join(each for each in basis_sentences(assessment, words)["not_covered"] if each != general)


def basis_sentences(assessment: Assessment, words: Wording, for_all_parts: bool = False) -> dict[str, list[Markup]]:
    """Those of each topic that apply to this part."""
    spec, part = assessment.spec, f"part.{assessment.spec.part.type}"
    found = {result.id for result in assessment.results}
    given = {key for case in spec.cases for key in case.inputs}
    motions = dict.fromkeys(case.motion for case in spec.cases)
    screw, wear = "helix_length_per_turn" in found, bool(found & {"wear", "life"})
    life, varying = (
        any("rating_life" in id for id in found),
        {case.load_direction for case in spec.cases} - {"", "steady"},
    )
    combined = spec.part.type == "spherical" and "axial_load" in given
    criteria, noted = spec.criteria, {note.code for note in assessment.notes}
    thresholds = {"threshold": words.percent(criteria.marginal_above), "pv": words.percent(criteria.pv_marginal_above)}
    has_temperature = "temperature" in given or "ambient_temperature" in given
    factors = [case.inputs.get("service_factor") for case in spec.cases]
    typed = [case for case in spec.cases if not (case.history and case.history.samples.rate_key)]
    calculated = dict.fromkeys(case.motion for case in typed if "velocity" not in case.inputs)
    varying |= {"history" for case in spec.cases if case.history and case.history.samples.loads}

    topics: dict[str, dict[str, object]] = {
        "method": {"basis.method": True, "basis.cases": spec.has_cases},
        "pressure": {
            f"{part}.pressure": given & {"load", "torque"}
            and ("specific_load" not in spec.inputs or "length" in spec.inputs),
            "basis.catalogue_nut": screw and "specific_load" in spec.inputs,
            "basis.thrust": "thrust" in found,
            "basis.rated_pressure": "load_rating" in spec.inputs,
            "basis.given_pressure": "pressure" in given,
            "basis.service_factor": any(factor.value != 1 for factor in factors if factor),
        },
        "velocity": {
            **{f"basis.{motion}": motion is Motion.STATIC or not screw for motion in calculated},
            "basis.helix": screw and Motion.ROTATING in calculated,
            "basis.sphere": "sphere_diameter" in spec.inputs and set(calculated) - {Motion.STATIC},
            f"basis.velocity_{spec.choices.get('velocity_at')}": "velocity_at" in spec.choices,
            "basis.given_velocity": any("velocity" in case.inputs for case in typed),
            "basis.recorded_velocity": len(typed) < len(spec.cases),
        },
        "rating": {
            "basis.rating": True,
            "basis.pv_band": criteria.pv_marginal_above != criteria.marginal_above and set(motions) - {Motion.STATIC},
            "basis.safety_factor": screw and criteria.pv_marginal_above == 0.5,
            "basis.load_rating": any(check.id == "load_rating" for check in assessment.checks),
            "basis.static_threshold": "static-threshold" in noted,
            "basis.hot_threshold": "hot-threshold" in noted,
            "basis.temperature": has_temperature,
            "basis.derating": has_temperature and (spec.material.p_derating or spec.material.pv_derating),
        },
        "wear": {"basis.wear": wear},
        "life": {
            f"basis.life_model.{spec.material.life_model}": life or any(code.startswith("life-too") for code in noted),
            "basis.life": life,
            "basis.life_cases": life and spec.has_cases,
            "basis.life_required": life and "required_life" in spec.inputs,
            "basis.life_equivalent": found & {"mean_load", "equivalent_load"},
        },
        "friction": {"basis.friction": "friction_power" in found and not screw, "basis.drive": "flank_angle" in found},
        "heat": {"basis.heat": "temperature_rise" in found},
        "clearance": {
            "basis.clearance": "clearance_min" in found,
            "basis.wrapped_bush": "clearance_min" in found and "bore_fit" not in spec.choices,
            "basis.warm_clearance": "clearance_loss" in found,
        },
        "screw": {"basis.shaft": "critical_speed" in found},
        "assumed": {
            "basis.assumed": not varying,
            "basis.assumed_varying": varying,
            "basis.room_temperature": not has_temperature,
        },
        "not_covered": {
            "basis.not_covered": True,
            f"{part}.not_covered": not combined,
            "basis.no_tilting": combined,
            "basis.no_clearance": "clearance_min" not in found,
            "basis.no_heat": "temperature_rise" not in found,
            "basis.no_wear": not any(check.id in ("wear", "rating_life") for check in assessment.checks),
            "basis.no_shaft": screw and "critical_speed" not in found,
        },
    }
    for id, sentences in joint_sentences(assessment).items():
        topics[id] |= sentences
    if for_all_parts:
        topics["method"][f"{part}.unproven"] = f"{part}.unproven" in words.phrases
        topics["not_covered"] = {"basis.not_covered": True, "dossier.own_limits": True}
    return {
        id: [phrase(words, key, **thresholds) for key, applies in sentences.items() if applies]
        for id, sentences in topics.items()
    }

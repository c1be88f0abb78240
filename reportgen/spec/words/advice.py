"""What to say about a word that cannot be read. Following the advice must never make a result wrong."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from reportgen.errors import quoted
from reportgen.spec.field import Field
from reportgen.spec.text.nodes import Entry, key_of
from reportgen.spec.units import Kind
from reportgen.spec.words.layout_words import has_one_of, is_a_peak, is_a_section
from reportgen.spec.words.spelling import kinds_of_unit, kinds_of_value, one_slip_apart, pieces
from reportgen.spec.words.terms import PLUS_MINUS, Term, read_term
from reportgen.spec.words.vocabulary import vocabulary

ANGLE = "makers use one symbol for two angles; write swing (end to end) or half_angle (middle to end)"
MOMENT = (
    "a tilting moment is not covered, and a rating that leaves it out is too good; "
    "resolve it into the forces on two bearings, and add each to that bearing's load"
)
LINEAR_SPEED = (
    "is not a rotational speed; give a turning shaft's speed in rpm, "
    "or write velocity for the speed at which the shaft's surface slides in the bush"
)
TWO_LOADS = (
    "if both act at once, give their resultant as load; "
    "if not, keep the higher one, or give each a load case of its own"
)
_DIRECTIONS = {"horizontal", "vertical", "horizontalkraft", "vertikalkraft", "fx", "fy", "fz", "fh", "fv"}
_COMPONENTS = "give the force on the bearing as load; of two at right angles on a bush, give their resultant"
_TORQUE = "a torque that only turns the shaft is no load; give the force that it puts on the bearing as part of load"
_TEMPERATURE_LIMITS = {"temperature_min", "temperature_max"}
_DUTY_OR_LIMIT = (
    "what the bearing runs at is temperature, with a load case for each end of a range; "
    "only a limit from the data sheet belongs directly under material"
)
_DUTY_OR_RATING = (
    "if the part runs at it, it belongs directly under inputs; a catalogue's maximum is no duty, "
    "but a nut's rated_load, a bush's load_rating, or a limit under material"
)
THREAD = (
    "a thread's figures go into its designation, under thread: Tr16x4 has a diameter of 16 mm and one start, "
    "Tr8x8(P2) a lead of 8 mm and a pitch of 2 mm; so do Sq 40x7, M12 and 1/2-10 ACME 2 start"
)
_STRENGTH = "a strength is no allowable pressure, which is far lower; give the data sheet's bearing limit as p_allow"
_NOTES = "it goes under report.notes"
# Words for what has no key, though a key takes its unit
_NO_KEY = (
    ("weight mass gewicht masse", "if the part carries it, give it as load; the part's own weight is not rated"),
    ("clearance lagerspiel spiel", f"a clearance follows from shaft_fit and bore_fit; as a figure, {_NOTES}"),
    ("coverage grooves nuten", "give the load divided by the area that really bears as pressure, in place of load"),
    ("area fläche", "give the dimensions, or the load divided by this area as pressure in place of load"),
    ("bearings bushes bushings pads quantity anzahl", "a spec rates one part; give the load on the worst one"),
    ("environment medium umgebung", f"the limits take no account of it; as a remark, {_NOTES}"),
    ("viscosity viskosität", f"the p·v method does not use it; name the lubrication, and {_NOTES}"),
)
_OF_ONE_CYCLE = {"cycle", "stroke", "movement", "swing", "travel", "opening", "closing"}
_OF_A_THREAD = {"major", "nominal", "form", "gewindeart", "nenndurchmesser"}
# A duty that is put under one of these would be rated as a capacity, or not at all.
_NO_DUTY = ("load_rating", "rated_load", "load_min", "specific_load", "yield_strength")
_SAYS_NO_DUTY = {"rating", "rated", "capacity", "tragzahl", "min", "yield"}
_DUTY_KINDS = (Kind.FORCE, Kind.PRESSURE, Kind.SPEED, Kind.VELOCITY, Kind.TEMPERATURE)
_OFFERED = 4
_LISTED = 12  # the most keys that a message lists
# The keys that a newcomer most likely means, for each kind of unit
_FIRST = ("diameter", "length", "load", "speed", "velocity", "swing", "pressure", "temperature", "operating_time")


def either(names: Iterable[str]) -> str:
    *first, last = names
    return f"{', '.join(first)} or {last}" if first else last


def hinted_at(word: str) -> str:
    """The key that a part of the word hints at, as speed in "Start-up speed". Empty if none does."""
    words = vocabulary()
    parts = words.written_out(word)
    english, german = words.telling["en"], words.telling["de"]
    hints = [english[part] for part in parts if part in english]
    hints += [key for part in parts for ending, key in german.items() if part.endswith(ending)]
    hints += [key for part in parts for known, key in english.items() if len(known) > 5 and one_slip_apart(part, known)]
    symbol = re.fullmatch(r"(\w)[ _,]?(?:max|min|peak|nom|\d)\.?", word)  # T max, F2
    hints += [meaning.key for meaning in words.symbol(symbol[1])[:1]] if symbol else []
    return next((key for key in ("moment", "service_factor", "axial_load") if key in hints), hints[-1] if hints else "")


def misspelt(word: str, blocks: Iterable[str]) -> str:
    """The key of a known word that is one slip of the finger away. Empty if there is none."""
    typed = "".join(vocabulary().written_out(word))
    for spelling, meanings in vocabulary().spellings() if len(typed) > 2 else ():
        is_another_symbol = typed[1:] == spelling[1:] == "max"  # Tmax is no slip for Pmax
        if len(spelling) > 3 and one_slip_apart(typed, spelling) and not is_another_symbol:
            for meaning in meanings:
                if meaning.block in blocks:
                    return meaning.key
    return ""


def keys_for_unit(term: Term, value: str, fields: Mapping[str, Field]) -> list[str]:
    """The few keys that take a value in this unit."""
    kinds = kinds_of_value(value) or kinds_of_unit(term.unit)
    if Kind.SHARE in kinds:
        kinds = frozenset({Kind.SHARE})
    keys = [key for key, field in fields.items() if field.form in kinds]
    parts = {*vocabulary().written_out(term.word), *hinted_at(term.word).split("_")}
    keys = [key for key in keys if key not in _NO_DUTY or parts & _SAYS_NO_DUTY]
    related = [key for key in keys if parts & set(key.split("_"))]
    return sorted(related or keys, key=lambda key: key not in _FIRST)[:_OFFERED]


def drops_a_sign(word: str) -> bool:
    """Whether it would be an input without its ±."""
    return bool(PLUS_MINUS.search(word) and read_term(PLUS_MINUS.sub("", word), "inputs").kinds)


def not_covered(term: Term, value: str) -> str:
    """Advice on a figure that has no key, and must not be put under one that merely takes its unit."""
    parts, hint = set(vocabulary().written_out(term.word)), hinted_at(term.word)
    kinds = kinds_of_value(value) or kinds_of_unit(term.unit)
    if hint == "moment" and Kind.ANGLE in kinds:
        return f"if the part rocks through it, {ANGLE}. As a fixed misalignment, {_NOTES}"
    if hint == "moment" or Kind.TORQUE in kinds:
        return f"{_TORQUE}. Beyond that, {MOMENT}" if parts & {"torque", "drehmoment"} else MOMENT
    is_a_swing = hint == "swing" or (Kind.ANGLE in kinds and vocabulary().is_an_angle(term.word))
    if is_a_swing and not parts & {"thread", "lead", "helix", "flank", "steigungswinkel"}:
        return ANGLE
    if drops_a_sign(term.word):
        return "only an angle may carry a ±; give a stroke from end to end, and any other figure at its worst"
    if (parts & {"strokes", "spm", "huebe"} and "double" not in parts) or "hubzahl" in parts:
        return "a stroke may be one way or both; give the full out-and-back cycles as frequency, such as 20 /min"
    if parts & {"period", "taktzeit", "zykluszeit", "periodendauer"} or ("time" in parts and parts & _OF_ONE_CYCLE):
        return "a cycle may include a rest; give frequency as 1 / the time in motion, out and back, such as 5 /min"
    if hint == "load" and parts & {"type", "kind", "typ", "art"}:
        return "load_direction says whether it is steady, pulsating or alternating; motion says how the part moves"
    if hint in ("frequency", "load") and "under" in parts:
        return "write frequency for the cycles of the motion, or load_frequency for how often the load repeats"
    if parts & {"length", "laenge"} and has_one_of("topics.motion", term.word):
        return "the length of a motion is its stroke, from end to end; length is that of the bush or plate"
    if hint == "load" and parts & {"static", "statische", "statisch"}:
        return "if the part carries it at rest, it is load, with motion: static, or a load case of its own under cases"
    if hint == "speed" and parts & {"motor", "motordrehzahl", "engine", "gearbox"}:
        return "a gear may lie between; give the speed of the shaft in this bearing as speed"
    if parts in ({"lagerdurchmesser"}, {"lager", "diameter"}, {"bearing", "diameter"}, {"bush", "diameter"}):
        return "it may be the bore or the outside; write diameter for the shaft's, or outer_diameter"
    if "radius" in parts and not parts & {"fillet", "corner"}:
        return "give a diameter, which is twice the radius; a crank's or lever's radius is no size of the bearing"
    if parts - {"ratio", "to"} in ({"l", "d"}, {"b", "d"}, {"length", "diameter"}):
        return "give the length; a ratio is read only as L/D, beside its diameter, in a file that no other extends"
    if parts & {"pitch", "teilung", "tpi"} and "diameter" not in parts:
        return (
            f"it is read only where it agrees with the thread, or has a diameter and a thread form beside it; {THREAD}"
        )
    if parts & {"hours", "stunden"} and {*parts, *pieces(term.unit)} & {"day", "tag"}:
        return f"a life counts hours of running, so give required_life in those; as a remark, {_NOTES}"
    if hint == "axial_load" and Kind.LENGTH not in kinds:
        return "an axial force is the axial_load of a flanged_bush, or the load of a thrust_washer or lead_screw"
    if parts & _DIRECTIONS and (hint == "load" or Kind.FORCE in kinds):
        return _COMPONENTS
    if hint == "load" and (parts & {"total", "wheel", "axle", "radlast", "achslast"} or "gesamt" in "".join(parts)):
        return "a load is that on one bearing; give the share that the most heavily loaded one carries as load"
    if hint == "load" and parts & {"side", "lateral", "transverse", "querkraft"}:
        return "on a bush, a side load is all or part of load; a nut or washer needs a bush to carry it"
    return ""


def not_alone(word: str, key: str) -> str:
    """For a word that is read only while no other gives its input."""
    if is_a_peak(word):
        return f"if it is the worst duty, give it as {key}, or as a load case; a catalogue's maximum is no duty"
    if key in ("load", "axial_load"):
        return f"it may be only a part of the load, so give the resultant of all that acts at once as {key}"
    return f"it may be another figure, so give the one that the bearing sees as {key}"


def _no_key(term: Term, fields: Mapping[str, Field]) -> str:
    """Advice on an input for which the keys that take its unit would all be wrong."""
    parts = set(vocabulary().written_out(term.word))
    if "thread" in fields and (parts & _OF_A_THREAD or parts == {"screw", "diameter"}):
        return THREAD
    if parts in ({"screw", "length"}, {"spindellaenge"}):
        return "the screw's longest free length is unsupported_length, with end_fixing; nut_length is the nut's alone"
    if "length" in parts and parts & {"shaft", "pin", "rod", "axle", "housing", "hub"}:
        return f"length is only that over which the bush bears on the shaft; as another length, {_NOTES}"
    return next((remedy for words, remedy in _NO_KEY if parts & set(pieces(words))), "")


def unknown_key(entry: Entry, fields: Mapping[str, Field], root: Mapping[str, Field], path: str) -> tuple[str, str]:
    """The key that was plainly meant, if any, and the message. `root` holds the keys of the top level."""
    block = re.sub(r"\[\d+\]", "", path)
    term, key = read_term(entry.typed_key, block), key_of(entry.typed_key)
    value = entry.node.value if isinstance(entry.node.value, str) else ""
    meant = misspelt(term.word, [block]) or "".join(get_close_matches(key[:60], fields, 1, 0.85))
    meant = meant if meant in fields else next((each for each in fields if one_slip_apart(key, each)), "")
    kinds = kinds_of_value(value)
    if drops_a_sign(term.word):
        meant = ""  # leaving it out would halve a stroke
    if kinds and meant and isinstance(fields[meant].form, Kind) and fields[meant].form not in kinds:
        meant = ""  # weight is no slip for height
    is_a_limit = block == "material" and any(field.form in kinds for field in fields.values())
    homes = [name for name, field in root.items() if name != block and _is_at_home(entry.typed_key, name, field)]
    if key[:1].isdigit():
        meant, remedy = "", "inside braces a comma starts a new key, so put a value with a comma in quotes"
    elif block.startswith("inputs") and read_term(entry.typed_key, "material").keys & _TEMPERATURE_LIMITS:
        meant, remedy = "", _DUTY_OR_LIMIT
    elif block == "material" and re.search("strength|yield|festigkeit|grenze", key) and Kind.PRESSURE in kinds:
        meant, remedy = "", _STRENGTH
    elif not block and isinstance(entry.node.value, dict) and is_a_section(entry.typed_key):
        meant, remedy = "", "give what the part runs at under inputs, and a data sheet's maximum under material"
    elif is_a_limit and homes and not meant:
        remedy = f"{_offer(term, value, fields)}, and what the part runs at directly under {either(homes)}"
    elif homes == ["material"] and block.startswith("inputs") and is_a_peak(term.word) and not meant:
        remedy = f"only a data sheet's limit belongs directly under material; {_offer(term, value, fields)}"
    elif homes == ["inputs"] and is_a_peak(term.word) and not meant:
        remedy = _DUTY_OR_RATING
    elif homes and not meant:
        remedy = f"it belongs directly under {either(homes)}"
    elif block == "inputs" and value and read_term(entry.typed_key, "").keys == {"part"}:
        meant, remedy = "", "a maker's part number is the designation, directly under part"
    elif block == "inputs" and key == "duty" and value:
        meant, remedy = "", f"a share of time in motion is duty_cycle, such as 40 %; as a remark, {_NOTES}"
    elif block and (key in root or read_term(entry.typed_key, "").keys & root.keys()):
        meant, remedy = "", "it belongs at the top level, without indentation"
    elif not meant and block.startswith("inputs") and (remedy := not_covered(term, value) or _no_key(term, fields)):
        meant = "swing" if remedy == ANGLE and "swing" in fields else ""
    elif meant:
        remedy = f"did you mean {meant}?"
    else:
        meant, remedy = "".join(keys_for_unit(term, value, fields)[:1]), _offer(term, value, fields)
        meant = meant if meant in _FIRST and hinted_at(term.word) == meant else ""
    return meant, f"unknown key {quoted(entry.typed_key)}; {remedy}"


def _is_at_home(typed: str, block: str, field: Field) -> bool:
    return key_of(typed) in field.fields or bool(read_term(typed, block).keys & field.fields.keys())


def _offer(term: Term, value: str, fields: Mapping[str, Field]) -> str:
    """Each key with its meaning, since one that merely takes the unit may be the wrong one."""
    hint = hinted_at(term.word)
    if keys := keys_for_unit(term, value, fields) or [hint] * (hint in fields):
        offered = either(f"{key} ({_meaning(fields[key])})" for key in keys)
        is_a_duty = fields[keys[0]].form in _DUTY_KINDS and "load" in fields
        other = (
            "A second duty is a load case, under cases" if is_a_duty else "What is not rated goes under report.notes"
        )
        return f"if it is {offered}, write that key. {other}"
    if len(fields) <= _LISTED:
        return f"the keys here are {', '.join(fields)}"
    return '"reportgen init" writes the usual keys, and the spec reference lists all of them'


def _meaning(field: Field) -> str:
    text = field.help.partition(";")[0]
    return text[:1].lower() + text[1:]


def no_use_for(key: str, part_type: str, motions: str) -> str:
    """For a load or a motion that the part type cannot have."""
    if key == "axial_load":
        return (
            f"a {part_type} has none, so another part must carry it: make part.type flanged_bush, "
            "or give this load to a thrust_washer in a spec of its own"
        )
    if key == "travel_speed":
        return f"only a lead_screw has one; for a {part_type}, give the speed of sliding as velocity"
    if key == "speed":
        return f"a {part_type} does not turn; give its linear speed, a crank's as frequency, or change part.type"
    if key == "stroke" and part_type == "lead_screw":
        return f"no check of a nut needs it, so {_NOTES}; for buckling, give unsupported_length"
    if not motions:
        return f"a {part_type} has none; change part.type, or give what it does to this part as load"
    return (
        f"a {part_type} has none; its motions are {motions}, so change part.type, or give this motion as one of those"
    )


def wrong_part_type(term: Term, part_type: str) -> str:
    """For a word that only other part types have."""
    types = sorted({name for meaning in term.meanings for name in meaning.part_types})
    if term.keys <= {"load", "axial_load"}:
        return (
            f"is a load that a {part_type} does not carry, and that must not be left out; a {either(types)} carries "
            "it, so change part.type, or rate that part in a spec of its own"
        )
    if part_type == "lead_screw" and "diameter" in term.keys:
        return f"is not how a screw is given; {THREAD}"
    if part_type == "thrust_washer" and "diameter" in term.keys:
        return "may be smaller than a washer's bore; give the washer's own as inner_diameter"
    keys = either(sorted(term.keys))
    return f"has no one meaning for a {part_type}: it is the {keys} of a {either(types)}; set part.type, or use a key"

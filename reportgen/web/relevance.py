"""Which inputs a part's type and motion have a use for."""

from collections.abc import Mapping
from functools import cache

from reportgen.engine.life.models import MODELS
from reportgen.engine.parts import PART_TYPES
from reportgen.spec.fields import DUTY
from reportgen.spec.fit_fields import COOLING
from reportgen.spec.history_fields import LOAD_COLUMNS
from reportgen.spec.life_fields import LIFE_DUTY, LIFE_SERVICE, keys_read
from reportgen.spec.model import Motion
from reportgen.spec.resolve.duty import MOTION_FIGURES, DutyReader
from reportgen.spec.resolve.ledger import Ledger
from reportgen.spec.text.values import Reading
from reportgen.web.entries import in_list, items_of

CASES = "inputs.cases"
_ONLY_IN_MOTION = ("operating_time", "duty_cycle", "wear_allow", *COOLING, *LIFE_SERVICE, *LIFE_DUTY)


@cache
def _duty_keys(part_type: str, motions: frozenset[Motion]) -> set[str]:
    """The reader's own answer, for a part that had only these motions."""
    reader = DutyReader(Ledger(Reading(), ()), PART_TYPES[part_type].form._replace(motions=tuple(motions)))
    return set(filter(reader.takes, DUTY))


@cache
def _life_keys(part_type: str) -> set[str]:
    models = [name for name, model in MODELS.items() if part_type in model.part_types]
    return {key for name in models for key in (*keys_read(name, part_type), "required_life")}


class Relevance:
    def __init__(self, own: Mapping[str, str], inherited: Mapping[str, str], part_type: str) -> None:
        self.form = PART_TYPES[part_type].form
        self._given = {path for texts in (own, inherited) for path, text in texts.items() if text}
        shared = self._motions(own, "inputs") or self._motions(inherited, "inputs")
        listing = own if items_of(own, CASES) else inherited
        self.motions = {
            case: self._motions(listing, case) or shared or self.form.motions for case in items_of(listing, CASES)
        }
        of_cases = tuple(motion for motions in self.motions.values() for motion in motions)
        self.motions["inputs"] = (*shared, *of_cases) or self.form.motions

    def _motions(self, texts: Mapping[str, str], block: str) -> tuple[Motion, ...]:
        """The one that is named, or else those that the figures fit."""
        if (named := texts.get(f"{block}.motion")) in self.form.motions:
            return (Motion(named),)
        given = [key for key in MOTION_FIGURES if texts.get(f"{block}.{key}") and self._takes(key, self.form.motions)]
        fitting = tuple(motion for motion in self.form.motions if all(self._takes(key, (motion,)) for key in given))
        return (fitting or self.form.motions) if given else ()

    def _takes(self, key: str, motions: tuple[Motion, ...]) -> bool:
        return key in _duty_keys(self.form.name, frozenset(motions))

    def motion(self, block: str) -> str:
        """Where there is only one that it can be."""
        motions = set(self.motions.get(block, ()))
        return motions.pop() if len(motions) == 1 else ""

    def has_use_for(self, path: str) -> bool:
        block, _, key = path.rpartition(".")
        if block.endswith(".history"):
            is_of_the_type = key not in (*LOAD_COLUMNS, "travel_speed") or self.form.takes(key)
            return key == "file" or (is_of_the_type and f"{block}.file" in self._given)
        if block != "inputs" and not ((place := in_list(path)) and place.list == CASES):
            return True
        motions = self.motions.get(block, self.form.motions)
        if key == "motion":
            return True
        if not self.form.takes(key):
            return False
        if key in _ONLY_IN_MOTION and set(motions) == {Motion.STATIC}:
            return False
        return key not in DUTY or self._takes(key, motions)

    def asks_for(self, path: str) -> bool:
        """An input that no life model of this type reads is not asked for. If it is typed, it is a reservation."""
        key = path.rpartition(".")[2]
        return self.has_use_for(path) and (key not in LIFE_SERVICE | LIFE_DUTY or key in _life_keys(self.form.name))

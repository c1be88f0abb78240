"""What an empty control shows: the value that holds in its place, or else an example."""

from reportgen.report.wording import Wording
from reportgen.spec.field import Field, Form
from reportgen.spec.fields import DUTY
from reportgen.spec.stock import SIZE_KEYS
from reportgen.spec.units import Kind
from reportgen.web.changes import with_decimal_sign
from reportgen.web.draft import Draft
from reportgen.web.entries import in_list
from reportgen.web.inheritance import Inherited
from reportgen.web.relevance import CASES


class Hints:
    def __init__(self, draft: Draft, words: Wording) -> None:
        self.draft, self.words = draft, words
        self._supplied = self._supplies()

    def inherited(self, path: str) -> Inherited | None:
        """While the spec can be rated, its account tells which of the inherited values are still in force."""
        draft, assessment = self.draft, self.draft.assessment
        if in_list(path) and path.partition("]")[0] + "]" in draft.texts:
            return None
        if path.endswith(".source") and draft.texts.get(f"{path.removesuffix('source')}value"):
            return None  # it is that of the inherited value
        found = draft.inherited.get(path)
        rated = path.startswith(("inputs.", "material.")) and not in_list(path) and path.count(".") == 1
        if found and rated and assessment and not draft.texts.get(path):
            found = found if path in assessment.spec.account.inherited else None
        return found or self._supplied.get(path)

    def hint(self, path: str, field: Field) -> str:
        inherited = self.inherited(path)
        text = inherited.text if inherited else self._usual(path, field)
        is_a_figure = isinstance(field.form, Kind) or field.form in (Form.FRICTION, Form.CURVE)
        return with_decimal_sign(text, self.words) if is_a_figure and not text.startswith("=") else text

    def _supplies(self) -> dict[str, Inherited]:
        """The figures that come with a part number, a size or a library material."""
        if self.draft.assessment is None:
            return {}
        spec = self.draft.assessment.spec
        supplied: dict[str, Inherited] = {}
        if shorthand := spec.part.designation or self.draft.texts.get("inputs.size"):
            sizes = {key: size.typed for key, size in spec.inputs.items() if key in SIZE_KEYS and size.typed}
            supplied |= {f"inputs.{key}": Inherited(text, shorthand) for key, text in sizes.items()}
        if origin := spec.material.origin:
            figures = {key: each.typed for key, each in spec.material.figures.items() if key not in origin.overridden}
            supplied |= {f"material.{key}": Inherited(text, origin.id) for key, text in figures.items()}
            supplied |= {"material.base": Inherited(origin.id, spec.part.designation)} if spec.part.designation else {}
        return supplied

    def _usual(self, path: str, field: Field) -> str:
        draft, (block, _, key) = self.draft, path.rpartition(".")
        if key == "motion":
            return draft.relevance.motion(block)
        if path == "part.type":
            return draft.part_type
        shared = draft.in_force(f"inputs.{key}") if block.startswith(f"{CASES}[") and key in DUTY else ""
        if shared and (draft.assessment is None or self._case_has(block, key)):
            return shared
        if field.form is Form.CHOICE:
            is_rated = block == "inputs" and not draft.texts.get(path)
            return draft.assessment.spec.choices.get(key, "") if draft.assessment and is_rated else ""
        starter, needs_none = draft.relevance.form.starter, draft.assessment or draft.opened.is_shared
        if block == "inputs" and key in starter and not needs_none:
            return self.words.text("web.form.example", value=starter[key])
        if isinstance(field.form, Kind):
            unit = "%" if field.form is Kind.SHARE else self.words.unit(field.form)
            return f"… {unit}" if unit else ""
        return self.words.phrases.get(f"web.hint.{path}") or self.words.phrases.get(f"web.hint.{key}", "")

    def _case_has(self, case: str, key: str) -> bool:
        place, assessment = in_list(case), self.draft.assessment
        cases = assessment.spec.cases if assessment else ()
        return bool(place and place.number <= len(cases) and key in cases[place.number - 1].inputs)

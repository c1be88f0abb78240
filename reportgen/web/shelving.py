"""Each part type has values of its own, and so has each way to give the material. Those not shown are on a shelf."""

from collections.abc import Callable

from reportgen.spec.fields import FIGURES, GEOMETRY
from reportgen.web.displacing import WEAR_FACTOR, after_edit, keys_sourced, wear_of_any_material
from reportgen.web.draft import ACCEPTED, SOURCES, Draft
from reportgen.web.entries import Texts, field_at, in_list

LIBRARY, OWN = "library", "own"
_SAME_FOR_ALL_TYPES = ("diameter", "length")  # any other size means something else to another type


def material_from(draft: Draft) -> str:
    if draft.wanted.get("material.base"):
        return LIBRARY
    described = any(draft.in_force(f"material.{key}") for key in ("name", *FIGURES) if key != "wear_factor")
    has_entry = draft.in_force("material.base") or draft.in_force("part.designation")
    return draft.memory.material or (OWN if described and not has_entry else LIBRARY)


def followed(draft: Draft, chosen_material: str) -> tuple[Draft, bool]:
    """The form once its latest change has had its effects, and whether controls get other texts by that."""
    last = draft.memory.last or draft.in_file
    if draft.texts.get("part.type", "") != last.get("part.type", "") and not draft.opened.is_shared:
        before = after_edit(draft.changed_to(draft.texts | {"part.type": last.get("part.type", "")}))
        if before.part_type != draft.part_type:
            return _with_type(before, draft), True
    shown = draft.memory.material or material_from(draft.changed_to(last))
    draft = after_edit(draft)
    if chosen_material in (LIBRARY, OWN) and chosen_material != shown:
        return _with_material_from(draft, shown, chosen_material), True
    return draft.remembering(material=shown), False


def _with_type(before: Draft, after: Draft) -> Draft:
    def is_rated(path: str) -> bool:
        return path.startswith(("inputs.", "material.", ACCEPTED)) or path in ("part.designation", SOURCES)

    texts, shelves = _swapped(before, is_rated, before.part_type, after.part_type, _taken_along(before, after))
    draft = before.changed_to(texts | {"part.type": after.texts["part.type"]})
    return draft.remembering(last=draft.texts, editing=[], was={}, displaced={}, shelves=shelves, material="")


def _taken_along(before: Draft, after: Draft) -> Texts:
    """A type that has not been shown yet starts with the shaft, the material and the duty.

    What it cannot use of the duty goes along too, so that the page lists it as not rated.
    """
    motions = ("", *after.relevance.form.motions)
    texts = {p: text for p, text in before.holding.items() if text and (not p.endswith(".motion") or text in motions)}

    def goes_along(path: str) -> bool:
        key = path.rpartition(".")[2]
        is_a_size = key in (*GEOMETRY, "size", "designation") and key not in _SAME_FOR_ALL_TYPES
        return field_at(path) is not None and not is_a_size and not path.startswith(ACCEPTED)

    texts = {path: text for path, text in texts.items() if goes_along(path)}
    keys = {"material", *(path.rpartition(".")[2] for path in texts)}
    return texts | {
        SOURCES: "\n".join(line for line in texts.get(SOURCES, "").split("\n") if keys & keys_sourced(line))
    }


def _with_material_from(draft: Draft, shown: str, chosen: str) -> Draft:
    def is_of_the_material(path: str) -> bool:
        return path.startswith("material.") and not (path == WEAR_FACTOR and wear_of_any_material(draft))

    texts, shelves = _swapped(
        draft, is_of_the_material, f"{draft.part_type} {shown}", f"{draft.part_type} {chosen}", {}
    )
    displaced = {path: held_for for path, held_for in draft.memory.displaced.items() if not is_of_the_material(path)}
    return after_edit(draft.changed_to(texts).remembering(shelves=shelves, material=chosen, displaced=displaced))


def _swapped(
    draft: Draft, belongs: Callable[[str], bool], away: str, back: str, at_first: Texts
) -> tuple[Texts, dict[str, Texts]]:
    """The form's texts and the shelves, once one shelf's values have taken the place of another's."""
    shelves = draft.memory.shelves | {away: {p: text for p, text in draft.holding.items() if text and belongs(p)}}
    texts = {path: "" if belongs(path) else text for path, text in draft.texts.items()}
    texts = {path: text for path, text in texts.items() if not (belongs(path) and in_list(path))}
    return texts | {path: text for path, text in shelves.pop(back, at_first).items() if belongs(path)}, shelves

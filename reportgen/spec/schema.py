"""The spec's JSON Schema, for completion in an editor."""

from collections.abc import Mapping
from typing import Any

from reportgen.spec.field import Field, Form
from reportgen.spec.fields import spec_fields
from reportgen.spec.text.unit_text import suggest_units
from reportgen.spec.units import Kind

# An editor's YAML reader takes 010, 1.10 and NO for numbers and booleans; reportgen keeps them as text.
_TEXT = {"type": ["string", "number", "boolean", "null"]}
_NUMBER = {"type": ["number", "string"]}


def json_schema(part_types: tuple[str, ...], material_ids: list[str]) -> dict[str, Any]:
    """No key is required here, because any of them may be inherited."""
    schema = _block(spec_fields(part_types))
    material = schema["properties"]["material"]
    material["examples"] = material["properties"]["base"]["examples"] = material_ids
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": "reportgen spec", **schema}


def _block(fields: Mapping[str, Field]) -> dict[str, Any]:
    properties = {key: {"description": field.help, **_value(field)} for key, field in fields.items()}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _value(field: Field) -> dict[str, Any]:
    examples = {"examples": list(field.choices)} if field.choices else {}
    match field.form:
        case Kind.NUMBER | Kind.SHARE:
            return _NUMBER
        case Kind():
            return {"type": "string", "description": f"{field.help} ({suggest_units(field.form)})", **examples}
        case Form.TEXT | Form.DATE | Form.PATH:
            return _TEXT | examples
        case Form.TEXTS:
            return {"anyOf": [_TEXT, {"type": "array", "items": _TEXT | examples}]}
        case Form.CHOICE:
            return {"enum": list(field.choices)}
        case Form.FRICTION:
            return {"type": ["number", "string", "array"]}
        case Form.CURVE:
            return {"type": "object", "additionalProperties": _NUMBER}
        case Form.REMARKS:
            return {"type": "object", "additionalProperties": _TEXT}
        case Form.BLOCK:
            return _block(field.fields) | ({"type": ["object", "string", "number"]} if field.shorthand else {})
        case Form.NAMED:
            return {"type": "object", "additionalProperties": _value(field._replace(form=Form.BLOCK))}
        case Form.BLOCKS:
            item = _block(field.fields) | ({"type": ["object", "string"]} if field.shorthand else {})
            return {"type": ["array", "string"] if field.shorthand else "array", "items": item}

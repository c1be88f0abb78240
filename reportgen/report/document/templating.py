"""Runs a Jinja2 template, and tells its author where it went wrong."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree
from xml.parsers import expat

import jinja2

from reportgen import limits
from reportgen.errors import Problem, RenderError, SpecError
from reportgen.messages import Message
from reportgen.report.document.built_in import BUILT_IN, built_in_environment
from reportgen.report.document.markup import ORIGIN, MarkupError, check_attributes, read_section
from reportgen.report.document.tree import Block, Section

_OWN = built_in_environment()


def run_template(template: str, variables: Mapping[str, object], objects: list[Block]) -> Section:
    """`template` is a built-in name or a path. `objects` fills as the template prints formulas and figures."""
    path, files = Path(template), list[str]()
    if template in BUILT_IN:
        xml = _generate(_OWN, template, variables, template, files)
    elif path.is_file():
        from reportgen.report.document.sandbox import sandbox_for

        sandbox = sandbox_for(str(path.parent))
        xml = _generate(sandbox, f"./{path.name}", variables, template, files := sandbox.files)
    else:
        raise RenderError(Problem(template, Message("no-such-template")))

    def located(origin: str, message: str) -> RenderError:
        file, _, line = origin.partition(":")
        known = file.isdecimal() and line.isdecimal() and int(file) < len(files)
        return RenderError(Problem(files[int(file)], message, int(line)) if known else Problem(template, message))

    if "<!DOCTYPE" in xml:
        raise located("", Message("template-doctype"))
    try:
        root = ElementTree.fromstring(xml.strip())
        if template not in BUILT_IN:
            check_attributes(root)
        return read_section(root, objects)
    except ElementTree.ParseError as error:
        message = Message("template-not-xml", cause=expat.ErrorString(error.code))
        raise located(_open_at_fault(xml.strip()), message) from None
    except MarkupError as error:
        raise located(error.origin, str(error)) from None
    except RecursionError:
        raise located("", Message("template-too-deep")) from None


def _open_at_fault(xml: str) -> str:
    """The origin of the innermost element that is still open where the XML goes wrong."""
    origins = [""]
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda _, attributes: origins.append(attributes.get(ORIGIN, origins[-1]))
    parser.EndElementHandler = lambda _: origins.pop()
    with suppress(expat.ExpatError):
        parser.Parse(xml, True)
    return origins[-1]


def _generate(
    environment: jinja2.Environment, name: str, variables: Mapping[str, object], template: str, files: Sequence[str]
) -> str:
    parts, size = [], 0
    try:
        for part in environment.get_template(name).generate(variables):
            parts.append(part)
            size += len(part)
            if size > limits.TEMPLATE_OUTPUT_CHARACTERS:
                raise RenderError(Problem(template, Message("template-too-long")))
    except jinja2.TemplateSyntaxError as error:
        raise RenderError(Problem(error.filename or template, str(error.message), error.lineno)) from None
    except SpecError as error:
        raise RenderError(error.problems) from None
    except RenderError:
        raise
    except Exception as error:  # a template's expressions can raise anything
        import traceback

        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in files]
        where = (frames[-1].filename, frames[-1].lineno) if frames else (template, None)
        message: str = str(error) if isinstance(error, jinja2.TemplateError) else f"{type(error).__name__}: {error}"
        raise RenderError(Problem(where[0], message, where[1])) from None
    return "".join(parts)

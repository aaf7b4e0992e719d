"""Turns reStructuredText into a template, as chcko's Sphinx set-up does, with docutils alone."""

from __future__ import annotations

import hashlib
import html
import importlib
import os
import re
from collections import defaultdict
from contextlib import ExitStack
from typing import Any

core, nodes, parser, directives, roles = (
    importlib.import_module(f"docutils.{name}")
    for name in ("core", "nodes", "parsers.rst", "parsers.rst.directives", "parsers.rst.roles")
)

SETTINGS = {
    "_disable_config": True,
    "doctitle_xform": False,
    "docinfo_xform": False,
    "embed_stylesheet": False,
    "stylesheet_path": None,
    "initial_header_level": 2,
    "report_level": 5,
    "halt_level": 5,
    "syntax_highlight": "none",
    "toc_backlinks": False,
}


class AnyOption(defaultdict[str, Any]):
    """Sphinx's options only change the looks."""

    def __bool__(self) -> bool:
        return True


def _raw(markup: str) -> Any:
    return nodes.raw("", markup, format="html")


def _role(markup: Any) -> Any:
    return lambda name, source, text, *_, **__: ([_raw(markup(nodes.unescape(text, True)))], [])


def _directive(make: Any, has_argument: bool = False) -> type:
    shape = {"has_content": True, "optional_arguments": int(has_argument), "final_argument_whitespace": True}
    options = AnyOption(lambda: directives.unchanged)
    return type("Directive", (parser.Directive,), {**shape, "option_spec": options, "run": make})


def _maths(self: Any) -> list[Any]:
    formulas = []
    for tex in filter(str.strip, "\n".join(self.content).split("\n\n")):
        is_rows = "\\\\" in tex and "nowrap" not in self.options
        formulas.append(rf"\begin{{aligned}}{tex}\end{{aligned}}" if is_rows else tex)
    return [_raw(f"<div>\\[{html.escape(tex, False)}\\]</div>") for tex in formulas]


def _code(self: Any) -> list[Any]:
    # As numbers, its signs are no code to the template.
    text = re.sub("[%{]", lambda sign: f"&#{ord(sign[0])};", html.escape("\n".join(self.content)))
    return [_raw(f"<pre><code>{text}</code></pre>")]


def _aside(self: Any) -> list[Any]:
    quote = nodes.block_quote()
    quote.extend(nodes.paragraph("", "", nodes.strong(text=title)) for title in self.arguments)
    self.state.nested_parse(self.content, self.content_offset, quote)
    return [quote]


def _tikz_stems(code: str) -> list[str]:
    """A picture's file is named by a hash of its code. What is hashed has changed over the years."""
    bare = re.sub(r"(?m)^\s*(%.*)?\n", "", code)
    forms = (code, bare, f"\\begin{{tikzpicture}}\n{bare}\n\\end{{tikzpicture}}")
    return [f"tikz-{hashlib.sha1(form.encode()).hexdigest()}" for form in forms]


def _picture(self: Any, images: list[str]) -> list[Any]:
    argument, content = "\n".join(self.arguments), "\n".join(self.content)
    is_tikz = self.name == "tikz"
    stems = _tikz_stems(content or argument) if is_tikz else [os.path.splitext(os.path.basename(argument))[0]]
    found = [image for image in images if os.path.splitext(image)[0] in stems]
    caption = html.escape((content and argument) if is_tikz else content)
    # A picture that is missing gets a note in its place.
    source = html.escape(found[0] if found else f"{stems[-1]}.png")
    return [_raw(f'<figure><img data-tex src="{source}"><figcaption>{caption}</figcaption></figure>')]


def _register(undo: ExitStack, table: dict[str, Any], entries: dict[str, Any]) -> None:
    undo.callback(table.update, dict(table))
    undo.callback(table.clear)
    table.update(entries)


def to_html(source: str, path: str, images: list[str]) -> str:
    maths = _role(lambda tex: f"\\({html.escape(tex, False)}\\)")
    include = _role(lambda item: f"\n%include({item!r})\n")
    link = _role(lambda item: f"{{{{!chutil.a({item!r})}}}}")
    picture, code = _directive(lambda self: _picture(self, images), True), _directive(_code, True)
    known = {"math": _directive(_maths), "tikz": picture, "texfigure": picture}
    known.update(dict.fromkeys(("code", "code-block", "sourcecode"), code))
    builtin = importlib.import_module("docutils.parsers.rst.languages.en").directives
    named = {name.lower() for name in re.findall(r"(?m)^[ \t]*\.\. ([\w-]+)::", source)}
    unknown = dict.fromkeys(named - builtin.keys(), _directive(_aside, True))
    with ExitStack() as undo:
        _register(undo, directives._directives, {**unknown, **known})
        _register(undo, roles._roles, {"math": maths, "inl": include, "inline": include, "lnk": link})
        text = f".. default-role:: math\n\n{source}"
        writer = importlib.import_module("docutils.writers.html5_polyglot").Writer()
        return str(core.publish_parts(text, path, writer=writer, settings_overrides=SETTINGS)["body"])

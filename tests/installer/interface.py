#!/usr/bin/env python3
"""Prints what a built plugin and the program must agree on: the bases, fields, virtual functions and enumerators,
in their order, of all types that pass between them. interface.txt is its output for the released interface."""
import re
from pathlib import Path

CORE = Path(__file__).resolve().parents[2] / "formats/core"


def sources():
    # A plugin's own copy of Blob reads the private part of the program's blobs.
    names = ["plugin.h"]
    for name in names:
        included = re.findall(r'#include "formats/core/(.*)"', (CORE / name).read_text())
        names += [header for header in included if header not in names]
    return sorted(names + ["blob.cpp"])


def statements(tokens):
    """The declarations up to a closing brace, each as its text and those in its own braces."""
    found, text, depth = [], "", 0
    for token in tokens:
        if token == "}" and depth == 0:
            break
        if token == "{" and depth == 0:
            found.append((text, statements(tokens)))
            text = ""
        elif token == ";" and depth == 0:
            found.append((text, None))
            text = ""
        else:
            depth += (token in ("(", "{")) - (token in (")", "}"))
            text += token
    return [(" ".join(text.split()), body) for text, body in found + [(text, None)] if text.strip()]


def is_stored(member):
    """Other functions and constants are compiled into each side."""
    outside_templates = re.sub(r"<.*>", "", member.split("=")[0])
    return member.startswith("virtual ") or not re.search(r"^\W|\(|\b(static|operator|friend)\b", outside_templates)


def shapes(declarations):
    for text, body in declarations:
        if text.startswith("namespace"):
            yield from shapes(body)
        elif re.match(r"(template <.*?> )?using ", text):
            yield [text]
        elif body is not None and text.startswith("enum "):
            yield [text] + [f"    {name.strip()}" for names, _ in body for name in names.split(",") if name.strip()]
        elif body is not None and text.startswith(("struct ", "class ")):
            lines = [text]
            for member in body:
                inner = [line for shape in shapes([member]) for line in shape]
                lines += [f"    {line}" for line in inner or filter(is_stored, [member[0]])]
            yield lines


def describe():
    blocks = []
    for name in sources():
        code = re.sub(r"//.*|(?m:^#(.*\\\n)*.*|^ *Q_\w+\(.*\)$)|\[\[\w+\]\]|\b(public|protected|private):", "",
                      (CORE / name).read_text())
        blocks += ["\n".join(shape) for shape in shapes(statements(iter(re.split(r"([(){};])", code))))]
    return "\n\n".join(sorted(blocks)) + "\n"


if __name__ == "__main__":
    print(describe(), end="")

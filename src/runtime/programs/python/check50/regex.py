from __future__ import annotations

import re


def decimal(number: object) -> str:
    """Matches this number, but not as a part of a longer one."""
    text = str(number)
    start = "" if text.startswith("-") else r"(?<![\d\-])"
    return rf"{start}{re.escape(text)}(?!(\.?\d))"

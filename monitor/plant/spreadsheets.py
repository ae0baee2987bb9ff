"""Users' text in files that a spreadsheet will open."""


def as_text(text: str) -> str:
    """Keeps a spreadsheet from running a cell as a formula.

    >>> as_text("=1+1"), as_text("P-101")
    ("'=1+1", 'P-101')
    """
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text

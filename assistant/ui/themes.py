"""The three color themes. In each, all text has a contrast of at least 4.5 to 1 with what it stands on."""

from textual.theme import Theme


def _theme(name: str, dark: bool, faint: str, line: str, chosen: str, **colors: str) -> Theme:
    """`faint` is for quiet text, `line` for quiet borders, and `chosen` is behind the row under a cursor."""
    variables = {f"text-{role}": colors[role] for role in ("primary", "secondary", "accent", "success", "warning")}
    variables |= {
        "text-error": colors["error"],
        "text": colors["foreground"],
        "text-muted": faint,
        "foreground-muted": faint,
        "border": colors["primary"],
        "border-blurred": line,
        "block-cursor-background": chosen,
        "block-cursor-foreground": colors["foreground"],
        "block-cursor-text-style": "bold",
        "block-cursor-blurred-background": colors["panel"],
        "input-selection-background": chosen,
        "button-color-foreground": colors["background"],
        "button-focus-text-style": "bold underline",
        "scrollbar": line,
        "scrollbar-background": colors["background"],
        "footer-background": colors["surface"],
    }
    return Theme(name, dark=dark, variables=variables, **colors)  # type: ignore[arg-type]


THEMES = {
    theme.name: theme
    for theme in (
        _theme(
            "dark",
            dark=True,
            background="#10141c",
            surface="#1a2030",
            panel="#252e42",
            foreground="#dfe6f3",
            faint="#9aa7bf",
            line="#3b4763",
            chosen="#213a63",
            primary="#6cb2ff",
            secondary="#c5a3ff",
            accent="#ffb86b",
            success="#6fdc9a",
            warning="#ffd166",
            error="#ff8a8a",
        ),
        _theme(
            "light",
            dark=False,
            background="#fbfaf7",
            surface="#efede6",
            panel="#e4e2da",
            foreground="#1f2533",
            faint="#555e70",
            line="#b4b8c2",
            chosen="#cfe1fb",
            primary="#1558b8",
            secondary="#6b3bb8",
            accent="#9c4400",
            success="#136b38",
            warning="#7a5600",
            error="#b01c1c",
        ),
        _theme(
            "high-contrast",
            dark=True,
            background="#000000",
            surface="#101010",
            panel="#262626",
            foreground="#ffffff",
            faint="#e0e0e0",
            line="#ffffff",
            chosen="#0000b0",
            primary="#00ffff",
            secondary="#ffb3ff",
            accent="#ffff00",
            success="#00ff66",
            warning="#ffd700",
            error="#ff9999",
        ),
    )
}
DEFAULT_THEME = "dark"

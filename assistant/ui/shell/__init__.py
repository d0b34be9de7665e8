"""What every screen but the call screen is built from: a page, background jobs, and a few modal dialogs."""

from assistant.ui.shell.files import FilePicker
from assistant.ui.shell.form import Check, Choice, File, Form, Text
from assistant.ui.shell.page import Modal, Page, Pairs, Reading, key, panel
from assistant.ui.shell.pick import Finder, Item, Pick
from assistant.ui.shell.progress import Progress, Report
from assistant.ui.shell.table import Table

__all__ = [
    "Check",
    "Choice",
    "File",
    "FilePicker",
    "Finder",
    "Form",
    "Item",
    "Modal",
    "Page",
    "Pairs",
    "Pick",
    "Progress",
    "Reading",
    "Report",
    "Table",
    "Text",
    "key",
    "panel",
]

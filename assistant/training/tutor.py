"""Marks each answer against what the caller said. Practice shows the marks at once, and an exam shows none."""

from collections.abc import Sequence

from assistant.call.event_data import AddressPart, AnswerData, CallerData
from assistant.scoring.misreads import NO_ANSWER, understood
from assistant.training.phone import Phone


class Tutor:
    def __init__(self, phone: Phone, marking: bool, tolerance: float) -> None:
        self._phone, self.marking, self._tolerance = phone, marking, tolerance
        self.marks: dict[str, bool] = {}
        self.misread: dict[str, None] = {}  # the answers that stand wrong, in order
        self._said: dict[str, CallerData] = {}

    def expect(self, words: str, said: CallerData) -> None:
        self._said[said["id"]] = {**said, "text": words}

    def has_answered(self, id: str) -> bool:
        return id in self._said and self._said[id]["kind"] not in NO_ANSWER

    def forget(self, id: str) -> CallerData | None:
        self.marks.pop(id, None)
        self.misread.pop(id, None)
        return self._said.pop(id, None)

    def reopen(self, id: str) -> None:
        self.marks.pop(id, None)
        self.misread.pop(id, None)

    def mark_answer(self, given: AnswerData) -> None:
        id, label = given["id"], given["label"]
        said = self._said.get(id)
        if said is None:
            self.reopen(id)
        elif understood(said, given, self._tolerance):
            self.mark(id, True, f"{label}: {given['shown']}." + " But that was a guess." * (said["kind"] in NO_ANSWER))
        else:
            quote = f'The caller said "{said.get("refers_to") or said["text"]}"'
            why = "The caller had not answered yet." if said["kind"] in NO_ANSWER else quote
            meant, entered = (f'"{text}"' if "," in text else text for text in (said["shown"], given["shown"]))
            self.mark(id, False, f"{label}: {meant}, not {entered}. {why}")

    def mark_location(self, lacking: Sequence[AddressPart], to_ask: bool) -> None:
        """`to_ask` when the caller has yet to give some of it."""
        if not lacking:
            self.mark("location", True, "The location is complete.")
        elif to_ask:
            self.mark("location", False, "The crew needs more than that to find the patient. Ask about the location.")
        else:
            labels = " and the ".join(dict.fromkeys(part["label"] for part in lacking))
            self.mark("location", False, f"Location: correct the {labels}.")

    def mark(self, id: str, right: bool, words: str) -> None:
        self.reopen(id)
        if not right:
            self.misread[id] = None
        if self.marking:
            self.marks[id] = right
        self.judge(right, words)

    def judge(self, right: bool, words: str) -> None:
        if self.marking:
            self._phone.note(f"{'Right' if right else 'Wrong'}. {words}", "right" if right else "wrong")

    def advise(self, words: str) -> None:
        if self.marking:
            self._phone.note(words)

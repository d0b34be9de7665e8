"""What `emd check` proves of lessons."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from assistant.agency.load import Agency, agency_files
from assistant.errors import EmdError, not_known
from assistant.lessons.calls import exchanges, tips
from assistant.lessons.lesson import LessonCall, Listed, name_parts
from assistant.lessons.sitting import Material
from assistant.lessons.text import ON_SCREEN
from assistant.proof.failure import Failure
from assistant.protocol.deck import Deck
from assistant.training.check import faults
from assistant.training.exercise import Exercise
from assistant.training.hints import MOMENTS


def check_lessons(deck: Deck, paths: Iterable[Path], agencies: Sequence[Agency]) -> list[Failure]:
    """Every part of each lesson is made under every agency, and both its calls are played there."""
    failures: list[Failure] = []
    cards_changed = deck.digest != Deck(deck.roots[0]).digest
    for path in paths:
        # A user's own cards may rightly ask other questions than those that a shipped lesson remarks on.
        exact = not (cards_changed and path.resolve().is_relative_to(deck.roots[0].resolve()))
        try:
            for agency in agencies:
                material = Material(Listed(name_parts(path)[1], 1, path), agency, ON_SCREEN)
                failures += _faults(material, {*agency_files(deck), *(item.id for item in agencies)}, exact)
        except EmdError as error:
            failures.append(Failure(error.where or str(path), error.message))
    return list({str(failure): failure for failure in failures}.values())


def _faults(material: Material, agencies: set[str], exact: bool) -> Iterator[Failure]:
    _ = material.pages, material.closing_pages, material.questions, material.guided_intro
    for call in (*material.lesson.model, *material.lesson.guided):
        if call.agency and call.agency not in agencies:
            raise not_known("agency", call.agency, sorted(agencies), call.where)
    if model := material.model:
        exercise = material.model_exercise
        if exact and _is_written_for(model, material.agency):
            _ = material.model_parts
            names = [name for names, _ in exchanges(material.model_events) for name in names]
            yield from _unreached(model, filter(None, [model.start]), names)
            yield from _unreached(
                model, model.notes, names[names.index(model.start) :] if model.start in names else names
            )
            yield from _story_faults(model, exercise)
    if guided := material.guided:
        exercise = material.guided_exercise
        tips(guided, material.wording)
        if exact and _is_written_for(guided, material.agency):
            prompts = [event.data["id"] for event in exercise.key.events if event.type == "prompt"]
            yield from _unreached(guided, guided.notes, [*prompts, *MOMENTS])
            yield from _story_faults(guided, exercise)


def _is_written_for(call: LessonCall, agency: Agency) -> bool:
    """Under another agency help may go sooner, so a call may take another course."""
    return agency.id == (call.agency or agency.deck.default_agency)


def _unreached(call: LessonCall, wanted: Iterable[str], reached: Sequence[str]) -> Iterator[Failure]:
    for name in wanted:
        if name not in reached:
            known = ", ".join(id for id in dict.fromkeys(reached) if not id.startswith("say-"))
            yield Failure(call.where, f"The call never comes to '{name}'. It comes to: {known}.")


def _story_faults(call: LessonCall, exercise: Exercise) -> Iterator[Failure]:
    """A scenario with a file of its own is checked as one."""
    if call.story:
        yield from (failure._replace(where=failure.where or call.story.where) for failure in faults(exercise))

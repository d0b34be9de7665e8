"""A few months at a fictional center, played through the real engine."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import islice
from random import Random
from typing import Any, NamedTuple

from assistant.agency.load import Agency
from assistant.call.engine import Call
from assistant.errors import EmdError
from assistant.files.model import load
from assistant.protocol.models import UNKNOWN
from assistant.records.record import Record, Review, ReviewKind
from assistant.records.times import stamp
from assistant.scoring import rubric_for, score_call
from assistant.training.course import Course, exercises
from assistant.training.exercise import Exercise, from_file
from assistant.training.scenario import Scenario, scenario_files
from assistant.training.trainee import Trainee

DAYS = 100
_SUPERVISOR = "Sue Pervisor"
_MODES = {"training": 5, "instructor": 4, "scripted": 1}
_REVIEWED = 0.12  # of calls with a deviation; a third as many of the others


class Dispatcher(NamedTuple):
    slips_at_first: float  # the share of calls with a slip
    slips_at_last: float
    pace: float  # seconds an input


DISPATCHERS = {
    "Ada Example": Dispatcher(0.06, 0.04, 2.5),
    "Ben Sample": Dispatcher(0.55, 0.10, 3.4),
    "Cora Fiction": Dispatcher(0.18, 0.14, 2.8),
    "Dev Placeholder": Dispatcher(0.15, 0.12, 4.0),
    "Eli Pretend": Dispatcher(0.30, 0.45, 2.2),
}


def simulated_calls(agency: Agency, now: datetime, calls: int) -> Iterator[Record]:
    random = Random("demo")
    pool = list(islice(exercises(Course(seed="demo"), agency), calls // 4 + 1))
    for path in scenario_files(agency.deck).values():  # calls with requests, each under its own agency
        if any(happening.request for happening in load(Scenario, path).during):
            pool.append(from_file(path, agency, "demo"))
    for number in range(calls):
        progress = (number + random.random()) / calls
        started = now - timedelta(days=DAYS * (1 - progress), hours=1)
        name, exercise = random.choice(list(DISPATCHERS)), random.choice(pool)
        mode = random.choices(list(_MODES), list(_MODES.values()))[0]
        context = {"scenario": exercise.name} if mode == "training" else {}
        how: dict[str, Any] = {"started": started, "mode": mode, "context": context, "id": _id(random, 16)}
        careful = _careful(name, progress, random)
        first, last, _ = DISPATCHERS[name]
        slipping = random.random() < first + (last - first) * progress
        try:
            call = exercise.played_by(_slipping(careful, exercise, mode, random) if slipping else careful, **how)
        except EmdError:  # the same wrong answer, given every time, can keep a script going round
            call = exercise.played_by(careful, **how)
        yield Record(call.id, call.events, list(_reviews(call, name, started, now, random)), console="demo")


def _id(random: Random, digits: int) -> str:
    return f"{random.getrandbits(4 * digits):0{digits}x}"


def _careful(name: str, progress: float, random: Random) -> Trainee:
    pace = DISPATCHERS[name].pace * (1.1 - 0.2 * progress) * random.lognormvariate(0, 0.15)
    return Trainee(name, lambda: pace * random.lognormvariate(-0.05, 0.35))


def _slipping(trainee: Trainee, exercise: Exercise, mode: str, random: Random) -> Trainee:
    """A misreading shows only against a simulated caller, so other calls get the slips that a transcript shows."""
    prompts = [event.data for event in exercise.key.events if event.type == "prompt"]
    asked = [data for data in prompts if data["section"] == "key" and data["kind"] == "choice"]
    if mode == "training" and asked and random.random() < 0.7:
        prompt = random.choice(asked[:3])
        said = next(
            e.data["value"] for e in exercise.key.events if e.type == "answer" and e.fields["id"] == prompt["id"]
        )
        wrong = random.choice([choice["id"] for choice in prompt["choices"] if choice["id"] != said])
        return replace(trainee, answers={prompt["id"]: wrong})
    slips = (
        (4, replace(trainee, closes_at="instruction")),
        (2, replace(trainee, closes_at="key")),
        (3, replace(trainee, answers={"callback": UNKNOWN})),
        (3, replace(trainee, answers={data["id"]: UNKNOWN for data in asked[:3]})),
        (2, replace(trainee, closes_at="open", ignores=("request", "correction"))),
    )
    return random.choices([slip for _, slip in slips], [weight for weight, _ in slips])[0]


def _reviews(call: Call, name: str, started: datetime, now: datetime, random: Random) -> Iterator[Review]:
    deviations, moment = score_call(call.events, rubric_for(call.agency)).deviations, started + timedelta(days=2)
    if moment + timedelta(days=1) > now or random.random() > (_REVIEWED if deviations else _REVIEWED / 3):
        return
    entries: list[tuple[ReviewKind, dict[str, Any]]] = [("customer_service", {"score": random.randint(70, 100)})]
    if not deviations and random.random() < 0.2:
        reason = "Read the instructions too fast for the caller to follow."
        entries.append(("deviation_added", {"section": "instructions", "severity": "minor", "reason": reason}))
    elif not deviations:
        entries.append(("comment", {"text": "Calm and clear throughout. A good one to play to the new class."}))
    elif deviations[0].severity == "minor":
        reason = "The line was poor, and the caller had to repeat things."
        entries.append(("deviation_dismissed", {"deviation": deviations[0].id, "reason": reason}))
    else:
        entries.append(("comment", {"seq": deviations[0].seq, "text": "Let's go over this one together."}))
    entries.append(("sign_off", {}))
    for index, (kind, data) in enumerate(entries):
        review = Review(_id(random, 32), call.id, kind, _SUPERVISOR, stamp(moment + timedelta(minutes=index)), data)
        yield review
    if random.random() < 0.75:
        when = stamp(moment + timedelta(days=1))
        yield Review(_id(random, 32), call.id, "acknowledgment", name, when, {"of": [review.id]})

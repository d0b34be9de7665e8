"""Scoring: the one place that judges a call, for the trainee's debrief and the supervisor's review alike."""

from assistant.scoring.results import LEVELS, SECTIONS, SEVERITIES, CallScore, Deviation, Misread, Timing
from assistant.scoring.rubric import Rubric, rubric_for
from assistant.scoring.score import apply_reviews, score_call
from assistant.scoring.stored import Rubrics, score_record, score_store
from assistant.scoring.transcript import par_of

__all__ = [
    "LEVELS",
    "SECTIONS",
    "SEVERITIES",
    "CallScore",
    "Deviation",
    "Misread",
    "Rubric",
    "Rubrics",
    "Timing",
    "apply_reviews",
    "par_of",
    "rubric_for",
    "score_call",
    "score_record",
    "score_store",
]

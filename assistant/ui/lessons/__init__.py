"""The course's screens."""

from assistant.ui.lessons.course import CourseScreen
from assistant.ui.lessons.lesson import LessonScreen

__all__ = ["CourseScreen", "LessonScreen"]

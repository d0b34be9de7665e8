"""The screens of a class, for the trainee and for the instructor."""

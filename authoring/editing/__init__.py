"""Changing an exercise's text, as pure functions. The text is the only record; forms and source view both edit it."""

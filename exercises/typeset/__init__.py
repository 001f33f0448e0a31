"""Texts, maths, symbols and numbers, set as HTML or as plain text."""

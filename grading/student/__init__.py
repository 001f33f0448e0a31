"""The student's pages: views, what their templates are given, and what their forms send back."""

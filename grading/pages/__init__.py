"""What the templates are given, and what their forms send back."""

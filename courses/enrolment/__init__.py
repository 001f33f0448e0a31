"""Adding listed people to a course: find who they are, plan the changes, then make exactly those."""

class Refused(Exception):
    """A change that the course's rules do not allow. The message is for the person who asked."""

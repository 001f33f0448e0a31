"""LTI 1.3 on the wire: what is sent to a platform, and how its messages are checked."""

"""Changing an exercise file so that its comments and layout stay. The editor and corrections both use this."""

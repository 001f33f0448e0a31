"""Backups: a ZIP file that any later release can restore, into SQLite or PostgreSQL. See docs/deployment.md."""

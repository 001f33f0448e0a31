"""Keeping a site running: health, limits, logs, the queue's page, and backups."""
